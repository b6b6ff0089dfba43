"""Plots with one row for each case."""

from collections.abc import Sequence
from math import ceil, floor, log10
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QSize, Signal

from core.model.result import PlantResult
from core.study.answers import Findings, amount, minutes_lost
from core.study.compare import Measures
from core.study.statistics import spread_of
from core.study.tables import figure
from cranegui.kit.drawing import Lettering, round_step
from cranegui.kit.language import tr
from cranegui.kit.theme import theme, tint
from cranegui.views.charts.axes import style_plot
from cranegui.views.wording import minutes


class _RowPlot(pg.PlotWidget):  # type: ignore[misc]
    def __init__(self, name: str, meaning: str) -> None:
        super().__init__(enableMenu=False)
        style_plot(self, name, Lettering(12))
        self.setMinimumHeight(160)
        self.setMouseEnabled(x=True, y=False)
        self.invertY()
        self.showGrid(x=True, alpha=0.25)
        self.getAxis("bottom").setStyle(maxTickLevel=1, maxTextLevel=1)
        self.setLabel("bottom", meaning)
        self._bars: tuple[float, float] | None = None  # the longest, and the pixels kept beside it
        self.getViewBox().sigResized.connect(self._fit_bars)

    def _fit_bars(self) -> None:
        if self._bars is not None:
            longest, beside_px = self._bars
            share = 1 - beside_px / max(1.0, self.getViewBox().width())
            self.setXRange(0, max(1.0, longest) / max(0.25, share), padding=0)

    def sizeHint(self) -> QSize:
        """No more than it needs, or its page would scroll where it could shrink."""
        return QSize(300, self.minimumHeight())

    def _rows(self, names: Sequence[str]) -> None:
        self.clear()
        self.setMinimumHeight(max(160, 15 * min(len(names), 20) + 50))
        self.getAxis("left").setTicks([list(enumerate(names))])
        self.setYRange(-0.6, len(names) - 0.4, padding=0)
        self.enableAutoRange(x=True)

    def _lines(self, segments: Sequence[Sequence[float]], colour: str, width: float) -> None:
        """Each segment is x, y, x, y."""
        points = np.array(segments, dtype=float).reshape(-1, 2)
        self.plot(points[:, 0], points[:, 1], connect="pairs", pen=pg.mkPen(colour, width=width))


class TotalsPlot(_RowPlot):
    """Each scheduler's total, as a bar of its parts."""

    def __init__(self) -> None:
        super().__init__(tr("Totals"), tr("Total (s); lower is better"))
        self.getAxis("bottom").tickStrings = lambda values, *_: list(map(figure, values))
        self.addLegend(
            offset=(-10, 4), labelTextColor=theme().text, brush=tint(theme().surface, 0.8)
        )

    def show_rows(self, names: Sequence[str], rows: Sequence[Measures]) -> None:
        self._rows(names)
        t, left = theme(), np.zeros(len(rows))
        casting = [row.casting_penalty for row in rows if row.casting_penalty is not None]
        for name, colour, widths in (
            (tr("Unavoidable"), t.plant, [r.unavoidable for r in rows]),
            (
                tr("Other workload"),
                t.plant_edge,
                [r.workload_penalty - r.unavoidable for r in rows],
            ),
            (tr("Delay penalty"), t.trouble, [r.delay_penalty for r in rows]),
            *([(tr("Casting penalty"), t.steel, casting)] if casting else ()),
        ):
            bars = {"x0": left, "width": widths, "y": np.arange(len(rows)), "height": 0.66}
            self.addItem(pg.BarGraphItem(**bars, brush=colour, pen=t.surface, name=name))
            left = left + widths
        self._bars = left.max(), self.getPlotItem().legend.preferredWidth() + 16
        self._fit_bars()


class LostPlot(_RowPlot):
    """The casting that each scheduler loses, with its breaks."""

    def __init__(self) -> None:
        super().__init__(tr("Casting lost"), tr("Casting lost (min); lower is better"))

    def show_rows(self, names: Sequence[str], plants: Sequence[PlantResult]) -> None:
        self._rows(names)
        t, lost = theme(), [plant.lost_s / 60 for plant in plants]
        bars = {"x0": 0, "width": lost, "y": np.arange(len(plants)), "height": 0.66}
        self.addItem(pg.BarGraphItem(**bars, brush=t.steel, pen=t.surface))
        widest = 0.0
        for place, plant in enumerate(plants):
            words, colour = minutes(plant.lost_s), t.trouble if plant.breaks else t.muted
            if plant.breaks:
                words += "  ⚠ " + tr("Breaks: {count}", count=plant.breaks)
            self.addItem(note := pg.TextItem(words, colour, anchor=(0, 0.5)))
            note.setPos(lost[place], place)
            widest = max(widest, note.boundingRect().width())
        self._bars = max(lost, default=0), widest
        self._fit_bars()


