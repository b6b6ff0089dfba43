"""A Gantt chart of the heats that an import has understood."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime
from operator import attrgetter
from typing import Final

from PySide6.QtCore import QEvent, QPointF, QRectF, Signal
from PySide6.QtGui import QHelpEvent, QMouseEvent, QPainter, QPaintEvent, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QAbstractScrollArea, QToolTip

from core.clock import Clock
from core.tables.stays import Stay
from cranegui.kit.drawing import LEFT, RIGHT, Lettering, box, outline, pen
from cranegui.kit.language import tr
from cranegui.kit.theme import theme, tint
from cranegui.kit.widgets import tip

_HOUR_S: Final = 3600
_FIRST_SPAN_S: Final = 14 * _HOUR_S
_WIDEST_SPAN_S: Final = 72 * _HOUR_S  # which bounds the bars in view, however long the plan
_TICKS_S: Final = (300, 600, 1800, 3600, 7200, 14_400, 21_600, 43_200, 86_400)
_MANY_BARS: Final = 1000
_START: Final = attrgetter("start_s")


class HeatChart(QAbstractScrollArea):
    """Stations are its rows, in the order in which heats pass them."""

    picked = Signal(object)  # a Stay

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Chart of the heats"))
        self.setFrameShape(self.Shape.NoFrame)
        self.setMinimumHeight(110)
        #: The bars as last drawn.
        self.bars: list[tuple[QRectF, Stay]] = []
        self._letters = Lettering(self.fontInfo().pixelSize() * 0.92)
        self._axis = self._letters.height + 6
        self._extent = 0.0, 0.0
        self._span_s = float(_HOUR_S)
        self.show_stays([], None, "")

    def show_stays(self, stays: Sequence[Stay], start: datetime | None, if_none: str) -> None:
        self._clock, self._if_none, self._heat = Clock(start), if_none, ""
        rows, steps, passed = defaultdict(list), defaultdict(list), defaultdict[str, int](int)
        self._casts: dict[str, int] = {}
        last: dict[str, Stay] = {}  # a heat's last stay is its pour
        for stay in sorted(stays, key=_START):
            rows[stay.station].append(stay)
            steps[stay.station].append(passed[stay.heat])
            passed[stay.heat] += 1
            if stay.cast:
                self._casts.setdefault(stay.cast, len(self._casts))
                last[stay.heat] = stay
        self._pours: dict[str, dict[str, tuple[float, float]]] = defaultdict(dict)
        for stay in last.values():
            begin_s, end_s = self._pours[stay.station].get(stay.cast, (stay.start_s, stay.end_s))
            self._pours[stay.station][stay.cast] = (
                min(begin_s, stay.start_s),
                max(end_s, stay.end_s),
            )

        def order(name: str) -> tuple[bool, int, str]:
            pours = name in self._pours
            return pours, 0 if pours else round(sum(steps[name]) / len(steps[name])), name

        self.rows: dict[str, list[Stay]] = {name: rows[name] for name in sorted(rows, key=order)}
        self._longest_s = max((it.end_s - it.start_s for it in stays), default=0)
        self._left = 16 + max((self._letters.fit(name, 120)[1] for name in rows), default=0)
        extent = (
            min(map(_START, stays), default=0) - 300,
            max((it.end_s for it in stays), default=0) + 300,
        )
        if extent != self._extent:
            self._extent, whole_s = extent, max(_HOUR_S, extent[1] - extent[0])
            self._span_s = min(whole_s, _FIRST_SPAN_S)
            self.horizontalScrollBar().setValue(0)
        self._fit()

    def mark_row(self, row: int) -> None:
        """Pick out the heat in a row of the table, and bring it into view."""
        found = [stay for stays in self.rows.values() for stay in stays if stay.row == row]
        self._heat = found[0].heat if found else ""
        if found and not any(stay.row == row for _, stay in self.bars):
            start_s = min(map(_START, found)) - self._extent[0]
            self.horizontalScrollBar().setValue(int(start_s - self._span_s / 4))
        self.viewport().update()

    def _fit(self) -> None:
        across, down = self.horizontalScrollBar(), self.verticalScrollBar()
        across.setRange(0, max(0, int(self._extent[1] - self._extent[0] - self._span_s)))
        across.setPageStep(int(self._span_s))
        across.setSingleStep(int(self._span_s / 20))
        bands = len(self._pours) * self._letters.height
        room = self.viewport().height() - self._axis - bands
        self._pitch = min(36.0, max(self._letters.height + 2, room / max(1, len(self.rows))))
        down.setRange(0, max(0, int(self._pitch * len(self.rows) - room)))
        down.setPageStep(self.viewport().height())
        down.setSingleStep(int(self._pitch))
        self.viewport().update()

    @property
    def _from_s(self) -> float:
        return self._extent[0] + self.horizontalScrollBar().value()

    def _x(self, time_s: float) -> float:
        width = max(1.0, self.viewport().width() - self._left)
        return self._left + (time_s - self._from_s) / self._span_s * width

    def _across(self, begin_s: float, end_s: float, top: float, height: float) -> QRectF:
        left = max(self._left, self._x(begin_s))
        right = min(self.viewport().width(), self._x(end_s))
        return QRectF(left, top, max(3.0, right - left - 1), height)

    def paintEvent(self, event: QPaintEvent) -> None:
        whole, self.bars = QRectF(self.viewport().rect()), []
        with QPainter(self.viewport()) as painter:
            painter.fillRect(whole, tint(theme().surface))
            if not self.rows:
                self._letters.write(painter, whole, self._if_none, theme().muted)
                return
            self._draw_axis(painter, whole)
            painter.setClipRect(whole.adjusted(0, self._axis, 0, 0))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            top = self._axis - self.verticalScrollBar().value()
            for name in self.rows:
                if name in self._pours:
                    self._draw_casts(painter, name, top)
                    top += self._letters.height
                if -self._pitch < top < whole.height():
                    self._draw_row(painter, name, top)
                top += self._pitch

    def _draw_axis(self, painter: QPainter, whole: QRectF) -> None:
        room = self._letters.fit("00-00 00:00")[1] + 12
        least_s = self._span_s * room / max(1.0, whole.width() - self._left)
        step_s = next((step for step in _TICKS_S if step >= least_s), _TICKS_S[-1])
        time_s = max(0.0, self._from_s)
        time_s += -(time_s + self._clock.offset_s) % step_s
        while (x := self._x(time_s)) < whole.width():
            painter.setPen(pen(theme().line))
            painter.drawLine(QPointF(x, 4), QPointF(x, whole.height()))
            place = QRectF(x + 3, 0, room, self._axis)
            self._letters.write(painter, place, self._clock.minutes(time_s), theme().muted, LEFT)
            time_s += step_s

    def _colour(self, cast: str) -> str:
        return theme().crane(self._casts[cast]) if cast else theme().plant_edge

    def _draw_casts(self, painter: QPainter, station: str, top: float) -> None:
        for cast, (begin_s, end_s) in self._pours[station].items():
            if end_s > self._from_s and begin_s < self._from_s + self._span_s:
                band = self._across(begin_s, end_s, top, self._letters.height)
                name = tr("Cast {name}", name=cast)
                self._letters.write(painter, band, name, self._colour(cast), LEFT)
                painter.drawLine(band.bottomLeft(), band.bottomRight())

    def _draw_row(self, painter: QPainter, station: str, top: float) -> None:
        letters, stays, from_s = self._letters, self.rows[station], self._from_s
        place = QRectF(4, top, self._left - 12, self._pitch)
        letters.write(painter, place, station, theme().text, RIGHT)
        first = bisect_left(stays, from_s - self._longest_s, key=_START)
        drawn_to, inset = -1.0, self._pitch * 0.1
        for stay in stays[first : bisect_right(stays, from_s + self._span_s, key=_START)]:
            if stay.end_s < from_s:
                continue
            bar = self._across(stay.start_s, stay.end_s, top + inset, self._pitch - 2 * inset)
            marked = stay.heat == self._heat
            if len(self.bars) > _MANY_BARS and bar.right() < drawn_to + 2 and not marked:
                continue  # it would lie on top of others
            drawn_to = max(drawn_to, bar.right())
            self.bars.append((bar, stay))
            box(painter, bar, self._colour(stay.cast), 3, 0.3)
            if marked:
                outline(painter, bar, pen(theme().text, 2), 3)
            if bar.width() > 16:
                letters.write(painter, bar, self._ending(stay.heat, bar.width()), theme().text)

    def _ending(self, heat: str, room: float) -> str:
        """Heats' numbers differ at their ends."""
        endings = (heat, *(f"…{heat[-count:]}" for count in (6, 4, 3, 2)), heat[-2:])
        return next((text for text in endings if self._letters.fit(text)[1] < room - 2), "")

    def _stay_at(self, point: QPointF) -> Stay | None:
        return next((stay for bar, stay in reversed(self.bars) if bar.contains(point)), None)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if stay := self._stay_at(event.position()):
            self.picked.emit(stay)
            self._heat = stay.heat
            self.viewport().update()

    def viewportEvent(self, event: QEvent) -> bool:
        if not isinstance(event, QHelpEvent):
            return super().viewportEvent(event)
        text = tr("Click a bar to see its row. The wheel zooms.") if self.rows else ""
        if stay := self._stay_at(QPointF(event.pos())):
            times = "–".join(self._clock.minutes(max(0, it)) for it in (stay.start_s, stay.end_s))
            text = f"{stay.heat}  {stay.station}  {times}"
            text += "\n" + tr("Cast {name}", name=stay.cast) if stay.cast else ""
        QToolTip.showText(event.globalPos(), tip(text), self)
        return True

    def wheelEvent(self, event: QWheelEvent) -> None:
        if not (turn := event.angleDelta().y()):
            super().wheelEvent(event)
            return
        share = (event.position().x() - self._left) / max(1, self.viewport().width() - self._left)
        held_s = self.horizontalScrollBar().value() + share * self._span_s
        widest_s = min(_WIDEST_SPAN_S, self._extent[1] - self._extent[0])
        self._span_s = max(_HOUR_S, min(widest_s, self._span_s * 0.8 ** (turn / 120)))
        self._fit()
        self.horizontalScrollBar().setValue(int(held_s - share * self._span_s))

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()
