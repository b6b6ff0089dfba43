"""The names on ladles. None is shortened, and none covers another."""

from collections.abc import Iterator
from typing import Final, NamedTuple

from PySide6.QtCore import QLineF, QRectF
from PySide6.QtGui import QPainter

from cranegui.kit.drawing import Lettering, box, outline, pen
from cranegui.kit.theme import theme, tint
from cranegui.views.bay.footprints import SHAFT
from cranegui.views.bay.layout import BayLayout
from cranegui.views.bay.shapes import EMPTY_SHELL, FULL_SHELL, Look

_INK: Final = {Look.FULL: "#ffffff", Look.EMPTY: FULL_SHELL}
_BELLY: Final = 26  # the width of a shell where its name is


class Ladle(NamedTuple):
    rect: QRectF
    job: str
    name: str
    look: Look


class Nameplate(NamedTuple):
    ladle: Ladle
    rect: QRectF
    lettering: Lettering | None  # of a name that fits on the ladle itself, and needs no plate


def place_names(layout: BayLayout, ladles: list[Ladle], taken: list[QRectF]) -> list[Nameplate]:
    """Earlier ladles choose first. In a bay too crowded for all, the rest wait for a zoom."""
    plates, taken = [], list(taken)
    for ladle in ladles:
        for plate in _choices(layout, ladle):
            if not any(map(plate.rect.intersects, taken)):
                plates.append(plate)
                taken.append(plate.rect)
                break
    return plates


def _choices(layout: BayLayout, ladle: Ladle) -> Iterator[Nameplate]:
    """On the shell, or else on a plate across it, or else on one above it."""
    shell, size = ladle.rect, layout.size
    x, belly_y = shell.center().x(), shell.top() + 20 * size
    if not 0 <= x <= layout.width:
        return
    for lettering in (layout.strong, layout.small, layout.plate):
        most = SHAFT - 1 if lettering is layout.plate else _BELLY
        width, height = lettering.fit(ladle.name)[1], float(lettering.font.pixelSize())
        if width <= most * size and height <= 22 * size:
            rect = QRectF(x - width / 2, belly_y - height / 2, width, height)
            yield Nameplate(ladle, rect, lettering)
            break
    width, height = layout.plate.fit(ladle.name)[1] + 5, layout.plate.height
    left = max(0.0, min(x - width / 2, layout.width - width))
    if size > 0.55:  # a smaller ladle would be hidden behind its plate
        yield Nameplate(ladle, QRectF(left, shell.bottom() - height, width, height), None)
    top = shell.top() - height - 2
    while top > layout.rail_y:
        yield Nameplate(ladle, QRectF(left, top, width, height), None)
        top -= height + 1


def draw_names(painter: QPainter, layout: BayLayout, plates: list[Nameplate]) -> None:
    t = theme()
    for ladle, rect, _ in plates:
        if rect.bottom() < ladle.rect.top():
            x = ladle.rect.center().x()
            painter.setPen(pen(t.text, 1.4))
            painter.drawLine(QLineF(x, rect.bottom(), x, ladle.rect.top() + 2))
    for ladle, rect, lettering in plates:
        fill = {Look.FULL: FULL_SHELL, Look.EMPTY: EMPTY_SHELL}.get(ladle.look, t.surface)
        if lettering is None:
            edge = {Look.FULL: t.steel, Look.EMPTY: FULL_SHELL}.get(ladle.look, t.muted)
            box(painter, rect, fill, 3)
            outline(painter, rect, pen(edge, dashed=ladle.look is Look.ABSENT), 3)
        elif rect.width() > _BELLY * layout.size:  # its ends would be lost beside the shell
            painter.fillRect(rect.adjusted(-1, 0, 1, 0), tint(fill))
        (lettering or layout.plate).write(painter, rect, ladle.name, _INK.get(ladle.look, t.muted))
