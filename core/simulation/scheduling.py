"""The plan in force: making a new one, and timing the old one again."""

from collections.abc import Callable
from typing import Final, NamedTuple

from msgspec.structs import replace

from core.model.controls import Dispatch, HandOver
from core.model.events import SetPolicy
from core.model.schedulers import DEFAULT_POLICY
from core.planning.plan import Choice, Step
from core.planning.planner import Planner
from core.planning.planners import PLANNERS
from core.planning.situation import Situation
from core.planning.timing import Timer
from core.simulation.deadlines import set_deadlines
from core.simulation.dispatching import manual_plan
from core.simulation.floor import Floor
from core.simulation.forecast import Pour, foresee
from core.simulation.outlook import outlook
from core.simulation.pacing import held_back
from core.simulation.states import Decision, Plan, Stage
from core.simulation.view import View
from core.text import Text, say

_RUNNERS_UP: Final = 7
#: A forecast that is out by less than this only makes the plan be timed again.
_OVERDUE_S: Final = 120.0


class Cause(NamedTuple):
    text: Text
    job: str | None = None


class Scheduling:
    def __init__(self, floor: Floor, policy: str, strategy: str, explain: bool) -> None:
        self.floor = floor
        self.policy = policy
        self.strategy = strategy
        self.explain = explain
        self.dispatched = False  # a trainee is the policy
        #: May replace the policy's choice. A review holds a trainee's decisions in force with it.
        self.overrule: Callable[[Situation, Choice], Choice] | None = None
        self.situation: Situation | None = None  # what the last rescheduling saw
        self._adopt(floor.trace.plans[-1])

    @property
    def rolling(self) -> bool:
        return self.strategy == "rolling"

    def change_hands(self, event: SetPolicy | HandOver) -> None:
        if isinstance(event, SetPolicy):
            self.policy, self.strategy, self.dispatched = event.policy, event.strategy, False
        else:
            self.policy, self.strategy = DEFAULT_POLICY, "rolling"
            self.dispatched = event.crane is None

    def _adopt(self, plan: Plan) -> None:
        self.plan, jobs = plan, self.floor.jobs
        #: The part of the plan that is not yet being lowered.
        self.steps = [step for step in plan.steps if jobs[step.job].stage < Stage.LOWERING]

    def _publish(self, plan: Plan) -> None:
        self.floor.trace.plans.append(plan)
        self._adopt(plan)

    def follow_trainee(self, wish: Dispatch | None) -> None:
        self._publish(manual_plan(self.floor, self.steps, wish))

    def reschedule(self, cause: Cause) -> None:
        if self.dispatched:
            self.follow_trainee(None)
            return
        floor, planner = self.floor, PLANNERS[self.policy]
        held = held_back(floor, self._foresee({})) if planner.paces_casts else {}
        view = View(floor, self.strategy, held)
        situation = self.situation = view.of_strategy()
        if planner.needs_outlook:
            situation.outlook = outlook(view)
        if floor.scenario.casts:
            set_deadlines(floor, (*situation.tasks, *situation.outlook.tasks), self._foresee(held))
        choice = _explained(planner, situation) if self.explain else planner.plan(situation, 1)
        if self.overrule is not None:
            choice = self.overrule(situation, choice)
        steps = choice.candidates[0].steps
        partial = situation.partial or len(steps) < len(situation.tasks)
        bounded = choice.bounded or situation.cut_short
        floor.trace.decisions.append(
            Decision(floor.now_s, *cause, self.policy, choice.candidates, choice.tried, bounded)
        )
        floor.note("plan", cause.job, say("Rescheduling: {cause}", cause=cause.text))
        self._publish(Plan(floor.now_s, steps, partial, False, choice.parks, held=held))

    def _foresee(self, held: dict[str, float]) -> dict[str, list[Pour]]:
        """The next pours by the old plan, with `held` in place of the heats that it held back."""
        floor, steps = self.floor, [step for step in self.steps if step.job not in self.plan.held]
        if not floor.scenario.casts:
            return {}
        return foresee(
            floor.scenario, floor.now_s, floor.jobs.__getitem__, floor.stations, steps, held
        )

    def retime(self, serial: bool = False) -> None:
        """Keep the order and the cranes, and time them again from the bay as it is."""
        plan, steps = self.plan, self.steps
        if not steps and not plan.partial:
            return
        serial = serial or plan.serial
        situation = View(self.floor, self.strategy, plan.held).of_jobs([step.job for step in steps])
        draft = None
        if situation is not None and steps:
            cranes = [step.crane for step in steps]
            draft = Timer(situation, serial).follow(zip(situation.tasks, cranes, strict=True))
        if draft is None:
            self.reschedule(Cause(say("A station was taken out of turn")))
        elif not serial and (overdue := self._holding_up(draft.steps)):
            self.reschedule(Cause(say("Job {job} is overdue", job=overdue), overdue))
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


def _explained(planner: Planner, situation: Situation) -> Choice:
    """The planner's choice with its runners-up."""
    if planner.ranks_in_one_search:
        return planner.plan(situation, _RUNNERS_UP + 1)
    # A search of its own, so that asking for the runners-up cannot change the winner.
    choice = planner.plan(situation, 1)
    winner = choice.candidates[0]
    ranked = planner.plan(situation, _RUNNERS_UP + 1).candidates
    others = [c for c in ranked if c.total >= winner.total - 1e-6 and c != winner]
    return replace(choice, candidates=(winner, *others[:_RUNNERS_UP]))
