"""The chart under an answer, on screen and paper: a bar for each case, a dot for each run."""

from collections.abc import Iterator, Sequence
from statistics import fmean

from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QPainter

from core.study.answers import Findings, amount, breaks, minutes_lost
from cranegui.kit.drawing import LEFT, Lettering, box, pen, polygon, round_step
from cranegui.kit.language import render, tr
from cranegui.kit.theme import theme

_SIDE, _AXIS, _NAME = 14, 48, 28


class StudyChart:
    def __init__(
        self, findings: Findings, places: Sequence[int], width: float, height: float
    ) -> None:
        self._findings, self._places, self._width = findings, places, width
        self._row = (height - _AXIS) / len(places)
        lost = (minutes_lost(run) for arm in findings.study.arms for run in arm.runs)
        self._most = max(5.0, *lost) * 1.04

    def dots(self) -> Iterator[tuple[QPointF, int, int]]:
        """Each run's spot, arm and number."""
        for row, place in enumerate(self._places):
            band = self._band(row)
            for number, run in enumerate(self._findings.study.arms[place].runs):
                y = band.top() + band.height() * (0.1 + 0.8 * ((0.5 + number * 0.618) % 1))
                yield QPointF(self._x(minutes_lost(run)), y), place, number

    def draw(self, painter: QPainter) -> None:
        t, findings, arms = theme(), self._findings, self._findings.study.arms
        self._axis(painter)
        bold = Lettering(14, bold=True)
        for row, place in enumerate(self._places):
            arm, band = arms[place], self._band(row)
            mean = fmean(map(minutes_lost, arm.runs))
            band.setRight(self._x(mean))
            colour = t.muted if arm.against == place else t.accent
            box(painter, band, colour, 0, 0.3)
            painter.setPen(pen(colour, 3))
            painter.drawLine(QLineF(band.topRight(), band.bottomRight()))
            name = render(findings.name(arm))
            words = tr("{case}: {count} min on average", case=name, count=amount(mean))
            if findings.scenario.casts:
                broken = sum(breaks(run) > 0 for run in arm.runs)
                words += "  ·  " + tr(
                    "a break in {count} of {runs} runs", count=broken, runs=len(arm.runs)
                )
            line = QRectF(_SIDE, band.top() - _NAME, self._width - 2 * _SIDE, _NAME)
            bold.write(painter, line, words, t.text, LEFT)
        for spot, place, number in self.dots():
            x, y = spot.x(), spot.y()
            if breaks(arms[place].runs[number]):
                polygon(painter, t.trouble, (x - 5, y), (x, y - 5), (x + 5, y), (x, y + 5))
            else:
                box(painter, QRectF(x - 3, y - 3, 6, 6), t.text, 3, 0.55)

    def _axis(self, painter: QPainter) -> None:
        t, small, step = theme(), Lettering(12), round_step(self._most / 8)
        foot = self._row * len(self._places)
        for count in range(int(self._most / step) + 1):
            x = self._x(count * step)
            painter.setPen(pen(t.line))
            for band in map(self._band, range(len(self._places))):
                painter.drawLine(QLineF(x, band.top(), x, band.bottom() + 6))
            small.write(painter, QRectF(x - 40, foot, 80, 18), amount(count * step), t.muted)
        key = tr("A dot is one run, and the bar their average.")
        if self._findings.scenario.casts:
            key += " " + tr("A diamond is a run with a break.")
        words = f"{render(self._findings.measure)}  ·  {key}"
        small.write(painter, QRectF(0, foot + 22, self._width, 20), words, t.muted)

    def _band(self, row: int) -> QRectF:
        return QRectF(_SIDE, row * self._row + _NAME, 0, self._row - _NAME - 10)

    def _x(self, minutes: float) -> float:
        return _SIDE + (self._width - 2 * _SIDE) * minutes / self._most
