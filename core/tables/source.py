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
from core.files.encoding import declared_readings, readings, sample
from core.tables.formats.strangers import refuse_by_bytes, refuse_by_text
from core.tables.headers import HEADER_ROWS, known_count
from core.tables.sheet import MAX_COLUMNS, Cell, Sheet, refuse_size, unguarded
from core.text import say

_SEPARATORS: Final = ("\t", ",", ";", "|", "，", "；", " ")
# Office's container, or the bare records that report writers put out.
_OLD_EXCEL: Final = re.compile(rb"\xd0\xcf\x11\xe0|\x09[\0\x02\x04\x08][\x04-\x10]\0.[\0-\x06]")
_WEB_ARCHIVE: Final = re.compile(
    rb"(?i)(\xef\xbb\xbf)?\s*+(([\w-]++:|[ \t]).*+\n)*?(MIME-Version:|Content-Type: *multipart/)"
)
# A tag at the start, or a table after a title. A tag inside a cell of a CSV file is only text.
_MARKUP: Final = re.compile(
    rb"(?i)[\xef\xbb\xbf\xfe\xff\s]*+<([?!]|[a-z][\w:]*+(\s++[\w:-]++\s*+=|\s*+/?>\s*+<)"
    rb"|(html|table|meta|body|div|p|h\d|b|font|center|span|title|style|br)\b)"
    rb'|[^<,;\t"]*+(<br\s*+/?>[^<,;\t"]*+)*+<table\b'
)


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
    source = _source(data, encoding)
    if not any(cell != "" for sheet in source.sheets for row in sheet.rows for cell in row):
        raise InputError(say("the file is empty. Put a header row and the jobs in it."))
    return source


def _source(data: bytes, encoding: str) -> Source:
    from core.tables import workbook  # pasted text needs none of its readers

    refuse_by_bytes(data)
    if data.startswith(b"PK\x03\x04"):
        return Source(workbook.read_zipped(data))
    if _OLD_EXCEL.match(data):
        return Source(workbook.read_old(data))
    if _WEB_ARCHIVE.match(data[:5000]):
        return Source(workbook.read_archived(data, encoding))
    marked_up = _MARKUP.match(data[:20_000].replace(b"\0", b""))
    texts = declared_readings(data, encoding) if marked_up else readings(data, encoding)
    likeliest = next(iter(texts.values()))
    if not marked_up:
        refuse_by_text(likeliest)
    elif (sheets := workbook.read_xml(likeliest)) is not None:
        return Source(sheets)
    read = workbook.read_page if marked_up else text_sheet
    samples = {name: sample(text) for name, text in texts.items()}
    return Source([read(text, name) for name, text in texts.items()], samples)


def text_sheet(text: str, name: str = "") -> Sheet:
    if stated := re.match(r'(?i)"?sep=(.)"?[,;\t ]*\r?\n', text):
        separator, text = stated[1], text[stated.end() :]  # Excel does not show this line
    else:
        separator = max(_SEPARATORS, key=lambda sign: _fit(text[:50_000], sign))
    rows: list[list[Cell]] = []
    cells, guarded = 0, '="' in text
    try:
        for row in _split(text, separator, strict=True):
            while row and not row[-1].strip():
                row.pop()
            rows.append(list(map(unguarded, row) if guarded else row))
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
    sign = re.escape(separator)
    bare_guard = re.compile(rf'(?<![^{sign}])=(?="(?:[^"]|""){{0,255}}+"(?:{sign}|$))')

    def lines() -> Iterator[str]:
        for number, line in enumerate(io.StringIO(text, newline=None), 1):
            if strict and (count := line.count(separator)) > 40 * MAX_COLUMNS:
                refuse_size(number, count + 1, 0)
            if '="' in line:  # a bare guard may hold the separator
                line = bare_guard.sub("", line)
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
