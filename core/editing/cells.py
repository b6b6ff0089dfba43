"""The values of the editor's cells, as a user reads and types them."""

import re
import unicodedata
from contextlib import suppress
from datetime import datetime
from typing import Final

from core.clock import Clock
from core.editing.columns import Field
from core.editing.values import is_number, names_in, whole
from core.errors import shown
from core.files.cells import revived
from core.model.scenario import MAX_TIME_S
from core.model.shapes import shape_called
from core.text import Text, say

#: A point or a decimal comma, but not 1,234, which might be a thousand or one.
_NUMBER: Final = re.compile(r"[+-]?(?![1-9]\d{0,2},\d{3}$)\d{1,12}([.,]\d{0,12})?", re.ASCII)
_DATED: Final = re.compile(
    r"(\d{4})[-/.](\d\d?)[-/.](\d\d?)[ T]+(\d\d?):(\d\d)(?::(\d\d))?", re.ASCII
)
_YES: Final = ("yes", "y", "true", "1", "x", "✓", "√", "是", "空", "空包")
_NO: Final = ("no", "n", "false", "0", "否", "重包")


def text_of(field: Field, value: object, clock: Clock) -> str:
    if field.kind == "list" and isinstance(value, list):
        names = names_in(value)
        return ("; " if any("," in name for name in names) else ", ").join(names)
    if not is_number(value):
        return "" if value is None else str(value)
    assert isinstance(value, int | float)
    if field.kind == "time" and 0 <= value <= MAX_TIME_S:
        return clock(value)
    return f"{round(value / 60, 4) if field.kind == 'minutes' else value:.10g}"


def value_of(field: Field, text: str, clock: Clock) -> object:
    """What cannot be read stays as it was typed, to be marked and mended."""
    if not (text := revived(text.strip())):
        return None
    plain, value = unicodedata.normalize("NFKC", text), None
    if field.kind == "list":
        parts = re.split("[;；]" if re.search("[;；]", text) else "[,，、]", text)
        return [part.strip() for part in parts if part.strip()] or None
    if field.kind == "shapes":
        return shape_called(text) or text
    if field.kind == "flag" and plain.casefold() in (*_YES, *_NO):
        return plain.casefold() in _YES or None
    if field.kind == "time":
        value = clock.parse(plain)
        if clock.start is not None and (match := _DATED.fullmatch(plain)):
            year, month, day, hour, minute, second = (int(part or 0) for part in match.groups())
            with suppress(ValueError):
                moment = datetime(year, month, day, hour, minute, second)
                value = (moment - clock.start).total_seconds()
    elif field.kind in ("number", "minutes") and _NUMBER.fullmatch(plain):
        unit = 60 if field.kind == "minutes" else 1
        value = round(float(plain.replace(",", ".")) * unit, 6)
    return text if value is None else whole(value)


def unreadable(field: Field, value: object) -> Text | None:
    """The rule that a typed value breaks, in the column's own terms."""
    if field.end is not None and isinstance(value, list):
        rules = (unreadable(field._replace(end=None), end) for end in value)
        return next(filter(None, rules), say("its reach must end to the right of where it begins."))
    if field.kind == "flag" and value is not None and not isinstance(value, bool):
        return say("{value} is neither Yes nor No.", value=shown(value))
    if isinstance(value, str) and field.kind == "time":
        return say("{value} is not a time. Write it like 1:30 or 20:15:30.", value=shown(value))
    if isinstance(value, str) and field.kind in ("number", "minutes"):
        return say("{value} is not a plain number. Write it like 1250.5.", value=shown(value))
    if isinstance(value, int | float) and field.key.endswith("_s") and not 0 <= value <= MAX_TIME_S:
        return say("{key} cannot be negative or over 366 days.", key=field.title)
    return None
