"""The roof, vessel, lid, bell or lance of a refining unit.

It is parked beside the places. It swings over a ladle and comes down as the treatment begins, and
is parked again by its end, which is the earliest that a hook can come.
"""

from functools import cache
from typing import Final, NamedTuple

from PySide6.QtGui import QPainter, QTransform

from core.live.moment import LadleNow
from cranegui.views.bay.footprints import SKYLINE, Footprint
from cranegui.views.bay.parts import Figure, Part, Tone, block, paint_parts, turned

_SWING_S: Final = 60.0
_ACROSS: Final = 0.7  # the share of the swing that is over before it starts down
_VESSEL, _IRON = Tone.VESSEL, Tone.IRON


class _Design(NamedTuple):
    parts: list[Part]  # as it is parked
    arm_y: float
    drop: float
    widening: float = 0.0  # a roof is parked to the back, where it looks narrower


@cache
def _designs() -> dict[str, _Design]:
    electrodes = [block(_IRON, x, -SKYLINE, 2.4, 26) for x in (-5, 0, 5)]
    roof = turned(_VESSEL, (7, -51), (11, -46), (11, -42))
    snorkels = [block(_IRON, x, -53, 5, 12) for x in (-4.6, 4.6)]
    vessel = turned(_VESSEL, (2.5, -SKYLINE), (6.5, -72), (8.5, -68), (8.5, -52))
    lid = turned(_VESSEL, (3, -56), (7, -54.5), (10, -51), (11.3, -46))
    bell = turned(_VESSEL, (2.5, -58), (8.5, -50), (8.5, -41))
    funnel = turned(_VESSEL, (6, -71), (1.8, -65), (1.8, -58))
    return {
        "LF": _Design([*electrodes, block(_VESSEL, 0, -66, 16, 3.5), roof], -66, 4, 0.55),
        "RH": _Design([*snorkels, vessel, block(_IRON, 0, -58, 19, 1.8)], -70, 4, 0.35),
        "VD": _Design(
            [block(_VESSEL, 0, -66, 4, 12), lid, block(_IRON, 0, -47, 23, 2)], -66, 3, 0.8
        ),
        "CAS": _Design([funnel, bell], -64, 6, 0.25),
        "AR": _Design([block(_IRON, 0, -72, 2, 31), block(_VESSEL, 0, -69, 9, 8, 1.5)], -67, 14),
    }


class Head(NamedTuple):
    shape: str
    x: float  # of its unit
    reach: float = 0.0  # from there to the place that it serves
    swing: float = 0.0  # 0 when parked, 1 when down

    def parts(self) -> list[Part]:
        """From the floor under its unit."""
        design, across = _designs()[self.shape], min(1.0, self.swing / _ACROSS)
        x, y = self.reach * across, design.drop * max(0.0, self.swing - _ACROSS) / (1 - _ACROSS)
        placing = QTransform(1 + design.widening * across, 0, 0, 1, x, y)
        arm = [block(_IRON, x / 2, design.arm_y + y, abs(x) + 3, 3)] if x else []
        return arm + [Part(placing.map(path), tone) for path, tone in design.parts]

    def draw(self, painter: QPainter, station_x: float, floor_y: float, size: float) -> None:
        bounds = min(0, self.reach) - 22, -SKYLINE, abs(self.reach) + 44, 48
        figure = Figure(_paint, (self._replace(x=0),), bounds)
        figure.draw(painter, station_x + self.x * size, floor_y, size, self.swing in (0, 1))


def _paint(painter: QPainter, head: Head) -> None:
    paint_parts(painter, head.parts())


def heads_of(
    footprint: Footprint, ladles: tuple[LadleNow | None, ...] = (), time_s: float = 0.0
) -> list[Head]:
    """Those of a station, which are all parked if no ladles are given."""
    if footprint.shape not in _designs():
        return []
    heads = [Head(footprint.shape, x) for x in footprint.units]
    for place, ladle in enumerate(ladles):
        if ladle is None or ladle.empty or ladle.opens_s is None or ladle.treated_s is None:
            continue
        if (nearer_end_s := min(time_s - ladle.opens_s, ladle.treated_s - time_s)) > 0:
            swing = nearer_end_s / min(_SWING_S, (ladle.treated_s - ladle.opens_s) / 3)
            x = footprint.units[place // 2]
            heads[place // 2] = Head(footprint.shape, x, footprint.places[place] - x, min(1, swing))
    return heads
