"""The dialog in which an instructor turns a scenario or branch into a lesson."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtWidgets import QCheckBox, QLineEdit, QPlainTextEdit, QWidget

from core.errors import InputError
from core.model.scenario import Scenario
from core.study.compare import unscheduled
from core.text import say
from core.training.lesson import Brief, Lesson, save_lesson
from cranegui.kit.dialogs import FormDialog, ask_file, reporting
from cranegui.kit.language import tr
from cranegui.kit.widgets import Choice, form, label, number
from cranegui.train import library
from cranegui.train.wording import mode_names


def _lines(name: str, hint: str) -> QPlainTextEdit:
    field = QPlainTextEdit(placeholderText=hint, tabChangesFocus=True)
    field.setAccessibleName(name)
    field.setFixedHeight(field.fontMetrics().height() * 5)
    return field


class LessonDialog(FormDialog):
    def __init__(
        self, parent: QWidget, scenario: Scenario, then: Callable[[Lesson], object]
    ) -> None:
        super().__init__(parent, tr("Make a lesson"), tr("Add to the lessons"))
        self._owner, self._scenario, self._then = parent, unscheduled(scenario), then
        self.title = QLineEdit(scenario.name[:200], maxLength=200)
        self.title.setAccessibleName(tr("Title"))
        self.briefing = _lines(tr("Briefing"), tr("What the trainee reads before starting"))
        self.goals = _lines(tr("Goals"), tr("One on each line"))
        self.mode = Choice(tr("Mode"), mode_names())
        self.crane = Choice(tr("Crane to drive"), {crane.id: crane.id for crane in scenario.cranes})
        self.crane.setEnabled(False)
        self.mode.activated.connect(lambda: self.crane.setEnabled(self.mode.value == "drive"))
        self.mark = number(tr("Pass mark"), 70, 0, 100)
        self.vary = number(tr("Vary each ladle by up to"), 30, 0, 3600, tr("s"))
        self.mirror = QCheckBox(tr("Also mirror the bay and renumber the jobs"))
        self.as_file = QCheckBox(tr("Also save it as a file for other computers"))
        note = tr(
            "Jobs: {jobs}. Events: {events}, which stay hidden from the trainee until they happen.",
            jobs=len(scenario.jobs),
            events=len(self._scenario.events),
        )
        fields = form(
            self.title, self.briefing, self.goals, self.mode, self.crane, self.mark, self.vary
        )
        self.lay_out(label(note, "muted"), fields, self.mirror, self.as_file)

    def carry_out(self) -> None:
        if not (title := self.title.text().strip()):
            raise InputError(say("Give the lesson a title."))
        drives, owner = self.mode.value == "drive", self._owner
        brief = Brief(
            title,
            "drive" if drives else "dispatch",
            self.briefing.toPlainText().strip(),
            tuple(filter(None, map(str.strip, self.goals.toPlainText().splitlines()))),
            self.crane.value if drives else None,
            int(self.mark.value()),
            vary_s=self.vary.value(),
            mirror=self.mirror.isChecked(),
        )
        lesson = Lesson(brief, self._scenario)
        library.keep(lesson)
        self._then(lesson)

        def write(path: Path) -> None:
            with reporting(owner, tr("The file cannot be saved")):
                save_lesson(lesson, path)

        if self.as_file.isChecked():
            ask_file(owner, tr("Save lesson"), {"toml": tr("Lessons")}, write, title)
