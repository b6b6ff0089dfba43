"""What changes at a station: its treatment, its queue, its strand, and the line under its name."""

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QBrush, QPainter

from core.live.casters import Strand
from core.live.history import History
from core.live.moment import LadleNow, Moment, has_come
from core.simulation.states import Stage
from core.simulation.trace import at
from cranegui.kit.drawing import box, outline, pen, polygon
from cranegui.kit.language import tr
from cranegui.kit.theme import theme, tint
from cranegui.views.bay.heads import heads_of
from cranegui.views.bay.layout import BayLayout
from cranegui.views.bay.shapes import draw_casting
from cranegui.views.wording import short_wait

#: A ladle that has waited this long for a crane is shown as trouble.
_LONG_WAIT_S = 60.0


class StationPicture:
    def __init__(
        self, painter: QPainter, layout: BayLayout, history: History, moment: Moment, name: str
    ) -> None:
        self.painter = painter
        self.layout = layout
        self.history = history
        self.moment = moment
        self.name = name
        self.time_s = moment.time_s
        self.now = moment.stations[name]
        self.caster = moment.casters.get(name)
        self.heads = heads_of(layout.footprints[name], self.now.places, self.time_s)

    def draw_behind_ladles(self) -> None:
        layout = self.layout
        for head in self.heads:
            head.draw(self.painter, layout.seat_x[self.name], layout.floor_y, layout.size)
        if self.caster is not None:
            self._casting(self.caster.strand)
        elif layout.footprints[self.name].shape == "CC" and self._pouring_place() is not None:
            self._casting(Strand.POURING)

    def _pouring_place(self) -> int | None:
        for place, ladle in enumerate(self.now.places):
            if ladle and not ladle.empty and 0 < (ladle.treated or 0) < 1:
                return place
        return None

    def _casting(self, strand: Strand) -> None:
        if strand is Strand.IDLE:
            return
        t, level, late = theme(), 1.0, self.caster.next if self.caster else None
        if strand is not Strand.POURING and late is not None:
            alert = t.amber if strand is Strand.SLOWED else t.trouble
            rect = self.layout.equipment_box(self.name)
            box(self.painter, rect, alert, 3, 0.3)
            outline(self.painter, rect, pen(alert, 2), 3)
            buffer_s = self.history.scenario.station[self.name].buffer_s
            level = 1 - (self.time_s - late.needed_s) / max(buffer_s, 1.0)
        level = 0.0 if strand is Strand.STOPPED else max(0.1, level)
        if self.layout.footprints[self.name].shape == "CC":
            draw_casting(self.painter, self.layout, self.name, strand, level, self._pouring_place())

    def draw_over_ladles(self, expected_s: float | None, badges: list[QRectF]) -> None:
        """Adds to the badges, which names and other badges must keep clear of."""
        painter, layout, t, size = self.painter, self.layout, theme(), self.layout.size
        for place, ladle in enumerate(self.now.places):
            if ladle is not None:
                self._progress(layout.place_x(self.name, place), ladle)
        equipment = layout.equipment_box(self.name)
        if self.now.down_until_s is not None:
            painter.fillRect(equipment, QBrush(tint(t.trouble, 0.7), Qt.BrushStyle.BDiagPattern))
            outline(painter, equipment, pen(t.trouble, 1.5), 2)
        if self.now.queued:
            text = f"+{self.now.queued}"
            badge = QRectF(0, equipment.top() + 10 * size, 0, layout.small.height)
            badge.setWidth(layout.small.fit(text)[1] + 6)
            badge.moveRight(max(badge.width(), equipment.right()))
            badge.moveBottom(min(badge.bottom(), layout.floor_y))
            while any(map(badge.intersects, badges)):
                badge.translate(0, -badge.height() - 1)
            box(painter, badge, t.trouble, badge.height() / 2)
            layout.small.write(painter, badge, text, t.on_colour)
            badges.append(badge)
        if layout.names.roomy and (
            status := station_status(self.history, self.moment, self.name, expected_s)
        ):
            wordings, colour = status
            under = layout.name_boxes[self.name].translated(0, layout.names.lettering.height)
            under.setHeight(layout.small.height)
            fitting = (text for text in wordings if layout.small.fit(text)[1] <= under.width())
            layout.small.write(painter, under, next(fitting, ""), colour)

    def _progress(self, x: float, ladle: LadleNow) -> None:
        """Under a place: a bar in treatment, a pause sign before it, an arrow for a crane."""
        painter, t, size, u = self.painter, theme(), self.layout.size, self.layout.unit
        y, several = self.layout.floor_y + 3 * u, len(self.now.places) > 1
        if ladle.waiting:
            if several:
                colour = (
                    t.trouble
                    if _waited_s(self.history, self.time_s, ladle) >= _LONG_WAIT_S
                    else t.text
                )
                polygon(painter, colour, (x - 6 * u, y + 7 * u), (x + 6 * u, y + 7 * u), (x, y))
        elif ladle.opens_s is not None and not has_come(ladle.opens_s, self.time_s):
            painter.setPen(pen(t.muted, 3 * u))
            painter.drawLines([QLineF(x + dx * u, y, x + dx * u, y + 7 * u) for dx in (-2.6, 2.6)])
        elif ladle.treated is not None and ladle.treated < 1:
            half = 16 * size
            bar = QRectF(x - half, y + u, 2 * half, 3.5 * u)
            box(painter, bar, t.line, 2 * size)
            bar.setWidth(bar.width() * ladle.treated)
            box(painter, bar, t.plant_edge if ladle.empty else t.steel, 2 * size)


def _waited_s(history: History, time_s: float, ladle: LadleNow) -> float:
    return time_s - (at(history.trace.jobs[ladle.job], time_s).ready_s or 0.0)


def expected_ladles(history: History, moment: Moment) -> dict[str, tuple[str, float]]:
    """The next ladle that the scheduler expects at each origin, and when."""
    expected = dict[str, tuple[str, float]]()
    for name in moment.plan.in_view:
        job = at(history.trace.jobs[name], moment.time_s)
        if job.stage is Stage.EXPECTED and job.forecast_s is not None:
            expected.setdefault(job.origin, (name, job.forecast_s))
    return expected


def station_status(
    history: History, moment: Moment, name: str, expected_s: float | None
) -> tuple[tuple[str, ...], str] | None:
    """The most pressing thing to say, from long to short, and its colour."""
    now, time_s, t = moment.stations[name], moment.time_s, theme()
    if now.down_until_s is not None:
        span = short_wait(now.down_until_s - time_s)
        return (tr("out {span}", span=span), span), t.trouble
    if waits := [_waited_s(history, time_s, ladle) for ladle in now.ladles if ladle.waiting]:
        span, colour = (
            short_wait(max(waits)),
            t.trouble if max(waits) >= _LONG_WAIT_S else t.text,
        )
        return (tr("waits {span}", span=span), span), colour
    treated = [ladle.treated for ladle in now.ladles]
    if now.treated_s is not None and any(share is not None and share < 1 for share in treated):
        # A caster's card has its times.
        return None if name in moment.casters else ((short_wait(now.treated_s - time_s),), t.muted)
    if treated:
        return (tr("held"),), t.muted
    if expected_s is None:
        return None
    if expected_s <= time_s:
        return (tr("due"),), t.muted
    span = short_wait(expected_s - time_s)
    return (tr("in {span}", span=span), span), t.muted
