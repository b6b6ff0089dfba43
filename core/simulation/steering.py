"""Driving the cranes along the plan in force."""

from core.planning.plan import Step
from core.rail.holds import NOISE, Hold, Park
from core.rail.motion import headings, parking
from core.simulation.driving import confine, driven
from core.simulation.floor import Floor
from core.simulation.states import INSTANT_S, Phase, Stage
from core.simulation.view import is_called


def steer(floor: Floor, steps: list[Step], rolling: bool, parks: tuple[Park, ...]) -> None:
    """Point every crane at where it should be heading, and say what it is doing there."""
    bay, now_s = floor.bay, floor.now_s
    safety_m, soon_s = bay.safety_m, now_s + INSTANT_S
    holds: list[Hold] = []
    uncalled: list[Hold] = []
    y_m = []
    for index, crane in enumerate(floor.cranes):
        y_m.append(crane.position(now_s, bay.speed_mps) - index * safety_m)
        if crane.hoist_until_s > soon_s or crane.down_until_s > soon_s:
            holds.append(Hold(now_s - 1, now_s, index, y_m[index]))
    next_job: dict[int, str] = {}
    for step in steps:
        state, index = floor.jobs[step.job], step.crane
        next_job.setdefault(index, step.job)
        to_y = floor.x_m[state.destination] - index * safety_m
        holds.append(Hold(step.lower_s, step.lower_s, index, to_y))
        if state.stage <= Stage.AT_ORIGIN and step.lift_s is not None:
            from_y = floor.x_m[state.origin] - index * safety_m
            holds.append(Hold(step.lift_s, step.lift_s, index, from_y, True))
            if not is_called(floor, state, rolling):
                uncalled += holds[-2:]
    if parks:
        holds += parking(parks, safety_m, max((hold.end_s for hold in holds), default=now_s))
    targets, causes = headings(y_m, holds, uncalled)
    if (driver := driven(floor)) is not None:
        advised_m = targets[driver] + driver * safety_m
        if advised_m != floor.cranes[driver].advised_m:
            floor.set_crane(driver, advised_m=advised_m)
        confine(floor, driver, y_m, targets, causes)

    for index, crane in enumerate(floor.cranes):
        if crane.hoist_until_s > soon_s:
            continue
        phase, job, awaits_ladle = crane.phase, crane.job, False
        if phase is not Phase.CARRYING:
            phase, job = Phase.IDLE, next_job.get(index)
            if job is not None and is_called(floor, floor.jobs[job], rolling):
                phase, awaits_ladle = Phase.FETCHING, not floor.has_passed(floor.jobs[job].ready_s)
            else:
                job = None
        target_m = targets[index] + index * safety_m
        yields_to = None if causes[index] == index else causes[index]
        if phase is Phase.IDLE and targets[index] == y_m[index]:
            yields_to = None
        if (
            abs(target_m - crane.target_m) > NOISE
            or phase is not crane.phase
            or job != crane.job
            or yields_to != crane.yields_to
            or awaits_ladle != crane.awaits_ladle
        ):
            floor.set_crane(
                index,
                target_m=target_m,
                phase=phase,
                job=job,
                yields_to=yields_to,
                awaits_ladle=awaits_ladle,
            )
