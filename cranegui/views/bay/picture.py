"""Painting a bay at one moment, on a widget or into a file."""

from math import ceil, floor

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QPainter

from core.live.history import History
from core.live.moment import CraneNow, Moment, StationNow
from core.simulation.states import Phase, Stage
from core.simulation.trace import at
from cranegui.kit.drawing import box, outline, pen, polygon, round_step, spread
from cranegui.kit.language import tr
from cranegui.kit.theme import theme, tint
from cranegui.views.bay.layout import BayLayout
from cranegui.views.bay.shapes import draw_bridge, draw_hoist, draw_ladle, draw_station
from cranegui.views.picking import Entity, Spots
from cranegui.views.wording import crane_activity, short_wait


def draw_plant(painter: QPainter, layout: BayLayout) -> None:
    """Everything that does not move."""
    t, u = theme(), layout.unit
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.fillRect(QRectF(0, 0, layout.width, layout.height), tint(t.surface))
    ground = QRectF(0, layout.floor_y, layout.width, layout.height - layout.floor_y)
    painter.fillRect(ground, tint(t.raised))
    painter.setPen(pen(t.plant_edge))
    painter.drawLine(QLineF(ground.topLeft(), ground.topRight()))
    left, right = (layout.x(x_m) for x_m in layout.scenario.bay.rail_m)
    rail = QRectF(left - 29 * u, layout.rail_y, right - left + 58 * u, 6 * u)
    box(painter, rail, t.plant, u)
    outline(painter, rail, pen(t.plant_edge), u)

    low, high = layout.span_m
    step_m = round_step(64 * u / layout.px_per_m) / 2
    painter.setPen(pen(t.line))
    painter.drawLine(QLineF(layout.x(low), layout.scale_y, layout.x(high), layout.scale_y))
    for count in range(ceil(low / step_m), floor(high / step_m) + 1):
        x = layout.x(count * step_m)
        painter.setPen(pen(t.plant_edge))
        painter.drawLine(QLineF(x, layout.scale_y, x, layout.scale_y + (3 if count % 2 else 5) * u))
        painter.drawLine(QLineF(x, rail.top(), x, rail.bottom()))
        if count % 2 == 0:
            rect = QRectF(x - 32 * u, layout.scale_y + 5 * u, 64 * u, layout.small.height)
            layout.small.write(painter, rect, tr("{x} m", x=count * step_m), t.muted)
    for station in layout.stations:
        draw_station(painter, layout, station.kind, layout.seat_x[station.id])
        if rect_of_name := layout.name_boxes.get(station.id):
            layout.strong.write(painter, rect_of_name, station.id, t.text)


