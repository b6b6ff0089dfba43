"""One mistake is planted in play that otherwise follows the hints. The review must find it."""

from contextlib import suppress

import pytest

from core import InputError
from core.live.recording import pack
from core.model.events import Cancel, CraneDown, Delay, SetPolicy
from core.model.job import Job
from core.simulation.states import Phase
from core.study.generate import generate
from core.training.advice import drive_advice, undecided
from core.training.grading import grade
from core.training.lesson import Brief, Goal, Lesson
from core.training.pins import Pins
from core.training.review import review
from core.training.takeover import taken_over
from tests.bays import cast_case, line_bay
from tests.trainees import LESSONS, begun, by_hints, now, planted, play, press

DISPATCH, DRIVE = Brief("Test", "dispatch"), Brief("Test", "drive", crane="1")


def first(lesson, act):
    done = play(lesson, 0, act)[0]
    assert sum(it.cost for it in done.decisions) == pytest.approx(done.total - done.scheduler_total)
    return done.costliest()[0]


def called(job):
    return lambda coach: job in undecided(coach.session.branch.run.trace, coach.session.time_s)


def wait(coach, seconds):
    until_s = coach.session.time_s + seconds
    while coach.session.time_s < until_s - 1e-3 and not coach.attempt.over:
        coach.playing, coach.skips_idle = True, False
        coach.advance(min(0.5, (until_s - coach.session.time_s) / coach.speed))
    coach.skips_idle = True


@pytest.mark.parametrize("seed", range(1, 7))
def test_a_wrong_crane_anywhere_in_a_shift(seed):
    """It is charged to its own decision, also when another call comes before the lift."""
    scenario, found = generate(seed, 10, hours=1.5), 0
    lesson = Lesson(DISPATCH, scenario)
    for job in scenario.jobs[2:8]:
        wrong = []

        def slip(coach, job=job.id, wrong=wrong):
            coach.follow_hint()
            crane = next(it.id for it in scenario.cranes if it.id != dict(coach._order())[job])
            try:
                coach.assign(job, crane)
                wrong.append((job, crane, coach.session.time_s))
            except InputError:
                pass

        def stubbornly(coach, wrong=wrong):
            """Makes the best of it, as the scheduler would if it had to keep that crane."""
            run, now_s = coach.session.branch.run, coach._now_s()
            pins = Pins(tuple((job, int(crane) - 1) for job, crane, _ in wrong))
            steps = taken_over(run, now_s, pins=pins).trace.plans[-1].steps
            for job in undecided(run.trace, now_s)[:1]:
                coach._dispatch(job, tuple((it.job, str(it.crane + 1)) for it in steps))

        done = play(lesson, 0, planted(called(job.id), slip, stubbornly))[0]
        if wrong and done.total - done.scheduler_total > 150:
            verdict, found = done.costliest()[0], found + 1
            assert verdict.at_s == wrong[0][2], job.id
            if not verdict.unlucky:
                assert verdict.kind == "crane"
                assert str(verdict.why).startswith("You gave job {} to crane {}.".format(*wrong[0]))
    assert found


def test_a_wrong_priority_that_breaks_a_cast():
    scenario = cast_case("save-the-cast")

    def in_order_of_call(coach):
        for job in undecided(coach.session.branch.run.trace, coach.session.time_s):
            coach.assign(job, scenario.cranes[0].id)

    verdict = first(Lesson(DISPATCH, scenario), in_order_of_call)
    assert verdict.kind == "order"
    assert all(
        words in str(verdict.why)
        for words in ("You put job X", " broke waiting for job B", "Better: put job B")
    )


def test_a_job_passed_over_is_not_charged_to_the_decision_in_between():
    jobs = Job("1", "A", "B", 1000), Job("2", "D", "C", 1400)
    lesson = Lesson(DISPATCH, line_bay(*jobs))

    def slip(coach):
        wait(coach, 400)
        coach.assign("2", "2")
        wait(coach, 200)
        coach.assign("1", "1")

    verdict = first(lesson, planted(called("1"), slip))
    assert (verdict.job, verdict.kind) == ("1", "slow")
    assert "for 10 min after its call. Job 1 was held up for" in str(verdict.why)


def test_a_breakdown_that_is_not_answered():
    down = CraneDown(705, "1", 1800)
    scenario = line_bay(Job("1", "C", "D", 1000), cranes=(60, 200), events=[down])
    lesson = Lesson(DISPATCH, scenario)
    verdict = first(lesson, planted(lambda coach: coach.session.time_s > 701, lambda coach: None))
    assert (verdict.act, verdict.kind) == ("trouble", "trouble")
    assert "Better: give job 1 to crane 2" in str(verdict.why)


SWAPPING = LESSONS["swap-heats"]


def is_troubled(number):
    def when(coach):
        log, now_s = coach.session.branch.run.trace.log, coach.session.time_s
        return sum(it.kind == "event" and it.at_s <= now_s for it in log) == number

    return when


def test_heats_that_should_have_been_swapped():
    def never_swapping(coach):
        for job in undecided(coach.session.branch.run.trace, coach.session.time_s):
            cranes = coach.session.scenario.cranes
            origin = coach.session.scenario.station[coach.session.scenario.job[job].origin]
            with suppress(InputError):
                coach.assign(job, min(cranes, key=lambda it: abs(it.x_m - origin.x_m)).id)

    verdict = first(SWAPPING, never_swapping)
    assert (
        verdict.kind == "swap"
        and "broke" in str(verdict.why)
        and "Better: swap" in str(verdict.why)
    )


