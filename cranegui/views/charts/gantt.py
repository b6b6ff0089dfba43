"""What each crane and station does over time."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QPainter, QResizeEvent

from core.live.history import History
from core.live.moment import Moment
from core.simulation.states import Phase, Stage
from core.simulation.trace import at, between
from cranegui.kit.drawing import box, outline, pen
from cranegui.kit.language import tr
from cranegui.kit.theme import LIGHT, theme, tint
from cranegui.views.charts.time_chart import TimeChart
from cranegui.views.picking import Entity
from cranegui.views.wording import crane_name

_LEAST_ROW_PX = 12.5


class GanttChart(TimeChart):
    """Solid bars are work on a ladle and pale ones waiting; hatched is down; dashed is planned."""

    def __init__(self, text_px: float = 11) -> None:
        self._rows = 0
        super().__init__(tr("Gantt chart"), text_px)
        self.box.invertY()
        self.box.setXRange(-60, 3 * 3600, padding=0)

    def lay_out(self, history: History) -> None:
        scenario = history.scenario
        self._stations = [s.id for s in sorted(scenario.stations, key=lambda s: s.x_m)]
        names = [crane_name(crane.id) for crane in scenario.cranes] + self._stations
        fitted = [self.lettering.fit(name, 100 * self.zoom) for name in names]
        axis = self.getPlotItem().getAxis("left")
        axis.setTicks([[(row + 0.5, name) for row, (name, _) in enumerate(fitted)]])
        axis.setWidth(max(width for _, width in fitted) + 14)
        self._rows = len(names)
        self._fit_rows()

    def _fit_rows(self) -> None:
        """Show as many rows as can be read. The others are reached by dragging up."""
        shown = min(self._rows, max(3.0, (self.height() - 30) / (_LEAST_ROW_PX * self.zoom)))
        self.box.setLimits(yMin=0, yMax=self._rows, minYRange=shown, maxYRange=shown)
        self.box.setYRange(0, shown, padding=0)
        self.box.setMouseEnabled(x=True, y=shown < self._rows)

    def show_rows(self, rows: range) -> None:
        """Show just these rows, until the chart is resized."""
        self.box.setLimits(minYRange=len(rows), maxYRange=len(rows))
        self.box.setYRange(rows.start, rows.stop, padding=0)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if self._rows:
            self._fit_rows()

    def _bar(self, row: int, from_s: float, until_s: float) -> QRectF:
        top, bottom = self.py(row + 0.08), self.py(row + 0.92)
        # Cut just outside the plot, since not every viewer of an SVG file clips.
        left, right = (min(max(self.px(s), -3), self.area.width() + 3) for s in (from_s, until_s))
        return QRectF(QPointF(left, top), QPointF(right, bottom))

    def _name(self, painter: QPainter, rect: QRectF, job: str, colour: str) -> None:
        rect = rect & self.area
        if self.lettering.fit(job)[1] < rect.width():
            self.lettering.write(painter, rect, job, colour)
        if job == self.selected:
            outline(painter, rect, pen(theme().text, 2), 2)
        self.spots.append((rect, Entity("job", job)))

    def _down(self, painter: QPainter, row: int, from_s: float, until_s: float) -> None:
        if until_s > max(0.0, from_s):  # the first records date from before the start
            rect = self._bar(row, from_s, until_s)
            painter.fillRect(rect, QBrush(tint(theme().trouble), Qt.BrushStyle.BDiagPattern))
            outline(painter, rect, pen(theme().trouble), 0)

    def draw(self, painter: QPainter, history: History, moment: Moment) -> None:
        until_s, cranes = min(moment.time_s, self.until_s), len(history.trace.cranes)
        low, high = self.box.viewRange()[1]
        for row in range(int(low), min(self._rows, int(high) + 1)):
            if row % 2:
                band = QRectF(0, self.py(row), self.area.width(), self.py(row + 1) - self.py(row))
                painter.fillRect(band, tint(theme().plant_edge, 0.1))
            if row < cranes:
                self._crane(painter, history, row, until_s)
            else:
                self._station(painter, history, row, self._stations[row - cranes], until_s)
        self._plan(painter, history, moment)

    def _crane(self, painter: QPainter, history: History, row: int, until_s: float) -> None:
        states, colour = (
            between(history.trace.cranes[row], self.from_s, until_s),
            theme().crane(row),
        )
        ends = [state.at_s for state in states[1:]] + [until_s]
        spans: list[tuple[str, bool, float, float]] = []
        for state, end_s in zip(states, ends, strict=False):
            if state.job is not None:
                doing = state.job, state.phase >= Phase.LIFTING
                goes_on = spans and spans[-1][:2] == doing and spans[-1][3] == state.at_s
                spans.append((*doing, spans.pop()[2] if goes_on else state.at_s, end_s))
        for job, loaded, from_s, end_s in spans:
            box(painter, rect := self._bar(row, from_s, end_s), colour, 2, 1 if loaded else 0.3)
            if loaded:
                self._name(painter, rect, job, theme().on_colour)
        for state, end_s in zip(states, ends, strict=False):
            last = state is states[-1]
            self._down(painter, row, state.at_s, min(state.down_until_s, 1e12 if last else end_s))

    def _station(
        self, painter: QPainter, history: History, row: int, name: str, until_s: float
    ) -> None:
        states = between(history.trace.stations[name], self.from_s, until_s)
        ends = [state.at_s for state in states[1:]] + [until_s]
        for state, end_s in zip(states, ends, strict=False):
            last = state is states[-1]
            for stay in state.stays:
                treated_s = stay.treated_s or state.at_s
                rect = self._bar(row, state.at_s, max(end_s, treated_s) if last else end_s)
                box(painter, rect, theme().steel, 2, 0.28)
                if treated_s > state.at_s:
                    box(
                        painter, self._bar(row, state.at_s, min(end_s, treated_s)), theme().steel, 2
                    )
                on_solid = self.px(min(end_s, treated_s)) > (rect & self.area).center().x()
                self._name(painter, rect, stay.job, LIGHT.text if on_solid else theme().text)
            self._down(painter, row, state.at_s, min(state.down_until_s, 1e12 if last else end_s))

    def _plan(self, painter: QPainter, history: History, moment: Moment) -> None:
        now_s, lower_s = moment.time_s, history.scenario.bay.lower_s
        for step in self.candidate[1] if self.candidate else moment.steps:
            job, colour = at(history.trace.jobs[step.job], now_s), theme().crane(step.crane)
            rect = self._bar(step.crane, max(now_s, step.lift_s or 0.0), step.lower_s + lower_s)
            if rect.width() > 0:
                outline(painter, rect, pen(colour, 1.2, dashed=True), 2)
                if job.stage <= Stage.AT_ORIGIN:
                    self._name(painter, rect, step.job, colour)
