"""A table that is edited like a spreadsheet, with copy and paste to and from one."""

from typing import Final

from PySide6.QtCore import QModelIndex, Qt, Signal
from PySide6.QtGui import QGuiApplication, QKeyEvent, QKeySequence, QResizeEvent, QShowEvent
from PySide6.QtWidgets import (
    QComboBox,
    QCompleter,
    QLineEdit,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
    QWidget,
)

from core.editing.cast_changes import remove_casts
from core.editing.columns import PLAIN
from core.editing.layout import add_row
from core.editing.pasting import lines_of, placed, records
from core.files.cells import inert
from core.model.document import SECTION_LIMITS
from cranegui.edit.grid_model import SectionModel
from cranegui.edit.problems import lost_with
from cranegui.kit.dialogs import ask, reporting
from cranegui.kit.language import render, tr
from cranegui.kit.table import Index, copy_rows
from cranegui.kit.theme import theme
from cranegui.kit.widgets import Card, aside, button, column, row
from cranegui.link.draft import DraftLink

#: Beyond this many jobs, checking the scenario at every key would make typing lag.
MOST_CHECKED_AT_ONCE: Final = 1500
_ROWS_MEASURED: Final = 40


class _Typing(QStyledItemDelegate):
    """Offers the valid names, and says what is wrong with a cell while it is being typed."""

    objected = Signal(str)

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        model = index.model()
        assert isinstance(model, SectionModel)
        options = model.options(index.column())
        if (kind := model.fields[index.column()].kind) in ("kinds", "shapes"):
            choices = QComboBox(parent)
            if kind == "shapes":
                choices.addItem(model.usual_shape(index.row()))
            choices.addItems(options)
            choices.setMaxVisibleItems(choices.count())
            # The drawing follows as soon as one is picked.
            choices.activated.connect(lambda: self.commitData.emit(choices))
            return choices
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
    noted = Signal(str)
    #: A cast cannot be added as a row, since it needs a heat.
    cast_wanted = Signal()

    def __init__(self, editing: DraftLink, section: str, name: str) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.cells = SectionModel(self, editing, section)
        self.setModel(self.cells)
        self.typing = _Typing(self)
        self.setItemDelegate(self.typing)
        self.setWordWrap(False)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 7)
        self.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        self.horizontalHeader().setStretchLastSection(section == "casts")
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        for changed in (
            self.cells.dataChanged,
            self.cells.columnsInserted,
            self.cells.columnsRemoved,
        ):
            changed.connect(self._fit_columns)
        self.add = button(tr("Add"), self._add, "plus")
        self.remove = button(tr("Remove"), self._remove, "delete-outline")

    def framed(self, hint: str) -> QWidget:
        """The table under its buttons."""
        return Card(column(row(self.add, self.remove, (aside(hint), 1)), self, margin=8))

    def _fit_columns(self) -> None:
        """Each gets what its title and first cells need, and a share of the rest."""
        if not self.isVisible():
            return
        cells, measure = self.cells, self.fontMetrics().horizontalAdvance
        rows, most = range(min(cells.rowCount(), _ROWS_MEASURED)), measure("0" * 24)

        def width(row: int, at: int) -> int:
            return min(most, measure(cells.data(cells.index(row, at))))

        needs = [
            14 + max(measure(title), *(width(row, at) for row in rows), 30)
            for at, title in enumerate(self._titles()[: cells.columnCount()])
        ]
        spare = (self.viewport().width() - sum(needs)) // len(needs)
        for place, need in enumerate(needs):
            self.setColumnWidth(place, need + max(0, min(spare, most // 3)))

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_columns()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._fit_columns()

    def _titles(self) -> list[str]:
        return [render(field.title) for field in self.cells.fields]

    def go_to(self, place: int, key: object = "id") -> None:
        keys = [field.key for field in self.cells.fields[: self.cells.columnCount()]]
        self.setCurrentIndex(self.cells.index(place, keys.index(str(key)) if key in keys else 0))

    def _add(self) -> None:
        if self.cells.section == "casts":
            self.cast_wanted.emit()
            return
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
        places, section = {place for place, _ in self._selected()}, self.cells.section

        def remove(with_heats: bool = False) -> None:
            editing = self.cells.editing
            before = editing.draft.document
            self.clearSelection()
            with editing.changing() as change:
                if section == "casts":
                    remove_casts(change, places, with_heats)
                else:
                    change.remove(section, places)
            self.noted.emit(lost_with(before, editing.draft.document, section))

        if places and section == "casts":
            text = tr("What becomes of its heats? Those that stay join the caster's other casts.")
            answers = {tr("Keep the heats"): remove, tr("Remove them too"): lambda: remove(True)}
            ask(self, tr("Remove cast"), text, answers)
        else:
            remove()

    def _copy(self) -> None:
        """The whole table goes with its headings."""
        (rows, columns), cells = self._span(), self.cells
        whole = (len(rows), len(columns)) == (cells.rowCount(), cells.columnCount())
        lines = [[inert(cells.text(place, field)) for field in columns] for place in rows]
        copy_rows([self._titles()[: len(columns)]] * whole + lines)

    def _paste(self) -> None:
        from core.tables.pasted import has_header

        text, (rows, columns) = QGuiApplication.clipboard().text(), self._span()
        cells, lines = self.cells, lines_of(text)
        corner, filled = (rows[0], columns[0]) if rows else (cells.rowCount(), 0), records(lines)
        least = len(PLAIN[cells.section])  # a sheet may have been copied before a column was added
        if filled and filled[0] == self._titles()[: max(least, len(filled[0]))]:
            lines, corner = filled[1:], (0, 0)
        elif len(filled) > 1 and cells.section == "jobs" and has_header(text):
            self.foreign_table_pasted.emit(text)
            return
        elif not rows:
            lines = filled
        elif len(lines) == 1 and len(lines[0]) == 1:  # one value fills the selection, as in Excel
            cells.enter((*cell, lines[0][0]) for cell in self._selected())
            return
        room = SECTION_LIMITS[cells.section], len(cells.fields)
        cells.enter(placed(lines, corner, cells.rowCount(), room))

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
