"""Holds, and where a new one fits among them.

Positions here are shifted, y = x − crane · safety, so that keeping the safety distance just means
keeping y in order from left to right. A hold is a crane standing at one y for an interval. Two
holds conflict if they are one crane's, or if the left crane's y is the greater; conflicting holds
must be their travel time apart. If all are, safe paths exist.
"""

from collections.abc import Iterable
from typing import Final, NamedTuple

from msgspec import Struct

#: Rounding noise, in seconds or metres. An exact fit must still fit when it is timed again.
NOISE: Final = 1e-7


class Hold(Struct, frozen=True, order=True, gc=False):
    start_s: float
    end_s: float
    crane: int
    y_m: float
    loaded: bool = False  # when the crane leaves
    work_s: float = 0.0  # for a lift: the hoisting of its whole job


class Park(NamedTuple):
    """Where a crane waits for a job that has not been called, once it has nothing else to do."""

    crane: int
    x_m: float


def _barred(
    holds: Iterable[Hold], crane: int, y_m: float, length_s: float, from_s: float, pace: float
) -> list[tuple[float, float]]:
    """The open intervals after `from_s` in which such a hold may not start."""
    barred = []
    for hold in holds:
        if hold.crane == crane:
            gap_s = abs(hold.y_m - y_m) * pace
        else:
            overlap_m = hold.y_m - y_m if hold.crane < crane else y_m - hold.y_m
            if overlap_m <= NOISE:
                continue
            gap_s = overlap_m * pace
        if hold.end_s + gap_s > from_s:
            barred.append((hold.start_s - gap_s - length_s, hold.end_s + gap_s))
    return barred


def earliest_fit(
    holds: Iterable[Hold], crane: int, y_m: float, length_s: float, from_s: float, pace: float
) -> float:
    """The first start, from `from_s` on, that disturbs no hold. `pace` is seconds a metre."""
    barred = _barred(holds, crane, y_m, length_s, from_s, pace)
    barred.sort()
    for opens_s, closes_s in barred:
        if opens_s + NOISE >= from_s:
            break
        if closes_s > from_s:
            from_s = closes_s
    return from_s


def latest_fit(
    holds: Iterable[Hold],
    crane: int,
    y_m: float,
    length_s: float,
    window_s: tuple[float, float],
    pace: float,
) -> float:
    """The last start within a window whose first instant is known to fit."""
    first_s, start_s = window_s
    barred = _barred(holds, crane, y_m, length_s, first_s, pace)
    for opens_s, closes_s in sorted(barred, key=lambda interval: -interval[1]):
        if closes_s - NOISE <= start_s:
            break
        start_s = min(start_s, opens_s)
    return max(first_s, start_s)
