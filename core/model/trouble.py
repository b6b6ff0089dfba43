"""Random disturbances of a shift, from a seed and an intensity."""

import random
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import count
from typing import Final, TypeVar

from core.model import events as ev
from core.model.controls import Control
from core.model.job import Job, id_key, in_planned_order
from core.model.scenario import MAX_EVENTS, MAX_TIME_S, Scenario

DEFAULT_PER_HOUR: Final = 1.0
MOST_PER_HOUR: Final = 30.0

#: How often each kind is drawn. Late ladles are the everyday trouble of a shop.
_WEIGHTS: Final = {
    "delay": 46,
    "crane_down": 12,
    "station_down": 12,
    "swap_planned": 8,
    "add_job": 8,
    "reroute": 9,
    "cancel": 5,
}

#: With casts, only trouble that leaves the heats and their routes as planned.
_CAST_WEIGHTS: Final = {"delay": 70, "crane_down": 15, "station_down": 15}

#: A shop swaps heats that are planned close together; other draws become delays.
_SWAP_WITHIN_S: Final = 900

T = TypeVar("T")


def is_disturbance(event: ev.Event) -> bool:
    """Whether it happens to the shop, and is not a choice of who schedules it."""
    return not isinstance(event, ev.SetPolicy | Control)


def rush_ids(scenario: Scenario) -> Iterator[str]:
    taken = scenario.all_jobs()
    return (name for number in count(1) if (name := f"R{number}") not in taken)


def random_events(
    scenario: Scenario, seed: int, per_hour: float = DEFAULT_PER_HOUR, from_s: float = 0.0
) -> tuple[ev.Event, ...]:
    """Events at random times up to the last planned release, `per_hour` of them on average.

    They depend on the production plan alone, so every policy meets the same ones.
    """
    jobs = in_planned_order(job for job in scenario.jobs if not job.empty)
    weights = _CAST_WEIGHTS if scenario.casts else _WEIGHTS
    planned_s, new_ids = [job.planned_s for job in jobs], rush_ids(scenario)
    rng, events, time_s = random.Random(seed), list[ev.Event](), from_s
    while jobs and per_hour > 0 and len(events) + len(scenario.events) < MAX_EVENTS:
        time_s += rng.expovariate(per_hour / 3600)
        if time_s > min(planned_s[-1], MAX_TIME_S - 3600):
            break
        first = bisect_left(planned_s, time_s)
        kind = rng.choices(list(weights), list(weights.values()))[0]
        # Always the same draws, so that a bay with one more crane meets the same trouble.
        which, size = rng.random(), rng.random()
        at_s = max(from_s, float(round(time_s)))
        if kind == "add_job":
            like = _pick(jobs[max(0, first - 20) : first + 20], which)
            due_s = at_s + _minutes(5, 15, size)
            rush = Job(
                next(new_ids),
                like.origin,
                like.destination,
                due_s,
                dwell_s=like.dwell_s,
                load_t=like.load_t,
            )
            events.append(ev.AddJob(at_s, rush))
        else:
            events.append(_event(scenario, kind, at_s, jobs[first : first + 3], which, size))
    return tuple(events)


def _event(
    scenario: Scenario, kind: str, at_s: float, coming: Sequence[Job], which: float, size: float
) -> ev.Event:
    job = _pick(coming, which)
    if kind == "crane_down":
        return ev.CraneDown(at_s, _pick(scenario.cranes, which).id, _minutes(3, 20, size))
    if kind == "station_down":
        return ev.StationDown(at_s, job.destination, _minutes(5, 30, size))
    if kind == "cancel":
        return ev.Cancel(at_s, job.id)
    if (
        kind == "swap_planned"
        and len(coming) > 1
        and coming[1].planned_s - coming[0].planned_s < _SWAP_WITHIN_S
    ):
        return ev.SwapPlanned(at_s, (coming[0].id, coming[1].id))
    if kind == "reroute":
        old = next(station for station in scenario.stations if station.id == job.destination)
        others = [
            station
            for station in scenario.stations
            if station.kind == old.kind and station.id not in (job.origin, job.destination)
        ]
        others.sort(key=lambda station: (abs(station.x_m - old.x_m), id_key(station.id)))
        if others:
            return ev.Reroute(at_s, job.id, _pick(others[:2], size).id)
    return ev.Delay(at_s, job.id, _minutes(2, 15, size**2))


def _pick(options: Sequence[T], share: float) -> T:
    return options[int(share * len(options))]


def _minutes(least: int, most: int, share: float) -> float:
    return 60.0 * round(least + share * (most - least))
