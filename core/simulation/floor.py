"""The shop floor as it is now. Every change goes through here and into the trace."""

from collections.abc import Collection
from heapq import heappop, heappush
from math import inf
from typing import Any

from msgspec.structs import replace

from core.model.deadlock import Ladle, Leg, Outside, Route
from core.model.job import CALL_LEAD_S, KNOWN_LEAD_S, Job
from core.model.scenario import Scenario
from core.planning.berth import Berth, Place
from core.simulation.agenda import Agenda
from core.simulation.pouring import PouringOrder
from core.simulation.states import (
    BEFORE_START_S,
    HOOKED,
    INSTANT_S,
    CraneState,
    Entry,
    JobState,
    Plan,
    Stage,
    StationState,
    Stay,
    Tally,
)
from core.simulation.trace import Trace
from core.text import Text


def job_times(job: Job, now_s: float, treated_s: float | None = None) -> dict[str, Any]:
    """A job's defaults filled in, none earlier than now. `treated_s` ends the job before it."""
    if treated_s is None:
        ready_s = max(now_s, job.planned_s if job.release_s is None else job.release_s)
    else:
        ready_s = max(treated_s, job.release_s or 0.0)
    call_s = max(now_s, ready_s - CALL_LEAD_S if job.call_s is None else job.call_s)
    known_s = max(now_s, ready_s - KNOWN_LEAD_S if job.known_s is None else job.known_s)
    forecast_s = ready_s if job.forecast_s is None else max(job.forecast_s, treated_s or 0.0)
    return {
        "ready_s": ready_s,
        "call_s": call_s,
        "known_s": min(known_s, call_s, ready_s),
        "forecast_s": forecast_s,
    }


def opening_trace(scenario: Scenario) -> Trace:
    """The trace of a run in which nothing has happened yet."""
    start_s = BEFORE_START_S
    onward = {job.after: job.id for job in scenario.jobs}
    jobs = {}
    for job in scenario.jobs:
        times = job_times(job, 0.0) if job.after is None else {}
        route = (job.origin, job.destination, job.planned_s, onward.get(job.id))
        jobs[job.id] = [JobState(start_s, *route, **times, turn=scenario.turns.get(job.id))]
    order = PouringOrder(scenario, {job: jobs[job][0] for job in scenario.turns})
    heats = {caster: order.next_heats(caster) for caster in scenario.casters}
    return Trace(
        instants=[],
        cranes=[[CraneState(start_s, c.x_m, c.x_m, c.workload_s)] for c in scenario.cranes],
        jobs=jobs,
        stations={
            name: [StationState(start_s, next_heats=heats.get(name, ()))]
            for name in scenario.station
        },
        plans=[Plan(start_s)],
        tallies=[Tally(start_s)],
        decisions=[],
        log=[],
    )


