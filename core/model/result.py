"""The outcome of a finished run, as the result file holds it."""

from typing import Final

from msgspec import Struct

RESULT_FORMAT: Final = 1


class JobResult(Struct, frozen=True):
    id: str
    crane: str
    arrive_s: float
    lift_s: tuple[float, float]
    lower_s: tuple[float, float]
    ready_s: float
    delay_s: float


class CraneResult(Struct, frozen=True):
    id: str
    path: tuple[tuple[float, float], ...]
    workload_s: float
    utilisation: float


class ScoreResult(Struct, frozen=True):
    delay_penalty: float
    workload_penalty: float
    total: float
    unavoidable: float
    deviation_s: float
    efficiency: float


class SkippedEvent(Struct, frozen=True):
    event: int  # its place among the scenario's events, from 0
    at_s: float
    reason: str


class Result(Struct, frozen=True, kw_only=True):
    format: int = RESULT_FORMAT
    policy: str
    strategy: str
    score: ScoreResult
    reschedulings: int
    bounded_reschedulings: int
    jobs: tuple[JobResult, ...]
    cranes: tuple[CraneResult, ...]
    cancelled: tuple[str, ...]
    skipped: tuple[SkippedEvent, ...]
