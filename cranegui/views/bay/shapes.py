"""The drawings of stations, ladles and cranes."""

from enum import Enum, auto
from functools import cache
from typing import Final

from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QBrush, QLinearGradient, QPainter, QPainterPath, QRadialGradient

from core.live.casters import Strand
from cranegui.kit.drawing import LEFT, NO_BRUSH, NO_PEN, RIGHT, box, outline, pen
from cranegui.kit.theme import theme, tint
from cranegui.views.bay.equipment import TUNDISH_TOP, equipment, strand, tundish
from cranegui.views.bay.footprints import SKYLINE, Footprint
from cranegui.views.bay.heads import heads_of
from cranegui.views.bay.layout import BayLayout
from cranegui.views.bay.parts import Figure, Tone, block, paint_parts

FULL_SHELL: Final = "#22262c"
EMPTY_SHELL: Final = "#c9d1db"


class Look(Enum):
    FULL = auto()
    EMPTY = auto()
    ABSENT = auto()  # expected, or there only in another run


def _bounds(footprint: Footprint) -> tuple[float, float, float, float]:
    return -footprint.width / 2, -SKYLINE, footprint.width, SKYLINE


def draw_station(painter: QPainter, layout: BayLayout, name: str) -> None:
    footprint, slab = layout.footprints[name], layout.equipment_box(name)
    # A foundation of its own shows which cars belong to which unit.
    slab.setRect(
        slab.left() + 2 * layout.size,
        layout.floor_y,
        slab.width() - 4 * layout.size,
        2 * layout.unit,
    )
    painter.fillRect(slab, tint(theme().muted))
    figure = Figure(paint_parts, (equipment(footprint),), _bounds(footprint))
    figure.draw(painter, layout.seat_x[name], layout.floor_y, layout.size, still=False)


def draw_parked_heads(painter: QPainter, layout: BayLayout) -> None:
    """What a bay without a run needs besides its stations."""
    for name, footprint in layout.footprints.items():
        for head in heads_of(footprint):
            head.draw(painter, layout.seat_x[name], layout.floor_y, layout.size)


def draw_casting(
    painter: QPainter, layout: BayLayout, name: str, state: Strand, level: float, place: int | None
) -> None:
    """The stream from a place, the tundish up to a level, and the strand: glowing, or dead."""
    footprint = layout.footprints[name]
    figure = Figure(_paint_casting, (footprint, state, level, place), _bounds(footprint))
    figure.draw(painter, layout.seat_x[name], layout.floor_y, layout.size, level in (0, 1))


def _paint_casting(
    painter: QPainter, footprint: Footprint, state: Strand, level: float, place: int | None
) -> None:
    t, mould = theme(), footprint.places[0]
    if state is Strand.STOPPED:
        painter.setPen(pen(t.trouble, 1.2))
        painter.setBrush(tint(FULL_SHELL))
        painter.drawPath(tundish(footprint).path)
        painter.drawPath(strand(footprint))
        x = (mould + footprint.places[-1]) / 2
        for colour, width in ((t.surface, 6.5), (t.trouble, 4)):
            painter.setPen(pen(colour, width))
            painter.drawLines([QLineF(x - side, -28, x + side, -5) for side in (-11, 11)])
        return
    cooling = QLinearGradient(mould, 0, footprint.width / 2, 0)
    cooling.setStops([(0, tint("#ffd465")), (0.3, tint(t.steel)), (1, tint("#c9480f"))])
    painter.setPen(pen(t.steel, 3, opacity=0.3) if state is Strand.POURING else NO_PEN)
    painter.setBrush(cooling)
    painter.drawPath(strand(footprint))
    steel = [tundish(footprint, level, wall=1.4)]
    if place is not None:
        fall = footprint.seat + TUNDISH_TOP + 2
        steel.append(block(Tone.HOT, footprint.places[place], -footprint.seat, 3, fall))
    paint_parts(painter, steel)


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
    glow.setColorAt(0, tint(steel, 0.55))
    glow.setColorAt(1, tint(steel, 0.0))
    return shell, QBrush(paint), QBrush(glow)


def draw_ladle(
    painter: QPainter, layout: BayLayout, rect: QRectF, look: Look, still: bool = False
) -> None:
    """Dark and glowing when full, pale and open when empty, and dashed when it is not there."""
    figure = Figure(_paint_ladle, (look,), (-26, -24, 52, 57))
    figure.draw(painter, rect.center().x(), rect.top(), layout.size, still)


def _paint_ladle(painter: QPainter, look: Look) -> None:
    shell, paint, glow = _ladle(theme().steel)
    if look is Look.FULL:
        painter.setPen(NO_PEN)
        painter.setBrush(glow)
        painter.drawEllipse(QPointF(0, 2), 26, 26)
    if look is Look.ABSENT:
        painter.setPen(pen(theme().muted, 1.2, dashed=True))
        painter.setBrush(tint(theme().surface, 0.85))
    else:
        painter.setPen(pen(theme().muted, 0.9))
        painter.setBrush(paint if look is Look.FULL else QBrush(tint(EMPTY_SHELL)))
    painter.drawPath(shell)
    if look is Look.EMPTY:
        painter.setPen(pen(EMPTY_SHELL, 1.2))
        painter.setBrush(tint("#4a525d"))
        painter.drawEllipse(QPointF(0, 1), 15.5, 4.5)


def draw_bridge(
    painter: QPainter, layout: BayLayout, rect: QRectF, name: str, colour: str, real: bool = True
) -> None:
    u, lettering = layout.unit, layout.bridge_lettering(name)
    if not real:
        box(painter, rect, colour, 4 * u, 0.15)
        outline(painter, rect, pen(colour, 1.5 * u, dashed=True), 4 * u)
        if lettering:
            lettering.write(painter, rect, name, colour)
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
    elif lettering:
        lettering.write(painter, rect, name, theme().on_colour)


def draw_hoist(
    painter: QPainter, layout: BayLayout, bridge: QRectF, rim: QPointF, colour: str, real: bool
) -> None:
    """The trolley, ropes and lifting beam, with its hooks reaching a ladle whose rim is there."""
    u, size, x, rim_y = layout.unit, layout.size, rim.x(), rim.y()
    trolley_x = min(max(x, bridge.left() - 3 * u), bridge.right() + 3 * u)
    beam_y, top_y = rim_y - 11 * size, layout.rail_y + 6 * u
    apart = min(3 * u, 8 * size)
    painter.setPen(pen(theme().muted if real else colour, 1.2 * u, dashed=not real))
    painter.drawLines(
        [QLineF(trolley_x + side, top_y, x + side, beam_y) for side in (-apart, apart)]
    )
    if not real:
        return
    box(painter, QRectF(trolley_x - 9 * u, top_y - u, 18 * u, 7 * u), colour, 2 * u)
    box(painter, QRectF(x - 18 * size, beam_y - 2 * size, 36 * size, 5 * size), colour, 2 * size)
    hooks = QPainterPath()
    for side in (-size, size):
        hooks.moveTo(x + 17 * side, beam_y)
        hooks.lineTo(x + 17 * side, rim_y + 7 * size)
        hooks.quadTo(x + 17 * side, rim_y + 12 * size, x + 13 * side, rim_y + 10 * size)
    painter.setPen(pen(colour, 2 * size))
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
    if 0 <= x <= layout.width:
        rect.moveLeft(max(0.0, min(rect.left(), layout.width - rect.width())))
    box(painter, rect, t.accent, 4 * u)
    layout.small.write(painter, rect, word, t.on_colour)
