"""Choosing a trainee and a lesson, and reading its briefing. What is assigned comes first."""

from functools import partial
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox

from core.classroom.folder import Assignment
from core.errors import InputError
from core.live.history import history_of
from core.live.moment import moment_of
from core.simulation.run import Run
from core.training.lesson import Lesson
from core.training.records import Entry
from cranegui.kit.dialogs import ask, present, reporting, warn
from cranegui.kit.language import tr, translate
from cranegui.kit.table import Cell, Column, Row, Table
from cranegui.kit.theme import theme
from cranegui.kit.widgets import Card, button, button_row, column, label, row, scrolling, tip
from cranegui.train import library
from cranegui.train.attempts import lesson_name
from cranegui.train.class_dialogs import AssignDialog, seed_field
from cranegui.train.class_panel import delivery_text, progress_text
from cranegui.train.library import worded
from cranegui.train.resume_bar import ResumeBar
from cranegui.train.seat import Seat
from cranegui.train.trainer import Trainer
from cranegui.train.wording import controls_text, goals_text, mode_names, pass_rule
from cranegui.views.bay_view import BayView


class Offer(NamedTuple):
    number: int  # in the course, or in the library
    lesson: Lesson | InputError
    path: Path | None = None
    assignment: Assignment | None = None

    @property
    def key(self) -> object:
        return self.assignment.id if self.assignment else self.path or self.number


