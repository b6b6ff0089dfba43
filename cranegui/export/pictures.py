"""Drawings that can go on any paint device, and their bytes as PNG and SVG.

Qt writes into memory only, since its writers do not all report a full disk.
"""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from math import ceil, sqrt
from typing import Final

from PySide6.QtCore import QBuffer, QIODevice, QRectF, QSize
from PySide6.QtGui import QImage, QPaintDevice, QPainter, QPicture
from PySide6.QtSvg import QSvgGenerator

from core.errors import InputError
from core.text import say
from core.workers import tell
from cranegui.kit.theme import LIGHT, on_paper, tint

_MARGIN: Final = 16
_MOST_PIXELS: Final = 60e6
_LONGEST_SIDE: Final = 32_000


@dataclass(frozen=True)
class Picture:
    width: float
    height: float
    draw: Callable[[QPainter], object]

    def paint(self, painter: QPainter, x: float, y: float, scale: float = 1.0) -> None:
        painter.save()
        painter.translate(x, y)
        painter.scale(scale, scale)
        with on_paper():
            self.draw(painter)
        painter.restore()


def stacked(pictures: Sequence[Picture]) -> Picture:
    """One under another, on white, with a margin."""
    width = max(picture.width for picture in pictures) + 2 * _MARGIN
    height = sum(picture.height + _MARGIN for picture in pictures) + _MARGIN

    def draw(painter: QPainter) -> None:
        painter.fillRect(QRectF(0, 0, width + 1, height + 1), tint(LIGHT.surface))
        y: float = _MARGIN
        for done, picture in enumerate(pictures, 1):
            picture.paint(painter, _MARGIN, y)
            y += picture.height + _MARGIN
            tell(done, len(pictures) + 1)  # it has yet to be encoded

    return Picture(width, height, draw)


def screen_dpi() -> int:
    """The charts' axes are recorded at this resolution, and slip on a device with another."""
    return QPicture().logicalDpiX()


def as_png(picture: Picture) -> bytes:
    """At twice the size, for print and dense screens, unless that would be too large to open."""
    width, height = picture.width, picture.height
    scale = min(2.0, sqrt(_MOST_PIXELS / (width * height)), _LONGEST_SIDE / height)
    image, buffer = _image(picture, scale), memory()
    require(image.save(buffer, "PNG"))  # type: ignore[call-overload]
    return contents(buffer)


def flattened(picture: Picture) -> Picture:
    """As pixels fine enough to print, for a drawing with fades, which Qt's PDF makes solid."""
    rect = QRectF(0, 0, picture.width, picture.height)
    return Picture(picture.width, picture.height, lambda p: p.drawImage(rect, _image(picture, 3)))


def _image(picture: Picture, scale: float) -> QImage:
    size = QSize(ceil(picture.width * scale), ceil(picture.height * scale))
    image = QImage(size, QImage.Format.Format_RGB32)
    image.fill(tint(LIGHT.surface))
    with painting(image) as painter:
        picture.paint(painter, 0, 0, scale)
    return image


def as_svg(picture: Picture) -> bytes:
    buffer, svg = memory(), QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)  # 1.1 can clip
    svg.setOutputDevice(buffer)
    svg.setResolution(screen_dpi())
    svg.setSize(QSize(ceil(picture.width), ceil(picture.height)))
    svg.setViewBox(QRectF(0, 0, ceil(picture.width), ceil(picture.height)))
    svg.setTitle("cranegui")
    svg.setDescription("")
    with painting(svg) as painter:
        picture.paint(painter, 0, 0)
    # XML cannot hold control characters, which a name might.
    data = contents(buffer).translate(None, bytes(set(range(32)) - set(b"\t\n\r")))
    require(data.rstrip().endswith(b"</svg>"))
    return data


@contextmanager
def painting(device: QPaintDevice) -> Iterator[QPainter]:
    painter = QPainter()
    require(painter.begin(device))
    try:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        yield painter
    finally:
        ended = painter.end()
    require(ended)


def memory() -> QBuffer:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    return buffer


def contents(buffer: QBuffer) -> bytes:
    return bytes(buffer.data().data())


def require(succeeded: bool) -> None:
    if not succeeded:
        text = say("The picture could not be drawn. Close other programs to free memory.")
        raise InputError(text)
