"""The score of a run and the paper's other measures, at any moment of it."""

from msgspec import Struct

from core.model.scenario import Bay, Objective, Scenario
from core.simulation.states import CraneState
from core.simulation.trace import Trace, at


class Score(Struct, frozen=True):
    """Penalties are in seconds; efficiency and utilisation are shares of 1."""

    delay_penalty: float
    workload_penalty: float
    total: float
    unavoidable: float
    imbalance_penalty: float  # the part of workload_penalty due to uneven workloads
    delay_s: float
    deviation_s: float
    efficiency: float
    utilisation: tuple[float, ...]
    workload_s: tuple[float, ...]
    delivered: int


def workload_s(crane: CraneState, bay: Bay, objective: Objective) -> float:
    travel_m = crane.loaded_m + objective.empty_weight * crane.empty_m
    return crane.initial_s + crane.jobs * (bay.lift_s + bay.lower_s) + travel_m / bay.speed_mps


def score_at(scenario: Scenario, trace: Trace, time_s: float, over: bool = False) -> Score:
    """The score so far. Once a run is `over`, the shift is taken to end at its last delivery."""
    bay, objective = scenario.bay, scenario.objective
    tally = at(trace.tallies, time_s)
    cranes = [at(states, time_s).later(time_s, bay.speed_mps) for states in trace.cranes]
    work_s = tuple(workload_s(crane, bay, objective) for crane in cranes)
    imbalance = objective.balance_weight * (max(work_s) - min(work_s))
    workload_penalty = sum(work_s) - sum(crane.initial_s for crane in cranes) + imbalance
    shift_s = tally.delivered_s if over else time_s
    # Efficiency sets delivered jobs against crane time, so both stop at the last delivery.
    then_s = tally.delivered_s
    then = [at(states, then_s).later(then_s, bay.speed_mps) for states in trace.cranes]
    active_s = sum(crane.busy_s - crane.awaited_s for crane in then)
    return Score(
        delay_penalty=tally.delay_penalty,
        workload_penalty=workload_penalty,
        total=tally.delay_penalty + workload_penalty,
        unavoidable=tally.unavoidable,
        imbalance_penalty=imbalance,
        delay_s=tally.delay_s,
        deviation_s=tally.deviation_s,
        efficiency=tally.unavoidable / active_s if active_s > 0 else 0.0,
        utilisation=tuple(
            min(1.0, c.busy_s / shift_s) if shift_s > 0 else 0.0 for c in (then if over else cranes)
        ),
        workload_s=work_s,
        delivered=tally.delivered,
    )
