"""The review of an attempt: its score, and what each decision cost."""

from core.live.recording import ENDING
from core.training.review import TRIFLE_S, Verdict
from cranegui.kit.dialogs import ask_to_save
from cranegui.kit.language import tr, translate
from cranegui.kit.table import Cell, Column, Row, Table
from cranegui.kit.theme import theme
from cranegui.kit.widgets import Card, button, column, label, row, say_in
from cranegui.link.tasks import TaskBar
from cranegui.train.library import worded
from cranegui.train.trainer import Trainer
from cranegui.train.wording import casting_text, counts_text, pass_rule, result_word, totals_text
from cranegui.views.wording import move_name, points


class ReviewPanel(Card):
    def __init__(self, trainer: Trainer) -> None:
        super().__init__()
        self._trainer = trainer
        self._verdicts: tuple[Verdict, ...] = ()
        self.score = label(size=2.4, bold=True)
        self.score.setAccessibleName(tr("Score"))
        self.result = label(size=1.3, bold=True)
        self.counts = label(tone="muted")
        self.totals = label(tone="muted", wrap=True)
        columns = [
            Column(tr("Time"), 8),
            Column(tr("Job"), 5),
            Column("", 0),
            Column(tr("Cost"), 15, True),
        ]
        self.table = Table(tr("Decisions"), columns)
        self._job_width = self.table.columnWidth(1)
        self.table.picked.connect(self._explain)
        self.why = label(bold=True, wrap=True)
        self.retry = button(tr("Retry from here"), self._retry, "replay", primary=True)
        self.debrief = button(tr("Debrief (PDF)…"), self._debrief)
        self.save = button(tr("Save recording…"), self._save)
        heading = row(self.score, 1, column(self.result, self.counts))
        self.setLayout(
            column(
                TaskBar(trainer.reviewing),
                heading,
                self.totals,
                (self.table, 1),
                self.why,
                self.retry,
                row(self.debrief, self.save),
                margin=10,
            )
        )
        trainer.changed.connect(self._show)
        self._show()

    def _show(self) -> None:
        outcome, lesson = self._trainer.outcome, self._trainer.lesson
        for part in (self.debrief, self.save):
            part.setEnabled(outcome is not None)
        self.table.point_at(None)
        self.retry.setEnabled(False)
        if outcome is None or lesson is None:
            self.table.show_rows([])
            for text in (self.score, self.result, self.counts, self.why):
                text.clear()
            self.totals.setText(tr("Reviewing your decisions…"))
            return
        entry, review = outcome.entry, outcome.stored.review
        self.score.setText(f"{review.score} / 100")
        say_in(self.result, result_word(entry), "" if entry.passed or entry.retried else "trouble")
        self.counts.setText(counts_text(lesson.brief, entry.hints, entry.interlocks))
        history = self._trainer.link.snapshot.history
        self.table.setColumnWidth(
            1, round(self._job_width * (3.4 if history.scenario.heat_of else 1))
        )
        lines = [*casting_text(history), pass_rule(lesson.brief), totals_text(review)]
        if outcome.unrecorded is not None:
            lines.append(outcome.unrecorded.render(translate))
        say_in(self.totals, "\n".join(lines), "trouble" if outcome.unrecorded else "muted")
        self._verdicts, costliest = review.decisions, review.costliest()
        self.table.show_rows([self._row(verdict, costliest) for verdict in self._verdicts])
        self.why.setText(
            tr("Select a decision to see the better choice as ghost cranes.")
            if costliest
            else tr("No decision cost anything worth mending.")
        )

    def _row(self, verdict: Verdict, costliest: list[Verdict]) -> Row:
        colour = theme().trouble if verdict.cost > TRIFLE_S and not verdict.unlucky else None
        scenario, job = self._trainer.link.scenario, verdict.job or ""
        note = tr("unlucky") if verdict.unlucky else ""
        if hoist := self._hoist(verdict):
            note = hoist
        if verdict in costliest:
            note = f"{'❶❷❸'[costliest.index(verdict)]} {note}"
        return [
            Cell(self._trainer.link.clock(verdict.at_s)),
            Cell(move_name(scenario, job) if job in scenario.job else job),
            Cell(note, colour),
            Cell(points(verdict.cost, signed=True), colour),
        ]

    def _hoist(self, verdict: Verdict) -> str:
        """Which of a driver's two decisions about a job this is."""
        outcome, lesson = self._trainer.outcome, self._trainer.lesson
        if outcome is None or lesson is None or lesson.brief.mode != "drive":
            return ""
        first = next(other for other in self._verdicts if other.job == verdict.job)
        return tr("Lift") if first is verdict else tr("Lower")

    def _explain(self, place: int) -> None:
        verdict, link = self._verdicts[place], self._trainer.link
        self.why.setText(link.read(verdict.why))
        self.retry.setEnabled(True)
        link.select(verdict.job)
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
