"""A table that is edited like a spreadsheet, with copy and paste to and from one."""

import csv
import io
from typing import Final

from PySide6.QtCore import QModelIndex, Qt, Signal
from PySide6.QtGui import QGuiApplication, QKeyEvent, QKeySequence
from PySide6.QtWidgets import (
    QComboBox,
    QCompleter,
    QHeaderView,
    QLineEdit,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
    QWidget,
)

from core.editing.layout import add_row
from core.errors import InputError
from core.files.cells import inert
from core.model.document import SECTION_LIMITS
from core.text import say
from cranegui.edit.grid_model import SectionModel
from cranegui.kit.dialogs import reporting
from cranegui.kit.language import render, tr
from cranegui.kit.table import Index, copy_rows
from cranegui.kit.theme import theme
from cranegui.kit.widgets import button, column, label, row
from cranegui.link.draft import DraftLink

#: Beyond this many jobs, checking the scenario at every key would make typing lag.
MOST_CHECKED_AT_ONCE: Final = 1500


class _Typing(QStyledItemDelegate):
    """Offers the valid names, and says what is wrong with a cell while it is being typed."""

    objected = Signal(str)

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        model = index.model()
        assert isinstance(model, SectionModel)
        options = model.options(index.column())
        if model.fields[index.column()].kind == "kinds":
            kinds = QComboBox(parent)
            kinds.addItems(options)
            return kinds
        field = QLineEdit(parent)
        if options:
            # Shortest first, so that a whole name is never completed to a longer one.
            completer = QCompleter(sorted(options, key=len), field)
            completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
            completer.setCompletionMode(QCompleter.CompletionMode.InlineCompletion)
            field.setCompleter(completer)
            field.setPlaceholderText(", ".join(options[:4]))
        cell = model.index(index.row(), index.column())

        def check(text: str) -> None:
            if len(model.editing.draft.document["jobs"]) <= MOST_CHECKED_AT_ONCE:
                objection = model.trial(cell, text)
                field.setStyleSheet(f"border: 2px solid {theme().trouble};" if objection else "")
                self.objected.emit(objection)

        field.textEdited.connect(check)
        return field


class Grid(QTableView):
    #: Clipboard text that begins with headings other than this table's own.
    foreign_table_pasted = Signal(str)

    def __init__(self, editing: DraftLink, section: str, name: str) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.cells = SectionModel(self, editing, section)
        self.setModel(self.cells)
        self.typing = _Typing(self)
        self.setItemDelegate(self.typing)
        self.setWordWrap(False)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 7)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        usual = self.fontMetrics().horizontalAdvance("00:00:00") + 16
        self.horizontalHeader().setMinimumSectionSize(usual)
        for place, title in enumerate(self._titles()):
            if (width := self.fontMetrics().horizontalAdvance(title) + 16) > usual * 1.2:
                self.horizontalHeader().setSectionResizeMode(place, QHeaderView.ResizeMode.Fixed)
                self.setColumnWidth(place, width)
        self.add = button(tr("Add"), self._add, "plus")
        self.remove = button(tr("Remove"), self._remove, "delete-outline")

    def framed(self, title: str, *more: QWidget) -> QWidget:
        """The table under its title and buttons."""
        frame = QWidget()
        frame.setLayout(column(row(label(title, bold=True), 1, *more, self.add, self.remove), self))
        return frame

    def _titles(self) -> list[str]:
        return [render(field.title) for field in self.cells.fields]

    def go_to(self, place: int, key: object = "id") -> None:
        keys = [field.key for field in self.cells.fields]
        self.setCurrentIndex(self.cells.index(place, keys.index(str(key)) if key in keys else 0))

    def _add(self) -> None:
        with self.cells.editing.changing() as change:
            add_row(change, self.cells.section)
        self.go_to(self.cells.rowCount() - 1)
        self.setFocus()

    def _span(self) -> tuple[range, range]:
        """The rows and columns from the first selected cell to the last."""
        parts = list(self.selectionModel().selection().toList())
        if not parts:
            return range(0), range(0)
        rows = range(min(part.top() for part in parts), max(part.bottom() for part in parts) + 1)
        return rows, range(min(p.left() for p in parts), max(p.right() for p in parts) + 1)

    def _selected(self) -> list[tuple[int, int]]:
        return [
            (place, field)
            for part in self.selectionModel().selection().toList()
            for place in range(part.top(), part.bottom() + 1)
            for field in range(part.left(), part.right() + 1)
        ]

    def _remove(self) -> None:
        places = {place for place, _ in self._selected()}
        self.clearSelection()
        with self.cells.editing.changing() as change:
            change.remove(self.cells.section, places)

    def _copy(self) -> None:
        """The whole table goes with its headings."""
        (rows, columns), cells = self._span(), self.cells
        whole = (len(rows), len(columns)) == (cells.rowCount(), cells.columnCount())
        lines = [[inert(cells.text(place, field)) for field in columns] for place in rows]
        copy_rows([self._titles()] * whole + lines)

    def _paste(self) -> None:
        from core.tables.pasted import has_header

        text, (rows, columns) = QGuiApplication.clipboard().text(), self._span()
        try:
            lines = [line for line in csv.reader(io.StringIO(text), delimiter="\t") if any(line)]
        except csv.Error as error:
            raise InputError(say("This is not a table ({cause}).", cause=str(error))) from None
        top, left = (rows[0], columns[0]) if rows else (self.cells.rowCount(), 0)
        if lines and lines[0] == self._titles():
            lines, top, left = lines[1:], 0, 0
        elif len(lines) > 1 and self.cells.section == "jobs" and has_header(text):
            self.foreign_table_pasted.emit(text)
            return
        width = max((place + 1 for line in lines for place, t in enumerate(line) if t), default=0)
        most = SECTION_LIMITS[self.cells.section]
        if left + width > self.cells.columnCount() or top + len(lines) > most:
            text_of_rule = say(
                "{rows} rows of {columns} columns do not fit from the selected cell on. "
                "Select the cell where they should begin.",
                rows=len(lines),
                columns=width,
            )
            raise InputError(text_of_rule)
        if len(lines) == width == 1 and rows:  # one value fills the selection, as in Excel
            self.cells.enter((*cell, lines[0][0]) for cell in self._selected())
        else:
            self.cells.enter(
                (top + down, left + across, cell)
                for down, line in enumerate(lines)
                for across, cell in enumerate(line[:width])
            )

    def keyPressEvent(self, event: QKeyEvent) -> None:
        keys = QKeySequence.StandardKey
        if event.matches(keys.Copy) or event.matches(keys.Cut):
            self._copy()
        if event.matches(keys.Delete) or event.matches(keys.Cut):
            self.cells.enter((*cell, "") for cell in self._selected())
        elif event.matches(keys.Cancel):  # Tab stays in the table, so this is the way out
            self.add.setFocus()
        elif event.matches(keys.Paste):
            with reporting(self, tr("Nothing was pasted")):
                self._paste()
        elif not event.matches(keys.Copy):
            super().keyPressEvent(event)

    def closeEditor(self, editor: QWidget, hint: QStyledItemDelegate.EndEditHint) -> None:
        """Enter moves down, as in Excel."""
        super().closeEditor(editor, hint)
        self.typing.objected.emit("")
        here: QModelIndex = self.currentIndex()
        if hint is QStyledItemDelegate.EndEditHint.SubmitModelCache:
            below = min(here.row() + 1, self.cells.rowCount() - 1)
            self.setCurrentIndex(self.cells.index(below, here.column()))
