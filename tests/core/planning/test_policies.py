"""Worked values, the paper's experiments, and one suite for every policy."""

import pytest
from msgspec.structs import replace

from core import InputError, audit, simulate
from core.model.job import Job
from core.model.schedulers import POLICIES, STRATEGIES
from core.simulation.run import Run
from tests.bays import DATA, case, example, line_bay

CASES = sorted(path.stem for path in (DATA / "cases").glob("*.toml"))
TOTALS = {
    "one-move": 616.2,
    "head-on": 2168.8,
    "parked-in-the-way": 950.1,
    "one-station-two-ladles": 2285.3,
    "clear-it-first": 7378.2,
    "breakdown-in-lift": 2605.9,
    "priority": 1347.9,
    "priority-swapped": 1435.8,
}


def order(result, hoist):
    return [job.id for job in sorted(result.jobs, key=lambda job: getattr(job, hoist))]


@pytest.mark.parametrize("policy", ["heuristic", "exhaustive"])
class TestWorkedValues:
    @pytest.mark.parametrize("name", TOTALS)
    def test_total(self, policy, name):
        assert simulate(case(name), policy).score.total == pytest.approx(TOTALS[name], abs=0.05)

    @pytest.mark.parametrize(
        ("name", "hoist", "expected"),
        [
            ("one-station-two-ladles", "lower_s", "21"),
            ("clear-it-first", "lift_s", "132"),
            ("priority", "lift_s", "12"),
            ("priority-swapped", "lift_s", "21"),
        ],
    )
    def test_order(self, policy, name, hoist, expected):
        assert order(simulate(case(name), policy), hoist) == list(expected)

    @pytest.mark.parametrize(
        ("name", "ends_s"),
        [("one-move", [1450]), ("head-on", [1570, 1969]), ("breakdown-in-lift", [2050])],
    )
    def test_finish(self, policy, name, ends_s):
        jobs = simulate(case(name), policy).jobs
        assert sorted(job.lower_s[1] for job in jobs) == pytest.approx(ends_s)

    def test_a_lone_ladle_is_lifted_when_ready(self, policy):
        (job,) = simulate(case("one-move"), policy).jobs
        assert (job.crane, job.lift_s[0]) == ("1", 1000)

    def test_parked_cranes_move_aside_just_far_enough(self, policy):
        result = simulate(case("parked-in-the-way"), policy)
        furthest_m = [max(x_m for _, x_m in crane.path) for crane in result.cranes]
        assert result.score.delay_penalty == 0
        assert furthest_m[1:] == pytest.approx([furthest_m[0] + 26, furthest_m[0] + 52])


def test_swapping_planned_times_reverses_two_deliveries():
    before, after = (
        [job for job in order(simulate(example(name)), "lower_s") if job in ("2", "3")]
        for name in ("reference", "swapped")
    )
    assert after == before[::-1]


def test_initial_workload_moves_jobs_to_the_other_crane():
    before, after = (
        sum(job.crane == "2" for job in simulate(example(name)).jobs)
        for name in ("reference", "workload")
    )
    assert after > before


@pytest.mark.parametrize("name", ["swapped", "workload"])
def test_the_experiments_are_made_on_the_reference_shift(name):
    reference = example()
    undone = replace(example(name), name=reference.name, events=(), cranes=reference.cranes)
    assert undone == reference


@pytest.mark.parametrize("strategy", STRATEGIES)
@pytest.mark.parametrize("policy", POLICIES)
class TestEveryPolicy:
    @pytest.mark.parametrize("name", [*CASES, "reference", "three-cranes", "disturbed"])
    def test_finishes_within_the_rules(self, policy, strategy, name):
        scenario = case(name) if name in CASES else example(name)
        result = simulate(scenario, policy, strategy)
        assert audit(scenario, result) == []
        assert result.score.total >= result.score.unavoidable > 0

    def test_an_empty_shift_costs_nothing(self, policy, strategy):
        result = simulate(line_bay(), policy, strategy)
        assert (result.jobs, result.score.total) == ((), 0)

    def test_explaining_does_not_change_the_run(self, policy, strategy):
        plain, explained = (
            Run(case("ring"), policy, strategy, explain=explain).advance().trace
            for explain in (False, True)
        )
        assert plain.cranes == explained.cranes

    @pytest.mark.parametrize("name", ["reference", "three-cranes"])
    def test_a_crane_never_turns_back_for_nothing(self, policy, strategy, name):
        """It turns only at a hoist, for a neighbour's hoist, or because the plan changed."""
        run = Run(example(name), policy, strategy).advance()
        reasons_s = {plan.at_s for plan in run.trace.plans}
        for job in run.floor.jobs.values():
            reasons_s |= {job.lifted_s, job.lowered_s}
        for states in run.trace.cranes:
            heading, since_s = 0, 0.0
            for state in states:
                if abs(way_m := state.target_m - state.x_m) > 1e-6:
                    if way_m * heading < 0:
                        assert any(since_s < at_s <= state.at_s for at_s in reasons_s)
                    heading, since_s = way_m, state.at_s


def test_the_yielding_crane_steps_aside_once_and_just_far_enough():
    result = simulate(case("head-on"))
    second = max(result.jobs, key=lambda job: job.lower_s)
    path = next(crane.path for crane in result.cranes if crane.id == second.crane)
    loaded = [x_m for at_s, x_m in path if second.lift_s[1] <= at_s <= second.lower_s[0] + 1e-6]
    aside_m = max(x_m for _, x_m in result.cranes[0].path) + 26
    assert loaded == pytest.approx([160, aside_m, aside_m, 60])


def test_the_rule_picks_the_crane_by_direction():
    bay = line_bay(Job("left", "E", "D", 1000), Job("right", "A", "B", 5000))
    assert [job.crane for job in simulate(bay, "rule").jobs] == ["1", "2"]


def test_a_long_queue_is_reported_as_bounded():
    bay = line_bay(*(Job(str(number), "A", "B", 0) for number in range(28)))
    result = simulate(bay, "rule")
    assert 0 < result.bounded_reschedulings < result.reschedulings
    assert audit(bay, result) == []


def test_an_unknown_policy_gets_a_suggestion():
    with pytest.raises(InputError, match='Did you mean "heuristic"'):
        simulate(line_bay(), "heuristik")
