"""Widgets for a panel that is worked in a hurry: nothing moves, is cut short or counts twice."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QHeaderView, QScrollArea, QSizePolicy, QWidget

from cranegui.kit.table import Column, Row, Table
from cranegui.kit.widgets import Card, Item, column, scrolling


def text_box(*items: Item, height: int = 0) -> QScrollArea:
    """Room for text that changes. Its size ignores the text, which scrolls if it is too long."""
    area = scrolling(Card(column(*items, 1)))
    area.setMinimumWidth(0)
    policy = QSizePolicy.Policy
    area.setSizePolicy(policy.Ignored, policy.Fixed if height else policy.Ignored)
    if height:
        area.setFixedHeight(height)
    return area


class _OneClick(QObject):
    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        return event.type() == QEvent.Type.MouseButtonDblClick


def count_double_click_once(*widgets: QWidget) -> None:
    """The second click would otherwise decide the next job too, or undo a swap."""
    for widget in widgets:
        widget.installEventFilter(_OneClick(widget))


class WholeTable(Table):
    """Each column is as wide as its longest text. If they do not all fit, the table scrolls."""

    def __init__(self, name: str, columns: Sequence[Column], empty: str = "") -> None:
        """The column without a width takes the room that is left."""
        super().__init__(name, columns, empty)
        self._slack = [each.width for each in columns].index(0)
        self._widths: list[int] = []
        self._least_px.clear()  # it shares the room out by its texts
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAsNeeded)
        self.expect()

    @property
    def wanted_width(self) -> int:
        return sum(self._widths) + self.verticalScrollBar().sizeHint().width()

    def expect(self, *texts: Sequence[str]) -> None:
        """Start afresh with room for these texts, given by column, so that none need grow later."""
        advance = self.fontMetrics().horizontalAdvance
        self._widths = [advance(each.title) + 14 for each in self._model.columns]
        self._widen(texts)

    def show_rows(self, rows: Sequence[Row]) -> None:
        self._widen([[cell.text for cell in cells] for cells in zip(*rows, strict=True)])
        super().show_rows(rows)

    def _widen(self, texts: Sequence[Sequence[str]]) -> None:
        for place, own in enumerate(texts):
            widest = max((self._lettering.fit(text)[1] for text in own), default=0)
            self._widths[place] = max(self._widths[place], round(widest) + 13)
        spare = max(0, self.viewport().width() - sum(self._widths))
        for place, width in enumerate(self._widths):
            self.setColumnWidth(place, width + spare * (place == self._slack))

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._widen(())
