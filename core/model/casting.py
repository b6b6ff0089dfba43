"""Casts, and what a late ladle does to one."""

from enum import Enum
from typing import Final

from msgspec import Struct

from core.text import Text, say

#: A ladle that is late by less than this is on time.
_GRACE_S: Final = 1e-3


class Cast(Struct, frozen=True, omit_defaults=True):
    id: str
    start_s: float
    jobs: tuple[str, ...]  # those that bring its heats to the caster, in pouring order
    setup_s: float = 0.0

    def needed_s(self, continues: bool, last_pour_ends_s: float | None) -> float:
        """When the caster wants a heat that `continues` this cast, or else opens it."""
        if last_pour_ends_s is None:
            return self.start_s
        return last_pour_ends_s if continues else max(self.start_s, last_pour_ends_s + self.setup_s)


class Setback(Enum):
    LATE_START = "late start"
    SLOWDOWN = "slowdown"
    BREAK = "break"

    def report(self, cast: str, job: str, late_s: float, lost_s: float) -> Text:
        if self is Setback.BREAK:
            return say(
                "Cast {cast} has broken: job {job} came {late_s} late, and {lost_s} of casting "
                "is lost",
                cast=cast,
                job=job,
                late_s=late_s,
                lost_s=lost_s,
            )
        if self is Setback.SLOWDOWN:
            return say(
                "Cast {cast} has slowed down for {late_s}, waiting for job {job}",
                cast=cast,
                job=job,
                late_s=late_s,
            )
        return say(
            "Cast {cast} starts {late_s} late, with job {job}", cast=cast, job=job, late_s=late_s
        )


class Tundish(Struct, frozen=True):
    """How a caster bears a late ladle."""

    buffer_s: float
    restart_s: float

    def setback(self, continues: bool, late_s: float) -> Setback | None:
        if late_s <= _GRACE_S:
            return None
        if not continues:
            return Setback.LATE_START
        return Setback.BREAK if self.breaks(continues, late_s) else Setback.SLOWDOWN

    def breaks(self, continues: bool, late_s: float) -> bool:
        return continues and late_s > self.buffer_s + _GRACE_S

    def opens_s(self, continues: bool, needed_s: float, lowered_s: float) -> float:
        if self.breaks(continues, lowered_s - needed_s):
            return max(lowered_s, needed_s + self.restart_s)
        return max(lowered_s, needed_s)
