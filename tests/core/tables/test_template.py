import io

import openpyxl
import pytest

from core import simulate
from core.model.document import checked
from core.model.scenario import Bay, Crane, Scenario, Station
from core.study.melt_shop import generate_day
from core.tables.importing import interpret
from core.tables.source import read_source
from core.tables.template import template
from cranegui.kit.translations import translations
from tests.bays import example, random_bay

CHINESE = translations("zh")
LANGUAGES = pytest.mark.parametrize("translate", [str, lambda text: CHINESE.get(text, text)])


def bay_of(**kinds):
    named = [(name, kind) for kind, names in kinds.items() for name in names]
    stations = tuple(Station(name, 5 * k, kind) for k, (name, kind) in enumerate(named))
    return Scenario(Bay((0, 5 * len(named))), stations, (Crane("1", 0),))


def imported(bay, translate=str):
    outcome = interpret(read_source(template(bay, translate)), bay)
    assert outcome.scenario is not None, (outcome.problems, outcome.questions)
    return checked(outcome.scenario)


@LANGUAGES
@pytest.mark.parametrize("bay", [None, generate_day(1, heats=3)])
def test_the_examples_are_a_cast_that_pours_on_time(bay, translate):
    day = imported(bay, translate)
    (cast,) = day.casts
    assert [day.label(job) for job in cast.jobs] == ["H01", "H02", "H03"]
    first = day.jobs[0]
    assert (first.origin, first.destination, first.dwell_s) == ("BOF1", "LF1", 1800)
    assert simulate(day).plant.lost_s == 0


def test_each_stage_offers_its_own_stations():
    bay = bay_of(caster=["CC1"], refining=["RH1", "LF10", "LF2"], converter=["LD1"], slag=["Pot"])
    book = openpyxl.load_workbook(io.BytesIO(template(bay)))
    assert next(book.active.values) == (
        "Heat",
        "Cast",
        *(
            f"{unit} {part}"
            for unit in ("BOF", "LF", "RH", "Caster")
            for part in ("station", "start", "end")
        ),
    )
    offered = {}
    for rule in book.active.data_validations.dataValidation:
        ((sheet, cells),) = book.defined_names[rule.formula1].destinations
        found = book[sheet][cells if ":" in cells else f"{cells}:{cells}"]
        offered[str(rule.sqref)[0]] = [cell.value for (cell,) in found]
    assert offered == {"C": ["LD1"], "F": ["LF2", "LF10"], "I": ["RH1"], "L": ["CC1"]}


@LANGUAGES
@pytest.mark.parametrize(
    "bay",
    [
        example(),
        *map(random_bay, range(5)),
        bay_of(converter=["BOF1"], refining=["LF1", "RH1"]),
        bay_of(converter=["BOF1", "EAF1"], caster=["CC1"]),
        bay_of(refining=["LF1", "LF2"]),
        bay_of(refining=["1", "2", "3"]),
        bay_of(transfer=["Car"], refining=["LF1"], caster=["CC1"]),
        bay_of(converter=["=1+1"], refining=["007", "End"], caster=["O'Neil"]),
        bay_of(converter=["1号转炉"], refining=["1号钢包炉", "吹氩站"], caster=["板坯"]),
        bay_of(converter=["K"], refining=[a + b for a in "pqrs" for b in "uvwx"], caster=["Z"]),
    ],
)
def test_any_bays_template_imports_and_runs(bay, translate):
    day = imported(bay, translate)
    assert set(day.heat_of.values()) == {"H01", "H02", "H03"}
    assert {job.id for job in simulate(day).jobs} >= {job.id for job in day.jobs}


def test_one_station_gives_headers_and_no_examples():
    sheet = openpyxl.load_workbook(io.BytesIO(template(bay_of(refining=["LF1"])))).active
    assert [row[:3] for row in sheet.values] == [("Heat", "Cast", "Stage 1 station")]
