import random
from itertools import pairwise

import pytest

from core import InputError, audit
from core.model.events import CraneDown
from core.model.job import Job
from core.model.scenario import Bay, Crane, Scenario, Station
from core.simulation.outcome import result_of
from core.simulation.states import Phase
from core.training.lesson import Brief, Lesson
from core.training.takeover import taken_over
from tests.bays import line_bay, random_bay
from tests.trainees import LESSONS, begun, by_hints, now

DISPATCH = Brief("Test", "dispatch")
DRIVE = Brief("Test", "drive", crane="1")


def run_for(coach, seconds):
    until_s = coach.session.time_s + seconds
    while coach.session.time_s < until_s - 1e-9 and not coach.attempt.over:
        coach.playing, coach.speed, coach.skips_idle = True, 1, False
        coach.advance(min(20, until_s - coach.session.time_s))


def said(coach):
    return [
        str(e.text)
        for e in coach.session.branch.run.trace.log
        if e.kind in ("refused", "interlock")
    ]


def test_the_clock_pauses_at_a_call_and_goes_on_once_it_is_answered():
    coach = begun(Lesson(DISPATCH, line_bay(Job("1", "A", "B", 1000))))
    while coach.playing:
        coach.advance(0.5)
    assert coach.session.time_s == 700
    assert str(coach.snapshot().prompt) == "Job 1 is called: A → B. Choose its crane."
    coach.assign("1", "2")
    assert coach.playing
    run_for(coach, 2000)
    assert coach.attempt.over
    assert result_of(coach.session.branch.run).jobs[0].crane == "2"


def test_a_call_that_is_passed_over_pauses_again_when_its_ladle_is_ready():
    coach = begun(Lesson(DISPATCH, line_bay(Job("1", "A", "B", 200))))
    coach.play()
    while coach.playing:
        coach.advance(0.5)
    assert coach.session.time_s == 200


def test_without_pauses_an_unanswered_ladle_waits():
    coach = begun(Lesson(DISPATCH, line_bay(Job("1", "A", "B", 1000))), pauses=False)
    run_for(coach, 5000)
    coach.assign("1", "1")
    run_for(coach, 2000)
    assert result_of(coach.session.branch.run).jobs[0].delay_s == pytest.approx(4060)


@pytest.mark.parametrize(
    ("act", "reason"),
    [
        (lambda c: c.assign("3", "1"), "B holds one ladle. Job 2 must take its ladle away"),
        (lambda c: c.assign("far", "1"), "Job far is not waiting for a crane"),
        (lambda c: c.put_before("2", None), "Choose a crane for job 2 first"),
        (lambda c: [c.assign("2", "2"), c.assign("3", "1"), c.put_before("3", "2")], "B holds one"),
    ],
)
def test_an_illegal_choice_is_refused_with_the_reason(act, reason):
    jobs = (
        Job("1", "A", "B", 0, dwell_s=900),
        Job("2", "B", "C", 1400, after="1"),
        Job("3", "A", "B", 1000),
        Job("far", "D", "E", 9000),
    )
    coach = begun(Lesson(DISPATCH, line_bay(*jobs)))
    coach.assign("1", "1")
    run_for(coach, 800)
    with pytest.raises(InputError, match=reason):
        act(coach)
    assert said(coach) == []


def test_a_station_out_of_reach_is_refused():
    coach = begun(Lesson(DISPATCH, line_bay(Job("1", "A", "B", 0), cranes=(0, 100, 200))))
    with pytest.raises(InputError, match="Crane 3 cannot reach A"):
        coach.assign("1", "3")


def test_a_hint_is_counted_once_and_the_future_stays_hidden():
    coach = begun(Lesson(DISPATCH, line_bay(Job("1", "D", "E", 0))))
    assert coach.hint() == coach.hint()
    assert (coach.hint().order, coach.attempt.hints) == ((("1", "2"),), 1)
    coach.seek(5000)
    assert coach.session.time_s == 0


def test_a_choice_can_be_taken_back():
    coach = begun(Lesson(DISPATCH, line_bay(Job("1", "A", "B", 400))))
    run_for(coach, 150)
    coach.assign("1", "2")
    run_for(coach, 300)
    coach.take_back()
    assert (coach.session.time_s, now(coach)[1].plan.waiting) == (150, ("1",))
    assert coach.attempt.retried


def test_so_can_a_choice_at_the_very_start():
    coach = begun(Lesson(DISPATCH, line_bay(Job("1", "A", "B", 0))))
    coach.assign("1", "2")
    coach.take_back()
    coach.advance(0)
    assert now(coach)[1].plan.waiting == ("1",)


