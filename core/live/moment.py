"""The bay at one moment of a run."""

from msgspec import Struct

from core.live.casters import CasterNow, casters_at
from core.live.history import History
from core.planning.plan import Step
from core.simulation.score import Score, score_at
from core.simulation.states import INSTANT_S, CraneState, Phase, Plan, Stage, Stay
from core.simulation.trace import at


def has_come(moment_s: float | None, time_s: float) -> bool:
    return moment_s is not None and moment_s <= time_s + INSTANT_S


class CraneNow(Struct, frozen=True):
    state: CraneState
    hoisted: float  # 0 with the hook at the floor, 1 with it fully raised
    down: bool
    moving: bool
    waits_for: str | None  # the taken or closed station that it stands waiting for
    place: int | None = None  # which of the station's places it is lifting from or lowering into


class LadleNow(Struct, frozen=True):
    """A ladle that stands in one of a station's places, off the hook."""

    job: str  # the move that brought it until its treatment ends, and then its next
    treated: float | None  # the share of its treatment or pour that has passed
    opens_s: float | None  # still to come while it waits for the treatment before
    treated_s: float | None
    waiting: bool  # it is ready and needs a crane
    empty: bool


class StationNow(Struct, frozen=True):
    places: tuple[LadleNow | None, ...]
    treated_s: float | None  # the end of the treatment that is under way or about to begin
    down_until_s: float | None
    queued: int  # ladles on transfer cars behind it

    @property
    def ladles(self) -> list[LadleNow]:
        return [ladle for ladle in self.places if ladle is not None]


class Moment(Struct, frozen=True):
    time_s: float
    cranes: tuple[CraneNow, ...]
    stations: dict[str, StationNow]
    casters: dict[str, CasterNow]  # the stations that have casts
    plan: Plan
    steps: tuple[Step, ...]  # the part of the plan that is not yet being lowered
    score: Score


def moment_of(history: History, time_s: float) -> Moment:
    trace = history.trace
    plan = at(trace.plans, time_s)
    jobs = {job: at(trace.jobs[job], time_s) for job in plan.in_view}
    queued = [state.origin for state in jobs.values() if state.stage is Stage.QUEUED]
    steps = tuple(step for step in plan.steps if jobs[step.job].stage < Stage.LOWERING)
    over = history.finished and time_s >= history.end_s
    return Moment(
        time_s,
        tuple(_crane(history, at(states, time_s), time_s) for states in trace.cranes),
        {name: _station(history, name, time_s, queued.count(name)) for name in trace.stations},
        casters_at(history, time_s, steps),
        plan,
        steps,
        score_at(history.scenario, trace, time_s, over),
    )


def takes_now(history: History, name: str, time_s: float) -> bool:
    """Whether a job's destination has a place for it, and no heat is due there before it."""
    job = at(history.trace.jobs[name], time_s)
    station = at(history.trace.stations[job.destination], time_s)
    has_room = len(station.stays) < history.scenario.station[job.destination].places
    return has_room and (job.turn is None or station.next_heats[:1] == (name,))


def _crane(history: History, recorded: CraneState, time_s: float) -> CraneNow:
    scenario, trace = history.scenario, history.trace
    state = recorded.later(time_s, scenario.bay.speed_mps)
    moving = abs(state.target_m - state.x_m) > 1e-6
    down = state.down_until_s > time_s + INSTANT_S
    if state.job is None:
        return CraneNow(state, 1.0, down, moving, None)
    job = at(trace.jobs[state.job], time_s)
    left_s = state.hoist_until_s - max(time_s, state.down_until_s)
    hoisted, waits_for, place = 1.0, None, None
    if state.phase is Phase.LIFTING:
        hoisted = 1 - left_s / scenario.lift_s[job.origin]
        place = _place(history, job.origin, scenario.job[state.job].after or state.job, time_s)
    elif state.phase is Phase.LOWERING:
        hoisted = left_s / scenario.lower_s[job.destination]
        place = _place(history, job.destination, state.job, time_s)
    elif not moving and not state.awaits_ladle:
        origin, destination = (at(trace.stations[n], time_s) for n in (job.origin, job.destination))
        behind = job.stage is Stage.QUEUED and bool(origin.stays)
        if state.phase is Phase.FETCHING and (behind or origin.down_until_s > time_s):
            waits_for = job.origin
        elif destination.down_until_s > time_s or not takes_now(history, state.job, time_s):
            waits_for = job.destination
    return CraneNow(state, min(1.0, max(0.0, hoisted)), down, moving, waits_for, place)


def _place(history: History, station: str, brought_by: str, time_s: float) -> int:
    stay = at(history.trace.stations[station], time_s).stay_of(brought_by)
    return stay.place if stay else 0


def _station(history: History, name: str, time_s: float, queued: int) -> StationNow:
    state = at(history.trace.stations[name], time_s)
    down_until_s = state.down_until_s if state.down_until_s > time_s + INSTANT_S else None
    places: list[LadleNow | None] = [None] * history.scenario.station[name].places
    for stay in state.stays:
        places[stay.place] = _ladle(history, stay, time_s)
    treated = state.in_treatment(time_s)
    return StationNow(tuple(places), treated.treated_s if treated else None, down_until_s, queued)


def _ladle(history: History, stay: Stay, time_s: float) -> LadleNow | None:
    name, treated = stay.job, None
    job = at(history.trace.jobs[name], time_s)
    if job.lowered_s is not None and stay.opens_s is not None and stay.treated_s is not None:
        done = has_come(stay.treated_s, time_s)
        passed_s = max(0.0, time_s - stay.opens_s)
        treated = 1.0 if done else passed_s and passed_s / (stay.treated_s - stay.opens_s)
        if job.onward is not None and done:
            name, job = job.onward, at(history.trace.jobs[job.onward], time_s)
    if job.stage in (Stage.LIFTING, Stage.LOWERING):
        return None
    waiting = job.stage is Stage.AT_ORIGIN and has_come(job.ready_s, time_s)
    return LadleNow(
        name, treated, stay.opens_s, stay.treated_s, waiting, history.scenario.job[name].empty
    )
