"""The score of a run and the paper's other measures, at any moment of it."""

from msgspec import Struct

from core.model.casting import Setback
from core.model.scenario import Bay, Objective, Scenario
from core.simulation.states import CraneState
from core.simulation.trace import Trace, at


class Casting(Struct, frozen=True):
    """What a plant counts first."""

    breaks: int
    slowdowns: int
    lost_s: float
    least_margin_s: float | None  # None until a heat has reached its caster
    poured: int
    not_cast: int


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
    casting: Casting | None = None  # only with casts
    casting_penalty: float = 0.0


def workload_s(crane: CraneState, bay: Bay, objective: Objective) -> float:
    travel_m = crane.loaded_m + objective.empty_weight * crane.empty_m
    hoisting_s = crane.jobs * (bay.lift_s + bay.lower_s) + crane.extra_s
    return crane.initial_s + hoisting_s + travel_m / bay.speed_mps


def casting_at(scenario: Scenario, trace: Trace, time_s: float) -> Casting:
    """So far, with the loss of casters that are still waiting for a late ladle."""
    tally = at(trace.tallies, time_s)
    breaks, slowdowns, lost_s, least_s = (
        tally.breaks,
        tally.slowdowns,
        tally.lost_s,
        tally.least_margin_s,
    )
    for caster in scenario.casters:
        state, tundish = at(trace.stations[caster], time_s), scenario.station[caster].tundish
        awaited = [
            at(trace.jobs[job], time_s)
            for job in (*(s.job for s in state.stays), *state.next_heats[:1])
        ]
        job = next(
            (
                j
                for j in awaited
                if j.turn is not None and j.destination == caster and j.lowered_s is None
            ),
            None,
        )
        if job is None or job.turn is None:
            continue
        cast = scenario.cast_of_turn[job.turn]
        continues, needed_s = job.continues, job.needed_s
        if needed_s is None:
            continues = state.cast == cast.id
            needed_s = cast.needed_s(continues, state.treated_s)
        if setback := tundish.setback(continues, time_s - needed_s):
            breaks += setback is Setback.BREAK
            slowdowns += setback is Setback.SLOWDOWN
            lost_s += tundish.opens_s(continues, needed_s, time_s) - needed_s
            least_s = min(least_s or 0.0, needed_s - time_s)
    return Casting(breaks, slowdowns, lost_s, least_s, tally.poured, tally.not_cast)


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
    casting = casting_at(scenario, trace, time_s) if scenario.casts else None
    casting_penalty = objective.casting_weight * casting.lost_s if casting else 0.0
    return Score(
        delay_penalty=tally.delay_penalty,
        workload_penalty=workload_penalty,
        total=tally.delay_penalty + workload_penalty + casting_penalty,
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
        casting=casting,
        casting_penalty=casting_penalty,
    )
