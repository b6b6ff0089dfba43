"""Indexes over the jobs' states, so that no step has to scan every job."""

from bisect import bisect_left, insort
from heapq import heappop, heappush
from math import inf
from typing import Final

from core.model.job import IdKey, id_key
from core.simulation.states import INSTANT_S, JobState, Stage

RELEASE: Final = 0
CALL: Final = 1

Place = tuple[float, IdKey]


class Agenda:
    """Derived from the states alone: a run continued from its trace rebuilds the same one."""

    def __init__(self, jobs: dict[str, JobState]) -> None:
        self._jobs = jobs
        self._timers: list[tuple[float, IdKey, int]] = []
        self._unannounced: list[Place] = []
        self._announced: list[Place] = []
        self.to_lift: list[Place] = []  # every job still to be lifted, by its planned time
        self.queues: dict[str, list[Place]] = {}  # ladles waiting for each origin, first in front

    def track(self, job: str, old: JobState | None, new: JobState, from_s: float) -> None:
        """Follow a change to a job that had not been lifted. Timers before `from_s` are past."""
        key = id_key(job)
        if old is not None:
            self._forget(key, old)
        if new.stage <= Stage.AT_ORIGIN:
            insort(self.to_lift, (new.planned_s, key))
        if new.stage > Stage.AT_ORIGIN or new.ready_s is None:
            return
        assert new.call_s is not None and new.known_s is not None
        if new.ready_s >= from_s and (old is None or old.ready_s != new.ready_s):
            heappush(self._timers, (new.ready_s, key, RELEASE))
        if new.call_s >= from_s and (old is None or old.call_s != new.call_s):
            heappush(self._timers, (new.call_s, key, CALL))
        if new.stage is Stage.QUEUED:
            insort(self.queues.setdefault(new.origin, []), (new.ready_s, key))
        elif new.stage is Stage.EXPECTED:
            heappush(self._unannounced, (new.known_s, key))

    def _forget(self, key: IdKey, old: JobState) -> None:
        _discard(self.to_lift, (old.planned_s, key))
        if old.stage is Stage.EXPECTED and old.forecast_s is not None:
            _discard(self._announced, (old.forecast_s, key))
        elif old.stage is Stage.QUEUED and old.ready_s is not None:
            _discard(self.queues[old.origin], (old.ready_s, key))
            if not self.queues[old.origin]:
                del self.queues[old.origin]

    def next_s(self) -> float:
        timers = self._timers
        while timers:
            time_s, key, kind = timers[0]
            state = self._jobs[key[1]]
            if state.stage <= Stage.AT_ORIGIN and time_s == (state.ready_s, state.call_s)[kind]:
                return time_s
            heappop(timers)  # an event has moved or dropped it
        return inf

    def due(self, now_s: float) -> list[tuple[str, int]]:
        """Take the releases and calls that happen now."""
        due: dict[tuple[str, int], None] = {}
        while self.next_s() <= now_s + INSTANT_S:
            _, key, kind = heappop(self._timers)
            due[key[1], kind] = None
        return list(due)

    def announced(self, now_s: float, most: int) -> list[str]:
        """The first known jobs, by forecast, whose ladles are not yet ready."""
        while self._unannounced and self._unannounced[0][0] <= now_s + INSTANT_S:
            _, key = heappop(self._unannounced)
            state = self._jobs[key[1]]
            if state.stage is Stage.EXPECTED and state.forecast_s is not None:
                _discard(self._announced, (state.forecast_s, key))
                insort(self._announced, (state.forecast_s, key))
        return [key[1] for _, key in self._announced[:most]]


def _discard(places: list[Place], place: Place) -> None:
    index = bisect_left(places, place)
    if index < len(places) and places[index] == place:
        del places[index]
