"""One scenario under many seeded disturbances, the same ones for every scheduler."""

import random
from typing import Final

from msgspec import Struct

from core.errors import InputError
from core.model.job import CALL_LEAD_S
from core.model.scenario import Scenario
from core.model.trouble import DEFAULT_PER_HOUR, random_events
from core.study.compare import DEFAULT_SCHEDULER, SCHEDULERS, Measures, Scheduler, measure
from core.study.statistics import Estimate, Spread, mean_of, paired_change, spread_of
from core.study.sweep import varied
from core.text import say
from core.workers import Progress, share

FORMAT: Final = 1
MOST_RUNS: Final = 10_000
MOST_VALUES: Final = 12


class Design(Struct, frozen=True):
    runs: int
    seed: int
    per_hour: float = DEFAULT_PER_HOUR
    schedulers: tuple[Scheduler, ...] = SCHEDULERS
    parameter: str | None = None
    values: tuple[float, ...] = ()


class Arm(Struct, frozen=True):
    """One scheduler at one value of the parameter, over all runs."""

    policy: str
    strategy: str
    value: float | None
    rail_m: tuple[float, float]
    total: Spread
    change_percent: Estimate  # of the total, paired with the baseline arm
    change_s: Estimate
    runs: tuple[Measures, ...]


class Study(Struct, frozen=True, kw_only=True):
    format: int = FORMAT
    scenario: str
    design: Design
    baseline: int  # the place of the arm that the others are compared with
    arms: tuple[Arm, ...]


def shift_of(scenario: Scenario, design: Design, run: int, value: float | None) -> Scenario:
    """The scenario exactly as one run of a study meets it."""
    seed = random.Random(f"{design.seed} {run}").getrandbits(48)
    if design.parameter is not None and value is not None:
        scenario = varied(scenario, design.parameter, value, seed)
    return scenario.with_events(*random_events(scenario, seed, design.per_hour))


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
    tasks = [(run, *key) for run in range(design.runs) for key in keys]
    measured = share(_one, (scenario, design), tasks, workers, progress)
    runs = [measured[place :: len(keys)] for place in range(len(keys))]
    baseline = keys.index(_baseline(scenario, design, values))
    base = [run.total for run in runs[baseline]]
    arms = []
    for (value, scheduler), own in zip(keys, runs, strict=True):
        totals = [run.total for run in own]
        changes = (
            paired_change(totals, base),
            mean_of([a - b for a, b in zip(totals, base, strict=True)]),
        )
        arms.append(Arm(*scheduler, value, rails[value], spread_of(totals), *changes, tuple(own)))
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
