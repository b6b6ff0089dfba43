"""The whole shift as one bar, with its events, setbacks and bookmarks. Drag it to travel."""

from typing import Final, NamedTuple

from PySide6.QtCore import QEvent, QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QHelpEvent, QImage, QKeyEvent, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QToolTip, QWidget

from core.live.casters import pour_of
from core.live.history import History
from core.live.snapshot import Snapshot
from core.model.casting import Setback
from core.model.trouble import is_disturbance
from core.simulation.trace import at, count_until
from cranegui.kit.drawing import LEFT, RIGHT, Lettering, box, canvas, outline, paste, pen, polygon
from cranegui.kit.language import tr
from cranegui.kit.theme import theme, tint
from cranegui.kit.widgets import tip
from cranegui.link.engine import EngineLink
from cranegui.views.charts.setbacks import draw_setback_sign, setback_colour

_SNAP_PX: Final = 5
_KEY_STEPS_S: Final = {
    Qt.Key.Key_Left: -60,
    Qt.Key.Key_Right: 60,
    Qt.Key.Key_PageUp: -900,
    Qt.Key.Key_PageDown: 900,
    Qt.Key.Key_Home: -1e9,
    Qt.Key.Key_End: 1e9,
}


class Mark(NamedTuple):
    at_s: float
    text: str
    kind: str  # "event", "bookmark", "cast", or a short label such as a costly decision's rank
    setback: Setback | None = None
    for_s: float = 0.0


