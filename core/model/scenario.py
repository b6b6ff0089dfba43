"""A bay and the shift to be worked in it."""

from datetime import datetime
from functools import cached_property
from typing import Final

from msgspec import Struct, structs

from core.model.casting import Cast, Tundish
from core.model.events import AddJob, Event
from core.model.job import Job
from core.text import Text, literal, say

STATION_KINDS: Final = ("converter", "refining", "caster", "transfer", "slag")

MAX_JOBS: Final = 20_000
MAX_EVENTS: Final = 20_000
MAX_STATIONS: Final = 200
MAX_CRANES: Final = 12
MAX_PLACES: Final = 12
MAX_CASTS: Final = 5000
MAX_TIME_S: Final = 366 * 86_400

_REACH_SLACK_M = 1e-7


class Bay(Struct, frozen=True, omit_defaults=True):
    rail_m: tuple[float, float]
    safety_m: float = 26.0
    speed_mps: float = 2 / 3
    lift_s: float = 180.0
    lower_s: float = 240.0


class Objective(Struct, frozen=True, omit_defaults=True):
    delay_base: float = 1.002
    empty_weight: float = 0.4
    balance_weight: float = 0.3
    casting_weight: float = 20.0
    empty_ladle_weight: float = 0.1
    behind_cap_s: float | None = None  # `Scenario.weights` fills it in

    def delay_penalty(self, delay_s: float, release_behind_s: float, empty: bool = False) -> float:
        """The cost of delaying a ladle that was released `release_behind_s` after its plan."""
        if delay_s <= 0:
            return 0.0
        if empty:
            return delay_s * self.empty_ladle_weight
        cap_s = 3600.0 if self.behind_cap_s is None else self.behind_cap_s
        behind_s = min(cap_s, max(-cap_s, release_behind_s + delay_s))
        return delay_s * float(self.delay_base**behind_s)


class Station(Struct, frozen=True, omit_defaults=True):
    id: str
    x_m: float
    kind: str = "refining"
    places: int = 1
    lift_s: float | None = None
    lower_s: float | None = None
    buffer_s: float = 600.0
    restart_s: float = 3600.0
    shape: str | None = None  # for the eye alone: see `shapes.shape_of`

    @property
    def tundish(self) -> Tundish:
        return Tundish(self.buffer_s, self.restart_s)


class Crane(Struct, frozen=True, omit_defaults=True):
    id: str
    x_m: float
    workload_s: float = 0.0
    capacity_t: float | None = None
    reach_m: tuple[float, float] | None = None

    def may_carry(self, job: Job) -> bool:
        strong = self.capacity_t is None or job.load_t <= self.capacity_t
        return strong and (job.cranes is None or self.id in job.cranes)


