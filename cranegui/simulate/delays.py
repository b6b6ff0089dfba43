"""Each delayed ladle: what held it up, and the heat that it lost."""

from core.insight.causes import CAUSES, delay_by_cause, heat_lost
from core.live.snapshot import Snapshot
from core.simulation.trace import count_until
from cranegui.kit.language import render, tr
from cranegui.kit.table import Cell, Column, Row, Table
from cranegui.kit.theme import theme
from cranegui.kit.widgets import Card, column, label, row
from cranegui.link.engine import EngineLink
from cranegui.simulate.cooling import CoolingField
from cranegui.views.wording import minutes, move_name


class DelayPanel(Card):
    def __init__(self, link: EngineLink) -> None:
        super().__init__()
        self._link = link
        columns = [
            Column(tr("Job"), 0, least=14),
            Column(tr("Delay"), 9, True),
            *(Column(render(name), 9, True) for name in CAUSES.values()),
            Column(tr("Heat lost"), 10, True, tr("An estimate, which is no part of the score")),
        ]
        self.table = Table(tr("Delays"), columns, tr("No ladle has been delayed."), sortable=True)
        self.cooling = CoolingField(link)
        self.total = label(tone="muted", wrap=True)
        side = column(label(tr("Cooling rate"), "muted"), self.cooling, self.total, 1, margin=6)
        self.setLayout(row((self.table, 1), side))
        self._jobs: list[str] = []
        self._known: tuple[object, int, list[str]] = (None, 0, [])
        self.table.picked.connect(lambda place: link.select(self._jobs[place]))
        link.follow(self, self._show)

    def _show(self, snapshot: Snapshot) -> None:
        trace, time_s = snapshot.history.trace, snapshot.time_s
        key = trace, count_until(trace.tallies, time_s)
        if self._known[0] is not trace or self._known[1] != key[1]:
            late = [
                (state.lowered_s, job)
                for job, states in trace.jobs.items()
                if states and (state := states[-1]).delay_s and state.lowered_s is not None
            ]
            delivered = [job for at_s, job in sorted(late, reverse=True) if at_s <= time_s + 1e-6]
            self._known = *key, delivered
        expected = {s.job: s.delay_s for s in snapshot.moment.steps if s.delay_s}
        self._jobs = [*expected, *self._known[2]]
        self.table.fill(len(self._jobs), lambda place: self._row(snapshot, place, expected))
        selected = self._link.selected
        self.table.point_at(self._jobs.index(selected) if selected in self._jobs else None)
        self.total.setText(tr("{span} in all", span=minutes(snapshot.moment.score.delay_s)))

    def _row(self, snapshot: Snapshot, place: int, expected: dict[str, float]) -> Row:
        job = self._jobs[place]
        if job in expected:
            delay_s, mark, colour = expected[job], "~", theme().muted
            split = [Cell()] * len(CAUSES)
        else:
            parts = delay_by_cause(snapshot.history, job).values()
            delay_s, mark, colour = sum(parts), "", None
            split = [Cell(minutes(s), value=s) if s >= 0.5 else Cell() for s in parts]
        scenario, lost = snapshot.history.scenario, heat_lost(delay_s, self.cooling.value())
        way = (
            snapshot.history.trace.job_at(job, snapshot.time_s) if job in scenario.heat_of else None
        )
        return [
            Cell(move_name(scenario, job, way)),
            Cell(mark + minutes(delay_s), colour, delay_s),
            *split,
            Cell() if scenario.job[job].empty else Cell(f"{mark}{lost:.1f} °C", colour, lost),
        ]
