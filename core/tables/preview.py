"""All that an import would do, worked out before anything is replaced."""

from collections.abc import Sequence
from datetime import datetime
from typing import Literal

from msgspec import Struct, structs

from core.editing.proposed_bay import lacks_way_back, short_turrets, with_turrets, with_ways_back
from core.errors import InputError, Problem
from core.model.scenario import Scenario
from core.tables.fields import holds_stations
from core.tables.importing import Outcome, interpret
from core.tables.mappings import Corrections, Mapping, interpret_with, remembered
from core.tables.reading import listed
from core.tables.sheet import written
from core.tables.source import Source
from core.tables.stays import Stay
from core.text import Text, say


class Wishes(Struct, frozen=True):
    corrections: Corrections = Corrections()
    bay: Literal["given", "proposed", "fitter"] = "given"
    turrets: bool = False
    ways_back: bool = False


class Preview(Struct, frozen=True):
    outcome: Outcome
    proposed: bool
    recalled: Corrections  # what a mapping added
    unmapped: list[str]  # station names
    stays: list[Stay]
    start: datetime | None
    scenario: Scenario | None = None  # with the additions that were wished for
    short_turrets: list[str] = []
    lacks_way_back: bool = False
    notes: list[Text] = []


def usable_mappings() -> tuple[list[Mapping], list[Text]]:
    """The remembered ones, or a note on why there are none."""
    try:
        return remembered(), []
    except InputError as error:
        note = say(
            "No remembered mapping is used. {file}: {problem}",
            file=error.source,
            problem=error.problems[0].text,
        )
        return [], [note]


def preview(
    source: Source, bay: Scenario | None, wishes: Wishes, mappings: Sequence[Mapping] = ()
) -> Preview:
    bay = None if wishes.bay == "proposed" else bay
    outcome, recalled = interpret_with(source, bay, wishes.corrections, mappings)
    both, drawn = wishes.corrections.over(recalled), outcome
    unmapped = [name for name in outcome.unknown_stations if not both.stations.get(name)]
    if unmapped:
        # Under the plan's own names, every heat can be shown already.
        drawn = interpret(source, None, both.answers, both.fields, both.stations)
        named = drawn.scenario.station if drawn.scenario else {it.station for it in drawn.stays}
        if wishes.bay == "fitter" and 2 * len(unmapped) > len(named):
            return preview(source, None, wishes, mappings)
    found = Preview(outcome, bay is None, recalled, unmapped, drawn.stays, drawn.start)
    return found if outcome.scenario is None else _completed(found, outcome.scenario, wishes)


def _completed(found: Preview, scenario: Scenario, wishes: Wishes) -> Preview:
    short, notes = short_turrets(scenario), []
    lacking = lacks_way_back(scenario)
    found = structs.replace(found, short_turrets=short, lacks_way_back=lacking)
    try:
        if short and wishes.turrets:
            scenario = with_turrets(scenario)
            notes.append(say("These casters get two places: {names}.", names=listed(short)))
        if lacking and wishes.ways_back:
            scenario, added = with_ways_back(scenario)
            notes += added
    except InputError as error:
        problems = [Problem(problem.text) for problem in error.problems]
        return structs.replace(found, outcome=structs.replace(found.outcome, problems=problems))
    return structs.replace(found, scenario=scenario, notes=notes)


def station_named(outcome: Outcome, problem: Problem) -> tuple[int, str] | None:
    """The column and the text, if the problem is about a station's name."""
    match problem.where:
        case (int(row), int(place)) if holds_stations(outcome.layout.columns[place].field):
            cells = outcome.sheet.rows[row - 1]
            if place < len(cells) and (text := written(cells[place])):
                return place, text
    return None