class LessonPicker(Card):
    edit_wanted = Signal(object)  # a lesson and its file; the page knows the open scenario

    def __init__(self, trainer: Trainer) -> None:
        super().__init__()
        self._trainer, self._classroom = trainer, trainer.classroom
        self._library: list[Offer] = []
        self._offers: list[Offer] = []
        self._chosen: object = None  # the first of the list, until the user chooses
        self._briefed: Offer | None = None
        self.left_over, self.seat = ResumeBar(trainer), Seat(trainer)
        self.trainee = self.seat.name
        columns = [
            Column(tr("Lesson"), 0, least=20),
            Column("", 13),
            Column(tr("Mode"), 8),
            Column(tr("Best score"), 6, True),
        ]
        self.table = Table(tr("Lessons"), columns)
        self.table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 10)
        self.table.picked.connect(self.choose)
        self.table.opened.connect(self._start)
        self.status = label(tone="muted", wrap=True)
        self.make = button(tr("Make a lesson…"), lambda: None, "plus")
        self.make.setToolTip(tip(tr("Make a lesson from the open scenario…")))
        self.edit = button(tr("Edit…"), self._edit, "pencil-outline")
        self.remove = button(tr("Delete lesson"), self._remove, "delete-outline")
        self.assign = button(tr("Assign…"), self._assign, "account-group-outline")

        self.preview = BayView()
        self.preview.setMinimumHeight(190)
        self.preview.setMaximumHeight(300)
        self.title = label(size=1.8, bold=True, wrap=True)
        self.briefing = label(size=1.15, wrap=True)
        self._goals_title = label(tr("Goals"), bold=True)
        self.goals = label(size=1.15, wrap=True)
        self.rule = label(bold=True, wrap=True)
        self.controls = label(tone="muted", wrap=True)
        self.pauses = QCheckBox(tr("Pause the clock at each decision"))
        self.pauses.setChecked(True)
        self.seed, self._seed_name = seed_field(), label(tr("Version"))
        self.start = button(tr("Start the lesson"), self._start, "play", primary=True)
        parts = self.title, self.briefing, self._goals_title, self.goals, self.rule, self.controls
        text = column(*parts, (self.preview, 3), 1)
        text.setSpacing(14)
        starting = row(self._seed_name, self.seed, 1, self.start)
        managing = row(self.make, self.edit, self.remove, 1, self.assign)
        commands = button_row(managing, self.remove, self.edit)
        left = column(self.seat, self.table, self.status, commands)
        left.setSpacing(8)
        both = row((left, 1), (column(scrolling(Card(text)), self.pauses, starting), 1))
        both.setSpacing(28)
        self.setLayout(column(self.left_over, (both, 1), margin=16))
        self._classroom.changed.connect(self._list)
        self.refresh()

    def refresh(self) -> None:
        offered = enumerate(library.offered(), 1)
        self._library = [Offer(number, lesson, path) for number, (path, lesson) in offered]
        self._list()

    def offer(self, lesson: Lesson) -> None:
        """Show a lesson from a file or from its maker."""
        with reporting(self, tr("The file cannot be saved")):
            place = library.adopt(lesson)
            self.refresh()
            self.choose(len(self._offers) - len(self._library) + place)

    def choose(self, place: int) -> None:
        self._chosen = self._offers[place].key
        self.table.point_at(place)
        self._brief(self._offers[place])

    def choose_first(self) -> None:
        """Whatever is at the top, also once the course has been read."""
        self._chosen = None
        self._list()

    @property
    def _offer(self) -> Offer:
        return next((it for it in self._offers if it.key == self._chosen), self._offers[0])

    def _list(self) -> None:
        classroom, own = self._classroom, self._classroom.own_entries
        assigned = enumerate(classroom.course.assignments if classroom.course else (), 1)
        self._offers = [*(Offer(n, a.lesson, None, a) for n, a in assigned), *self._library]
        self.table.setColumnHidden(1, len(self._offers) == len(self._library))
        self.table.show_rows([self._row(offer, own) for offer in self._offers])
        self.table.point_at(self._offers.index(self._offer))
        self.assign.setVisible(classroom.course is not None)
        self.status.setVisible(classroom.course is not None)
        if classroom.course is not None:
            state = delivery_text(classroom) or progress_text(classroom)
            self.status.setText(f"{classroom.course.name} · {state}")
        self._brief(self._offer)

    def _row(self, offer: Offer, entries: list[Entry]) -> Row:
        lesson, assignment = offer.lesson, offer.assignment
        if isinstance(lesson, InputError):
            name = offer.path.name if offer.path else ""
            return [Cell(f"⚠ {name}", theme().trouble), Cell(), Cell(), Cell()]
        if assignment is None:
            own = [entry for entry in entries if entry.lesson == lesson.brief.title]
            name, note = f"{offer.number}   {worded(lesson.brief.title)}", ""
        else:
            own = [entry for entry in entries if entry.assignment == assignment.id]
            name = f"★  {lesson_name(lesson.brief.title, assignment.exam)}"
            left = self._classroom.tries_left(assignment)
            note = tr("Assigned") if left is None else tr("Tries left: {count}", count=left)
        best = max((e for e in own if e.counts), key=lambda e: (e.passed, e.score), default=None)
        colour = theme().cranes[0] if assignment else None
        return [
            Cell(name, colour),
            Cell(note, colour),
            Cell(mode_names()[lesson.brief.mode], theme().muted),
            Cell() if best is None else Cell(f"{'✓ ' * best.passed}{best.score}"),
        ]

    def _brief(self, offer: Offer) -> None:
        lesson, assignment = offer.lesson, offer.assignment
        is_sound, exam = isinstance(lesson, Lesson), bool(assignment and assignment.exam)
        is_spent = assignment is not None and self._classroom.tries_left(assignment) == 0
        self.start.setEnabled(is_sound and not is_spent)
        if offer == self._briefed:
            return
        self._briefed = offer
        self.start.setText(tr("Start the exam") if exam else tr("Start the lesson"))
        self.assign.setText(tr("Withdraw…") if assignment else tr("Assign…"))
        self.assign.setEnabled(is_sound)
        self.edit.setEnabled(is_sound and assignment is None)
        self.remove.setEnabled(offer.path is not None)
        self.preview.setVisible(is_sound)
        for part in (self.seed, self._seed_name):
            part.setVisible(assignment is None)
        if isinstance(lesson, InputError):
            self.title.setText(tr("The file cannot be opened"))
            self.briefing.setText(lesson.render(translate))
            for text in (self.goals, self.rule, self.controls):
                text.clear()
            return
        brief, history = lesson.brief, history_of(Run(lesson.scenario))
        self.preview.show_scene((history, moment_of(history, 0.0)))
        self.title.setText(lesson_name(brief.title, exam))
        self.briefing.setText(worded(brief.briefing))
        self._goals_title.setVisible(bool(brief.goals))
        self.goals.setText(goals_text(brief))
        self.rule.setText(pass_rule(brief))
        self.controls.setText(controls_text(brief.mode, exam))
        self.pauses.setVisible(brief.mode == "dispatch" and not exam)

    def _start(self) -> None:
        _, lesson, _, assignment = self._offer
        if isinstance(lesson, Lesson):
            with reporting(self, tr("Trainee")):
                self.seat.settle(needs_number=assignment is not None)
                pauses, assignment = self.pauses.isChecked(), assignment or self._credit(lesson)
                if assignment is None:
                    self._trainer.begin(lesson, pauses, int(self.seed.value()) or None)
                else:
                    self._trainer.sit(self, assignment, pauses)

    def _credit(self, lesson: Lesson) -> Assignment | None:
        """An assigned lesson counts also when it is started from further down the list."""
        course = self._classroom.course
        if course is None or self.seed.value() or not self._classroom.person.number:
            return None
        return next((a for a in course.assignments if not a.exam and a.lesson == lesson), None)

    # The instructor's

    def _edit(self) -> None:
        _, lesson, path, _ = self._offer
        if isinstance(lesson, Lesson):
            self._trainer.guard(self, lambda: self.edit_wanted.emit((lesson, path)))

    def _remove(self) -> None:
        path, title = self._offer.path, tr("Delete lesson")

        def remove() -> None:
            with reporting(self, title):
                library.delete(path)
            self.refresh()

        text = tr("Delete this lesson? The attempts at it stay in the records.")
        self._trainer.guard(self, lambda: ask(self, title, text, {tr("Delete"): remove}))

    def _assign(self) -> None:
        (_, lesson, _, assignment), classroom = self._offer, self._classroom
        if (folder := classroom.folder) is None or isinstance(lesson, InputError):
            return
        if assignment is None:
            dialog = partial(AssignDialog, self, folder, lesson, classroom.sync)
            self._trainer.guard(self, lambda: present(dialog()))
            return
        title = tr("Withdraw")

        def withdraw() -> None:
            classroom.remote.run(
                partial(folder.withdraw, assignment.id),
                lambda _: classroom.sync(),
                lambda error: warn(self, title, error.render(translate)),
                self,
            )

        text = tr("Take this out of the course? The attempts at it stay in the records.")
        self._trainer.guard(self, lambda: ask(self, title, text, {title: withdraw}))
