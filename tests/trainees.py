"""Ways of playing a lesson without a window."""

import tomllib

from core import InputError
from core.live.moment import moment_of
from core.live.recording import pack
from core.live.session import Session
from core.training.advice import drive_advice, undecided
from core.training.coach import Coach
from core.training.lesson import lesson_of
from core.training.review import review
from tests.bays import ROOT

LESSONS = {
    path.stem.split("-", 1)[1]: lesson_of(tomllib.loads(path.read_text("utf-8")))
    for path in sorted((ROOT / "resources" / "lessons").glob("*.toml"))
}


def begun(lesson, seed=0, pauses=True):
    coach = Coach(Session.begin(lesson.scenario))
    coach.begin(lesson, seed, pauses)
    return coach


def now(coach):
    history = coach.session.branch.history
    return history, moment_of(history, coach.session.time_s)


def play(lesson, seed, act):
    """Returns the review, and the minutes it takes a person who needs 10 s for a decision."""
    coach, wall_s = begun(lesson, seed), 0.0
    drives = coach.attempt.driven is not None
    tick_s = 0.1 if drives else 0.5
    while not coach.attempt.over:
        if drives or not coach.playing:
            act(coach)
            wall_s += 0 if drives else 10
            coach.playing = True
        coach.advance(tick_s)
        wall_s += tick_s
        assert wall_s < 3600, "the lesson does not end"
    return review(pack(coach.session)), wall_s / 60


def press(coach, action):
    if now(coach)[1].cranes[coach.attempt.driven].state.order != action:
        coach.drive(action)


def by_hints(coach):
    if coach.attempt.driven is None:
        coach.follow_hint()
        return
    history, moment = now(coach)
    advice, state = (
        drive_advice(history, moment, coach.attempt.driven),
        moment.cranes[coach.attempt.driven].state,
    )
    # A person stops a little short of a place to wait, or a little beyond a place to make room.
    near = advice.action in ("left", "right") and abs(advice.x_m - state.x_m) < 1.5
    pushes = any(
        crane.state.yields_to == coach.attempt.driven
        and (other - coach.attempt.driven) * (advice.x_m - state.x_m) < 0
        for other, crane in enumerate(moment.cranes)
    )
    press(coach, "stop" if near and not pushes else advice.action)


def naively(coach):
    """Dispatch: first come, first served, by the nearest crane. Drive: straight there, always."""
    history, moment = now(coach)
    x_m = {station.id: station.x_m for station in history.scenario.stations}
    if (driven := coach.attempt.driven) is not None:
        state = moment.cranes[driven].state
        blocks = any(
            crane.state.yields_to == driven and not crane.moving for crane in moment.cranes
        )
        if state.job is None or (blocks and state.order == "stop" and state.overdue_s):
            return by_hints(coach)
        job = history.trace.job_at(state.job, moment.time_s)
        carries = job.lifted_s is not None
        gap_m = x_m[job.destination if carries else job.origin] - state.x_m
        hoist = "lower" if carries else "lift"
        arrives = abs(gap_m) < 2 and state.order in ("left", "right")
        if arrives or (state.hoist_until_s <= moment.time_s and round(moment.time_s) % 30 == 0):
            press(coach, hoist if abs(gap_m) < 2 else "right" if gap_m > 0 else "left")
        return None
    while undecided(coach.session.branch.run.trace, coach.session.time_s):
        history, moment = now(coach)
        name = moment.plan.waiting[0]
        origin_m = x_m[history.trace.job_at(name, moment.time_s).origin]
        cranes = zip(history.scenario.cranes, moment.cranes, strict=True)
        for crane, _ in sorted(cranes, key=lambda pair: abs(pair[1].state.x_m - origin_m)):
            try:
                coach.assign(name, crane.id)
                break
            except InputError:
                continue
    return None


def planted(when, slip, otherwise=by_hints):
    """Plays by the hints, but for one `slip` at the first moment `when` holds."""
    made = []

    def act(coach):
        if made or not when(coach):
            return otherwise(coach)
        made.append(coach.session.time_s)
        return slip(coach)

    return act
