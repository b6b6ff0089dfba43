"""What became of the ladles and the casts in one run, and in words how two runs differ."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Final, NamedTuple

from core.model.scenario import Scenario
from core.simulation.outcome import final_score
from core.simulation.run import Run
from core.simulation.score import workload_s
from core.simulation.states import JobState, Stage
from core.simulation.trace import at
from core.text import Text, say

_NOTICEABLE_S: Final = 10.0


class Fate(NamedTuple):
    delay_s: float
    lift_s: float
    lower_s: float
    cast: str = ""
    lost_s: float = 0.0
    breaks: bool = False


class Account(NamedTuple):
    """Of a whole run, or of a run until some jobs are done."""

    total: float
    travel_m: float
    spread_s: float  # between the cranes' workloads
    fates: dict[str, Fate]


def breaks(scenario: Scenario, job: JobState) -> bool:
    if job.turn is None or job.needed_s is None or job.lowered_s is None:
        return False
    return scenario.station[job.destination].tundish.breaks(
        job.continues, job.lowered_s - job.needed_s
    )


def _fate(scenario: Scenario, job: JobState) -> Fate:
    times = job.delay_s, job.lift_s or 0.0, job.lower_s or 0.0
    if job.turn is None or job.needed_s is None or job.opens_s is None:
        return Fate(*times)
    cast = scenario.cast_of_turn[job.turn].id
    return Fate(*times, cast, job.opens_s - job.needed_s, breaks(scenario, job))


def account(run: Run, jobs: Sequence[str] | None = None, since_s: float = 0.0) -> Account:
    """Simulates as far as it must. The fates of jobs done before `since_s` are left out.

    The total of some `jobs` has only the terms that do not depend on where the run is cut.
    """
    scenario, states, weights = run.scenario, run.floor.jobs, run.scenario.weights
    for name in jobs or ():
        while not run.finished and (name not in states or states[name].stage < Stage.DELIVERED):
            run.step()
    if jobs is None:
        run.advance()
    done = {
        name: states[name]
        for name in (states if jobs is None else jobs)
        if name in states and states[name].stage is Stage.DELIVERED
    }
    fates = {name: _fate(scenario, job) for name, job in done.items()}
    end_s = max((job.lowered_s or 0.0 for job in done.values()), default=0.0)
    cranes = [at(it, end_s).later(end_s, scenario.bay.speed_mps) for it in run.trace.cranes]
    empty_m, work_s = (
        sum(it.empty_m for it in cranes),
        [workload_s(it, scenario.bay, weights) for it in cranes],
    )
    if jobs is None:
        total = final_score(run).total
    else:
        total = weights.empty_weight * empty_m / scenario.bay.speed_mps + sum(
            weights.delay_penalty(
                it.delay_s, (it.ready_s or 0.0) - it.planned_s, scenario.job[name].empty
            )
            + weights.casting_weight * fates[name].lost_s
            for name, it in done.items()
        )
    recent = {name: fates[name] for name, it in done.items() if (it.lowered_s or 0.0) >= since_s}
    travel_m = empty_m + sum(it.loaded_m for it in cranes)
    return Account(total, travel_m, max(work_s) - min(work_s), recent)


def harm(
    scenario: Scenario, pairs: Sequence[tuple[Account, Account]], own: Account
) -> Iterator[Text]:
    """What is worse after than before, over all pairs. `own` is what really happened."""
    delays_s, losses_s = defaultdict[str, float](float), defaultdict[str, float](float)
    broken: dict[str, int] = {}
    awaited: dict[str, tuple[float, str]] = {}
    for before, after in pairs:
        for job, new in after.fates.items():
            if (old := before.fates.get(job)) is None:
                continue
            delays_s[job] += new.delay_s - old.delay_s
            losses_s[old.cast] -= old.lost_s
            losses_s[new.cast] += new.lost_s
            worst = max(awaited.get(new.cast, (0.0, job)), (new.lost_s - old.lost_s, job))
            awaited[new.cast] = worst
            broken[new.cast] = broken.get(new.cast, 0) + new.breaks - old.breaks
    lowered_s = {job: fate.lower_s for before, _ in pairs for job, fate in before.fates.items()}
    held = [job for job, more_s in delays_s.items() if more_s >= _NOTICEABLE_S]
    yield from _held(scenario, sorted(held, key=lowered_s.__getitem__), delays_s)
    casts = [cast for cast, more_s in losses_s.items() if cast and more_s >= _NOTICEABLE_S]
    for cast in sorted(casts, key=lambda cast: -losses_s[cast])[:2]:
        real = [fate for fate in own.fates.values() if fate.cast == cast]
        job, lost_s = awaited.get(cast, (0.0, ""))[1], losses_s[cast]
        did_break = broken.get(cast, 0) > 0 and any(fate.breaks for fate in real)
        if did_break:
            yield say(
                "Cast {cast} broke waiting for job {job}, and lost {lost_s}.",
                cast=cast,
                job=job,
                lost_s=lost_s,
            )
        elif broken.get(cast, 0) <= 0 and sum(fate.lost_s for fate in real) >= lost_s / 2:
            yield say(
                "Cast {cast} was slowed for {lost_s}, waiting for job {job}.",
                cast=cast,
                job=job,
                lost_s=lost_s,
            )
        else:
            yield say("That put cast {cast} at risk, though it was made good later.", cast=cast)
    if not held and not casts:
        more_m = sum(after.travel_m - before.travel_m for before, after in pairs)
        uneven_s = sum(after.spread_s - before.spread_s for before, after in pairs)
        if more_m >= 5:
            yield say("The cranes travelled {x} m further.", x=round(more_m))
        if uneven_s >= 3 * _NOTICEABLE_S:
            yield say("The cranes' workloads ended {span_s} further apart.", span_s=uneven_s)


def _held(scenario: Scenario, jobs: Sequence[str], delays_s: dict[str, float]) -> Iterator[Text]:
    """`jobs` are in order of time: the first to suffer much is nearest to the cause."""
    if not jobs:
        return
    weighed_s = {job: delays_s[job] * (0.3 if scenario.job[job].empty else 1) for job in jobs}
    enough_s = min(60.0, max(weighed_s[job] for job in jobs[:3]) / 2)
    job = next(job for job in jobs if weighed_s[job] >= enough_s)
    if len(jobs) == 1:
        yield say("Job {job} was held up for {span_s}.", job=job, span_s=delays_s[job])
    else:
        yield say(
            "Job {job} was held up for {span_s}, and other moves for {more_s} in all.",
            job=job,
            span_s=delays_s[job],
            more_s=sum(delays_s[other] for other in jobs if other != job),
        )
