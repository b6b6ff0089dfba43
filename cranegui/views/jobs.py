"""The table of jobs with their live status."""

from PySide6.QtCore import QPoint, Signal
from PySide6.QtGui import QContextMenuEvent

from core.live.moment import has_come
from core.live.snapshot import Snapshot
from core.model.job import in_planned_order
from core.simulation.states import Stage
from cranegui.kit.language import tr
from cranegui.kit.table import Cell, Column, Row, Table
from cranegui.kit.theme import theme
from cranegui.link.engine import EngineLink
from cranegui.views.picking import Entity
from cranegui.views.wording import job_status, ladle_label, minutes

_LATE_S = 60.0


class JobTable(Table):
    """Times that are still forecasts or plans are grey, and marked with a tilde."""

    menu_wanted = Signal(object, QPoint)

    def __init__(self, link: EngineLink) -> None:
        columns = [
            Column(tr("Job"), 0, least=6),
            Column(tr("From"), 0, least=4),
            Column(tr("To"), 0, least=4),
            Column(tr("Status"), 12),
            Column(tr("Crane"), 5),
            Column(tr("Planned"), 8, True, tr("Release time in the production plan")),
            Column(tr("Ready"), 9, True, tr("When the ladle is ready to be lifted")),
            Column(tr("Lifted"), 9, True),
            Column(tr("Delivered"), 9, True),
            Column(tr("Delay"), 10, True, tr("Time lost to cranes and stations")),
        ]
        super().__init__(tr("Jobs"), columns, tr("This scenario has no jobs."), sortable=True)
        self._link = link
        self._scenario: object = None
        self.jobs: list[str] = []
        self._rows: dict[str, int] = {}
        self._top: int | None = None
        self.picked.connect(self._pick)
        link.follow(self, self._show)

    def _pick(self, number: int) -> None:
        self._link.select(self.jobs[number])

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if self.current is not None:
            self.menu_wanted.emit(Entity("job", self.jobs[self.current]), event.globalPos())

    def _show(self, snapshot: Snapshot) -> None:
        scenario, moment = snapshot.history.scenario, snapshot.moment
        if scenario is not self._scenario:
            self._scenario = scenario
            planned = in_planned_order(scenario.all_jobs().values())
            self.jobs = [job.id for job in planned]
            self._rows = {job: number for number, job in enumerate(self.jobs)}
            width = self.fontMetrics().horizontalAdvance(
                f"~{self._link.clock(max(36_000, snapshot.history.end_s))}"
            )
            for place in range(5, 9):
                self.setColumnWidth(place, max(self.columnWidth(place), width + 12))
        self.fill(len(self.jobs), lambda number: self.row_of(snapshot, self.jobs[number]))
        self.point_at(self._rows.get(self._link.selected or ""))
        under_way = [step.job for step in moment.steps] + [c.state.job for c in moment.cranes]
        top = min((self._rows[job] for job in under_way if job), default=None)
        top = 0 if moment.time_s == 0 else top
        if top is not None and top != self._top and not self.underMouse():
            self._top = top
            self.bring_to_top(max(0, top - 1))

    def row_of(self, snapshot: Snapshot, name: str) -> Row:
        history, time_s, t = snapshot.history, snapshot.time_s, theme()
        job, clock = history.trace.job_at(name, time_s), self._link.clock
        scenario = history.scenario
        ladle = Cell(ladle_label(scenario, name), tip=tr("Job {job}", job=name))
        if job is None:
            row = [
                ladle._replace(colour=t.muted),
                Cell(),
                Cell(),
                Cell(tr("Not yet added"), t.muted),
            ]
            return row + [Cell()] * (self.model().columnCount() - len(row))
        step = next((step for step in snapshot.moment.plan.steps if step.job == name), None)

        def when(real_s: float | None, expected_s: float | None) -> Cell:
            if real_s is not None and has_come(real_s, time_s):
                return Cell(clock(real_s), value=real_s)
            if expected_s is None or job.stage is Stage.CANCELLED:
                return Cell()
            return Cell(f"~{clock(expected_s)}", t.muted, expected_s)

        crane = job.crane if job.crane is not None else step.crane if step else None
        delay = Cell()
        if job.stage is Stage.DELIVERED:
            # An empty ladle is in no hurry, and a heat at its caster is judged by its margin.
            late = job.delay_s >= _LATE_S and not scenario.job[name].empty
            late &= job.turn is None or (job.opens_s or 0.0) > (job.needed_s or 0.0)
            delay = Cell(minutes(job.delay_s), t.trouble * late, job.delay_s)
        elif step is not None:
            delay = Cell(f"~{minutes(step.delay_s)}", t.muted, step.delay_s)
        resting = job.stage in (Stage.EXPECTED, Stage.DELIVERED, Stage.CANCELLED)
        return [
            ladle,
            Cell(job.origin),
            Cell(job.destination),
            Cell(job_status(job, time_s), t.muted if resting else None, job.stage),
            Cell() if crane is None else Cell(scenario.cranes[crane].id, t.crane(crane)),
            Cell(clock(job.planned_s), value=job.planned_s),
            when(job.ready_s, job.forecast_s if has_come(job.known_s, time_s) else None),
            when(job.lift_s, step.lift_s if step else None),
            when(job.lowered_s, step.lower_s + scenario.lower_s[job.destination] if step else None),
            delay,
        ]
