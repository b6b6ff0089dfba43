"""The card of figures that lies over the hall when the tour or the race ends."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QGridLayout, QLabel, QWidget

from core.presenting.summary import Summary
from cranegui.kit.language import render, tr
from cranegui.kit.theme import theme
from cranegui.kit.widgets import label
from cranegui.present.lettering import stage_font


class SummaryCard(QFrame):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setObjectName("summary")
        self.setAccessibleName(tr("Summary"))
        self.setStyleSheet(
            f"#summary {{ background: {theme().surface}; border: 2px solid {theme().plant_edge};"
            " border-radius: 14px; }"
        )
        self.cells: list[list[QLabel]] = []
        self._grid = QGridLayout(self)
        self._shown: object = None
        self.hide()

    def present(self, summary: Summary, unit: float) -> None:
        """In the middle of its parent, in type of this size. An empty one hides the card."""
        parent = self.parentWidget()
        assert parent is not None
        if (summary, unit, parent.size()) == self._shown:
            return
        self._shown = summary, unit, parent.size()
        for cell in (cell for cells in self.cells for cell in cells):
            self._grid.removeWidget(cell)
            cell.hide()
            cell.deleteLater()
        self.cells = [[label(render(text)) for text in texts] for texts in summary]
        for row, cells in enumerate(self.cells):
            for column, cell in enumerate(cells):
                side = Qt.AlignmentFlag.AlignRight if column else Qt.AlignmentFlag.AlignLeft
                cell.setProperty("tone", "" if row else "muted")
                self._grid.addWidget(cell, row, column, side | Qt.AlignmentFlag.AlignVCenter)
                cell.setFont(stage_font(unit * (2.1 if row and column else 1.6), column > 0))
                cell.show()
        self.setVisible(bool(summary))
        self.raise_()
        self._grid.setContentsMargins(*map(round, (2.5 * unit, 1.5 * unit) * 2))
        self._grid.setHorizontalSpacing(round(3 * unit))
        self._grid.setVerticalSpacing(round(0.7 * unit))
        self._grid.activate()
        self.resize(self.sizeHint())
        self.move(parent.rect().center() - self.rect().center())
