"""The bay at one moment of a run."""

from msgspec import Struct

from core.live.history import History
from core.planning.plan import Step
from core.simulation.score import Score, score_at
from core.simulation.states import INSTANT_S, CraneState, Phase, Plan, Stage
from core.simulation.trace import Trace, at


def has_come(moment_s: float | None, time_s: float) -> bool:
    return moment_s is not None and moment_s <= time_s + INSTANT_S


class CraneNow(Struct, frozen=True):
    state: CraneState
    hoisted: float  # 0 with the hook at the floor, 1 with it fully raised
    down: bool
    moving: bool
    waits_for: str | None  # the taken or closed station that it stands waiting for


class StationNow(Struct, frozen=True):
    ladle: str | None  # the job of the ladle that stands here, off the hook
    treated: float | None  # the share of its dwell that has passed
    treated_s: float | None
    waiting: bool  # it is ready and needs a crane
    down_until_s: float | None
    queued: int  # ladles on transfer cars behind it


class Moment(Struct, frozen=True):
    time_s: float
    cranes: tuple[CraneNow, ...]
    stations: dict[str, StationNow]
    plan: Plan
    steps: tuple[Step, ...]  # the part of the plan that is not yet being lowered
    score: Score


def moment_of(history: History, time_s: float) -> Moment:
    trace = history.trace
    plan = at(trace.plans, time_s)
    jobs = {job: at(trace.jobs[job], time_s) for job in plan.in_view}
    queued = [state.origin for state in jobs.values() if state.stage is Stage.QUEUED]
    stations = {name: _station(trace, name, time_s, queued.count(name)) for name in trace.stations}
    over = history.finished and time_s >= history.end_s
    return Moment(
        time_s,
        tuple(_crane(history, at(states, time_s), time_s) for states in trace.cranes),
        stations,
        plan,
        tuple(step for step in plan.steps if jobs[step.job].stage < Stage.LOWERING),
        score_at(history.scenario, trace, time_s, over),
    )


def _crane(history: History, recorded: CraneState, time_s: float) -> CraneNow:
    bay, trace = history.scenario.bay, history.trace
    state = recorded.later(time_s, bay.speed_mps)
    left_s = state.hoist_until_s - max(time_s, state.down_until_s)
    hoisted, waits_for = 1.0, None
    if state.phase is Phase.LIFTING:
        hoisted = 1 - left_s / bay.lift_s
    elif state.phase is Phase.LOWERING:
        hoisted = left_s / bay.lower_s
    moving = abs(state.target_m - state.x_m) > 1e-6
    if not moving and state.job and state.phase in (Phase.FETCHING, Phase.CARRYING):
        job = at(trace.jobs[state.job], time_s)
        for name in (job.origin, job.destination)[state.phase is Phase.CARRYING :]:
            station = at(trace.stations[name], time_s)
            taken = station.job is not None and (name != job.origin or job.stage is Stage.QUEUED)
            if not state.awaits_ladle and (taken or station.down_until_s > time_s):
                waits_for = name
                break
    down = state.down_until_s > time_s + INSTANT_S
    return CraneNow(state, min(1.0, max(0.0, hoisted)), down, moving, waits_for)


def _station(trace: Trace, name: str, time_s: float, queued: int) -> StationNow:
    state = at(trace.stations[name], time_s)
    down_until_s = state.down_until_s if state.down_until_s > time_s + INSTANT_S else None
    ladle, treated, waiting = state.job, None, False
    if ladle is not None:
        job = at(trace.jobs[ladle], time_s)
        if job.lowered_s is not None and state.treated_s is not None:
            dwell_s = state.treated_s - job.lowered_s
            treated = min(1.0, (time_s - job.lowered_s) / dwell_s) if dwell_s > 0 else 1.0
            if job.onward is not None and treated >= 1:
                ladle, job = job.onward, at(trace.jobs[job.onward], time_s)
        if job.stage in (Stage.LIFTING, Stage.LOWERING):
            ladle, treated = None, None
        elif job.stage is Stage.AT_ORIGIN:
            waiting = has_come(job.ready_s, time_s)
    return StationNow(ladle, treated, state.treated_s, waiting, down_until_s, queued)
