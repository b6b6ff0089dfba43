"""What each crane, each place of a station and each caster does over time."""

from collections.abc import Sequence
from math import ceil
from typing import Final

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QBrush, QPainter, QResizeEvent
from PySide6.QtWidgets import QScrollBar

from core.live.history import History
from core.live.moment import Moment
from core.live.visits import Visit, pours, visits
from core.model.scenario import Scenario
from core.simulation.states import CraneState, Phase, Stage, StationState
from core.simulation.trace import at, between
from cranegui.kit.drawing import outline, pen
from cranegui.kit.language import tr
from cranegui.kit.theme import LIGHT, theme, tint
from cranegui.views.charts.cast_bands import draw_casts, draw_other_setbacks
from cranegui.views.charts.lanes import Lane, LaneWriter, lanes_of, shows_heats
from cranegui.views.charts.time_chart import TimeChart
from cranegui.views.picking import Entity

_LEAST_ROW_PX: Final = 12.5
_LEAST_NAME_PX: Final = 6
_SCROLL_BAR_PX: Final = 12
#: A route that leaves the view is found from its next stop, if that comes within this time.
_LONGEST_MOVE_S: Final = 1800.0


def _work(states: Sequence[CraneState], until_s: float) -> list[tuple[str, bool, float, float]]:
    """Each stretch that a crane spends on one job, either fetching its ladle or holding it."""
    spans, job, loaded, since_s = [], None, False, 0.0
    for state in states:
        holds = state.phase > Phase.FETCHING
        if state.job != job or holds != loaded:
            if job is not None:
                spans.append((job, loaded, since_s, state.at_s))
            job, loaded, since_s = state.job, holds, state.at_s
    return spans if job is None else [*spans, (job, loaded, since_s, until_s)]


