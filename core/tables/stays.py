"""Each heat's stays at stations, from a table with one row a heat or one row an operation."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import datetime

from core.errors import Problem, shown
from core.model.scenario import MAX_JOBS
from core.tables.carrying import read_cranes, read_load_t
from core.tables.durations import PLAUSIBLE_S, read_durations
from core.tables.reading import Reading, listed, too_many
from core.tables.sheet import folded, written
from core.tables.sorts import sort_of
from core.tables.stations import LEFT_OUT
from core.tables.times import Spot, read_times
from core.text import say


@dataclass(slots=True)
class Stay:
    heat: str
    station: str
    start_s: float
    end_s: float
    row: int
    cast: str = ""
    stage: str = ""  # the ending of its fields, as in "start2"
    open_ended: bool = False  # the table gives no end
    cranes: tuple[str, ...] | None = None  # those that may bring the heat here
    load_t: float = 0.0


#: A heat's stays, in order of time.
Route = list[Stay]


def stages_of(table: Reading) -> list[str]:
    """The endings of the fields of each stage that is in use. Operations have one, "", for all."""
    if "station" in table.places:
        return [""]
    numbers = {int(n) for field in table.places for n in re.findall(r"\d+", field)}
    return [str(number) for number in sorted(numbers)]


def read_routes(table: Reading, stages: Sequence[str]) -> tuple[list[Route], datetime | None]:
    times, start = read_times(table, [role + n for n in stages for role in ("start", "end")])
    stays = _Stays(table, stages, times)
    heats: dict[object, list[Stay | None]] = defaultdict(list)
    for row, heat in _heats(table):
        # Two rows for one heat are a fault in a table of heats, which the check of ids finds.
        heats[folded(heat) if stages == [""] else row] += stays.of_row(row, heat)
        if stays.count > 2 * MAX_JOBS:
            raise too_many()
    routes = [
        _merged(sorted(filter(None, some), key=lambda stay: (stay.start_s, stay.end_s)))
        for some in heats.values()
        if some and None not in some
    ]
    if joined := sum(len(some) for some in heats.values() if None not in some) - sum(
        map(len, routes)
    ):
        note = say("Treatments that follow at one station are one stay: {count}.", count=joined)
        table.notes.append(note)
    if single := [route[0] for route in routes if len(route) == 1]:
        note = say(
            "Heats with one stage need no crane, and are left out: {heats}.",
            heats=listed(f"{stay.heat} ({stay.station})" for stay in single),
        )
        table.notes.append(note)
    routes = [route for route in routes if len(route) > 1]
    if table.rows and not routes and not table.problems:
        text = say("no heat has two stages, so nothing is moved. Check what the columns hold.")
        table.problems.append(Problem(text))
    for route in routes:
        _check(table, route)
    return routes, start


def _heats(table: Reading) -> Iterator[tuple[int, str]]:
    field = next((field for field in ("heat", "id") if field in table.places), "")
    if not field:
        table.notes.append(say("No column holds ids, so the rows are numbered from 1."))
    heat, carried = None, []
    for count, row in enumerate(table.rows, 1):
        if "station" in table.places and heat and table.cell(row, field) is None:
            carried.append(row)
        else:
            table.require(row, field)
            heat = table.name(row, field) if field else str(count)
        if heat:
            yield row, heat
    if carried:
        note = say("Rows with no heat belong to the heat above: {rows}.", rows=listed(carried))
        table.notes.append(note)


class _Stays:
    def __init__(self, table: Reading, stages: Sequence[str], times: dict[Spot, float]) -> None:
        self.table, self.stages, self.times, self.count = table, stages, times, 0
        self.lengths = {n: read_durations(table, f"dwell{n}") for n in stages}
        self.fields = {
            n: [
                f
                for role in ("station", "start", "end", "dwell")
                if (f := role + n) in table.places
            ]
            for n in stages
        }
        titles = table.stations.by_order([tuple(map(table.title, self.fields[n])) for n in stages])
        self.titles = dict(zip(stages, titles, strict=True))
        self._named: set[str] = set()
        words = {written(table.raw(row, "stage")) for row in table.rows}
        table.stations.stages = set(map(sort_of, words.union(*self.titles.values())))

    def of_row(self, row: int, heat: str) -> list[Stay | None]:
        """None stands for a stay that could not be read."""
        table = self.table
        used = [n for n in self.stages if self._is_used(row, n)]
        cast, load_t = table.name(row, "cast") or "", read_load_t(table, row)
        stays, cranes = list[Stay | None](), None
        for n in self.stages:
            cranes = read_cranes(table, row, f"crane{n}") or cranes
            if n not in used or (station := self._station(row, n)) == LEFT_OUT:
                continue
            span = self._span(row, n, first=n == used[0] != "")
            cranes = cranes or (read_cranes(table, row, "crane") if n and stays else None)
            if station is None or span is None:
                stays.append(None)
            else:
                start_s, end_s, open_ended = span
                stay = Stay(heat, station, start_s, end_s, row, cast, n, open_ended, cranes, load_t)
                stays.append(stay)
            cranes = None
        self.count += len(stays)
        return stays

    def _is_used(self, row: int, n: str) -> bool:
        """A formula gives 0 for a stage that a heat skips."""
        cells = (self.table.cell(row, field) for field in self.fields[n])
        filled = [written(cell) for cell in cells if cell is not None]
        return bool(filled) and not (n and f"station{n}" in self.fields[n] and set(filled) == {"0"})

    def _station(self, row: int, n: str) -> str | None:
        table, field = self.table, f"station{n}"
        if field in table.places:
            table.require(row, field)
            stage = table.cell(row, f"stage{n}")
            return table.station(row, field, self.titles[n] if stage is None else (written(stage),))
        name, station = table.stations.find("", self.titles[n])
        if station is None and name not in self._named:
            self._named.add(name)
            text = say(
                "no column says at which station {title} is. Add one, or say which station "
                "{name} stands for.",
                title=shown(self.titles[n][0]),
                name=shown(name),
            )
            table.problems.append(Problem(text, (row, table.places[self.fields[n][0]])))
        return station

    def _span(self, row: int, n: str, first: bool) -> tuple[float, float, bool] | None:
        table, start, end = self.table, f"start{n}", f"end{n}"
        start_s, end_s = self.times.get((row, start)), self.times.get((row, end))
        if any(table.cell(row, f) is not None and (row, f) not in self.times for f in (start, end)):
            return None  # refused already
        if (length_s := self.lengths[n].get(row)) is not None:
            if end_s is None and start_s is not None:
                end_s = start_s + length_s
            elif start_s is None and end_s is not None:
                start_s = end_s - length_s
        if start_s is None and end_s is not None and (first or not n):
            start_s = end_s  # of a first stage, only the tap matters
        if start_s is None:
            _missing(table, row, end if first else start)
            return None
        if end_s is not None and end_s < start_s:
            table.refuse(row, end, say("is before the stage's start. Correct one of them."))
            return None
        return start_s, start_s if end_s is None else end_s, end_s is None


def _missing(table: Reading, row: int, field: str) -> None:
    if field in table.places:
        table.require(row, field)
    else:
        table.lacks(field)


def _merged(stays: Sequence[Stay]) -> Route:
    route: Route = []
    for stay in stays:
        if route and route[-1].station == stay.station:
            last = route[-1]
            open_ended = stay.open_ended and last.end_s <= stay.start_s
            route[-1] = replace(last, end_s=max(last.end_s, stay.end_s), open_ended=open_ended)
        else:
            route.append(stay)
    # Rows of operations often give these only once for the heat.
    cast = next((stay.cast for stay in reversed(stays) if stay.cast), "")
    load_t = next((stay.load_t for stay in stays if stay.load_t), 0.0)
    for stay in route:
        stay.cast, stay.load_t = cast, stay.load_t or load_t
    return route


def _check(table: Reading, route: Route) -> None:
    for place, stay in enumerate(route):
        start, end = f"start{stay.stage}", f"end{stay.stage}"
        start, end = (
            start if start in table.places else end,
            end if end in table.places else start,
        )
        if stay.open_ended and stay is not route[-1]:
            _missing(table, stay.row, f"end{stay.stage}")
        wait_s = stay.start_s - route[place - 1].end_s if place else 0
        if wait_s < 0:
            station = route[place - 1].station
            rule = say("is before the heat leaves {station}. Correct the times.", station=station)
            table.refuse(stay.row, start, rule)
        is_timed = f"dwell{stay.stage}" not in table.places  # else it has been asked about
        for field, length_s in ((start, wait_s), (end, (stay.end_s - stay.start_s) * is_timed)):
            if length_s > PLAUSIBLE_S:
                rule = say(
                    "is {length_s} after the heat's time before, which is far too long. Correct "
                    "it, unless it is meant.",
                    length_s=length_s,
                )
                table.ask("long", table.about(stay.row, field, rule), {"keep": say("It is meant")})
