"""Plain sentences on why one plan beat another."""

from collections.abc import Mapping
from typing import Final

from core.live.history import History
from core.planning.plan import Candidate, Step
from core.planning.planners import PLANNERS
from core.simulation.states import Decision
from core.simulation.trace import at
from core.text import Text, say

_NOTICEABLE_S: Final = 0.5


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


def _cost(
    history: History, time_s: float, better: Candidate, worse: Candidate, old: Mapping[str, Step]
) -> Text:
    if abs(worse.total - better.total) < _NOTICEABLE_S:
        return say("the cost would be the same")
    delay, work = worse.delay - better.delay, worse.work - better.work
    balance, later = worse.balance - better.balance, worse.later - better.later
    largest = max(delay, work, balance, later)
    if largest == later:
        return say("the jobs still to come would cost about {more_s} more", more_s=later)
    if largest == work:
        return say("the cranes' travel would cost {more_s} more", more_s=work)
    if largest == balance:
        return say(
            "the cranes' workloads would be less even, at a cost of {more_s}", more_s=balance
        )
    steps = [step for step in better.steps if step.job in old]
    step = max(steps, key=lambda step: old[step.job].delay_s - step.delay_s)
    job, other = at(history.trace.jobs[step.job], time_s), old[step.job]
    more_s = other.delay_s - step.delay_s
    if sum(s.delay_s for s in worse.steps) <= sum(s.delay_s for s in better.steps):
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
