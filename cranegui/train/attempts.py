"""A list of attempts from which a review is opened: one trainee's, or the flagged ones."""

from collections.abc import Callable, Sequence

from PySide6.QtWidgets import QWidget

from core.training.records import Entry, Stored
from cranegui.kit.dialogs import reporting, warn
from cranegui.kit.language import render, tr, translate
from cranegui.kit.table import Cell, Column, Row, Table
from cranegui.kit.theme import theme
from cranegui.link.errands import Errands
from cranegui.train.library import worded
from cranegui.train.trainer import Trainer
from cranegui.train.wording import result_word


def count_cell(value: float) -> Cell:
    return Cell(f"{value:.0f}", value=value)


def flags_text(entry: Entry) -> str:
    return " ".join(map(render, entry.flags))


def verdict_word(entry: Entry) -> str:
    return tr("Flagged") if entry.verified is False else result_word(entry)


def lesson_name(title: str, exam: bool) -> str:
    return tr("Exam: {lesson}", lesson=worded(title)) if exam else worded(title)


class AttemptsTable(Table):
    def __init__(self, empty: str = "") -> None:
        columns = [
            Column(tr("Finished"), 16),
            Column(tr("Lesson"), 0, least=16),
            Column(tr("Score"), 5, True),
            Column(tr("Result"), 11, True),
            Column(tr("Hints"), 5, True),
            Column(tr("Interlock stops"), 5, True),
        ]
        super().__init__(tr("Attempts"), columns, empty, sortable=True)
        self.entries: Sequence[Entry] = []

    @property
    def entry(self) -> Entry | None:
        return None if self.current is None else self.entries[self.current]

    def show_entries(self, entries: Sequence[Entry]) -> None:
        """The chosen attempt stays chosen when others arrive."""
        chosen, self.entries = self.entry, entries
        self.point_at(None)
        self.show_rows([_row(entry) for entry in entries])
        self.point_at(entries.index(chosen) if chosen in entries else None)


def _row(entry: Entry) -> Row:
    is_bad = entry.verified is False or not (entry.passed or entry.retried)
    return [
        Cell(f"{entry.finished:%Y-%m-%d %H:%M}"),
        Cell(lesson_name(entry.lesson, entry.exam)),
        count_cell(entry.score),
        Cell(verdict_word(entry), theme().trouble if is_bad else None, tip=flags_text(entry)),
        count_cell(entry.hints),
        count_cell(entry.interlocks),
    ]


def open_review(
    panel: QWidget, trainer: Trainer, entry: Entry, errands: Errands, fetch: Callable[[], Stored]
) -> None:
    title = tr("The file cannot be opened")

    def show(stored: Stored) -> None:
        if panel.isVisible():  # a slow drive must not break into whatever was begun meanwhile
            with reporting(panel, title):
                trainer.reopen(entry, stored)

    errands.run(fetch, show, lambda error: warn(panel, title, error.render(translate)), panel)
