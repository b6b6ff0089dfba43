"""The cranes that a table names for a move, and the load that they carry."""

import re
from typing import Final

from core.errors import choices
from core.tables.reading import Reading
from core.tables.sheet import folded, plain, written
from core.tables.sorts import number_within
from core.text import say

_WEIGHT: Final = re.compile(r"(.*?) ?(kg|千克|公斤|t|to?ns?|tonnes?|吨)?")
_HEAVIEST_T: Final = 2000


def read_cranes(table: Reading, row: int, field: str) -> tuple[str, ...] | None:
    """A cell may name several, and call crane 2 "2#" or "2号天车"."""
    if (cell := table.cell(row, field)) is None:
        return None
    ids = [crane.id for crane in table.bay.cranes] if table.bay else None
    text = written(cell)
    names = [text] if ids and text in ids else re.split(r"[,;/、，；+&或]| or ", text)
    found = []
    for name in filter(None, map(str.strip, names)):
        number = number_within(name)
        if ids is None:
            found.append(number or name)
            continue
        same = [it for it in ids if folded(it) == folded(name)]
        same = same or [it for it in ids if number and number_within(it) == number]
        if len(same) != 1:
            rule = say("is not a crane of this bay. {remedy}", remedy=choices(name, ids))
            table.refuse(row, field, rule)
            return None
        found += same
    return tuple(dict.fromkeys(found)) or None


def read_load_t(table: Reading, row: int) -> float:
    if (cell := table.cell(row, "load")) is None:
        return 0.0
    match = _WEIGHT.fullmatch(plain(written(cell)))
    number, unit = (match[1], match[2] or table.unit("load")) if match else ("", "")
    value = table.number(row, "load", number if isinstance(cell, str) else cell)
    if value is not None and unit in ("kg", "千克", "公斤"):
        value /= 1000
    if value is None or not 0 <= value <= _HEAVIEST_T:
        rule = say("is not a ladle's weight. Give it in tonnes, or put kg in the header.")
        table.refuse(row, "load", rule)
        return 0.0
    return value
