"""What a column holds, judged by some of its cells."""

import re
from collections import Counter
from collections.abc import Container, Sequence
from enum import Enum, auto
from functools import cached_property, lru_cache
from typing import Final

from core.tables.headers import hint
from core.tables.sheet import Cell, folded, plain, written
from core.tables.sorts import Sort, number_within, sort_of, sorts_in, unit_number
from core.tables.values import DAY_S, EXCEL_DAYS, amounts, halves, moments, numbers

#: What people write for "nothing here".
BLANKS: Final = frozenset(
    ["", "-", "--", "---", "—", "——", "–", "－", "/", "／", "\\", "×", "无", "N/A", "n/a", "NULL"]
)
_LEAP_YEAR: Final = 2000
_LONGEST_STAY_S: Final = 3 * 3600


class Holds(Enum):
    NOTHING = auto()
    STATION = auto()
    UNIT_NUMBER = auto()  # with a mark, as in 2#
    NUMBER = auto()
    TIME = auto()
    SPAN = auto()  # 22:50-23:25
    DATE = auto()
    DURATION = auto()
    TEXT = auto()


def holds(cell: Cell, stations: Container[str] = ()) -> Holds:
    """`stations` are the folded names of those that are known."""
    found = _holds(cell)
    return Holds.STATION if found is Holds.TEXT and folded(written(cell)) in stations else found


@lru_cache(maxsize=1 << 14, typed=True)
def _holds(cell: Cell) -> Holds:
    if written(cell) in BLANKS:
        return Holds.NOTHING
    text = plain(written(cell))
    if values := numbers(text):
        value = next(iter(values.values()))
        if (EXCEL_DAYS[0] <= value < EXCEL_DAYS[1] or 0 < value < 1) and round(value, 2) != value:
            return Holds.TIME
        return Holds.TIME if value > 1e11 and moments(cell, _LEAP_YEAR) else Holds.NUMBER
    if unit_number(text):
        return Holds.TEXT if text.isascii() and text.isalpha() else Holds.UNIT_NUMBER
    if halves(text):
        return Holds.SPAN
    if amounts(text):
        return Holds.DURATION
    if found := moments(cell, _LEAP_YEAR):
        moment = next(iter(found.values()))
        if moment.clock_s or not moment.day or (isinstance(cell, str) and ":" in text):
            return Holds.TIME
        return Holds.TEXT if re.fullmatch(r"\d+[-/]\d+", text) else Holds.DATE
    sorts = sorts_in(written(cell))
    named = len(sorts) == 1 and len(text) <= 20 and re.fullmatch(r"\D*(\d\d?\D*)?", text)
    # A word for the work alone, such as "tap", names a station only with a number.
    return Holds.STATION if named and (sorts[0].unit or named[1]) else Holds.TEXT


class Sample:
    """A column's header, and its cells in some of the rows."""

    def __init__(self, title: str, cells: Sequence[Cell], stations: Container[str]) -> None:
        self.title, self.cells, self.hint = title, cells, hint(title)
        kinds = [holds(cell, stations) for cell in cells]
        self.texts = [
            "" if kind is Holds.NOTHING else folded(written(cell))
            for cell, kind in zip(cells, kinds, strict=True)
        ]
        counts = Counter(kind for kind in kinds if kind is not Holds.NOTHING)
        if counts[Holds.TIME]:  # midnight looks like a date, or like a whole number
            counts[Holds.TIME] += counts.pop(Holds.DATE, 0) + counts.pop(Holds.NUMBER, 0)
        for sure in (Holds.STATION, Holds.UNIT_NUMBER, Holds.TIME):
            counts[sure] *= 2  # they are not outvoted by as many slips and remarks
        self.holds = max(+counts, key=counts.__getitem__, default=Holds.NOTHING)

    @cached_property
    def values(self) -> list[str]:
        return [text for text in self.texts if text]

    @property
    def is_unique(self) -> bool:
        return len(set(self.values)) == len(self.values)

    @property
    def counts_rows(self) -> bool:
        return all(value == str(n) for n, value in enumerate(dict.fromkeys(self.values), 1))

    @cached_property
    def has_unit_numbers(self) -> bool:
        return 2 * sum(bool(unit_number(value)) for value in self.values) > len(self.values)

    @property
    def is_day(self) -> bool:
        """Under a header such as "LF end", dates alone are times that all fall on midnight."""
        is_called_so = bool(re.search("date|day|日期", plain(self.title)))
        return self.holds is Holds.DATE and (is_called_so or not self.hint.role)

    @cached_property
    def names_stages(self) -> bool:
        """It says LF or 转炉, and leaves the number to another column."""
        is_worded = self.holds is Holds.STATION or self.hint.field == "stage"
        return is_worded and bool(self.values) and not any(map(number_within, self.values))

    @cached_property
    def sort(self) -> Sort:
        """That of all its stations, or else the one that the header names."""
        sorts = {sort_of(written(cell)) for cell in self.cells} - {Sort()}
        return sorts.pop() if len(sorts) == 1 and self.holds is Holds.STATION else self.hint.sort

    @cached_property
    def clocks_s(self) -> list[float | None]:
        found = (next(iter(moments(cell, _LEAP_YEAR).values()), None) for cell in self.cells)
        return [moment.clock_s if moment else None for moment in found]

    @property
    def may_be_durations(self) -> bool:
        return all(it < _LONGEST_STAY_S for it in self.clocks_s if it is not None)

    def follows(self, other: "Sample") -> bool:
        """Whether its times come a stay's length after the other's, as far as can be told."""
        pairs = zip(other.clocks_s, self.clocks_s, strict=True)
        gaps_s = [(b - a) % DAY_S for a, b in pairs if a is not None and b is not None]
        return 5 * sum(gap_s > _LONGEST_STAY_S for gap_s in gaps_s) <= len(gaps_s)
