"""Plain sentences on why one plan beat another."""

from collections.abc import Mapping
from typing import Final, NamedTuple

from core.live.casters import casters_at
from core.live.history import History
from core.live.ladles import coming_pour
from core.planning.plan import Candidate, Step
from core.planning.planners import PLANNERS
from core.simulation.states import Decision
from core.simulation.trace import at
from core.text import Text, say

_NOTICEABLE_S: Final = 0.5
#: Casting time of this much is named even where another cost is larger.
_TELLING_LOSS_S: Final = 30.0


class CastOutlook(NamedTuple):
    breaks: int
    lost_s: float
    least_margin_s: float | None


def cast_outlook(history: History, time_s: float, candidate: Candidate) -> CastOutlook:
    """What a plan would do to the casts, through the heats that it moves."""
    steps = candidate.steps
    moved = {pour[0] for step in steps if (pour := coming_pour(history, time_s, step.job))}
    moved |= {step.job for step in steps}
    casters = casters_at(history, time_s, steps).values()
    margins = [pour.margin_s for now in casters for pour in now.coming if pour.job in moved]
    breaks, lost_s = sum(step.breaks for step in steps), sum(step.lost_s for step in steps)
    return CastOutlook(breaks, lost_s, min(margins, default=None))


def telling_jobs(decision: Decision, place: int) -> set[str]:
    """The jobs in which a candidate differs from the winner, or the winner from its runner-up."""
    own, *others = decision.candidates
    if place:
        own, others = decision.candidates[place], [own]
    theirs = others[0].steps if others else ()
    cranes = {step.job: step.crane for step in theirs}
    moved = {step.job for step in own.steps if cranes.get(step.job) != step.crane}
    passed = {a.job for a, b in zip(own.steps, theirs, strict=False) if a.job != b.job}
    return moved or passed or {step.job for step in own.steps}


def why(history: History, decision: Decision, rival: int | None = None) -> Text:
    """Why the winner won: against the given candidate, or else the most telling runner-up."""
    winner, *others = decision.candidates
    free = [step for step in winner.steps if step.lift_s is not None]
    if not free:
        return say("Every job in view is already on a hook, so there is nothing to choose.")
    focus = next((step for step in free if step.job == decision.job), free[0])
    if rival:
        return contrast(history, decision.at_s, winner, decision.candidates[rival], focus.job)
    if others:
        telling = (c for c in others if _by_job(c).get(focus.job, focus).crane != focus.crane)
        return contrast(history, decision.at_s, winner, next(telling, others[0]), focus.job)
    job = at(history.trace.jobs[focus.job], decision.at_s)
    x_m = {station.id: station.x_m for station in history.scenario.stations}
    able = history.scenario.reach[job.origin] & history.scenario.reach[job.destination]
    fit = history.scenario.able(history.scenario.job[focus.job], job.origin, job.destination)
    if fit.bit_count() == 1 < able.bit_count():
        reason = say("no other crane in reach may carry this ladle")
    elif able.bit_count() == 1:
        reason = say("no other crane reaches both ends of the move")
    elif (planner := PLANNERS.get(decision.policy)) and planner.reason:
        reason = planner.reason(x_m[job.origin], x_m[job.destination])
    else:
        reason = say("the policy leaves no other plan to weigh")
    return say("{choice}: {reason}.", choice=_takes(history, focus), reason=reason)


