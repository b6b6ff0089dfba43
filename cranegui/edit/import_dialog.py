"""The dialog that imports a table, and the template to start one from."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QGridLayout, QListWidget, QWidget

from core.files.disk import write_bytes
from core.model.scenario import Scenario
from core.tables.importing import interpret
from core.tables.reading import Question
from core.tables.sheet import column_name
from core.tables.source import Source, open_table
from core.tables.template import template
from core.text import Text
from cranegui.edit.import_preview import Preview
from cranegui.kit.dialogs import FormDialog, ask_file, present, reporting
from cranegui.kit.language import render, tr, translate
from cranegui.kit.theme import theme, tint
from cranegui.kit.widgets import Choice, label, row, say_in


def import_table(
    parent: QWidget, path: Path, scenario: Scenario, then: Callable[[Scenario], object]
) -> None:
    """Once the user agrees, `then` gets the bay of `scenario` with the table's jobs."""
    with reporting(parent, tr("The table cannot be imported")):
        QGuiApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
        try:
            present(ImportDialog(parent, path.name, open_table(path), scenario, then))
        finally:
            QGuiApplication.restoreOverrideCursor()


def save_template(parent: QWidget, scenario: Scenario) -> None:
    def write(path: Path) -> None:
        with reporting(parent, tr("The template was not saved")):
            write_bytes(path, template(scenario, translate))

    ask_file(parent, tr("Save a template"), {"xlsx": tr("Excel workbook")}, write, tr("Jobs"))


class ImportDialog(FormDialog):
    def __init__(
        self,
        parent: QWidget,
        name: str,
        source: Source,
        bay: Scenario,
        then: Callable[[Scenario], object],
    ) -> None:
        super().__init__(parent, tr("Import {name}", name=name), tr("Import"))
        self._source, self._bay, self._then = source, bay, then
        self._answers: dict[str, str] = {}
        self._fields: dict[str, str] = {}
        self.questions: dict[str, Choice] = {}
        self._shown: list[tuple[str, Text]] = []
        self._asked = QGridLayout()
        self._asked.setColumnStretch(0, 1)
        self.sheet = Choice(tr("Sheet"), {s.name: s.name for s in source.sheets}).narrow(20)
        self.sheet.activated.connect(self._choose_sheet)
        self.preview = Preview()
        self.preview.assigned.connect(self._assign)
        self.status = label(bold=True, wrap=True)
        self.findings = QListWidget()
        self.findings.setAccessibleName(tr("Problems and notes"))
        self.findings.setUniformItemSizes(True)
        self.findings.setFixedHeight(7 * self.fontMetrics().height())
        self.findings.currentRowChanged.connect(self._point_at)
        hint, caption = label(tr("Check what each column holds."), "muted"), label(tr("Sheet"))
        heading = row(hint, 1, caption, self.sheet)
        self.lay_out(heading, (self.preview, 1), self._asked, self.status, self.findings)
        for widget in (caption, self.sheet):
            widget.setVisible(not source.samples)
        self.resize(self.screen().availableSize().boundedTo(QSize(1040, 680)) * 0.92)
        self._read()
        if not source.samples:
            # The sheet is on show and can be changed, so it needs no question of its own.
            self._answers["sheet"] = self.outcome.sheet.name
            self.sheet.choose(self.outcome.sheet.name)
            if "sheet" in self.questions:
                say_in(
                    hint,
                    tr("Several sheets hold jobs. Check that this is the right one."),
                    "trouble",
                )
                self._read()

    def _choose_sheet(self) -> None:
        self._answers, self._fields = {"sheet": self.sheet.value}, {}
        self._read()

    def _assign(self) -> None:
        self._fields = {column_name(i): field.value for i, field in enumerate(self.preview.fields)}
        self._read()

    def _answer(self, key: str, _: int) -> None:
        self._answers[key] = self.questions[key].value
        self._answers = {key: answer for key, answer in self._answers.items() if answer}
        self._read()

    def _read(self) -> None:
        self.outcome = outcome = interpret(self._source, self._bay, self._answers, self._fields)
        self.preview.show_outcome(outcome)
        self._ask(outcome.questions)
        self.findings.clear()
        self.findings.addItems([render(problem.text) for problem in outcome.problems])
        for place in range(self.findings.count()):
            self.findings.item(place).setForeground(tint(theme().trouble))
        self.findings.addItems([render(note) for note in outcome.notes])
        self.findings.setVisible(self.findings.count() > 0)
        self.ok.setEnabled(outcome.scenario is not None)
        if outcome.scenario is not None:
            text = tr(
                "Jobs to import: {count}. They replace the present jobs.",
                count=len(outcome.scenario.jobs),
            )
        elif outcome.problems:
            text = tr("Problems to mend first: {count}", count=len(outcome.problems))
        else:
            text = tr("The file leaves something open. Choose above what it means.")
        say_in(self.status, text, "trouble" if outcome.scenario is None else "")

    def _ask(self, questions: list[Question]) -> None:
        shown = [(question.key, question.text) for question in questions]
        if shown == self._shown:
            return  # which keeps the focus on the list just used
        self._shown, self.questions = shown, {}
        while item := self._asked.takeAt(0):
            if widget := item.widget():
                widget.hide()
                widget.deleteLater()
        for place, question in enumerate(questions):
            text = render(question.text)
            options = {value: render(name) for value, name in question.options.items()}
            choice = self.questions[question.key] = Choice(text, {"": tr("Choose…"), **options})
            choice.choose(question.answer)
            choice.activated.connect(partial(self._answer, question.key))
            self._asked.addWidget(label(text[:1].upper() + text[1:], wrap=True), place, 0)
            self._asked.addWidget(choice, place, 1)

    def _point_at(self, place: int) -> None:
        if 0 <= place < len(self.outcome.problems):
            match (*self.outcome.problems[place].where, 0):
                case (int(number), int(column), *_):
                    self.preview.setCurrentIndex(self.preview.model().index(number - 1, column))

    def carry_out(self) -> None:
        if self.outcome.scenario is not None:
            self._then(self.outcome.scenario)
