"""The dialog in which an instructor makes a lesson of a scenario or branch, or edits one."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QCheckBox, QLineEdit, QPlainTextEdit, QWidget

from core.errors import InputError
from core.model.scenario import Scenario
from core.opening import load_lesson
from core.study.compare import unscheduled
from core.text import say
from core.training.lesson import Brief, Lesson, save_lesson
from cranegui.kit.dialogs import FormDialog, ask_file, reporting
from cranegui.kit.language import render, tr
from cranegui.kit.widgets import Choice, form, label, menu_text, number, room_on_screen, row
from cranegui.train import library
from cranegui.train.goal_fields import GoalFields
from cranegui.train.library import worded
from cranegui.train.wording import mode_names


class LessonDialog(FormDialog):
    """It saves a given `lesson` over its `path`. One without a path is shipped, and is copied."""

    def __init__(
        self,
        parent: QWidget,
        scenario: Scenario,
        then: Callable[[Lesson], object],
        lesson: Lesson | None = None,
        path: Path | None = None,
    ) -> None:
        verb = tr("Save") if path else tr("Save as a copy") if lesson else tr("Add to the lessons")
        super().__init__(parent, tr("Edit lesson") if lesson else tr("Make a lesson"), verb)
        self._owner, self._then, self._path = parent, then, path
        self._open = unscheduled(scenario)
        self._own = lesson.scenario if lesson else self._open
        brief = lesson.brief if lesson else Brief(scenario.name, "dispatch", vary_s=30)
        title = worded(brief.title)
        if lesson and path is None:  # records know a lesson by its title
            title = tr("{title} (copy)", title=title)
        self.title = QLineEdit(title[:200], maxLength=200)
        self.title.setAccessibleName(tr("Title"))
        self.briefing = QPlainTextEdit(
            placeholderText=tr("What the trainee reads before starting"), tabChangesFocus=True
        )
        self.briefing.setAccessibleName(tr("Briefing"))
        self.briefing.setPlainText(worded(brief.briefing))
        self.briefing.setFixedHeight(self.fontMetrics().height() * 5)
        self.goals = GoalFields(brief.aims, brief.mode)
        self.mode, self.crane = Choice(tr("Mode"), mode_names()), Choice(tr("Crane to drive"))
        self.mode.choose(brief.mode)
        self.mark = number(tr("Pass mark"), brief.pass_mark, 0, 100)
        most = -1 if brief.most_interlocks is None else brief.most_interlocks
        self.stops = number(tr("Interlock stops allowed"), most, -1, max(most, 999))
        self.stops.setSpecialValueText(tr("any number"))
        places = 0 if brief.vary_s == round(brief.vary_s) else 2
        self.vary = number(tr("Vary each ladle by up to"), brief.vary_s, 0, 3600, tr("s"), places)
        self.mirror = QCheckBox(tr("Also mirror the bay and renumber the jobs"))
        self.mirror.setChecked(brief.mirror)
        name = (render(scenario.title) or tr("Untitled"))[:60]
        self.replaces = QCheckBox(
            menu_text(tr("Replace its shift with the open scenario: {name}", name=name))
        )
        self.as_file = QCheckBox(tr("Also save it as a file for other computers"))
        self.note = label(tone="muted")
        rules = row((form(self.mode, self.crane, self.stops), 1), (form(self.mark, self.vary), 1))
        rules.setSpacing(14)
        words = form(self.title, self.briefing, self.goals)
        self.lay_out(self.note, self.replaces, (words, 1), rules, self.mirror, self.as_file)
        self.replaces.setVisible(lesson is not None)
        self.replaces.toggled.connect(self._arrange)
        self.mode.activated.connect(self._arrange)
        self._arrange()
        self.crane.choose(brief.crane)
        self.resize((QSize(46, 43) * self.fontMetrics().height()).boundedTo(room_on_screen(self)))
        self.title.setFocus()

    @property
    def _scenario(self) -> Scenario:
        return self._open if self.replaces.isChecked() else self._own

    def _arrange(self) -> None:
        scenario = self._scenario
        self.crane.offer({crane.id: crane.id for crane in scenario.cranes})
        for field in (self.crane, self.stops):
            field.setEnabled(self.mode.value == "drive")
        self.goals.set_mode(self.mode.value)
        note = tr(
            "Jobs: {jobs}. Events: {events}, which stay hidden from the trainee until they happen.",
            jobs=len(scenario.jobs),
            events=len(scenario.events),
        )
        self.note.setText(note)

    def carry_out(self) -> None:
        if not (title := self.title.text().strip()):
            raise InputError(say("Give the lesson a title."))
        drives, owner = self.mode.value == "drive", self._owner
        brief = Brief(
            title,
            "drive" if drives else "dispatch",
            self.briefing.toPlainText().strip(),
            self.goals.goals(),
            self.crane.value if drives else None,
            int(self.mark.value()),
            int(self.stops.value()) if drives and self.stops.value() >= 0 else None,
            self.vary.value(),
            self.mirror.isChecked(),
        )
        lesson = Lesson(brief, self._scenario)
        # As read back, so that it is the very lesson that the list offers.
        self._then(load_lesson(library.keep(lesson, self._path)))

        def write(path: Path) -> None:
            with reporting(owner, tr("The file cannot be saved")):
                save_lesson(lesson, path)

        if self.as_file.isChecked():
            ask_file(owner, tr("Save lesson"), {"toml": tr("Lessons")}, write, title)
