"""Excel's binary workbook, .xlsb: the parts of an .xlsx, each as a run of records."""

import struct
from collections.abc import Iterator
from typing import Final

from core.tables.formats.grid import Book, Grid, damaged, too_big
from core.tables.formats.package import Package
from core.tables.formats.serials import Shown, from_serial, shown_as
from core.tables.formats.xlsx import NO_TABLES
from core.tables.sheet import MAX_CELLS, Cell, Sheet

_ROW, _PACKED, _SHARED, _STRING, _FORMAT, _STYLE, _COLUMNS, _RICH = 0, 2, 7, 19, 44, 47, 60, 62
_SETTINGS, _SHEET, _MERGE, _CELL_STYLES, _CELL_STYLES_END = 153, 156, 176, 617, 618
# Each as a constant, and as a formula's result.
_ERROR, _TRUTH, _REAL, _TEXT = (3, 11), (4, 10), (5, 9), (6, 8)
_ERRORS: Final = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!"}


def error_text(code: int) -> str:
    return _ERRORS.get(code, "#N/A")


def read_xlsb(package: Package, main: str) -> list[Sheet]:
    links, book, reader = package.links(main), Book(), _Reader(package)
    reader.learn(main)
    reader.learn(package.related(links, "styles", "styles.bin"))
    reader.learn(package.related(links, "sharedstrings", "sharedstrings.bin"))
    for name, link, hidden in reader.sheets:
        if links[link].kind not in NO_TABLES:
            reader.fill(grid := Grid(book, name, hidden), links[link].part)
            grid.finish()
    return book.sheets


def _whole(record: bytes, at: int, size: int = 4) -> int:
    return int.from_bytes(record[at : at + size], "little")


def _text(record: bytes, at: int) -> str:
    return record[at + 4 : at + 4 + 2 * _whole(record, at)].decode("utf-16-le")


def _seven_bits(data: bytes, at: int) -> tuple[int, int]:
    value = 0
    for step in range(4):
        value |= (data[at + step] & 127) << 7 * step
        if data[at + step] < 128:
            return value, at + step + 1
    raise damaged()


class _Reader:
    def __init__(self, package: Package) -> None:
        self.package, self.count, self.from_1904 = package, 0, False
        self.sheets: list[tuple[str, str, bool]] = []
        self.strings: list[str] = []
        self.styles: list[Shown] = []

    def records(self, part: str) -> Iterator[tuple[int, bytes]]:
        data, at = b"".join(self.package.chunks(part)) if part else b"", 0
        while at < len(data):
            kind, at = _seven_bits(data, at)
            size, at = _seven_bits(data, at)
            self.count += 1
            if self.count > 2 * MAX_CELLS:
                raise too_big()
            if at + size > len(data):
                raise damaged()
            yield kind, data[at : at + size]
            at += size

    def learn(self, part: str) -> None:
        codes: dict[int, str] = {}
        of_cells = False
        for kind, record in self.records(part):
            if kind == _STRING:
                self.strings.append(_text(record, 1))
            elif kind == _FORMAT:
                codes[_whole(record, 0, 2)] = _text(record, 2)
            elif kind in (_CELL_STYLES, _CELL_STYLES_END):
                of_cells = kind == _CELL_STYLES
            elif kind == _STYLE and of_cells:
                number = _whole(record, 2, 2)
                self.styles.append(shown_as(codes.get(number), number))
            elif kind == _SETTINGS:
                self.from_1904 = bool(record[0] & 1)
            elif kind == _SHEET and 0 < (length := _whole(record, 8)) < len(record):
                self.sheets.append(
                    (_text(record, 12 + 2 * length), _text(record, 8), record[0] > 0)
                )

    def fill(self, grid: Grid, part: str) -> None:
        row = 0
        for kind, record in self.records(part):
            first = _whole(record, 0)
            if kind == _ROW:
                row = first
                if record[11] & 0x10:
                    grid.hide_rows(row)
            elif _PACKED <= kind <= _ERROR[1] or kind == _RICH:
                grid.put(row, first, self.value(kind, record))
            elif kind == _COLUMNS and record[16] & 1:
                grid.hide_columns(first, _whole(record, 4) - first + 1)
            elif kind == _MERGE:
                grid.merge(first, _whole(record, 8), _whole(record, 4))

    def value(self, kind: int, record: bytes) -> Cell:
        if kind == _SHARED:
            return self.strings[_whole(record, 8)]
        if kind in _TEXT or kind == _RICH:
            return _text(record, 9 if kind == _RICH else 8)
        if kind in _ERROR:
            return error_text(record[8])
        if kind in _TRUTH:
            return bool(record[8])
        if kind in _REAL:
            (number,) = struct.unpack_from("<d", record, 8)
        else:
            # Thirty bits of an integer or of a double, perhaps in hundredths.
            (bits,) = struct.unpack_from("<i", record, 8)
            (real,) = struct.unpack("<d", struct.pack("<ii", 0, bits & ~3))
            number = (bits >> 2 if bits & 2 else real) / (100 if bits & 1 else 1)
        style = _whole(record, 4, 3)
        shown = self.styles[style] if style < len(self.styles) else "number"
        return from_serial(number, shown, self.from_1904)
