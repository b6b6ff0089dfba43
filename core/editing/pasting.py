"""Where the cells on the clipboard go in one of the editor's tables."""

import csv
import io
from collections.abc import Sequence

from core.errors import InputError
from core.text import say

#: A row, a column and the text for that cell.
Typed = tuple[int, int, str]


def lines_of(text: str) -> list[list[str]]:
    """A blank line is a blank cell, which keeps its place."""
    try:
        return [line or [""] for line in csv.reader(io.StringIO(text, None), delimiter="\t")]
    except csv.Error as error:
        raise InputError(say("This is not a table ({cause}).", cause=str(error))) from None


def records(lines: Sequence[list[str]]) -> list[list[str]]:
    """Lines that are whole rows of a table, among which a blank one means nothing."""
    return [line for line in lines if any(line)]


def placed(
    lines: Sequence[list[str]], corner: tuple[int, int], rows: int, room: tuple[int, int]
) -> list[Typed]:
    """The cells of a block, from `corner` on, in a table that has `rows` and may grow to `room`."""
    (top, left), (most_rows, columns) = corner, room
    height = max((down + 1 for down, line in enumerate(lines) if any(line)), default=0)
    width = max((across + 1 for line in lines for across, t in enumerate(line) if t), default=0)
    if left + width > columns or top + height > most_rows:
        text = say(
            "{rows} rows of {columns} columns do not fit from the selected cell on. "
            "Select the cell where they should begin.",
            rows=height,
            columns=width,
        )
        raise InputError(text)
    # Blanks at the block's edge empty the cells that exist, but add none.
    return [
        (top + down, left + across, cell)
        for down, line in enumerate(lines[: max(height, rows - top)])
        for across, cell in enumerate(line[: columns - left])
    ]
