"""A sheet as it stands in the file, with a drop-down list over each column for what it holds."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, Qt, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QTableView

from core.tables.headers import all_fields
from core.tables.importing import Outcome
from core.tables.sheet import column_name, written
from cranegui.kit.language import render, tr
from cranegui.kit.table import Index
from cranegui.kit.theme import theme, tint
from cranegui.kit.widgets import Choice, tip

_Role = Qt.ItemDataRole


class _Cells(QAbstractTableModel):
    def __init__(self, parent: QTableView) -> None:
        super().__init__(parent)
        self.outcome: Outcome | None = None
        self.problems: dict[tuple[str | int, ...], Any] = {}

    def rowCount(self, parent: Index | None = None) -> int:
        return len(self.outcome.sheet.rows) if self.outcome else 0

    def columnCount(self, parent: Index | None = None) -> int:
        return len(self.outcome.layout.columns) if self.outcome else 0

    def data(self, index: Index, role: int = _Role.DisplayRole) -> Any:
        if self.outcome is None:
            return None
        row, place, layout = index.row(), index.column(), self.outcome.layout
        if role == _Role.DisplayRole:
            cells = self.outcome.sheet.rows[row]
            return written(cells[place])[:200] if place < len(cells) else ""
        problem = self.problems.get((row + 1, place)) or self.problems.get((row + 1,))
        if role == _Role.ToolTipRole and problem:
            return tip(render(problem))
        if role == _Role.BackgroundRole and problem:
            return tint(theme().trouble, 0.2)
        if role == _Role.BackgroundRole and row < layout.first_row:
            return tint(theme().plant, 0.6)
        if role == _Role.ForegroundRole and not layout.columns[place].field:
            return tint(theme().muted)
        return None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        down = orientation is Qt.Orientation.Vertical
        return str(section + 1) if down and role == _Role.DisplayRole else None


class Preview(QTableView):
    assigned = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Preview"))
        self.fields: list[Choice] = []
        self._cells = _Cells(self)
        self.setModel(self._cells)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        header = self.horizontalHeader()
        header.setDefaultSectionSize(self.fontMetrics().horizontalAdvance("0" * 20))
        header.setFixedHeight(Choice("").sizeHint().height() + 6)
        header.sectionResized.connect(self._place)
        self.horizontalScrollBar().valueChanged.connect(self._place)

    def show_outcome(self, outcome: Outcome) -> None:
        cells, columns = self._cells, outcome.layout.columns
        fresh = cells.outcome is None or cells.outcome.sheet is not outcome.sheet
        cells.problems = {problem.where: problem.text for problem in outcome.problems}
        if fresh:
            cells.beginResetModel()
            cells.outcome = outcome
            cells.endResetModel()
            for field in self.fields:
                field.hide()
                field.deleteLater()
            names = {key: render(name) for key, name in all_fields().items()}
            self.fields = [self._field(place, names) for place in range(len(columns))]
        cells.outcome = outcome
        for field, column in zip(self.fields, columns, strict=True):
            field.choose(column.field)
        self._place()
        self.viewport().update()

    def _field(self, place: int, names: dict[str, str]) -> Choice:
        name = tr("Column {letter}", letter=column_name(place))
        field = Choice(name, {"": tr("Not imported"), **names})
        field.setParent(self.horizontalHeader().viewport())
        field.activated.connect(lambda: self._assign(field))
        field.show()
        return field

    def _assign(self, chosen: Choice) -> None:
        for field in self.fields:
            if field is not chosen and field.value == chosen.value:
                field.choose("")
        self.assigned.emit()

    def _place(self) -> None:
        height = self.horizontalHeader().height() - 6
        for place, field in enumerate(self.fields):
            left = self.columnViewportPosition(place)
            field.setGeometry(left + 2, 3, self.columnWidth(place) - 4, height)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._place()
