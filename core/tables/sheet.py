"""A grid of cells, whatever file it came from, and the limits on its size."""

import re
import unicodedata
from datetime import date, datetime, time, timedelta
from typing import Final

from msgspec import Struct

from core.errors import InputError
from core.files.cells import revived
from core.model.scenario import MAX_JOBS
from core.text import say

MAX_ROWS: Final = 100_000
MAX_COLUMNS: Final = 500
MAX_CELLS: Final = 2_000_000

Cell = str | float | bool | datetime | date | time | timedelta


class Sheet(Struct, frozen=True):
    """`rows[0]` is the row that Excel numbers 1. Rows may differ in length."""

    name: str
    rows: list[list[Cell]]
    hidden: bool = False
    split: bool = False  # cut from text, where a stray separator shifts the cells after it
    hidden_rows: frozenset[int] = frozenset()  # as Excel numbers them, from 1
    hidden_columns: frozenset[int] = frozenset()  # places, from 0


def refuse_size(rows: int, columns: int, cells: int) -> None:
    if rows > MAX_ROWS or columns > MAX_COLUMNS or cells > MAX_CELLS:
        text = say(
            "the table reaches row {row} and column {column}. The limits are {jobs} jobs, {rows} "
            "rows, {columns} columns and {cells} cells. Delete stray cells, or split the table.",
            row=rows,
            column=column_name(max(0, columns - 1)),
            jobs=MAX_JOBS,
            rows=MAX_ROWS,
            columns=MAX_COLUMNS,
            cells=MAX_CELLS,
        )
        raise InputError(text)


def column_name(place: int) -> str:
    return (column_name(place // 26 - 1) if place >= 26 else "") + chr(65 + place % 26)


def written(cell: Cell) -> str:
    """A cell as its author sees it: the id 101 is not 101.0."""
    if isinstance(cell, str):
        return revived(cell.strip().strip("\u200b\ufeff"))
    return f"{cell:.15g}" if isinstance(cell, float) else str(cell)


def unguarded(text: str) -> str:
    """Exports write ="007" so that Excel keeps the zeros. No other formula is worked out."""
    guard = text.startswith('="') and re.fullmatch(r'="((?:[^"]|"")*+)"\s*', text)
    return guard[1].replace('""', '"') if guard else text


def plain(text: str) -> str:
    """Lower case, with ordinary digits, signs and spaces."""
    return " ".join(unicodedata.normalize("NFKC", text[:200]).casefold().split())


def folded(text: str) -> str:
    """What two spellings of one name have in common."""
    return re.sub(r"[ \u200b\ufeff]", "", plain(text))
