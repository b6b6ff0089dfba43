"""The table of heats: where each is, and how it stands with its caster."""

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtGui import QContextMenuEvent, QResizeEvent

from core.insight.causes import heat_lost
from core.insight.heats import HeatRow, HeatRows
from core.live.moment import has_come
from core.live.snapshot import Snapshot
from core.model.casting import Setback
from core.simulation.forecast import Pour
from cranegui.kit.language import render, tr
from cranegui.kit.table import Cell, Column, Row, Table
from cranegui.kit.theme import theme
from cranegui.kit.widgets import Card, column, label, row
from cranegui.link.engine import EngineLink
from cranegui.simulate.cooling import CoolingField
from cranegui.views.picking import Entity
from cranegui.views.wording import minutes

_TIMES = (4, 5, 7)
_WIDE_PX = 900


class HeatPanel(Card):
    """Times that are still expected are grey, and marked with a tilde."""

    menu_wanted = Signal(object, QPoint)

    def __init__(self, link: EngineLink) -> None:
        super().__init__()
        self._link = link
        self._shown: tuple[Snapshot, HeatRows] | None = None
        self._places: dict[str, int] = {}
        self._top: int | None = None
        cooling = tr("An estimate for the time it waits or travels between tapping and pouring")
        columns = [
            Column(tr("Heat"), 5),
            Column(tr("Route"), 0, least=14),
            Column(tr("Cast"), 6, tip=tr("Its cast, and its place in the pouring order")),
            Column(tr("Status"), 0, least=14),
            Column(tr("Tapped"), 6, True),
            Column(tr("At caster"), 6, True),
            Column(tr("Margin"), 12, True, tr("How long before it was needed the ladle is there")),
            Column(tr("Pour"), 6, True, tr("When its pour opens")),
            Column(tr("Lost"), 9, True, tr("Casting time lost in waiting for it")),
            Column(tr("Cooling"), 6, True, cooling),
        ]
        self.table = Table(tr("Heats"), columns, tr("This scenario has no heats."), sortable=True)
        self.table.picked.connect(lambda place: link.select(self._heat(place).job))
        self.cooling = CoolingField(link)
        self._side = Card(column(label(tr("Cooling rate"), "muted"), self.cooling, 1, margin=6))
        self.setLayout(row((self.table, 1), self._side))
        link.follow(self, self._show)

    def resizeEvent(self, event: QResizeEvent) -> None:
        """A narrow panel is all table. The Delays panel has the same field."""
        self._side.setVisible(self.width() >= _WIDE_PX)

    def _heat(self, place: int) -> HeatRow:
        assert self._shown is not None
        snapshot, rows = self._shown
        return rows.row(snapshot.history, snapshot.moment, rows.heats[place])

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if self.table.current is not None:
            job = self._heat(self.table.current).job
            self.menu_wanted.emit(Entity("job", job), event.globalPos())

    def _show(self, snapshot: Snapshot) -> None:
        scenario, moment = snapshot.history.scenario, snapshot.moment
        if self._shown is not None and self._shown[1].fits(scenario):
            rows = self._shown[1]
        else:
            rows = HeatRows(scenario)
            self._index(rows, snapshot.history.end_s)
        self._shown = snapshot, rows
        self.table.fill(len(rows.heats), lambda place: self._row(self._heat(place), moment.time_s))
        self.table.point_at(self._place_of(self._link.selected))
        # The table keeps up with the heats that the casters are pouring or waiting for.
        ahead = [now.pouring or now.next for now in moment.casters.values()]
        jobs = [pour.job for pour in ahead if pour] if ahead else moment.plan.in_view
        top = min((self._places[job] for job in jobs if job in self._places), default=None)
        top = 0 if moment.time_s == 0 else top
        if top is not None and top != self._top and not self.underMouse():
            self._top = top
            self.table.bring_to_top(top)

    def _index(self, rows: HeatRows, end_s: float) -> None:
        self._places = {job: place for place, heat in enumerate(rows.heats) for job in heat.moves}
        width = self.fontMetrics().horizontalAdvance
        names = sorted((heat.name for heat in rows.heats), key=len)[-8:]
        casts = sorted((f"{c.id} · {len(c.jobs)}" for c in rows.scenario.casts), key=len)[-8:]
        time = f"~{self._link.clock.minutes(max(36_000, end_s))}"
        for place, texts in ((0, names), (2, casts), *((place, [time]) for place in _TIMES)):
            title = self.table.model().headerData(place, Qt.Orientation.Horizontal)
            self.table.setColumnWidth(place, min(200, max(map(width, [title, *texts])) + 16))

    def _place_of(self, job: str | None) -> int | None:
        """An empty ladle belongs to the heat that it has poured."""
        jobs = self._link.scenario.job
        while job in jobs and job not in self._places:
            job = jobs[job or ""].after
        return self._places.get(job or "")

    def _row(self, heat: HeatRow, time_s: float) -> Row:
        t, clock, pour = theme(), self._link.clock, heat.pour

        def when(moment_s: float | None, more: str = "") -> Cell:
            if moment_s is None:
                return Cell()
            mark, colour = ("", None) if has_come(moment_s, time_s) else ("~", t.muted)
            return Cell(mark + clock.minutes(moment_s), colour, moment_s, clock(moment_s) + more)

        cast = " · ".join(str(part) for part in (heat.cast, heat.place) if part is not None)
        status = t.trouble if heat.not_cast else None if heat.active else t.muted
        cooled = None if heat.waited_s is None else heat_lost(heat.waited_s, self.cooling.value())
        margin, lost = _standing(pour, time_s) if pour else (Cell(), Cell())
        return [
            Cell(heat.name),
            Cell("→".join(heat.route)),
            Cell(cast, t.muted if heat.not_cast else None),
            Cell(render(heat.status), status),
            when(heat.tapped_s),
            when(pour.lowered_s) if pour else Cell(),
            margin,
            when(pour.opens_s, f" – {clock(pour.ends_s)}") if pour else Cell(),
            lost,
            Cell() if cooled is None else Cell(f"{cooled:.1f} °C", value=cooled),
        ]


def _standing(pour: Pour, time_s: float) -> tuple[Cell, Cell]:
    """The cells of its margin, and of the casting that it loses."""
    t = theme()
    mark, colour = ("", None) if has_come(pour.lowered_s, time_s) else ("~", t.muted)
    span = minutes(abs(pour.margin_s))  # a minus sign would be lost behind the tilde
    words = tr("{span} late", span=span) if pour.margin_s <= -0.5 else span
    margin = Cell(mark + words, colour, pour.margin_s)
    if pour.setback is None:
        return margin, Cell()
    kind = {
        Setback.BREAK: tr("Break"),
        Setback.SLOWDOWN: tr("Slowdown"),
        Setback.LATE_START: tr("Late start"),
    }[pour.setback]
    sign = "⚠" * (pour.setback is Setback.BREAK)
    lost = Cell(sign + mark + minutes(pour.lost_s), t.trouble, pour.lost_s, kind)
    return margin._replace(colour=t.trouble), lost
