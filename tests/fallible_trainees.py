"""Trainees who take a person's time over the right answer, or push on until they are told off."""

from contextlib import suppress

from core import InputError
from core.live.recording import pack
from core.live.session import Session
from core.training.advice import drive_advice, undecided
from core.training.coach import Coach
from core.training.review import review
from tests.trainees import by_hints, naively, now, press


def late_once(turn, late_s=60):
    """Follows the hints, but lets the clock run before one decision, lift or lowering."""
    seen, until_s = [], None

    def act(coach):
        nonlocal until_s
        driven, time_s = coach.attempt.driven, coach.session.time_s
        if driven is None:
            seen.append(time_s)
            if len(seen) == turn + 1:
                while coach.session.time_s < time_s + late_s and not coach.attempt.over:
                    coach.playing = True
                    coach.advance(0.1)
            return None if coach.attempt.over else by_hints(coach)
        history, moment = now(coach)
        hoist = moment.cranes[driven].state.job, drive_advice(history, moment, driven).action
        if hoist[1] in ("lift", "lower") and hoist not in seen:
            seen.append(hoist)
            until_s = time_s + late_s if len(seen) == turn + 1 else until_s
        return press(coach, "stop") if until_s and time_s < until_s else by_hints(coach)

    return act


def without_pauses(lesson, seed, act, thinks_s=5):
    """Sits an exam, and answers each call and disturbance after `thinks_s` of real time."""
    coach, wall_s, since_s, answered = Coach(Session.begin(lesson.scenario)), 0.0, None, 0
    coach.begin(lesson, seed, exam=True)
    while not coach.attempt.over:
        trace, time_s = coach.session.branch.run.trace, coach.session.time_s
        events = sum(entry.kind == "event" and entry.at_s <= time_s for entry in trace.log)
        if since_s is None and (events > answered or undecided(trace, time_s)):
            since_s = wall_s
        if since_s is not None and wall_s >= since_s + thinks_s:
            act(coach)
            since_s, answered = None, events
        coach.advance(0.5)
        wall_s += 0.5
        assert wall_s < 3600, "the lesson does not end"
    return review(pack(coach.session)), wall_s / 60


def pushily(patience_s=120):
    """Plays naively. A driver who has kept a crane standing that long does the move as told."""
    since_s = told = None

    def act(coach):
        nonlocal since_s, told
        if (driven := coach.attempt.driven) is None:
            return naively(coach)
        moment = now(coach)[1]
        job = moment.cranes[driven].state.job
        if not any(it.state.yields_to == driven and not it.moving for it in moment.cranes):
            since_s = None
        elif since_s is None:
            since_s = moment.time_s
        elif moment.time_s > since_s + patience_s:
            told = job
        return by_hints(coach) if job == told else naively(coach)

    return act


def by_rules_of_thumb():
    """Empties to the light crane, each heavy crane to its own side, and a swap for a long delay."""
    swapped = set()

    def act(coach):
        shop, time_s = coach.attempt.lesson.scenario, coach.session.time_s
        for event in shop.events:
            if getattr(event, "by_s", 0) > 900 and event.at_s <= time_s and event not in swapped:
                jobs = next(cast.jobs for cast in shop.casts if event.job in cast.jobs)
                coach.swap(event.job, jobs[jobs.index(event.job) + 1])
                swapped.add(event)
        x_m = {station.id: station.x_m for station in shop.stations}
        for name in undecided(coach.session.branch.run.trace, time_s):
            job = shop.job[name]
            middle_m = (x_m[job.origin] + x_m[job.destination]) / 2
            able = [crane for crane in shop.cranes if crane.capacity_t >= job.load_t]
            crane = min(able, key=lambda it: (it.capacity_t, abs(it.x_m - middle_m)))
            with suppress(InputError):  # another job must go first
                coach.assign(name, crane.id)

    return act
