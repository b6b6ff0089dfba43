"""Numbers, durations and moments in the spellings that people use."""

import re
from datetime import date, datetime, time, timedelta
from typing import Final, NamedTuple

from core.tables.sheet import Cell, plain, written
from core.text import elapsed

DAY_S: Final = 86_400
EXCEL_DAYS: Final = (36_526, 73_051)  # the years 2000 to 2099
UNIT_S: Final = {"s": 1, "min": 60, "h": 3600}
UNITS: Final = {
    word: unit
    for unit, words in {
        "s": "s sec secs second seconds 秒 秒钟",
        "min": "m min mins minute minutes 分 分钟 分鐘",
        "h": "h hr hrs hour hours 小时 小時",
    }.items()
    for word in words.split()
}
_UNIT: Final = "|".join(sorted(UNITS, key=len, reverse=True))
_AMOUNT: Final = re.compile(rf"(\d[\d.,' ]*?) ?({_UNIT})\.? ?")
_NUMBER: Final = {
    mark: re.compile(
        rf"[+-]?(?:(?:\d+|[1-9]\d{{0,2}}(?:[{other} ']\d{{3}})+)(?:[{mark}]\d*)?|[{mark}]\d+)"
        r"(?:e[+-]?\d{1,2})?",
        re.ASCII,
    )
    for mark, other in (".,", ",.")
}
_MONTHS: Final = (
    "jan",
    "feb",
    "mar",
    "apr",
    "may",
    "jun",
    "jul",
    "aug",
    "sep",
    "oct",
    "nov",
    "dec",
)
_MONTH: Final = re.compile(rf"({'|'.join(_MONTHS)})[a-z]*")
_WEEKDAY: Final = re.compile(r"\(?(?:\b(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*|(?:星期|周).)\)?,?")
_HALF_DAY: Final = re.compile(r"(?<![a-z])[ap]\.?m\b\.?|上午|下午|凌晨|早上|中午|晚上|傍晚")
_NEXT_DAY: Final = re.compile(r"次日|翌日|第二天|\(?\+1d?\)?$")
_TIME: Final = re.compile(
    r"(?<!\d)(\d{1,3}) ?(?:[:h时点時] ?(\d\d?)(?:[:分] ?(\d\d?(?:[.,]\d+)?)秒?|分)?"
    r"|[时点時](半)?整?)"
    r" ?(z|utc|[+-]\d\d(?::?\d\d)?)?$"
)
_SPAN: Final = re.compile(r"(.*\d:\d\d) ?([-~–—〜至到→]+|to) ?(.*\d:\d\d)")
_COMPACT: Final = re.compile(r"((?:19|20)\d\d)-?(\d\d)-?(\d\d)[t _-]?(\d\d)(\d\d)(\d\d)?(z?)")


class Moment(NamedTuple):
    """A time of day, on a date if the cell gives one."""

    day: date | None
    clock_s: float
    zone_s: int | None = None


def numbers(text: str) -> dict[str, float]:
    """The value under each decimal mark that can read the text."""
    return {
        mark: float(re.sub(rf"[^\d{mark}e+-]", "", text).replace(",", "."))
        for mark, pattern in _NUMBER.items()
        if pattern.fullmatch(text)
    }


def amounts(text: str) -> list[tuple[str, str]]:
    """The numbers and units of a text such as "1 h 30 min", or nothing if it is not one."""
    found, place = [], 0
    while match := _AMOUNT.match(text, place):
        found.append((match[1].strip(), UNITS[match[2]]))
        place = match.end()
    return found if place == len(text) else []


def halves(text: str) -> tuple[str, str] | None:
    """The two times of a text such as 22:50-23:25."""
    match = _SPAN.fullmatch(plain(text))
    if match is None or (match[2] == "-" and re.search(r"\dt\d|:\d\d:.*-\d\d:[03]0$", match[0])):
        return None  # the second is a zone's offset
    return match[1], match[3]


def elapsed_s(cell: Cell) -> float | None:
    """The seconds in a workbook's cell that has a time but no date."""
    if isinstance(cell, timedelta):
        return round(cell.total_seconds(), 2)
    if isinstance(cell, time):
        return _clock_s(cell)
    if isinstance(cell, date) and cell.year <= 1900:  # Excel's way to show 24:10
        days = max(0, cell.toordinal() - date(1899, 12, 31).toordinal())
        return days * DAY_S + (_clock_s(cell.time()) if isinstance(cell, datetime) else 0)
    return None


