"""Exchanging two heats to save a cast: a dispatcher may, so a hint and a review must know it."""

from collections.abc import Sequence
from typing import Final

from core.live.branch import resumed
from core.model.controls import Swap
from core.model.events import Event
from core.model.trouble import is_disturbance
from core.simulation.outcome import final_score
from core.simulation.run import Run
from core.simulation.states import INSTANT_S, Stage
from core.simulation.trace import at
from core.training.effects import breaks

#: A break further off than this is not yet a reason to swap.
_FORESIGHT_S: Final = 2 * 3600


def saving_swap(run: Run, events: Sequence[Event], time_s: float) -> Swap | None:
    """The swap of neighbours that saves a cast, judged without the disturbances still to come.

    `events` give the run as it is before `time_s`, and the scheduler's from then on.
    """
    known = [event for event in events if event.at_s <= time_s + INSTANT_S]

    def ahead(*swap: Swap) -> Run:
        other = resumed(run, [*known, *swap], time_s)
        other.scheduler.explain = False
        return other.advance(time_s + 2 * _FORESIGHT_S)

    def broken(other: Run) -> list[str]:
        jobs = other.floor.jobs
        due = (job for job in waiting if (jobs[job].needed_s or 0) < time_s + _FORESIGHT_S)
        return [job for job in due if breaks(run.scenario, jobs[job])]

    if not run.scenario.casts:
        return None
    states = {job: at(run.trace.jobs[job], time_s) for job in run.scenario.turns}
    waiting = [
        job for job, it in states.items() if it.turn is not None and it.stage < Stage.LOWERING
    ]
    waiting.sort(key=lambda job: states[job].turn or 0)
    options, late = [], broken(ahead())
    for job in late:
        queue = [it for it in waiting if states[it].destination == states[job].destination]
        for other in queue[queue.index(job) + 1 :][:1]:
            trial = ahead(swap := Swap(time_s, (job, other)))
            if len(broken(trial)) < len(late):
                options.append((trial.trace.tallies[-1].lost_s, job, swap))
    return min(options)[-1] if options else None


def with_saving_swaps(run: Run) -> Run:
    """The scheduler's finished run, with each swap after a disturbance that did it good."""
    for time_s in sorted({event.at_s for event in run.scenario.events if is_disturbance(event)}):
        if run.trace.tallies[-1].breaks and (swap := saving_swap(run, run.scenario.events, time_s)):
            other = resumed(run, [*run.scenario.events, swap], time_s).advance()
            run = other if final_score(other).total < final_score(run).total else run
    return run
