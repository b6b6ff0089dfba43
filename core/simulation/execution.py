"""Carrying a plan out: beginning its lifts and lowerings when they are due, and ending them."""

from typing import Final

from core.planning.plan import Step
from core.simulation import driving, handling
from core.simulation.floor import Floor
from core.simulation.scheduling import Cause, Scheduling
from core.simulation.script import News
from core.simulation.states import HOISTING, INSTANT_S, Phase, Stage
from core.simulation.view import is_called
from core.text import say

_IN_POSITION_M: Final = 2e-4


def due_s(floor: Floor, step: Step) -> float:
    if step.lift_s is not None and floor.jobs[step.job].stage <= Stage.AT_ORIGIN:
        return step.lift_s
    return step.lower_s


def finish_holds(floor: Floor, scheduler: Scheduling, news: News) -> None:
    """End the lifts, lowerings and breakdowns that end now."""
    for index, crane in enumerate(floor.cranes):
        if crane.phase in HOISTING:
            if floor.has_passed(crane.hoist_until_s):
                handling.finish_hoist(floor, index)
                news.moved = True
                if crane.phase is Phase.LOWERING and scheduler.plan.partial:
                    news.cause = Cause(say("The queue has moved up"))
        elif crane.down_until_s and abs(crane.down_until_s - floor.now_s) <= INSTANT_S:
            news.moved = True


def begin_due_holds(floor: Floor, scheduler: Scheduling) -> bool:
    """Begin the lifts and lowerings that are due, and re-time if one cannot begin."""
    acted, refusals, soon_s = False, 0, floor.now_s + INSTANT_S
    while step := _first_due(floor, scheduler.steps, soon_s):
        acted = True
        possible = not floor.cranes[step.crane].order and _can_begin(floor, step, scheduler.rolling)
        if possible and handling.keeps_bay_open(floor, step.job, step.crane):
            if floor.jobs[step.job].stage is Stage.AT_ORIGIN:
                handling.begin_lift(floor, step.job, step.crane)
            else:
                handling.begin_lowering(floor, step.job, step.crane)
                scheduler.steps.remove(step)
            continue
        driving.note_overdue(floor)
        # A job that overtakes another can reach a state too tangled to prove safe.
        # Working strictly in sequence only passes through states that have been proved.
        scheduler.retime(serial=possible)
        refusals += 1
        if refusals > 8 + len(floor.cranes):
            raise RuntimeError(f"job {step.job} is due but cannot begin")
    return acted


def _first_due(floor: Floor, steps: list[Step], by_s: float) -> Step | None:
    for step in steps:
        if due_s(floor, step) <= by_s:
            return step
    return None


def _can_begin(floor: Floor, step: Step, rolling: bool) -> bool:
    state, crane = floor.jobs[step.job], floor.cranes[step.crane]
    if state.stage is Stage.CARRYING:
        station = state.destination
        if not handling.can_receive(floor, step.job):
            return False
    elif state.stage is Stage.AT_ORIGIN and crane.phase <= Phase.FETCHING:
        station = state.origin
        if not floor.has_passed(state.ready_s) or not is_called(floor, state, rolling):
            return False
    else:
        return False
    x_m = crane.position(floor.now_s, floor.bay.speed_mps)
    return (
        abs(x_m - floor.x_m[station]) <= _IN_POSITION_M
        and floor.has_passed(crane.down_until_s)
        and floor.has_passed(floor.stations[station].down_until_s)
    )
