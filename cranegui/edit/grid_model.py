"""One section of the draft as Qt's views want it."""

from collections.abc import Iterable, Mapping
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, Qt

from core.clock import Clock
from core.editing.cells import FIELDS, text_of, value_of
from core.editing.draft import Change, review
from core.editing.layout import add_row, sketch
from cranegui.edit.problems import located
from cranegui.kit.language import render
from cranegui.kit.table import Index
from cranegui.kit.theme import theme, tint
from cranegui.kit.widgets import tip
from cranegui.link.draft import DraftLink
from cranegui.views.wording import station_kinds

_Role = Qt.ItemDataRole
_TEXT = (int(_Role.DisplayRole), int(_Role.EditRole))
_TIP, _FILL = int(_Role.ToolTipRole), int(_Role.BackgroundRole)
_FLAGS = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable | Qt.ItemFlag.ItemIsEditable

#: A row, a column and the text for that cell.
Entry = tuple[int, int, str]


class SectionModel(QAbstractTableModel):
    def __init__(self, parent: QObject, editing: DraftLink, section: str) -> None:
        super().__init__(parent)
        self.editing = editing
        self.section = section
        self.fields = FIELDS[section]
        self.marks: Mapping[tuple[str | int, ...], str] = {}
        self._rows: list[dict[str, Any]] = []
        self._clock = Clock()
        editing.changed.connect(self.refresh)
        self.refresh()

    def refresh(self) -> None:
        document, old, root = self.editing.draft.document, len(self._rows), QModelIndex()
        rows, self._clock = document[self.section], Clock(sketch(document).start)
        if len(rows) < old:
            self.beginRemoveRows(root, len(rows), old - 1)
            self._rows = rows
            self.endRemoveRows()
        elif len(rows) > old:
            self.beginInsertRows(root, old, len(rows) - 1)
            self._rows = rows
            self.endInsertRows()
        self._rows = rows
        if rows:
            self.dataChanged.emit(self.index(0, 0), self.index(len(rows) - 1, len(self.fields) - 1))

    def rowCount(self, parent: Index | None = None) -> int:
        return 0 if parent is not None and parent.isValid() else len(self._rows)

    def columnCount(self, parent: Index | None = None) -> int:
        return len(self.fields)

    def flags(self, index: Index) -> Qt.ItemFlag:
        return _FLAGS

    def text(self, row: int, column: int) -> str:
        field = self.fields[column]
        text = text_of(field, self._rows[row].get(field.key), self._clock)
        return station_kinds().get(text or "refining", text) if field.kind == "kinds" else text

    def data(self, index: Index, role: int = _TEXT[0]) -> Any:
        if role in _TEXT:
            return self.text(index.row(), index.column())
        if role in (_TIP, _FILL) and self.marks:
            mark = self.marks.get((self.section, index.row(), self.fields[index.column()].key))
            if mark:
                return tip(mark) if role == _TIP else tint(theme().trouble, 0.25)
        return None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _TEXT[0]) -> Any:
        if role not in (*_TEXT, _TIP):
            return None
        if orientation is Qt.Orientation.Vertical:
            return section + 1
        field = self.fields[section]
        return tip(render(field.help or field.title)) if role == _TIP else render(field.title)

    def options(self, column: int) -> list[str]:
        kind = self.fields[column].kind
        if kind == "stations":
            return [station.id for station in sketch(self.editing.draft.document).stations]
        return list(station_kinds().values()) if kind == "kinds" else []

    def setData(self, index: Index, value: Any, role: int = _TEXT[1]) -> bool:
        self.enter([(index.row(), index.column(), str(value))], renames=True)
        return True

    def enter(self, entries: Iterable[Entry], renames: bool = False) -> None:
        """Type into cells, as one step of undo. Rows are added as they are needed."""
        with self.editing.changing() as change:
            self._enter(change, entries, renames)

    def trial(self, index: Index, text: str) -> str:
        """What would be wrong with a cell if it held this text."""
        change = Change(self.editing.draft.document)
        self._enter(change, [(index.row(), index.column(), text)], renames=True)
        marks = dict(located(change.document, review(change.document)[1]))
        return marks.get((self.section, index.row(), self.fields[index.column()].key), "")

    def _enter(self, change: Change, entries: Iterable[Entry], renames: bool) -> None:
        known = {
            column: {name.casefold(): name for name in self.options(column)}
            for column in range(len(self.fields))
        }
        kinds = {name: kind for kind, name in station_kinds().items()}
        for row, column, text in entries:
            field, rows = self.fields[column], change.document[self.section]
            if row < len(self._rows) and text == self.text(row, column):
                continue  # the text may be rounded, and the value must not be
            while len(rows) <= row:
                if self.section == "jobs":
                    rows.append({})
                else:
                    add_row(change, self.section)
            if text not in known[column].values():
                text = known[column].get(text.strip().casefold(), text)
            value = value_of(
                field, kinds.get(text, text) if field.kind == "kinds" else text, self._clock
            )
            if renames and field.key == "id":
                change.rename(self.section, row, None if value is None else str(value))
            else:
                change.put((self.section, row, field.key), value)
