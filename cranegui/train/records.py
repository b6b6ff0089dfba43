"""The class at a glance, and one trainee's attempts and progress."""

from collections.abc import Sequence

import pyqtgraph as pg
from PySide6.QtGui import QShowEvent

from core.errors import InputError
from core.training.records import Entry, Standing, standings
from cranegui.kit.dialogs import ask, reporting
from cranegui.kit.drawing import Lettering
from cranegui.kit.language import tr, translate
from cranegui.kit.table import Cell, Column, Row, Table
from cranegui.kit.theme import theme
from cranegui.kit.widgets import Card, button, column, label, row
from cranegui.train.library import worded
from cranegui.train.trainer import Trainer
from cranegui.train.wording import result_word
from cranegui.views.charts.axes import style_plot


class ProgressPlot(pg.PlotWidget):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__(enableMenu=False)
        style_plot(self, tr("Progress"), Lettering(12))
        self.setMouseEnabled(x=False, y=False)
        self.setYRange(0, 100, padding=0.06)
        self.showGrid(y=True, alpha=0.25)
        self.getAxis("left").setTicks([[(score, str(score)) for score in range(0, 101, 25)]])
        self.setLabel("left", tr("Score"))
        self.setLabel(
            "bottom", tr("Attempts in order. Filled dots passed; a line joins one lesson.")
        )

    def show_entries(self, entries: Sequence[Entry]) -> None:
        self.clear()
        t, step = theme(), len(entries) // 12 + 1
        for lesson in {entry.lesson for entry in entries}:
            own = [(n, e.score) for n, e in enumerate(entries, 1) if e.lesson == lesson]
            self.plot(
                *zip(*own, strict=True), pen=pg.mkPen(t.plant_edge, width=1.5), antialias=True
            )
        brushes = [
            pg.mkBrush(t.accent if e.passed and not e.retried else t.surface) for e in entries
        ]
        numbers, scores = list(range(1, len(entries) + 1)), [entry.score for entry in entries]
        self.addItem(pg.ScatterPlotItem(numbers, scores, size=11, brush=brushes, pen=t.accent))
        self.getAxis("bottom").setTicks([[(number, str(number)) for number in numbers[::step]]])
        self.setXRange(0.5, max(5, len(entries)) + 0.5, padding=0)


class RecordsPanel(Card):
    def __init__(self, trainer: Trainer) -> None:
        super().__init__()
        self._trainer = trainer
        self._entries: list[Entry] = []
        self._class: list[Standing] = []
        self._own: list[Entry] = []
        columns = [
            Column(tr("Trainee"), 0),
            Column(tr("Lessons passed"), 8, True),
            Column(tr("Mean best score"), 8, True),
            Column(tr("Attempts"), 6, True),
            Column(tr("Hints"), 6, True),
            Column(tr("Interlock stops"), 6, True),
            Column(tr("Last attempt"), 16, True),
        ]
        self.group = Table(tr("Class"), columns, tr("No attempts yet."), sortable=True)
        columns = [
            Column(tr("Finished"), 16),
            Column(tr("Lesson"), 0),
            Column(tr("Score"), 5, True),
            Column(tr("Result"), 11, True),
            Column(tr("Hints"), 5, True),
            Column(tr("Interlock stops"), 5, True),
        ]
        self.attempts = Table(tr("Attempts"), columns, sortable=True)
        self.progress = ProgressPlot()
        self.name = label(bold=True)
        self.problem = label(tone="trouble", wrap=True)
        self.export = button(tr("Export to Excel…"), self._export, "microsoft-excel")
        self.delete = button(tr("Delete trainee"), self._delete, "delete-outline")
        self.open = button(tr("Open the review"), self._open, "play", primary=True)
        top = row(label(tr("Class"), bold=True), (self.problem, 1), self.delete, self.export)
        own = row((self.attempts, 6), (self.progress, 5))
        self.setLayout(
            column(top, (self.group, 2), row(self.name, 1, self.open), (own, 3), margin=12)
        )
        self.group.picked.connect(self._choose)
        self.attempts.picked.connect(lambda: self.open.setEnabled(True))
        self.attempts.opened.connect(self._open)

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()

    def refresh(self) -> None:
        try:
            self._entries = self._trainer.records.entries()
            self.problem.clear()
        except InputError as error:
            self._entries = []
            self.problem.setText(error.render(translate))
        self._class = standings(self._entries)
        self.group.show_rows([_standing_row(standing) for standing in self._class])
        names = [standing.trainee for standing in self._class]
        place = names.index(self._trainer.trainee) if self._trainer.trainee in names else 0
        self.group.point_at(place if names else None)
        self._choose(place)
        for command in (self.export, self.delete):
            command.setEnabled(bool(names))

    def _choose(self, place: int) -> None:
        name = self._class[place].trainee if self._class else ""
        self._own = [entry for entry in reversed(self._entries) if entry.trainee == name]
        self.name.setText(name)
        self.attempts.point_at(None)
        self.attempts.show_rows([_attempt_row(entry) for entry in self._own])
        self.progress.show_entries(self._own[::-1])
        self.open.setEnabled(False)

    def _open(self) -> None:
        if self.attempts.current is not None:
            with reporting(self, tr("The file cannot be opened")):
                self._trainer.reopen(self._own[self.attempts.current])

    def _delete(self) -> None:
        name = self.name.text()

        def delete() -> None:
            with reporting(self, tr("Delete trainee")):
                self._trainer.records.delete_trainee(name)
            self.refresh()

        text = tr("Delete {name} and all their attempts? This cannot be undone.", name=name)
        ask(self, tr("Delete trainee"), text, {tr("Delete"): delete})

    def _export(self) -> None:
        from cranegui.train.workbook import ask_for_workbook

        ask_for_workbook(self, self._entries)


def _count(value: float) -> Cell:
    return Cell(f"{value:.0f}", value=value)


def _standing_row(s: Standing) -> Row:
    counts = map(_count, (s.passed, s.mean_best, s.attempts, s.hints, s.interlocks))
    return [Cell(s.trainee), *counts, Cell(f"{s.last:%Y-%m-%d %H:%M}")]


def _attempt_row(entry: Entry) -> Row:
    return [
        Cell(f"{entry.finished:%Y-%m-%d %H:%M}"),
        Cell(worded(entry.lesson)),
        _count(entry.score),
        Cell(result_word(entry), None if entry.passed or entry.retried else theme().trouble),
        _count(entry.hints),
        _count(entry.interlocks),
    ]
