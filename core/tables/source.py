"""A table file's sheets. Its first bytes decide how it is read, since people rename files."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import Final

from msgspec import Struct

from core.errors import InputError
from core.files.disk import read_bytes
from core.files.encoding import readings, sample
from core.tables.headers import HEADER_ROWS, known_count
from core.tables.sheet import MAX_COLUMNS, Cell, Sheet, refuse_size
from core.text import say

_SEPARATORS: Final = ("\t", ",", ";", "|", "，", "；", " ")


class Source(Struct, frozen=True):
    """A workbook's sheets, or one sheet for each encoding that a text file may be in."""

    sheets: list[Sheet]
    samples: dict[str, str] = {}  # for a text file: some of its words, by encoding


def open_table(path: Path, encoding: str = "") -> Source:
    data = read_bytes(path)
    try:
        return read_source(data, encoding)
    except InputError as error:
        raise InputError(error.problems, str(path)) from None


def read_source(data: bytes, encoding: str = "") -> Source:
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        from core.tables.workbook import read_xls, read_xlsx  # text needs none of its libraries

        source = Source(read_xlsx(data) if data.startswith(b"PK") else read_xls(data))
    else:
        texts = readings(data, encoding)
        sheets = [text_sheet(text, name) for name, text in texts.items()]
        source = Source(sheets, {name: sample(text) for name, text in texts.items()})
    if not any(cell != "" for sheet in source.sheets for row in sheet.rows for cell in row):
        raise InputError(say("the file is empty. Put a header row and the jobs in it."))
    return source


def text_sheet(text: str, name: str = "") -> Sheet:
    if re.match(r"(?i)\s*<(\?xml|!doctype|html|table|meta)", text):
        raise InputError(say("this is a web page or XML. Open it in Excel and save it as .xlsx."))
    if stated := re.match(r'(?i)"?sep=(.)"?[,;\t]*\n', text):
        separator, text = stated[1], text[stated.end() :]  # Excel does not show this line
    else:
        separator = max(_SEPARATORS, key=lambda sign: _fit(text[:50_000], sign))
    rows: list[list[Cell]] = []
    cells = 0
    try:
        for row in _split(text, separator, strict=True):
            while row and not row[-1].strip():
                row.pop()
            rows.append(list(row))
            cells += len(row)
            refuse_size(len(rows), len(row), cells)
    except csv.Error:
        rule = say(
            "row {row}: a quotation mark is not closed, or a cell is far too long. Mend that row.",
            row=len(rows) + 1,
        )
        raise InputError(rule) from None
    return Sheet(name, rows, split=True)


def _split(text: str, separator: str, strict: bool = False) -> Iterator[list[str]]:
    def lines() -> Iterator[str]:
        for number, line in enumerate(io.StringIO(text, newline=None), 1):
            if strict and (count := line.count(separator)) > 40 * MAX_COLUMNS:
                refuse_size(number, count + 1, 0)
            # Spaces after a closing quote are harmless, unlike the rest that `strict` refuses.
            yield re.sub(r'" +(?=[,;\t|\n]|$)', '"', line) if '" ' in line else line

    if separator in '"\r\n':
        raise csv.Error
    return csv.reader(lines(), delimiter=separator, skipinitialspace=True, strict=strict)


def _fit(text: str, separator: str) -> tuple[bool, int, int]:
    """Best is the separator that shows the most known headers, then the most even rows."""
    try:
        rows = list(islice(_split(text, separator), HEADER_ROWS))
    except csv.Error:
        return False, 0, 0
    widths = [len(row) for row in rows if len(row) > 2]
    even = max(map(widths.count, widths), default=0)
    known = max((known_count(row) for row in rows), default=0)
    return even > 0 and separator != " ", known, even
