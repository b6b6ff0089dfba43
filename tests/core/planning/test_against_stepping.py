"""The closed form against second-by-second stepping, and the pruned search against enumeration."""

import pytest

from core.planning.policies import exhaustive, heuristic
from core.planning.policies.heuristic import PaperCandidates, sequences
from core.planning.search import Candidates
from core.planning.timing import Timer
from core.simulation.run import Run
from core.simulation.view import View
from core.study.generate import generate
from tests.bays import example, random_bay
from tests.stepping import enumerate_plans, stepped


def situations(scenario, most_jobs):
    """What the planner would see at each rescheduling: mid-lift, mid-travel and broken down."""
    run = Run(scenario)
    while not run.finished:
        decisions = len(run.trace.decisions)
        run.step()
        if len(run.trace.decisions) > decisions:
            situation = View(run.floor, "rolling").of_strategy()
            if 0 < len(situation.tasks) <= most_jobs:
                yield situation


@pytest.mark.parametrize("name", ["reference", "three-cranes", "disturbed"])
def test_stepping_gives_the_times_and_cost_of_the_closed_form(name):
    checked = 0
    for situation in situations(example(name), 3):
        for candidate in exhaustive.plan(situation, keep=2).candidates:
            times, total = stepped(situation, candidate.steps)
            for step, (lift_s, lower_s) in zip(candidate.steps, times, strict=True):
                assert (lift_s, lower_s) == pytest.approx((step.lift_s, step.lower_s), abs=6)
            assert total == pytest.approx(candidate.total, rel=0.02)
            checked += 1
    assert checked > 30


@pytest.mark.parametrize("seed", range(10))
def test_the_pruned_search_equals_plain_enumeration(seed):
    scenario = (
        random_bay(seed, ladles=3) if seed % 2 else generate(seed, 12, 2 + seed % 3, hours=1.5)
    )
    checked = 0
    for situation in situations(scenario, 4 if len(scenario.cranes) < 4 else 3):
        price, orders = Timer(situation).price, sequences(situation)
        paper = list(enumerate_plans(PaperCandidates(situation, orders, prune=True)))
        paper = paper or enumerate_plans(PaperCandidates(situation, orders, prune=False))
        for policy, plans in (
            (heuristic, paper),
            (exhaustive, enumerate_plans(Candidates(situation))),
        ):
            best = min(price(draft).total for draft in plans)
            assert policy.plan(situation).candidates[0].total == pytest.approx(best, abs=1e-5)
        checked += 1
    assert checked
