"""OpenDocument spreadsheets, zipped (.ods) or flat (.fods)."""

from collections.abc import Iterable
from datetime import datetime

from core.tables.formats.grid import UNCALCULATED, Book, Grid, damaged
from core.tables.formats.markup import CHUNK, Attributes, Walker, bare, true
from core.tables.formats.serials import from_iso
from core.tables.sheet import Cell, Sheet, refuse_size

_CELLS = ("table-cell", "covered-table-cell")
_GROUPS = ("table-row-group", "table-column-group")
#: Comments, drawings and cached copies, whose text is not the cell's.
_ASIDES = ("annotation", "frame", "shapes", "custom-shape", "tracked-changes", "dde-links")


def read_ods(chunks: Iterable[bytes] | Iterable[str]) -> list[Sheet]:
    reader = _Reader()
    reader.walk(chunks)
    return reader.book.sheets


def _count(values: Attributes, name: str) -> int:
    if (count := int(values.get(name, 1))) < 1:
        raise damaged()
    return count


class _Reader(Walker):
    def __init__(self) -> None:
        super().__init__()
        self.book = Book()
        self.grid = Grid(self.book, "")
        self.row = self.column = self.described = self.aside = self.paragraphs = 0
        self.repeats = 1
        self.style = ""
        self.hidden_styles: set[str] = set()
        self.folded: list[bool] = []
        self.cell: Attributes = {}

    def opened(self, tag: str, values: Attributes) -> None:
        if self.aside or tag in _ASIDES:
            self.aside, self.listening = self.aside + 1, False
            return
        failed = values.get("calcext:value-type") == "error"
        values = bare(values)
        if tag in _CELLS:
            self.cell, self.text, self.paragraphs = values, "", 0
            if failed:
                values["value-type"] = "error"
        elif tag in ("p", "h"):
            self.listening = True
            self.hear("\n" * bool(self.paragraphs))
            self.paragraphs += 1
        elif tag == "s":
            spaces = min(int(values.get("c", 1)), CHUNK + 1)
            self.book.spend(max(0, spaces))
            self.hear(" " * spaces)
        elif tag in ("tab", "line-break"):
            self.hear("\t" if tag == "tab" else "\n")
        elif tag == "table-row":
            self.column, self.repeats = 0, _count(values, "number-rows-repeated")
            if self._unseen(values):
                self.grid.hide_rows(self.row, self.repeats)
        elif tag == "table-column":
            count = _count(values, "number-columns-repeated")
            if self._unseen(values):
                self.grid.hide_columns(self.described, count)
            self.described += count
        elif tag in _GROUPS:
            self.folded.append(values.get("display") == "false")
        elif tag == "table":
            hidden = values.get("style-name") in self.hidden_styles
            self.grid = Grid(self.book, values.get("name", ""), hidden)
            self.row = self.described = 0
        elif tag == "style":
            self.style, self.text = values.get("name", ""), ""
        elif tag == "table-properties" and values.get("display") == "false":
            self.hidden_styles.add(self.style)

    def closed(self, tag: str) -> None:
        if self.aside:
            self.aside -= 1
        elif tag in ("p", "h"):
            self.listening = False
        elif tag in _CELLS:
            count = _count(self.cell, "number-columns-repeated")
            if (value := self._value()) != "":
                self._repeat(value, count)
            self.column += count
        elif tag == "table-row":
            self.row += self.repeats
        elif tag in _GROUPS:
            self.folded.pop()
        elif tag == "table":
            self.grid.finish()

    def _unseen(self, values: Attributes) -> bool:
        return values.get("visibility", "visible") != "visible" or any(self.folded)

    def _repeat(self, value: Cell, count: int) -> None:
        bottom, right = self.row + self.repeats, self.column + count
        if self.repeats * count > 1:
            refuse_size(bottom, right, bottom * right)
        for row in range(self.row, bottom):
            for column in range(self.column, right):
                self.grid.put(row, column, value)
        span = _count(self.cell, "number-rows-spanned")
        self.grid.merge(self.row, self.column, self.row + span - 1)

    def _value(self) -> Cell:
        cell = self.cell
        kind = cell.get("value-type")
        if kind in ("float", "percentage", "currency") and cell.get("value"):
            return self.text if self.text.startswith("#") else float(cell["value"])
        if kind in ("date", "time") and (stored := cell.get(f"{kind}-value")):
            return from_iso(stored, datetime(1899, 12, 30))
        if kind == "boolean":
            return true(cell.get("boolean-value"))
        if kind == "error":
            return self.text if self.text.startswith("#") else "#VALUE!"
        if "formula" in cell and not kind and not self.paragraphs:
            return UNCALCULATED
        return cell.get("string-value") or self.text
