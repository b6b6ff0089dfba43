"""One run of a scenario, advanced from instant to instant."""

from math import inf

from core.errors import InputError, choices
from core.model.scenario import Scenario
from core.model.schedulers import DEFAULT_POLICY, DEFAULT_STRATEGY, POLICIES, STRATEGIES
from core.simulation import driving, execution, handling
from core.simulation.agenda import CALL
from core.simulation.floor import Floor, opening_trace
from core.simulation.scheduling import Cause, Scheduling
from core.simulation.script import News, Script
from core.simulation.states import INSTANT_S, Phase, Stage
from core.simulation.steering import steer
from core.simulation.trace import Trace
from core.text import say


class Run:
    """A scenario being worked under one policy.

    A run steps only to instants of its own, and all of its state is in its trace. So it does not
    matter how it is paced, and a run given the first part of a trace goes on exactly as the
    original did.
    """

    def __init__(
        self,
        scenario: Scenario,
        policy: str = DEFAULT_POLICY,
        strategy: str = DEFAULT_STRATEGY,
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
        self.scheduler = Scheduling(self.floor, policy, strategy, explain)
        self._script = Script(self.floor, self.scheduler)
        self.next_s = self._next_instant()

    @property
    def finished(self) -> bool:
        return self.next_s == inf

    @property
    def waits(self) -> bool:
        """Nothing more will happen until a trainee acts."""
        return self.finished and self._is_manual() and bool(self._unfinished())

    def _is_manual(self) -> bool:
        return self.scheduler.dispatched or driving.driven(self.floor) is not None

    def advance(self, until_s: float = inf) -> "Run":
        """Simulate everything up to and including `until_s`."""
        while self.next_s <= until_s + INSTANT_S and self.next_s < inf:
            self.step()
        return self

    def step(self) -> None:
        floor, scheduler, news = self.floor, self.scheduler, News()
        floor.now_s = max(floor.now_s, self.next_s)
        self.trace.instants.append(floor.now_s)
        execution.finish_holds(floor, scheduler, news)
        self._script.apply_due(news)
        self._pass_time(news)
        driver = driving.driven(floor)
        if driver is not None:
            if hoisted := driving.hoist(floor, driver):
                lifts = say("The trainee lifts job {job}", job=hoisted)
                lowers = say("The trainee lowers job {job}", job=hoisted)
                is_lift = floor.cranes[driver].phase is Phase.LIFTING
                news.cause = Cause(lifts if is_lift else lowers, hoisted)
            news.stale |= news.moved
        self._answer(news)
        began = execution.begin_due_holds(floor, scheduler)
        if began or news.moved or news.stale or news.cause or driver is not None:
            steer(floor, scheduler.steps, scheduler.rolling, scheduler.plan.parks)
        if driver is not None:
            driving.interlock(floor, driver)
        self.next_s = self._next_instant()
        if self.finished and not self._is_manual() and (left := self._unfinished()):
            raise RuntimeError(f"the run stopped with job {left[0]} unfinished")

    def _pass_time(self, news: News) -> None:
        """Let ladles leave, become ready, be called and arrive."""
        floor, rolling = self.floor, self.scheduler.rolling
        while floor.has_passed((departure := floor.next_departure())[0]):
            floor.vacate(*departure[1:])
        for job, kind in floor.agenda.due(floor.now_s):
            if kind != CALL:
                handling.release(floor, job)
                news.stale = True
                if not rolling:
                    news.cause = Cause(say("Job {job} is ready", job=job), job)
            elif rolling:
                news.called.append(job)
                news.cause = Cause(say("Job {job} is called", job=job), job)
        if floor.origins_to_check or (floor.scenario.casts and floor.agenda.queues):
            self._admit(news)

    def _admit(self, news: News) -> None:
        floor, scheduler = self.floor, self.scheduler
        news.stale |= bool(floor.origins_to_check)
        # A heat that is kept outside may be let in by a move anywhere in the bay.
        for origin in sorted(
            floor.agenda.queues if floor.scenario.casts else floor.origins_to_check
        ):
            for job in handling.admit(floor, origin):
                news.stale = True
                left_out = scheduler.plan.partial and job not in scheduler.plan.in_view
                if (
                    left_out
                    and not news.cause
                    and (floor.scenario.casts or floor.places[origin] > 1)
                ):
                    news.cause = Cause(say("Job {job} has come into the bay", job=job), job)
        floor.origins_to_check.clear()

    def _answer(self, news: News) -> None:
        scheduler = self.scheduler
        if scheduler.dispatched and (news.cause or news.stale or news.wishes):
            news.moved = True
            for wish in (None, *news.wishes):
                scheduler.follow_trainee(wish)
        elif news.cause is not None:
            scheduler.reschedule(news.cause)
        elif news.stale:
            scheduler.retime()
        for step in scheduler.steps if news.called else ():
            if step.job in news.called:
                self.floor.set_job(step.job, promised_s=step.lift_s)

    def _unfinished(self) -> list[str]:
        return [job for job, state in self.floor.jobs.items() if state.stage < Stage.DELIVERED]

    def _next_instant(self) -> float:
        floor = self.floor
        soon_s = floor.now_s + INSTANT_S
        times = [floor.agenda.next_s(), floor.next_departure()[0], self._script.next_s]
        for crane in floor.cranes:
            if crane.hoist_until_s > soon_s and crane.phase:
                times.append(crane.hoist_until_s)
            elif crane.down_until_s > max(0.0, soon_s):
                times.append(crane.down_until_s)
        if (driver := driving.driven(floor)) is not None:
            times.append(driving.arrival_s(floor, driver))
        if driver is None or not driving.is_abandoned(floor, driver):
            for step in self.scheduler.steps:
                times.append(execution.due_s(floor, step))
        return min(times)