def contrast(
    history: History, time_s: float, better: Candidate, worse: Candidate, focus: str
) -> Text:
    """What `better` does differently, and the largest cost that it saves."""
    old = _by_job(worse)
    shared = [step for step in better.steps if step.job in old]
    moved = [step for step in shared if old[step.job].crane != step.crane]
    theirs = [step for step in worse.steps if any(step.job == s.job for s in shared)]
    swapped = [(a, b) for a, b in zip(shared, theirs, strict=True) if a.job != b.job]
    if moved:
        step = next((step for step in moved if step.job == focus), moved[0])
        choice = _takes(history, step)
        otherwise = say("with crane {crane}", crane=history.scenario.cranes[old[step.job].crane].id)
    elif swapped:
        first, second = swapped[0]
        choice = say("Job {first} goes before job {second}", first=first.job, second=second.job)
        otherwise = say("the other way round")
    else:
        choice, otherwise = say("This timing wins"), say("with the other")
    reason = _cost(history, time_s, better, worse, old)
    return say(
        "{choice}: {otherwise}, {reason}.", choice=choice, otherwise=otherwise, reason=reason
    )


def _by_job(candidate: Candidate) -> dict[str, Step]:
    return {step.job: step for step in candidate.steps}


def _takes(history: History, step: Step) -> Text:
    crane = history.scenario.cranes[step.crane].id
    return say("Crane {crane} takes job {job}", crane=crane, job=step.job)


def _casting(
    history: History, time_s: float, better: Candidate, worse: Candidate, other_cost: float
) -> Text | None:
    """The harm that `worse` does to a cast, if that is worth telling before any other cost."""
    more_s = sum(s.lost_s for s in worse.steps) - sum(s.lost_s for s in better.steps)
    is_largest = worse.casting - better.casting >= other_cost
    if more_s <= 0 or not (is_largest or more_s >= _TELLING_LOSS_S):
        return None
    own = _by_job(better)
    step = max(worse.steps, key=lambda s: s.lost_s - (own[s.job].lost_s if s.job in own else 0.0))
    # Just before the rescheduling, as a lowering may begin in the same instant.
    if (pour := coming_pour(history, time_s - 1e-3, step.job)) is None:
        return None
    if step.breaks and not (step.job in own and own[step.job].breaks):
        return say("cast {cast} would break, waiting for job {job}", cast=pour[1], job=step.job)
    return say(
        "cast {cast} would lose {more_s} more, waiting for job {job}",
        cast=pour[1],
        more_s=more_s,
        job=step.job,
    )


def _cost(
    history: History, time_s: float, better: Candidate, worse: Candidate, old: Mapping[str, Step]
) -> Text:
    if abs(worse.total - better.total) < _NOTICEABLE_S:
        return say("the cost would be the same")
    delay, work = worse.delay - better.delay, worse.work - better.work
    balance, later = worse.balance - better.balance, worse.later - better.later
    largest = max(delay, work, balance, later)
    if casting := _casting(history, time_s, better, worse, largest):
        return casting
    if largest == later:
        return say("the jobs still to come would cost about {more_s} more", more_s=later)
    if largest == work:
        return say("the cranes' travel would cost {more_s} more", more_s=work)
    if largest == balance:
        return say(
            "the cranes' workloads would be less even, at a cost of {more_s}", more_s=balance
        )
    steps = [step for step in better.steps if step.job in old]
    scenario = history.scenario

    def weighed_s(step: Step) -> float:
        empty = scenario.job[step.job].empty
        return step.delay_s * (scenario.objective.empty_ladle_weight if empty else 1.0)

    step = max(steps, key=lambda step: weighed_s(old[step.job]) - weighed_s(step))
    job, other = at(history.trace.jobs[step.job], time_s), old[step.job]
    more_s = other.delay_s - step.delay_s
    if sum(map(weighed_s, worse.steps)) <= sum(map(weighed_s, better.steps)):
        return say(
            "job {job}, which is further behind plan, would lose {more_s}",
            job=step.job,
            more_s=more_s,
        )
    if (other.lift_s or 0.0) - (step.lift_s or 0.0) > more_s / 2:
        return say(
            "job {job} would wait {more_s} longer at {station}",
            job=step.job,
            more_s=more_s,
            station=job.origin,
        )
    return say(
        "job {job} would hang {more_s} longer on the hook before {station}",
        job=step.job,
        more_s=more_s,
        station=job.destination,
    )
