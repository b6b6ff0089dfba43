"""What the time charts share: a clock axis, a now-line that they follow, and jobs to drag."""

from collections.abc import Callable
from typing import Any, Final

import pyqtgraph as pg
from PySide6.QtCore import QEvent, QLineF, QPoint, QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QContextMenuEvent, QHelpEvent, QMouseEvent, QPainter
from PySide6.QtWidgets import QToolTip

from core.clock import Clock
from core.live.history import History
from core.live.moment import Moment
from core.model.scenario import Scenario
from core.planning.plan import Step
from core.simulation.forecast import Pour
from core.simulation.states import Stage
from core.simulation.trace import count_until
from core.text import say
from cranegui.kit.drawing import Lettering, box, outline, pen
from cranegui.kit.language import tr
from cranegui.kit.theme import theme, tint
from cranegui.kit.widgets import tip
from cranegui.views.charts.axes import ClockAxis, style_plot
from cranegui.views.charts.setbacks import added_setbacks
from cranegui.views.picking import Entity, Spots, entity_at, is_chosen
from cranegui.views.tooltips import details
from cranegui.views.wording import read

_LONGEST_SPAN_S: Final = 2 * 86_400.0
#: The chart stands still, which is easier to read and to point at, until the now-line has come
#: this far across. It then glides on until the line is back at the second share.
_TURNS_AT, _RESTS_AT = 0.72, 0.35


class _Canvas(pg.GraphicsObject):  # type: ignore[misc]
    """Fills the plot, and has it painted in pixels, where wide lines and text are cheap."""

    def __init__(self, draw: Callable[[QPainter], None]) -> None:
        super().__init__()
        self._draw = draw

    def boundingRect(self) -> QRectF:
        return QRectF(0, 0, 1e5, 1e5)

    def paint(self, painter: QPainter, *_: object) -> None:
        self._draw(painter)


