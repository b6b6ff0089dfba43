"""A read-only table that asks only for the rows in view."""

import csv
import io
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from PySide6.QtCore import (
    QAbstractTableModel,
    QModelIndex,
    QPersistentModelIndex,
    QRectF,
    Qt,
    Signal,
)
from PySide6.QtGui import (
    QGuiApplication,
    QKeyEvent,
    QKeySequence,
    QPainter,
    QPaintEvent,
    QResizeEvent,
)
from PySide6.QtWidgets import QHeaderView, QTableView

from core.files.cells import inert
from core.model.job import id_key
from cranegui.kit.drawing import LEFT, RIGHT, Lettering
from cranegui.kit.theme import theme, tint
from cranegui.kit.widgets import tip

Index = QModelIndex | QPersistentModelIndex
_Role = Qt.ItemDataRole
_DISPLAY, _TIP = int(_Role.DisplayRole), int(_Role.ToolTipRole)
_ALIGN = int(_Role.TextAlignmentRole)
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class Cell(NamedTuple):
    text: str = ""
    colour: str | None = None
    value: float | None = None  # what it sorts by, if not by its text
    tip: str = ""


class Column(NamedTuple):
    title: str
    width: int  # in digits; 0 takes a share of the room that is left
    numeric: bool = False
    tip: str = ""
    least: int = 8  # digits that a column with a share keeps, though the table must then scroll


Row = Sequence[Cell]


class _Model(QAbstractTableModel):
    def __init__(self, parent: QTableView, columns: Sequence[Column]) -> None:
        super().__init__(parent)
        self.columns = columns
        self.order: Sequence[int] = ()
        self.make: Callable[[int], Row] = lambda _: ()
        self.made: dict[int, Row] = {}

    def row(self, place: int) -> Row:
        if place not in self.made:
            self.made[place] = self.make(self.order[place])
        return self.made[place]

    def rowCount(self, parent: Index | None = None) -> int:
        return 0 if parent is not None and parent.isValid() else len(self.order)

    def columnCount(self, parent: Index | None = None) -> int:
        return len(self.columns)

    def data(self, index: Index, role: int = _DISPLAY) -> Any:
        if role == _DISPLAY:
            return self.row(index.row())[index.column()].text
        if role == _TIP:
            cell = self.row(index.row())[index.column()]
            return tip(cell.tip or cell.text)
        return None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _DISPLAY) -> Any:
        if role not in (_DISPLAY, _ALIGN, _TIP) or orientation is Qt.Orientation.Vertical:
            return None
        column = self.columns[section]
        if role == _ALIGN:
            return _RIGHT if column.numeric else _LEFT
        return column.title if role == _DISPLAY else tip(column.tip or column.title)


