"""Axes and plots in the window's style."""

from collections.abc import Sequence
from math import ceil, floor
from typing import Any, Final

import pyqtgraph as pg
from PySide6.QtCore import Qt

from core.clock import Clock
from cranegui.kit.drawing import Lettering, round_step
from cranegui.kit.theme import theme

_STEPS_S: Final = (60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200, 86_400)


class ClockAxis(pg.AxisItem):  # type: ignore[misc]
    """Ticks at round times of the shop's clock."""

    def __init__(self, lettering: Lettering) -> None:
        super().__init__("bottom")
        self.clock = Clock()
        self._lettering = lettering

    def tickValues(self, low: float, high: float, size: float) -> list[tuple[float, list[float]]]:
        room = self._lettering.fit(self.clock.minutes(max(0.0, high)))[1] + 44
        least_s = (high - low) * room / max(size, 1.0)
        step_s = next((s for s in _STEPS_S if s >= least_s), 86_400 * round_step(least_s / 86_400))
        offset_s = self.clock.offset_s
        first, last = ceil((max(0.0, low) + offset_s) / step_s), floor((high + offset_s) / step_s)
        return [(step_s, [count * step_s - offset_s for count in range(first, last + 1)])]

    def tickStrings(self, values: Sequence[float], scale: float, spacing: float) -> list[str]:
        return [self.clock.minutes(value) for value in values]


def style_plot(plot: Any, name: str, lettering: Lettering) -> None:
    """Give a PlotWidget the theme's look, and take away pyqtgraph's menus and buttons."""
    plot.setAccessibleName(name)
    plot.setBackground(theme().surface)
    plot.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
    plot.setAcceptDrops(False)
    item = plot.getPlotItem()
    item.hideButtons()
    item.layout.setContentsMargins(4, 6, 8, 2)
    for side in ("left", "bottom"):
        axis = item.getAxis(side)
        axis.setPen(theme().line)
        axis.setTextPen(theme().muted)
        axis.setStyle(tickFont=lettering.font, tickLength=4, maxTickLevel=0)
        axis.enableAutoSIPrefix(False)
