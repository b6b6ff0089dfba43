"""Plausible synthetic shifts, from a seed."""

import random
from collections.abc import Iterator
from heapq import heapify, heapreplace
from math import exp
from typing import Final

from msgspec.structs import replace

from core.errors import InputError
from core.model.job import CALL_LEAD_S, Job
from core.model.scenario import MAX_CRANES, MAX_JOBS, MAX_TIME_S, Bay, Crane, Scenario, Station
from core.text import say

#: Moves an hour for each crane. In a busy shop each converter taps about every 50 minutes.
ORDINARY_PACE: Final = 1.5
BUSY_PACE: Final = 3.0
#: Leaves room for the last ladles' treatments within the limit on times.
MOST_HOURS: Final = MAX_TIME_S // 3600 - 400

_BAY_PER_CRANE_M: Final = 104
#: The stations along two cranes' worth of bay, which repeat along a longer one.
_PATTERN: Final = ("LF", "BOF", "CAS", "BOF", "LF", "RH", "BOF", "CAS", "BOF", "LF", "RH")
_TREATMENT_MIN: Final = {"LF": (30, 45), "RH": (28, 45), "CAS": (17, 30)}
_DOUBLY_REFINED: Final = 0.25
FIRST_TAP_S: Final = 1200
#: The standard deviations of a true release from its plan, and of a forecast from the truth.
_PLAN_ERROR_S: Final = 150.0
_FORECAST_ERROR_S: Final = 30.0


def generate(
    seed: int, jobs: int | None = None, cranes: int = 2, hours: float | None = None
) -> Scenario:
    """A shift of exactly `jobs` moves in about `hours`. Either follows from the other if absent."""
    if jobs is None:
        jobs = 30 if hours is None else min(MAX_JOBS, max(1, round(hours * cranes * ORDINARY_PACE)))
    if hours is None and cranes > 0:
        hours = min(MOST_HOURS, jobs / cranes / ORDINARY_PACE)
    if not (1 <= jobs <= MAX_JOBS and 1 <= cranes <= MAX_CRANES and 0 < (hours or 0) <= MOST_HOURS):
        text = say(
            "A shift has 1 to {jobs} jobs and 1 to {cranes} cranes, and lasts up to {hours} hours.",
            jobs=MAX_JOBS,
            cranes=MAX_CRANES,
            hours=MOST_HOURS,
        )
        raise InputError(text)
    assert hours is not None
    rng = random.Random(seed)
    bay = _bay(rng, cranes)
    name = f"Generated shift {seed}: {jobs} moves in {hours:.4g} h (synthetic)"
    return replace(bay, name=name, jobs=tuple(_Planner(rng, bay).jobs(jobs, hours * 3600)))


def _bay(rng: random.Random, cranes: int) -> Scenario:
    length_m, count = _BAY_PER_CRANE_M * cranes, -(-len(_PATTERN) * cranes // 2)
    numbers: dict[str, int] = {}
    stations = []
    for place in range(count):
        kind = _PATTERN[place % len(_PATTERN)]
        numbers[kind] = numbers.get(kind, 0) + 1
        x_m = float(round(length_m * (place + 0.5) / count + rng.uniform(-3, 3)))
        role = "converter" if kind == "BOF" else "refining"
        stations.append(Station(f"{kind}{numbers[kind]}", x_m, role))
    fleet = tuple(Crane(str(k + 1), (k + 0.5) * _BAY_PER_CRANE_M) for k in range(cranes))
    return Scenario(Bay((0.0, float(length_m))), tuple(stations), fleet)


def _kind(station: Station) -> str:
    return station.id.rstrip("0123456789")


class _Planner:
    """Books stations as a production planner would: a near one that should be free."""

    def __init__(self, rng: random.Random, scenario: Scenario) -> None:
        self.rng = rng
        self.scenario = scenario
        self.free_s = {station: 0.0 for station in scenario.stations if _kind(station) != "BOF"}
        reach = {station: scenario.cranes_at(station.x_m) for station in scenario.stations}
        self.near = {
            origin: [
                station
                for station in self.free_s
                if reach[station] & reach[origin] and 0 < abs(station.x_m - origin.x_m) < 150
            ]
            for origin in scenario.stations
        }

    def jobs(self, count: int, span_s: float) -> Iterator[Job]:
        rng = self.rng
        converters = [station for station in self.scenario.stations if _kind(station) == "BOF"]
        # Fixing how many ladles are refined twice fixes the number of taps, and so the pace.
        seconds = round(count * _DOUBLY_REFINED / (1 + _DOUBLY_REFINED))
        taps = count - seconds
        doubled = set(rng.sample(range(taps), seconds))
        cycle_s = span_s * len(converters) / taps
        due = [(FIRST_TAP_S + rng.random() * cycle_s, k) for k in range(len(converters))]
        heapify(due)
        latest_s, number = MAX_TIME_S - 86_400, 0
        for tap in range(taps):
            tap_s, k = due[0]
            heapreplace(due, (tap_s + cycle_s * rng.uniform(0.8, 1.2), k))
            planned_s = 60.0 * round(min(tap_s, latest_s) / 60)
            kinds = ("LF",) if tap in doubled else ("LF", "RH", "CAS")
            number += 1
            job, station, treated_s = self._move(number, converters[k], planned_s, kinds)
            release_s = max(0.0, float(round(planned_s + rng.gauss(0, _PLAN_ERROR_S))))
            yield replace(
                job,
                release_s=release_s,
                forecast_s=max(0.0, float(round(release_s + rng.gauss(0, _FORECAST_ERROR_S)))),
                call_s=max(0.0, release_s - CALL_LEAD_S),
                known_s=max(0.0, release_s - rng.randint(700, 950)),
            )
            if tap in doubled:
                number += 1
                planned_s = 60.0 * round(min(treated_s, latest_s) / 60)
                yield replace(self._move(number, station, planned_s, ("RH",))[0], after=job.id)

    def _move(
        self, number: int, origin: Station, planned_s: float, kinds: tuple[str, ...]
    ) -> tuple[Job, Station, float]:
        rng, bay = self.rng, self.scenario.bay
        options = [s for s in self.near[origin] if _kind(s) in kinds] or self.near[origin]
        free = [station for station in options if self.free_s[station] <= planned_s]
        if free:
            weights = [exp(-abs(station.x_m - origin.x_m) / 50) for station in free]
            station = rng.choices(free, weights)[0]
        else:
            station = min(options, key=self.free_s.__getitem__)
        dwell_s = 60.0 * rng.randint(*_TREATMENT_MIN[_kind(station)])
        lowered_s = planned_s + self.scenario.ideal_s(origin.id, station.id)
        treated_s = max(lowered_s, self.free_s[station] + bay.lower_s) + dwell_s
        self.free_s[station] = treated_s
        job = Job(str(number), origin.id, station.id, planned_s, dwell_s=dwell_s)
        return job, station, treated_s
