"""A column of treatment times, and the questions that implausible ones raise."""

import re
from statistics import median
from typing import Final, NamedTuple

from core.tables.reading import UNIT_NAMES, Reading
from core.tables.sheet import plain, written
from core.tables.values import DAY_S, UNIT_S, elapsed_s
from core.text import say

#: No treatment or wait of a heat takes longer than this without a reason.
PLAUSIBLE_S: Final = 6 * 3600

_CLOCK: Final = re.compile(r"(\d{1,4}):([0-5]\d)(?::([0-5]\d))?")
_FORMS: Final = {"h:mm": say("Hours and minutes"), "m:ss": say("Minutes and seconds")}


class _Length(NamedTuple):
    seconds: float
    doubt: str = ""  # the question that could change it
    number: float = 0.0


def read_durations(table: Reading, field: str) -> dict[int, float]:
    """The seconds in each row that has some."""
    rows = table.rows if field in table.places else ()
    found = {row: length for row in rows if (length := _length(table, row, field))}
    lengths_s = [length.seconds for length in found.values() if length.seconds]
    all_too_long = bool(lengths_s) and median(lengths_s) > PLAUSIBLE_S
    durations = {}
    for row, (seconds, doubt, number) in found.items():
        if doubt == "duration-form" and seconds and (all_too_long or seconds > PLAUSIBLE_S):
            if table.unit(field) == "m:ss" or _ask(table, row, field, seconds, doubt) == "m:ss":
                seconds /= 60
        elif doubt == "duration-unit" and seconds and (all_too_long or seconds > DAY_S):
            seconds = number * UNIT_S[_ask(table, row, field, seconds, doubt)]
        if (checked := table.in_range(row, field, seconds)) is not None:
            durations[row] = checked
    if long := [row for row, seconds in durations.items() if seconds > PLAUSIBLE_S]:
        rule = say("is read as {length_s}, which is unusually long.", length_s=durations[long[0]])
        table.notes.append(say("Check {cell}", cell=table.about(long[0], field, rule)))
    return durations


def _ask(table: Reading, row: int, field: str, seconds: float, key: str) -> str:
    rule = say("would be {length_s}, which is far too long for a treatment.", length_s=seconds)
    options = dict(reversed(_FORMS.items())) if key == "duration-form" else UNIT_NAMES
    return table.ask(key, table.about(row, field, rule), options)


def _length(table: Reading, row: int, field: str) -> _Length | None:
    if (cell := table.cell(row, field)) is None:
        return None
    unit = table.unit(field)
    # Excel takes a typed 35:00 for 35 hours, and saves it as 35:00:00.
    if (seconds := elapsed_s(cell)) is not None:
        return _Length(seconds, "" if seconds % 60 or seconds < 0 else "duration-form")
    if (value := table.number(row, field, cell)) is not None:
        if unit in UNIT_S or not value:
            return _Length(value * UNIT_S.get(unit, 1), "duration-unit" * (value > 0), value)
        text = table.about(row, field, say("has no unit."))
        return _Length(value * UNIT_S[table.ask("duration-unit", text, UNIT_NAMES)])
    if match := _CLOCK.fullmatch(plain(written(cell))):
        seconds = int(match[1]) * 3600 + int(match[2]) * 60 + int(match[3] or 0)
        if match[3] or unit == "h:mm":
            return _Length(seconds, "" if seconds % 60 else "duration-form")
        if seconds and unit != "m:ss":
            rule = say("may be hours and minutes, or minutes and seconds.")
            unit = table.ask("duration-form", table.about(row, field, rule), _FORMS)
        return _Length(seconds / (60 if unit == "m:ss" else 1))
    if (value := table.amount_s(row, field, cell)) is not None:
        return _Length(value)
    table.refuse(row, field, say("is not a duration. Write it like 30 min or 0:30:00."))
    return None