class SpreadPlot(_RowPlot):
    """A dot for each run, over the median, the middle half and the middle 90 % of the runs."""

    run_chosen = Signal(int, int)  # the arm and the run

    def __init__(self) -> None:
        super().__init__(tr("Runs"), "")
        self._in_minutes = False
        axis = self.getAxis("bottom")
        axis.tickValues, axis.tickStrings = self._ticks, self._labels
        self.dots: Any = None

    def _ticks(self, low: float, high: float, _: float) -> list[tuple[float, list[float]]]:
        """At round totals. The axis holds their logarithms, or else plain minutes."""
        span = high - low
        if self._in_minutes:
            gap = round_step(max(span, 0.1) / 6)
            return [(gap, [gap * k for k in range(max(0, ceil(low / gap)), ceil(high / gap))])]
        leading = (1,) if span > 3 else (1, 3) if span > 1.7 else (1, 2, 5)
        powers = range(floor(low), ceil(high), int(span // 7) + 1)
        totals = [digit * 10.0**power for power in powers if power < 300 for digit in leading]
        if span < 1 and high < 300:
            step = round_step((10**high - 10**low) / 6)
            totals = [step * count for count in range(ceil(10**low / step), ceil(10**high / step))]
        return [(1.0, [log10(total) for total in totals if total and low <= log10(total) <= high])]

    def _labels(self, values: Sequence[float], *_: object) -> list[str]:
        return [amount(value) if self._in_minutes else figure(10.0**value) for value in values]

    def _x(self, value: float) -> float:
        return value if self._in_minutes else log10(max(1.0, value))

    def show_study(self, names: Sequence[str], findings: Findings) -> None:
        self._rows(names)
        self._in_minutes = bool(findings.scenario.casts)
        meaning = tr("Total of each run (s). Click a dot to watch it.")
        if self._in_minutes:
            meaning = tr("Casting lost in each run (min). Click a dot to watch it.")
        self.setLabel("bottom", meaning)
        costs = [
            [minutes_lost(run) if self._in_minutes else run.total for run in arm.runs]
            for arm in findings.study.arms
        ]
        t, spots = theme(), []
        for row, own in enumerate(costs):
            spots += [
                (self._x(cost), row + (number * 0.618 % 1 - 0.5) * 0.56, row, number)
                for number, cost in enumerate(own)
            ]
        x, y, *_ = np.array(spots).T
        self.dots = pg.ScatterPlotItem(
            x, y, data=[spot[2:] for spot in spots], size=6, pen=None, brush=tint(t.muted, 0.45)
        )
        self.dots.sigClicked.connect(lambda _, points, *__: self.run_chosen.emit(*points[0].data()))
        self.addItem(self.dots)
        cuts = [[self._x(p) for p in spread_of(own).percentiles] for own in costs]
        self._lines([(c[0], row, c[4], row) for row, c in enumerate(cuts)], t.accent, 1)
        self._lines([(c[1], row, c[3], row) for row, c in enumerate(cuts)], t.accent, 4)
        self._lines([(c[2], row - 0.35, c[2], row + 0.35) for row, c in enumerate(cuts)], t.text, 2)


class ChangePlot(_RowPlot):
    """Each case against the baseline, run by run, with its confidence interval."""

    def __init__(self) -> None:
        super().__init__(tr("Paired differences"), "")
        self.hideAxis("left")

    def show_study(self, findings: Findings) -> None:
        arms, casts, t = findings.study.arms, findings.scenario.casts, theme()
        self._rows([""] * len(arms))
        self.setLabel("bottom", tr("Change (min)") if casts else tr("Change from the baseline (%)"))
        changes = [findings.difference(a).minutes if casts else a.change_percent for a in arms]
        self.addLine(x=0, pen=pg.mkPen(t.plant_edge, width=1))
        spans = [(c.low or c.value, row, c.high or c.value, row) for row, c in enumerate(changes)]
        self._lines(spans, t.accent, 2)
        values = [change.value for change in changes]
        self.addItem(
            pg.ScatterPlotItem(values, list(range(len(values))), size=9, brush=t.accent, pen=None)
        )
