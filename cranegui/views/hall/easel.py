"""Drawing solids in the hall's slanted view, and keeping small pictures of those that move."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import lru_cache
from math import ceil, floor
from typing import Final

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import (
    QBrush,
    QColor,
    QImage,
    QLinearGradient,
    QPainter,
    QPainterPath,
    QPainterPathStroker,
    QPen,
    QRadialGradient,
)

from cranegui.kit.drawing import NO_BRUSH, NO_PEN
from cranegui.kit.theme import DARK, theme, tint
from cranegui.views.hall.equipment import Block, Part, Pipe, Point, Round

#: How far a step away from the viewer goes right and up in the picture, and a step upwards up.
SLANT: Final = 0.3
DEPTH: Final = 0.55
HEIGHT: Final = 0.9

#: In the light theme, and in the dark.
_PAINTS: Final = {
    "wall": ("#dfe5ec", "#1a2029"),
    "rib": ("#d0d8e1", "#202833"),
    "window": ("#f7fbff", "#2b3c52"),
    "floor": ("#b9bfc6", "#2a3038"),
    "aisle": ("#a9b0b8", "#232830"),
    "marking": ("#f2d264", "#8a7a3c"),
    "track": ("#69727d", "#566170"),
    "column": ("#a3b1c1", "#374352"),
    "runway": ("#7f8fa2", "#566578"),
    "concrete": ("#c9c8c2", "#555a60"),
    "frame": ("#5d7186", "#66798f"),
    "housing": ("#8fa3b8", "#4b5e74"),
    "duct": ("#aeb7c1", "#727d8a"),
    "tank": ("#7f909f", "#77889a"),
    "roof": ("#6b8794", "#607c8a"),
    "hood": ("#7c8590", "#5d6672"),
    "turret": ("#5f7488", "#62788f"),
    "tundish": ("#6d625d", "#6d625d"),
    "refractory": ("#c2a58a", "#a98f78"),
    "copper": ("#b9774b", "#b9774b"),
    "graphite": ("#2f343b", "#454c56"),
    "vessel": ("#58565a", "#666469"),
    "pot": ("#6f6a68", "#6f6a68"),
    "fire": ("#ff9a2e", "#ff9a2e"),
    "slag": ("#5a3328", "#5a3328"),
    "car": ("#7d848d", "#565e69"),
    "shell": ("#55504f", "#625c5b"),
    "dark": ("#2b3037", "#0f1216"),
    "rope": ("#2b3037", "#a9b4c1"),
}


def paint(name: str) -> str:
    """A material's colour. A colour stands for itself."""
    return _PAINTS[name][theme() is DARK] if name in _PAINTS else name


@lru_cache(maxsize=1024)
def shade(colour: str, percent: int) -> QColor:
    return QColor(colour).lighter(percent)


def flat(x: float, y: float, z: float) -> QPointF:
    return QPointF(x + SLANT * y, -DEPTH * y - HEIGHT * z)