def test_heats_that_should_not_have_been():
    def slip(coach):
        coach.swap(*coach.session.scenario.casts[0].jobs[1:3])

    def never_swapping_back(coach):
        order = coach.hint().order
        if order and list(order) != coach._order():
            coach.follow_hint()
        for job in undecided(coach.session.branch.run.trace, coach.session.time_s):
            with suppress(InputError):
                coach.assign(job, "1")

    verdict = first(SWAPPING, planted(is_troubled(1), slip, never_swapping_back))
    assert (verdict.act, verdict.kind) == ("swap", "swap") and "You swapped" in str(verdict.why)


TWO_CRANES = line_bay(
    Job("1", "A", "C", 400), Job("2", "D", "C", 1200), Job("3", "A", "B", 2600), cranes=(30, 180)
)


def is_advised(action, job):
    def when(coach):
        history, moment = now(coach)
        return (
            moment.cranes[0].state.job == job and drive_advice(history, moment, 0).action == action
        )

    return when


def standing(seconds):
    def slip(coach):
        press(coach, "stop")
        wait(coach, seconds)

    return slip


def wrong_way(coach):
    press(coach, "left")
    wait(coach, 55)


@pytest.mark.parametrize(
    ("when", "slip", "kind", "words"),
    [
        (
            is_advised("left", None),
            standing(900),
            "blocking",
            "You stood at C, and blocked crane 2 for",
        ),
        (is_advised("lift", "3"), standing(180), "late_lift", "You lifted job 3 3.1 min later"),
        (is_advised("lower", "1"), standing(120), "late_lower", "You lowered job 1 2"),
        (is_advised("right", "1"), lambda coach: None, None, ""),
        (
            lambda c: now(c)[1].cranes[0].state.phase is Phase.CARRYING,
            wrong_way,
            "detour",
            "m the wrong way",
        ),
    ],
)
def test_a_drivers_mistakes(when, slip, kind, words):
    lesson = Lesson(DRIVE, TWO_CRANES)
    if kind is None:
        assert not any(it.kind for it in play(lesson, 0, planted(when, slip))[0].decisions)
        return
    verdict = first(lesson, planted(when, slip))
    assert verdict.kind == kind and words in str(verdict.why) and "held up" in str(verdict.why)


def test_a_driver_who_takes_the_wrong_ladle():
    lesson = Lesson(DRIVE, line_bay(Job("1", "A", "E", 300), Job("2", "B", "D", 320), cranes=(55,)))

    def slip(coach):
        other = "B" if now(coach)[1].cranes[0].state.job == "1" else "A"
        press(coach, "right" if other == "B" else "left")
        wait(coach, 22.5)
        press(coach, "stop")
        wait(coach, 400 - coach.session.time_s)
        press(coach, "lift")
        wait(coach, 10)

    verdict = first(lesson, planted(lambda coach: now(coach)[1].cranes[0].state.job, slip))
    assert verdict.kind == "wrong_ladle" and "but had been given job" in str(verdict.why)


def test_a_long_shift_is_followed_only_so_far_and_still_adds_up():
    scenario = generate(3, 90)
    job = scenario.jobs[10].id

    def slip(coach):
        wait(coach, 700)
        coach.follow_hint()

    coach, act = begun(Lesson(DISPATCH, scenario)), planted(called(job), slip)
    while not coach.attempt.over:
        act(coach)
        coach.playing = True
        coach.advance(100)
    done = review(pack(coach.session))
    assert sum(it.cost for it in done.decisions) == pytest.approx(done.total - done.scheduler_total)
    assert done.costliest()[0].kind == "slow" and f"job {job} without a crane" in str(
        done.costliest()[0].why
    )


@pytest.mark.parametrize(
    "event", [lambda job: Cancel(0, job), lambda _: SetPolicy(0, "heuristic", "rolling")]
)
def test_work_that_the_instructor_takes_away_earns_nothing(event):
    coach = begun(Lesson(DISPATCH, TWO_CRANES))
    coach.inject(*(event(job.id) for job in TWO_CRANES.jobs))
    wait(coach, 9000)
    done = review(pack(coach.session))
    assert (done.score, done.whole, grade(coach.attempt.lesson, done).passed) == (0, False, False)


def test_goals_are_marked_and_hints_earn_no_pass():
    goals = "Be alert", Goal("No delay", "slow", required=True), Goal("Right crane", "crane")
    lesson = Lesson(Brief("Test", "dispatch", goals=goals, pass_mark=0), TWO_CRANES)
    good = play(lesson, 0, by_hints)[0]
    assert grade(lesson, good) == (True, (None, True, True))
    assert not grade(lesson, good, hints=1).passed
    slow = play(lesson, 0, planted(called("1"), lambda coach: (wait(coach, 400), by_hints(coach))))[
        0
    ]
    assert grade(lesson, slow) == (False, (None, False, True))
    assert 75 < slow.score < 95  # one small slip


def test_one_touch_counts_once_and_a_held_key_goes_on():
    scenario = line_bay(Job("1", "D", "E", 0), Job("2", "A", "B", 5000), cranes=(90, 130))
    coach = begun(Lesson(DRIVE, scenario))
    for _ in range(5):
        coach.drive("right")
        wait(coach, 30)
    assert now(coach)[1].cranes[0].state.x_m == pytest.approx(104)
    wait(coach, 150)
    assert now(coach)[1].cranes[0].state.x_m == pytest.approx(134)
    assert coach.snapshot().interlocks == 1


def test_an_exam_gives_no_help():
    coach = begun(Lesson(DISPATCH, TWO_CRANES))
    coach.begin(coach.attempt.lesson, 0, exam=True)
    for help_ in (
        coach.hint,
        coach.take_back,
        coach.pause,
        lambda: coach.inject(Delay(0, "1", 60)),
    ):
        with pytest.raises(InputError, match="An exam has no"):
            help_()
    coach.set_speed(1)
    coach.advance(10)
    assert coach.playing and coach.speed == 30
