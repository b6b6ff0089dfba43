"""The parts of each shape of station that never move, from back to front."""

from functools import cache
from typing import Final

from PySide6.QtCore import QPointF
from PySide6.QtGui import QPainterPath

from cranegui.views.bay.footprints import SKYLINE, Footprint
from cranegui.views.bay.parts import Part, Tone, block, plate, turned

_FRAME, _VESSEL, _IRON, _HOT = Tone.FRAME, Tone.VESSEL, Tone.IRON, Tone.HOT
TUNDISH_TOP: Final = -27.0
TUNDISH_DEPTH: Final = 9.0


@cache
def equipment(footprint: Footprint) -> list[Part]:
    shape = footprint.shape
    if shape == "CC":
        return _caster(footprint)
    unit = _UNITS[shape]()
    seat = {"VD": _tank, "car": _wagon, "slag": _stand}.get(shape, _car)()
    return [
        *(part.moved(x) for x in footprint.units for part in unit),
        *(part.moved(x) for x in footprint.places for part in seat),
    ]


def _wheels(diameter: float, *places: float) -> list[Part]:
    return [block(_IRON, x, -diameter, diameter, diameter, diameter / 2) for x in places]


def _car() -> list[Part]:
    return [block(_FRAME, 0, -6, 32, 3.5), *_wheels(4.5, -10, 10)]


def _stand() -> list[Part]:
    return [turned(_FRAME, (13, -6), (16, 0))]


def _wagon() -> list[Part]:
    return [block(_VESSEL, 0, -11, 36, 5.5), *_wheels(7, -13, -5.5, 5.5, 13)]


def _tank() -> list[Part]:
    """Cut open, to show the ladle in it."""
    walls = [block(_VESSEL, x, -42, 2.6, 42) for x in (-19.3, 19.3)]
    return [block(Tone.INSIDE, 0, -42, 38, 42), *walls, block(_VESSEL, 0, -6, 41, 6, 2)]


def _converter() -> list[Part]:
    cone = (5.5, -63), (13.5, -51), (13.5, -29), (12, -22), (8, -17), (3, -15)
    return [
        *(plate(_FRAME, (s * 17, 0), (s * 9, 0), (s * 14, -42), (s * 17, -42)) for s in (-1, 1)),
        turned(_HOT, (7, -68), (4.5, -62)),
        turned(_FRAME, (5, -SKYLINE), (11, -67)),
        turned(_VESSEL, *cone),
        block(_IRON, 0, -44, 34, 6, 1.5),
    ]


def _arc_furnace() -> list[Part]:
    return [
        block(_FRAME, 17.5, -64, 4, 64),
        *(block(_FRAME, x, -16, 5, 16) for x in (-10, 9)),
        block(_FRAME, 4, -62, 29, 3.5),
        *(block(_IRON, x, -72, 2.8, 30) for x in (-7, -1, 5)),
        plate(_IRON, (-19.5, -29), (-14, -29), (-14, -20), (-19.5, -25)),
        turned(_VESSEL, (16, -39), (16, -22), (13, -16), (6, -12)).moved(-1),
        turned(_VESSEL, (8, -47), (14, -44), (17, -39)).moved(-1),
        block(_HOT, -1, -33, 10, 7, 1),
        block(_IRON, -1, -24, 33, 2),
    ]


def _portal() -> list[Part]:
    legs = [block(_FRAME, x, -SKYLINE, 1.8, SKYLINE) for x in (-10.2, 10.2)]
    return [*legs, block(_FRAME, 0, -SKYLINE, 22.2, 2.5)]


def _ladle_furnace() -> list[Part]:
    """The mast of the roof, on its transformer."""
    bolt = (2.5, -23), (-4.5, -12), (-0.5, -12), (-2.5, -4), (4.5, -15), (0.5, -15)
    return [block(_FRAME, 0, -66, 5, 42), block(_FRAME, 0, -27, 19, 27, 1.5), plate(_IRON, *bolt)]


def _rh() -> list[Part]:
    return [*_portal(), block(_FRAME, 0, -24, 22.2, 2.5), *_pumps()]


