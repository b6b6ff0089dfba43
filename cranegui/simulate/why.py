"""The last rescheduling: its candidates, their costs, and why the winner won."""

from PySide6.QtCore import Signal
from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import QToolButton

from core.insight.why import cast_outlook, telling_jobs, why
from core.live.player import Player
from core.live.setbacks import in_minutes
from core.live.snapshot import Snapshot
from core.planning.plan import Candidate
from core.simulation.states import Decision
from core.simulation.trace import count_until
from cranegui.kit.language import tr
from cranegui.kit.table import Cell, Column, Row, Table
from cranegui.kit.theme import theme
from cranegui.kit.widgets import Card, action, column, label, row
from cranegui.link.engine import EngineLink
from cranegui.views.wording import crane_name, ladle_label, move_name


class WhyPanel(Card):
    #: The time and steps of the plan to draw, or None.
    candidate_chosen = Signal(object)

    def __init__(self, link: EngineLink) -> None:
        super().__init__()
        self._link = link
        self._decision: Decision | None = None
        self.earlier, self.later = QToolButton(), QToolButton()
        self.earlier.setDefaultAction(
            action(self, tr("Previous rescheduling"), lambda: self._step(-1), "chevron-left")
        )
        self.later.setDefaultAction(
            action(self, tr("Next rescheduling"), lambda: self._step(1), "chevron-right")
        )
        self.heading = label(tr("No rescheduling yet."), "muted", wrap=True)
        self.sentence = label(bold=True, wrap=True)
        columns = [
            Column(tr("Job→crane"), 0, tip=tr("The jobs in order of priority, with their cranes")),
            Column(tr("Breaks"), 2, True),
            Column(tr("Lost"), 4, True, tr("Casting lost (min)")),
            Column(tr("Margin"), 4, True, tr("Least margin (min)")),
            Column(tr("Delay"), 4, True, tr("Delay penalty, in seconds")),
            Column(tr("Work"), 4, True, tr("The cranes' added work, in seconds")),
            Column(tr("Uneven"), 4, True, tr("The cost of uneven workloads, in seconds")),
            Column(tr("Total"), 5, True, tr("In seconds. The lowest wins.")),
        ]
        self.table = Table(tr("Candidates"), columns)
        self.table.picked.connect(self._pick)
        self.effort = label(tone="muted", wrap=True)
        top = row((self.heading, 1), self.earlier, self.later)
        self.setLayout(column(top, self.sentence, (self.table, 1), self.effort, margin=8))
        link.follow(self, self._show)

    def _step(self, by: int) -> None:
        snapshot = self._link.snapshot
        decisions = snapshot.history.trace.decisions
        place = count_until(decisions, snapshot.time_s) - 1 + by
        if 0 <= place < len(decisions):
            self._link.send(Player.pause)
            self._link.seek(decisions[place].at_s)

    def _show(self, snapshot: Snapshot) -> None:
        decisions = snapshot.history.trace.decisions
        count = count_until(decisions, snapshot.time_s)
        decision = decisions[count - 1] if count else None
        casts = bool(snapshot.history.scenario.casts)
        for place in range(1, 7):  # there is room for the casts' figures or the total's parts
            self.table.setColumnHidden(place, casts == (place > 3))
        if decision is self._decision:
            return
        self._decision = decision
        self._drop_choice()
        candidates = decision.candidates if decision else ()
        self.table.show_rows([self._row(c, place) for place, c in enumerate(candidates)])
        if decision is None:
            self.heading.setText(tr("No rescheduling yet."))
            self.sentence.clear()
            self.effort.clear()
            return
        self.heading.setText(
            f"{self._link.clock(decision.at_s)}  {self._link.read(decision.cause)}"
        )
        self.sentence.setText(self._link.read(why(snapshot.history, decision)))
        notes = [tr("Each row is a plan, with its costs in seconds. Select one to draw it.")]
        if casts:
            notes = [
                tr("Each row is a plan; lost and margin are in minutes. Select one to draw it.")
            ]
        if snapshot.history.scenario.heat_of and len(candidates) > 1:
            notes.append(tr("A row names only what it does differently; its tooltip has the rest."))
        if any(candidate.later for candidate in candidates):
            notes.append(tr("Totals include an estimate for the jobs still to come."))
        if decision.bounded:
            notes.append(tr("The queue was long, so the search stopped at its bound."))
        self.effort.setText(" ".join(notes))

    def _row(self, candidate: Candidate, place: int) -> Row:
        history, colour = self._link.snapshot.history, theme().muted if place else None
        scenario = history.scenario
        given = [(step.job, scenario.cranes[step.crane].id) for step in candidate.steps]
        shown = given
        if scenario.heat_of and self._decision is not None:  # heats' names leave room for few
            telling = telling_jobs(self._decision, place)
            shown = [(job, crane) for job, crane in given if job in telling]
        plan = "  ".join(ladle_label(scenario, job, f"→{crane}") for job, crane in shown)
        moves = [f"{move_name(scenario, job)}: {crane_name(crane)}" for job, crane in given]
        name = Cell(plan if place else f"✓ {plan}", colour, tip="\n".join(moves))
        costs = (candidate.delay, candidate.work, candidate.balance, candidate.total)
        *parts, total = (Cell(f"{c:.0f}" if c < 1e6 else f"{c:.0e}", colour) for c in costs)
        if not scenario.casts or self._decision is None:
            return [name, *[Cell()] * 3, *parts, total]
        split = tr(
            "Casting {casting}, delay {delay}, work {work}, uneven {uneven}",
            casting=round(candidate.casting),
            delay=parts[0].text,
            work=parts[1].text,
            uneven=parts[2].text,
        )
        breaks, lost_s, margin_s = cast_outlook(history, self._decision.at_s, candidate)
        return [
            name,
            Cell(str(breaks), theme().trouble if breaks else colour),
            *(Cell(in_minutes(span_s), colour) for span_s in (lost_s, margin_s)),
            *[Cell()] * 3,
            total._replace(tip=split),
        ]

    def _pick(self, place: int) -> None:
        if (decision := self._decision) is not None:
            self._link.send(Player.pause)
            self._link.seek(decision.at_s)
            self.sentence.setText(
                self._link.read(why(self._link.snapshot.history, decision, place))
            )
            self.candidate_chosen.emit((decision.at_s, decision.candidates[place].steps))

    def _drop_choice(self) -> None:
        self.table.point_at(None)
        self.candidate_chosen.emit(None)

    def hideEvent(self, event: QHideEvent) -> None:
        self._drop_choice()
