"""The line that offers an attempt which a crash, quitting or a cancelled review left behind."""

from PySide6.QtWidgets import QFrame

from core.training.unfinished import Unfinished
from cranegui.kit.dialogs import ask, reporting
from cranegui.kit.language import tr, translate
from cranegui.kit.theme import theme
from cranegui.kit.widgets import button, label, row
from cranegui.train.attempts import lesson_name
from cranegui.train.trainer import Trainer


class ResumeBar(QFrame):
    def __init__(self, trainer: Trainer) -> None:
        super().__init__()
        self.setObjectName("resume")
        self.setStyleSheet(f"#resume {{ background: {theme().chosen}; border-radius: 6px; }}")
        self._trainer = trainer
        self._left: Unfinished | None = None
        self.text = label(bold=True, wrap=True)
        self.resume = button("", self._resume, "play", primary=True)
        self.discard = button(tr("Discard"), self._discard)
        self.setLayout(row((self.text, 1), self.discard, self.resume, margin=8))
        for source in (trainer, trainer.recovery, trainer.classroom, trainer.lock):
            source.changed.connect(self._show)
        self._show()

    def _show(self) -> None:
        trainer, key = self._trainer, self._trainer.classroom.person.key
        offered = [
            left
            for left in trainer.recovery.left
            if left.sitting.uid not in trainer.in_hand
            and (trainer.lock.is_open or left.sitting.person.key == key)
        ]
        self._left = left = min(offered, key=lambda it: it.sitting.person.key != key, default=None)
        fault = trainer.recovery.fault
        self.setVisible(bool(left or fault))
        for command in (self.resume, self.discard):
            command.setVisible(left is not None)
        if left is None:
            cause = fault.render(translate) if fault else ""
            self.text.setText(tr("Autosave is not working: {cause}", cause=cause))
            return
        name, time = left.sitting.person.label, f"{left.kept:%Y-%m-%d %H:%M}"
        lesson = lesson_name(left.attempt.lesson.brief.title, left.attempt.exam)
        self.resume.setText(tr("Review it") if left.attempt.over else tr("Resume"))
        self.text.setText(
            tr(
                "{name} finished “{lesson}” at {time}. It counts once it is reviewed.",
                name=name,
                lesson=lesson,
                time=time,
            )
            if left.attempt.over
            else tr(
                "{name} left “{lesson}” unfinished at {time}.", name=name, lesson=lesson, time=time
            )
        )

    def _resume(self) -> None:
        if self._left is not None:
            with reporting(self, tr("The file cannot be opened")):
                self._trainer.resume(self._left)

    def _discard(self) -> None:
        if (left := self._left) is None:
            return

        def confirm() -> None:
            answers = {tr("Discard"): lambda: self._trainer.discard(left.sitting.uid)}
            ask(self, tr("Discard"), tr("Discard this attempt? It will not be recorded."), answers)

        # Discarding a finished attempt is deleting a result.
        self._trainer.guard(self, confirm) if left.attempt.over else confirm()
