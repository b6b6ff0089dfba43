"""The runs that the guided tour shows, and the heats and moments in them worth showing."""

from functools import cached_property
from itertools import pairwise
from typing import Final, NamedTuple

from core.insight.rescue import Remedy, remedies
from core.live.branch import resumed
from core.live.history import History, history_of
from core.model.events import Delay, Event, SetWorkload, StationDown, SwapPlanned
from core.model.job import Job
from core.model.scenario import Scenario
from core.simulation.run import Run
from core.simulation.states import HOISTING
from core.simulation.trace import at

#: The two experiments of Li and Xu (2020), on their reference shift.
SWAP: Final = SwapPlanned(1500, ("2", "3"))
WORKLOAD: Final = SetWorkload(0, "1", 3000)

_DELAY_S: Final = 600.0
_OUTAGE_S: Final = 1800.0
#: How long before a ladle is due its delay becomes known, or its station fails.
_DELAY_NOTICE_S: Final = 150.0
_OUTAGE_NOTICE_S: Final = 40.0


class Wait(NamedTuple):
    """A crane with a job of its own stands back while its neighbour hoists another's ladle."""

    span_s: float
    from_s: float
    crane: str
    other: str
    job: str


class Runs:
    """Each is simulated when it is first wanted. `day` needs a cast of two refined heats."""

    def __init__(self, day: Scenario, paper: Scenario) -> None:
        self.day, self.paper = day, paper

    def moves(self, turn: int) -> list[Job]:
        """Of a heat in the day's first cast, from its tap to its caster."""
        moves = [self.day.job[self.day.cast_of_turn[0].jobs[turn]]]
        while moves[0].after is not None:
            moves.insert(0, self.day.job[moves[0].after])
        return moves

    @cached_property
    def _calm(self) -> Run:
        return Run(self.day).advance()

    @property
    def calm(self) -> History:
        return history_of(self._calm)

    def _disturbed(self, *events: Event) -> History:
        return history_of(
            resumed(self._calm, (*self.day.events, *events), events[0].at_s).advance()
        )

    def _ready_s(self, job: Job) -> float:
        return self.calm.trace.jobs[job.id][-1].ready_s or 0.0

    @cached_property
    def delay(self) -> Delay:
        job = self.moves(1)[-1]
        return Delay(self._ready_s(job) - _DELAY_NOTICE_S, job.id, _DELAY_S)

    @cached_property
    def delayed(self) -> History:
        return self._disturbed(self.delay)

    @cached_property
    def outage(self) -> StationDown:
        job = self.moves(1)[0]
        return StationDown(self._ready_s(job) - _OUTAGE_NOTICE_S, job.destination, _OUTAGE_S)

    @cached_property
    def at_risk(self) -> History:
        return self._disturbed(self.outage)

    @cached_property
    def remedy(self) -> Remedy | None:
        return next(iter(remedies(self.at_risk, self.outage.at_s, workers=0)), None)

    @cached_property
    def rescued(self) -> History:
        return self._disturbed(self.outage, *self.remedy.events) if self.remedy else self.at_risk

    @cached_property
    def reference(self) -> History:
        return self.experiment()

    def experiment(self, *events: Event) -> History:
        return history_of(Run(self.paper.with_events(*events)).advance())

    def longest_wait(self) -> Wait | None:
        """For a full ladle, which the eye follows, and before any caster has finished."""
        day, trace, waits = self.day, self.calm.trace, []
        busy_s = min(trace.jobs[cast.jobs[-1]][-1].lowered_s or 0.0 for cast in day.casts)
        for crane, states in zip(day.cranes, trace.cranes, strict=True):
            for state, then in pairwise(states):
                from_s = state.at_s + abs(state.target_m - state.x_m) / day.bay.speed_mps
                if not state.job or state.yields_to is None or not from_s < then.at_s < busy_s:
                    continue
                other = at(trace.cranes[state.yields_to], (from_s + then.at_s) / 2)
                if other.job and other.phase in HOISTING and not day.job[other.job].empty:
                    names = crane.id, day.cranes[state.yields_to].id
                    waits.append(Wait(then.at_s - from_s, from_s, *names, other.job))
        return max(waits, default=None)
