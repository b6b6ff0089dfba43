"""Excel's .xlsx and .xlsm, transitional or strict.

Read here because no library does all of it: hold the limits while it reads, tell which rows are
hidden, know the East Asian date formats, and leave a negative time negative.
"""

import re
from functools import lru_cache
from typing import Final

from core.tables.formats.grid import UNCALCULATED, Book, Grid, damaged
from core.tables.formats.markup import Attributes, Walker, bare, true
from core.tables.formats.package import Package
from core.tables.formats.serials import Shown, from_iso, from_serial, shown_as
from core.tables.sheet import Cell, Sheet

#: Sheets that hold no cells of a table.
NO_TABLES: Final = ("chartsheet", "dialogsheet", "xlmacrosheet", "xlintlmacrosheet")
_PLACE: Final = re.compile(r"\$?([A-Za-z]{1,8})\$?(\d+)")
_ESCAPE: Final = re.compile(r"_x((?![dD][89a-fA-F])[0-9a-fA-F]{4})_")


def read_xlsx(package: Package, main: str) -> list[Sheet]:
    links, book, about = package.links(main), Book(), _Workbook()
    strings = package.related(links, "sharedstrings", "sharedstrings.xml")
    for part in filter(None, (main, package.related(links, "styles", "styles.xml"), strings)):
        about.walk(package.chunks(part))
    styles = [shown_as(about.codes.get(number), number) for number in about.formats]
    for sheet in about.sheets:
        # An old macro module is listed as a sheet, with no part.
        if sheet["id"] and (link := links[sheet["id"]]).kind not in NO_TABLES:
            grid = Grid(book, sheet.get("name", ""), sheet.get("state", "visible") != "visible")
            _Cells(grid, about, styles).walk(package.chunks(link.part))
            grid.finish()
    if not about.sheets:
        raise damaged()
    return book.sheets


def _unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text) if "_x" in text else text


@lru_cache(1024)
def _column(letters: str) -> int:
    return (_column(letters[:-1]) + 1) * 26 + ord(letters[-1].upper()) - 65 if letters else -1


def _place(name: str) -> tuple[int, int]:
    if not (place := _PLACE.fullmatch(name)):
        raise damaged()
    return int(place[2]) - 1, _column(place[1])


def _unseen(values: Attributes, size: str) -> bool:
    return true(values.get("hidden")) or values.get(size) in ("0", "0.0", "0.00")


class _Workbook(Walker):
    """The list of sheets, the styles and the shared texts, whose tags do not clash."""

    def __init__(self) -> None:
        super().__init__()
        self.sheets: list[Attributes] = []
        self.strings: list[str] = []
        self.codes: dict[int, str] = {}
        self.formats: list[int] = []
        self.from_1904 = False
        self.within = ""

    def opened(self, tag: str, values: Attributes) -> None:
        if tag == "t":
            self.listening = self.within != "rPh"  # a guide to pronunciation
        elif tag == "si":
            self.text = ""
        elif tag in ("rPh", "numFmts", "cellXfs"):
            self.within = tag
        elif tag == "numFmt" and self.within == "numFmts":
            self.codes[int(values["numFmtId"])] = values.get("formatCode", "")
        elif tag == "xf" and self.within == "cellXfs":
            self.formats.append(int(values.get("numFmtId") or 0))
        elif tag == "sheet":
            self.sheets.append(bare(values))
        elif tag == "workbookPr":
            self.from_1904 |= true(values.get("date1904"))

    def closed(self, tag: str) -> None:
        self.listening = False
        if tag == "si":
            self.strings.append(_unescaped(self.text))
        elif tag == self.within:
            self.within = ""


class _Cells(Walker):
    def __init__(self, grid: Grid, about: _Workbook, styles: list[Shown]) -> None:
        super().__init__()
        self.grid, self.about = grid, about
        self.styles = {str(place): shown for place, shown in enumerate(styles)}
        self.row = self.column = -1
        self.cell: Attributes = {}
        self.formula = self.spoken = False

    def opened(self, tag: str, values: Attributes) -> None:
        if tag == "c":
            self.column += 1
            if name := values.get("r"):
                self.row, self.column = _place(name)
            self.cell, self.text, self.formula = values, "", False
        elif tag in ("v", "t"):
            self.listening = not self.spoken
        elif tag == "is":
            self.text = ""
        elif tag == "f":
            self.formula = True
        elif tag == "rPh":
            self.spoken = True
        elif tag == "row":
            self.row, self.column = int(values.get("r") or self.row + 2) - 1, -1
            if _unseen(values, "ht"):
                self.grid.hide_rows(self.row)
        elif tag == "col" and "min" in values and _unseen(values, "width"):
            first = int(values["min"])
            self.grid.hide_columns(first - 1, int(values.get("max", first)) - first + 1)
        elif tag == "mergeCell" and len(ends := _PLACE.findall(values.get("ref", ""))) == 2:
            self.grid.merge(int(ends[0][1]) - 1, _column(ends[0][0]), int(ends[1][1]) - 1)

    def closed(self, tag: str) -> None:
        self.listening = False
        if tag == "c":
            self.grid.put(self.row, self.column, self._value())
        elif tag == "rPh":
            self.spoken = False

    def _value(self) -> Cell:
        kind, text = self.cell.get("t", "n"), self.text.strip()
        if kind in ("str", "inlineStr"):
            return _unescaped(self.text)
        if not text:
            return UNCALCULATED if self.formula else ""
        if kind == "s":
            if not text.isdecimal():
                raise damaged()
            return self.about.strings[int(text)]
        if kind == "b":
            return true(text)
        if kind == "d":
            return from_iso(text)
        try:
            number = float(text)
        except ValueError:
            return text  # an error such as #N/A, or text that its writer did not mark
        shown = self.styles.get(self.cell.get("s", "0"), "number")
        return from_serial(number, shown, self.about.from_1904)
