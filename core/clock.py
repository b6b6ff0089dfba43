"""Times of a shift as people read and type them."""

import re
import unicodedata
from datetime import datetime, timedelta
from typing import Final

from msgspec import Struct

from core.text import elapsed

_DAY_S: Final = 86_400
_TYPED: Final = re.compile(r"(?:(\d\d?)-(\d\d?) +)?(\d{1,5}):([0-5]\d)(?::([0-5]\d))?", re.ASCII)


class Clock(Struct, frozen=True):
    """The shop's wall clock if the shift has a start, and else the time since it began."""

    start: datetime | None = None

    def __call__(self, time_s: float) -> str:
        if self.start is None:
            return elapsed(time_s)
        moment = self.start + timedelta(seconds=int(time_s + 1e-3))
        return moment.strftime("%H:%M:%S" if time_s < _DAY_S else "%m-%d %H:%M:%S")

    def minutes(self, time_s: float) -> str:
        return self(time_s)[:-3]

    @property
    def offset_s(self) -> float:
        """How long after midnight the shift starts."""
        start = self.start
        return 0.0 if start is None else start.hour * 3600 + start.minute * 60 + start.second

    def parse(self, text: str) -> float | None:
        """The first time of the shift that reads like `text`, or None if none does."""
        match = _TYPED.fullmatch(unicodedata.normalize("NFKC", text).strip())
        if match is None:
            return None
        month, day, hour, minute, second = (int(part or 0) for part in match.groups())
        time_s = hour * 3600 + minute * 60 + second
        if self.start is None:
            return None if match[1] else float(time_s)
        if hour > 23:
            return None
        if not match[1]:
            return float((time_s - self.offset_s) % _DAY_S)
        for year in (self.start.year, self.start.year + 1):
            try:
                moment = datetime(year, month, day, hour, minute, second)
            except ValueError:
                continue
            if moment >= self.start:
                return (moment - self.start).total_seconds()
        return None
