"""Showing a sheet of figures in a table."""

from core.study.tables import Sheet
from core.text import Text
from cranegui.kit.language import render
from cranegui.kit.table import Cell, Column, Table


def sheet_table(name: str, headings: list[Text], widths: list[int], named: int) -> Table:
    columns = [
        Column(render(heading), width, place >= named)
        for place, (heading, width) in enumerate(zip(headings, widths, strict=True))
    ]
    return Table(name, columns)


def show_sheet(table: Table, sheet: Sheet) -> None:
    table.show_rows(
        [[Cell(render(c) if isinstance(c, Text) else c) for c in row] for row in sheet.rows]
    )
    rows = min(len(sheet.rows), 12) + 1.4
    table.setFixedHeight(round(rows * table.verticalHeader().defaultSectionSize()))
