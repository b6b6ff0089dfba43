"""Dates and times as spreadsheets store them: a count of days, and a format that says so."""

import re
from datetime import datetime, time, timedelta
from typing import Final, Literal

from core.tables.sheet import Cell

Shown = Literal["number", "moment", "elapsed"]

# 27-36 and 50-58 are East Asian, and 71-81 Thai. A file gives only their number.
_MOMENTS: Final = frozenset(
    (*range(14, 23), *range(27, 37), 45, 47, *range(50, 59), *range(71, 79), 80, 81)
)
_DAY: Final = timedelta(days=1)
#: No plan is for January 1900, so fewer days than this are hours past 24:00.
_SPAN_DAYS: Final = 32
_ZERO_1900: Final = datetime(1899, 12, 30)
_ZERO_1904: Final = datetime(1904, 1, 1)
_PERIOD: Final = re.compile(
    r"(-?)P(?:0+Y)?(?:0+M)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?)?"
)


def shown_as(code: str | None, number: int = 0) -> Shown:
    """What a number format shows, from its code or else from its built-in number."""
    # Writers put "General" beside a built-in number that they do not know.
    if not code or code == "General":
        return "elapsed" if number in (46, 79) else "moment" if number in _MOMENTS else "number"
    code = re.sub(r'"[^"]*"|[\\_*!].', "", code[:255].lower()).partition(";")[0]
    if re.search(r"\[(h+|m+|s+)\]", code):
        return "elapsed"
    code = re.sub(r"\[[^\]]*\]|general|standard", "", code)
    if re.search(r"[#?]|(?<![.,0])0", code):
        return "number"  # with a unit that is not quoted, as in 0 min
    return "moment" if re.search("[ymdhs]|上午/下午|aaa", code) else "number"


def from_serial(days: float, shown: Shown, from_1904: bool = False) -> Cell:
    if shown == "number" or not abs(days) < 2_900_000:
        return days
    span = timedelta(milliseconds=round(days * 86_400_000))
    if shown == "elapsed":
        return span
    if span.days < _SPAN_DAYS:
        return _clock(span)
    return _dated((_ZERO_1904 if from_1904 else _ZERO_1900) + span)


def from_iso(text: str, zero: datetime = _ZERO_1900 + _DAY) -> Cell:
    """A date, time or period in ISO 8601. `zero` is the day that stands for no date."""
    text = text.strip()
    try:
        if period := _PERIOD.fullmatch(text):
            days, hours, minutes, seconds = (float(part or 0) for part in period.groups()[1:])
            span = timedelta(days, round(seconds, 3), minutes=minutes, hours=hours)
            return _clock(-span if period[1] else span)
        if re.match(r"T?\d\d:", text):
            text = f"{zero.date()}T{text.removeprefix('T')}"
        text, late = re.subn("T24:", "T00:", text)
        moment = datetime.fromisoformat(text).replace(tzinfo=None) + late * _DAY
        moment += timedelta(microseconds=round(moment.microsecond, -3) - moment.microsecond)
    except (ValueError, OverflowError):
        return text
    for start in (zero, _ZERO_1900, _ZERO_1904):
        if 0 <= (moment - start).days < _SPAN_DAYS:
            return _clock(moment - start)
    return moment - zero if -_SPAN_DAYS < (moment - zero).days < 0 else _dated(moment)


def _clock(span: timedelta) -> Cell:
    """A time of day cannot hold 24:00 or a negative time, and must not wrap them round."""
    return (datetime.min + span).time() if span.days == 0 else span


def _dated(moment: datetime) -> Cell:
    return moment.date() if moment.time() == time() else moment
