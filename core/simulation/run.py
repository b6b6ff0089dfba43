"""One run of a scenario, advanced from instant to instant."""

from math import inf
from operator import attrgetter
from typing import Final

from msgspec.structs import replace

from core.errors import InputError, choices
from core.model import events as ev
from core.model.controls import Control, Dispatch, Drive, HandOver
from core.model.scenario import POLICIES, STRATEGIES, Scenario
from core.planning import PLANNERS
from core.planning.plan import Step
from core.planning.situation import Situation
from core.planning.timing import Timer
from core.simulation import disturbances, driving, handling
from core.simulation.agenda import CALL
from core.simulation.dispatching import manual_plan
from core.simulation.floor import Floor, opening_trace
from core.simulation.outlook import outlook
from core.simulation.states import INSTANT_S, Decision, Phase, Plan, Stage
from core.simulation.steering import steer
from core.simulation.trace import Trace
from core.simulation.view import View, is_called
from core.text import Text, say

_IN_POSITION_M: Final = 2e-4
_RUNNERS_UP: Final = 7
#: A forecast that is out by less than this only makes the plan be timed again.
_OVERDUE_S: Final = 120.0

Cause = tuple[Text, str | None]


class Run:
    """A scenario being worked under one policy.

    A run steps only to instants of its own, and all of its state is in its trace. So it does not
    matter how it is paced, and a run given the first part of a trace goes on exactly as the
    original did.
    """

    def __init__(
        self,
        scenario: Scenario,
        policy: str = "heuristic",
        strategy: str = "rolling",
        *,
        explain: bool = False,
        trace: Trace | None = None,
    ) -> None:
        for name, valid in ((policy, POLICIES), (strategy, STRATEGIES)):
            if name not in valid:
                remedy = choices(name, valid)
                raise InputError(say('"{name}" is unknown. {remedy}', name=name, remedy=remedy))
        self.scenario = scenario
        self.policy = policy
        self.strategy = strategy
        self.explain = explain
        self.trace = trace or opening_trace(scenario)
        self.floor = Floor(scenario, self.trace)
        self.planned_end_s = max((job.planned_s for job in scenario.jobs), default=0.0)
        self.situation: Situation | None = None  # what the last rescheduling saw
        self._in_force = (policy, strategy)
        self._dispatched = False  # a trainee is the policy
        self._events = sorted(scenario.events, key=attrgetter("at_s"))[::-1]
        while self._events and self.floor.has_passed(self._events[-1].at_s):
            self._take_event()
        self._adopt(self.trace.plans[-1])
        self.next_s = self._next_instant()

    @property
    def finished(self) -> bool:
        return self.next_s == inf

    @property
    def waits(self) -> bool:
        """Nothing more will happen until a trainee acts."""
        return self.finished and self._is_manual() and bool(self._unfinished())

    def _is_manual(self) -> bool:
        return self._dispatched or driving.driven(self.floor) is not None

    def advance(self, until_s: float = inf) -> "Run":
        """Simulate everything up to and including `until_s`."""
        while self.next_s <= until_s + INSTANT_S and self.next_s < inf:
            self.step()
        return self

    def step(self) -> None:
        floor = self.floor
        floor.now_s = now_s = max(floor.now_s, self.next_s)
        self.trace.instants.append(now_s)
        cause, moved = self._finish_holds()
        wishes = []
        while self._events and floor.has_passed(self._events[-1].at_s):
            event = self._take_event()
            if isinstance(event, HandOver | Drive | ev.SetPolicy):
                moved |= driving.obey(floor, event)
            if isinstance(event, Dispatch):
                wishes.append(event)
            elif not isinstance(event, Control) and disturbances.apply(floor, event):
                cause = ev.describe(event), ev.job_of(event)
        while floor.has_passed((departure := floor.next_departure())[0]):
            floor.vacate(departure[1])

        stale, called = False, []
        rolling = self._in_force[1] == "rolling"
        for job, kind in floor.agenda.due(now_s):
            if kind != CALL:
                handling.release(floor, job)
                stale = True
                if not rolling:
                    cause = say("Job {job} is ready", job=job), job
            elif rolling:
                called.append(job)
                cause = say("Job {job} is called", job=job), job
        for origin in sorted(floor.origins_to_check):
            handling.admit(floor, origin)
            stale = True
        floor.origins_to_check.clear()

        driver = driving.driven(floor)
        if driver is not None and (hoisted := driving.hoist(floor, driver)):
            cause = say("The trainee hoists job {job}", job=hoisted), hoisted
        if self._dispatched and (cause or stale or wishes):
            moved = True
            for wish in (None, *wishes):
                self._publish(manual_plan(floor, self._steps, wish))
        elif cause is not None:
            self._reschedule(*cause)
        elif stale or (moved and driver is not None):
            self._retime()
        for step in self._steps if called else ():
            if step.job in called:
                floor.set_job(step.job, promised_s=step.lift_s)
        if self._begin_due_holds() or moved or stale or cause or driver is not None:
            steer(floor, self._steps, rolling, self._plan.parks)
        if driver is not None:
            driving.interlock(floor, driver)
        self.next_s = self._next_instant()
        if self.finished and not self._is_manual() and (left := self._unfinished()):
            raise RuntimeError(f"the run stopped with job {left[0]} unfinished")

    def _unfinished(self) -> list[str]:
        return [job for job, state in self.floor.jobs.items() if state.stage < Stage.DELIVERED]

    def _take_event(self) -> ev.Event:
        event = self._events.pop()
        if isinstance(event, ev.SetPolicy):
            self._in_force, self._dispatched = (event.policy, event.strategy), False
        elif isinstance(event, HandOver):
            self._in_force, self._dispatched = (POLICIES[0], "rolling"), event.crane is None
        return event

    def _next_instant(self) -> float:
        floor = self.floor
        soon_s = floor.now_s + INSTANT_S
        times = [floor.agenda.next_s(), floor.next_departure()[0]]
        if self._events:
            times.append(self._events[-1].at_s)
        for crane in floor.cranes:
            if crane.hoist_until_s > soon_s and crane.phase:
                times.append(crane.hoist_until_s)
            elif crane.down_until_s > max(0.0, soon_s):
                times.append(crane.down_until_s)
        if (driver := driving.driven(floor)) is not None:
            times.append(driving.arrival_s(floor, driver))
        if driver is None or not driving.is_abandoned(floor, driver):
            times += map(self._due_s, self._steps)
        return min(times)

    def _due_s(self, step: Step) -> float:
        if step.lift_s is not None and self.floor.jobs[step.job].stage <= Stage.AT_ORIGIN:
            return step.lift_s
        return step.lower_s

    def _finish_holds(self) -> tuple[Cause | None, bool]:
        """End the lifts, lowerings and breakdowns that end now. Says whether any did."""
        floor, cause, ended = self.floor, None, False
        for index, crane in enumerate(floor.cranes):
            if crane.phase in (Phase.LIFTING, Phase.LOWERING):
                if floor.has_passed(crane.hoist_until_s):
                    handling.finish_hoist(floor, index)
                    ended = True
                    if crane.phase is Phase.LOWERING and self._plan.partial:
                        cause = say("The queue has moved up"), None
            elif crane.down_until_s and abs(crane.down_until_s - floor.now_s) <= INSTANT_S:
                ended = True
        return cause, ended

    def _adopt(self, plan: Plan) -> None:
        self._plan = plan
        jobs = self.floor.jobs
        self._steps = [step for step in plan.steps if jobs[step.job].stage < Stage.LOWERING]

    def _publish(self, plan: Plan) -> None:
        self.trace.plans.append(plan)
        self._adopt(plan)

    def _reschedule(self, cause: Text, job: str | None) -> None:
        floor, (policy, strategy) = self.floor, self._in_force
        if self._dispatched:
            self._publish(manual_plan(floor, self._steps, None))
            return
        view, looks_ahead = View(floor, strategy), policy == "lookahead"
        situation = self.situation = view.of_strategy()
        if looks_ahead:
            situation.outlook = outlook(view)
        # Lookahead weighs the same candidates however many are kept, so one search serves.
        choice = PLANNERS[policy](situation, _RUNNERS_UP + 1 if looks_ahead and self.explain else 1)
        candidates = choice.candidates
        if self.explain and not looks_ahead:
            # A search of its own, so that asking for the runners-up cannot change the winner.
            others = PLANNERS[policy](situation, _RUNNERS_UP + 1).candidates
            winner = candidates[0]
            others = tuple(c for c in others if c.total >= winner.total - 1e-6 and c != winner)
            candidates += others[:_RUNNERS_UP]
        bounded = choice.bounded or situation.partial
        decision = Decision(floor.now_s, cause, job, policy, candidates, choice.tried, bounded)
        self.trace.decisions.append(decision)
        floor.note("plan", job, say("Rescheduling: {cause}", cause=cause))
        self._publish(
            Plan(floor.now_s, candidates[0].steps, situation.partial, False, choice.parks)
        )

    def _retime(self, serial: bool = False) -> None:
        """Keep the order and the cranes, and time them again from the bay as it is."""
        plan, steps = self._plan, self._steps
        if not steps and not plan.partial:
            return
        serial = serial or plan.serial
        situation = View(self.floor, self._in_force[1]).of_jobs([step.job for step in steps])
        draft = None
        if situation is not None and steps:
            cranes = [step.crane for step in steps]
            draft = Timer(situation, serial).follow(zip(situation.tasks, cranes, strict=True))
        if draft is None:
            self._reschedule(say("A station was taken out of turn"), None)
        elif not serial and (overdue := self._holding_up(draft.steps)):
            self._reschedule(say("Job {job} is overdue", job=overdue), overdue)
        else:
            self._publish(replace(plan, at_s=self.floor.now_s, steps=draft.steps, serial=serial))

    def _holding_up(self, steps: tuple[Step, ...]) -> str | None:
        """A job long past its forecast that delays a later one, and must not keep its place."""
        floor = self.floor
        for place, step in enumerate(steps):
            job = floor.jobs[step.job]
            if (
                job.forecast_s is not None
                and floor.has_passed(job.known_s)
                and floor.has_passed(job.forecast_s + _OVERDUE_S)
                and not (floor.has_passed(job.ready_s) and floor.has_passed(job.call_s))
                and job.stage <= Stage.AT_ORIGIN
                and any(later.delay_s for later in steps[place + 1 :])
            ):
                return step.job
        return None

    def _begin_due_holds(self) -> bool:
        """Begin the lifts and lowerings that are due, and re-time if one cannot begin."""
        floor, acted, refusals = self.floor, False, 0
        soon_s = floor.now_s + INSTANT_S
        while step := next((s for s in self._steps if self._due_s(s) <= soon_s), None):
            acted = True
            possible = not floor.cranes[step.crane].order and self._can_begin(step)
            if possible and handling.keeps_bay_open(floor, step.job, step.crane):
                if floor.jobs[step.job].stage is Stage.AT_ORIGIN:
                    handling.begin_lift(floor, step.job, step.crane)
                else:
                    handling.begin_lowering(floor, step.job, step.crane)
                    self._steps.remove(step)
                continue
            driving.note_overdue(floor)
            # A job that overtakes another can reach a state too tangled to prove safe.
            # Working strictly in sequence only passes through states that have been proved.
            self._retime(serial=possible)
            refusals += 1
            if refusals > 8 + len(floor.cranes):
                raise RuntimeError(f"job {step.job} is due but cannot begin")
        return acted

    def _can_begin(self, step: Step) -> bool:
        floor = self.floor
        state, crane = floor.jobs[step.job], floor.cranes[step.crane]
        if state.stage is Stage.CARRYING:
            station = state.destination
            if station in floor.taken:
                return False
        elif state.stage is Stage.AT_ORIGIN and crane.phase <= Phase.FETCHING:
            station = state.origin
            rolling = self._in_force[1] == "rolling"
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
