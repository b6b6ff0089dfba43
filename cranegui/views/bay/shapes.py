"""The drawings of stations, ladles and cranes."""

from enum import Enum, auto
from functools import cache, lru_cache
from math import ceil
from typing import Final

from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QBrush, QImage, QLinearGradient, QPainter, QPainterPath, QRadialGradient
from PySide6.QtWidgets import QWidget

from cranegui.kit.drawing import LEFT, NO_BRUSH, NO_PEN, RIGHT, box, outline, pen, polygon
from cranegui.kit.theme import Theme, theme, tint
from cranegui.views.bay.layout import BayLayout, place_offset

FULL_SHELL: Final = "#22262c"
EMPTY_SHELL: Final = "#c9d1db"
_TUNDISH: Final = ((-20, -58), (16, -58), (11, -45), (-15, -45))


class Look(Enum):
    FULL = auto()
    EMPTY = auto()
    ABSENT = auto()  # expected, or there only in another run


def _shape(*corners: tuple[float, float]) -> QPainterPath:
    path = QPainterPath(QPointF(*corners[0]))
    for corner in corners[1:]:
        path.lineTo(*corner)
    path.closeSubpath()
    return path


def _block(x: float, y: float, width: float, height: float, radius: float = 1.0) -> QPainterPath:
    path = QPainterPath()
    path.addRoundedRect(x, y, width, height, radius, radius)
    return path


@cache
def _equipment(kind: str, places: int) -> list[QPainterPath]:
    """A station's parts, from back to front, with the floor under its middle as the origin."""
    if places == 1:
        return [*_unit(kind), *(_car(25) if kind == "transfer" else [_block(-24, -7, 48, 7)])]
    seats = [place_offset(place, places) for place in range(places)]
    parts, each = _unit(kind), [_block(-16, -7, 32, 7), *(_block(x, -13, 3, 7) for x in (-17, 14))]
    if kind == "transfer":
        each = _car(18)
    elif kind == "refining":
        end = seats[-1] + 19
        parts = [_block(x, -62, 3, 62) for x in (-end - 3, end)] + [_block(-end, -62, 2 * end, 4)]
        each += _lid(16)
    elif kind == "caster":
        parts = [_block(-3, -46, 6, 46), _block(seats[0], -6, -2 * seats[0], 4), _shape(*_TUNDISH)]
    return parts + [part.translated(x, 0) for x in seats for part in each]


def _car(half: float) -> list[QPainterPath]:
    wheels = [_block(x - 4, -8, 8, 8, 4) for x in (9 - half, half - 9)]
    return [
        *(_block(x, -20, 3, 12) for x in (-half, half - 3)),
        _block(-half, -10, 2 * half, 5),
        *wheels,
    ]


def _lid(half: float) -> list[QPainterPath]:
    electrodes = [_block(x * half / 21 - 1.5, -64, 3, 16) for x in (-8, 0, 8)]
    return [*electrodes, _shape((-half, -43), (8 - half, -51), (half - 8, -51), (half, -43))]


def _unit(kind: str) -> list[QPainterPath]:
    """What stands above and behind the ladles."""
    if kind == "converter":
        vessel = QPainterPath(QPointF(-8, -66))
        vessel.lineTo(8, -66)
        vessel.lineTo(18, -52)
        vessel.lineTo(18, -34)
        vessel.cubicTo(18, -14, -18, -14, -18, -34)
        vessel.lineTo(-18, -52)
        vessel.closeSubpath()
        legs = [_block(x, -46, 4, 40) for x in (-25, 21)]
        return [*legs, vessel, _block(-26, -48, 52, 6, 2)]
    if kind == "refining":
        return [_block(21, -62, 4, 56), *_lid(21), _block(-13, -62, 38, 4)]
    if kind == "caster":
        strand = QPainterPath(QPointF(-5, -44))
        strand.cubicTo(-5, -22, 6, -17, 26, -17)
        strand.lineTo(26, -12)
        strand.cubicTo(2, -12, -10, -20, -10, -44)
        return [_block(-25, -62, 5, 56), strand, _shape(*_TUNDISH)]
    if kind == "slag":
        heap = _shape((-14, -58), (-9, -64), (-3, -61), (2, -66), (8, -62), (14, -58))
        pot = _shape((-17, -58), (17, -58), (8, -42), (-8, -42))
        legs = [_shape((26 * s, -6), (21 * s, -6), (17 * s, -56), (21 * s, -56)) for s in (-1, 1)]
        return [*legs, heap, _block(-23, -56, 46, 4, 2), pot]
    return []


