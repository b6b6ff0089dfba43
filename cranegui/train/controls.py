"""What the dispatcher's and the driver's panels have in common."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent

from core.live.snapshot import Notice
from core.training.coach import Coach, TrainingSnapshot
from cranegui.kit.language import tr
from cranegui.kit.widgets import Card, Item, button, column, label, row, tip
from cranegui.train.trainer import Trainer
from cranegui.train.wording import counts_text, goals_text


class Controls(Card):
    def __init__(self, trainer: Trainer) -> None:
        super().__init__()
        self.trainer = trainer
        self.prompt = label(size=1.15, bold=True, wrap=True)
        self.prompt.setAccessibleName(tr("What to do"))
        self.prompt.setMinimumHeight(self.prompt.fontMetrics().height() * 2)
        self.refusal = label(tone="trouble", wrap=True)
        self.advice = label(wrap=True)
        self.hint = button(tr("Hint"), lambda: trainer.tell(Coach.hint), "lightbulb-on-outline")
        self.back = button(tr("Take back"), lambda: trainer.tell(Coach.take_back), "undo")
        self.back.setToolTip(
            tip(tr("Go back to your last decision. The attempt then counts as practice."))
        )
        self.counts = label(tone="muted")
        self.goals = label(tone="muted", wrap=True)
        self._refused_at = -1
        trainer.link.noticed.connect(self._notice)
        trainer.link.follow(self, lambda _: self._follow())

    def lay_out(self, *own: Item, beside_hint: tuple[Item, ...] = ()) -> None:
        helps = row(self.hint, *beside_hint, 1, self.back)
        notes = (self.refusal, self.advice, 1, self.goals, self.counts)
        self.setLayout(column(self.prompt, *own, helps, *notes, margin=10))

    def show_snapshot(self, snapshot: TrainingSnapshot) -> None:
        raise NotImplementedError

    def take_key(self, event: QKeyEvent) -> bool:
        """Act on a key that was pressed or released anywhere on the page."""
        if event.key() == Qt.Key.Key_H and event.type() is QKeyEvent.Type.KeyPress:
            self.hint.click()
        return event.key() == Qt.Key.Key_H

    def _notice(self, notice: Notice) -> None:
        if notice.kind == "refused":
            self._refused_at = self.trainer.link.snapshot.handled
            self.refuse(" ".join(map(self.trainer.link.read, notice.lines)))

    def refuse(self, text: str) -> None:
        self.refusal.setText(text)
        self.refusal.setVisible(bool(text))

    def _follow(self) -> None:
        if (snapshot := self.trainer.snapshot) is None:
            return
        read, attempt = self.trainer.link.read, snapshot.attempt
        paused = "" if snapshot.playing else "\n" + tr("Paused. Space goes on.")
        self.prompt.setText(read(snapshot.prompt) + paused)
        self.advice.setText(read(snapshot.hint.text) if snapshot.hint else "")
        self.goals.setText(goals_text(attempt.lesson.brief))
        self.counts.setText(counts_text(attempt.lesson.brief, attempt.hints, snapshot.interlocks))
        if snapshot.handled > self._refused_at + 1:
            self.refuse("")
        self.show_snapshot(snapshot)
