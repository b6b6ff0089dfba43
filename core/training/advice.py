"""What a trainee is asked to do at a moment, and what the scheduler would do in their place."""

from typing import NamedTuple

from core.live.history import History
from core.live.moment import Moment, has_come, takes_now
from core.model.controls import Action
from core.simulation.driving import REACTION_S, SPOTTING_M
from core.simulation.states import Phase, Stage
from core.simulation.trace import Trace, at
from core.text import Text, say


class Advice(NamedTuple):
    action: Action
    x_m: float
    text: Text


def undecided(trace: Trace, time_s: float) -> list[str]:
    """The jobs that are called and have no crane."""
    waiting = at(trace.plans, time_s).waiting
    return [job for job in waiting if has_come(at(trace.jobs[job], time_s).call_s, time_s)]


def dispatch_prompt(history: History, moment: Moment) -> Text:
    for name in undecided(history.trace, moment.time_s):
        job = at(history.trace.jobs[name], moment.time_s)
        return say(
            "Job {job} is called: {origin} → {destination}. Choose its crane.",
            job=name,
            origin=job.origin,
            destination=job.destination,
        )
    return say("Every called job has a crane.")


def work_order(history: History, moment: Moment, index: int) -> Text:
    """What the driver of a crane has been given to do, and whom they are holding up."""
    crane = moment.cranes[index]
    if crane.down:
        return say("Your crane has broken down. Wait for the repair.")
    if crane.state.job is None:
        order = say("You have no job for now.")
    else:
        job = at(history.trace.jobs[crane.state.job], moment.time_s)
        order = say(
            "Take job {job} from {origin} to {destination}.",
            job=crane.state.job,
            origin=job.origin,
            destination=job.destination,
        )
    wish_m = crane.state.advised_m - crane.state.x_m
    for other, now in enumerate(moment.cranes):
        held_up = now.state.yields_to == index and now.state.phase and not now.moving
        if (
            held_up
            and wish_m * (other - index) < -0.01
            and not crane.state.hoist_until_s > moment.time_s
        ):
            return say(
                "{order} Crane {crane} is waiting for you to make room.",
                order=order,
                crane=history.scenario.cranes[other].id,
            )
    return order


def drive_advice(history: History, moment: Moment, index: int) -> Advice:
    crane, time_s = moment.cranes[index], moment.time_s
    state, goal_m = crane.state, crane.state.advised_m
    if crane.down or state.hoist_until_s > time_s:
        return Advice("stop", state.x_m, say("Wait until the crane is free to move."))
    step = next((step for step in moment.steps if step.job == state.job), None)
    station = None
    if step is not None:
        job, carries = at(history.trace.jobs[step.job], time_s), state.phase is Phase.CARRYING
        name = job.destination if carries else job.origin
        if any(s.id == name and abs(s.x_m - goal_m) < 0.01 for s in history.scenario.stations):
            station = name
        gap_m = abs(goal_m - state.x_m)
        if station is not None and gap_m <= SPOTTING_M:
            due_s = step.lower_s if carries else step.lift_s or 0.0
            free = moment.stations[name].down_until_s is None and (
                takes_now(history, step.job, time_s)
                if carries
                else job.stage is Stage.AT_ORIGIN and has_come(job.ready_s, time_s)
            )
            if not carries and not has_come(job.ready_s, time_s):
                return Advice("stop", goal_m, say("Wait here until the ladle is ready."))
            grace_s = REACTION_S + (
                0.0 if state.overdue_s is None else (time_s - state.overdue_s) / 4
            )
            if (
                not free
                or due_s > time_s + grace_s + 2 * SPOTTING_M / history.scenario.bay.speed_mps
            ):
                return Advice("stop", goal_m, say("Wait here: it is not your turn yet."))
            if carries:
                return Advice("lower", goal_m, say("Lower the ladle now."))
            return Advice("lift", goal_m, say("Lift the ladle now."))
    if abs(goal_m - state.x_m) < 0.01:
        return Advice("stop", goal_m, say("Wait here, out of the other cranes' way."))
    action: Action = "right" if goal_m > state.x_m else "left"
    if station is not None:
        return Advice(action, goal_m, say("Travel to {station}.", station=station))
    text = say("Go to {x} m and wait: another crane has priority.", x=round(goal_m))
    return Advice(action, goal_m, text)
