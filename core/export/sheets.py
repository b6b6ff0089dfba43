"""Named sheets of typed columns, written as a workbook or as CSV."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Sequence
from datetime import datetime, timedelta
from math import isfinite
from typing import Any, Final, Literal

from msgspec import Struct

from core.files.cells import inert
from core.text import Text, columns_wide, elapsed

FORMAT: Final = 1

Translate = Callable[[str], str]
#: A `str` is the user's own text, and a `Text` is translated. A timedelta is time into a shift.
Value = str | Text | float | datetime | timedelta | None
Kind = Literal["text", "whole", "decimal", "share", "time"]

_NUMBER_FORMATS: Final = {"whole": "#,##0", "decimal": "#,##0.0", "share": "0.0%"}
_FIRST_EXCEL_DATE: Final = datetime(1900, 3, 1)
_WIDEST: Final = 70


class Column(Struct, frozen=True):
    title: Text
    kind: Kind = "text"


class Sheet(Struct, frozen=True):
    name: Text
    columns: Sequence[Column]
    rows: Sequence[Sequence[Value]]
    filtered: bool = True  # False for a list of unlike items, such as a summary


def when(start: datetime | None, time_s: float | None) -> datetime | timedelta | None:
    """A time of the shift as a cell: a date if the shift has a start."""
    if time_s is None:
        return None
    passed = timedelta(seconds=round(time_s, 3))
    return passed if start is None else start.replace(tzinfo=None) + passed


def as_csv(sheet: Sheet, translate: Translate = str) -> bytes:
    """UTF-8 with a mark, without which Excel reads the file in the system's code page."""
    output = io.StringIO(newline="")
    writer = csv.writer(output)
    writer.writerow(inert(column.title.render(translate)) for column in sheet.columns)
    for row in sheet.rows:
        cells = zip(row, sheet.columns, strict=True)
        writer.writerow(_plain(value, column.kind, translate) for value, column in cells)
    return output.getvalue().encode("utf-8-sig", "replace")


def as_workbook(sheets: Iterable[Sheet], translate: Translate = str) -> bytes:
    from xlsxwriter import Workbook  # type: ignore[import-untyped]  # slow to import

    output = io.BytesIO()
    book = Workbook(output, {"in_memory": True})
    book.set_custom_property("cranegui format", FORMAT)
    looks = {kind: book.add_format({"num_format": form}) for kind, form in _NUMBER_FORMATS.items()}
    looks |= {
        "text": book.add_format({"num_format": "@"}),
        "beside": book.add_format({"num_format": "@", "align": "right"}),
        "date": book.add_format({"num_format": "yyyy-mm-dd hh:mm:ss"}),
        "elapsed": book.add_format({"num_format": "[h]:mm:ss"}),
        "title": book.add_format({"bold": True, "bg_color": "#dde3ea", "bottom": 1}),
    }
    for sheet in sheets:
        name = re.sub(r"[\[\]:*?/\\']", " ", sheet.name.render(translate))[:31]
        _fill(book.add_worksheet(name), sheet, looks, translate)
    book.close()
    return output.getvalue()


def _fill(page: Any, sheet: Sheet, looks: dict[str, Any], translate: Translate) -> None:
    for place, column in enumerate(sheet.columns):
        title = column.title.render(translate)
        _write_text(page, 0, place, title, looks["title"])
        width = columns_wide(title) + 2  # the filter's button covers the end of a title
        for line, row in enumerate(sheet.rows, 1):
            value = row[place]
            if value is None:
                continue
            words = _plain(value, column.kind, translate)
            width = max(width, columns_wide(words) + 1)
            if isinstance(value, datetime) and value >= _FIRST_EXCEL_DATE:
                page.write_datetime(line, place, value, looks["date"])
            elif isinstance(value, timedelta):
                page.write_number(line, place, value / timedelta(days=1), looks["elapsed"])
            elif isinstance(value, int | float) and isfinite(value):
                counts = isinstance(value, int) and not sheet.filtered
                page.write_number(line, place, value, looks.get("whole" if counts else column.kind))
            else:
                text = value if isinstance(value, str) else words
                look = looks["text" if column.kind == "text" else "beside"]
                _write_text(page, line, place, text, look)
        page.set_column(place, place, min(_WIDEST, width + 1))
    page.freeze_panes(1, 0)
    if sheet.filtered:
        page.autofilter(0, 0, len(sheet.rows), len(sheet.columns) - 1)
        page.set_landscape()
    page.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
    page.repeat_rows(0)
    page.fit_to_pages(1, 0)


def _write_text(page: Any, line: int, place: int, text: str, look: Any) -> None:
    if text.startswith("<r>") and text.endswith("</r>"):
        # XlsxWriter would copy such a string into the file as markup.
        page.write_rich_string(line, place, text[0], text[1], text[2:], look)
    else:
        page.write_string(line, place, text, look)


def _plain(value: Value, kind: Kind, translate: Translate) -> str:
    if value is None:
        return ""
    if isinstance(value, str | Text):
        return inert(value if isinstance(value, str) else value.render(translate))
    if isinstance(value, datetime):
        return (value + timedelta(milliseconds=1)).isoformat(" ", "seconds")
    if isinstance(value, timedelta):
        return elapsed(value.total_seconds())
    return f"{value * 100:.1f}%" if kind == "share" else f"{round(value, 3) + 0.0:.12g}"
