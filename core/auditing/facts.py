"""The shift as its events left it, worked out afresh for the audit."""

from bisect import bisect_right
from collections import defaultdict
from itertools import accumulate, pairwise
from typing import assert_never

from msgspec.structs import replace

from core.model import events as ev
from core.model.controls import Dispatch, Drive, HandOver
from core.model.result import Result
from core.model.scenario import Scenario

Span = tuple[float, float]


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
        self.rows = {row.id: row for row in result.jobs}
        self.tracks = {row.id: Track(row.path) for row in result.cranes}
        self.jobs = {job.id: job for job in scenario.jobs}
        self.onward = {job.after: job.id for job in scenario.jobs if job.after}
        self.initial_s = {crane.id: crane.workload_s for crane in scenario.cranes}
        self.crane_outages: defaultdict[str, Outages] = defaultdict(Outages)
        self.station_outages: defaultdict[str, Outages] = defaultdict(Outages)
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
                    name = self.onward.pop(name, None)
            case ev.Reroute():
                jobs[event.job] = replace(jobs[event.job], destination=event.to)
                if following := self.onward.get(event.job):
                    jobs[following] = replace(jobs[following], origin=event.to)
            case ev.SetPolicy() | HandOver() | Dispatch() | Drive():
                pass  # who schedules is no concern of the rules
            case _:
                assert_never(event)
        if isinstance(event, ev.AddJob | ev.Cancel | ev.Reroute):
            self.route_changes_s.append(event.at_s)

    def ready_times(self, job: str) -> list[float]:
        """Each time the ladle became ready; a delay after that makes it wait again."""
        times = [self._release_s[job]]
        if before := self.jobs[job].after:
            times[0] = max(times[0], self.rows[before].lower_s[1] + self.jobs[before].dwell_s)
        for delay in self._delays[job]:
            if delay.at_s > times[-1] + 1e-6:
                times.append(delay.at_s)
            times[-1] += delay.by_s
        return times
