"""Where a plan would take the cranes."""

from core.live.history import History
from core.planning.plan import Step
from core.rail.holds import Hold
from core.rail.motion import parking, paths
from core.simulation.trace import at


def planned_paths(
    history: History, time_s: float, steps: tuple[Step, ...]
) -> list[list[tuple[float, float]]]:
    """Each crane's (time, x) corners from `time_s` on, if these steps were followed."""
    scenario, bay = history.scenario, history.scenario.bay
    x_m = {station.id: station.x_m for station in scenario.stations}
    holds: list[Hold] = []
    y_m = []
    for crane, states in enumerate(history.trace.cranes):
        state = at(states, time_s)
        y_m.append(state.position(time_s, bay.speed_mps) - crane * bay.safety_m)
        holds.append(Hold(time_s - 1, max(state.hoist_until_s, state.down_until_s), crane, y_m[-1]))
    for step in steps:
        job, shift_m = at(history.trace.jobs[step.job], time_s), step.crane * bay.safety_m
        if step.lift_s is not None:
            from_y = x_m[job.origin] - shift_m
            holds.append(
                Hold(
                    step.lift_s, step.lift_s + scenario.lift_s[job.origin], step.crane, from_y, True
                )
            )
        to_y = x_m[job.destination] - shift_m
        holds.append(
            Hold(step.lower_s, step.lower_s + scenario.lower_s[job.destination], step.crane, to_y)
        )
    if parks := at(history.trace.plans, time_s).parks:
        crossing_s = (bay.rail_m[1] - bay.rail_m[0]) / bay.speed_mps
        holds += parking(
            parks, bay.safety_m, max(time_s, *(hold.end_s for hold in holds)) + crossing_s
        )
    return [
        [(t, y + crane * bay.safety_m) for t, y in corners]
        for crane, corners in enumerate(paths(time_s, y_m, holds, bay.speed_mps))
    ]
