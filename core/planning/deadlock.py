"""Whether every ladle in the bay can still complete its route.

Like the banker's algorithm, the test errs on the safe side, and whenever it accepts a bay it also
accepts that bay after some legal move. So a run that only enters accepted states never locks.
"""

from collections.abc import Collection
from functools import lru_cache
from typing import Final, NamedTuple

#: The stations a ladle must still visit, each with the cranes (as bits) that can take it there.
Route = tuple[tuple[str, int], ...]

#: How many times a ladle may be moved aside, part of the way, to let others finish first.
_MOVES_ASIDE: Final = 2


class Ladle(NamedTuple):
    """A ladle that still needs a crane: at a station, or on a hook (that crane's bit)."""

    station: str | None
    hook: int
    route: Route


def can_finish(ladles: Collection[Ladle]) -> bool:
    tangled = _tangled(ladles)
    return not tangled or _untangles(frozenset(tangled), _MOVES_ASIDE)


def _tangled(ladles: Collection[Ladle]) -> Collection[Ladle]:
    """What is left without the ladles that can go first, and those that can wait until last."""
    while len(ladles) > 1:
        taken = {ladle.station for ladle in ladles}
        hooks = sum(ladle.hook for ladle in ladles)
        wanted = {stop for ladle in ladles for stop, _ in ladle.route if stop != ladle.station}
        rest = [
            ladle
            for ladle in ladles
            if (ladle.hook or ladle.station in wanted)
            and not _is_clear(ladle, ladle.route, taken, hooks)
        ]
        if len(rest) == len(ladles):
            return rest
        ladles = rest
    return ()


def _is_clear(ladle: Ladle, route: Route, taken: set[str | None], hooks: int) -> bool:
    free_cranes = ~(hooks ^ ladle.hook)
    return all(
        cranes & free_cranes and (stop not in taken or stop == ladle.station)
        for stop, cranes in route
    )


@lru_cache(maxsize=4096)
def _untangles(ladles: frozenset[Ladle], moves: int) -> bool:
    taken = {ladle.station for ladle in ladles}
    hooks = sum(ladle.hook for ladle in ladles)
    for ladle in ladles:
        left = moves if ladle.hook else moves - 1
        if left >= 0 and _is_clear(ladle, ladle.route[:1], taken, hooks):
            moved = Ladle(ladle.route[0][0], 0, ladle.route[1:])
            rest = _tangled([moved, *(other for other in ladles if other is not ladle)])
            if not rest or _untangles(frozenset(rest), left):
                return True
    return False
