"""One scenario under many seeded disturbances, the same ones for every scheduler."""

import random
from collections.abc import Iterable
from typing import Final

from msgspec import Struct

from core.errors import InputError
from core.model.document import checked
from core.model.events import CraneDown
from core.model.job import CALL_LEAD_S
from core.model.scenario import Scenario
from core.model.trouble import DEFAULT_PER_HOUR, random_events
from core.planning.planners import PLANNERS
from core.study.compare import DEFAULT_SCHEDULER, SCHEDULERS, Measures, Scheduler, measure
from core.study.questions import BetterScheduler, Question
from core.study.statistics import Estimate, Spread, mean_of, paired_change, spread_of
from core.study.sweep import varied
from core.text import say
from core.workers import Progress, share

FORMAT: Final = 1
MOST_RUNS: Final = 10_000
MOST_VALUES: Final = 12
_USUAL_EFFORT: Final = 30_000  # about half a minute on two cores


class Design(Struct, frozen=True):
    runs: int
    seed: int
    per_hour: float = DEFAULT_PER_HOUR
    schedulers: tuple[Scheduler, ...] = SCHEDULERS
    parameter: str | None = None
    values: tuple[float, ...] = ()
    question: Question | None = None  # its values are 0 for the bay as it is, and 1


class Arm(Struct, frozen=True):
    """One scheduler at one value of the parameter, over all runs."""

    policy: str
    strategy: str
    value: float | None
    rail_m: tuple[float, float]
    total: Spread
    change_percent: Estimate  # of the total, paired with the arm that it is set against
    change_s: Estimate
    runs: tuple[Measures, ...]
    against: int  # the place of that arm; in a sweep, one with the same scheduler


class Study(Struct, frozen=True, kw_only=True):
    format: int = FORMAT
    scenario: str
    design: Design
    baseline: int  # the place of the usual scheduler's arm, at the scenario's own value
    arms: tuple[Arm, ...]


def asking(
    question: Question,
    scheduler: Scheduler,
    runs: int,
    seed: int = 1,
    per_hour: float = DEFAULT_PER_HOUR,
) -> Design:
    """The study that answers a question. `scheduler` is the one in use today."""
    schedulers: tuple[Scheduler, ...] = (scheduler,)
    if isinstance(question, BetterScheduler):
        if question.policy == scheduler.policy:
            raise InputError(say("The new scheduler is the one in use today. Choose another."))
        schedulers += (scheduler._replace(policy=question.policy),)
    return Design(runs, seed, per_hour, schedulers, None, (0, 1), question)


def usual_runs(scenario: Scenario, question: Question, policy: str) -> int:
    """As many as give an answer while one waits. By counts, so the same on every machine."""
    other = question.policy if isinstance(question, BetterScheduler) else policy
    return runs_within_a_wait(scenario, (policy, other))


def runs_within_a_wait(scenario: Scenario, policies: Iterable[str]) -> int:
    effort = sum(PLANNERS[name].effort for name in policies)
    return min(100, max(6, _USUAL_EFFORT // max(1, effort * len(scenario.jobs))))


def shift_of(scenario: Scenario, design: Design, run: int, value: float | None) -> Scenario:
    """The scenario exactly as one run of a study meets it."""
    seed = random.Random(f"{design.seed} {run}").getrandbits(48)
    # Drawn before the change, so that a breakdown strikes the same crane in every case.
    trouble = random_events(scenario, seed, design.per_hour)
    if design.question is not None and value:
        scenario = checked(design.question.applied(scenario))
    elif design.parameter is not None and value is not None:
        scenario = varied(scenario, design.parameter, value, seed)
    cranes = {crane.id for crane in scenario.cranes}
    return scenario.with_events(
        *(event for event in trouble if not isinstance(event, CraneDown) or event.crane in cranes)
    )


def study(
    scenario: Scenario,
    design: Design,
    workers: int | None = None,
    progress: Progress = lambda done, count: None,
) -> Study:
    if not design.schedulers:
        raise InputError(say("Choose at least one scheduler."))
    if design.parameter is not None and not 0 < len(design.values) <= MOST_VALUES:
        raise InputError(say("Give 1 to {most} values to sweep over.", most=MOST_VALUES))
    values: tuple[float | None, ...] = tuple(dict.fromkeys(design.values)) or (None,)
    # This also finds a value that cannot be used, before any worker starts.
    rails = {value: shift_of(scenario, design, 0, value).bay.rail_m for value in values}
    keys = [(value, scheduler) for value in values for scheduler in design.schedulers]
    if design.question is not None:
        keys = [keys[0], keys[-1]]
    tasks = [(run, *key) for run in range(design.runs) for key in keys]
    measured = share(_one, (scenario, design), tasks, workers, progress)
    runs = [measured[place :: len(keys)] for place in range(len(keys))]
    baseline = 0 if design.question else keys.index(_baseline(scenario, design, values))
    sweeps = design.question is None and len(values) > 1
    arms = []
    for (value, scheduler), own in zip(keys, runs, strict=True):
        against = keys.index((keys[baseline][0], scheduler)) if sweeps else baseline
        base = [run.total for run in runs[against]]
        totals = [run.total for run in own]
        changes = (
            paired_change(totals, base),
            mean_of([a - b for a, b in zip(totals, base, strict=True)]),
        )
        spread = spread_of(totals)
        arms.append(Arm(*scheduler, value, rails[value], spread, *changes, tuple(own), against))
    return Study(scenario=scenario.name, design=design, baseline=baseline, arms=tuple(arms))


def _baseline(
    scenario: Scenario, design: Design, values: tuple[float | None, ...]
) -> tuple[float | None, Scheduler]:
    """The usual scheduler if it takes part, at the value nearest to the scenario's own."""
    bay = scenario.bay
    own = {
        "cranes": len(scenario.cranes),
        "speed": bay.speed_mps,
        "safety": bay.safety_m,
        "lead": CALL_LEAD_S,
    }
    value = min(values, key=lambda v: abs((v or 0.0) - own.get(design.parameter or "", 0.0)))
    usual = DEFAULT_SCHEDULER in design.schedulers
    return value, DEFAULT_SCHEDULER if usual else design.schedulers[0]


def _one(common: tuple[Scenario, Design], task: tuple[int, float | None, Scheduler]) -> Measures:
    run, value, scheduler = task
    return measure(shift_of(*common, run, value), scheduler)