class TimeChart(pg.PlotWidget):  # type: ignore[misc]
    picked = Signal(object)  # an Entity
    job_delayed = Signal(str, float)
    menu_wanted = Signal(object, QPoint)
    first_span_s = 5400.0

    def __init__(self, name: str, text_px: float = 11.5) -> None:
        lettering = Lettering(text_px)
        axis = ClockAxis(lettering)
        super().__init__(axisItems={"bottom": axis}, enableMenu=False)
        self.lettering, self.strong = lettering, Lettering(text_px, bold=True)
        self.zoom = text_px / 11.5
        self._axis = axis
        style_plot(self, name, lettering)
        self.setMinimumHeight(80)
        self.box = self.getPlotItem().getViewBox()
        self.box.disableAutoRange()
        self.box.setMouseEnabled(x=True, y=False)
        self.box.setLimits(xMin=-300, minXRange=300, maxXRange=_LONGEST_SPAN_S)
        self.box.setXRange(-60, self.first_span_s, padding=0)
        self.box.sigRangeChangedManually.connect(self._moved_by_hand)
        self._canvas = _Canvas(self._paint)
        self._canvas.setParentItem(self.box)
        self.history: History | None = None
        self.moment: Moment | None = None
        self.other: History | None = None
        self.candidate: tuple[float, tuple[Step, ...]] | None = None
        self.selected: str | None = None
        self.drags_jobs = True
        self.spots: Spots = []
        self._follows = True
        self._gliding = self._pinned = False
        self._fixed_s = (0.0, 0.0)
        self._shift: object = None
        self._added: tuple[object, list[Pour]] = (None, [])
        self._look: object = None
        self.from_s = self.until_s = self.px_per_s = self._low = self._px_per_y = 0.0
        self.names_px = 0.0  # of the right edge, which labels keep clear of
        self._drag: tuple[Entity, QPointF, QPointF] | None = None

    def sizeHint(self) -> QSize:
        return QSize(900, 220)

    def show_scene(
        self,
        history: History,
        moment: Moment,
        other: History | None = None,
        selected: str | None = None,
    ) -> None:
        scenario = history.scenario
        jumped = self.moment is None or not 0 <= moment.time_s - self.moment.time_s < 600
        plays = self.moment is not None and self.moment.time_s < moment.time_s
        self.history, self.moment, self.other, self.selected = history, moment, other, selected
        plant = (scenario.bay, scenario.stations, scenario.cranes, scenario.start)
        # Events are left out: a disturbance or another branch keeps the user's view.
        shift = plant, scenario.name, scenario.jobs, scenario.casts, bool(scenario.heat_of)
        is_new, self._shift = shift != self._shift, shift
        if is_new:
            self._start_afresh(history)
            jumped, plays = True, False
        from_s, until_s = self._fixed_s
        if self._drag is None and not (self._pinned and from_s <= moment.time_s <= until_s):
            self._keep_up(moment.time_s, jumped)
        # While the clock runs, a wide view looks the same for several frames on end.
        low, high = self.box.viewRange()[0]
        now_px = round((moment.time_s - low) / (high - low) * self.box.width())
        news = count_until(history.trace.log, moment.time_s)
        beside = other and (other.simulated_s, other.trace)
        look = now_px, low, news, selected, self.candidate, history.trace, beside
        if not plays or look != self._look:
            self._look = look
            self._canvas.update()

    def _start_afresh(self, history: History) -> None:
        self._follows, self._gliding, self._pinned, self._drag = True, False, False, None
        self.box.setXRange(-60, self.first_span_s, padding=0)
        self._axis.clock, self._axis.picture = Clock(history.scenario.start), None
        self._axis.update()  # nothing else repaints it if the range is as it was
        self.lay_out(history)

    def other_setbacks(self, caster: str) -> list[Pour]:
        """What the preview or the other branch would lose at a caster, beyond this run's loss."""
        own, other = self.history, self.other
        if own is None or other is None:
            return []
        if self._added[0] != (key := (own.trace, own.simulated_s, other.trace, other.simulated_s)):
            self._added = key, added_setbacks(own, other)
        return [p for p in self._added[1] if other.scenario.job[p.job].destination == caster]

    def show_unseen(self, width: int, height: int) -> None:
        """Lay the chart out at a size without putting it on screen, to be rendered elsewhere."""
        self.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
        self.setAttribute(Qt.WidgetAttribute.WA_QuitOnClose, False)
        self.setFixedSize(width, height)
        self.show()

    def show_span(self, from_s: float, until_s: float) -> None:
        """Stay on a stretch of the shift, however long, while the clock is within it."""
        self._pinned, self._fixed_s = True, (from_s, until_s)
        self.box.setLimits(maxXRange=max(_LONGEST_SPAN_S, until_s - from_s))
        self.box.setXRange(from_s, until_s, padding=0)

    @staticmethod
    def key(scenario: Scenario) -> str:
        """What its lines and colours mean."""
        raise NotImplementedError

    def lay_out(self, history: History) -> None:
        """Set the vertical axis for a bay."""
        raise NotImplementedError

    def draw(self, painter: QPainter, history: History, moment: Moment) -> None:
        raise NotImplementedError

    def _keep_up(self, now_s: float, jumped: bool) -> None:
        low, high = self.box.viewRange()[0]
        span_s = high - low
        share = (now_s - low) / span_s
        self._follows = self._follows or jumped or 0.3 < share < _TURNS_AT
        if not self._follows:
            return
        self._gliding = self._gliding or not 0 <= share <= _TURNS_AT
        if self._gliding:
            left_s = max(-60.0, now_s - _RESTS_AT * span_s) - low
            self._gliding = not jumped and 0 <= share <= 1 and abs(left_s) > span_s / 25
            low += left_s * (0.2 if self._gliding else 1)
            self.box.setXRange(low, low + span_s, padding=0)

    def _moved_by_hand(self) -> None:
        self._follows = self._gliding = self._pinned = False

    def _paint(self, painter: QPainter) -> None:
        if self.history is None or self.moment is None:
            return
        # Plain floats, since sums of numpy's are several times as slow.
        (self.from_s, self.until_s), (low, high) = (map(float, r) for r in self.box.viewRange())
        area = self.area = QRectF(0, 0, self.box.width(), self.box.height())
        self.px_per_s = area.width() / (self.until_s - self.from_s)
        self._low, self._px_per_y = low, area.height() / (high - low)
        self._origin_y, self._right_px = 0.0, area.width() + 3
        if not self.box.yInverted():
            self._origin_y, self._px_per_y = area.height(), -self._px_per_y
        self.spots = []
        painter.save()
        now_x = self.px(self.moment.time_s)
        ahead = area.intersected(QRectF(now_x, 0, 1e9, area.height()))
        painter.fillRect(ahead, tint(theme().raised))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self.draw(painter, self.history, self.moment)
        painter.setPen(pen(theme().text, 1.4 * self.zoom))
        painter.drawLine(QLineF(now_x, 0, now_x, area.height()))
        self._draw_drag(painter)
        painter.restore()

    def px(self, time_s: float) -> float:
        # Far-off ends are pulled in, because a dashed line costs by its whole length.
        x = (time_s - self.from_s) * self.px_per_s
        return -3e4 if x < -3e4 else 3e4 if x > 3e4 else x

    def py(self, value: float) -> float:
        return self._origin_y + (value - self._low) * self._px_per_y

    def bar(self, row: int, from_s: float, until_s: float) -> QRectF:
        """A stretch of time in one row of a chart whose rows count downwards."""
        # Cut just outside the plot, since not every viewer of an SVG file clips.
        most, scale, height = self._right_px, self.px_per_s, self._px_per_y
        left, right = (from_s - self.from_s) * scale, (until_s - self.from_s) * scale
        left = -3 if left < -3 else most if left > most else left
        right = -3 if right < -3 else most if right > most else right
        return QRectF(left, (row + 0.06 - self._low) * height, right - left, 0.88 * height)

    def is_chosen(self, job: str | None) -> bool:
        return self.history is not None and is_chosen(self.history.scenario, job, self.selected)

    def chip(
        self, painter: QPainter, centre: QPointF, job: str, colour: str, solid: bool = True
    ) -> None:
        """A ladle's name, moved aside or left out if it would cover another."""
        assert self.history is not None
        scenario, zoom = self.history.scenario, self.zoom
        text, width = self.strong.fit(scenario.label(job))
        cup = 12 * zoom * scenario.job[job].empty
        rect = QRectF(0, 0, width + cup + 9 * zoom, self.strong.height)
        rect.moveCenter(centre)
        rect.moveTop(max(0.0, min(rect.top(), self.area.height() - rect.height())))
        right = self.area.width() - self.names_px
        rect.moveLeft(max(0.0, min(rect.left(), right - rect.width())))
        for _ in range(3):
            covered = next((spot for spot, _ in self.spots if spot.intersects(rect)), None)
            if covered is None and rect.right() <= right + 0.5:
                break
            if covered is not None:
                rect.moveLeft(covered.right() + 1)
        else:
            return
        box(painter, rect, colour if solid else theme().surface, 4)
        if not solid:
            outline(painter, rect, pen(colour, 1.2), 4)
        if self.is_chosen(job):
            outline(painter, rect.adjusted(-2, -2, 2, 2), pen(theme().text, 2), 5)
        ink = theme().on_colour if solid else colour
        if cup:  # an empty ladle
            x, y = rect.left() + 8.5 * zoom, rect.center().y()
            corners = (-4.5, -4), (-3, 4), (3, 4), (4.5, -4)
            painter.setPen(pen(ink, 1.4 * zoom))
            painter.drawPolyline([QPointF(x + dx * zoom, y + dy * zoom) for dx, dy in corners])
        self.strong.write(painter, rect.adjusted(cup, 0, 0, 0), text, ink)
        self.spots.append((rect, Entity("job", job)))

    # Pointing

    def point_of(self, job: str) -> QPoint | None:
        """Where a job's label is in the widget, if it is in view."""
        for rect, entity in self.spots:
            if entity.id == job:
                point: QPoint = self.mapFromScene(self.box.mapToScene(rect.center()))
                return point
        return None

    def _in_plot(self, point: QPoint) -> QPointF:
        return QPointF(self.box.mapFromScene(self.mapToScene(point)))

    def _can_drag(self, entity: Entity | None) -> bool:
        if entity is None or self.history is None or self.moment is None or not self.drags_jobs:
            return False
        job = self.history.trace.job_at(entity.id, self.moment.time_s)
        return job is not None and job.stage <= Stage.AT_ORIGIN

    def _dragged_s(self) -> float:
        """How far the job has been dragged, in whole half minutes."""
        if self._drag is None or not self._can_drag(self._drag[0]):
            return 0.0
        pixels = self._drag[2].x() - self._drag[1].x()
        return 30.0 * round(pixels / self.px_per_s / 30) if pixels > 5 else 0.0

    def _draw_drag(self, painter: QPainter) -> None:
        if self._drag is not None and self.history and (by_s := self._dragged_s()):
            entity, start, end = self._drag
            painter.setPen(pen(theme().trouble, 2, dashed=True))
            painter.drawLine(QLineF(start.x(), start.y(), end.x(), start.y()))
            delay = say("Delay job {job} by {by_s}", job=entity.id, by_s=by_s)
            text = read(self.history.scenario, delay)
            rect = QRectF(end.x(), start.y() - 11, self.strong.fit(text)[1] + 14, 22)
            rect.moveRight(min(rect.right(), self.area.right()))
            box(painter, rect, theme().trouble, 5)
            self.strong.write(painter, rect, text, theme().on_colour)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        point = self._in_plot(event.position().toPoint())
        if event.button() is Qt.MouseButton.LeftButton and (entity := entity_at(self.spots, point)):
            self._drag = entity, point, point
            self.picked.emit(entity)
        else:
            super().mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        point = self._in_plot(event.position().toPoint())
        if self._drag is not None:
            self._drag = (*self._drag[:2], point)
            self._canvas.update()
            return
        grabs = self._can_drag(entity_at(self.spots, point))
        self.viewport().setCursor(
            Qt.CursorShape.SizeHorCursor if grabs else Qt.CursorShape.ArrowCursor
        )
        super().mouseMoveEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self._drag is None:
            super().mouseReleaseEvent(event)
            return
        if by_s := self._dragged_s():
            self.job_delayed.emit(self._drag[0].id, by_s)
        self._drag = None
        self._canvas.update()

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if entity := entity_at(self.spots, self._in_plot(event.pos())):
            self.menu_wanted.emit(entity, event.globalPos())

    def viewportEvent(self, event: QEvent) -> Any:
        if isinstance(event, QHelpEvent) and self.history and self.moment:
            entity = entity_at(self.spots, self._in_plot(event.pos()))
            text = details(self.history, self.moment, entity)
            if self._can_drag(entity):
                text += "\n" + tr("Drag it to the right to delay it.")
            QToolTip.showText(event.globalPos(), tip(text), self)
            return True
        return super().viewportEvent(event)
