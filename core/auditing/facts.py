"""The shift as its events left it, worked out afresh for the audit."""

from bisect import bisect_right
from collections import defaultdict
from functools import cached_property
from itertools import accumulate, pairwise
from math import inf
from typing import NamedTuple, assert_never

from msgspec.structs import replace

from core.model import events as ev
from core.model.controls import Dispatch, Drive, HandOver, Swap
from core.model.job import Job
from core.model.result import Result
from core.model.scenario import Scenario

Span = tuple[float, float]


class Treatment(NamedTuple):
    needed_s: float
    opens_s: float
    ends_s: float
    breaks: bool


class Track:
    """A crane's position and odometer at any time."""

    def __init__(self, corners: tuple[tuple[float, float], ...]) -> None:
        self.corners = corners
        self._times = [time_s for time_s, _ in corners]
        self._places = [x_m for _, x_m in corners]
        self._odometer = [0.0, *accumulate(abs(b - a) for a, b in pairwise(self._places))]

    def x_m(self, time_s: float) -> float:
        return self._read(self._places, time_s)

    def metres(self, span: Span) -> float:
        return self._read(self._odometer, span[1]) - self._read(self._odometer, span[0])

    def _read(self, values: list[float], time_s: float) -> float:
        leg = max(1, bisect_right(self._times, time_s))
        if leg == len(values):
            return values[-1]
        share = (time_s - self._times[leg - 1]) / (self._times[leg] - self._times[leg - 1])
        return values[leg - 1] + share * (values[leg] - values[leg - 1])


class Outages:
    """The times at which one crane or station is down."""

    def __init__(self) -> None:
        self.spans: list[Span] = []

    def add(self, start_s: float, end_s: float) -> None:
        if self.spans and start_s <= self.spans[-1][1]:
            first_s, last_s = self.spans.pop()
            start_s, end_s = first_s, max(end_s, last_s)
        self.spans.append((start_s, end_s))

    def within(self, span: Span) -> float:
        total, index = 0.0, max(0, bisect_right(self.spans, (span[0],)) - 1)
        while index < len(self.spans) and self.spans[index][0] < span[1]:
            start_s, end_s = self.spans[index]
            total += max(0.0, min(end_s, span[1]) - max(start_s, span[0]))
            index += 1
        return total


class Facts:
    def __init__(self, scenario: Scenario, result: Result) -> None:
        self.scenario = scenario
        self.result = result
        self.x_m = {station.id: station.x_m for station in scenario.stations}
        self.stations = {station.id: station for station in scenario.stations}
        self.rows = {row.id: row for row in result.jobs}
        self.tracks = {row.id: Track(row.path) for row in result.cranes}
        self.jobs = {job.id: job for job in scenario.jobs}
        self.onward = {job.after: job.id for job in scenario.jobs if job.after}
        self.initial_s = {crane.id: crane.workload_s for crane in scenario.cranes}
        self.crane_outages: defaultdict[str, Outages] = defaultdict(Outages)
        self.station_outages: defaultdict[str, Outages] = defaultdict(Outages)
        self.casts = [
            (cast, list(cast.jobs)) for cast in sorted(scenario.casts, key=lambda c: c.start_s)
        ]
        self.route_changes_s: list[float] = []
        self.kept_until_s: dict[str, float] = {}  # ladles that waited for a move later cancelled
        self._release_s = {
            job.id: (0.0 if job.after else job.planned_s)
            if job.release_s is None
            else job.release_s
            for job in scenario.jobs
        }
        self._delays: defaultdict[str, list[ev.Delay]] = defaultdict(list)
        skipped = {entry.event for entry in result.skipped}
        self.events = sorted(
            ((event, place not in skipped) for place, event in enumerate(scenario.events)),
            key=lambda pair: pair[0].at_s,
        )
        for event, applied in self.events:
            if applied:
                self._apply(event)

    def _apply(self, event: ev.Event) -> None:
        jobs = self.jobs
        match event:
            case ev.Delay():
                self._delays[event.job].append(event)
            case ev.SwapPlanned(jobs=(a, b)):
                jobs[a], jobs[b] = (
                    replace(jobs[a], planned_s=jobs[b].planned_s),
                    replace(jobs[b], planned_s=jobs[a].planned_s),
                )
            case ev.SwapHeats(jobs=(a, b)) | Swap(jobs=(a, b)):
                for _, order in self.casts:
                    order[:] = [{a: b, b: a}.get(name, name) for name in order]
            case ev.SetWorkload():
                self.initial_s[event.crane] = event.workload_s
            case ev.CraneDown():
                self.crane_outages[event.crane].add(event.at_s, event.at_s + event.for_s)
            case ev.StationDown():
                self.station_outages[event.station].add(event.at_s, event.at_s + event.for_s)
            case ev.AddJob(job=job):
                jobs[job.id] = job
                planned_s = 0.0 if job.after else job.planned_s
                release_s = planned_s if job.release_s is None else job.release_s
                self._release_s[job.id] = max(event.at_s, release_s)
                if job.after:
                    self.onward[job.after] = job.id
            case ev.Cancel():
                if before := jobs[event.job].after:
                    del self.onward[before]
                    self.kept_until_s[before] = event.at_s
                name: str | None = event.job
                while name is not None:
                    del jobs[name]
                    self._take_out(name)
                    name = self.onward.pop(name, None)
            case ev.Reroute():
                self._take_out(event.job)
                jobs[event.job] = replace(jobs[event.job], destination=event.to)
                if following := self.onward.get(event.job):
                    jobs[following] = replace(jobs[following], origin=event.to)
            case ev.SetPolicy() | HandOver() | Dispatch() | Drive():
                pass  # who schedules is no concern of the rules
            case _:
                assert_never(event)
        if isinstance(event, ev.AddJob | ev.Cancel | ev.Reroute):
            self.route_changes_s.append(event.at_s)

    def _take_out(self, job: str) -> None:
        for _, order in self.casts:
            if job in order:
                order.remove(job)

    def hoist_s(self, job: Job) -> tuple[float, float]:
        bay, stations = self.scenario.bay, self.stations
        return stations[job.origin].lift_s or bay.lift_s, stations[
            job.destination
        ].lower_s or bay.lower_s

    @cached_property
    def treatments(self) -> dict[str, Treatment]:
        openers = {order[0]: cast for cast, order in self.casts if order}
        followers = {name for _, order in self.casts for name in order[1:]}
        free_s, times = dict[str, float](), {}
        for row in sorted(self.rows.values(), key=lambda row: row.lower_s):
            job, lowered_s = self.jobs[row.id], row.lower_s[1]
            station, needed_s = self.stations[job.destination], free_s.get(job.destination, -inf)
            if cast := openers.get(job.id):
                needed_s = max(cast.start_s, needed_s + cast.setup_s)
            breaks = job.id in followers and lowered_s - needed_s > station.buffer_s + 1e-3
            opens_s = max(lowered_s, needed_s + station.restart_s * breaks)
            free_s[station.id] = opens_s + job.dwell_s
            times[job.id] = Treatment(needed_s, opens_s, opens_s + job.dwell_s, breaks)
        return times

    def ready_times(self, job: str) -> list[float]:
        """Each time the ladle became ready; a delay after that makes it wait again."""
        times = [self._release_s[job]]
        if before := self.jobs[job].after:
            times[0] = max(times[0], self.treatments[before].ends_s)
        for delay in self._delays[job]:
            if delay.at_s > times[-1] + 1e-6:
                times.append(delay.at_s)
            times[-1] += delay.by_s
        return times
