"""The review of an attempt: its result, its goals, its mistakes and what each decision cost."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QFrame, QTabWidget

from core.live.player import DEFAULT_SPEED
from core.live.recording import ENDING
from core.live.snapshot import Snapshot
from core.training.lesson import Lesson
from core.training.mistakes import TRIFLE_S
from core.training.review import Verdict
from cranegui.kit.dialogs import ask_to_save
from cranegui.kit.language import tr, translate
from cranegui.kit.table import Cell, Column, Row
from cranegui.kit.theme import theme
from cranegui.kit.widgets import Card, button, column, label, row, say_in
from cranegui.link.tasks import TaskBar
from cranegui.train import wording
from cranegui.train.library import worded
from cranegui.train.steady import WholeTable, text_box
from cranegui.train.trainer import Outcome, Trainer
from cranegui.views.wording import points

_RANKS = "❶❷❸"


class Mistake(QFrame):
    """One of the costliest decisions, with all that the review says of it."""

    clicked = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("mistake")
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.heading, self.cost = label(bold=True, wrap=True), label(tone="trouble", bold=True)
        self.cost.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.when, self.why = label(tone="muted", wrap=True), label(wrap=True)
        lines = column(row((self.heading, 1), self.cost), self.when, self.why, margin=6)
        lines.setSpacing(2)
        self.setLayout(lines)
        self.mark(False)

    def mark(self, chosen: bool) -> None:
        fill = theme().chosen if chosen else theme().window
        self.setStyleSheet(f"#mistake {{ background: {fill}; border-radius: 6px; }}")

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.clicked.emit()


class ReviewPanel(Card):
    reworded = Signal()

    def __init__(self, trainer: Trainer) -> None:
        super().__init__()
        self._trainer = trainer
        self._verdicts: tuple[Verdict, ...] = ()
        self._costliest: list[Verdict] = []
        self.score = label(size=2.4, bold=True)
        self.score.setAccessibleName(tr("Score"))
        self.result = label(size=1.3, bold=True)
        self.counts = label(tone="muted")
        for text in (self.result, self.counts):
            text.setAlignment(Qt.AlignmentFlag.AlignRight)
        self.reason = label(wrap=True)
        self.goals = label(wrap=True)
        self.goals.setAccessibleName(tr("Goals"))
        self.lead = label(tone="muted", wrap=True)
        self.mistakes = [Mistake() for _ in _RANKS]
        for rank, mistake in enumerate(self.mistakes):
            mistake.clicked.connect(partial(self._explain_costly, rank))
        self.totals = label(tone="muted", wrap=True)
        self.table = WholeTable(
            tr("Decisions"),
            [
                Column(tr("Time"), 8),
                Column(tr("Job"), 5),
                Column(tr("Decision"), 0),
                Column(tr("Cost"), 8, True),
            ],
        )
        self.table.picked.connect(self._explain)
        self.why = label(wrap=True)
        self.tabs = QTabWidget()
        summary = text_box(self.reason, self.goals, *self.mistakes, self.lead, self.totals)
        self.tabs.addTab(summary, tr("Goals and mistakes"))
        decisions = Card(column((self.table, 2), (text_box(self.why), 1)))
        self.tabs.addTab(decisions, tr("All decisions"))
        self.retry = button(tr("Retry from here"), self._retry, "replay", primary=True)
        self.debrief = button(tr("Debrief (PDF)…"), self._debrief)
        self.save = button(tr("Save recording…"), self._save)
        heading = row(self.score, 1, column(self.result, self.counts))
        buttons = row(self.retry, 1, self.debrief, self.save)
        bar = TaskBar(trainer.reviewing)
        self.setLayout(column(bar, heading, (self.tabs, 1), buttons, margin=10))
        self._worded_for: object = None  # the trace whose names and clock the texts use
        trainer.changed.connect(self._show)
        trainer.link.follow(self, self._follow)
        self._show()

    def _show(self) -> None:
        outcome, lesson = self._trainer.outcome, self._trainer.lesson
        for part in (self.debrief, self.save):
            part.setEnabled(outcome is not None)
        self.table.point_at(None)
        self.table.expect()
        self.tabs.setCurrentIndex(0)
        self.retry.setEnabled(False)
        self.retry.setVisible(outcome is not None and not outcome.entry.exam)
        for mistake in self.mistakes:
            mistake.hide()
            mistake.mark(False)
        for text in (self.score, self.result, self.counts, self.goals, self.lead, self.totals):
            text.clear()
        if outcome is None or lesson is None:
            self.table.show_rows([])
            say_in(self.reason, tr("Reviewing your decisions…"), "muted")
            self.reason.show()
        else:
            self._show_result(outcome, lesson)
            self._show_decisions(outcome, lesson)

    def _follow(self, snapshot: Snapshot) -> None:
        """A reopened attempt's run comes from the engine a moment after its review."""
        if snapshot.history.trace is not self._worded_for and self._trainer.outcome is not None:
            self._show()
            self.reworded.emit()

    def _show_result(self, outcome: Outcome, lesson: Lesson) -> None:
        entry, review, brief = outcome.entry, outcome.stored.review, lesson.brief
        self.score.setText(f"{review.score} / 100")
        word = wording.result_word(entry)
        word = f"{tr('Exam')} · {word}" if entry.exam else word
        say_in(self.result, word, "" if entry.passed or entry.retried else "trouble")
        self.counts.setText(wording.counts_text(brief, entry.hints, entry.interlocks, entry.exam))
        reasons = wording.why_not_passed(lesson, entry, review)
        if outcome.unrecorded is not None:
            reasons.append(outcome.unrecorded.render(translate))
        say_in(self.reason, " ".join(reasons), "trouble" if outcome.unrecorded else "")
        self.reason.setVisible(bool(reasons))
        marks = wording.goal_marks(lesson, entry, review)
        self.goals.setText("\n".join(f"{m.sign}  {m.word}:  {m.goal}" for m in marks))
        self.goals.setVisible(bool(marks))

    def _show_decisions(self, outcome: Outcome, lesson: Lesson) -> None:
        link, review = self._trainer.link, outcome.stored.review
        self._worded_for = link.snapshot.history.trace
        self._verdicts, self._costliest = review.decisions, review.costliest(len(_RANKS))
        names = wording.decision_names(lesson.brief, review)
        for rank, verdict, mistake in zip(_RANKS, self._costliest, self.mistakes, strict=False):
            job, name = wording.job_of(link.scenario, verdict), names[self._verdicts.index(verdict)]
            if job and job == verdict.job:  # a bare number beside a time says nothing
                job = tr("Job {job}", job=job)
            mistake.heading.setText(f"{rank}  {name}")
            mistake.when.setText(f"{link.clock(verdict.at_s)}   {job}")
            mistake.cost.setText(points(verdict.cost, signed=True))
            mistake.why.setText(link.read(verdict.why))
            mistake.show()
        self.table.show_rows([self._row(*pair) for pair in zip(self._verdicts, names, strict=True)])
        invitation = tr("Select a decision to see the better choice as ghost cranes.")
        self.why.setText(invitation)
        self.lead.setText(
            invitation if self._costliest else tr("No decision cost anything worth mending.")
        )
        casting = wording.casting_text(link.snapshot.history)
        lines = [*casting, wording.pass_rule(lesson.brief), wording.totals_text(review)]
        self.totals.setText("\n".join(lines))

    def _row(self, verdict: Verdict, name: str) -> Row:
        link = self._trainer.link
        colour = theme().trouble if verdict.cost > TRIFLE_S and not verdict.unlucky else None
        if verdict in self._costliest:
            name = f"{_RANKS[self._costliest.index(verdict)]} {name}"
        return [
            Cell(link.clock(verdict.at_s)),
            Cell(wording.job_of(link.scenario, verdict)),
            Cell(name, colour, tip=link.read(verdict.why)),
            Cell(points(verdict.cost, signed=True), colour),
        ]

    def _explain_costly(self, rank: int) -> None:
        place = self._verdicts.index(self._costliest[rank])
        self.table.point_at(place)
        self._explain(place)

    def _explain(self, place: int) -> None:
        verdict, link = self._verdicts[place], self._trainer.link
        self.why.setText(link.read(verdict.why))
        for costly, mistake in zip(self._costliest, self.mistakes, strict=False):
            mistake.mark(costly is verdict)
        self.retry.setEnabled(True)
        link.select(verdict.job)
        # The attempt may have ended at a speed at which the ghosts would be gone in a blink.
        link.send(lambda player: player.set_speed(min(player.speed, DEFAULT_SPEED)))
        self._trainer.tell(lambda coach: coach.show_better(verdict.due_s))

    def _retry(self) -> None:
        if self.table.current is not None:
            self._trainer.retry(self._verdicts[self.table.current].due_s)

    def _save(self) -> None:
        if (outcome := self._trainer.outcome) is None:
            return

        name = f"{outcome.entry.trainee} {worded(outcome.entry.lesson)}"
        kinds = {ENDING: tr("Recordings")}
        ask_to_save(self, tr("Save recording"), kinds, name, lambda: outcome.stored.recording)

    def _debrief(self) -> None:
        from cranegui.train.debrief import ask_for_debrief

        if (outcome := self._trainer.outcome) is not None:
            ask_for_debrief(self, outcome.entry, outcome.stored)
