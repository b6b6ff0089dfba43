"""The stages of a table: each is a column of stations, and the times that go with it."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from typing import Final

from core.tables.contents import Holds, Sample
from core.tables.sorts import Sort
from core.tables.values import DAY_S, UNIT_S

_ARRIVAL: Final = re.compile("(?i)arr|turret|到|进站|坐包|回转台")
_TAP: Final = re.compile("(?i)tap|出钢|出鋼")


@dataclass(eq=False)
class Stage:
    place: int
    station: int | None  # without a column of stations, the header names the one
    stem: str
    sort: Sort
    times: list[int] = field(default_factory=list)


def time_columns(columns: Sequence[Sample], taken: Collection[int]) -> list[int]:
    """Those that hold times or durations."""
    clocked = any(column.holds in (Holds.TIME, Holds.SPAN) for column in columns)
    timed = any(column.hint.role in ("start", "end") for column in columns)

    def is_time(column: Sample) -> bool:
        hint = column.hint
        if hint.role in ("other", "crane") or column.holds in (Holds.STATION, Holds.UNIT_NUMBER):
            return False
        if column.holds in (Holds.TIME, Holds.SPAN, Holds.DURATION):
            return True
        if clocked and column.is_day:
            return False
        if hint.role in ("start", "end"):
            return column.holds is not Holds.TEXT or hint.field not in ("from", "to")
        if column.holds not in (Holds.NUMBER, Holds.NOTHING) or hint.role == "station":
            return False
        bare = not clocked and not timed and bool(column.values) and not column.has_unit_numbers
        return bare or hint.role == "tap" or _is_duration(column)

    return [place for place, it in enumerate(columns) if place not in taken and is_time(it)]


def _is_duration(column: Sample) -> bool:
    hint = column.hint
    if hint.role in ("start", "end", "tap"):
        return False
    if hint.role == "dwell" or column.holds is Holds.DURATION:
        return True
    if hint.unit in UNIT_S:  # "Time (h)" may also head clock times
        return column.may_be_durations or any((it or 0) >= DAY_S for it in column.clocks_s)
    # 精炼 and Process head stations as often as minutes.
    return hint.field == "dwell" and not (hint.sort.kind and column.has_unit_numbers)


def station_columns(
    columns: Sequence[Sample], taken: Collection[int], times: Collection[int]
) -> list[int]:
    found: list[int] = []
    for place, column in enumerate(columns):
        hint = column.hint
        is_other = hint.role in ("other", "crane") and column.holds is not Holds.STATION
        if place in taken or place in times or is_other:
            continue
        numbered = column.has_unit_numbers
        named = column.holds is Holds.TEXT or numbered
        sure = (
            column.holds is Holds.STATION
            or (hint.role == "station" and column.holds is not Holds.DATE)
            or bool(hint.sort.kind and numbered)
            or bool(hint.sort.unit and not column.values and not hint.role)
        )
        # Any other names or small numbers are stations if times follow that no station has yet.
        waiting = bool(found) and not any(found[-1] < time < place for time in times)
        sure = sure or (numbered and found[-1:] == [place - 1] and columns[place - 1].names_stages)
        if sure or (named and place + 1 in times and not waiting):
            found.append(place)
    return found


def find_stages(
    columns: Sequence[Sample], stations: Sequence[int], times: Sequence[int]
) -> list[Stage]:
    """A time goes with the station that its header names, or else with the one before it."""
    stages = [Stage(at, at, columns[at].hint.stem, columns[at].sort) for at in stations]
    own = list(stages)
    trailing = bool(stations and times) and times[0] < stations[0] and times[-1] < stations[-1]
    for place in times:
        hint = columns[place].hint
        ahead = [stage for stage in stages if stage.place < place]
        beside = max(ahead, key=lambda stage: stage.place, default=None)
        if trailing:
            beside = next(stage for stage in own if stage.place > place)
        near = sorted(stages, key=lambda it: (it is not beside, abs(it.place - place)))
        stage = next((it for it in near if hint.stem and it.stem == hint.stem), None)
        if stage is None and hint.sort.unit:
            numbered = any(sign.isdigit() for sign in hint.stem)  # "LF2 start" is a stage itself
            fit = (
                it for it in near if hint.sort.suits(it.sort) and not (numbered and it not in own)
            )
            unknown = beside in own and beside is not None and not beside.sort.kind
            stage = next(fit, beside if unknown else None)
        elif stage is None:
            stage = _by_work(hint.sort, beside, near, times)
            if stage is not None and stage not in own and hint.stem and not hint.sort.kind:
                stage = None
        if stage is None:
            stages.append(stage := Stage(place, None, hint.stem, hint.sort))
        stage.times.append(place)
    # A time that stands alone and names no stage is about something else.
    kept = (it for it in stages if it in own or it.sort.kind or (it.stem and len(it.times) > 1))
    return sorted((stage for stage in kept if stage.times), key=lambda stage: stage.place)


def _by_work(
    work: Sort, beside: Stage | None, near: Sequence[Stage], times: Sequence[int]
) -> Stage | None:
    """A word such as "tap" leads a time away from its neighbour only to where it is lacking."""
    if not work.kind or (beside is not None and beside.sort.kind in ("", work.kind)):
        return beside
    fitting = [stage for stage in near if work.suits(stage.sort)]
    lacking = next((it for it in fitting if it.station is None or it.place + 1 not in times), None)
    return lacking or (None if work.kind == "caster" and not fitting else beside)


def stage_roles(columns: Sequence[Sample], stage: Stage, alone: str) -> dict[str, int]:
    """Which column is its start, and so on. A single time with no hint plays the role `alone`."""
    times = [place for place in stage.times if not columns[place].hint.actual] or stage.times
    roles = {} if stage.station is None else {"station": stage.station}
    if spans := [place for place in times if columns[place].holds is Holds.SPAN]:
        return roles | {"span": spans[0]}
    lengths = [place for place in times if _is_duration(columns[place])]
    if len(lengths) == len(times) > 1:  # "Begin (min)" and "Finish (min)", in unknown words
        lengths = []
    clocks = [place for place in times if place not in lengths]
    starts, ends, taps, others = (
        [place for place in clocks if columns[place].hint.role == role]
        for role in ("start", "end", "tap", "")
    )
    if len(clocks) == 1:
        tapped = alone == "end" and _TAP.search(columns[clocks[0]].title)
        role = "end" if ends or taps or tapped else "start" if starts or lengths else alone
        roles[role] = clocks[0]
    elif clocks:
        # A ladle waits on the turret before it is opened, and that wait is no part of the pour.
        opened = [
            p
            for p in starts
            if stage.sort.kind == "caster" and not _ARRIVAL.search(columns[p].title)
        ]
        start = (opened or starts or others or clocks)[0]
        # The same header again begins another stage, whose column of stations went unseen.
        again = [p for p in clocks if p > start and columns[p].title == columns[start].title != ""]
        beyond = again[0] if again and any(start < p < again[0] for p in clocks) else len(columns)
        ends = [place for place in ends if place < beyond]
        rest = [place for place in clocks if place != start and place < beyond]
        later = [place for place in rest if columns[place].follows(columns[start])]
        end = next((place for place in reversed(ends or taps or later) if place != start), rest[0])
        if end in ends + taps + later:
            roles |= {"start": start, "end": end}
        elif columns[end].may_be_durations:
            roles |= {"start": start, "dwell": end}
        elif not starts and columns[start].follows(columns[end]):
            roles |= {"start": end, "end": start}
        else:
            roles |= {"start": start, "end": end}
    if lengths and not {"start", "end"} <= set(roles):
        roles["dwell"] = lengths[0]
    return roles
