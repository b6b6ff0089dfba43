"""A bay and the shift to be worked in it."""

from datetime import datetime
from typing import Final

from msgspec import Struct, structs

from core.model.events import AddJob, Event
from core.model.job import Job
from core.text import Text, literal

STATION_KINDS: Final = ("converter", "refining", "caster", "transfer")

MAX_JOBS: Final = 20_000
MAX_EVENTS: Final = 20_000
MAX_STATIONS: Final = 200
MAX_CRANES: Final = 12
MAX_TIME_S: Final = 366 * 86_400

_REACH_SLACK_M = 1e-7


class Bay(Struct, frozen=True, omit_defaults=True):
    rail_m: tuple[float, float]
    safety_m: float = 26.0
    speed_mps: float = 2 / 3
    lift_s: float = 180.0
    lower_s: float = 240.0

    def ideal_s(self, distance_m: float) -> float:
        """How long a job takes when nothing is in its way."""
        return self.lift_s + self.lower_s + abs(distance_m) / self.speed_mps


class Objective(Struct, frozen=True, omit_defaults=True):
    delay_base: float = 1.002
    empty_weight: float = 0.4
    balance_weight: float = 0.3

    def delay_penalty(self, delay_s: float, release_behind_s: float) -> float:
        """The cost of delaying a ladle that was released `release_behind_s` after its plan."""
        if delay_s <= 0:
            return 0.0
        behind_s = min(3600.0, max(-3600.0, release_behind_s + delay_s))
        return delay_s * float(self.delay_base**behind_s)


class Station(Struct, frozen=True):
    id: str
    x_m: float
    kind: str = "refining"


class Crane(Struct, frozen=True, omit_defaults=True):
    id: str
    x_m: float
    workload_s: float = 0.0


class Scenario(Struct, frozen=True):
    bay: Bay
    stations: tuple[Station, ...]
    cranes: tuple[Crane, ...]
    jobs: tuple[Job, ...] = ()
    events: tuple[Event, ...] = ()
    objective: Objective = Objective()
    name: str = ""
    start: datetime | None = None

    @property
    def is_synthetic(self) -> bool:
        return self.name.endswith("(synthetic)")

    @property
    def title(self) -> Text:
        """The name, which is translated only if it is one of the examples'."""
        return Text(self.name, {}) if self.is_synthetic else literal(self.name)

    def reach_m(self, crane: int) -> tuple[float, float]:
        """The stretch of rail a crane can serve once the others have moved to the ends."""
        low, high = self.bay.rail_m
        on_its_right = len(self.cranes) - 1 - crane
        return low + crane * self.bay.safety_m, high - on_its_right * self.bay.safety_m

    def cranes_at(self, x_m: float) -> int:
        """The cranes that reach a position, one bit each."""
        reaches = enumerate(map(self.reach_m, range(len(self.cranes))))
        return sum(
            1 << crane
            for crane, (low, high) in reaches
            if low - _REACH_SLACK_M <= x_m <= high + _REACH_SLACK_M
        )

    def all_jobs(self) -> dict[str, Job]:
        """The planned jobs and those that events add, by id."""
        jobs = {job.id: job for job in self.jobs}
        for event in self.events:
            if isinstance(event, AddJob):
                jobs.setdefault(event.job.id, event.job)
        return jobs

    def with_events(self, *events: Event) -> "Scenario":
        return structs.replace(self, events=(*self.events, *events))
