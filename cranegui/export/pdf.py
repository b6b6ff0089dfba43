"""A report on A4 pages, built from headings, paragraphs, key figures, tables and pictures.

Every string is painted as it is, so none can be taken for markup.
"""

from collections.abc import Callable, Collection, Sequence
from functools import partial
from typing import Final

from PySide6.QtCore import QLineF, QMarginsF, QRectF, Qt
from PySide6.QtGui import QFontMetricsF, QPageLayout, QPageSize, QPainter, QPdfWriter

from core.workers import tell
from cranegui.export import pictures
from cranegui.export.pictures import Picture
from cranegui.kit.drawing import LEFT, RIGHT, Lettering, box, pen
from cranegui.kit.language import tr
from cranegui.kit.theme import LIGHT, tint

#: The room on a page, in 96ths of an inch.
WIDTH: Final = 1026
HEIGHT: Final = 690

_SIDE, _TOP, _GAP, _PAD = 48, 44, 14, 6
_HEADING_PX: Final = 30
_WRAPS: Final = Qt.TextFlag.TextWordWrap.value
_BREAKS: Final = Qt.TextFlag.TextWrapAnywhere.value


class PdfDocument:
    def __init__(self, title: str, subject: str = "") -> None:
        self._name = " · ".join(filter(None, (title, subject)))
        self._pages: list[list[tuple[float, float, Picture]]] = [[]]
        self._y = 0.0
        self._heading = ""
        self._body, self._bold = Lettering(11), Lettering(11, bold=True)
        self._write(title, Lettering(26, bold=True), LIGHT.text, 0)
        if subject:
            self._write(subject, Lettering(16), LIGHT.text, 2)

    def heading(self, text: str) -> None:
        """It is placed with what follows, so that it never ends a page."""
        self._heading = text

    def lead(self, text: str) -> None:
        """The sentence to read if one reads nothing else."""
        self._y += 4
        self._write(text, Lettering(16, bold=True), LIGHT.text, _GAP)

    def paragraph(self, text: str, muted: bool = False) -> None:
        self._write(text, Lettering(12), LIGHT.muted if muted else LIGHT.text, 8)

    def figures(self, figures: Sequence[tuple[str, str]]) -> None:
        """A row of tiles, each a name and its value."""
        each, large = (WIDTH + 8) / len(figures), Lettering(18, bold=True)

        def draw(painter: QPainter) -> None:
            for place, (name, value) in enumerate(figures):
                box(painter, QRectF(place * each, 0, each - 8, 56), LIGHT.window, 6)
                line = QRectF(place * each + 10, 6, each - 24, 18)
                self._body.write(painter, line, name, LIGHT.muted, LEFT)
                fits = large.fit(value)[1] <= line.width()
                lettering = large if fits else self._bold
                lettering.write(painter, line.translated(0, 23), value, LIGHT.text, LEFT)

        self._place(56, draw, _GAP)

    def picture(self, picture: Picture) -> None:
        room = HEIGHT - _HEADING_PX * bool(self._heading)
        scale = min(1.0, WIDTH / picture.width, room / picture.height)
        self._place(picture.height * scale, lambda p: picture.paint(p, 0, 0, scale), _GAP)

    def table(
        self, titles: Sequence[str], rows: Sequence[Sequence[str]], numbers: Collection[int] = ()
    ) -> None:
        """Its titles are repeated on every page. The columns in `numbers` are set to the right."""
        widths = self._widths(titles, rows)
        if numbers:
            widths = [width * WIDTH / sum(widths) for width in widths]
        else:  # spare room is best left after prose
            widths[-1] += WIDTH - sum(widths)
        head = self._row(titles, widths, numbers, self._bold, LIGHT.plant)
        for count, cells in enumerate(rows):
            row = self._row(cells, widths, numbers, self._body, LIGHT.raised if count % 2 else "")
            if count == 0 or self._y + row[0] > HEIGHT:
                self._place(*head, keep=row[0] * min(3, len(rows) - count))
            self._place(*row)
        self._y += _GAP

    def as_pdf(self) -> bytes:
        return printed(self._name, [partial(self._page, n) for n in range(len(self._pages))])

    def _page(self, place: int, painter: QPainter) -> None:
        for x, y, picture in self._pages[place]:
            picture.paint(painter, x, y)
        self._footer(painter, place + 1)

    def _footer(self, painter: QPainter, number: int) -> None:
        line = QRectF(_SIDE, _TOP + HEIGHT + 12, WIDTH, 22)
        painter.setPen(pen(LIGHT.line))
        painter.drawLine(QLineF(line.topLeft(), line.topRight()))
        self._body.write(painter, line.adjusted(0, 0, -160, 0), self._name, LIGHT.muted, LEFT)
        page = tr("Page {number} of {count}", number=number, count=len(self._pages))
        self._body.write(painter, line, page, LIGHT.muted, RIGHT)

    def _place(
        self, height: float, draw: Callable[[QPainter], object], gap: float = 0, keep: float = 0
    ) -> None:
        """`keep` is the room needed below it on the same page."""
        heading, self._heading = self._heading, ""
        if heading:
            line, lettering = QRectF(0, 0, WIDTH, 24), Lettering(15, bold=True)
            self._place(
                _HEADING_PX,
                lambda painter: lettering.write(painter, line, heading, LIGHT.text, LEFT),
                keep=height + keep,
            )
        elif self._pages[-1] and self._y + height + keep > HEIGHT:
            self._pages.append([])
            self._y = 0.0
        self._pages[-1].append((_SIDE, _TOP + self._y, Picture(WIDTH, height, draw)))
        self._y += height + gap

    def _write(self, text: str, lettering: Lettering, colour: str, gap: float) -> None:
        height, flags = _wrapped(text, lettering, WIDTH)
        rect = QRectF(0, 0, WIDTH, height)
        self._place(height, partial(_text, rect, flags, text, lettering, colour), gap)

    def _widths(self, titles: Sequence[str], rows: Sequence[Sequence[str]]) -> list[float]:
        """The widest columns give way when the page is too narrow for all."""
        wanted = [
            2 * _PAD
            + 2
            + max([self._bold.fit(title)[1], *(self._body.fit(row[place])[1] for row in rows)])
            for place, title in enumerate(titles)
        ]
        if sum(wanted) <= WIDTH:
            return wanted
        ordered = sorted(wanted)
        most = max((WIDTH - sum(ordered[:n])) / (len(ordered) - n) for n in range(len(ordered)))
        return [min(width, most) for width in wanted]

    def _row(
        self,
        cells: Sequence[str],
        widths: Sequence[float],
        numbers: Collection[int],
        lettering: Lettering,
        fill: str,
    ) -> tuple[float, Callable[[QPainter], None]]:
        shapes = [_wrapped(c, lettering, w - 2 * _PAD) for c, w in zip(cells, widths, strict=True)]
        height = max(tall for tall, _ in shapes) + 4

        def draw(painter: QPainter) -> None:
            if fill:
                painter.fillRect(QRectF(0, 0, WIDTH, height), tint(fill))
            x = 0.0
            for place, (cell, width) in enumerate(zip(cells, widths, strict=True)):
                if cell:
                    flags = shapes[place][1] | (RIGHT if place in numbers else LEFT)
                    rect = QRectF(x + _PAD, 0, width - 2 * _PAD, height)
                    _text(rect, flags, cell, lettering, LIGHT.text, painter)
                x += width

        return height, draw


