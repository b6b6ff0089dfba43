"""The heats that each caster has still to receive: an index over the jobs' states."""

from bisect import bisect_left, insort
from collections.abc import Callable
from itertools import islice
from typing import Final

from core.model.deadlock import MOST_HEATS_AHEAD, Heat, Outside, Route, entering
from core.model.scenario import Scenario
from core.simulation.states import JobState, Stage

#: How many of its next heats a caster's state names. Forecasts look no further.
_HEATS_NAMED: Final = 5


def _is_pending(state: JobState) -> bool:
    return state.turn is not None and state.stage < Stage.LOWERING


class PouringOrder:
    def __init__(self, scenario: Scenario, jobs: dict[str, JobState]) -> None:
        self._scenario = scenario
        self._jobs = jobs
        self._outside: Outside | None = None
        self.pending: dict[str, list[tuple[int, str]]] = {name: [] for name in scenario.casters}
        for job in scenario.turns:
            self.track(job, None, jobs[job])

    def track(self, job: str, old: JobState | None, new: JobState) -> None:
        if old is not None and _is_pending(old):
            pending = self.pending[old.destination]
            del pending[bisect_left(pending, (old.turn, job))]
        if new.turn is not None and _is_pending(new):
            insort(self.pending[new.destination], (new.turn, job))
        if old is None or (old.stage <= Stage.QUEUED) != (new.stage <= Stage.QUEUED):
            self.forget()

    def forget(self) -> None:
        self._outside = None

    def heats_ahead(self, job: str) -> int:
        """How many heats must be lowered at its caster before this one."""
        state = self._jobs[job]
        if state.turn is None:
            return 0
        return bisect_left(self.pending[state.destination], (state.turn, job))

    def next_heats(self, caster: str) -> tuple[str, ...]:
        return tuple(job for _, job in self.pending[caster][:_HEATS_NAMED])

    def outside(self, route: Callable[[str], Route]) -> Outside:
        if self._outside is None:
            scenario, jobs, heats = self._scenario, self._jobs, {}
            most = None if scenario.pours_twice else MOST_HEATS_AHEAD + 1
            for caster, pending in self.pending.items():
                firsts = ((turn, scenario.first_move[job]) for turn, job in pending)
                waiting = (pair for pair in firsts if jobs[pair[1]].stage <= Stage.QUEUED)
                heats[caster] = [
                    Heat(turn, job, entering(origin.id, origin.places, route(job)))
                    for turn, job in islice(waiting, most)
                    for origin in (scenario.station[jobs[job].origin],)
                ]
            self._outside = Outside(heats, scenario.pours_twice)
        return self._outside
