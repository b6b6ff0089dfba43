"""The button over a column, whose menu chooses what the column holds."""

import re
from collections.abc import Iterable
from functools import partial
from typing import Final

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QMenu, QPushButton

from core.tables.fields import MAX_STAGES, MOVE_TIMES, Layout, all_fields
from core.tables.sheet import column_name
from cranegui.kit.language import render, tr
from cranegui.kit.theme import theme
from cranegui.kit.widgets import action, menu_text

_NAMES: Final = all_fields()
_OF_ANY_TABLE: Final = ("heat", "cast", "date", "crane", "load")
_OF_OPERATIONS: Final = ("stage", "station", "start", "end", "span", "dwell")
_OF_MOVES: Final = ("id", "from", "to", "dwell", "after", *MOVE_TIMES)
_OF_A_STAGE: Final = ("station", "stage", "start", "end", "span", "dwell", "crane")


class Meaning(QPushButton):
    chosen = Signal(int, str)  # the column's place, and its field

    def __init__(self, place: int) -> None:
        super().__init__(tr("Not imported"), autoDefault=False)
        self.setAccessibleName(tr("Column {letter}", letter=column_name(place)))
        self._place, self._layout, self.value = place, Layout(0, []), ""
        self.options = QMenu(self)
        self.options.aboutToShow.connect(self._fill)
        self.setMenu(self.options)

    def show_layout(self, layout: Layout) -> None:
        self._layout, self.value = layout, layout.columns[self._place].field
        self.setText(render(_NAMES[self.value]) if self.value else tr("Not imported"))
        colour = theme().text if self.value else theme().muted
        self.setStyleSheet(f"QPushButton {{ padding: 3px 6px; color: {colour}; }}")

    def _fill(self) -> None:
        """The fields of this kind of table come first. The other kinds' are a level down."""
        menu, used = self.options, {column.field for column in self._layout.columns}
        for old in menu.findChildren(QMenu):
            old.deleteLater()
        menu.clear()
        self._add(menu, ["", *_OF_ANY_TABLE])
        menu.addSeparator()
        stages = max((int(n) for field in used for n in re.findall(r"\d+", field)), default=0)
        if stages:
            self._add_stages(menu, stages)
        elif "station" in used:
            self._add(menu, _OF_OPERATIONS)
        elif used & {"from", "to"}:
            self._add(menu, _OF_MOVES)
        menu.addSeparator()
        if not stages:
            self._add_stages(menu.addMenu(tr("One row a heat")), 2)
        if stages or "station" not in used:
            self._add(menu.addMenu(tr("One row an operation")), _OF_OPERATIONS)
        if stages or "station" in used or not used & {"from", "to"}:
            self._add(menu.addMenu(tr("One row a move")), _OF_MOVES)

    def _add_stages(self, menu: QMenu, in_use: int) -> None:
        titles = {column.field: column.title for column in self._layout.columns}
        for number in range(1, min(in_use + 1, MAX_STAGES) + 1):
            name = tr("Stage {number}", number=number)
            if title := " ".join(titles.get(f"station{number}", "").split())[:24]:
                name += f" ({menu_text(title)})"
            self._add(menu.addMenu(name), [f"{part}{number}" for part in _OF_A_STAGE])

    def _add(self, menu: QMenu, fields: Iterable[str]) -> None:
        for field in fields:
            name = render(_NAMES[field]) if field else tr("Not imported")
            item = action(menu, name, partial(self.chosen.emit, self._place, field))
            item.setData(field)
            item.setCheckable(field == self.value)  # a box beside each would suggest several
            item.setChecked(True)
            menu.addAction(item)
