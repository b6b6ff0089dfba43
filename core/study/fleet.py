"""A scenario with more or fewer cranes, or another distance between them."""

from collections.abc import Iterator
from math import inf

from msgspec.structs import replace

from core.errors import InputError
from core.model.events import AddJob
from core.model.job import Job
from core.model.scenario import MAX_CRANES, Crane, Scenario
from core.text import say


def refitted(scenario: Scenario, count: int, safety_m: float) -> Scenario:
    return _fitted(scenario, _fleet(scenario.cranes, count), safety_m)


def with_crane(scenario: Scenario, place: int, capacity_t: float | None) -> Scenario:
    """The new crane shares the reach of its neighbour on the left, or else on the right."""
    cranes = list(scenario.cranes)
    beside, name = cranes[max(0, place - 1)], next(_new_names(scenario.cranes))
    cranes.insert(place, Crane(name, beside.x_m, capacity_t=capacity_t, reach_m=beside.reach_m))
    return _fitted(scenario, cranes, scenario.bay.safety_m)


def without_cranes(scenario: Scenario, gone: set[str]) -> Scenario:
    cranes = tuple(crane for crane in scenario.cranes if crane.id not in gone)
    return replace(_for_cranes(scenario, {crane.id for crane in cranes}), cranes=cranes)


def parked_with(scenario: Scenario, name: str) -> list[str]:
    """The cranes that one shuts in by parking at the better end of its part of the rail.

    Raises an InputError if, at either end, some move would be left without a crane.
    """
    cranes = scenario.cranes
    place = [crane.id for crane in cranes].index(name)
    sides = [
        [crane.id for crane in side if crane.reach_m == cranes[place].reach_m]
        for side in (cranes[place + 1 :], cranes[:place])
    ]

    def stranded(side: list[str]) -> list[Job]:
        rest = replace(scenario, cranes=tuple(c for c in cranes if c.id not in (name, *side)))
        return [j for j in scenario.job.values() if not rest.able(j, j.origin, j.destination)]

    if len(cranes) == 1:
        raise InputError(say("Crane {crane} cannot be spared: it is the only one.", crane=name))
    best = min(sides, key=lambda side: (len(stranded(side)), len(side)))
    if jobs := stranded(best):
        text = say(
            "Crane {crane} cannot be spared: no other could do {count} of the moves, such as "
            "job {job} from {origin} to {destination}.",
            crane=name,
            count=len(jobs),
            job=jobs[0].id,
            origin=jobs[0].origin,
            destination=jobs[0].destination,
        )
        raise InputError(text)
    return best


def _fitted(scenario: Scenario, cranes: list[Crane], safety_m: float) -> Scenario:
    """Where a move would be out of reach, the rail grows at both ends until none is."""
    bay, count = scenario.bay, len(cranes)
    scenario = _for_cranes(scenario, {crane.id for crane in cranes})
    moves = {(j.origin, j.destination, j.load_t, j.cranes): j for j in scenario.all_jobs().values()}
    low, high = bay.rail_m
    for added_m in (step * max(safety_m, 1.0) / 2 for step in range(4 * MAX_CRANES)):
        rail_m = (low - added_m, high + added_m)
        trial = replace(
            scenario,
            bay=replace(bay, rail_m=rail_m, safety_m=safety_m),
            cranes=tuple(_with_reach(crane, added_m) for crane in cranes),
        )
        fits = all(left <= right for left, right in map(trial.reach_m, range(count)))
        if fits and all(trial.able(job, job.origin, job.destination) for job in moves.values()):
            break
    return replace(trial, cranes=_in_place(trial))


def _fleet(old: tuple[Crane, ...], count: int) -> list[Crane]:
    """The weakest go first, from the right. New ones, on the right, are like the strongest."""
    cranes = list(old)
    while len(cranes) > count:
        place = min(reversed(range(len(cranes))), key=lambda k: cranes[k].capacity_t or inf)
        gone = cranes.pop(place)
        # Its part of the rail goes to the neighbour that shared the most of it.
        heir = max(
            range(max(0, place - 1), min(place + 1, len(cranes))),
            key=lambda k: _shared_m(cranes[k], gone),
        )
        own, other = cranes[heir].reach_m, gone.reach_m
        both = (min(own[0], other[0]), max(own[1], other[1])) if own and other else None
        cranes[heir] = replace(cranes[heir], reach_m=both)
    strongest = max(old, key=lambda crane: crane.capacity_t or inf)
    names = _new_names(old)
    while len(cranes) < count:
        cranes.append(
            Crane(next(names), -inf, capacity_t=strongest.capacity_t, reach_m=cranes[-1].reach_m)
        )
    return cranes


def _new_names(old: tuple[Crane, ...]) -> Iterator[str]:
    taken = {crane.id for crane in old}
    return (name for number in range(1, 99) if (name := str(number)) not in taken)


def _shared_m(one: Crane, other: Crane) -> float:
    lows, highs = zip(*(crane.reach_m or (-inf, inf) for crane in (one, other)), strict=True)
    return float(min(highs) - max(lows))


def _with_reach(crane: Crane, added_m: float) -> Crane:
    """A crane's own part of the rail grows as the whole does."""
    if crane.reach_m is None:
        return crane
    return replace(crane, reach_m=(crane.reach_m[0] - added_m, crane.reach_m[1] + added_m))


def _in_place(scenario: Scenario) -> tuple[Crane, ...]:
    cranes, least_m = list[Crane](), -inf
    for place, crane in enumerate(scenario.cranes):
        low, high = scenario.reach_m(place)
        cranes.append(replace(crane, x_m=min(max(crane.x_m, least_m, low), high)))
        least_m = cranes[-1].x_m + scenario.bay.safety_m
    return tuple(cranes)


def _for_cranes(scenario: Scenario, kept: set[str]) -> Scenario:
    """Without mentions of other cranes. A job that only they could take is open to all."""

    def trimmed(job: Job) -> Job:
        if job.cranes is None:
            return job
        return replace(job, cranes=tuple(name for name in job.cranes if name in kept) or None)

    events = tuple(
        replace(event, job=trimmed(event.job)) if isinstance(event, AddJob) else event
        for event in scenario.events
        if all(it.name in kept for it in event.mentions() if it.section == "cranes")
    )
    return replace(scenario, jobs=tuple(map(trimmed, scenario.jobs)), events=events)
