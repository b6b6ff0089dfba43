"""Choosing a trainee and a lesson, and reading its briefing."""

from contextlib import suppress
from pathlib import Path

from PySide6.QtWidgets import QCheckBox, QComboBox

from core.errors import InputError
from core.live.history import history_of
from core.live.moment import moment_of
from core.simulation.run import Run
from core.training.lesson import Lesson
from core.training.records import Entry, tidy_name
from cranegui.kit import settings
from cranegui.kit.dialogs import ask, reporting
from cranegui.kit.language import tr, translate
from cranegui.kit.table import Cell, Column, Row, Table
from cranegui.kit.theme import theme
from cranegui.kit.widgets import Card, button, column, label, number, row, scrolling, tip
from cranegui.train import library
from cranegui.train.library import worded
from cranegui.train.trainer import Trainer
from cranegui.train.wording import controls_text, goals_text, mode_names, pass_rule
from cranegui.views.bay.view import BayView


class LessonPicker(Card):
    def __init__(self, trainer: Trainer) -> None:
        super().__init__()
        self._trainer = trainer
        self._offered: list[tuple[Path | None, Lesson | InputError]] = []
        self._opened: list[Lesson] = []
        self._entries: list[Entry] = []
        self.trainee = QComboBox(editable=True)
        self.trainee.setAccessibleName(tr("Trainee"))
        self.trainee.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        self.trainee.setCurrentText(settings.recall("trainee", "") or tr("Guest"))
        self.trainee.setToolTip(tip(tr("Type a new name to start a new record")))
        self.trainee.currentTextChanged.connect(self._list)
        columns = [
            Column(tr("Lesson"), 0),
            Column(tr("Mode"), 10),
            Column(tr("Best score"), 12, True),
        ]
        self.table = Table(tr("Lessons"), columns)
        self.table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() * 2)
        self.table.picked.connect(self._brief)
        self.table.opened.connect(self._start)
        self.make = button(tr("Make a lesson from the open scenario…"), lambda: None, "plus")

        self.preview = BayView()
        self.preview.setMaximumHeight(300)
        self.title = label(size=1.8, bold=True, wrap=True)
        self.briefing = label(size=1.15, wrap=True)
        self._goals_title = label(tr("Goals"), bold=True)
        self.goals = label(size=1.15, wrap=True)
        self.rule = label(bold=True, wrap=True)
        self.controls = label(tone="muted", wrap=True)
        self.pauses = QCheckBox(tr("Pause the clock at each decision"))
        self.pauses.setChecked(True)
        self.seed = number(tr("Version"), 0, 0, 999_999)
        self.seed.setSpecialValueText(tr("a new one"))
        self.seed.setToolTip(tip(tr("The same number gives a whole class the same shift")))
        self.start = button(tr("Start the lesson"), self._start, "play", primary=True)
        self.remove = button(tr("Delete lesson"), self._remove, "delete-outline")
        text = column(
            self.title,
            self.briefing,
            self._goals_title,
            self.goals,
            self.rule,
            self.controls,
            (self.preview, 3),
            1,
        )
        text.setSpacing(14)
        starting = row(label(tr("Version")), self.seed, self.pauses, 1, self.remove, self.start)
        left = column(row(label(tr("Trainee")), (self.trainee, 1)), self.table, row(self.make, 1))
        both = row((left, 4), (column(scrolling(Card(text)), starting), 5), margin=16)
        both.setSpacing(28)
        self.setLayout(both)
        self.refresh()

    def refresh(self) -> None:
        name = self.trainee.currentText()
        with suppress(InputError):  # the Records tab says what is wrong with them
            names, self._entries = self._trainer.records.trainees(), self._trainer.records.entries()
            self.trainee.clear()
            self.trainee.addItems(names)
        self.trainee.setCurrentText(name)
        given = (*library.shipped(), *self._opened)
        self._offered = [*((None, lesson) for lesson in given), *library.own().items()]
        self._list()
        self.choose(self.table.current or 0)

    def offer(self, lesson: Lesson) -> None:
        """Show a lesson from a file or from its maker."""
        self.refresh()
        if all(lesson != offered for _, offered in self._offered):
            self._opened.append(lesson)
            self.refresh()
        self.choose([offered for _, offered in self._offered].index(lesson))

    def choose(self, place: int) -> None:
        self.table.point_at(place)
        self._brief(place)

    def _list(self) -> None:
        self.table.show_rows(
            [self._row(place, *pair) for place, pair in enumerate(self._offered, 1)]
        )

    def _row(self, place: int, path: Path | None, lesson: Lesson | InputError) -> Row:
        if isinstance(lesson, InputError):
            return [Cell(f"⚠ {path.name if path else ''}", theme().trouble), Cell(), Cell()]
        key = self.trainee.currentText().strip().casefold(), lesson.brief.title
        own = [
            e for e in self._entries if (e.trainee.casefold(), e.lesson) == key and not e.retried
        ]
        best = max(own, key=lambda entry: (entry.passed, entry.score), default=None)
        return [
            Cell(f"{place}   {worded(lesson.brief.title)}"),
            Cell(mode_names()[lesson.brief.mode], theme().muted),
            Cell() if best is None else Cell(f"{'✓ ' * best.passed}{best.score}"),
        ]

    def _brief(self, place: int) -> None:
        path, lesson = self._offered[place]
        self.preview.setVisible(isinstance(lesson, Lesson))
        self.remove.setVisible(path is not None)
        self.start.setEnabled(isinstance(lesson, Lesson))
        if isinstance(lesson, InputError):
            self.title.setText(tr("The file cannot be opened"))
            self.briefing.setText(lesson.render(translate))
            for part in (self.goals, self.rule, self.controls):
                part.clear()
            return
        brief, history = lesson.brief, history_of(Run(lesson.scenario))
        self.preview.show_scene((history, moment_of(history, 0.0)))
        self.title.setText(worded(brief.title))
        self.briefing.setText(worded(brief.briefing))
        self._goals_title.setVisible(bool(brief.goals))
        self.goals.setText(goals_text(brief))
        self.rule.setText(pass_rule(brief))
        self.controls.setText(controls_text(brief.mode))
        self.pauses.setVisible(brief.mode == "dispatch")

    def _start(self) -> None:
        _, lesson = self._offered[self.table.current or 0]
        if isinstance(lesson, Lesson):
            # The name is checked now, and not once there is an attempt to lose.
            with reporting(self, tr("Trainee")):
                name = tidy_name(self.trainee.currentText().strip() or tr("Guest"))
                self._trainer.trainee = name
                settings.remember("trainee", name)
                self._trainer.begin(lesson, self.pauses.isChecked(), int(self.seed.value()) or None)

    def _remove(self) -> None:
        path, _ = self._offered[self.table.current or 0]

        def remove() -> None:
            with reporting(self, tr("Delete lesson")):
                library.delete(path)
            self.table.point_at(0)
            self.refresh()

        text = tr("Delete this lesson? The attempts at it stay in the records.")
        ask(self, tr("Delete lesson"), text, {tr("Delete"): remove})
