"""What each column means, in a table with one row a move, an operation or a heat."""

from collections.abc import Collection, Sequence
from itertools import pairwise
from typing import Final

from core.tables.contents import Holds, Sample
from core.tables.fields import MAX_STAGES, MOVE_TIMES
from core.tables.sorts import sort_of
from core.tables.stages import Stage, find_stages, stage_roles, station_columns, time_columns
from core.tables.values import UNIT_S

_OF_A_MOVE: Final = ("id", "heat", "cast", "crane", "load", "date", "from", "to", "dwell", "after")
_NAMES: Final = (Holds.TEXT, Holds.NUMBER)
_CLOCKS: Final = (Holds.TIME, Holds.SPAN)

Fields = dict[int, str]  # by the column's place


def meanings(columns: Sequence[Sample]) -> Fields:
    hinted = [column.hint.field for column in columns]
    ends = [it.hint.field for it in columns if it.holds not in _CLOCKS]
    if {"from", "to"} <= set(ends):
        return _moves(columns, ())
    common = _common(columns)
    times = time_columns(columns, common)
    if "heat" not in common.values() and (named := _first_name(columns, common, times)) is not None:
        times = [place for place in times if place != named]
        stations = station_columns(columns, {*common, named}, times)
    else:
        stations = station_columns(columns, common, times)
    stages = find_stages(columns, stations, times)
    if pair := _route_pair(columns, stations, stages, common):
        return _moves(columns, pair)
    if len(stages) > 1:
        return _heats(columns, stages[:MAX_STAGES], common)
    if stages and stations and "from" not in ends and "to" not in ends:
        return _operations(columns, stations, times, common)
    # Too little to go by: the user is shown what the headers say, and what is missing.
    return _moves(columns, ()) if any(hinted) else {}


def _common(columns: Sequence[Sample]) -> Fields:
    """The columns that any kind of table may have."""
    fields: Fields = {}
    for field in ("heat", "cast", "load", "date"):
        fitting = [
            place
            for place, column in enumerate(columns)
            if column.hint.field == field
            and (field == "date" or column.holds not in (Holds.STATION, Holds.TIME))
        ]
        if field == "heat":  # 炉号 is a heat's number in one shop, and a furnace's in another
            fitting.sort(key=lambda place: columns[place].has_unit_numbers)
        if field == "cast":  # of a cast's name and a heat's place in it, the name repeats more
            fitting.sort(key=lambda place: -sum(a == b for a, b in pairwise(columns[place].values)))
        fields |= dict.fromkeys(fitting[:1], field)
    dates = [p for p, it in enumerate(columns) if it.is_day and it.hint.role != "other"]
    if dates and "date" not in fields.values():
        fields[dates[0]] = "date"
    return fields


def _names(columns: Sequence[Sample], taken: Collection[int]) -> list[int]:
    """The columns that may name a heat or a job, the likeliest first."""
    places = [
        place
        for place, it in enumerate(columns)
        if place not in taken and it.holds in _NAMES and not it.hint.role and not it.hint.unit
        if it.hint.field in ("", "id", "serial") and not (it.hint.sort.kind and it.has_unit_numbers)
    ]
    return sorted(places, key=lambda p: (columns[p].hint.field != "id", columns[p].counts_rows))


def _first_name(columns: Sequence[Sample], taken: Fields, times: Sequence[int]) -> int | None:
    """Names at the very left are those of the rows, and not of stations or times."""
    first = next((place for place, column in enumerate(columns) if column.values), 0)
    is_station = first + 1 in times and not columns[first].is_unique
    return first if first in _names(columns, taken) and not is_station else None