class Timeline(QWidget):
    def __init__(self, link: EngineLink) -> None:
        super().__init__()
        self.setAccessibleName(tr("Timeline"))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setFixedHeight(32)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self._link = link
        self._lettering = Lettering(11)
        self.extra: list[Mark] = []
        self.marks: list[Mark] = []
        self._end_s = 1.0
        self._drawn: tuple[object, QImage] | None = None
        self._knob = -1
        link.follow(self, self._show, every_frame=True)

    def _show(self, snapshot: Snapshot) -> None:
        history = snapshot.history
        until_s = history.simulated_s
        # While a long run is still being simulated, its marks are drawn in a few big steps.
        decisions = count_until(history.trace.decisions, until_s)
        tally = at(history.trace.tallies, until_s)
        progress = [
            count if history.finished or count < 64 else count.bit_length()
            for count in (decisions, tally.breaks + tally.slowdowns)
        ] + [history.finished]
        pixels = self.size(), self.devicePixelRatioF()
        key = (id(history.trace), progress, snapshot.bookmarks, tuple(self.extra), pixels)
        if self._drawn is None or self._drawn[0] != key or history.end_s > self._end_s * 1.02:
            self._end_s = history.end_s
            self._drawn = key, self._draw_marks(snapshot, until_s)
            self._knob = -1
        if (knob := round(self.x_of(snapshot.time_s))) != self._knob:
            self._knob = knob
            self.update()

    def _track(self) -> QRectF:
        side = self._lettering.fit(self._link.clock.minutes(self._end_s))[1] + 20
        return QRectF(side, 17, self.width() - 2 * side, 8)

    def x_of(self, time_s: float) -> float:
        track = self._track()
        return track.left() + track.width() * min(1.0, time_s / self._end_s)

    def _setbacks(self, history: History, until_s: float) -> list[Mark]:
        """Each from when its caster ran short. Breaks come last, so that nothing covers them."""
        trace, marks = history.trace, []
        for entry in trace.log[: count_until(trace.log, until_s)] if history.scenario.casts else ():
            if entry.kind == "cast" and entry.job is not None:
                pour = pour_of(history, entry.job, at(trace.jobs[entry.job], entry.at_s))
                if pour is not None and pour.setback is not None:
                    text = self._link.read(entry.text)
                    marks.append(Mark(pour.needed_s, text, "cast", pour.setback, pour.lost_s))
        return sorted(marks, key=lambda mark: mark.setback is Setback.BREAK)

    def _draw_marks(self, snapshot: Snapshot, until_s: float) -> QImage:
        t, track, history, clock = theme(), self._track(), snapshot.history, self._link.clock
        events = [e for e in history.scenario.events if is_disturbance(e)]
        by_pixel = {round(self.x_of(event.at_s)): event for event in events}.values()
        self.marks = [
            *(Mark(e.at_s, self._link.read(e.describe()), "event") for e in by_pixel),
            *self._setbacks(history, until_s),
            *(Mark(mark.at_s, mark.name, "bookmark") for mark in snapshot.bookmarks),
            *self.extra,
        ]
        image = canvas(self.width(), self.height(), self.devicePixelRatioF(), t.surface)
        with QPainter(image) as painter:
            ends = QRectF(8, track.top(), self.width() - 16, track.height())
            self._lettering.write(painter, ends, clock.minutes(0), t.muted, LEFT)
            self._lettering.write(painter, ends, clock.minutes(self._end_s), t.muted, RIGHT)
            box(painter, track, t.plant, 3)
            decisions = history.trace.decisions[: count_until(history.trace.decisions, until_s)]
            scale = track.width() / self._end_s
            places = {round(track.left() + decision.at_s * scale) for decision in decisions}
            painter.setPen(pen(t.plant_edge))
            painter.drawLines([QLineF(x, track.top(), x, track.bottom()) for x in places])
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for mark in self.marks:
                x = self.x_of(mark.at_s)
                if mark.kind == "event":
                    polygon(painter, t.trouble, (x - 5, 6), (x + 5, 6), (x, 16))
                elif mark.setback is not None:
                    lost = QRectF(x, track.top(), self.x_of(mark.at_s + mark.for_s) - x, 8)
                    painter.fillRect(lost, tint(setback_colour(mark.setback)))
                    draw_setback_sign(painter, mark.setback, QPointF(x, 9), 6)
                elif mark.kind == "bookmark":
                    ribbon = [(x - 4, 3), (x + 4, 3), (x + 4, 16), (x, 12), (x - 4, 16)]
                    polygon(painter, t.accent, *ribbon)
                else:
                    box(painter, badge := QRectF(x - 7.5, 1, 15, 15), t.trouble, 7.5)
                    self._lettering.write(painter, badge, mark.kind, t.on_colour)
        return image

    def paintEvent(self, event: QPaintEvent) -> None:
        t, track = theme(), self._track()
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), tint(t.surface))
            if self._drawn is not None:
                paste(painter, 0, 0, self._drawn[1])
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            track.setRight(max(track.left(), self._knob))
            box(painter, track, t.accent, 3, 0.45)
            knob = QRectF(track.right() - 7, track.center().y() - 7, 14, 14)
            box(painter, knob, t.accent, 7)
            if self.hasFocus():
                outline(painter, knob.adjusted(-2, -2, 2, 2), pen(t.accent, 1), 9)

    def _at(self, point: QPointF) -> tuple[float, Mark | None]:
        """The time under a point. Above the bar, a mark draws it to itself."""
        track = self._track()
        near = min(self.marks, key=lambda m: abs(self.x_of(m.at_s) - point.x()), default=None)
        if near and point.y() < track.top() and abs(self.x_of(near.at_s) - point.x()) <= _SNAP_PX:
            return near.at_s, near
        return min(1.0, max(0.0, (point.x() - track.left()) / track.width())) * self._end_s, None

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.mouseMoveEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if event.buttons() & Qt.MouseButton.LeftButton:
            self._link.seek(self._at(event.position())[0])

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if step_s := _KEY_STEPS_S.get(Qt.Key(event.key())):
            self._link.send(lambda player: player.seek(player.session.time_s + step_s))
        else:
            super().keyPressEvent(event)

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent):
            time_s, mark = self._at(QPointF(event.pos()))
            text = mark.text if mark else tr("Drag to travel in time. Ticks are reschedulings.")
            QToolTip.showText(event.globalPos(), tip(f"{self._link.clock(time_s)}\n{text}"), self)
            return True
        return super().event(event)