def test_a_lift_creeps_into_place_from_within_the_tolerance():
    coach = begun(Lesson(DRIVE, line_bay(Job("1", "A", "B", 0))))
    coach.drive("right")
    run_for(coach, 54)  # 4 m short
    coach.drive("lift")
    run_for(coach, 1)
    coach.drive("right")
    run_for(coach, 3)
    coach.drive("lift")
    run_for(coach, 10)
    assert said(coach) == ["Stop within 2.5 m of a station first."]
    state = now(coach)[1].cranes[0].state
    assert (state.phase, state.x_m) == (Phase.LIFTING, 40)


def test_of_two_ladles_side_by_side_the_driver_lifts_their_own():
    stations = (Station("A", 40), Station("B", 42), Station("C", 90), Station("D", 120))
    jobs = (Job("mine", "A", "C", 0), Job("other", "B", "D", 1))
    coach = begun(Lesson(DRIVE, Scenario(Bay((0, 200)), stations, (Crane("1", 42),), jobs)))
    run_for(coach, 2)
    own = now(coach)[1].cranes[0].state.job
    coach.drive("lift")
    run_for(coach, 10)
    assert (own, now(coach)[1].cranes[0].state.job) == ("mine", "mine")


def test_the_interlock_stops_a_move_and_a_lowering_and_counts_both():
    jobs = (Job("1", "A", "B", 0), Job("2", "B", "C", 0))
    coach = begun(Lesson(DRIVE, line_bay(*jobs, cranes=(40, 97), events=[CraneDown(0, "2", 9000)])))
    for action, seconds in (("lift", 200), ("right", 100), ("lower", 5)):
        coach.drive(action)
        run_for(coach, seconds)
    assert now(coach)[1].cranes[0].state.x_m == pytest.approx(71)
    assert said(coach) == [
        "Interlock: stopped at the safety distance from crane 2.",
        "Interlock: B already holds a ladle.",
    ]
    assert coach.snapshot().interlocks == 2


def test_an_idle_crane_makes_room_for_the_driver():
    lesson = Lesson(DRIVE, line_bay(Job("1", "A", "B", 9000), cranes=(100, 130)))
    pusher = begun(lesson)
    pusher.drive("right")
    run_for(pusher, 60)
    assert [crane.state.x_m for crane in now(pusher)[1].cranes] == pytest.approx([140, 166])
    assert said(pusher) == []


def test_a_driver_in_the_way_is_told_so():
    scenario = LESSONS["giving-way"].scenario
    coach = begun(Lesson(DRIVE, scenario))
    coach.drive("right")
    run_for(coach, 110)
    coach.drive("stop")
    run_for(coach, 3000)
    assert "Crane 2 is waiting for you to make room." in str(coach.snapshot().prompt)


def at_random(coach, rng):
    history, moment = now(coach)
    jobs = [*moment.plan.in_view, rng.choice(list(history.trace.jobs))]
    try:
        if rng.random() < 0.3:
            by_hints(coach)
        elif coach.attempt.driven is not None:
            coach.drive(rng.choice(["left", "right", "stop", "lift", "lower"]))
        elif rng.random() < 0.7:
            coach.assign(rng.choice(jobs), rng.choice(history.scenario.cranes).id)
        else:
            coach.put_before(rng.choice(jobs), rng.choice([*jobs, None]))
    except InputError as refused:
        assert str(refused)


def play_at_random(seed, mode):
    rng, scenario = random.Random(seed), random_bay(seed, ladles=3, events=3)
    brief = Brief("Test", mode, crane=rng.choice(scenario.cranes).id)
    coach = begun(Lesson(brief, scenario), pauses=False)
    for _ in range(120):
        if coach.attempt.over:
            break
        at_random(coach, rng)
        run_for(coach, rng.choice([0, 2, 20, 60, 200]))
        places = [crane.state.x_m for crane in now(coach)[1].cranes]
        assert all(b - a > scenario.bay.safety_m - 1e-4 for a, b in pairwise(places))
        assert coach.session.branch.failure is None
    return coach


@pytest.mark.parametrize("mode", ["dispatch", "drive"])
@pytest.mark.parametrize("seed", range(6))
def test_random_input_breaks_no_rule_and_leaves_a_bay_that_can_be_finished(seed, mode):
    coach = play_at_random(seed, mode)
    finished = taken_over(coach.session.branch.run, coach.session.time_s + 1).advance()
    assert audit(finished.scenario, result_of(finished)) == []


@pytest.mark.parametrize("seed", [6, 7, 8, 152])
def test_hints_lead_out_of_whatever_a_dispatcher_has_done(seed):
    coach = play_at_random(seed, "dispatch")
    while not coach.attempt.over:
        coach.follow_hint()
        run_for(coach, 200)
        assert coach.session.time_s < 100_000
