"""Sheets filled cell by cell. The limits are checked before any memory is spent."""

from typing import Final

from core.errors import InputError
from core.tables.sheet import MAX_COLUMNS, MAX_ROWS, Cell, Sheet, refuse_size
from core.text import say

MAX_UNPACKED_BYTES: Final = 100 << 20
MAX_SHEETS: Final = 1000
MAX_DEPTH: Final = 64
#: Stands in a cell whose formula was never calculated.
UNCALCULATED: Final = "#FORMULA!"


def damaged() -> InputError:
    return InputError(
        say(
            "this workbook is damaged, or of a kind that cannot be read. Open it in Excel and "
            "save it as .xlsx, without a password."
        )
    )


def locked() -> InputError:
    return InputError(say("the workbook has a password. Save a copy without one."))


def too_big() -> InputError:
    text = say(
        "the workbook unpacks to more than {most} MB. Copy the jobs into a new workbook.",
        most=MAX_UNPACKED_BYTES >> 20,
    )
    return InputError(text)


class Book:
    """The finished sheets of a file, which share one allowance of cells and of text."""

    def __init__(self) -> None:
        self.sheets: list[Sheet] = []
        self.cells = self.characters = 0

    def spend(self, characters: int) -> None:
        """A shared or repeated text is stored once, but read for each cell that shows it."""
        self.characters += characters
        if self.characters > MAX_UNPACKED_BYTES:
            raise too_big()


class Grid:
    """One sheet in the making. Rows and columns count from 0."""

    def __init__(self, book: Book, name: str, hidden: bool = False) -> None:
        self.book, self.name, self.hidden = book, name, hidden
        self.rows: list[list[Cell]] = []
        self.width = 0
        self._merges: list[tuple[int, int, int]] = []
        self._hidden_rows: list[tuple[int, int]] = []
        self._hidden_columns: list[tuple[int, int]] = []

    def reach(self, height: int, width: int) -> None:
        height, self.width = max(height, len(self.rows)), max(width, self.width)
        refuse_size(height, self.width, self.book.cells + height * self.width)
        while len(self.rows) < height:
            self.rows.append([])

    def put(self, row: int, column: int, value: Cell) -> None:
        if isinstance(value, str):
            if not value:
                return
            self.book.spend(len(value))
        if row < 0 or column < 0:
            raise damaged()
        if row >= len(self.rows) or column >= self.width:
            self.reach(row + 1, column + 1)
        line = self.rows[row]
        if column < len(line):
            line[column] = value
        else:
            line += [""] * (column - len(line))
            line.append(value)

    def merge(self, top: int, left: int, bottom: int) -> None:
        if 0 <= top < bottom and left >= 0:
            self._merges.append((top, left, bottom))

    def hide_rows(self, first: int, count: int = 1) -> None:
        if first < MAX_ROWS:
            self._hidden_rows.append((first, first + count))

    def hide_columns(self, first: int, count: int = 1) -> None:
        if first < MAX_COLUMNS:
            self._hidden_columns.append((first, first + count))

    def finish(self) -> None:
        rows, book = self.rows, self.book
        for line in rows:
            line += [""] * (self.width - len(line))
        for top, left, bottom in self._merges:
            if top >= len(rows) or left >= self.width or (value := rows[top][left]) == "":
                continue
            # A cell merged downwards speaks for each of its rows.
            for row in range(top + 1, min(bottom + 1, len(rows))):
                if rows[row][left] != "":
                    break
                self.put(row, left, value)
        book.cells += len(rows) * self.width
        if len(book.sheets) >= MAX_SHEETS:
            text = say(
                "the workbook has more than {most} sheets. Copy the jobs into a new workbook.",
                most=MAX_SHEETS,
            )
            raise InputError(text)
        numbers = frozenset(row + 1 for row in _covered(self._hidden_rows, len(rows)))
        places = frozenset(_covered(self._hidden_columns, self.width))
        book.sheets.append(
            Sheet(self.name, rows, self.hidden, hidden_rows=numbers, hidden_columns=places)
        )


def _covered(spans: list[tuple[int, int]], size: int) -> list[int]:
    places: list[int] = []
    for first, end in sorted(spans):
        places += range(max(first, places[-1] + 1 if places else 0), min(end, size))
    return places
