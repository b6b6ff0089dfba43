"""Every policy under both strategies on one scenario, as in the paper's Table 2."""

from typing import Final, NamedTuple

from msgspec import Struct
from msgspec.structs import replace

from core.model.result import PlantResult
from core.model.scenario import Scenario
from core.model.schedulers import POLICIES, STRATEGIES
from core.model.trouble import is_disturbance
from core.simulation.outcome import final_score, result_of
from core.simulation.run import Run
from core.workers import Progress, share

FORMAT: Final = 1


class Scheduler(NamedTuple):
    policy: str
    strategy: str


SCHEDULERS: Final = tuple(Scheduler(p, s) for s in STRATEGIES for p in POLICIES)
DEFAULT_SCHEDULER: Final = SCHEDULERS[0]


class Measures(Struct, frozen=True, omit_defaults=True):
    """What one run came to."""

    policy: str
    strategy: str
    total: float
    delay_penalty: float
    workload_penalty: float
    unavoidable: float
    delay_s: float
    deviation_s: float
    efficiency: float
    utilisation: tuple[float, ...]
    bounded_reschedulings: int
    plant: PlantResult | None = None  # this and the next only with casts
    casting_penalty: float | None = None


class Comparison(Struct, frozen=True, kw_only=True):
    format: int = FORMAT
    scenario: str
    rows: tuple[Measures, ...]


def unscheduled(scenario: Scenario) -> Scenario:
    """The scenario without events that would overrule the scheduler under test."""
    return replace(scenario, events=tuple(filter(is_disturbance, scenario.events)))


def measure(scenario: Scenario, scheduler: Scheduler) -> Measures:
    run = Run(unscheduled(scenario), *scheduler).advance()
    score = final_score(run)
    return Measures(
        *scheduler,
        score.total,
        score.delay_penalty,
        score.workload_penalty,
        score.unavoidable,
        score.delay_s,
        score.deviation_s,
        score.efficiency,
        score.utilisation,
        sum(decision.bounded for decision in run.trace.decisions),
        result_of(run).plant if score.casting else None,
        score.casting_penalty if score.casting else None,
    )


def compare(
    scenario: Scenario, workers: int | None = None, progress: Progress = lambda done, count: None
) -> Comparison:
    rows = share(measure, scenario, SCHEDULERS, workers, progress)
    return Comparison(scenario=scenario.name, rows=tuple(rows))
