"""This computer's trainees at a glance, and one trainee's attempts and progress."""

from collections.abc import Sequence
from functools import partial

import pyqtgraph as pg
from PySide6.QtGui import QShowEvent

from core.training.records import Entry, Person, Standing, standings
from cranegui.kit.dialogs import ask, warn
from cranegui.kit.drawing import Lettering
from cranegui.kit.language import tr, translate
from cranegui.kit.table import Cell, Column, Row, Table
from cranegui.kit.theme import theme
from cranegui.kit.widgets import Card, button, column, label, row
from cranegui.train.attempts import AttemptsTable, count_cell, open_review
from cranegui.train.trainer import Trainer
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
        self._trainer, self._classroom = trainer, trainer.classroom
        self._entries: list[Entry] = []
        self._class: list[Standing] = []
        self._person: Person | None = None
        columns = [
            Column(tr("Trainee"), 0, least=14),
            Column(tr("Lessons passed"), 8, True),
            Column(tr("Mean best score"), 8, True),
            Column(tr("Attempts"), 6, True),
            Column(tr("Hints"), 6, True),
            Column(tr("Interlock stops"), 6, True),
            Column(tr("Last attempt"), 16, True),
        ]
        self.group = Table(tr("Trainees"), columns, tr("No attempts yet."), sortable=True)
        self.attempts = AttemptsTable()
        self.progress = ProgressPlot()
        self.heading, self.name = label(bold=True), label(bold=True)
        self.problem = label(tone="trouble", wrap=True)
        self.everyone = button(tr("Show everyone…"), self._unlock, "lock-outline")
        self.shut = button(tr("Lock"), trainer.lock.shut, "lock-open-variant-outline")
        self.export = button(tr("Export to Excel…"), self._export, "microsoft-excel")
        self.delete = button(tr("Delete trainee"), self._delete, "delete-outline")
        self.open = button(tr("Open the review"), self._open, "play", primary=True)
        commands = self.everyone, self.shut, self.delete, self.export
        top = row(self.heading, (self.problem, 1), *commands)
        own = row((self.attempts, 6), (self.progress, 5))
        self.setLayout(
            column(top, (self.group, 2), row(self.name, 1, self.open), (own, 3), margin=12)
        )
        self.group.picked.connect(self._choose)
        self.attempts.picked.connect(lambda: self.open.setEnabled(True))
        self.attempts.opened.connect(self._open)
        self._classroom.changed.connect(self._show)
        trainer.lock.changed.connect(self._show)

    def showEvent(self, event: QShowEvent) -> None:
        self._classroom.reload()  # another running copy may have added to them
        self._show()

    def _show(self) -> None:
        if not self.isVisible():
            return
        classroom, is_open = self._classroom, self._trainer.lock.is_open
        self.heading.setText(tr("Trainees on this computer") if is_open else tr("Your record"))
        self.everyone.setVisible(not is_open)
        self.shut.setVisible(is_open and bool(classroom.pin))
        fault = classroom.records_fault
        self.problem.setText(fault.render(translate) if fault else "")
        self._entries = classroom.entries if is_open else classroom.own_entries
        self._class = standings(self._entries)
        self.group.show_rows([_standing_row(standing) for standing in self._class])
        keys = [standing.person.key for standing in self._class]
        wanted = (self._person or classroom.person).key
        place = keys.index(wanted) if wanted in keys else 0
        self.group.point_at(place if keys else None)
        self._choose(place)
        for command in (self.export, self.delete):
            command.setEnabled(bool(keys))

    def _choose(self, place: int) -> None:
        self._person = person = self._class[place].person if self._class else None
        own = [entry for entry in self._entries if person and entry.person.key == person.key]
        self.name.setText(person.label if person else "")
        self.attempts.show_entries(own[::-1])
        self.progress.show_entries(own)
        self.open.setEnabled(self.attempts.entry is not None)

    def _unlock(self) -> None:
        self._trainer.guard(self, self._show)

    def _open(self) -> None:
        if entry := self.attempts.entry:
            fetch = partial(self._classroom.records.stored, entry.id)
            open_review(self, self._trainer, entry, self._classroom.local, fetch)

    def _delete(self) -> None:
        if (person := self._person) is None:
            return
        title, trainer = tr("Delete trainee"), self._trainer

        def delete() -> None:
            self._classroom.local.run(
                partial(self._classroom.records.delete_trainee, person),
                lambda _: trainer.forget(person),
                lambda error: warn(self, title, error.render(translate)),
                self,
            )

        text = tr("Delete {name} and all their attempts? This cannot be undone.", name=person.label)
        trainer.guard(self, lambda: ask(self, title, text, {tr("Delete"): delete}))

    def _export(self) -> None:
        from cranegui.train.workbook import ask_for_workbook

        ask_for_workbook(self, self._entries)


def _standing_row(s: Standing) -> Row:
    counts = map(count_cell, (s.passed, s.mean_best, s.attempts, s.hints, s.interlocks))
    return [Cell(s.person.label), *counts, Cell(f"{s.last:%Y-%m-%d %H:%M}")]
