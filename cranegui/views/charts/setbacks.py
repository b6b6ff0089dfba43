"""How the charts and the timeline mark a late start, a slowdown and a break."""

from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QPainter

from core.insight.losses import pours_made
from core.live.history import History
from core.live.setbacks import NOTICEABLE_LOSS_S
from core.model.casting import Setback
from core.simulation.forecast import Pour
from cranegui.kit.drawing import box, pen
from cranegui.kit.theme import LIGHT, theme, tint


def added_setbacks(history: History, other: History) -> list[Pour]:
    """The late pours of a preview or another branch that this run does not have, or has less of."""
    lost_s = {pour.job: pour.lost_s for pour in pours_made(history)}
    return [p for p in pours_made(other) if p.lost_s - lost_s.get(p.job, 0.0) >= NOTICEABLE_LOSS_S]


def setback_colour(setback: Setback) -> str:
    return theme().trouble if setback is Setback.BREAK else theme().amber


def draw_setback_sign(painter: QPainter, setback: Setback, centre: QPointF, half: float) -> None:
    """A cross on red for a break, an amber diamond for a slowdown, and a dot for a late start."""
    x, y = centre.x(), centre.y()
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    if setback is Setback.BREAK:
        box(painter, QRectF(x - half, y - half, 2 * half, 2 * half), theme().trouble, 2)
        painter.setPen(pen(theme().on_colour, half / 3.5))
        arm = half / 2
        painter.drawLines([QLineF(x - arm, y - dy, x + arm, y + dy) for dy in (-arm, arm)])
    else:
        painter.setPen(pen(LIGHT.text))
        painter.setBrush(tint(theme().amber))
        if setback is Setback.SLOWDOWN:
            corners = (x - half, y), (x, y - half), (x + half, y), (x, y + half)
            painter.drawPolygon([QPointF(*corner) for corner in corners])
        else:
            painter.drawEllipse(centre, 0.65 * half, 0.65 * half)
    painter.restore()