class Scenario(Struct, frozen=True, dict=True):
    """Its cached properties are indexes over the fields, and must not be altered."""

    bay: Bay
    stations: tuple[Station, ...]
    cranes: tuple[Crane, ...]
    jobs: tuple[Job, ...] = ()
    events: tuple[Event, ...] = ()
    objective: Objective = Objective()
    name: str = ""
    start: datetime | None = None
    casts: tuple[Cast, ...] = ()

    @property
    def is_synthetic(self) -> bool:
        return self.name.endswith("(synthetic)")

    @property
    def title(self) -> Text:
        """The name, which is translated only if it is one of the examples'."""
        return Text(self.name, {}) if self.is_synthetic else literal(self.name)

    def with_events(self, *events: Event) -> "Scenario":
        return structs.replace(self, events=(*self.events, *events))

    @cached_property
    def weights(self) -> Objective:
        """The objective in force."""
        if self.casts and self.objective.behind_cap_s is None:
            return structs.replace(self.objective, behind_cap_s=600.0)
        return self.objective

    # Stations

    @cached_property
    def station(self) -> dict[str, Station]:
        return {station.id: station for station in self.stations}

    @cached_property
    def lift_s(self) -> dict[str, float]:
        return {station.id: station.lift_s or self.bay.lift_s for station in self.stations}

    @cached_property
    def lower_s(self) -> dict[str, float]:
        return {station.id: station.lower_s or self.bay.lower_s for station in self.stations}

    def ideal_s(self, origin: str, destination: str) -> float:
        """How long a move takes when nothing is in its way."""
        distance_m = abs(self.station[destination].x_m - self.station[origin].x_m)
        return self.lift_s[origin] + self.lower_s[destination] + distance_m / self.bay.speed_mps

    # Cranes. A set of them is one bit for each.

    def reach_m(self, crane: int) -> tuple[float, float]:
        """The stretch of rail a crane can serve once the others have moved to their ends."""
        (low, high), safety_m = self.bay.rail_m, self.bay.safety_m
        own = [other.reach_m or (low, high) for other in self.cranes]
        return (
            max(max(low, own[k][0]) + (crane - k) * safety_m for k in range(crane + 1)),
            min(min(high, own[k][1]) - (k - crane) * safety_m for k in range(crane, len(own))),
        )

    @cached_property
    def _reaches_m(self) -> list[tuple[float, float]]:
        return [self.reach_m(crane) for crane in range(len(self.cranes))]

    def cranes_at(self, x_m: float) -> int:
        """The cranes that reach a position."""
        return sum(
            1 << crane
            for crane, (low, high) in enumerate(self._reaches_m)
            if low - _REACH_SLACK_M <= x_m <= high + _REACH_SLACK_M
        )

    @cached_property
    def reach(self) -> dict[str, int]:
        """The cranes that reach each station."""
        return {station.id: self.cranes_at(station.x_m) for station in self.stations}

    def able(self, job: Job, origin: str, destination: str) -> int:
        """The cranes that can take a job's ladle between two stations."""
        able = self.reach[origin] & self.reach[destination]
        if job.load_t or job.cranes is not None:
            able &= sum(crane.may_carry(job) << k for k, crane in enumerate(self.cranes))
        return able

    # Jobs and heats

    def all_jobs(self) -> dict[str, Job]:
        """The planned jobs and those that events add, by id."""
        jobs = {job.id: job for job in self.jobs}
        for event in self.events:
            if isinstance(event, AddJob):
                jobs.setdefault(event.job.id, event.job)
        return jobs

    @cached_property
    def job(self) -> dict[str, Job]:
        return self.all_jobs()

    @cached_property
    def first_move(self) -> dict[str, str]:
        """For each job, the one with which its ladle enters the bay."""
        onward = {job.after: job.id for job in reversed(self.job.values())}
        first = {name: name for name in self.job}
        for job in self.job.values():
            name = onward.get(job.id) if job.after is None else None
            while name is not None:
                first[name], name = job.id, onward.get(name)
        return first

    @cached_property
    def heat_of(self) -> dict[str, str]:
        """The heat of each job that has one. A move without takes that of its ladle's first."""
        jobs = self.job
        heats = {name: job.heat or jobs[self.first_move[name]].heat for name, job in jobs.items()}
        return {name: heat for name, heat in heats.items() if heat}

    def label(self, job: str) -> str:
        """What is written on a job's ladle."""
        return self.heat_of.get(job, job)

    def ladle_name(self, job: str) -> Text | None:
        """What sentences call a job's ladle, if it has a heat. See `Text.render`."""
        if (heat := self.heat_of.get(job)) is None:
            return None
        if self.job[job].empty:
            return say("empty ladle {heat}", heat=heat)
        return say("heat {heat}", heat=heat)

    # Casts. A turn is a place in the pouring order; turns rise along each caster's casts.

    @cached_property
    def cast_of_turn(self) -> tuple[Cast, ...]:
        in_order = sorted(self.casts, key=lambda cast: cast.start_s)
        return tuple(cast for cast in in_order for _ in cast.jobs)

    @cached_property
    def turns(self) -> dict[str, int]:
        """Each cast job's turn, before any event."""
        in_order = sorted(self.casts, key=lambda cast: cast.start_s)
        return {job: turn for turn, job in enumerate(j for cast in in_order for j in cast.jobs)}

    def caster_of(self, cast: Cast) -> str:
        return self.job[cast.jobs[0]].destination

    @cached_property
    def casters(self) -> tuple[str, ...]:
        """The stations that have casts."""
        used = {self.caster_of(cast) for cast in self.casts}
        return tuple(station.id for station in self.stations if station.id in used)

    @cached_property
    def pours_twice(self) -> bool:
        """Whether any ladle comes back to be poured again."""
        return len({self.first_move[job] for job in self.turns}) < len(self.turns)
