"""Small tools that painted widgets share."""

from collections.abc import Sequence
from functools import lru_cache
from math import ceil, floor
from typing import Final

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QFont, QFontMetricsF, QImage, QPainter, QPen

from cranegui.kit.theme import tint

# Plain numbers, because combining Qt's flags costs more than drawing the text does.
_UNCLIPPED: Final = Qt.AlignmentFlag.AlignVCenter.value | Qt.TextFlag.TextDontClip.value
CENTRE: Final = Qt.AlignmentFlag.AlignHCenter.value | _UNCLIPPED
LEFT: Final = Qt.AlignmentFlag.AlignLeft.value | _UNCLIPPED
RIGHT: Final = Qt.AlignmentFlag.AlignRight.value | _UNCLIPPED
NO_PEN: Final = Qt.PenStyle.NoPen
NO_BRUSH: Final = Qt.BrushStyle.NoBrush


@lru_cache(maxsize=512)
def pen(colour: str, width: float = 1.0, dashed: bool = False, opacity: float = 1.0) -> QPen:
    made = QPen(tint(colour, opacity), width)
    made.setCapStyle(Qt.PenCapStyle.FlatCap)
    made.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    if dashed:
        made.setDashPattern([3.0, 2.2])
    return made


class Lettering:
    """A font of a given pixel size, which remembers what it has measured."""

    def __init__(self, pixels: float, bold: bool = False) -> None:
        self.font = QFont()
        self.font.setPixelSize(max(6, round(pixels)))
        self.font.setWeight(QFont.Weight.DemiBold if bold else QFont.Weight.Normal)
        self._metrics = QFontMetricsF(self.font)
        self.height = self.font.pixelSize() * 1.35
        self._fitted: dict[tuple[str, int], tuple[str, float]] = {}

    def fit(self, text: str, room: float = 1e6) -> tuple[str, float]:
        """The text, shortened to fit the room, and its width."""
        key = text, int(room)
        if key not in self._fitted:
            if len(self._fitted) > 2000:
                self._fitted.clear()
            short = self._metrics.elidedText(text, Qt.TextElideMode.ElideRight, room + 1)
            self._fitted[key] = short, self._metrics.horizontalAdvance(short)
        return self._fitted[key]

    def write(
        self, painter: QPainter, rect: QRectF, text: str, colour: str, align: int = CENTRE
    ) -> None:
        painter.setFont(self.font)
        painter.setPen(pen(colour))
        painter.drawText(rect, align, self.fit(text, rect.width())[0])


def spread(
    centres: Sequence[float], widths: Sequence[float], low: float, high: float
) -> list[float]:
    """Centres, given in ascending order, moved as little as keeps their boxes apart."""
    # Neighbours that touch are pooled into one block, which sits at their mean wish.
    blocks: list[tuple[float, int, float]] = []  # sum of wished left edges, count, width
    for centre, width in zip(centres, widths, strict=True):
        wish, count, span = centre - width / 2, 1, width
        while blocks:
            before_wish, before_count, before_span = blocks[-1]
            before_end = max(low, before_wish / before_count) + before_span
            if before_end <= min(wish / count, high - span):
                break
            blocks.pop()
            wish = before_wish + wish - count * before_span
            count, span = count + before_count, span + before_span
        blocks.append((wish, count, span))
    placed: list[float] = []
    for wish, count, span in blocks:
        left = max(low, min(wish / count, high - span))
        for width in widths[len(placed) : len(placed) + count]:
            placed.append(left + width / 2)
            left += width
    return placed


def box(painter: QPainter, rect: QRectF, fill: str, radius: float, opacity: float = 1.0) -> None:
    painter.setPen(NO_PEN)
    painter.setBrush(tint(fill, opacity))
    painter.drawRoundedRect(rect, radius, radius)


def outline(painter: QPainter, rect: QRectF, stroke: QPen, radius: float) -> None:
    painter.setPen(stroke)
    painter.setBrush(NO_BRUSH)
    painter.drawRoundedRect(rect, radius, radius)


def polygon(painter: QPainter, fill: str, *corners: tuple[float, float]) -> None:
    painter.setPen(NO_PEN)
    painter.setBrush(tint(fill))
    painter.drawPolygon([QPointF(x, y) for x, y in corners])


def canvas(width: float, height: float, ratio: float, fill: str) -> QImage:
    """An image to keep, which covers at least this much of a screen with that pixel ratio."""
    image = QImage(ceil(width * ratio), ceil(height * ratio), QImage.Format.Format_RGB32)
    image.setDevicePixelRatio(ratio)
    image.fill(tint(fill))
    return image


def paste(painter: QPainter, x: float, y: float, image: QImage) -> None:
    """Draw it on whole pixels of the screen, between which a scaled window's widget may begin."""
    to_screen = painter.deviceTransform()
    at = to_screen.map(QPointF(x, y))
    # A little over a half, so that neighbours that both lie halfway are rounded the same way.
    whole = QPointF(floor(at.x() + 0.51), floor(at.y() + 0.51))
    painter.drawImage(to_screen.inverted()[0].map(whole), image)


def round_step(least: float, steps: Sequence[float] = (1, 2, 5, 10)) -> float:
    """The smallest round number, times a power of ten, that is at least `least`."""
    scale = 1.0
    while steps[-1] * scale < least:
        scale *= 10
    return next(step * scale for step in steps if step * scale >= least)