def as_typed(cell: Cell) -> str:
    """For messages: 35:00:00, and not "1 day, 11:00:00"."""
    if (seconds := elapsed_s(cell)) is None:
        return written(cell)
    return "-" * (seconds < 0) + elapsed(abs(seconds))


def moments(cell: Cell, year: int) -> dict[str, Moment]:
    """What a cell may mean, by the order of day and month; under "" if that does not matter."""
    if (span_s := elapsed_s(cell)) is not None:
        return {"": Moment(None, span_s)}
    if isinstance(cell, datetime):
        return {"": Moment(cell.date(), _clock_s(cell.time()))}
    if isinstance(cell, date):
        return {"": Moment(cell, 0)}
    text = plain(written(cell))
    text = re.sub(r"^(\d\d?)\.(\d\d)(?= ?uhr$)", r"\1:\2", text).removesuffix("uhr").strip()
    if compact := _COMPACT.fullmatch(text):
        text = "{}-{}-{} {}:{}:{}".format(*compact.groups("00")[:6]) + compact[7]
    text, later = _NEXT_DAY.subn("", _WEEKDAY.sub("", text))
    half = _HALF_DAY.search(text)
    text = _HALF_DAY.sub(" ", text).strip()
    if half and re.search(r"(?:^| )\d\d?$", text):
        text += ":00"
    text = re.sub(r"(?<= )(\d\d?)\.(\d\d)$", r"\1:\2", text)
    clock_s, zone_s = 0.0, None
    if clock := _TIME.search(text):
        hour, minute = int(clock[1]), 30 if clock[4] else int(clock[2] or 0)
        second = float((clock[3] or "0").replace(",", "."))
        if minute > 59 or second >= 60 or (hour > 47 and clock.start()):
            return {}
        if half and hour <= 12:
            morning = half[0][0] in "a上凌早" or (half[0] == "中午" and hour == 11)
            hour = 24 if (half[0], hour) == ("晚上", 12) else hour % 12 + (0 if morning else 12)
        if clock[5]:
            digits = re.sub(r"\D", "", clock[5]).ljust(4, "0")
            zone_s = (int(digits[:2]) * 3600 + int(digits[2:]) * 60) * (
                -1 if "-" in clock[5] else 1
            )
        clock_s = hour * 3600 + minute * 60 + second + later * DAY_S
        text = re.sub(r"(?<=\d)t$| at$", "", text[: clock.start()].strip(" ,"))
        if not text:
            return {"": Moment(None, clock_s, zone_s)}
    if early := re.fullmatch(
        r"1900[-/]0?1[-/]0?(\d)|0?(\d)[./]0?1[./]1900|1899[-/]12[-/]3[01]", text
    ):
        return {"": Moment(None, int(early[1] or early[2] or 0) * DAY_S + clock_s)}  # as text
    return {order: Moment(day, clock_s, zone_s) for order, day in _days(text, year).items()}


def _clock_s(clock: time) -> float:
    return round(clock.hour * 3600 + clock.minute * 60 + clock.second + clock.microsecond / 1e6, 2)


def _days(text: str, year: int) -> dict[str, date]:
    named = _MONTH.search(text)
    bare = re.sub(r"(?<=\d)(st|nd|rd|th)", "", _MONTH.sub(" ", text))
    if compact := re.fullmatch(r"((?:19|20)\d\d)(\d\d)(\d\d)", bare):
        bare = "-".join(compact.groups())
    if re.search(r"[^\d ,./年月日号-]|\d{5}", bare):
        return {}
    parts = re.findall(r"\d+", bare)
    found = [int(part) for part in parts]
    orders: dict[str, list[int]] = {}
    if named and len(parts) in (1, 2):
        day, *rest = found[::-1] if len(parts[0]) == 4 else found
        orders[""] = [rest[0] if rest else year, _MONTHS.index(named[1]) + 1, day]
    elif named or len(parts) not in (2, 3):
        return {}
    elif len(parts[0]) == 4 or "月" in text:
        orders[""] = [year, *found][-3:]
    elif len(parts) == 3 or not re.fullmatch(r"\d+[.,]\d+", bare):
        first, second, last = [*found, year][:3]
        orders = {"dmy": [last, second, first], "mdy": [last, first, second]}
        if len(parts) == 3 and len(parts[2]) <= 2 and len(parts[0]) == 2 and "." not in bare:
            orders["ymd"] = found
    days = {}
    for order, (in_year, month, day) in orders.items():
        try:
            if 1900 < (in_year := in_year + 2000 * (in_year < 100)) < 9000:
                days[order] = date(in_year, month, day)
        except ValueError:
            continue
    return days