def _route_pair(
    columns: Sequence[Sample], stations: Sequence[int], stages: Sequence[Stage], common: Fields
) -> tuple[int, ...]:
    """The columns of a move's two ends, if a row is a move."""
    if len(stations) == 1 and stations[0] and stations[0] - 1 not in common:
        before, column = columns[stations[0] - 1], columns[stations[0]]
        return (stations[0] - 1, stations[0]) if set(before.values) & set(column.values) else ()
    if len(stations) != 2 or _stage_column(columns, stations) is not None:
        return ()
    one, other = (set(columns[place].values) for place in stations)
    repeated = any(field == "heat" and not columns[p].is_unique for p, field in common.items())
    is_move = len(stages) < 2 or (len(stages) == 2 and bool(one & other) and repeated)
    return tuple(stations) if is_move else ()


def _stage_column(columns: Sequence[Sample], stations: Sequence[int]) -> int | None:
    """Of two columns that look like stations, the one that says only LF where the other has 2#."""
    for place, other in zip(stations, reversed(stations), strict=True):
        if columns[place].hint.field == "stage":
            return place
        bare = columns[place].names_stages
        pairs = zip(columns[place].texts, columns[other].texts, strict=True)
        if bare and (columns[other].has_unit_numbers or all(a in b for a, b in pairs)):
            return place
    return None


def _cranes(columns: Sequence[Sample]) -> list[int]:
    return [
        p for p, it in enumerate(columns) if it.hint.role == "crane" and it.holds not in _CLOCKS
    ]


def _heats(columns: Sequence[Sample], stages: Sequence[Stage], common: Fields) -> Fields:
    fields = dict(common)
    for number, stage in enumerate(stages, 1):
        roles = stage_roles(columns, stage, "end" if number == 1 else "start")
        fields |= {place: f"{role}{number}" for role, place in roles.items()}
        before = (stage.station or 0) - 1
        if before >= 0 and before not in fields and columns[before].names_stages:
            fields[before] = f"stage{number}"
    cranes = _cranes(columns)
    if len(cranes) == 1 and columns[cranes[0]].hint.field == "crane":
        fields[cranes.pop()] = "crane"
    stems = [stage.stem for stage in stages]
    # "LF crane" brings a ladle to the LF, unless there is a "BOF crane" too, which can only fetch.
    fetching = any(stems[0] and columns[place].hint.stem == stems[0] for place in cranes)
    for place in cranes:
        stem = columns[place].hint.stem
        before = sum(stage.times[0] < place for stage in stages)
        number = stems.index(stem) + 1 + fetching if stem and stem in stems else before + 1
        if 1 < number <= len(stages) and f"crane{number}" not in fields.values():
            fields[place] = f"crane{number}"
    if "heat" not in fields.values():
        names = _names(columns, {*fields, *(p for stage in stages for p in stage.times)})
        unique = [p for p in names if columns[p].is_unique or columns[p].hint.field]
        # In Britain a heat is called a cast.
        casts = [p for p, field in common.items() if field == "cast" and columns[p].is_unique]
        casts = [p for p in casts if not unique or p < unique[0] or columns[unique[0]].counts_rows]
        fields |= dict.fromkeys((casts or unique)[:1], "heat")
    return fields


def _operations(
    columns: Sequence[Sample], stations: Sequence[int], times: Sequence[int], common: Fields
) -> Fields:
    stage = _stage_column(columns, stations) if len(stations) == 2 else None
    station = next(place for place in stations if place != stage)
    if stage is None:
        texts = (p for p, it in enumerate(columns) if it.holds in (Holds.TEXT, Holds.NOTHING))
        others = (p for p in texts if p != station and p not in times)
        stage = next((p for p in others if columns[p].hint.field in ("stage", "dwell")), None)
    whole = Stage(station, station, "", columns[station].sort, list(times))
    fields = common | {place: role for role, place in stage_roles(columns, whole, "start").items()}
    fields |= dict.fromkeys(_cranes(columns)[:1], "crane")
    if stage is not None:
        fields[stage] = "stage"
    if "heat" not in fields.values():
        # A heat is at few stations, and seldom twice at one; a grade or a cast is there often.
        def repeats(place: int) -> int:
            stops = (
                columns[p].texts for p in (place, station, station if stage is None else stage)
            )
            return -len(set(zip(*stops, strict=True)))

        names = [p for p in _names(columns, {*fields, *times}) if not columns[p].is_unique]
        fields |= dict.fromkeys(sorted(names, key=repeats)[:1], "heat")
    places = {field: place for place, field in fields.items()}
    if "heat" in places and "cast" in places:
        # A sequence that changes within a heat numbers its operations.
        pairs = set(zip(columns[places["heat"]].texts, columns[places["cast"]].texts, strict=True))
        heats = [heat for heat, cast in pairs if heat and cast]
        if len(heats) > 1.5 * len(set(heats)):
            del fields[places["cast"]]
    return fields


