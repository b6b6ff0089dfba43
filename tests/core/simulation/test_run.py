"""Properties of runs on seeded random bays."""

import random
from itertools import product

import pytest
from msgspec.structs import replace

from core import audit, simulate
from core.model.schedulers import POLICIES, STRATEGIES
from core.simulation.outcome import result_of
from core.simulation.run import Run
from tests.bays import example, random_bay

SCHEDULERS = list(product(POLICIES, STRATEGIES))
SEEDS = range(60)


def small_bay(seed):
    return random_bay(seed, ladles=4)


def scheduler(seed):
    return SCHEDULERS[seed % len(SCHEDULERS)]


def test_the_seeds_cover_every_fleet_and_event():
    bays = [small_bay(seed) for seed in SEEDS]
    assert {len(bay.cranes) for bay in bays} == {1, 2, 3, 4, 5}
    assert len({type(event) for bay in bays for event in bay.events}) == 8


@pytest.mark.parametrize("seed", SEEDS)
def test_every_job_finishes_and_the_audit_is_clean(seed):
    bay = small_bay(seed)
    result = simulate(bay, *scheduler(seed))
    assert {job.id for job in bay.jobs} <= {job.id for job in result.jobs} | set(result.cancelled)
    assert audit(bay, result) == []


@pytest.mark.parametrize("seed", SEEDS[:24])
def test_a_resumed_run_equals_the_original(seed):
    bay = small_bay(seed)
    run = Run(bay, *scheduler(seed)).advance()
    for time_s in random.Random(seed).sample(run.trace.instants, 2):
        resumed = Run(bay, *scheduler(seed), trace=run.trace.before(time_s)).advance()
        assert result_of(resumed) == result_of(run)


@pytest.mark.parametrize("seed", SEEDS[24:42])
def test_the_order_of_rows_does_not_matter(seed):
    bay = small_bay(seed)
    jobs = tuple(random.Random(seed).sample(bay.jobs, len(bay.jobs)))
    shuffled = replace(bay, jobs=jobs, stations=bay.stations[::-1])
    assert simulate(shuffled, *scheduler(seed)) == simulate(bay, *scheduler(seed))


@pytest.mark.parametrize("seed", range(24))
def test_a_future_release_changes_nothing_before_it_happens(seed):
    bay = example() if seed < 6 else random_bay(seed, ladles=4, events=0)
    chosen = max((job for job in bay.jobs[:4] if job.after is None), key=lambda job: job.planned_s)
    due_s = chosen.planned_s + 900
    told = replace(chosen, known_s=due_s - 900, call_s=due_s - 300, forecast_s=due_s - 40)

    def past(release_s):
        jobs = tuple(replace(told, release_s=release_s) if j is chosen else j for j in bay.jobs)
        trace = Run(replace(bay, jobs=jobs), *scheduler(seed)).advance(due_s - 0.01).trace
        return trace.cranes, trace.plans, trace.decisions

    assert past(due_s) == past(due_s + 700)