class Table(QTableView):
    """Signals give a row's number as it was filled, however the user has sorted them."""

    picked = Signal(int)
    opened = Signal(int)

    def __init__(
        self, name: str, columns: Sequence[Column], empty: str = "", sortable: bool = False
    ) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self._empty = empty
        self._model = _Model(self, columns)
        self._sorted: tuple[int, bool] | None = None
        self._quiet = False
        self._lettering = Lettering(self.fontInfo().pixelSize())
        self.setModel(self._model)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(8)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        header, metrics = self.horizontalHeader(), self.fontMetrics()
        header.setHighlightSections(False)
        header.setSectionsClickable(sortable)
        header.sectionClicked.connect(self._sort)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self._least_px: dict[int, int] = {}  # of the columns that take a share
        for place, column in enumerate(columns):
            texts = "0" * (column.width or column.least), column.title
            header.resizeSection(place, width := max(map(metrics.horizontalAdvance, texts)) + 14)
            if not column.width:
                self._least_px[place] = width
                header.setSectionResizeMode(place, QHeaderView.ResizeMode.Fixed)
        header.sectionResized.connect(self._column_resized)
        self.selectionModel().currentRowChanged.connect(self._moved)
        self.clicked.connect(self._moved)
        self.activated.connect(lambda index: self.opened.emit(self._model.order[index.row()]))

    def fill(self, count: int, make: Callable[[int], Row]) -> None:
        """Show `count` rows. They are painted again from the first whose look has changed."""
        model, root = self._model, QModelIndex()
        before, old = model.made, len(model.order)
        self._quiet = True
        if count < old:
            model.beginRemoveRows(root, count, old - 1)
        elif count > old:
            model.beginInsertRows(root, old, count - 1)
        model.make, model.made = make, {}
        if count != old:
            self._arrange(count)
            model.endRemoveRows() if count < old else model.endInsertRows()
        self._quiet = False
        first, height = max(0, self.rowAt(0)), self.verticalHeader().defaultSectionSize()
        for place in range(first, min(count, first + self.viewport().height() // height + 2)):
            if before.get(place) != model.row(place):
                self.viewport().update(
                    0, self.rowViewportPosition(place), self.width(), self.height()
                )
                break  # the rest are made when they are painted, if they are still in view then

    def show_rows(self, rows: Sequence[Row]) -> None:
        self.fill(len(rows), rows.__getitem__)

    def texts(self) -> list[list[str]]:
        model = self._model
        return [[cell.text for cell in model.row(place)] for place in range(len(model.order))]

    @property
    def current(self) -> int | None:
        rows = self.selectionModel().selectedRows()
        return self._model.order[rows[0].row()] if rows else None

    def point_at(self, number: int | None) -> None:
        """Select a row without announcing it."""
        if number != self.current:
            self._quiet = True
            if number is None:
                self.selectionModel().clear()
            else:
                self.selectRow(self._model.order.index(number))
            self._quiet = False

    def bring_to_top(self, number: int) -> None:
        if self._sorted is None:
            self.verticalScrollBar().setValue(number)

    def _moved(self, index: QModelIndex) -> None:
        if index.isValid() and not self._quiet:
            self.picked.emit(self._model.order[index.row()])

    def _arrange(self, count: int) -> None:
        model = self._model
        model.order = range(count)
        if self._sorted is not None:
            column, descending = self._sorted
            cells = [model.make(number)[column] for number in range(count)]
            keys = [(not c.text, c.value or 0.0, id_key(c.text)) for c in cells]
            model.order = sorted(model.order, key=keys.__getitem__, reverse=descending)

    def _sort(self, column: int) -> None:
        """Up, then down, then back to the table's own order."""
        cycle: dict[object, tuple[int, bool] | None] = {
            (column, False): (column, True),
            (column, True): None,
        }
        self._sorted = cycle.get(self._sorted, (column, False))
        self.horizontalHeader().setSortIndicatorShown(self._sorted is not None)
        down = self._sorted == (column, True)
        order = Qt.SortOrder.DescendingOrder if down else Qt.SortOrder.AscendingOrder
        self.horizontalHeader().setSortIndicator(column, order)
        current = self.current
        self._model.beginResetModel()
        self._model.made = {}
        self._arrange(len(self._model.order))
        self._model.endResetModel()
        self.point_at(current)

    def _column_resized(self, place: int) -> None:
        if place not in self._least_px:
            self._share_out()

    def _share_out(self) -> None:
        """Qt's own stretching would squeeze these columns to nothing before it scrolled."""
        least = {p: px for p, px in self._least_px.items() if not self.isColumnHidden(p)}
        others = self.horizontalHeader().length() - sum(map(self.columnWidth, least))
        spare = max(0, self.viewport().width() - others - sum(least.values()))
        for number, (place, width) in enumerate(least.items()):
            self.setColumnWidth(place, width + (spare + number) // len(least))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._share_out()
        super().resizeEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            places = sorted(index.row() for index in self.selectionModel().selectedRows())
            rows = [[inert(cell.text) for cell in self._model.row(place)] for place in places]
            rows.insert(0, [column.title for column in self._model.columns])
            copy_rows([[c for k, c in enumerate(r) if not self.isColumnHidden(k)] for r in rows])
        elif event.key() == Qt.Key.Key_Space:
            event.ignore()  # the workspace pauses on it
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        """Painted here in one pass: Qt's own way asks the model seven questions a cell."""
        t, model, area = theme(), self._model, event.rect()
        with QPainter(self.viewport()) as painter:
            if not model.order:
                painter.setPen(tint(t.muted))
                flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
                painter.drawText(self.viewport().rect().adjusted(8, 0, -8, 0), flags, self._empty)
                return
            spans = [
                (self.columnViewportPosition(place) + 5, self.columnWidth(place) - 9)
                for place in range(len(model.columns))
            ]
            first, last = self.rowAt(area.top()), self.rowAt(area.bottom())
            height, selection = self.rowHeight(0), self.selectionModel()
            for place in range(first, last + 1 or len(model.order)) if first >= 0 else ():
                line = QRectF(0, self.rowViewportPosition(place), self.viewport().width(), height)
                if selection.isRowSelected(place):
                    painter.fillRect(line, tint(t.chosen))
                elif place % 2:
                    painter.fillRect(line, tint(t.raised))
                if self.hasFocus() and place == self.currentIndex().row():
                    painter.fillRect(QRectF(0, line.top(), 2, height), tint(t.accent))
                for cell, column, span in zip(model.row(place), model.columns, spans, strict=True):
                    if cell.text:
                        rect = QRectF(span[0], line.top(), span[1], height)
                        align = RIGHT if column.numeric else LEFT
                        self._lettering.write(
                            painter, rect, cell.text, cell.colour or t.text, align
                        )


def copy_rows(rows: Sequence[Sequence[str]]) -> None:
    """Put rows on the clipboard as a spreadsheet expects them."""
    text = io.StringIO()
    csv.writer(text, delimiter="\t", lineterminator="\n").writerows(rows)
    QGuiApplication.clipboard().setText(text.getvalue())
