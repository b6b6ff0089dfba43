"""The plan's date, where it stands above the header or in the sheet's name."""

import re
from collections.abc import Iterator
from datetime import date
from typing import Final

from core.errors import InputError, shown
from core.tables.reading import Reading
from core.tables.sheet import Cell, plain, written
from core.tables.values import moments
from core.text import say

_MONTH: Final = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?"
_DAY: Final = r"\d\d?(?:st|nd|rd|th)?"
_DATE: Final = re.compile(
    r"(?<![\d.])(?:(?:19|20)\d\d ?[-/.年] ?\d\d? ?[-/.月] ?\d\d?|20\d\d[01]\d[0-3]\d"
    rf"|\d\d?[-/.]\d\d?[-/.](?:19|20)\d\d|\d\d?/\d\d?/\d\d|\d\d? ?月 ?\d\d?(?= ?[日号])"
    rf"|{_DAY}[ .-]+{_MONTH}[ ,-]+(?:20)?\d\d|{_MONTH} {_DAY},? 20\d\d)(?!\d)"
)
#: Labels of dates that are about the document, and not about the plan.
_PAPERWORK: Final = re.compile(
    r"print|export|creat|issued|revis|updat|generat|saved|打印|导出|制表|编制|生成|修订|更新|下发"
)
ORDERS: Final = {"dmy": say("Day first"), "mdy": say("Month first"), "ymd": say("Year first")}


def given_date(table: Reading) -> date | None:
    if not (word := table.answers.get("date")):
        return None
    try:
        return date.fromisoformat(word)
    except ValueError:
        text = say("{word} is not a date. Write it like 2026-03-14.", word=shown(word))
        raise InputError(text) from None


def title_dates(table: Reading, year: int) -> dict[str, date]:
    """What the first date may be, by the order of day and month."""
    lines: list[list[Cell]] = [*table.sheet.rows[: table.layout.first_row], [table.sheet.name]]
    for cell in (cell for line in lines for cell in _dates(line)):
        if found := {order: it.day for order, it in moments(cell, year).items() if it.day}:
            return found
    return {}


def title_date(table: Reading, year: int) -> date | None:
    """With a note, or a question if it can be read in two ways."""
    found = title_dates(table, year)
    if len(set(found.values())) > 1:
        options = {o: say("{order}: {day}", order=ORDERS[o], day=str(d)) for o, d in found.items()}
        text = say("the date above the header can be read in more than one way.")
        found = {"": found[table.ask("date-order", text, options)]}
    if day := next(iter(found.values()), None):
        table.notes.append(say("The plan's date is {day}, as its title says.", day=str(day)))
    return day


def _dates(line: list[Cell]) -> Iterator[Cell]:
    label = ""
    for cell in (cell for cell in line if cell != ""):
        if isinstance(cell, date):
            yield from [cell] * (not _PAPERWORK.search(label))
            label = ""
            continue
        text, place = plain(written(cell)), 0
        for match in _DATE.finditer(text):
            if not _PAPERWORK.search(text[place : match.start()] or label):
                yield match[0]
            place = match.end()
        label = text[place:]