def _pumps() -> list[Part]:
    return [block(_FRAME, 0, -12, 12, 2.5), *(block(_FRAME, x, -17, 6, 17, 3) for x in (-4.5, 4.5))]


def _vacuum_main() -> list[Part]:
    return [block(_FRAME, 0, -66, 6, 56, 2), *_pumps()]


def _alloy_bin() -> list[Part]:
    return [*_portal(), turned(_FRAME, (8, -24), (8, -15), (2, -7), (2, 0))]


def _gas_stand() -> list[Part]:
    bottles = [
        part
        for x in (-4.5, 4.5)
        for part in (block(_IRON, x, -25, 2.5, 4), block(_VESSEL, x, -22, 6.5, 22, 3))
    ]
    return [block(_FRAME, 0, -SKYLINE, 4.5, SKYLINE), *bottles]


def _slag_pot() -> list[Part]:
    heap = (-11, -28), (-7, -33), (-3, -31), (2, -35), (7, -32), (11, -28)
    return [
        plate(_IRON, *heap),
        turned(_FRAME, (6, -6), (11, 0)),
        turned(_VESSEL, (13, -28), (10, -13), (7, -7), (3, -4)),
        block(_VESSEL, 0, -29, 29, 3),
        *(block(_IRON, x, -22, 5, 5, 2.5) for x in (-12, 12)),
    ]


def _cable_reel() -> list[Part]:
    reel = [block(_VESSEL, 0, -24, 12, 12, 6), block(_IRON, 0, -20, 4, 4, 2)]
    return [block(_FRAME, 0, -14, 4, 4), *reel, block(_VESSEL, 0, -11, 13, 5.5), *_wheels(7, 0)]


_UNITS: Final = {
    "BOF": _converter,
    "EAF": _arc_furnace,
    "LF": _ladle_furnace,
    "RH": _rh,
    "VD": _vacuum_main,
    "CAS": _alloy_bin,
    "AR": _gas_stand,
    "slag": _slag_pot,
    "car": _cable_reel,
}


def tundish(footprint: Footprint, level: float = 1.0, wall: float = 0.0) -> Part:
    """The trough under all of a turret's places, or inside its wall the steel up to a level."""
    left, right = footprint.places[0] - 11 + wall, footprint.places[-1] + 11 - wall
    bottom = TUNDISH_TOP + TUNDISH_DEPTH - wall
    top, flare = bottom - (TUNDISH_DEPTH - wall) * level, 4 * (1 - level)
    corners = (left + flare, top), (right - flare, top), (right - 4, bottom), (left + 4, bottom)
    return plate(_HOT if wall else _VESSEL, *corners)


@cache
def strand(footprint: Footprint) -> QPainterPath:
    """Down from the mould, round the bow and out along the rollers."""
    x, top, end = footprint.places[0], TUNDISH_TOP + TUNDISH_DEPTH, footprint.width / 2 - 2
    path = QPainterPath(QPointF(x + 2.5, top))
    path.cubicTo(x + 2.5, -11, x + 7, -8, x + 15, -8)
    path.lineTo(end, -8)
    path.lineTo(end, -3)
    path.lineTo(x + 15, -3)
    path.cubicTo(x + 4, -3, x - 2.5, -8, x - 2.5, top)
    path.closeSubpath()
    return path


def _caster(footprint: Footprint) -> list[Part]:
    (post,), places, seat = footprint.units, footprint.places, footprint.seat
    left, right = places[0] - 15, max(places[-1] + 15, post + 3)
    rollers = range(round(places[0]) + 12, round(footprint.width / 2) - 2, 6)
    return [
        block(_FRAME, post, -seat, 7, seat),
        block(_VESSEL, post, -60, 6, 26, 2),
        block(_IRON, (left + right) / 2, -seat, right - left, 3.5, 1.5),
        *_wheels(3, *rollers),
        Part(strand(footprint), _FRAME),
        *(block(_IRON, places[0] + x, -18, 2.5, 5) for x in (-4, 4.3)),
        tundish(footprint),
    ]
