"""Casting lost, delay and workload as they add up over the shift."""

from collections.abc import Iterator
from math import ceil

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from core.live.history import History
from core.live.moment import Moment
from core.model.scenario import Scenario
from core.simulation.score import casting_at, workload_s
from core.simulation.trace import at, between
from cranegui.kit.drawing import LEFT, pen, round_step
from cranegui.kit.language import tr
from cranegui.kit.theme import theme
from cranegui.views.charts.time_chart import TimeChart
from cranegui.views.wording import crane_name, minutes

#: A name, a colour, and (time, seconds) corners.
Curve = tuple[str, str, list[tuple[float, float]]]


def _stairs(totals: list[tuple[float, float]]) -> list[tuple[float, float]]:
    """The corners of a total that holds until its next value."""
    corners = totals[:1]
    for time_s, total in totals[1:]:
        if total != corners[-1][1]:
            corners += [(time_s, corners[-1][1]), (time_s, total)]
    return corners + totals[-1:]


class TrendChart(TimeChart):
    def __init__(self, text_px: float = 11.5) -> None:
        super().__init__(tr("Delay and workload"), text_px)
        self._top_min = 0.0
        self._end_s = 0.0
        axis = self.getPlotItem().getAxis("left")
        axis.tickStrings = lambda values, *_: [tr("{count} min", count=v) for v in values]
        axis.setWidth(self.lettering.fit(tr("{count} min", count=10_000))[1] + 10)

    @staticmethod
    def key(scenario: Scenario) -> str:
        return tr("Running totals.")

    def lay_out(self, history: History) -> None:
        self._top_min = self._end_s = 0.0

    def show_scene(
        self,
        history: History,
        moment: Moment,
        other: History | None = None,
        selected: str | None = None,
    ) -> None:
        super().show_scene(history, moment, other, selected)
        end_s = 3600 * ceil(history.end_s / 3600)
        if end_s != self._end_s:
            self._end_s = end_s
            if end_s <= 86_400:
                self.show_span(0, end_s)
            elif moment.time_s <= 86_400:
                self.show_span(0, 86_400)
        lost_s = moment.score.casting.lost_s if moment.score.casting else 0.0
        most_s = max(1200.0, lost_s, moment.score.delay_s, *moment.score.workload_s)
        top_min = round_step(most_s / 60 * 1.2, (1, 1.5, 2, 3, 4, 6, 8, 10))
        if top_min != self._top_min:
            self._top_min = top_min
            self.box.setYRange(0, top_min, padding=0.03)

    def _curves(self, history: History, until_s: float) -> Iterator[Curve]:
        scenario, trace = history.scenario, history.trace
        tallies = between(trace.tallies, self.from_s, until_s)
        if scenario.casts:
            lost_s = casting_at(scenario, trace, until_s).lost_s
            corners = _stairs([(it.at_s, it.lost_s) for it in tallies] + [(until_s, lost_s)])
            yield tr("Casting lost: {span}", span=minutes(lost_s)), theme().trouble, corners
        for index, states in enumerate(trace.cranes):
            last = at(states, until_s).later(until_s, scenario.bay.speed_mps)
            corners = [
                (state.at_s, workload_s(state, scenario.bay, scenario.objective))
                for state in (*between(states, self.from_s, until_s), last)
            ]
            name = tr("{crane}: workload", crane=crane_name(scenario.cranes[index].id))
            yield name, theme().crane(index), corners
        if tallies:
            delays = [(it.at_s, it.delay_s) for it in tallies] + [(until_s, tallies[-1].delay_s)]
            colour = theme().muted if scenario.casts else theme().trouble
            yield tr("Delay of all ladles"), colour, _stairs(delays)

    def draw(self, painter: QPainter, history: History, moment: Moment) -> None:
        until_s, legend = min(moment.time_s, self.until_s), QRectF(10, 2, 0, self.lettering.height)
        for shown, dashed in ((self.other, True), (history, False)):
            for name, colour, corners in self._curves(shown, until_s) if shown else ():
                painter.setPen(pen(colour, 2 * self.zoom, dashed))
                painter.drawPolyline([QPointF(self.px(t), self.py(s / 60)) for t, s in corners])
                if not dashed:
                    legend.setWidth(self.strong.fit(name)[1] + 18)
                    if legend.right() > self.area.right():
                        legend.moveTopLeft(QPointF(10, legend.bottom()))
                    self.strong.write(painter, legend, name, colour, LEFT)
                    legend.moveLeft(legend.right())
