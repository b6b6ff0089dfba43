"""A workbook to fill in, one row a heat, made for one bay or for none."""

import io
from collections.abc import Callable, Iterator
from datetime import datetime, timedelta
from itertools import combinations, pairwise, product
from math import ceil
from typing import Final, NamedTuple

from xlsxwriter import Workbook  # type: ignore[import-untyped]
from xlsxwriter.utility import xl_range_abs  # type: ignore[import-untyped]

from core.model import usual_sizes as usual
from core.model.job import id_key
from core.model.scenario import MAX_JOBS, Bay, Crane, Scenario, Station
from core.model.units import unit_of, units_in
from core.tables.headers import hint
from core.text import Text, literal, say

_EXAMPLES: Final = 3
#: Round figures. A pour is the longest, so that no example waits for the one before.
_TREATMENT_MIN, _POUR_MIN = 30, 40
#: Stations with names of their own would otherwise each get three columns.
_MOST_REFINING: Final = 6
#: The order in which a heat passes them.
_REFINING: Final = ("AOD", "AR", "CAS", "LF", "VOD", "VD", "RH")
#: Units that a shop may call by a word, and not by their letters.
_WORDS: Final = {
    "BOF": (say("BOF station"), say("BOF start"), say("BOF end")),
    "EAF": (say("EAF station"), say("EAF start"), say("EAF end")),
    "CC": (say("Caster station"), say("Caster start"), say("Caster end")),
    "Car": (say("Transfer car station"), say("Transfer car start"), say("Transfer car end")),
    "": (say("Refining station"), say("Refining start"), say("Refining end")),
}
_ANY_OF: Final = {"converter": "BOF", "transfer": "Car", "refining": "", "caster": "CC"}
_USUAL_BAY: Final = Scenario(
    Bay((0, 100), speed_mps=1, lift_s=100, lower_s=120),
    tuple(
        Station(f"{unit}{number}", 20 * place, kind)
        for place, (unit, kind) in enumerate(
            (("BOF", "converter"), ("LF", "refining"), ("RH", "refining"), ("CC", "caster"))
        )
        for number in (1, 2, 3)
    ),
    (Crane("1", 0),),
)


class _Stage(NamedTuple):
    titles: tuple[Text, ...]  # of its station, start and end
    stations: list[Station]


#: For each stop of a heat, the place of its stage and its station.
_Route = list[tuple[int, Station]]


def template(scenario: Scenario | None, translate: Callable[[str], str] = str) -> bytes:
    """Example heats under the headers, with each stage's stations to choose from."""
    bay = scenario or _USUAL_BAY
    stages = _stages(bay)
    if not (route := next(_routes(bay, stages), [])):
        stages = [_numbered_stage(number, bay) for number in (1, 2)]
        route = next(_routes(bay, stages), [])
    output = io.BytesIO()
    book = Workbook(output, {"in_memory": True})
    heats = book.add_worksheet(say("Heats").render(translate))
    lists = book.add_worksheet(say("Stations").render(translate))
    bold = book.add_format({"bold": True, "bg_color": "#dde3ea", "bottom": 1})
    text = book.add_format({"num_format": "@"})
    moment = book.add_format({"num_format": "yyyy-mm-dd hh:mm", "align": "left"})
    titles = [say("Heat"), say("Cast"), *(title for stage in stages for title in stage.titles)]
    for column, title in enumerate(titles):
        is_time = column > 2 and column % 3 != 2
        width = 10 if column < 2 else 18 if is_time else 15
        heats.set_column(column, column, width, moment if is_time else text)
        heats.write_string(0, column, title.render(translate), bold)
    heats.freeze_panes(1, 2)
    lists.set_column(0, len(stages), 18, text)
    for place, stage in enumerate(stages):
        lists.write_string(0, place, stage.titles[0].render(translate), bold)
        for row, station in enumerate(stage.stations, 1):
            lists.write_string(row, place, station.id)
        name, column = f"StationsOfStage{place + 1}", 2 + 3 * place
        cells = xl_range_abs(1, place, max(1, len(stage.stations)), place)
        book.define_name(name, f"='{lists.name}'!{cells}")
        # With no bay the names are only suggestions, and any other will make a station.
        rule = {"validate": "list", "source": f"={name}", "show_error": scenario is not None}
        heats.data_validation(1, column, MAX_JOBS, column, rule)
    start = bay.start or datetime.now().replace(hour=8, minute=0, second=0, microsecond=0)
    for row in range(1, _EXAMPLES + 1) if route else ():
        heats.write_string(row, 0, f"H{row:02}", text)
        if route[-1][1].kind == "caster":
            heats.write_string(row, 1, "C1", text)
        for place, station, minutes in _stays(bay, route, (row - 1) * _POUR_MIN):
            heats.write_string(row, 2 + 3 * place, station.id, text)
            for column, minute in enumerate(minutes, 3 + 3 * place):
                heats.write_datetime(row, column, start + timedelta(minutes=minute), moment)
    book.close()
    return output.getvalue()


