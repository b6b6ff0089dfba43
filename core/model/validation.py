"""The rules that tie a scenario's parts together. Any scenario that passes can be run."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import pairwise
from math import log
from typing import Final

from core.errors import Problem, choices
from core.model import events as ev
from core.model.cast_rules import cast_faults, order_faults
from core.model.casting import Cast
from core.model.job import Job
from core.model.scenario import Crane, Scenario, Station
from core.model.schedulers import POLICIES, STRATEGIES
from core.text import Text, say

_LARGEST_EXPONENT: Final = 350

Where = tuple[str | int, ...]


def item_name(section: str, row: int, name: object = None) -> Text:
    """How a message names one row of a section."""
    if section == "events":
        return say("event {number}", number=row + 1)
    label = name if isinstance(name, str) and 0 < len(name) <= 80 else f"#{row + 1}"
    if section == "stations":
        return say("station {name}", name=label)
    if section == "cranes":
        return say("crane {name}", name=label)
    if section == "casts":
        return say("cast {name}", name=label)
    return say("job {name}", name=label)


def problem(item: Text, where: Where, rule: Text) -> Problem:
    return Problem(say("{item}: {rule}", item=item, rule=rule), where)


def relation_problems(
    scenario: Scenario, unread: Collection[str], places: Mapping[str, Sequence[int]]
) -> list[Problem]:
    """Every broken rule among the rows that could be read.

    `unread` holds the ids of rows already refused, so that mentions of them pass, and `places`
    gives each remaining row's place in its section.
    """
    checker = _Checker(scenario, unread, places)
    problems = list(checker.problems())
    if not problems and not unread:  # the pouring order can be judged only in a sound scenario
        problems = [checker.problem_in("casts", *fault) for fault in order_faults(scenario)]
    return problems


class _Checker:
    def __init__(
        self, scenario: Scenario, unread: Collection[str], places: Mapping[str, Sequence[int]]
    ) -> None:
        self.places = places
        self.scenario = scenario
        self.unread = unread
        self.x_m = {station.id: station.x_m for station in scenario.stations}
        self.reach = scenario.reach
        self.jobs = scenario.all_jobs()
        self.names: dict[str, Collection[str]] = {
            "jobs": self.jobs,
            "stations": self.x_m,
            "cranes": [crane.id for crane in scenario.cranes],
            "policies": POLICIES,
            "strategies": STRATEGIES,
        }

    def problems(self) -> Iterator[Problem]:
        scenario = self.scenario
        yield from self._repeats("stations", scenario.stations)
        yield from self._repeats("cranes", scenario.cranes)
        yield from self._repeats("jobs", scenario.jobs)
        yield from self._repeats("casts", scenario.casts)
        yield from self._layout()
        yield from self._urgency()
        for row, job in enumerate(scenario.jobs):
            for key, rule in self._route(job):
                yield self.problem_in("jobs", row, key, rule)
        yield from self._chains()
        for section, row, key, rule in cast_faults(scenario, self.unread):
            yield self.problem_in(section, row, key, rule)
        taken = {job.id for job in scenario.jobs}
        for row, event in enumerate(scenario.events):
            for key, rule in self._event(event, taken):
                yield self.problem_in("events", row, key, rule)

    def problem_in(self, section: str, row: int, key: str, rule: Text) -> Problem:
        place = self.places[section][row]
        name = getattr(getattr(self.scenario, section)[row], "id", None)
        return problem(item_name(section, place, name), (section, place, key), rule)

    def _repeats(
        self, section: str, rows: Sequence[Station | Crane | Cast | Job]
    ) -> Iterator[Problem]:
        seen = set()
        for row, thing in enumerate(rows):
            if thing.id in seen:
                yield self.problem_in(section, row, "id", _taken(thing.id))
            seen.add(thing.id)

    def _layout(self) -> Iterator[Problem]:
        bay, cranes = self.scenario.bay, self.scenario.cranes
        low, high = bay.rail_m
        placed: dict[str, Sequence[Station | Crane]] = {
            "stations": self.scenario.stations,
            "cranes": cranes,
        }
        for section, things in placed.items():
            for row, thing in enumerate(things):
                if not low <= thing.x_m <= high:
                    rule = say(
                        "x_m = {x} is off the rail. Put it between {low} and {high} m.",
                        x=thing.x_m,
                        low=low,
                        high=high,
                    )
                    yield self.problem_in(section, row, "x_m", rule)
        for row, crane in enumerate(cranes):
            if crane.reach_m and not crane.reach_m[0] <= crane.x_m <= crane.reach_m[1]:
                rule = say(
                    "x_m = {x} is outside its reach. Put it between {low} and {high} m, or "
                    "widen reach_m.",
                    x=crane.x_m,
                    low=crane.reach_m[0],
                    high=crane.reach_m[1],
                )
                yield self.problem_in("cranes", row, "x_m", rule)
        for row, (left, right) in enumerate(pairwise(cranes), 1):
            if right.x_m - left.x_m < bay.safety_m - 1e-9:
                rule = say(
                    "x_m = {x} is not the safety distance ({safety} m) to the right of crane "
                    "{left}. List cranes from left to right, and put this one at {least} m "
                    "or more.",
                    x=right.x_m,
                    safety=bay.safety_m,
                    left=left.id,
                    least=left.x_m + bay.safety_m,
                )
                yield self.problem_in("cranes", row, "x_m", rule)

    def _urgency(self) -> Iterator[Problem]:
        weights = self.scenario.weights
        if (weights.behind_cap_s or 0.0) * log(weights.delay_base) > _LARGEST_EXPONENT:
            rule = say(
                "delay_base to the power of behind_cap_s is too large to compute. Lower one "
                "of them."
            )
            yield problem(say("objective"), ("objective", "behind_cap_s"), rule)

    def _unknown(self, key: str, name: str, valid: Collection[str]) -> Iterator[tuple[str, Text]]:
        if name not in valid and name not in self.unread:
            remedy = choices(name, valid)
            rule = say('{key} = "{name}" is unknown. {remedy}', key=key, name=name, remedy=remedy)
            yield key, rule

    def _route(self, job: Job) -> Iterator[tuple[str, Text]]:
        yield from self._unknown("from", job.origin, self.x_m)
        yield from self._unknown("to", job.destination, self.x_m)
        if job.after is not None:
            yield from self._unknown("after", job.after, self.jobs)
        for crane in job.cranes or ():
            yield from self._unknown("cranes", crane, self.names["cranes"])
        if job.origin not in self.x_m or job.destination not in self.x_m:
            return
        if job.origin == job.destination:
            rule = say("it starts and ends at {station}. Change from or to.", station=job.origin)
            yield "to", rule
        elif self.scenario.cranes and not self.reach[job.origin] & self.reach[job.destination]:
            rule = say(
                "no single crane can reach both {origin} ({origin_m} m) and {destination} "
                "({destination_m} m). Lengthen the rail, or split the move at a station between.",
                origin=job.origin,
                origin_m=self.x_m[job.origin],
                destination=job.destination,
                destination_m=self.x_m[job.destination],
            )
            yield "to", rule
        elif set(job.cranes or ()) <= set(self.names["cranes"]):
            yield from self._load(job)

    def _load(self, job: Job) -> Iterator[tuple[str, Text]]:
        scenario, reach = self.scenario, self.reach[job.origin] & self.reach[job.destination]
        if not reach or scenario.able(job, job.origin, job.destination):
            return
        near = [crane for k, crane in enumerate(scenario.cranes) if reach >> k & 1]
        if allowed := [crane for crane in near if job.cranes is None or crane.id in job.cranes]:
            strongest = max(allowed, key=lambda crane: crane.capacity_t or 0.0)
            rule = say(
                "it weighs {load} t, but the strongest crane that may take it from {origin} to "
                "{destination} is crane {crane}, of {capacity} t. Correct load_t, or give a "
                "stronger crane the reach.",
                load=job.load_t,
                origin=job.origin,
                destination=job.destination,
                crane=strongest.id,
                capacity=strongest.capacity_t or 0.0,
            )
            yield "load_t", rule
        else:
            rule = say(
                "none of its cranes reaches both {origin} and {destination}. Add one that "
                "does: {names}.",
                origin=job.origin,
                destination=job.destination,
                names=", ".join(crane.id for crane in near),
            )
            yield "cranes", rule

    def _chains(self) -> Iterator[Problem]:
        planned = {job.id: job for job in self.scenario.jobs}
        onward: dict[str, str] = {}
        looping = _in_loops(planned)
        for row, job in enumerate(self.scenario.jobs):
            if job.after is None or job.after not in self.jobs:
                continue
            before = self.jobs[job.after]
            if job.after not in planned:
                rule = say(
                    "it comes after job {before}, which only an event adds. Add both by events.",
                    before=before.id,
                )
            elif job.id in looping:
                rule = say("following after leads back to this job. Remove after from the first.")
            elif onward.setdefault(before.id, job.id) != job.id:
                rule = say(
                    "job {other} also comes after job {before}, but a ladle has one next move. "
                    "Change after on one of them.",
                    other=onward[before.id],
                    before=before.id,
                )
            elif before.destination != job.origin and job.origin in self.x_m:
                rule = say(
                    "it starts at {origin}, but comes after job {before}, which leaves the ladle "
                    "at {station}. Change from or after.",
                    origin=job.origin,
                    before=before.id,
                    station=before.destination,
                )
            else:
                continue
            yield self.problem_in("jobs", row, "after", rule)

    def _event(self, event: ev.Event, taken: set[str]) -> Iterator[tuple[str, Text]]:
        for key, section, name in event.mentions():
            yield from self._unknown(key, name, self.names[section])
        if len(set(event.named_jobs)) < len(event.named_jobs):
            yield "jobs", say("a swap needs two different jobs.")
        if isinstance(event, ev.AddJob):
            if event.job.id in taken:
                yield "id", _taken(event.job.id)
            taken.add(event.job.id)
            yield from self._route(event.job)


def _taken(name: str) -> Text:
    return say('the id "{name}" is used twice. Give each its own.', name=name)


def _in_loops(jobs: dict[str, Job]) -> set[str]:
    walk_of: dict[str, str] = {}
    looping: set[str] = set()
    for first in jobs:
        walk = []
        name: str | None = first
        while name is not None and name in jobs and name not in walk_of:
            walk_of[name] = first
            walk.append(name)
            name = jobs[name].after
        if name is not None and name in walk:
            looping.update(walk[walk.index(name) :])
    return looping
