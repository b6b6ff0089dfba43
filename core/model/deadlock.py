"""Whether every ladle in the bay can still complete its route, in the pouring order.

Like the banker's algorithm, the test errs on the safe side, and whenever it accepts a bay it also
accepts that bay after some legal move. So a run that only enters accepted states never locks.
"""

from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import lru_cache
from math import inf
from typing import Final, NamedTuple

#: How many times a ladle may be moved aside, part of the way, to let others finish first.
_MOVES_ASIDE: Final = 2
#: How many bays are tried when ladles that pour twice must take turns.
_MOST_BAYS: Final = 400
#: A heat stays outside while more than this many heats ahead of it have yet to enter.
MOST_HEATS_AHEAD: Final = 30
#: In place of cranes: the transfer car that brings a ladle into the bay.
_BY_CAR: Final = 1 << 30


class Leg(NamedTuple):
    stop: str
    cranes: int  # those that can take the ladle there, one bit each
    places: int = 1
    turn: int | None = None  # in the stop's pouring order


Route = tuple[Leg, ...]


class Ladle(NamedTuple):
    """A ladle that still needs a crane: at a station, on a hook (that crane's bit), or outside."""

    station: str | None
    hook: int
    route: Route


def entering(origin: str, places: int, route: Route) -> Ladle:
    """A ladle that is still outside the bay."""
    return Ladle(None, 0, (Leg(origin, _BY_CAR, places), *route))


class Heat(NamedTuple):
    turn: int
    first_move: str
    ladle: Ladle


class Outside(NamedTuple):
    """For each caster, in pouring order, the first heats that have yet to enter the bay."""

    heats: Mapping[str, Sequence[Heat]]
    interwoven: bool = False  # a ladle pours twice, so that all heats are listed, and all count

    def can_finish(self, ladles: Collection[Ladle], entered: Collection[str] = ()) -> bool:
        """Whether these can finish, and with them every heat that must be poured before one."""
        if not self.heats:
            return can_finish(ladles)
        last: dict[str, float] = dict.fromkeys(self.heats, inf if self.interwoven else -1)
        for ladle in ladles:
            for stop, _, _, turn in ladle.route:
                if turn is not None and turn > last[stop]:
                    last[stop] = turn
        ahead = {}
        for caster, heats in self.heats.items():
            for count, heat in enumerate(heats):
                if heat.turn >= last[caster]:
                    break
                if count >= MOST_HEATS_AHEAD and not self.interwoven:
                    return False
                if heat.first_move not in entered:
                    ahead[heat.first_move] = heat.ladle
        return can_finish([*ladles, *ahead.values()])


def can_finish(ladles: Collection[Ladle]) -> bool:
    tangled = _tangled(ladles)
    if not tangled:
        return True
    if any(_pours(ladle) > 1 for ladle in tangled):
        return _take_turns(_in_order(tangled))
    return _untangles(tuple(tangled), _MOVES_ASIDE)


class _Bay:
    """What a set of ladles takes up."""

    __slots__ = ("hooks", "promised", "standing", "turns", "wanted")

    def __init__(self, ladles: Collection[Ladle]) -> None:
        self.hooks = 0
        self.standing: list[str | None] = []
        self.promised: list[str] = []
        self.wanted: set[str] = set()
        self.turns: dict[str, list[int]] = {}
        for station, hook, route in ladles:
            self.standing.append(station)
            if hook:
                self.hooks |= hook
                self.promised.append(route[0].stop)
            for stop, _, _, turn in route:
                if stop != station:
                    self.wanted.add(stop)
                if turn is not None:
                    self.turns.setdefault(stop, []).append(turn)
        for turns in self.turns.values():
            turns.sort()

    def is_clear(self, ladle: Ladle, route: Route) -> bool:
        free_cranes = ~(self.hooks ^ ladle.hook)
        poured: tuple[str, ...] = ()
        for stop, cranes, places, turn in route:
            if not cranes & free_cranes:
                return False
            others = self.standing.count(stop) - (stop == ladle.station)
            if others + (self.promised.count(stop) if cranes == _BY_CAR else 0) >= places:
                return False
            if turn is not None:
                if turn != self.turns[stop][poured.count(stop)]:
                    return False
                poured += (stop,)
        return True

    def can_go_last(self, ladle: Ladle) -> bool:
        if ladle.hook or ladle.station in self.wanted:
            return False
        turns = self.turns
        return not turns or all(t is None or t == turns[stop][-1] for stop, _, _, t in ladle.route)


def _tangled(ladles: Collection[Ladle]) -> Collection[Ladle]:
    """What is left without the ladles that can go first, and those that can wait until last."""
    while len(ladles) > 1:
        bay = _Bay(ladles)
        rest = [it for it in ladles if not (bay.can_go_last(it) or bay.is_clear(it, it.route))]
        if len(rest) == len(ladles):
            return rest
        ladles = rest
    return ()


def _moves(ladles: tuple[Ladle, ...]) -> Iterator[tuple[Ladle, Collection[Ladle]]]:
    """Each ladle that can make its next move, with what is still tangled after it."""
    bay = _Bay(ladles)
    for index, ladle in enumerate(ladles):
        if bay.is_clear(ladle, ladle.route[:1]):
            moved = Ladle(ladle.route[0].stop, 0, ladle.route[1:])
            yield ladle, _tangled((*ladles[:index], moved, *ladles[index + 1 :]))


@lru_cache(maxsize=4096)
def _untangles(ladles: tuple[Ladle, ...], moves: int) -> bool:
    if not moves and not any(ladle.hook for ladle in ladles):
        return False
    for ladle, rest in _moves(ladles):
        left = moves if ladle.hook else moves - 1
        if left >= 0 and (not rest or _untangles(tuple(rest), left)):
            return True
    return False


def _pours(ladle: Ladle) -> int:
    return sum(leg.turn is not None for leg in ladle.route)


def _in_order(ladles: Collection[Ladle]) -> tuple[Ladle, ...]:
    """Hooks first, then those with nothing left to pour, then by their next turn."""

    def key(ladle: Ladle) -> tuple[int, int, str]:
        turn = next((leg.turn for leg in ladle.route if leg.turn is not None), -1)
        return -ladle.hook, turn, str(ladle) if turn < 0 else ""

    return tuple(sorted(ladles, key=key))


@lru_cache(maxsize=1024)
def _take_turns(ladles: tuple[Ladle, ...]) -> bool:
    """A search move by move, until no ladle has two pours left."""
    seen, path = {ladles}, [_moves(ladles)]
    while path and len(seen) < _MOST_BAYS:
        if (move := next(path[-1], None)) is None:
            path.pop()
        elif (rest := _in_order(move[1])) not in seen:
            seen.add(rest)
            if any(_pours(ladle) > 1 for ladle in rest):
                path.append(_moves(rest))
            elif not rest or _untangles(rest, _MOVES_ASIDE):
                return True
    return False
