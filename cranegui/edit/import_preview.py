"""A sheet as it stands in the file, with a menu over each column for what it holds."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, Qt, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QTableView

from core.tables.importing import Outcome
from core.tables.sheet import written
from cranegui.edit.import_meaning import Meaning
from cranegui.kit.language import render, tr
from cranegui.kit.table import Index
from cranegui.kit.theme import theme, tint
from cranegui.kit.widgets import tip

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


class SheetView(QTableView):
    assigned = Signal(int, str)  # a column's place, and its field

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Preview"))
        self.fields: list[Meaning] = []
        self._cells = _Cells(self)
        self.setModel(self._cells)
        self.setWordWrap(False)
        self.setMinimumHeight(100)
        self.setTabKeyNavigation(False)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        header = self.horizontalHeader()
        header.setFixedHeight(Meaning(0).sizeHint().height() + 6)
        header.sectionResized.connect(self._place)
        self.horizontalScrollBar().valueChanged.connect(self._place)

    def show_outcome(self, outcome: Outcome) -> None:
        cells, columns = self._cells, outcome.layout.columns
        fresh = cells.outcome is None or cells.outcome.sheet is not outcome.sheet
        fresh = fresh or len(columns) != len(self.fields)
        cells.problems = {problem.where: problem.text for problem in outcome.problems}
        if fresh:
            cells.beginResetModel()
            cells.outcome = outcome
            cells.endResetModel()
            for field in self.fields:
                field.hide()
                field.deleteLater()
            self.fields = [self._field(place) for place in range(len(columns))]
        cells.outcome = outcome
        for place, field in enumerate(self.fields):
            field.show_layout(outcome.layout)
            needed = field.sizeHint().width() + 4
            if fresh:
                first = outcome.layout.first_row
                rows = outcome.sheet.rows[max(0, first - 1) : first + 20]
                texts = [written(row[place])[:24] for row in rows if place < len(row)]
                widest = max(map(self.fontMetrics().horizontalAdvance, texts), default=0)
                self.setColumnWidth(place, widest + 14)
            self.setColumnWidth(place, max(needed, self.columnWidth(place)))
        self._place()
        self.viewport().update()

    def point_at(self, row: int, place: int) -> None:
        """The row goes by the number that Excel shows."""
        self.setCurrentIndex(self._cells.index(row - 1, place))

    def _field(self, place: int) -> Meaning:
        field = Meaning(place)
        field.setParent(self.horizontalHeader().viewport())
        field.chosen.connect(self.assigned)
        field.show()
        return field

    def _place(self) -> None:
        height = self.horizontalHeader().height() - 6
        for place, field in enumerate(self.fields):
            left = self.columnViewportPosition(place)
            field.setGeometry(left + 2, 3, self.columnWidth(place) - 4, height)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._place()