class GanttChart(TimeChart):
    first_span_s = 3 * 3600.0

    def __init__(self, text_px: float = 11) -> None:
        self.lanes: list[Lane] = []
        super().__init__(tr("Gantt chart"), text_px)
        self.box.invertY()
        self.scroll_bar = QScrollBar(Qt.Orientation.Vertical, self)
        self.scroll_bar.setAccessibleName(tr("Rows of the chart"))
        self.scroll_bar.hide()
        self.scroll_bar.valueChanged.connect(self._scroll_to)
        self.box.sigYRangeChanged.connect(self._follow_drag)
        self._shown = 0.0
        self._visits: tuple[object, dict[str, list[Visit]]] = (None, {})
        self._lines: tuple[object, list[list[QLineF]]] = (None, [])

    @staticmethod
    def key(scenario: Scenario) -> str:
        parts = [tr("Solid: moving or treating a ladle. Pale: fetching or waiting. Hatched: down.")]
        if shows_heats(scenario):
            parts.append(tr("Hollow: an empty ladle. Lines: each heat's route."))
        if scenario.casts:
            parts.append(tr("Amber: slowed or started late. Red: a break."))
        return " ".join(parts)

    def lay_out(self, history: History) -> None:
        self.lanes = lanes_of(history.scenario)
        self._rows = {lane[:3]: row for row, lane in enumerate(self.lanes)}
        owners = list(dict.fromkeys(lane[:2] for lane in self.lanes))
        self._striped = [owners.index(lane[:2]) % 2 for lane in self.lanes]
        fitted = [self.lettering.fit(lane.title, 120 * self.zoom) for lane in self.lanes]
        axis = self.getPlotItem().getAxis("left")
        axis.setTicks([[(row + 0.5, name) for row, (name, _) in enumerate(fitted)]])
        axis.setWidth(max(width for _, width in fitted) + 14)
        self.scroll_bar.setValue(0)
        self._fit_rows()

    def _fit_rows(self) -> None:
        """Show as many rows as can be read. The others are scrolled or dragged to."""
        count = len(self.lanes)
        shown = min(count, max(3, int((self.height() - 30) / (_LEAST_ROW_PX * self.zoom))))
        self._show_so_many(shown, scrolls=shown < count)
        self._scroll_to(self.scroll_bar.value())

    def _show_so_many(self, shown: int, scrolls: bool) -> None:
        bar, top = self.scroll_bar, self.scroll_bar.value()
        self._shown = shown
        self.box.setLimits(yMin=0, yMax=len(self.lanes), minYRange=shown, maxYRange=shown)
        self.box.setMouseEnabled(x=True, y=scrolls)
        self.getPlotItem().layout.setContentsMargins(4, 6, 8 + _SCROLL_BAR_PX * scrolls, 2)
        bar.setRange(0, len(self.lanes) - shown)
        bar.setPageStep(shown)
        bar.setValue(top)
        bar.setGeometry(self.width() - _SCROLL_BAR_PX - 2, 4, _SCROLL_BAR_PX, self.height() - 24)
        bar.setVisible(scrolls)

    def _scroll_to(self, row: int) -> None:
        self.box.setYRange(row, row + self._shown, padding=0)

    def _follow_drag(self, _: object, rows: Sequence[float]) -> None:
        self.scroll_bar.blockSignals(True)
        self.scroll_bar.setValue(round(rows[0]))
        self.scroll_bar.blockSignals(False)

    def show_rows(self, rows: range) -> None:
        """Show just these rows, until the chart is resized."""
        self._show_so_many(len(rows), scrolls=False)
        self._scroll_to(rows.start)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if self.lanes and self.getPlotItem() is not None:  # closing takes it away, and resizes
            self._fit_rows()

    def draw(self, painter: QPainter, history: History, moment: Moment) -> None:
        low, high = self.box.viewRange()[1]
        in_view = list(enumerate(self.lanes))[max(0, int(low)) : ceil(high)]
        # Upright boxes are sharper without smoothing, and several times as quick.
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        for row, _ in in_view:
            if self._striped[row]:
                band = QRectF(0, self.py(row), self.area.width(), self.py(row + 1) - self.py(row))
                painter.fillRect(band, tint(theme().plant_edge, 0.1))
        stays = self._visits_in_view(history, moment)
        if self._lines[0] != (key := (self._visits[0], low, high, self.area, self.selected)):
            self._lines = key, self._routes(history, stays)
        routes = self._lines[1]
        self._draw_routes(painter, routes[False], chosen=False)
        for row, lane in in_view:
            if lane.kind == "crane":
                self._crane(painter, history, moment, row, lane.number)
            elif lane.kind == "casts":
                found = pours(history, moment, lane.id, self.from_s, self.until_s)
                draw_casts(self, painter, row, found, moment.time_s)
                draw_other_setbacks(self, painter, row, self.other_setbacks(lane.id))
            else:
                here = [visit for visit in stays[lane.id] if visit.stay.place == lane.number]
                self._place(painter, history.scenario, moment.time_s, row, here)
                self._outages(painter, row, history.trace.stations[lane.id], moment.time_s)
        self._draw_routes(painter, routes[True], chosen=True)

    def _visits_in_view(self, history: History, moment: Moment) -> dict[str, list[Visit]]:
        trace, now_s = history.trace, moment.time_s
        states = [at(states, now_s) for states in trace.stations.values()]
        key = self.from_s, self.until_s, states, moment.plan, trace
        if self._visits[0] != key:
            span = self.from_s, self.until_s + _LONGEST_MOVE_S, now_s
            self._visits = key, {name: visits(history, name, *span) for name in trace.stations}
        return self._visits[1]

    def _routes(self, history: History, stays: dict[str, list[Visit]]) -> list[list[QLineF]]:
        """A line for each move of a heat: those of the others, then those of the selected one."""
        lines: list[list[QLineF]] = [[], []]
        for name, found in stays.items() if shows_heats(history.scenario) else ():
            for visit in found:
                if (start := visit.came_from) and start.at_s < self.until_s:
                    from_y = self.py(self._rows["station", start.station, start.place] + 0.5)
                    to_y = self.py(self._rows["station", name, visit.stay.place] + 0.5)
                    line = QLineF(self.px(start.at_s), from_y, self.px(visit.from_s), to_y)
                    lines[self.is_chosen(visit.stay.job)].append(line)
        return lines

    def _draw_routes(self, painter: QPainter, lines: list[QLineF], chosen: bool) -> None:
        if lines:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(pen(theme().text, 2) if chosen else pen(theme().muted, opacity=0.6))
            painter.drawLines(lines)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)

    def _hollow(self, painter: QPainter, rect: QRectF, colour: str) -> None:
        painter.setPen(pen(colour))
        painter.setBrush(tint(theme().surface))
        painter.drawRect(rect.adjusted(0, 0, -1, -1))

    def _name(
        self,
        painter: QPainter,
        names: LaneWriter,
        rect: QRectF,
        job: str,
        ink: str,
        face: QRectF | None = None,
    ) -> None:
        assert self.history is not None
        entity = Entity("job", job)
        if (right := rect.right()) > names.free_x + _LEAST_NAME_PX:
            label = self.history.scenario.label(job)
            written = names.inside(rect if face is None else face, label, ink)
            if not written and (beside := names.before(rect, label, theme().text)):
                self.spots.append((beside, entity))
        names.free_x = max(names.free_x, right)
        if self.selected and self.is_chosen(job):
            outline(painter, rect.adjusted(-1, -1, 1, 1), pen(theme().text, 2), 0)
        self.spots.append((rect, entity))

    def _place(
        self, painter: QPainter, scenario: Scenario, now_s: float, row: int, found: list[Visit]
    ) -> None:
        t, names = theme(), LaneWriter(painter, self.lettering, self.area)
        for visit in found:
            stay, until_s = visit.stay, visit.until_s
            if until_s is None:
                until_s = max(now_s, stay.treated_s or 0.0)
            if visit.from_s > self.until_s or until_s < self.from_s:
                continue
            rect, face, ink = self.bar(row, visit.from_s, until_s), None, t.text
            if scenario.job[stay.job].empty:
                self._hollow(painter, rect, t.muted)
            else:
                painter.fillRect(rect, tint(t.steel, 0.28))
                if stay.treated_s is not None:
                    opens_s = visit.from_s if stay.opens_s is None else stay.opens_s
                    done_s = min(now_s, stay.treated_s, until_s)
                    solid = self.bar(row, opens_s, max(opens_s, done_s))
                    painter.fillRect(solid, tint(t.steel))
                    if (
                        visit.onward
                        and scenario.job[visit.onward].empty
                        and until_s > stay.treated_s
                    ):
                        self._hollow(painter, self.bar(row, stay.treated_s, until_s), t.muted)
                    if solid.width() > self.lettering.fit(scenario.label(stay.job))[1] + 4:
                        face, ink = solid, LIGHT.text
            self._name(painter, names, rect, stay.job, ink, face)

    def _crane(
        self, painter: QPainter, history: History, moment: Moment, row: int, crane: int
    ) -> None:
        scenario, t, now_s = history.scenario, theme(), moment.time_s
        until_s, colour = min(now_s, self.until_s), t.crane(crane)
        spans = _work(between(history.trace.cranes[crane], self.from_s, until_s), until_s)
        names = LaneWriter(painter, self.lettering, self.area)
        for job, loaded, from_s, end_s in spans:
            rect = self.bar(row, from_s, end_s)
            if loaded and scenario.job[job].empty:
                self._hollow(painter, rect, colour)
                self._name(painter, names, rect, job, colour)
            elif loaded:
                painter.fillRect(rect.adjusted(0, 0, -(rect.width() > 3), 0), tint(colour))
                self._name(painter, names, rect, job, t.on_colour)
            else:
                painter.fillRect(rect, tint(colour, 0.3))
        self._outages(painter, row, history.trace.cranes[crane], now_s)
        for step in self.candidate[1] if self.candidate else moment.steps:
            if step.crane == crane:
                job_now = at(history.trace.jobs[step.job], now_s)
                lowered_s = step.lower_s + scenario.lower_s[job_now.destination]
                rect = self.bar(row, max(now_s, step.lift_s or 0.0), lowered_s)
                if rect.width() > 0:
                    outline(painter, rect.adjusted(0, 0, 0, -1), pen(colour, dashed=True), 0)
                    if job_now.stage <= Stage.AT_ORIGIN:
                        self._name(painter, names, rect, step.job, colour)

    def _outages(
        self,
        painter: QPainter,
        row: int,
        records: Sequence[CraneState | StationState],
        now_s: float,
    ) -> None:
        states = between(records, self.from_s, min(now_s, self.until_s))
        if not states or not states[-1].down_until_s:
            return  # it has never been down
        for state, following in zip(states, [*states[1:], None], strict=False):
            # The first records date from before the start.
            if state.down_until_s > 0 and state.down_until_s > state.at_s:
                until_s = min(state.down_until_s, following.at_s if following else 1e12)
                rect = self.bar(row, state.at_s, until_s)
                painter.fillRect(rect, QBrush(tint(theme().trouble), Qt.BrushStyle.BDiagPattern))
                outline(painter, rect, pen(theme().trouble), 0)