def printed(name: str, pages: Sequence[Callable[[QPainter], object]]) -> bytes:
    """A4 pages on their side, each drawn in 96ths of an inch."""
    buffer = pictures.memory()
    writer = QPdfWriter(buffer)
    writer.setTitle(name)
    writer.setCreator("cranegui")
    writer.setResolution(pictures.screen_dpi())
    paper = QPageSize(QPageSize.PageSizeId.A4)
    writer.setPageLayout(QPageLayout(paper, QPageLayout.Orientation.Landscape, QMarginsF()))
    with pictures.painting(writer) as painter:
        painter.setRenderHint(QPainter.RenderHint.LosslessImageRendering)
        painter.scale(writer.resolution() / 96, writer.resolution() / 96)
        for number, draw in enumerate(pages, 1):
            pictures.require(number == 1 or writer.newPage())
            draw(painter)
            tell(number, len(pages))
    data = pictures.contents(buffer)
    pictures.require(data.rstrip().endswith(b"%%EOF"))
    return data


def _wrapped(text: str, lettering: Lettering, width: float) -> tuple[float, int]:
    """The height of a text, and the flags that break it: between words if that is enough."""
    if "\n" not in text and lettering.fit(text)[1] <= width:
        return lettering.height, 0
    metrics, room = QFontMetricsF(lettering.font), QRectF(0, 0, width, 1e6)
    flags = _WRAPS if metrics.boundingRect(room, _WRAPS, text).width() <= width else _BREAKS
    return metrics.boundingRect(room, flags, text).height(), flags


def _text(
    rect: QRectF, flags: int, text: str, lettering: Lettering, colour: str, painter: QPainter
) -> None:
    painter.setFont(lettering.font)
    painter.setPen(pen(colour))
    painter.drawText(rect, flags | Qt.TextFlag.TextDontClip.value, text)
