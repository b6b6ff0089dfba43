import pytest

from core import simulate
from core.live.recording import pack
from core.live.session import Session
from core.model.events import CraneDown, SetPolicy
from core.model.job import Job
from core.training.lesson import Lesson
from core.training.review import review
from tests.bays import example, line_bay, random_bay
from tests.core.training.test_coach import DISPATCH, DRIVE, run_for
from tests.trainees import LESSONS, begun, naively, play


def reviewed(scenario, *scheduler, workers=0):
    return review(pack(Session.begin(scenario, *scheduler)), workers)


@pytest.mark.parametrize("scheduler", [("rule", "rolling"), ("rule", "realtime"), ("exhaustive",)])
def test_the_costs_of_a_run_add_up_to_its_gap(scheduler):
    scenario = example("disturbed")
    done = reviewed(scenario, *scheduler)
    assert done.total == simulate(scenario, *scheduler).score.total
    assert done.scheduler_total == simulate(scenario).score.total
    assert sum(d.cost for d in done.decisions) == pytest.approx(done.total - done.scheduler_total)


def test_a_cost_is_the_difference_between_two_takeovers():
    done = reviewed(example(), "rule")
    place = done.decisions.index(done.costliest()[0])
    before, after = (
        simulate(
            example().with_events(SetPolicy(d.at_s, "heuristic", "rolling")), "rule"
        ).score.total
        for d in done.decisions[place : place + 2]
    )
    assert done.decisions[place].cost == pytest.approx(after - before)
    assert str(done.decisions[place].why).startswith("Better: ")


@pytest.mark.parametrize("scenario", [example(), example("disturbed"), random_bay(3, ladles=4)])
def test_the_schedulers_own_run_costs_nothing(scenario):
    done = reviewed(scenario)
    assert done.score == 100
    assert {decision.cost for decision in done.decisions} == {0}


def test_workers_give_the_same_review():
    assert reviewed(example(), "rule", workers=2) == reviewed(example(), "rule")


def dispatched(scenario, crane, after_s):
    coach = begun(Lesson(DISPATCH, scenario), pauses=False)
    run_for(coach, after_s)
    coach.assign("1", crane)
    run_for(coach, 9000)
    return review(pack(coach.session)).decisions[0]


def test_a_sound_choice_that_a_breakdown_spoils_is_called_unlucky():
    scenario = line_bay(Job("1", "C", "D", 1000), events=[CraneDown(1001, "2", 900)])
    verdict = dispatched(scenario, "2", 700)
    assert verdict.cost > 100 and verdict.unlucky


def test_a_poor_choice_and_a_late_one_are_not():
    scenario = line_bay(Job("1", "A", "B", 1000))
    assert "Better: give job 1 to crane 1" in str(dispatched(scenario, "2", 700).why)
    assert "for 10 min after its call" in str(dispatched(scenario, "1", 1300).why)


def test_a_slow_driver_is_told_which_hoist_was_late():
    coach = begun(Lesson(DRIVE, line_bay(Job("1", "A", "B", 0), cranes=(40,))))
    for action, seconds in (("stop", 120), ("lift", 180), ("right", 45), ("lower", 300)):
        coach.drive(action)
        run_for(coach, seconds)
    lift, lowering = review(pack(coach.session)).decisions
    assert "You lifted job 1 2 min later" in str(lift.why) and round(lowering.cost) == 0


def test_an_attempt_that_was_left_earns_only_what_was_done():
    coach = begun(LESSONS["peak"])
    assert review(pack(coach.session)).score == 0


def test_the_costliest_decisions_come_first():
    costs = [verdict.cost for verdict in play(LESSONS["reach-limits"], 0, naively)[0].costliest()]
    assert len(costs) == 3 and costs == sorted(costs, reverse=True)