def _moves(columns: Sequence[Sample], pair: Sequence[int]) -> Fields:
    """With a `pair` of ends that only the cells gave away, the rest may be in unknown words too."""
    fields = {
        place: it.hint.field
        for place, it in enumerate(columns)
        if it.hint.field in (*_OF_A_MOVE, *MOVE_TIMES)
        and not (it.hint.field in ("from", "to") and (pair or it.holds in _CLOCKS))
    }
    if pair:
        turned = columns[pair[0]].hint.field == "to" or columns[pair[1]].hint.field == "from"
        turned = turned or _runs_backwards(columns[pair[0]], columns[pair[1]])
        fields |= zip(reversed(pair) if turned else pair, ("from", "to"), strict=True)

    def fill(field: str, places: Sequence[int]) -> None:
        free = [place for place in places if place not in fields]
        if free and field not in fields.values():
            fields[free[0]] = field

    def headed(field: str) -> list[int]:
        return [place for place, column in enumerate(columns) if column.hint.field == field]

    fill("planned", headed("time"))
    fill("crane", _cranes(columns))
    times = [place for place in time_columns(columns, fields) if columns[place].values]
    if "release" not in fields.values():
        clocks = [place for place in times if columns[place].holds is Holds.TIME]
        # A column that has one time for all rows is about the table, and not about its moves.
        doubts = {p: (len(set(columns[p].values)) < 2, columns[p].hint.actual) for p in times}
        fill("planned", sorted(clocks or times, key=doubts.__getitem__))
    if pair:
        fill("date", [place for place, it in enumerate(columns) if it.holds is Holds.DATE])
        lengths = (Holds.DURATION, Holds.NUMBER)
        rest = [p for p in range(pair[1], len(columns)) if columns[p].holds in lengths]
        rest = [
            p for p in rest if not columns[p].hint.field and columns[p].hint.role in ("", "dwell")
        ]
        fill("dwell", [p for p in rest if columns[p].hint.unit in UNIT_S] + rest)
        names = _names(columns, fields)
        fill("heat", [place for place in names if _chains(columns, place, fields)])
        fill("id", [place for place in names if columns[place].is_unique])
    if "heat" not in fields.values():
        fill("id", headed("serial"))
    return fields


def _runs_backwards(first: Sample, second: Sample) -> bool:
    """Whether steel would flow to the converters if the first column held the origins."""
    to_converters = [
        sum(sort_of(it).kind == "converter" for it in c.values) for c in (first, second)
    ]
    return to_converters[1] > to_converters[0] and first.hint.field != "from"


def _chains(columns: Sequence[Sample], place: int, fields: Fields) -> bool:
    """Whether the moves with one name in this column each begin where another ended."""
    origins, destinations = (
        columns[p].texts for f in ("from", "to") for p in fields if fields[p] == f
    )
    last: dict[str, str] = {}
    joints = []
    for name, origin, destination in zip(columns[place].texts, origins, destinations, strict=True):
        if name and name in last:
            joints.append(last[name] == origin)
        last[name] = destination
    return 4 * sum(joints) > 3 * len(joints)