class Easel:
    """Its painter works in the hall's units. With `stamps`, what moves is drawn once and copied."""

    def __init__(
        self,
        painter: QPainter,
        scale: float,
        stamps: dict[Hashable, tuple[QImage, QPointF]] | None = None,
    ) -> None:
        self.painter, self.scale, self._stamps = painter, scale, stamps
        self.origin = painter.transform()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)

    def stamp(
        self, key: Hashable, at: Point, bounds: QRectF, draw: Callable[["Easel"], None]
    ) -> None:
        """`draw` paints about the origin, within `bounds`."""
        painter, where = self.painter, flat(*at)
        if self._stamps is None:
            painter.save()
            painter.translate(where)
            draw(Easel(painter, self.scale))
            painter.restore()
            return
        ratio = painter.device().devicePixelRatioF()
        if key not in self._stamps:
            pixels = self.scale * ratio
            left, top = floor(bounds.left() * pixels), floor(bounds.top() * pixels)
            size = ceil(bounds.width() * pixels) + 2, ceil(bounds.height() * pixels) + 2
            image = QImage(*size, QImage.Format.Format_ARGB32_Premultiplied)
            image.fill(0)
            with QPainter(image) as own:
                own.translate(-left, -top)
                own.scale(pixels, pixels)
                draw(Easel(own, self.scale))
            image.setDevicePixelRatio(ratio)
            self._stamps[key] = image, QPointF(left, top) / ratio
        image, corner = self._stamps[key]
        painter.resetTransform()
        painter.drawImage(self.origin.map(where) + corner, image)
        painter.setTransform(self.origin)

    def parts(self, parts: Iterable[Part]) -> None:
        for part in parts:
            if isinstance(part, Block):
                self.block(part)
            elif isinstance(part, Round):
                self.round(part)
            else:
                self.pipe(part)

    def face(self, colour: QColor | QBrush, *corners: Point) -> None:
        self.painter.setPen(NO_PEN)
        self.painter.setBrush(colour)
        self.painter.drawPolygon([flat(*corner) for corner in corners])

    def patch(self, colour: QColor, x: Sequence[float], y: Sequence[float], z: float = 0.0) -> None:
        """A level rectangle."""
        self.face(colour, (x[0], y[0], z), (x[1], y[0], z), (x[1], y[1], z), (x[0], y[1], z))

    def block(self, block: Block) -> None:
        (left, right), (near, far), (low, high), name = block
        colour = paint(name)
        self.face(
            shade(colour, 72),
            (right, near, low),
            (right, far, low),
            (right, far, high),
            (right, near, high),
        )
        self.patch(shade(colour, 118), block.x, block.y, high)
        self.face(
            shade(colour, 96),
            (left, near, low),
            (right, near, low),
            (right, near, high),
            (left, near, high),
        )

    def round(self, body: Round) -> None:
        colour, widest = paint(body.paint), max(radius for _, radius in body.profile)
        middle = flat(body.x, body.y, 0).x()
        light = QLinearGradient(middle - widest, 0, middle + widest, 0)
        for place, percent in ((0, 88), (0.28, 132), (0.62, 92), (1, 56)):
            light.setColorAt(place, shade(colour, percent))
        painter, rings = self.painter, [(flat(body.x, body.y, z), r) for z, r in body.profile]
        painter.setPen(NO_PEN)
        painter.setBrush(light)
        for centre, radius in rings[:-1]:
            painter.drawEllipse(centre, radius, radius * DEPTH)
        left, right = ([c + QPointF(side * r, 0) for c, r in rings] for side in (-1, 1))
        painter.drawPolygon([*left, *reversed(right)])
        painter.setPen(QPen(shade(colour, 66), 0.18))
        for centre, radius in rings[:-1]:
            painter.drawArc(
                QRectF(
                    centre.x() - radius, centre.y() - radius * DEPTH, 2 * radius, 2 * radius * DEPTH
                ),
                180 * 16,
                180 * 16,
            )
        painter.setPen(NO_PEN)
        centre, radius = rings[-1]
        painter.setBrush(shade(paint(body.top), 100) if body.top else shade(colour, 128))
        painter.drawEllipse(centre, radius, radius * DEPTH)

    def pipe(self, pipe: Pipe) -> None:
        colour = paint(pipe.paint)
        self.line(shade(colour, 78), pipe.width, *pipe.points)
        self.line(
            shade(colour, 112),
            pipe.width * 0.5,
            *((x - pipe.width / 8, y, z) for x, y, z in pipe.points),
        )

    def line(
        self, colour: QColor | QBrush, width: float, *points: Point, dashed: bool = False
    ) -> None:
        stroke = QPen(colour, width, c=Qt.PenCapStyle.FlatCap, j=Qt.PenJoinStyle.RoundJoin)
        if dashed:
            stroke.setDashPattern([3.0, 2.2])
        corners = [flat(*point) for point in points]
        if isinstance(colour, QBrush):  # an SVG file has no gradient along a pen
            path = QPainterPath()
            path.addPolygon(corners)
            self.painter.fillPath(QPainterPathStroker(stroke).createStroke(path), colour)
        else:
            self.painter.setPen(stroke)
            self.painter.setBrush(NO_BRUSH)
            self.painter.drawPolyline(corners)

    def hoop(self, colour: QColor, width: float, z: float, radius: float) -> None:
        """The near half of a ring about the origin."""
        ring, path = (
            QRectF(-radius, -HEIGHT * z - radius * DEPTH, 2 * radius, 2 * radius * DEPTH),
            QPainterPath(),
        )
        path.arcMoveTo(ring, 180)
        path.arcTo(ring, 180, 180)
        self.painter.strokePath(path, QPen(colour, width, c=Qt.PenCapStyle.FlatCap))

    def glow(
        self, at: Point, radius: float, colours: Sequence[tuple[str, float]], squash: float = DEPTH
    ) -> None:
        """A disc whose colours and opacities run evenly from its middle to its edge."""
        light = QRadialGradient(0, 0, radius)
        for place, (colour, opacity) in enumerate(colours):
            light.setColorAt(place / (len(colours) - 1), tint(colour, opacity))
        painter = self.painter
        painter.save()
        painter.translate(flat(*at))
        painter.scale(1, squash)
        painter.setPen(NO_PEN)
        painter.setBrush(light)
        painter.drawEllipse(QPointF(), radius, radius)
        painter.restore()
