"""The certificate for a passed course: one A4 page, in English and Chinese together."""

from collections.abc import Sequence
from datetime import date
from functools import partial
from math import ceil, cos, pi, sin
from typing import Final, NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QFont, QFontMetricsF, QPainter
from PySide6.QtWidgets import QWidget

from core.text import Text, say
from cranegui.export.pdf import printed
from cranegui.export.saving import ask_to_export
from cranegui.kit.drawing import CENTRE, LEFT, NO_BRUSH, RIGHT, box, outline, pen, polygon
from cranegui.kit.language import has_chinese_font, language_in_use, tr
from cranegui.kit.theme import LIGHT
from cranegui.kit.translations import translations

_WIDTH, _HEIGHT = 1122, 793  # A4, in 96ths of an inch
_NAVY, _GOLD, _PAPER = "#1f3554", "#a9822f", "#fffdf7"
_SERIFS: Final = ("Georgia", "DejaVu Serif", "Noto Serif CJK SC", "Songti SC", "SimSun")
_LIST = QRectF(110, 478, _WIDTH - 220, 150)


class Passed(NamedTuple):
    title: str
    shipped: bool  # an instructor's own title is not translated
    exam: bool
    score: int


class Award(NamedTuple):
    name: str
    number: str
    course: str
    day: date  # of the pass that completed the course
    passes: Sequence[Passed]


def certificate(award: Award) -> bytes:
    return printed(f"{tr('Certificate')} · {award.name}", [partial(_draw, award)])


def ask_for_certificate(parent: QWidget, award: Award) -> None:
    name = " ".join(filter(None, (tr("Certificate"), award.name, award.number)))
    ask_to_export(parent, {"pdf": tr("PDF document")}, name, partial(certificate, award))


def _versions(text: Text) -> list[str]:
    """In the window's language, and then in the other if a font can show it."""
    chinese = translations("zh") if has_chinese_font() else {}
    both = [text.render(str), text.render(lambda template: chinese.get(template, template))]
    return list(dict.fromkeys(both[::-1] if language_in_use() == "zh" else both))


def _both(text: Text) -> str:
    return "  ·  ".join(_versions(text))


def _write(
    painter: QPainter,
    rect: QRectF,
    text: str,
    pixels: int,
    colour: str = _NAVY,
    align: int = CENTRE,
    bold: bool = False,
) -> None:
    """Smaller rather than cut short: a name on a certificate must be whole."""
    font = QFont()
    font.setFamilies(_SERIFS)
    font.setBold(bold)
    font.setPixelSize(100)
    scale = min(pixels / 100, rect.width() / max(1, QFontMetricsF(font).horizontalAdvance(text)))
    painter.save()
    painter.translate(rect.topLeft())
    painter.scale(scale, scale)
    painter.setFont(font)
    painter.setPen(pen(colour))
    painter.drawText(QRectF(0, 0, rect.width() / scale, rect.height() / scale), align, text)
    painter.restore()


def _draw(award: Award, painter: QPainter) -> None:
    def line(y: float, text: str, pixels: int, colour: str = _NAVY, bold: bool = False) -> None:
        _write(painter, QRectF(110, y - 30, _WIDTH - 220, 60), text, pixels, colour, bold=bold)

    _frame(painter)
    _emblem(painter, QPointF(_WIDTH / 2, 106))
    first, *other = _versions(say("Certificate of Completion"))
    line(188, first, 42, bold=True)
    line(234, "".join(other), 24, _GOLD)
    line(281, _both(say("This certifies that")), 15, LIGHT.muted)
    line(326, award.name, 40, bold=True)
    painter.setPen(pen(_GOLD))
    painter.drawLine(QLineF(_WIDTH / 2 - 240, 358, _WIDTH / 2 + 240, 358))
    if award.number:
        line(374, f"{_both(say('Employee number'))}   {award.number}", 13, LIGHT.muted)
    line(410, _both(say("has passed the crane simulator course")), 15, LIGHT.muted)
    line(446, award.course, 24, bold=True)
    _list(painter, award.passes)
    for x, above, below in (
        (150, award.day.isoformat(), say("Date")),
        (_WIDTH - 410, "", say("Instructor")),
    ):
        _write(painter, QRectF(x, 660, 260, 28), above, 17)
        painter.setPen(pen(_NAVY, 0.8))
        painter.drawLine(QLineF(x, 690, x + 260, 690))
        _write(painter, QRectF(x, 694, 260, 22), _both(below), 13, LIGHT.muted)
    for place, text in enumerate(_versions(say("Every score was verified from its recording."))):
        _write(painter, QRectF(425, 682 + 17 * place, _WIDTH - 850, 17), text, 10, LIGHT.muted)


def _list(painter: QPainter, passes: Sequence[Passed]) -> None:
    columns = 1 if len(passes) <= 5 else 2 if len(passes) <= 18 else 3
    rows = max(1, ceil(len(passes) / columns))
    height, width = min(26.0, _LIST.height() / rows), min(560.0, _LIST.width() / columns)
    left = (_WIDTH - columns * width) / 2
    for place, done in enumerate(passes):
        x, y = left + place // rows * width + 16, _LIST.top() + place % rows * height
        rect, pixels = QRectF(x, y, width - 32, height), max(4, min(13, int(height * 0.68)))
        title = _both(Text(done.title, {})) if done.shipped else done.title
        title += f"  ({' '.join(_versions(say('Exam')))})" * done.exam
        _write(painter, rect.adjusted(0, 0, -40, 0), title, pixels, align=LEFT, bold=done.exam)
        _write(painter, rect, str(done.score), pixels, align=RIGHT, bold=True)
        painter.setPen(pen(_GOLD, 0.4, opacity=0.5))
        painter.drawLine(QLineF(rect.bottomLeft(), rect.bottomRight()))


def _frame(painter: QPainter) -> None:
    """Well inside the edge, which office printers leave blank."""
    outer = QRectF(30, 30, _WIDTH - 60, _HEIGHT - 60)
    box(painter, outer, _PAPER, 0)
    outline(painter, outer, pen(_NAVY, 6), 0)
    inner = outer.adjusted(11, 11, -11, -11)
    outline(painter, inner, pen(_GOLD, 1.5), 0)
    for x, right in ((inner.left(), 1), (inner.right(), -1)):
        for y, down in ((inner.top(), 1), (inner.bottom(), -1)):
            polygon(painter, _GOLD, (x, y), (x + 30 * right, y), (x, y + 30 * down))
            painter.setPen(pen(_GOLD))
            painter.drawLine(QLineF(x + 40 * right, y, x, y + 40 * down))


def _emblem(painter: QPainter, centre: QPointF) -> None:
    """A seal, with a crane that carries a ladle."""
    painter.save()
    painter.translate(centre)
    rays = [(46 - 4 * (n % 2), n * pi / 32) for n in range(64)]
    polygon(painter, _GOLD, *((r * cos(turn), r * sin(turn)) for r, turn in rays))
    box(painter, QRectF(-38, -38, 76, 76), _NAVY, 38)
    painter.setBrush(NO_BRUSH)
    painter.setPen(pen(_PAPER, 1.4))
    for x in (-5, 5):
        painter.drawLine(QLineF(x, -15, x * 2.4, 4))
    box(painter, QRectF(-25, -19, 50, 4.5), _PAPER, 1)
    box(painter, QRectF(-8, -25, 16, 5), _GOLD, 1)
    polygon(painter, _PAPER, (-14, 3), (14, 3), (10.5, 26), (-10.5, 26))
    box(painter, QRectF(-11, 0, 22, 5), LIGHT.steel, 2)
    painter.restore()
