"""What the dispatcher's and the driver's panels have in common."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QKeySequence

from core.live.snapshot import Notice
from core.training.coach import Coach, TrainingSnapshot
from cranegui.kit.language import tr
from cranegui.kit.widgets import Card, Item, button, column, label, row, tip
from cranegui.train.clock_sign import ClockSign
from cranegui.train.key_repeat import is_fresh_press
from cranegui.train.steady import count_double_click_once, text_box
from cranegui.train.trainer import Trainer
from cranegui.train.wording import counts_text, goals_text


class Controls(Card):
    """Every text has a box of its own, so that no button moves when one changes."""

    def __init__(self, trainer: Trainer) -> None:
        super().__init__()
        self.trainer = trainer
        self.sign = ClockSign()
        self.prompt = label(size=1.15, bold=True, wrap=True)
        self.prompt.setAccessibleName(tr("What to do"))
        self.refusal = label(tone="trouble", wrap=True)
        self.advice = label(wrap=True)
        self.hint = button(tr("Hint"), lambda: trainer.tell(Coach.hint), "lightbulb-on-outline")
        self.hint.setToolTip(tip(tr("An attempt with a hint cannot pass. (H)")))
        self.back = button(tr("Take back"), lambda: trainer.tell(Coach.take_back), "undo")
        self.back.setToolTip(
            tip(tr("Go back to your last decision. The attempt then counts as practice."))
        )
        count_double_click_once(self.back)
        self.counts = label(tone="muted")
        self.goals = label(tone="muted", wrap=True)
        self.helps = [self.hint, self.back]  # an exam has none of them
        self._refused_at = -1
        trainer.link.noticed.connect(self._notice)
        trainer.changed.connect(self._clear)
        trainer.link.follow(self, lambda _: self._follow())

    def lay_out(self, *own: Item, prompt_lines: int) -> None:
        prompt = text_box(self.prompt, height=self.fontMetrics().height() * 5 * prompt_lines // 4)
        notes = text_box(self.refusal, self.advice, self.goals)
        notes.setMinimumHeight(3 * self.fontMetrics().height())
        # Far from the other buttons, since one stray click on them forfeits the pass.
        helps = row(*self.helps[:-1], 1, self.back)
        self.setLayout(column(self.sign, prompt, *own, (notes, 2), self.counts, helps, margin=10))

    def show_snapshot(self, snapshot: TrainingSnapshot) -> None:
        raise NotImplementedError

    def take_key(self, event: QKeyEvent) -> bool:
        """Act on a key that was pressed or released anywhere on the page."""
        undoes = event.matches(QKeySequence.StandardKey.Undo)
        if not undoes and event.key() != Qt.Key.Key_H:
            return False
        if is_fresh_press(event):
            (self.back if undoes else self.hint).click()
        return True

    def _notice(self, notice: Notice) -> None:
        if notice.kind == "refused":
            self._refused_at = self.trainer.link.snapshot.handled
            self.refuse(" ".join(map(self.trainer.link.read, notice.lines)))

    def _clear(self) -> None:
        self.refuse("")

    def refuse(self, text: str) -> None:
        self.refusal.setText(text)
        self.refusal.setVisible(bool(text))

    def _follow(self) -> None:
        if (snapshot := self.trainer.snapshot) is None:
            return
        read, attempt = self.trainer.link.read, snapshot.attempt
        self.sign.show_state(snapshot.playing, attempt.exam)
        self.prompt.setText(read(snapshot.prompt))
        self.advice.setText(read(snapshot.hint.text) if snapshot.hint else "")
        self.advice.setVisible(snapshot.hint is not None)
        self.goals.setText(goals_text(attempt.lesson.brief))
        self.counts.setText(
            counts_text(attempt.lesson.brief, attempt.hints, snapshot.interlocks, attempt.exam)
        )
        for help_ in self.helps:
            help_.setVisible(not attempt.exam)
            help_.setEnabled(not attempt.exam)
        if snapshot.handled > self._refused_at + 1:
            self.refuse("")
        self.show_snapshot(snapshot)
