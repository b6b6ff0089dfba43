"""One section of the draft as Qt's views want it."""

from collections.abc import Iterable, Mapping
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, Qt

from core.clock import Clock
from core.editing.cells import text_of, value_of
from core.editing.columns import FIELDS, PLAIN
from core.editing.draft import Change, review
from core.editing.layout import CASTER_PLACES, sketch
from core.editing.pasting import Typed
from core.editing.typing_in import cell_value, default_value, put_cell, rename_heat
from core.model.shapes import SHAPES, shape_by_name, shape_called
from cranegui.edit.problems import located
from cranegui.kit.language import render, tr
from cranegui.kit.table import Index
from cranegui.kit.theme import theme, tint
from cranegui.kit.widgets import tip
from cranegui.link.draft import DraftLink
from cranegui.views.wording import station_kinds

_Role = Qt.ItemDataRole
_SHOWN, _TYPED = int(_Role.DisplayRole), int(_Role.EditRole)
_TIP, _FILL, _INK = int(_Role.ToolTipRole), int(_Role.BackgroundRole), int(_Role.ForegroundRole)
_FLAGS = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable | Qt.ItemFlag.ItemIsEditable


def _by_name(shape: str) -> str:
    return tr("By name: {shape}", shape=render(SHAPES[shape]))


class SectionModel(QAbstractTableModel):
    def __init__(self, parent: QObject, editing: DraftLink, section: str) -> None:
        super().__init__(parent)
        self.editing = editing
        self.section = section
        self.fields = FIELDS[section]
        self.marks: Mapping[tuple[str | int, ...], str] = {}
        self._columns = len(PLAIN[section])
        self._rows: list[dict[str, Any]] = []
        editing.changed.connect(self.refresh)
        self.refresh()

    def refresh(self) -> None:
        document, old, root = self.editing.draft.document, len(self._rows), QModelIndex()
        rows, bay = document[self.section], sketch(document)
        if len(rows) < old:
            self.beginRemoveRows(root, len(rows), old - 1)
        elif len(rows) > old:
            self.beginInsertRows(root, old, len(rows) - 1)
        self._rows, self._bay, self._clock = rows, bay, Clock(bay.start)
        if len(rows) != old:
            self.endRemoveRows() if len(rows) < old else self.endInsertRows()
        if rows:
            self.dataChanged.emit(self.index(0, 0), self.index(len(rows) - 1, self._columns - 1))

    def show_melt_shop(self, shown: bool) -> None:
        """Add the melt shop's columns to the plain ones, or take them away."""
        plain, every = len(PLAIN[self.section]), len(self.fields)
        if (every if shown else plain) != self._columns:
            begin = self.beginInsertColumns if shown else self.beginRemoveColumns
            begin(QModelIndex(), plain, every - 1)
            self._columns = every if shown else plain
            self.endInsertColumns() if shown else self.endRemoveColumns()

    def rowCount(self, parent: Index | None = None) -> int:
        return 0 if parent is not None and parent.isValid() else len(self._rows)

    def columnCount(self, parent: Index | None = None) -> int:
        return self._columns

    def flags(self, index: Index) -> Qt.ItemFlag:
        return _FLAGS

    def text(self, row: int, column: int) -> str:
        field = self.fields[column]
        value = cell_value(self._rows[row], field)
        if field.kind == "flag" and isinstance(value, bool):
            return tr("Yes") if value else ""
        text = text_of(field, value, self._clock)
        if field.kind == "shapes" and (shape := shape_called(text)):
            return render(SHAPES[shape])
        return station_kinds().get(text or "refining", text) if field.kind == "kinds" else text

    def usual_shape(self, row: int) -> str:
        """What a station's empty Shape cell stands for."""
        return _by_name(shape_by_name(self._bay.stations[row]))

    def data(self, index: Index, role: int = _SHOWN) -> Any:
        row, field = index.row(), self.fields[index.column()]
        if role in (_SHOWN, _TYPED) and field.kind == "shapes":
            return self.text(row, index.column()) or self.usual_shape(row)
        if role == _TYPED:
            return self.text(row, index.column())
        if role == _SHOWN:
            return self.text(row, index.column()) or text_of(
                field, default_value(self._bay, self.section, row, field), self._clock
            )
        if role == _INK and field.key not in self._rows[row] and field.kind != "kinds":
            return tint(theme().plant_edge)
        if role in (_TIP, _FILL) and (mark := self.marks.get((self.section, row, field.key))):
            return tip(mark) if role == _TIP else tint(theme().trouble, 0.25)
        return None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _SHOWN) -> Any:
        if role not in (_SHOWN, _TIP):
            return None
        if orientation is Qt.Orientation.Vertical:
            return section + 1
        field = self.fields[section]
        return tip(render(field.help or field.title)) if role == _TIP else render(field.title)

    def options(self, column: int) -> list[str]:
        kind = self.fields[column].kind
        if kind == "stations":
            return [station.id for station in self._bay.stations]
        if kind == "shapes":
            return [render(title) for title in SHAPES.values()]
        if kind == "flag":
            return [tr("Yes"), tr("No")]
        return list(station_kinds().values()) if kind == "kinds" else []

    def setData(self, index: Index, value: Any, role: int = _TYPED) -> bool:
        self.enter([(index.row(), index.column(), str(value))], renames=True)
        return True

    def enter(self, entries: Iterable[Typed], renames: bool = False) -> None:
        """Type into cells, as one step of undo. Rows are added as they are needed."""
        with self.editing.changing() as change:
            self._enter(change, entries, renames)

    def trial(self, index: Index, text: str) -> str:
        """What would be wrong with a cell if it held this text."""
        change = Change(self.editing.draft.document)
        self._enter(change, [(index.row(), index.column(), text)], renames=True)
        marks = dict(located(change.document, review(change.document)[1]))
        return marks.get((self.section, index.row(), self.fields[index.column()].key), "")

    def _enter(self, change: Change, entries: Iterable[Typed], renames: bool) -> None:
        known = {
            column: {name.casefold(): name for name in self.options(column)}
            for column in range(len(self.fields))
        }
        keys = {
            "kinds": {name: kind for kind, name in station_kinds().items()},
            "shapes": {render(title): shape for shape, title in SHAPES.items()}
            | {_by_name(shape): "" for shape in SHAPES},
        }
        new_casters, with_places = set[int](), set[int]()
        for row, column, text in entries:
            field = self.fields[column]
            if field.key == "places":
                with_places.add(row)
            if row < len(self._rows) and text == self.text(row, column):
                continue  # the text may be rounded, and the value must not be
            if text not in known[column].values():
                text = known[column].get(text.strip().casefold(), text)
            value = value_of(field, keys.get(field.kind, {}).get(text, text), self._clock)
            if renames and field.key == "id":
                change.rename(self.section, row, None if value is None else str(value))
            elif renames and field.key == "heat" and value is not None:
                rename_heat(change, row, str(value))
            else:
                put_cell(change, self.section, row, field, value)
            if field.kind == "kinds" and str(value).lower() == "caster":
                new_casters.add(row)
        for row in new_casters - with_places:
            if "places" not in change.document["stations"][row]:
                change.put(("stations", row, "places"), CASTER_PLACES)
