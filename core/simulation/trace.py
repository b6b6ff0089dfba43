"""The history of a run, from which any moment can be shown or continued.

Every list only grows, and its records are frozen, so another thread may read the part that lies
before the present while the simulation goes on.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from operator import attrgetter
from typing import TypeVar

from msgspec import Struct

from core.simulation.states import (
    INSTANT_S,
    CraneState,
    Decision,
    Entry,
    JobState,
    Plan,
    Record,
    StationState,
    Tally,
)

R = TypeVar("R", bound=Record)
_time = attrgetter("at_s")


def count_until(records: Sequence[Record], time_s: float) -> int:
    return bisect_right(records, time_s + INSTANT_S, key=_time)


def at(records: Sequence[R], time_s: float) -> R:
    """The record in force at a time, or the first if none is yet."""
    return records[max(0, count_until(records, time_s) - 1)]


def between(records: Sequence[R], start_s: float, end_s: float) -> Sequence[R]:
    """The records in force at some time from `start_s` to `end_s`."""
    return records[max(0, count_until(records, start_s) - 1) : count_until(records, end_s)]


class Trace(Struct):
    instants: list[float]
    cranes: list[list[CraneState]]
    jobs: dict[str, list[JobState]]  # empty until an added job's event
    stations: dict[str, list[StationState]]
    plans: list[Plan]
    tallies: list[Tally]
    decisions: list[Decision]
    log: list[Entry]

    def job_at(self, job: str, time_s: float) -> JobState | None:
        """None while a job has not been added."""
        states = self.jobs.get(job, ())
        count = count_until(states, time_s)
        return states[count - 1] if count else None

    def before(self, time_s: float) -> "Trace":
        """A copy that ends before `time_s`."""

        def cut(records: list[R]) -> list[R]:
            return records[: bisect_left(records, time_s, key=_time)]

        return Trace(
            self.instants[: bisect_left(self.instants, time_s)],
            [cut(states) for states in self.cranes],
            {job: cut(states) for job, states in self.jobs.items()},
            {station: cut(states) for station, states in self.stations.items()},
            cut(self.plans),
            cut(self.tallies),
            cut(self.decisions),
            cut(self.log),
        )
