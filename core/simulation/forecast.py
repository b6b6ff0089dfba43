"""When ladles are expected, and what that means for each caster's next pours.

Like the view, it reads no true future release and no future event.
"""

from collections.abc import Callable, Iterable, Mapping
from heapq import heapify, heappop, heappush
from typing import Final

from msgspec import Struct

from core.model.casting import Setback
from core.model.job import KNOWN_LEAD_S
from core.model.scenario import Scenario
from core.planning.plan import Step
from core.simulation.states import INSTANT_S, JobState, Stage, StationState

#: How soon a ladle is expected once its forecast has passed. The longer it stays away, the longer
#: this gets, so that a forecast that is out by days does not mean thousands of re-timings.
_ABOUT_TO_COME_S: Final = 15.0


class Pour(Struct, frozen=True):
    """A heat's turn at its caster, as it is expected or as it happened."""

    job: str
    cast: str
    continues: bool
    needed_s: float
    lowered_s: float
    opens_s: float
    ends_s: float
    setback: Setback | None
    no_place: bool = False  # it could be there sooner, but the turret is full

    @property
    def margin_s(self) -> float:
        return self.needed_s - self.lowered_s

    @property
    def lost_s(self) -> float:
        return self.opens_s - self.needed_s


def about_to_come_s(now_s: float, due_s: float) -> float:
    return now_s + max(_ABOUT_TO_COME_S, (now_s - due_s) / 4)


def expected_release_s(state: JobState, treated_s: float, now_s: float) -> float:
    """For a job that has its times. `treated_s` ends its ladle's treatment, or is 0 outside."""
    assert state.ready_s is not None and state.forecast_s is not None and state.known_s is not None
    if state.ready_s <= now_s + INSTANT_S:
        return state.ready_s
    if state.known_s > now_s + INSTANT_S:
        return max((treated_s or state.planned_s) + state.overrun_s, now_s + KNOWN_LEAD_S)
    if state.forecast_s > now_s + 2 * INSTANT_S:
        return state.forecast_s
    return about_to_come_s(now_s, state.forecast_s)


def foresee(
    scenario: Scenario,
    now_s: float,
    state_of: Callable[[str], JobState],
    stations: Mapping[str, StationState],
    steps: Iterable[Step],
    held: Mapping[str, float],
) -> dict[str, list[Pour]]:
    """Each caster's next heats, if the plan holds and no move beyond it waits for a crane."""
    planned = {step.job: step for step in steps if state_of(step.job).stage < Stage.LOWERING}
    arrivals = _arrivals(scenario, now_s, state_of, stations, planned)
    pours: dict[str, list[Pour]] = {}
    for caster in scenario.casters:
        station, spec = stations[caster], scenario.station[caster]
        last_cast, ends_s, lowered_s = station.cast, station.treated_s, 0.0
        lift_s, lower_s = scenario.lift_s[caster], scenario.lower_s[caster]
        free_s = [0.0] * (spec.places - len(station.stays))
        for stay in station.stays:
            stays_on = stay.treated_s is None or state_of(stay.job).onward is not None
            free_s.append((stay.treated_s or now_s) + lift_s * stays_on)
        heapify(free_s)
        pours[caster] = []
        for job in station.next_heats:
            state = state_of(job)
            if job not in arrivals or state.turn is None:
                break
            cast, has_place_s = scenario.cast_of_turn[state.turn], heappop(free_s) + lower_s
            lowered_s = max(
                arrivals[job], has_place_s, max(lowered_s, held.get(job, 0.0)) + lower_s
            )
            continues = last_cast == cast.id
            needed_s = cast.needed_s(continues, ends_s)
            opens_s = spec.tundish.opens_s(continues, needed_s, lowered_s)
            last_cast, ends_s = cast.id, opens_s + scenario.job[job].dwell_s
            heappush(free_s, ends_s + lift_s * (state.onward is not None))
            setback = spec.tundish.setback(continues, lowered_s - needed_s)
            no_place = has_place_s > max(needed_s, lowered_s - lower_s)
            times = needed_s, lowered_s, opens_s, ends_s
            pours[caster].append(Pour(job, cast.id, continues, *times, setback, no_place))
    return pours


def moves_left(scenario: Scenario, state_of: Callable[[str], JobState], job: str) -> list[str]:
    """The moves that a ladle has still to make, up to and including `job`."""
    moves = [job]
    while (before := scenario.job[moves[-1]].after) and state_of(before).stage < Stage.LOWERING:
        moves.append(before)
    return moves[::-1]


def _arrivals(
    scenario: Scenario,
    now_s: float,
    state_of: Callable[[str], JobState],
    stations: Mapping[str, StationState],
    steps: dict[str, Step],
) -> dict[str, float]:
    """When each of the next heats would be lowered at its caster. Treatments queue on the way."""

    def lowered_s(job: str, ready_s: float) -> float:
        state = state_of(job)
        lower_s = scenario.lower_s[state.destination]
        start_s = max(now_s, ready_s) if state.lift_s is None else state.lift_s
        start_s = max(start_s, stations[state.origin].down_until_s * (state.lift_s is None))
        planned_s = steps[job].lower_s if job in steps else 0.0
        opens_s = max(now_s, planned_s, stations[state.destination].down_until_s)
        return max(start_s + scenario.ideal_s(state.origin, state.destination), opens_s + lower_s)

    heats = [job for caster in scenario.casters for job in stations[caster].next_heats]
    routes = [moves_left(scenario, state_of, job) for job in (*heats, *steps)]
    wanted = {job for route in routes for job in route}
    coming = []
    for job in {route[0] for route in routes}:
        state, after = state_of(job), scenario.job[job].after
        ready_s = expected_release_s(state, stations[state.origin].treated_after(after), now_s)
        coming.append((lowered_s(job, ready_s), job))
    heapify(coming)
    arrivals, treated_s = {}, dict[str, float]()
    while coming:
        time_s, job = heappop(coming)
        state, arrivals[job] = state_of(job), time_s
        busy_s = treated_s.get(state.destination) or stations[state.destination].treated_s or 0.0
        ends_s = treated_s[state.destination] = max(time_s, busy_s) + scenario.job[job].dwell_s
        if state.onward is not None and state.onward in wanted:
            ready_s = ends_s + state_of(state.onward).overrun_s
            heappush(coming, (lowered_s(state.onward, ready_s), state.onward))
    return arrivals
