"""The outcome of a finished run, as the result file holds it."""

from typing import Final

from msgspec import Struct, field

RESULT_FORMAT: Final = 1


class JobResult(Struct, frozen=True, omit_defaults=True):
    id: str
    crane: str
    arrive_s: float
    lift_s: tuple[float, float]
    lower_s: tuple[float, float]
    ready_s: float
    delay_s: float
    heat: str | None = None
    cast: str | None = None  # this and the next two are for a job that is poured in a cast
    pour_s: tuple[float, float] | None = None
    margin_s: float | None = None


class CraneResult(Struct, frozen=True):
    id: str
    path: tuple[tuple[float, float], ...]
    workload_s: float
    utilisation: float


class ScoreResult(Struct, frozen=True, omit_defaults=True):
    delay_penalty: float
    workload_penalty: float
    total: float
    unavoidable: float
    deviation_s: float
    efficiency: float
    casting_penalty: float | None = None


class PlantResult(Struct, frozen=True):
    breaks: int
    slowdowns: int
    lost_s: float
    least_margin_s: float | None  # None if no heat was poured
    not_cast: tuple[str, ...]  # jobs that were cancelled or rerouted out of their casts


class SkippedEvent(Struct, frozen=True):
    event: int  # its place among the scenario's events, from 0
    at_s: float
    reason: str


class Result(Struct, frozen=True, kw_only=True, omit_defaults=True):
    format: int = field(default_factory=lambda: RESULT_FORMAT)  # a factory's value is written
    policy: str
    strategy: str
    score: ScoreResult
    reschedulings: int
    bounded_reschedulings: int
    jobs: tuple[JobResult, ...]
    cranes: tuple[CraneResult, ...]
    cancelled: tuple[str, ...]
    skipped: tuple[SkippedEvent, ...]
    plant: PlantResult | None = None  # only with casts