def draw_station(
    painter: QPainter, layout: BayLayout, kind: str, x: float, places: int = 1
) -> None:
    painter.save()
    painter.translate(x, layout.floor_y)
    painter.scale(layout.size, layout.size)
    painter.setPen(pen(theme().plant_edge, 1.0))
    painter.setBrush(tint(theme().plant))
    for part in _equipment(kind, places):
        painter.drawPath(part)
    painter.restore()


def draw_tundish(painter: QPainter, layout: BayLayout, x: float, level: float) -> None:
    """The steel in a caster's tundish, from 1 while it is fed down to 0, which crosses it out."""
    size, y = layout.size, layout.floor_y
    if level > 0:
        (left, top), _, (low_right, low), (low_left, _) = _TUNDISH
        top_y, slope = low + (top - low) * level, (low_left - left) * level
        corners = (low_left - slope, top_y), (low_right + slope, top_y), *_TUNDISH[2:]
        polygon(painter, theme().steel, *((x + a * size, y + b * size) for a, b in corners))
        return
    painter.setPen(pen(theme().trouble, 4 * size))
    for side in (-11, 11):
        painter.drawLine(
            QLineF(x - (side + 2) * size, y - 63 * size, x + (side - 2) * size, y - 41 * size)
        )


@cache
def _ladle(steel: str) -> tuple[QPainterPath, QBrush, QBrush]:
    """Its shell, paint and glow, with the middle of its rim as the origin."""
    shell = QPainterPath(QPointF(-16, 0))
    shell.lineTo(16, 0)
    shell.lineTo(13, 28)
    shell.quadTo(12.5, 32, 9, 32)
    shell.lineTo(-9, 32)
    shell.quadTo(-12.5, 32, -13, 28)
    shell.closeSubpath()
    paint = QLinearGradient(0, 0, 0, 32)
    for place, colour in ((0, "#ffe9a8"), (0.16, steel), (0.3, "#7a3b1c"), (0.5, "#3b3f47")):
        paint.setColorAt(place, tint(colour))
    glow = QRadialGradient(0, 2, 26)
    glow.setColorAt(0, tint(steel, 0.75))
    glow.setColorAt(1, tint(steel, 0.0))
    return shell, QBrush(paint), QBrush(glow)


def draw_ladle(painter: QPainter, layout: BayLayout, rect: QRectF, look: Look) -> None:
    """Dark and glowing when full, pale and open when empty, and dashed when it is not there."""
    rim, device = QPointF(rect.center().x(), rect.top()), painter.device()
    if rim.y() == layout.seat_y and isinstance(device, QWidget):
        # Most ladles stand still, and their glow is the dearest thing in a frame.
        stamp = _stamp(look, layout.size, device.devicePixelRatioF(), theme())
        half = stamp.deviceIndependentSize().width() / 2
        painter.drawImage(rim - QPointF(half, half), stamp)
    else:
        _paint_ladle(painter, rim, layout.size, look)


@lru_cache(maxsize=12)
def _stamp(look: Look, size: float, ratio: float, _: Theme) -> QImage:
    """A ladle with the middle of its rim at the centre."""
    side = 2 * ceil(34 * size * ratio)
    stamp = QImage(side, side, QImage.Format.Format_ARGB32_Premultiplied)
    stamp.setDevicePixelRatio(ratio)
    stamp.fill(0)
    with QPainter(stamp) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        _paint_ladle(painter, QPointF(side, side) / (2 * ratio), size, look)
    return stamp


