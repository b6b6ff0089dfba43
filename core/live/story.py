"""A run as the window may read it, and the bay at any moment of it."""

from math import inf
from sys import float_info

from msgspec import Struct
from msgspec.structs import replace

from core.model.controls import Control
from core.model.events import Event, SetPolicy
from core.model.scenario import POLICIES, STRATEGIES, Scenario
from core.planning.plan import Step
from core.rail.holds import Hold
from core.rail.motion import parking, paths
from core.score import Score, score_at
from core.simulation.run import Run
from core.simulation.states import INSTANT_S, CraneState, Phase, Plan, Stage
from core.simulation.trace import Trace, at


class Story(Struct, frozen=True, eq=False):
    """One run, read-only. Its trace is final before `simulated_s`, and may still grow after."""

    scenario: Scenario
    policy: str
    strategy: str
    trace: Trace
    simulated_s: float
    end_s: float  # the last delivery or event; an estimate until the run is finished

    @property
    def finished(self) -> bool:
        return self.simulated_s == inf

    def scripted(self) -> Scenario:
        """A scenario that gives this run under the usual scheduler, less what a trainee did."""
        events: list[Event] = [e for e in self.scenario.events if not isinstance(e, Control)]
        if (self.policy, self.strategy) != (POLICIES[0], STRATEGIES[0]):
            events.insert(0, SetPolicy(0, self.policy, self.strategy))
        return replace(self.scenario, events=tuple(events))

    def scheduler_at(self, time_s: float) -> tuple[str, str]:
        """The policy and strategy in force."""
        changes = [e for e in self.scenario.events if isinstance(e, SetPolicy) and e.at_s <= time_s]
        if not changes:
            return self.policy, self.strategy
        last = max(reversed(changes), key=lambda event: event.at_s)
        return last.policy, last.strategy


def story_of(run: Run) -> Story:
    end_s = max(run.trace.log[-1].at_s if run.trace.log else 0.0, 1.0)
    if run.waits:  # it has no end yet, and nothing more to simulate
        end_s = max(end_s, run.planned_end_s)
        return Story(run.scenario, run.policy, run.strategy, run.trace, float_info.max, end_s)
    if not run.finished:
        end_s = max(end_s, run.planned_end_s, run.next_s)
    return Story(run.scenario, run.policy, run.strategy, run.trace, run.next_s, end_s)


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


def moment_of(story: Story, time_s: float) -> Moment:
    trace = story.trace
    plan = at(trace.plans, time_s)
    jobs = {job: at(trace.jobs[job], time_s) for job in plan.in_view}
    queued = [state.origin for state in jobs.values() if state.stage is Stage.QUEUED]
    stations = {name: _station(trace, name, time_s, queued.count(name)) for name in trace.stations}
    over = story.finished and time_s >= story.end_s
    return Moment(
        time_s,
        tuple(_crane(story, at(states, time_s), time_s) for states in trace.cranes),
        stations,
        plan,
        tuple(step for step in plan.steps if jobs[step.job].stage < Stage.LOWERING),
        score_at(story.scenario, trace, time_s, over),
    )


def _crane(story: Story, recorded: CraneState, time_s: float) -> CraneNow:
    bay, trace = story.scenario.bay, story.trace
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


def planned_paths(
    story: Story, time_s: float, steps: tuple[Step, ...]
) -> list[list[tuple[float, float]]]:
    """Each crane's (time, x) corners from `time_s` on, if these steps were followed."""
    scenario, bay = story.scenario, story.scenario.bay
    x_m = {station.id: station.x_m for station in scenario.stations}
    holds: list[Hold] = []
    y_m = []
    for crane, states in enumerate(story.trace.cranes):
        state = at(states, time_s)
        y_m.append(state.position(time_s, bay.speed_mps) - crane * bay.safety_m)
        holds.append(
            (time_s - 1, max(state.hoist_until_s, state.down_until_s), crane, y_m[-1], False)
        )
    for step in steps:
        job, shift_m = at(story.trace.jobs[step.job], time_s), step.crane * bay.safety_m
        if step.lift_s is not None:
            from_y = x_m[job.origin] - shift_m
            holds.append((step.lift_s, step.lift_s + bay.lift_s, step.crane, from_y, True))
        to_y = x_m[job.destination] - shift_m
        holds.append((step.lower_s, step.lower_s + bay.lower_s, step.crane, to_y, False))
    if parks := at(story.trace.plans, time_s).parks:
        crossing_s = (bay.rail_m[1] - bay.rail_m[0]) / bay.speed_mps
        holds += parking(
            parks, bay.safety_m, max(time_s, *(hold[1] for hold in holds)) + crossing_s
        )
    return [
        [(t, y + crane * bay.safety_m) for t, y in corners]
        for crane, corners in enumerate(paths(time_s, y_m, holds, bay.speed_mps))
    ]
