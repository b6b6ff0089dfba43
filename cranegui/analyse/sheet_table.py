"""Showing a sheet of figures in a table."""

from functools import partial

from core.study.tables import Sheet
from core.text import Text
from cranegui.kit.language import render
from cranegui.kit.table import Cell, Column, Table


def sheet_table(name: str, headings: list[Text], widths: list[int], named: int) -> Table:
    columns = [
        Column(render(heading), width, place >= named, least=20 if named == 1 else 12)
        for place, (heading, width) in enumerate(zip(headings, widths, strict=True))
    ]
    table = Table(name, columns)
    table.horizontalScrollBar().rangeChanged.connect(partial(_fit_height, table))
    return table


def show_sheet(table: Table, sheet: Sheet) -> None:
    table.show_rows(
        [[Cell(render(c) if isinstance(c, Text) else c) for c in row] for row in sheet.rows]
    )
    _fit_height(table)


def _fit_height(table: Table, *_: int) -> None:
    rows, bar = min(table.model().rowCount(), 12) + 1.4, table.horizontalScrollBar()
    height = round(rows * table.verticalHeader().defaultSectionSize())
    table.setFixedHeight(height + bar.sizeHint().height() * (bar.maximum() > 0))