def _paint_ladle(painter: QPainter, rim: QPointF, size: float, look: Look) -> None:
    shell, paint, glow = _ladle(theme().steel)
    painter.save()
    painter.translate(rim)
    painter.scale(size, size)
    if look is Look.FULL:
        painter.setPen(NO_PEN)
        painter.setBrush(glow)
        painter.drawEllipse(QPointF(0, 2), 26, 26)
    if look is Look.ABSENT:
        painter.setPen(pen(theme().muted, 1.2, dashed=True))
        painter.setBrush(tint(theme().surface, 0.85))
    else:
        painter.setPen(pen(FULL_SHELL, 1.0))
        painter.setBrush(paint if look is Look.FULL else QBrush(tint(EMPTY_SHELL)))
    painter.drawPath(shell)
    if look is Look.EMPTY:
        painter.setPen(pen(EMPTY_SHELL, 1.2))
        painter.setBrush(tint("#4a525d"))
        painter.drawEllipse(QPointF(0, 1), 15.5, 4.5)
    painter.restore()


def draw_bridge(
    painter: QPainter, layout: BayLayout, rect: QRectF, name: str, colour: str, real: bool = True
) -> None:
    u = layout.unit
    if not real:
        box(painter, rect, colour, 4 * u, 0.15)
        outline(painter, rect, pen(colour, 1.5 * u, dashed=True), 4 * u)
        layout.strong.write(painter, rect, name, colour)
        return
    painter.setPen(NO_PEN)
    painter.setBrush(tint(theme().muted))
    for x in (rect.left() + 7 * u, rect.right() - 7 * u):
        painter.drawEllipse(QPointF(x, layout.rail_y - 4 * u), 4 * u, 4 * u)
    box(painter, rect, colour, 4 * u)
    if layout.capacities_fit and (capacity := layout.capacities.get(name)):
        inside = rect.adjusted(3 * u, 0, -3 * u, 0)
        layout.strong.write(painter, inside, name, theme().on_colour, LEFT)
        layout.small.write(painter, inside, capacity, theme().on_colour, RIGHT)
    else:
        layout.strong.write(painter, rect, name, theme().on_colour)


def draw_hoist(
    painter: QPainter, layout: BayLayout, bridge: QRectF, rim: QPointF, colour: str, real: bool
) -> None:
    """The trolley, ropes and lifting beam, with its hooks reaching a ladle whose rim is there."""
    u, size, x, rim_y = layout.unit, layout.size, rim.x(), rim.y()
    trolley_x = min(max(x, bridge.left() + 5 * u), bridge.right() - 5 * u)
    beam_y, top_y = rim_y - 12 * size, layout.rail_y + 6 * u
    painter.setPen(pen(theme().muted if real else colour, 1.2 * u, dashed=not real))
    painter.drawLines(
        [QLineF(trolley_x + side * u, top_y, x + side * u, beam_y) for side in (-3, 3)]
    )
    if not real:
        return
    box(painter, QRectF(trolley_x - 9 * u, top_y - u, 18 * u, 7 * u), colour, 2 * u)
    box(painter, QRectF(x - 20 * size, beam_y - 2 * size, 40 * size, 5 * size), colour, 2 * size)
    hooks = QPainterPath()
    for side in (-size, size):
        hooks.moveTo(x + 18 * side, beam_y)
        hooks.lineTo(x + 18 * side, rim_y + 7 * size)
        hooks.quadTo(x + 18 * side, rim_y + 12 * size, x + 13 * side, rim_y + 10 * size)
    painter.setPen(pen(colour, 2.2 * size))
    painter.setBrush(NO_BRUSH)
    painter.drawPath(hooks)


def draw_flag(painter: QPainter, layout: BayLayout, x_m: float, word: str, pole: bool) -> None:
    """A word that marks a place on the rail: on a pole down to the floor, or beside a crane."""
    u, x, t = layout.unit, layout.x(x_m), theme()
    rect = QRectF(0, 0, layout.small.fit(word)[1] + 10 * u, layout.small.height + 2)
    if pole:
        painter.setPen(pen(t.accent, 2 * u, dashed=True))
        painter.drawLine(QLineF(x, layout.rail_y, x, layout.floor_y))
        rect.moveCenter(QPointF(x, layout.rail_y + 28 * u))
    else:
        rect.moveCenter(QPointF(x + 12 * u + rect.width() / 2, layout.rail_y + 3 * u))
    box(painter, rect, t.accent, 4 * u)
    layout.small.write(painter, rect, word, t.on_colour)
