"""The rules that a scenario's casts must keep."""

from collections.abc import Collection, Iterator

from core.errors import choices
from core.model.deadlock import Leg, can_finish, entering
from core.model.events import SwapHeats
from core.model.job import Job
from core.model.scenario import Scenario
from core.text import Text, say

#: A section, a row in it, a key, and the rule that is broken there.
Fault = tuple[str, int, str, Text]


def cast_faults(scenario: Scenario, unread: Collection[str]) -> Iterator[Fault]:
    """`unread` holds the ids of rows already refused, so that mentions of them pass."""
    planned = {job.id: job for job in scenario.jobs}
    cast_of: dict[str, str] = {}
    casters: set[str] = set()
    for row, cast in enumerate(scenario.casts):
        jobs = [planned[name] for name in cast.jobs if name in planned]
        for name in cast.jobs:
            if name not in planned and name not in unread:
                remedy = choices(name, planned)
                rule = say(
                    '{key} = "{name}" is unknown. {remedy}', key="jobs", name=name, remedy=remedy
                )
                yield "casts", row, "jobs", rule
            elif name in cast_of:
                yield "casts", row, "jobs", _poured_twice(name, cast_of[name], cast.id)
            cast_of.setdefault(name, cast.id)
        faults = list(_heat_faults(scenario, jobs))
        yield from (("casts", row, "jobs", rule) for rule in faults)
        if jobs and not faults:
            casters.add(jobs[0].destination)
    if unread:  # a refused row may be the very cast that a job is in
        return
    for row, job in enumerate(scenario.jobs):
        if job.destination in casters and job.id not in cast_of:
            rule = say(
                "it goes to {caster}, which pours only the heats of its casts. Add it to one of "
                "them, or send it elsewhere.",
                caster=job.destination,
            )
            yield "jobs", row, "to", rule
    for row, event in enumerate(scenario.events):
        if isinstance(event, SwapHeats) and all(name in scenario.job for name in event.jobs):
            stops = {scenario.job[name].destination for name in event.jobs}
            if len(stops) > 1 or not cast_of.keys() >= set(event.jobs):
                rule = say(
                    "only two jobs in the casts of one caster can swap places. Choose two such."
                )
                yield "events", row, "jobs", rule


def _poured_twice(job: str, first: str, second: str) -> Text:
    if first == second:
        return say("job {job} is listed twice, but a heat is poured once. Remove one.", job=job)
    return say(
        "job {job} is also in cast {other}, but a heat is poured once. Take it out of one of them.",
        job=job,
        other=first,
    )


def _heat_faults(scenario: Scenario, jobs: list[Job]) -> Iterator[Text]:
    for job in jobs:
        station = scenario.station.get(job.destination)
        if job.empty:
            yield say(
                "job {job} carries an empty ladle, which cannot be poured. Take it out.", job=job.id
            )
        elif station is not None and station.kind != "caster":
            yield say(
                "job {job} ends at {station}, which is not a caster. List the job that brings "
                'the heat to its caster, or give the station kind = "caster".',
                job=job.id,
                station=station.id,
            )
    to_casters = {
        job.destination: job
        for job in jobs
        if (station := scenario.station.get(job.destination)) and station.kind == "caster"
    }
    if len(to_casters) > 1:
        one, other = list(to_casters.values())[:2]
        yield say(
            "job {job} goes to {caster} and job {other} to {elsewhere}, but a cast is poured at "
            "one caster. Split the cast, or send both to the same caster.",
            job=one.id,
            caster=one.destination,
            other=other.id,
            elsewhere=other.destination,
        )


def order_faults(scenario: Scenario) -> Iterator[tuple[int, str, Text]]:
    """Separate ladles can be poured in any order; only one that comes back can contradict it."""
    if not scenario.pours_twice:
        return
    onward = {job.after: job for job in scenario.jobs}
    ladles, row, culprit = [], 0, ""
    for first in dict.fromkeys(scenario.first_move[name] for name in scenario.turns):
        legs, last = [], dict[str, Job]()
        job: Job | None = scenario.job[first]
        while job is not None:
            stop, turn = scenario.station[job.destination], scenario.turns.get(job.id)
            legs.append(Leg(stop.id, scenario.able(job, job.origin, stop.id), stop.places, turn))
            if turn is not None:
                if last:
                    row, culprit = scenario.casts.index(scenario.cast_of_turn[turn]), job.id
                if stop.id in last and scenario.turns[last[stop.id].id] > turn:
                    rule = say(
                        "job {job} is poured before job {other}, but its ladle makes that move "
                        "first. Exchange the two.",
                        job=job.id,
                        other=last[stop.id].id,
                    )
                    yield row, "jobs", rule
                    return
                last[stop.id] = job
            job = onward.get(job.id)
        origin = scenario.station[scenario.job[first].origin]
        ladles.append(entering(origin.id, origin.places, tuple(legs)))
    if not can_finish(ladles):
        rule = say(
            "job {job} pours a ladle for the second time, and no way was found to keep the "
            "pouring order. Change the order, or remove after where the ladle begins a new heat.",
            job=culprit,
        )
        yield row, "jobs", rule
