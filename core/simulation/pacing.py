"""Spreading one heat's lateness over the heats before it, so that the cast slows but holds.

A ladle that is 15 minutes late breaks a cast with a 10-minute tundish, and costs an hour. If the
heat before it is lowered 7 minutes late on purpose, the two slowdowns cost 15 minutes in all.
"""

from collections.abc import Mapping, Sequence
from itertools import groupby
from operator import attrgetter
from typing import Final

from core.simulation.floor import Floor
from core.simulation.forecast import Pour, moves_left
from core.simulation.states import Stage

#: The shares of the tundish's time to count on: with room for a slip if that will do, else all.
_TUNDISH_SHARES: Final = (0.7, 0.85, 0.98)


def held_back(floor: Floor, pours: Mapping[str, Sequence[Pour]]) -> dict[str, float]:
    """When each heat that should wait may begin to be lowered."""
    scenario, held = floor.scenario, dict[str, float]()
    for caster, coming in pours.items():
        for _, group in groupby(coming, attrgetter("cast")):
            heats = list(group)
            while heats and not _has_news(floor, heats[-1].job):
                heats.pop()
            lowered = _paced(heats, scenario.station[caster].buffer_s) if heats else {}
            held |= {job: time_s - scenario.lower_s[caster] for job, time_s in lowered.items()}
    return held


def _has_news(floor: Floor, job: str) -> bool:
    """Casting is given up for a forecast or a delay, not for a time that is only planned."""
    moves = [floor.jobs[move] for move in moves_left(floor.scenario, floor.jobs.__getitem__, job)]
    in_bay = moves[0].stage > Stage.EXPECTED
    return in_bay or floor.has_passed(moves[0].known_s) or any(move.overrun_s for move in moves)


def _paced(pours: list[Pour], buffer_s: float) -> dict[str, float]:
    """Lowering ends that keep as many of a cast's next heats unbroken as can be."""
    first = pours[0]
    for count in range(len(pours), 1, -1):
        for share in _TUNDISH_SHARES:
            lowered, opens_s = {}, pours[count - 1].lowered_s
            for pour in reversed(pours[: count - 1]):
                wanted_s = opens_s - share * buffer_s - (pour.ends_s - pour.opens_s)
                lowered[pour.job], opens_s = wanted_s, max(wanted_s, pour.lowered_s)
            if not first.continues or lowered[first.job] - first.needed_s <= share * buffer_s:
                return _late_only(pours, lowered)
    return {}


def _late_only(pours: list[Pour], lowered: dict[str, float]) -> dict[str, float]:
    """A heat that would be in time even so need not wait."""
    held, needed_s = {}, pours[0].needed_s
    for pour in pours:
        opens_s = max(needed_s, pour.lowered_s)
        if lowered.get(pour.job, 0.0) > opens_s:
            opens_s = held[pour.job] = lowered[pour.job]
        needed_s = opens_s + pour.ends_s - pour.opens_s
    return held
