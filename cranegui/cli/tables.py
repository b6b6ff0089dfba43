"""Printing aligned tables, and the progress of long work."""

import sys
from collections.abc import Sequence

from core.study.tables import Sheet
from core.text import Text, columns_wide
from cranegui.cli import console


def show_sheet(sheet: Sheet) -> None:
    rows: list[Sequence[Text | str]] = [sheet.headings, *sheet.rows]
    lines = [
        [console.render(cell) if isinstance(cell, Text) else cell for cell in row] for row in rows
    ]
    widths = [max(map(columns_wide, column)) for column in zip(*lines, strict=True)]
    for line in lines:
        cells = []
        for place, (cell, width) in enumerate(zip(line, widths, strict=True)):
            gap = " " * (width - columns_wide(cell))
            cells.append(cell + gap if place < sheet.named else gap + cell)
        console.write("  ".join(cells).replace("–", "-").replace("…", "..").rstrip() + "\n")


def show_progress(done: int, count: int) -> None:
    """On a terminal only, so that logs and pipes stay clean."""
    if sys.stderr is not None and sys.stderr.isatty():
        line = f"{done} / {count}"
        sys.stderr.write(f"\r{line}" if done < count else f"\r{' ' * len(line)}\r")
        sys.stderr.flush()