class Floor:
    """The last record of everything in a trace, with indexes derived from those records."""

    def __init__(self, scenario: Scenario, trace: Trace) -> None:
        self.scenario = scenario
        self.bay = scenario.bay
        self.trace = trace
        self.specs = scenario.job
        trace.jobs = {job: trace.jobs.get(job, []) for job in self.specs}
        self.x_m = {station.id: station.x_m for station in scenario.stations}
        self.places = {station.id: station.places for station in scenario.stations}
        self.empty_berths = {name: Berth((Place(),) * n) for name, n in self.places.items()}
        self.now_s = trace.instants[-1] if trace.instants else BEFORE_START_S
        self.cranes = [states[-1] for states in trace.cranes]
        self.stations = {name: states[-1] for name, states in trace.stations.items()}
        self.jobs = {job: states[-1] for job, states in trace.jobs.items() if states}
        self.agenda = Agenda(self.jobs)
        for job, state in self.jobs.items():
            self.agenda.track(job, None, state, self.now_s + INSTANT_S)
        self.pouring = PouringOrder(scenario, self.jobs)
        self.taken: dict[str, StationState] = {}
        self.closed: dict[str, float] = {}
        self._treatments: list[tuple[float, str, str]] = []
        for name, station in self.stations.items():
            self._index_station(name, station)
        self._routes: dict[str, Route] = {}
        #: Origins whose queue must be looked at again before this instant ends.
        self.origins_to_check: set[str] = set()

    def has_passed(self, time_s: float | None) -> bool:
        return time_s is not None and time_s <= self.now_s + INSTANT_S

    def set_job(self, job: str, **changes: Any) -> JobState:
        return self.put_job(job, replace(self.jobs[job], at_s=self.now_s, **changes))

    def put_job(self, job: str, state: JobState) -> JobState:
        old = self.jobs.get(job)
        self.jobs[job] = state
        self.trace.jobs[job].append(state)
        if old is None or old.stage <= Stage.AT_ORIGIN:
            self.agenda.track(job, old, state, self.now_s - INSTANT_S)
        if self.scenario.casts:
            self.pouring.track(job, old, state)
        return state

    def set_crane(self, crane: int, **changes: Any) -> None:
        state = replace(self.cranes[crane].later(self.now_s, self.bay.speed_mps), **changes)
        self.cranes[crane] = state
        self.trace.cranes[crane].append(state)

    def set_station(self, name: str, **changes: Any) -> None:
        state = self.stations[name] = replace(self.stations[name], at_s=self.now_s, **changes)
        self.trace.stations[name].append(state)
        self._index_station(name, state)

    def has_room(self, name: str) -> bool:
        return len(self.stations[name].stays) < self.places[name]

    def free_place(self, name: str) -> int:
        taken = {stay.place for stay in self.stations[name].stays}
        return next(place for place in range(self.places[name]) if place not in taken)

    def stay_before(self, job: str) -> Stay | None:
        """The job's ladle, while it has a place at the job's origin."""
        return self.stations[self.jobs[job].origin].stay_of(self.specs[job].after or job)

    def vacate(self, name: str, brought_by: str) -> None:
        stays = tuple([stay for stay in self.stations[name].stays if stay.job != brought_by])
        self.set_station(name, stays=stays)
        if name in self.agenda.queues:
            self.origins_to_check.add(name)

    def _index_station(self, name: str, state: StationState) -> None:
        if state.stays:
            self.taken[name] = state
        else:
            self.taken.pop(name, None)
        for stay in state.stays:
            if stay.treated_s is not None:
                heappush(self._treatments, (stay.treated_s, name, stay.job))
        if state.down_until_s > self.now_s:
            self.closed[name] = state.down_until_s

    def next_departure(self) -> tuple[float, str, str]:
        """When, where and whose ladle next leaves the bay after its last treatment."""
        while self._treatments:
            time_s, name, job = departure = self._treatments[0]
            if self.jobs[job].onward is None:
                for stay in self.stations[name].stays:
                    if stay.job == job and stay.treated_s == time_s:
                        return departure
            heappop(self._treatments)
        return inf, "", ""

    def route(self, job: str) -> Route:
        """The job's move and all that follow it."""
        if job not in self._routes:
            if earlier := self._routes.get(self.specs[job].after or ""):
                self._routes[job] = earlier[1:]
            else:
                legs = []
                name: str | None = job
                while name is not None:
                    state = self.jobs[name]
                    stop = state.destination
                    cranes = self.scenario.able(self.specs[name], state.origin, stop)
                    legs.append(Leg(stop, cranes, self.places[stop], state.turn))
                    name = state.onward
                self._routes[job] = tuple(legs)
        return self._routes[job]

    def forget_routes(self, job: str | None = None) -> None:
        """Drop one remembered route, or all of them after an event has changed any."""
        if job is None:
            self._routes.clear()
            self.pouring.forget()
        else:
            self._routes.pop(job, None)

    def ladles(self) -> dict[str, Ladle]:
        """The ladles in the bay that still need a crane, by the id of their next job."""
        ladles = {}
        for name, station in self.taken.items():
            for stay in station.stays:
                job = stay.job if stay.treated_s is None else self.jobs[stay.job].onward
                if job is not None and self.jobs[job].stage <= Stage.AT_ORIGIN:
                    ladles[job] = Ladle(name, 0, self.route(job))
        for index, crane in enumerate(self.cranes):
            if crane.job is not None and crane.phase in HOOKED:
                ladles[crane.job] = Ladle(None, 1 << index, self.route(crane.job))
        return ladles

    def outside(self) -> Outside:
        return self.pouring.outside(self.route)

    def can_finish(self, ladles: Collection[Ladle], entering: Collection[str] = ()) -> bool:
        return self.outside().can_finish(ladles, entering)

    def could_finish_with(self, changes: dict[str, JobState]) -> bool:
        """Whether the bay could still finish with jobs in these states. Nothing changes."""
        old = {job: self.jobs.get(job) for job in changes}
        self.jobs.update(changes)
        self.forget_routes()
        for job, state in changes.items():
            self.pouring.track(job, old[job], state)
        safe = self.can_finish(self.ladles().values())
        for job, before in old.items():
            if before is None:
                del self.jobs[job]
            else:
                self.pouring.track(job, changes[job], before)
                self.jobs[job] = before
        self.forget_routes()
        return safe

    def note(self, kind: str, job: str | None, text: Text) -> None:
        self.trace.log.append(Entry(self.now_s, kind, job, text))
