"""Scores worked out by hand."""

import pytest

from core import simulate
from core.model import events as ev
from core.model.job import Job
from core.model.scenario import Objective
from tests.bays import line_bay

# Crane 1 travels 60 s empty to A; the move itself takes 180 + 45 + 240 s.
MOVE = Job("1", "A", "B", 1000)


def test_an_undisturbed_move():
    result = simulate(line_bay(MOVE))
    score, work_s = result.score, 465 + 0.4 * 60
    assert (score.delay_penalty, score.deviation_s) == (0, 0)
    assert score.unavoidable == pytest.approx(465)
    assert score.total == pytest.approx(1.3 * work_s)
    assert score.efficiency == pytest.approx(465 / 525)
    assert [crane.workload_s for crane in result.cranes] == pytest.approx([work_s, 0])
    assert [crane.utilisation for crane in result.cranes] == pytest.approx([765 / 1465, 0])


def test_realtime_pays_for_setting_off_late():
    score = simulate(line_bay(MOVE), strategy="realtime").score
    assert score.delay_penalty == pytest.approx(60 * 1.002**60)
    assert score.deviation_s == 0


def test_a_delay_after_the_call_is_deviation_but_not_the_cranes_fault():
    score = simulate(line_bay(MOVE, cranes=(0,), events=[ev.Delay(800, "1", 120)])).score
    assert (score.deviation_s, score.delay_penalty) == pytest.approx((120, 0))


def test_a_swap_after_delivery_prices_the_delay_again():
    events = [ev.CraneDown(1100, "1", 100), ev.SwapPlanned(9000, ("1", "2"))]
    score = simulate(line_bay(MOVE, Job("2", "B", "C", 3000), cranes=(0,), events=events)).score
    assert score.delay_penalty == pytest.approx(100 * 1.002 ** (1100 - 3000))


@pytest.mark.parametrize(("behind_s", "power"), [(50, 60), (9000, 3600), (-9000, -3600)])
def test_being_behind_plan_counts_up_to_an_hour(behind_s, power):
    assert Objective().delay_penalty(10, behind_s) == pytest.approx(10 * 1.002**power)


def test_waiting_for_a_job_that_is_cancelled_after_the_last_delivery_is_not_utilisation():
    jobs = Job("1", "A", "B", 1000), Job("2", "B", "C", 9000)
    alone = simulate(line_bay(jobs[0], cranes=(40,)))
    cancelled = simulate(line_bay(*jobs, cranes=(40,), events=[ev.Cancel(8990, "2")]))
    assert cancelled.cranes[0].utilisation == alone.cranes[0].utilisation
