"""The drawings of stations, ladles and cranes."""

from functools import cache

from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QBrush, QLinearGradient, QPainter, QPainterPath, QRadialGradient

from cranegui.kit.drawing import NO_BRUSH, NO_PEN, box, outline, pen
from cranegui.kit.theme import theme, tint
from cranegui.views.bay.layout import BayLayout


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
def _equipment(kind: str) -> list[QPainterPath]:
    """A station's parts, from back to front, with the floor under its middle as the origin."""
    plinth = _block(-24, -7, 48, 7)
    if kind == "converter":
        vessel = QPainterPath(QPointF(-8, -66))
        vessel.lineTo(8, -66)
        vessel.lineTo(18, -52)
        vessel.lineTo(18, -34)
        vessel.cubicTo(18, -14, -18, -14, -18, -34)
        vessel.lineTo(-18, -52)
        vessel.closeSubpath()
        legs = [_block(x, -46, 4, 40) for x in (-25, 21)]
        return [*legs, vessel, _block(-26, -48, 52, 6, 2), plinth]
    if kind == "refining":
        electrodes = [_block(x - 1.5, -64, 3, 16) for x in (-8, 0, 8)]
        lid = _shape((-21, -43), (-13, -51), (13, -51), (21, -43))
        return [_block(21, -62, 4, 56), *electrodes, _block(-13, -62, 38, 4), lid, plinth]
    if kind == "caster":
        strand = QPainterPath(QPointF(-5, -44))
        strand.cubicTo(-5, -22, 6, -17, 26, -17)
        strand.lineTo(26, -12)
        strand.cubicTo(2, -12, -10, -20, -10, -44)
        tundish = _shape((-20, -58), (16, -58), (11, -45), (-15, -45))
        return [_block(-25, -62, 5, 56), strand, tundish, plinth]
    wheels = [_block(x - 4, -8, 8, 8, 4) for x in (-16, 16)]
    return [_block(-25, -20, 3, 12), _block(22, -20, 3, 12), _block(-25, -10, 50, 5), *wheels]


def draw_station(painter: QPainter, layout: BayLayout, kind: str, x: float) -> None:
    painter.save()
    painter.translate(x, layout.floor_y)
    painter.scale(layout.size, layout.size)
    painter.setPen(pen(theme().plant_edge, 1.0))
    painter.setBrush(tint(theme().plant))
    for part in _equipment(kind):
        painter.drawPath(part)
    painter.restore()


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


def draw_ladle(
    painter: QPainter, layout: BayLayout, rect: QRectF, job: str, real: bool = True
) -> None:
    """A ladle of hot steel, or the dashed outline of one that is not there."""
    shell, paint, glow = _ladle(theme().steel)
    painter.save()
    painter.translate(rect.center().x(), rect.top())
    painter.scale(layout.size, layout.size)
    if real:
        painter.setPen(NO_PEN)
        painter.setBrush(glow)
        painter.drawEllipse(QPointF(0, 2), 26, 26)
        painter.setPen(pen("#22262c", 1.0))
        painter.setBrush(paint)
    else:
        painter.setPen(pen(theme().muted, 1.2, dashed=True))
        painter.setBrush(tint(theme().surface, 0.85))
    painter.drawPath(shell)
    painter.restore()
    if layout.size > 0.55:
        face = rect.adjusted(2 * layout.size, 9 * layout.size, -2 * layout.size, 0)
        lettering = layout.strong if layout.strong.fit(job)[1] <= face.width() else layout.small
        if lettering.fit(job)[1] > face.width():
            job = "…" + job[-2:]  # long heat numbers differ at the end
        lettering.write(painter, face, job, "#ffffff" if real else theme().muted)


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
    layout.strong.write(painter, rect, name, theme().on_colour)


def draw_hoist(
    painter: QPainter, layout: BayLayout, x: float, rim_y: float, colour: str, real: bool = True
) -> None:
    """The trolley, ropes and lifting beam, with its hooks reaching a ladle whose rim is there."""
    u, size = layout.unit, layout.size
    beam_y, top_y = rim_y - 12 * size, layout.rail_y + 6 * u
    painter.setPen(pen(theme().muted if real else colour, 1.2 * u, dashed=not real))
    painter.drawLines([QLineF(x + side * u, top_y, x + side * u, beam_y) for side in (-3, 3)])
    if not real:
        return
    box(painter, QRectF(x - 9 * u, top_y - u, 18 * u, 7 * u), colour, 2 * u)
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
