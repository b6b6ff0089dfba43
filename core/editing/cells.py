"""The editor's columns, and their values as a user reads and types them."""

import re
import unicodedata
from contextlib import suppress
from datetime import datetime
from math import isfinite
from typing import Final, NamedTuple

from core.clock import Clock
from core.errors import shown
from core.files.cells import revived
from core.model.scenario import MAX_TIME_S
from core.text import Text, say

#: A point or a decimal comma, but not 1,234, which might be a thousand or one.
_NUMBER: Final = re.compile(r"[+-]?(?![1-9]\d{0,2},\d{3}$)\d{1,12}([.,]\d{0,12})?", re.ASCII)
_DATED: Final = re.compile(
    r"(\d{4})[-/.](\d\d?)[-/.](\d\d?)[ T]+(\d\d?):(\d\d)(?::(\d\d))?", re.ASCII
)


class Field(NamedTuple):
    """`kind` is "name", "number", "minutes" or "time", or the section whose ids it offers."""

    key: str
    title: Text
    kind: str
    help: Text | None = None


FIELDS: Final = {
    "stations": (
        Field("id", say("Station"), "name"),
        Field("kind", say("Kind"), "kinds"),
        Field("x_m", say("Position (m)"), "number"),
    ),
    "cranes": (
        Field("id", say("Crane"), "name"),
        Field("x_m", say("Position (m)"), "number"),
        Field("workload_s", say("Workload (min)"), "minutes", say("Work done before the shift")),
    ),
    "jobs": (
        Field("id", say("Job"), "name"),
        Field("from", say("From"), "stations"),
        Field("to", say("To"), "stations"),
        Field("planned_s", say("Planned"), "time", say("Release time in the production plan")),
        Field("dwell_s", say("Treatment (min)"), "minutes", say("Time at the destination")),
        Field("after", say("After job"), "name", say("The job that brought this ladle here")),
        Field(
            "release_s", say("Release"), "time", say("When it is really ready, if not as planned")
        ),
        Field(
            "forecast_s", say("Forecast"), "time", say("The release as forecast, if that is wrong")
        ),
        Field("call_s", say("Call"), "time", say("If not 5 min before the release")),
        Field("known_s", say("Known"), "time", say("If not 15 min before the release")),
    ),
}


def is_number(value: object) -> bool:
    return type(value) in (int, float) and isfinite(value) and abs(value) < 1e12  # type: ignore[arg-type]


def text_of(field: Field, value: object, clock: Clock) -> str:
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
    if value is None:
        return text
    return int(value) if value.is_integer() else value


def unreadable(field: Field, value: object) -> Text | None:
    """The rule that a typed value breaks, in the column's own terms."""
    if isinstance(value, str) and field.kind == "time":
        return say("{value} is not a time. Write it like 1:30 or 20:15:30.", value=shown(value))
    if isinstance(value, str) and field.kind in ("number", "minutes"):
        return say("{value} is not a plain number. Write it like 1250.5.", value=shown(value))
    if isinstance(value, int | float) and field.key.endswith("_s") and not 0 <= value <= MAX_TIME_S:
        return say("{key} cannot be negative or over 366 days.", key=field.title)
    return None
