"""How long a dispatcher's long day takes to review, in one process."""

from functools import partial

from core.live.recording import pack
from core.study.melt_shop import generate_day
from core.training.advice import undecided
from core.training.lesson import Brief, Lesson
from core.training.review import review
from core.training.takeover import taken_over
from tests.benchmarks.bench_baseline import baseline_shift_s
from tests.benchmarks.figures import Figure, median_s
from tests.trainees import begun


def _attempt(day):
    """Each call is answered 20 s late, with the scheduler's plan."""
    coach = begun(Lesson(Brief("Day", "dispatch"), day))
    while not coach.attempt.over:
        coach.playing = True
        coach.advance(100)
        if coach.attempt.over:
            break
        coach.playing = True
        coach.advance(20 / coach.speed)
        run, now_s = coach.session.branch.run, coach._now_s()
        for job in undecided(run.trace, now_s)[:1]:
            steps = taken_over(run, now_s).scheduler.steps
            coach._dispatch(job, tuple((it.job, day.cranes[it.crane].id) for it in steps))
    return pack(coach.session)


def measure():
    unit_s, times_s = baseline_shift_s(), []
    for heats in (24, 72):
        day = generate_day(1, heats)
        times_s.append(median_s(partial(review, _attempt(day)), 1))
        most = 25 if heats == 24 else None
        yield Figure(f"review {len(day.jobs)} moves", times_s[-1] / unit_s, "shifts", at_most=most)
    yield Figure("review three times the moves", times_s[1] / times_s[0], "×")