def _stages(bay: Scenario) -> list[_Stage]:
    """In the order of the flow. Full ladles come on a car only where there is no converter."""
    origin = "converter" if any(it.kind == "converter" for it in bay.stations) else "transfer"
    stages = []
    for kind in (origin, "refining", "caster"):
        own = sorted((it for it in bay.stations if it.kind == kind), key=lambda it: id_key(it.id))
        many = len({unit_of(it) for it in own}) > _MOST_REFINING
        units: dict[str, list[Station]] = {}
        for station in own:
            unit = unit_of(station)
            misleads = hint(unit).role or hint(unit).field  # as "End station" would, in a header
            if not units_in(station.id, kind) and (many or misleads or kind != "refining"):
                unit = _ANY_OF[kind]
            units.setdefault(unit, []).append(station)
        for unit in sorted(units, key=lambda it: (*_REFINING, it).index(it)):
            stages.append(_Stage(_titles(unit), units[unit]))
    return stages


def _titles(unit: str) -> tuple[Text, ...]:
    name = literal(unit)
    return _WORDS.get(unit) or (
        say("{unit} station", unit=name),
        say("{unit} start", unit=name),
        say("{unit} end", unit=name),
    )


def _numbered_stage(number: int, bay: Scenario) -> _Stage:
    """For a bay whose stations show no flow."""
    titles = (
        say("Stage {number} station", number=number),
        say("Stage {number} start", number=number),
        say("Stage {number} end", number=number),
    )
    return _Stage(titles, list(bay.stations))


def _routes(bay: Scenario, stages: list[_Stage]) -> Iterator[_Route]:
    """Those that cranes can carry; first the ones from the first stage, by another, to the last."""
    last = len(stages) - 1
    between = [place for place in range(1, last) if stages[place].stations[0].kind == "refining"]
    between.sort(key=lambda place: unit_of(stages[place].stations[0]) != "LF")
    for places in (*((0, it, last) for it in between), *combinations(range(len(stages)), 2)):
        for stops in product(*(stages[place].stations for place in places)):
            if all(
                a != b and bay.reach[a.id] & bay.reach[b.id] and _leads_to(a, b)
                for a, b in pairwise(stops)
            ):
                yield list(zip(places, stops, strict=True))


def _leads_to(here: Station, there: Station) -> bool:
    return not here.kind == there.kind == "converter"


def _stays(
    bay: Scenario, route: _Route, minute: int
) -> Iterator[tuple[int, Station, tuple[int, int]]]:
    """Each stop with its start and end, in minutes, and time to spare for the move to it."""
    before: Station | None = None
    for place, station in route:
        if before is not None:
            minute += 5 * ceil((bay.ideal_s(before.id, station.id) + usual.MARGIN_S) / 300)
        end = minute + (_POUR_MIN if station.kind == "caster" else _TREATMENT_MIN)
        yield place, station, (minute, end)
        before, minute = station, end