class BayPicture:
    """Draws the moving parts, and notes where each can be pointed at."""

    def __init__(
        self,
        painter: QPainter,
        layout: BayLayout,
        history: History,
        moment: Moment,
        selected: str | None = None,
    ) -> None:
        self.painter = painter
        self.layout = layout
        self.history = history
        self.moment = moment
        self.selected = selected
        self.spots: Spots = []
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)

    def draw(self) -> Spots:
        expected = self._expected()
        for name in self.layout.seat_x:
            self._station(name, self.moment.stations[name], expected.get(name))
        self._selected_route()
        for index, crane in enumerate(self.moment.cranes):
            self._zone_and_heading(index, crane)
        for index, crane in enumerate(self.moment.cranes):
            self._crane(index, crane)
        self._tags()
        return self.spots

    def draw_ghosts(self, real: Moment) -> None:
        """Only the cranes and their loads, as outlines, to lie under another run's picture."""
        for index, (crane, other) in enumerate(zip(self.moment.cranes, real.cranes, strict=True)):
            apart = abs(crane.state.x_m - other.state.x_m) + abs(crane.hoisted - other.hoisted)
            if apart > 0.01 or crane.state.phase is not other.state.phase:
                self._crane(index, crane, real=False)

    def _expected(self) -> dict[str, tuple[str, float]]:
        """The next ladle that the scheduler expects at each origin, and when."""
        time_s, expected = self.moment.time_s, dict[str, tuple[str, float]]()
        for name in self.moment.plan.in_view:
            job = at(self.history.trace.jobs[name], time_s)
            if job.stage is Stage.EXPECTED and job.forecast_s is not None:
                expected.setdefault(job.origin, (name, job.forecast_s))
        return expected

    def _station(self, name: str, now: StationNow, expected: tuple[str, float] | None) -> None:
        painter, layout, t = self.painter, self.layout, theme()
        x, size, time_s = layout.seat_x[name], layout.size, self.moment.time_s
        self.spots.append((layout.station_box(name), Entity("station", name)))
        rect, status, colour = layout.ladle_box(x, layout.seat_y), "", t.muted
        span = ""  # the short form of the status
        if ladle := next(iter(now.ladles), None):
            self._ladle(rect, ladle.job)
            job = at(self.history.trace.jobs[ladle.job], time_s)
            if ladle.waiting:
                waited_s = time_s - (job.ready_s or 0.0)
                status = tr("waits {span}", span=(span := short_wait(waited_s)))
                colour = t.trouble if waited_s >= 60 else t.text
            elif ladle.treated is not None and ladle.treated < 1:
                status = short_wait((now.treated_s or 0.0) - time_s)
                bar = QRectF(x - 22 * size, layout.floor_y + 3 * layout.unit, 44 * size, 4 * size)
                box(painter, bar, t.line, 2 * size)
                bar.setWidth(bar.width() * ladle.treated)
                box(painter, bar, t.steel, 2 * size)
            else:
                status = tr("held")
        elif expected is not None:
            self._ladle(rect, expected[0], real=False)
            left_s = expected[1] - time_s
            status = tr("in {span}", span=(span := short_wait(left_s))) if left_s > 0 else tr("due")
        if now.queued:
            badge = QRectF(x + 10 * size, layout.seat_y - 18 * size, 22 * size, 15 * size)
            box(painter, badge, t.trouble, 7 * size)
            layout.small.write(painter, badge, f"+{now.queued}", t.on_colour)
        if now.down_until_s is not None:
            closed = QRectF(x - 27 * size, layout.floor_y - 68 * size, 54 * size, 68 * size)
            painter.fillRect(closed, QBrush(tint(t.trouble, 0.7), Qt.BrushStyle.BDiagPattern))
            outline(painter, closed, pen(t.trouble, 1.5), 2)
            status, colour = (
                tr("out {span}", span=(span := short_wait(now.down_until_s - time_s))),
                t.trouble,
            )
        if status and not layout.crowded:
            under = layout.name_boxes[name].translated(0, layout.strong.height)
            under.setHeight(layout.small.height)
            if layout.small.fit(status)[1] > under.width():
                status = span or status
            layout.small.write(painter, under, status, colour)

    def _ladle(self, rect: QRectF, job: str, real: bool = True) -> None:
        draw_ladle(self.painter, self.layout, rect, job, real)
        self.spots.append((rect, Entity("job", job)))
        if job == self.selected:
            u = self.layout.unit
            ring = rect.adjusted(-5 * u, -5 * u, 5 * u, 4 * u)
            outline(self.painter, ring, pen(theme().text, 2 * u), 6 * u)

    def _selected_route(self) -> None:
        job = self.history.trace.job_at(self.selected or "", self.moment.time_s)
        if job is None:
            return
        layout, u = self.layout, self.layout.unit
        ends = [
            layout.seat_x.get(name, layout.x(station.x_m))
            for name in (job.origin, job.destination)
            for station in layout.scenario.stations
            if station.id == name
        ]
        y = layout.floor_y - 68 * layout.size
        corners = [(ends[0], y), (ends[0], y - 11 * u), (ends[1], y - 11 * u), (ends[1], y - 5 * u)]
        self.painter.setPen(pen(theme().text, 1.4 * u))
        self.painter.drawPolyline([QPointF(*corner) for corner in corners])
        tip = [(ends[1] - 4 * u, y - 6 * u), (ends[1] + 4 * u, y - 6 * u), (ends[1], y + u)]
        polygon(self.painter, theme().text, *tip)

    def _zone_and_heading(self, index: int, crane: CraneNow) -> None:
        painter, layout, u = self.painter, self.layout, self.layout.unit
        colour, x = theme().crane(index), layout.x(crane.state.x_m)
        # Half the safety distance each side: two zones touch when the cranes are at the limit.
        half = layout.scenario.bay.safety_m * layout.px_per_m / 2
        box(painter, QRectF(x - half, layout.rail_y - 27 * u, 2 * half, 35 * u), colour, 4, 0.13)
        target = layout.x(crane.state.target_m)
        if abs(target - x) > 14 * u:
            y, side = layout.rail_y + (15 + 5 * (index % 2)) * u, u if target > x else -u
            painter.setPen(pen(colour, 1.8 * u, dashed=True))
            painter.drawLine(QLineF(target - 7 * side, y, x + 6 * side, y))
            head = [(target, y), (target - 9 * side, y - 5 * u), (target - 9 * side, y + 5 * u)]
            polygon(painter, colour, *head)
        if crane.state.yields_to is not None:
            # A stop bar in the other crane's colour, on the side that it claims.
            side = 1 if crane.state.yields_to > index else -1
            edge = x + side * max(half, 14 * u)
            bar = QRectF(edge - 2 * u, layout.rail_y - 27 * u, 4 * u, 35 * u)
            box(painter, bar, theme().crane(crane.state.yields_to), 2 * u)

    def _crane(self, index: int, crane: CraneNow, real: bool = True) -> None:
        painter, layout, state = self.painter, self.layout, crane.state
        name, colour = layout.scenario.cranes[index].id, theme().crane(index)
        x, raised = layout.x(state.x_m), crane.hoisted
        loaded = state.job is not None and state.phase >= Phase.LIFTING
        if loaded and state.phase is not Phase.CARRYING:
            # A lift is the empty hook going down, then the ladle going up; a lowering the reverse.
            job = at(self.history.trace.jobs[state.job or ""], self.moment.time_s)
            station = job.origin if state.phase is Phase.LIFTING else job.destination
            hook = abs(raised - 0.25) / (0.75 if raised > 0.25 else 0.25)
            raised = hook if raised > 0.25 else 0.0
            shift = layout.seat_x.get(station, x) - x
            hook_x, ladle_x = x + shift * (1 - hook), x + shift * (1 - raised)
        else:
            hook, hook_x, ladle_x = 1.0, x, x
        drop = layout.seat_y - layout.carry_y
        if loaded and state.job is not None:
            rect = layout.ladle_box(ladle_x, layout.seat_y - drop * raised)
            if real:
                self._ladle(rect, state.job)
            else:
                draw_ladle(painter, layout, rect, state.job, real=False)
        draw_hoist(painter, layout, hook_x, layout.seat_y - drop * hook, colour, real)
        bridge = layout.bridge_box(state.x_m)
        draw_bridge(painter, layout, bridge, name, colour, real)
        if crane.down:
            outline(painter, bridge.adjusted(-3, -3, 3, 3), pen(theme().trouble, 2.5), 6)
        self.spots.append((bridge.adjusted(-6, -4, 6, 22 * layout.unit), Entity("crane", name)))

    def _tags(self) -> None:
        """What each crane is doing, above it."""
        layout, cranes, t = self.layout, self.moment.cranes, theme()
        in_view = [
            (index, crane)
            for index, crane in enumerate(cranes)
            if 0 <= layout.x(crane.state.x_m) <= layout.width
        ]
        pad, room = 14 * layout.unit, (layout.width - 8) / max(1, len(in_view))
        texts = [
            layout.normal.fit(crane_activity(self.history, crane, self.moment.time_s), room - pad)
            for _, crane in in_view
        ]
        wishes = [layout.x(crane.state.x_m) for _, crane in in_view]
        centres = spread(wishes, [width + pad for _, width in texts], 4, layout.width - 4)
        for (index, crane), (text, width), x in zip(in_view, texts, centres, strict=True):
            rect = QRectF(x - width / 2 - 1, layout.tag_y, width + 2, layout.normal.height)
            colour = t.trouble if crane.down else t.crane(index) if crane.state.phase else t.muted
            layout.normal.write(self.painter, rect, text, colour)
