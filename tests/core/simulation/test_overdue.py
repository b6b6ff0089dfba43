import pytest

from core import audit, simulate
from core.model.job import Job
from core.model.schedulers import POLICIES
from tests.bays import line_bay

NEVER_COMES = Job("late", "A", "B", 1100, release_s=9000, forecast_s=1100, known_s=0)
NEVER_CALLED = Job("late", "A", "B", 1100, call_s=9000, known_s=0)


@pytest.mark.parametrize("policy", POLICIES)
@pytest.mark.parametrize("late", [NEVER_COMES, NEVER_CALLED])
@pytest.mark.parametrize("ready_s", [1150, 2000, 5000])
def test_a_ready_ladle_does_not_wait_for_one_that_is_long_overdue(policy, late, ready_s):
    scenario = line_bay(late, Job("ready", "C", "D", ready_s), cranes=(40,))
    result = simulate(scenario, policy)
    # A policy that weighs every order holds out longer, since the late ladle's delay costs so much.
    most_s = 600 if policy in ("heuristic", "rule") else 2000
    assert {job.id: job.delay_s for job in result.jobs}["ready"] < most_s
    assert audit(scenario, result) == []
