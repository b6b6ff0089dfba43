"""A run's decisions, and the stretches of time that each answers for."""

from bisect import bisect_left
from itertools import pairwise
from typing import Final, NamedTuple

from core.model.controls import Dispatch, HandOver, Swap
from core.model.events import SetPolicy
from core.simulation.run import Run
from core.simulation.states import HOISTING, Phase
from core.simulation.trace import at
from core.training.advice import undecided

JUST_AFTER_S: Final = 1e-3
#: A trainee's answer while the clock is paused is filed within this of what it answers.
AT_ONCE_S: Final = 0.01
#: A shorter hesitation is not reckoned apart from the choice itself.
_HESITATION_S: Final = 5.0


class Decision(NamedTuple):
    act: str  # dispatch, swap, trouble, lift, lower or wait; or plan, for a policy's
    at_s: float
    job: str | None


class Stretch(NamedTuple):
    """It lasts until the next one starts."""

    start_s: float
    decision: int
    waiting: bool = False  # for that decision, which was due and not yet made


def driver_of(run: Run) -> int | None:
    names = [e.crane for e in run.scenario.events if isinstance(e, HandOver) and e.crane]
    return [crane.id for crane in run.scenario.cranes].index(names[0]) if names else None


def decisions_of(run: Run) -> tuple[list[Decision], list[Stretch]]:
    if (driven := driver_of(run)) is not None:
        return _of_driver(run, driven)
    made = _made(run)
    decisions = [made[time_s] for time_s in sorted(made)]
    return decisions, _stretches(run, decisions)


def _made(run: Run) -> dict[float, Decision]:
    """A dispatcher who does nothing about a disturbance has decided that, too."""
    trace, events = run.trace, run.scenario.events
    made = {it.at_s: Decision("plan", it.at_s, it.job) for it in trace.decisions}
    acts = {e.at_s: "dispatch" for e in events if isinstance(e, Dispatch)}
    acts |= {e.at_s: "swap" for e in events if isinstance(e, Swap)}
    acted_s = sorted(acts)
    begin_s = min((e.at_s for e in events if isinstance(e, HandOver)), default=None)
    end_s = min(
        (e.at_s for e in events if isinstance(e, SetPolicy)), default=trace.tallies[-1].delivered_s
    )
    for entry in trace.log if begin_s is not None else ():
        near_s = acted_s[bisect_left(acted_s, entry.at_s - JUST_AFTER_S / 2) :][:1]
        answered = bool(near_s) and near_s[0] - entry.at_s <= AT_ONCE_S
        if entry.kind == "event" and not answered and entry.at_s < end_s:
            made[entry.at_s] = Decision("trouble", entry.at_s, entry.job)
    for event in events:
        if isinstance(event, Dispatch | Swap) and acts[event.at_s] == (
            "swap" if isinstance(event, Swap) else "dispatch"
        ):
            job = event.jobs[0] if isinstance(event, Swap) else event.job
            made[event.at_s] = Decision(acts[event.at_s], event.at_s, job)
    return made


def _stretches(run: Run, decisions: list[Decision]) -> list[Stretch]:
    """While a called job has no crane, the time is charged to the decision that gives it one."""
    trace, times_s = run.trace, [decision.at_s for decision in decisions]
    stretches: list[Stretch] = []

    def settles(job: str, time_s: float) -> int | None:
        later = range(bisect_left(times_s, time_s), len(decisions))
        return next((n for n in later if job not in undecided(trace, times_s[n])), None)

    marks: dict[float, int | None] = {plan.at_s: None for plan in trace.plans if plan.waiting}
    marks |= {time_s + JUST_AFTER_S: None for time_s in times_s}
    marks |= {it.at_s: None for it in trace.log if it.kind == "event"}
    marks |= {time_s: place for place, time_s in enumerate(times_s)}
    for time_s, owner in sorted(marks.items(), key=lambda mark: mark[0]):
        waiting = owner is None
        if owner is None:
            called = undecided(trace, time_s)
            oldest = min(
                called, key=lambda job: at(trace.jobs[job], time_s).call_s or 0, default=None
            )
            place = bisect_left(times_s, time_s)
            is_answer = place < len(times_s) and times_s[place] - time_s <= AT_ONCE_S
            owner = place if is_answer else None if oldest is None else settles(oldest, time_s)
        if owner is None:
            continue
        last = stretches[-1] if stretches else None
        if last is None or last.decision != owner:
            stretches.append(Stretch(time_s, owner, waiting))
        elif last.waiting and not waiting:
            if time_s - last.start_s < _HESITATION_S:
                stretches[-1] = last._replace(waiting=False)
            else:
                stretches.append(Stretch(time_s, owner))
    return stretches


def _of_driver(run: Run, driven: int) -> tuple[list[Decision], list[Stretch]]:
    """Each hoist with all that leads up to it, and the waits between one job and the next."""
    decisions, stretches = list[Decision](), list[Stretch]()
    free_s, given_s = 0.0, 0.0

    def add(start_s: float, decision: Decision) -> None:
        stretches.append(Stretch(start_s, len(decisions)))
        decisions.append(decision)

    for old, new in pairwise(run.trace.cranes[driven]):
        if old.phase in HOISTING and new.phase is not old.phase:
            free_s = given_s = new.at_s
        if old.phase is Phase.IDLE and new.phase is Phase.FETCHING:
            given_s = new.at_s
        if new.order and new.phase in HOISTING and new.phase is not old.phase:
            if given_s > free_s + 1:
                add(free_s, Decision("wait", free_s, None))
            act = "lift" if new.phase is Phase.LIFTING else "lower"
            add(given_s if given_s > free_s + 1 else free_s, Decision(act, new.at_s, new.job))
    add(free_s, Decision("wait", free_s, None))
    return decisions, stretches
