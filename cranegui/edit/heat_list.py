"""The heats under their casts, in pouring order, where they can be dragged."""

from typing import Final, NamedTuple

from PySide6.QtCore import QItemSelection, QItemSelectionModel, QPoint, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QApplication

from core.clock import Clock
from core.editing.heats import Heat, Plan
from core.editing.routes import arrives_s
from core.editing.values import name_in
from core.model.validation import Where
from cranegui.kit.drawing import LEFT, Lettering, pen
from cranegui.kit.language import tr
from cranegui.kit.table import Cell, Column, Row, Table
from cranegui.kit.theme import theme, tint

_SCROLL_MS: Final = 80


class Line(NamedTuple):
    cast: int | None  # None under "In no cast"
    heat: Heat | None  # None for the heading


class HeatList(Table):
    #: The row of a cast, and the job that the selected heats go ahead of, or None for its end.
    dropped = Signal(int, object)

    def __init__(self) -> None:
        plain = tr("As planned, if the ladle waits for neither a crane nor a station")
        columns = [
            Column(tr("Heat"), 11),
            Column(tr("Route, with minutes at each station"), 0, least=30),
            Column(tr("Tap"), 11),
            Column(tr("Arrives"), 11, tip=plain),
            Column(tr("Pour"), 11, tip=tr("When the caster needs it")),
            Column(tr("Margin"), 10, numeric=True, tip=plain),
            Column("", 1),
            Column(tr("Empty ladle"), 17),
        ]
        empty = tr("A heat is one ladle of steel, from the converter to the caster. Add the first.")
        super().__init__(tr("Heats"), columns, empty)
        self.lines: list[Line] = []
        self.marks: dict[Where, str] = {}  # by section and row
        self._heading = Lettering(self.fontInfo().pixelSize(), bold=True)
        self._pressed: QPoint | None = None
        self._pointer: QPoint | None = None  # while dragging
        self._scrolling = QTimer(self, interval=_SCROLL_MS)
        self._scrolling.timeout.connect(self._scroll)

    def show_plan(self, plan: Plan) -> None:
        chosen, self._plan, self._clock = self.chosen_jobs(), plan, Clock(plan.bay.start)
        latest_s = max((heat.route.tap_s for heat in plan.heats.values()), default=0)
        # A time on a later day has its date too.
        widest = self.fontMetrics().horizontalAdvance("0" * (11 if latest_s > 43_200 else 7))
        for place in (2, 3, 4):
            title_px = self.horizontalHeader().sectionSizeHint(place)
            self.setColumnWidth(place, max(widest + 14, title_px))
        listed = {heat.last_job for cast in plan.casts.values() for heat in cast.heats}
        rest = [heat for job, heat in plan.heats.items() if job not in listed]
        lines = [Line(row, it) for row, cast in plan.casts.items() for it in (None, *cast.heats)]
        if rest:
            rest.sort(key=lambda heat: heat.route.tap_s)
            lines += [Line(None, heat) for heat in (None, *rest)]
        self.lines = lines
        self.fill(len(lines), self._row)
        self.choose(chosen, reveal=False)
        self.viewport().update()

    def _row(self, place: int) -> Row:
        plan, clock, t = self._plan, self._clock, theme()
        if (heat := self.lines[place].heat) is None:
            return [Cell()] * 8  # painted across the columns
        route, jobs = heat.route, plan.document["jobs"]
        marks = (self.marks.get(("jobs", row)) for row in (*heat.rows, *heat.back))
        mark = next(filter(None, marks), "")
        stops = (f"{stop.station} ({round(stop.dwell_s / 60, 1):g})" for stop in route.stops)
        needed_s, margin_s = plan.needed_s.get(heat.last_job), plan.margin_s(heat)
        margin = Cell()
        if margin_s is not None:
            text = tr("{count} min", count=round(margin_s / 60, 1) or 0)
            margin = Cell(text, t.trouble if margin_s < 0 else None)
        return [
            Cell(f"{'! ' if mark else ''}{heat.name}", t.trouble if mark else None, tip=mark),
            Cell(" → ".join((route.origin, *stops)), t.trouble if mark else None, tip=mark),
            Cell(clock.minutes(route.tap_s)),
            Cell(clock.minutes(arrives_s(plan.bay, route))),
            Cell("" if needed_s is None else clock.minutes(needed_s)),
            margin,
            Cell(),
            Cell(" → ".join(name_in(jobs[row].get("to")) for row in heat.back), t.muted),
        ]

    def heading(self, cast: int | None) -> str:
        if cast is None:
            return tr("In no cast")
        own = self._plan.casts[cast]
        return tr(
            "Cast {cast} at {caster}, {start} to {end}",
            cast=own.name,
            caster=own.caster or "?",
            start=self._clock.minutes(own.start_s),
            end=self._clock.minutes(own.end_s),
        )

    # The selection

    def _chosen_places(self) -> list[int]:
        parts = self.selectionModel().selection().toList()
        return sorted({place for part in parts for place in range(part.top(), part.bottom() + 1)})

    def chosen(self) -> list[Heat]:
        """A heading stands for all of its heats."""
        lines = [self.lines[place] for place in self._chosen_places()]
        whole = {line.cast for line in lines if line.heat is None}
        jobs = {line.heat.last_job for line in lines if line.heat}
        every = self.lines if whole else lines
        return [heat for cast, heat in every if heat and (cast in whole or heat.last_job in jobs)]

    def chosen_jobs(self) -> list[str]:
        return [heat.last_job for heat in self.chosen()]

    def chosen_line(self) -> Line | None:
        return next((self.lines[place] for place in self._chosen_places()), None)

    def choose(self, jobs: list[str], reveal: bool = True) -> None:
        wanted, model, selection = set(jobs), self.model(), QItemSelection()
        places = [p for p, (_, heat) in enumerate(self.lines) if heat and heat.last_job in wanted]
        first = 0
        for step, place in enumerate(places, 1):
            if step == len(places) or places[step] != place + 1:
                selection.select(model.index(places[first], 0), model.index(place, 0))
                first = step
        flags = QItemSelectionModel.SelectionFlag
        self.selectionModel().select(selection, flags.ClearAndSelect | flags.Rows)
        if places and reveal:
            self.selectionModel().setCurrentIndex(model.index(places[0], 0), flags.NoUpdate)
            self.scrollTo(model.index(places[-1], 0))

    # Dragging

    def _gap(self) -> int | None:
        """The line above which the dragged heats would land, if that is in a cast."""
        if self._pointer is None or not self.lines:
            return None
        height = self.rowHeight(0)
        y = min(max(self._pointer.y(), 0), self.viewport().height() - 1)
        place = self.rowAt(y)
        if place < 0:
            gap = len(self.lines)
        else:  # anywhere on a heading means the head of its cast
            lower = y - self.rowViewportPosition(place) > height / 2
            gap = place + (lower or self.lines[place].heat is None)
        return None if self.lines[gap - 1].cast is None else gap

    def _scroll(self) -> None:
        if self._pointer is not None:
            y, edge, bar = self._pointer.y(), self.rowHeight(0) // 2, self.verticalScrollBar()
            bar.setValue(bar.value() + (y > self.viewport().height() - edge) - (y < edge))
            self.viewport().update()

    def _end_drag(self) -> None:
        self._pressed = self._pointer = None
        self._scrolling.stop()
        self.viewport().unsetCursor()
        self.viewport().update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._end_drag()
        point = event.position().toPoint()
        place, plain = self.rowAt(point.y()), not event.modifiers()
        grabs = plain and place >= 0 and event.button() is Qt.MouseButton.LeftButton
        if grabs and self.selectionModel().isRowSelected(place):
            self.setFocus()  # the other selected heats must stay so, to be dragged along
        else:
            super().mousePressEvent(event)
        self._pressed = point if grabs else None

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self._end_drag()
        if (place := self.rowAt(event.position().toPoint().y())) >= 0:
            self.opened.emit(place)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        point = event.position().toPoint()
        if self._pressed is None:
            if event.modifiers():
                super().mouseMoveEvent(event)
        elif self._pointer is not None or (
            (point - self._pressed).manhattanLength() >= QApplication.startDragDistance()
        ):
            self._pointer, cursors = point, Qt.CursorShape
            self.viewport().setCursor(
                cursors.ClosedHandCursor if self._gap() else cursors.ForbiddenCursor
            )
            if not self._scrolling.isActive():
                self._scrolling.start()
            self.viewport().update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        gap, clicked = self._gap(), self._pressed if self._pointer is None else None
        self._end_drag()
        if gap is not None:
            below = self.lines[gap].heat if gap < len(self.lines) else None
            self.dropped.emit(self.lines[gap - 1].cast, below and below.last_job)
        elif clicked is not None:
            self.selectRow(self.rowAt(clicked.y()))
        else:
            super().mouseReleaseEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self._pressed is not None:
            self._end_drag()
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        t, width, first = theme(), self.viewport().width(), self.rowAt(0)
        if first < 0:
            return
        with QPainter(self.viewport()) as painter:
            last = self.rowAt(self.viewport().height() - 1)
            for place in range(first, last + 1 or len(self.lines)):
                cast, heat = self.lines[place]
                if heat is None:
                    band = self.visualRect(self.model().index(place, 0)).toRectF()
                    band.setRight(width)
                    chosen = self.selectionModel().isRowSelected(place)
                    painter.fillRect(band, tint(t.chosen if chosen else t.plant))
                    mark = self.marks.get(("casts", cast or 0)) if cast is not None else None
                    text, colour = (
                        (f"! {mark}", t.trouble) if mark else (self.heading(cast), t.text)
                    )
                    self._heading.write(painter, band.adjusted(5, 0, -5, 0), text, colour, LEFT)
            if (gap := self._gap()) is not None:
                y = self.rowViewportPosition(gap - 1) + self.rowHeight(0)
                painter.setPen(pen(t.accent, 3))
                painter.drawLine(0, y, width, y)
