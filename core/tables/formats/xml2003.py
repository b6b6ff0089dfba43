"""Excel 2003's XML spreadsheet, which plant systems still write under the name .xls."""

from contextlib import suppress

from core.tables.formats.grid import UNCALCULATED, Book, Grid
from core.tables.formats.markup import Attributes, Walker, bare, chunked, true
from core.tables.formats.serials import Shown, from_iso, from_serial, shown_as
from core.tables.sheet import Cell, Sheet


def read_xml2003(text: str) -> list[Sheet]:
    reader = _Reader()
    reader.walk(chunked(text))
    return reader.book.sheets


def _unseen(values: Attributes, size: str) -> bool:
    return true(values.get("Hidden")) or values.get(size) == "0"


class _Reader(Walker):
    def __init__(self) -> None:
        super().__init__()
        self.book = Book()
        self.grid = Grid(self.book, "")
        self.row = self.column = self.span = 0
        self.style = self.kind = self.row_style = ""
        self.styles: dict[str, Shown] = {}
        self.column_styles: dict[int, str] = {}
        self.cell: Attributes = {}
        self.comment = self.from_1904 = False

    def opened(self, tag: str, values: Attributes) -> None:
        values = bare(values)
        if tag == "Cell":
            self.column = int(values.get("Index", self.column + 1)) - 1
            self.cell, self.text, self.kind = values, "", ""
        elif tag == "Data" and not self.comment:
            self.kind, self.listening = values.get("Type", "String"), True
        elif tag == "Comment":
            self.comment = True
        elif tag == "Row":
            self.row, self.column = int(values.get("Index", self.row + 1)) - 1, 0
            self.span, self.row_style = int(values.get("Span", 0)) + 1, values.get("StyleID", "")
            if _unseen(values, "Height"):
                self.grid.hide_rows(self.row, self.span)
        elif tag == "Column":
            first, count = int(values.get("Index", self.column + 1)) - 1, int(values.get("Span", 0))
            self.column = first + count + 1
            self.column_styles[first] = values.get("StyleID", "")
            if _unseen(values, "Width"):
                self.grid.hide_columns(first, count + 1)
        elif tag == "Worksheet":
            self.grid = Grid(self.book, values.get("Name", ""))
            self.row, self.column, self.column_styles = 0, 0, {}
        elif tag == "Visible":
            self.text, self.listening = "", True
        elif tag == "Style":
            self.style = values.get("ID", "")
            self.styles[self.style] = self.styles.get(values.get("Parent", ""), "number")
        elif tag == "NumberFormat":
            code = values.get("Format", "")
            if code.endswith(("Date", "Time")):
                code = "d"
            elif code in ("General Number", "Fixed", "Scientific", "Yes/No") or "Currency" in code:
                code = "0"
            self.styles[self.style] = shown_as(code)
        elif tag == "Date1904":
            self.from_1904 = True

    def closed(self, tag: str) -> None:
        if tag == "Data":
            self.listening = False
        elif tag == "Comment":
            self.comment = False
        elif tag == "Cell":
            self.grid.put(self.row, self.column, self._value())
            self.grid.merge(self.row, self.column, self.row + int(self.cell.get("MergeDown", 0)))
            self.column += 1 + int(self.cell.get("MergeAcross", 0))
        elif tag == "Row":
            self.row += self.span
        elif tag == "Visible":
            self.grid.hidden, self.listening = "Hidden" in self.text, False
        elif tag == "Worksheet":
            self.grid.finish()

    def _value(self) -> Cell:
        if self.kind == "Number":
            style = self.cell.get("StyleID") or self.row_style
            shown = self.styles.get(style or self.column_styles.get(self.column, ""), "number")
            with suppress(ValueError):
                return from_serial(float(self.text), shown, self.from_1904)
        if self.kind == "DateTime":
            return from_iso(self.text)
        if self.kind == "Boolean":
            return true(self.text.strip())
        return UNCALCULATED if not self.kind and "Formula" in self.cell else self.text
