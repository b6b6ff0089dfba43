"""Outlines in a few tones, from which the side view's equipment is put together."""

from collections.abc import Callable, Iterable
from enum import Enum, auto
from functools import cache, lru_cache
from math import ceil
from typing import Any, NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QGradient, QImage, QLinearGradient, QPainter, QPainterPath, QPen
from PySide6.QtWidgets import QWidget

from cranegui.kit.drawing import NO_PEN, pen
from cranegui.kit.theme import Theme, theme, tint


class Tone(Enum):
    INSIDE = auto()  # the far wall of something hollow
    FRAME = auto()
    VESSEL = auto()
    IRON = auto()
    HOT = auto()


class Part(NamedTuple):
    path: QPainterPath
    tone: Tone

    def moved(self, x: float, y: float = 0.0) -> "Part":
        return Part(self.path.translated(x, y), self.tone)


def block(
    tone: Tone, x: float, top: float, width: float, height: float, radius: float = 0.6
) -> Part:
    """`x` is its middle."""
    path = QPainterPath()
    path.addRoundedRect(x - width / 2, top, width, height, radius, radius)
    return Part(path, tone)


def plate(tone: Tone, *corners: tuple[float, float]) -> Part:
    path = QPainterPath(QPointF(*corners[0]))
    for corner in corners[1:]:
        path.lineTo(*corner)
    path.closeSubpath()
    return Part(path, tone)


def turned(tone: Tone, *profile: tuple[float, float]) -> Part:
    """Something round, from its radius at each height."""
    return plate(tone, *profile, *((-radius, y) for radius, y in reversed(profile)))


@cache
def _paint(tone: Tone, t: Theme) -> tuple[QPen | Qt.PenStyle, QBrush]:
    if tone is Tone.VESSEL:
        dim, lit = sorted((tint(t.plant_edge), tint(t.plant)), key=lambda it: it.lightness())
        lit = lit.lighter(135 if lit.lightness() < 160 else 104)
        sheen = QLinearGradient(0, 0, 1, 0)
        sheen.setCoordinateMode(QGradient.CoordinateMode.ObjectMode)
        sheen.setStops([(0, dim), (0.35, lit), (1, dim)])
        return pen(t.muted, 0.9), QBrush(sheen)
    if tone is Tone.FRAME:
        return pen(t.plant_edge, 0.8), QBrush(tint(t.plant))
    return NO_PEN, QBrush(tint({Tone.INSIDE: t.line, Tone.IRON: t.muted, Tone.HOT: t.steel}[tone]))


def paint_parts(painter: QPainter, parts: Iterable[Part]) -> None:
    for path, tone in parts:
        stroke, fill = _paint(tone, theme())
        painter.setPen(stroke)
        painter.setBrush(fill)
        painter.drawPath(path)


class Figure(NamedTuple):
    """A drawing around its own origin: `paint(painter, *details)` stays within `bounds`."""

    paint: Callable[..., None]
    details: tuple[Any, ...]
    bounds: tuple[float, float, float, float]

    def draw(self, painter: QPainter, x: float, y: float, size: float, still: bool) -> None:
        """Most things stand still, and a screen or a video frame then gets a kept image."""
        device = painter.device()
        if still and isinstance(device, QWidget | QImage) and not painter.transform().isScaling():
            image, corner = _stamp(self, size, device.devicePixelRatioF(), theme())
            painter.drawImage(QPointF(x, y) + corner, image)
            return
        painter.save()
        painter.translate(x, y)
        painter.scale(size, size)
        self.paint(painter, *self.details)
        painter.restore()


@lru_cache(maxsize=96)
def _stamp(figure: Figure, size: float, ratio: float, _: Theme) -> tuple[QImage, QPointF]:
    rect = QRectF(*(length * size for length in figure.bounds)).adjusted(-1, -1, 1, 1)
    width, height = ceil(rect.width() * ratio), ceil(rect.height() * ratio)
    image = QImage(width, height, QImage.Format.Format_ARGB32_Premultiplied)
    image.setDevicePixelRatio(ratio)
    image.fill(0)
    with QPainter(image) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        figure.draw(painter, -rect.left(), -rect.top(), size, still=False)
    return image, rect.topLeft()
