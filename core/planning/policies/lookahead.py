"""Our own policy: the best few plans for the jobs in view, each tried against what comes next.

A plan that is cheapest for the jobs in view may leave the cranes badly placed, or spend travel on
an imbalance that later jobs would have evened out for nothing. So each finalist is continued with
the next jobs of the production plan, under a few sampled errors in their release times.
"""

from collections import Counter
from collections.abc import Sequence
from operator import add, itemgetter
from statistics import NormalDist
from typing import Final

from msgspec.structs import replace

from core.planning.plan import Candidate, Choice
from core.planning.planner import Planner
from core.planning.policies import exhaustive
from core.planning.situation import Situation, Task
from core.planning.timing import Draft, Timer
from core.rail.holds import Park

_FINALISTS: Final = 8
_SAMPLES: Final = 7
_BEAM: Final = 3
#: Bounds the jobs timed in the continuations, each counted by the size of its plan.
_EFFORT: Final = 90_000
_SEARCH_EFFORT: Final = 40_000
#: The standard deviation assumed for a release that has only its planned time.
_PLAN_ERROR_S: Final = 150.0
#: The imbalance that each job still to come can be expected to even out at no cost.
_EVENED_BY_A_JOB_S: Final = 150.0
#: A crane sets off early only if the call would leave it less than this to spare.
_SPARE_S: Final = 60.0
#: The weight of a coming job's delay, which a later rescheduling may still avoid.
_TRUST: Final = 0.6


def plan(situation: Situation, keep: int = 1) -> Choice:
    outlook, objective = situation.outlook, situation.objective
    if not outlook.tasks:
        return exhaustive.plan(situation, keep, _SEARCH_EFFORT)
    # Evening out the workloads is left to the continuations, unless the shift is about to end.
    weight = objective.balance_weight * (0.0 if outlook.beyond else 0.5)
    situation.objective = replace(objective, balance_weight=weight)
    found = exhaustive.plan(situation, _FINALISTS, _SEARCH_EFFORT)
    situation.objective = objective

    timer, by_id = Timer(situation), {task.id: task for task in situation.tasks}
    trials = []
    for candidate in found.candidates:
        draft = timer.follow((by_id[step.job], step.crane) for step in candidate.steps)
        assert draft is not None
        trials.append(_Trial(timer, candidate, draft))
    effort = _EFFORT
    for sample in range(_SAMPLES if len(trials) > 1 else 1):
        future = _sampled(situation, sample)
        spent = sum(trial.continue_with(future) for trial in trials)
        effort -= spent
        if effort < spent:
            break
    trials.sort(key=lambda trial: round(trial.total, 6))
    least = min(trial.later for trial in trials)
    candidates = tuple(trial.priced(least) for trial in trials[:keep])
    return Choice(candidates, found.tried, found.bounded, trials[0].parks())


def _sampled(situation: Situation, sample: int) -> list[Task]:
    """The coming jobs in the order of their releases, with one set of errors in those."""
    outlook, expected_s, tasks = situation.outlook, dict[str, float](), []
    for place, task in enumerate(outlook.tasks):
        if sample and task.id in outlook.unsure:
            # Evenly spread quantiles, in another order for each job, need no random numbers.
            share = ((sample + 1) // 2 * 0.618034 * (place + 1) + 0.414214 * place) % 1
            error_s = _PLAN_ERROR_S * NormalDist().inv_cdf(0.03 + 0.94 * share)
            task = replace(task, ready_s=task.ready_s + (error_s if sample % 2 else -error_s))
        release_s = expected_s.get(task.id, task.planned_s) if task.follows else task.ready_s
        if task.onward is not None:
            expected_s[task.onward] = release_s + (task.lift_s + task.lower_s) + task.dwell_s
        tasks.append((release_s, place, task))
    return [task for _, _, task in sorted(tasks, key=itemgetter(0, 1))]


class _Trial:
    """One finalist, and what the jobs after it have cost in each sample."""

    def __init__(self, timer: Timer, candidate: Candidate, draft: Draft) -> None:
        self.timer = timer
        self.situation = timer.situation
        self.candidate = candidate
        self.draft = draft
        self.samples: list[tuple[float, float, Draft]] = []  # whole cost, its balance, its plan

    def continue_with(self, future: Sequence[Task]) -> int:
        """Give the coming jobs their cranes by a beam search. Returns the effort it took."""
        situation, effort = self.situation, 0
        beam = [(0.0, 0.0, self.draft)]
        width = _BEAM if len(situation.cranes) <= 3 and len(situation.tasks) <= 8 else 1
        for place, task in enumerate(future, 1):
            left = len(future) - place + situation.outlook.beyond
            options = [
                self._costed(self._extend(draft, task, crane), left)
                for _, _, draft in beam
                for crane in self._nearest(draft, task)
            ]
            effort += len(options) * (8 + len(beam[0][2].steps) + len(situation.cranes))
            beam = sorted(options, key=itemgetter(0))[:width]
        self.samples.append(beam[0])
        return effort

    def _extend(self, draft: Draft, task: Task, crane: int) -> Draft:
        longer = self.timer.extend(draft, task, crane)
        longer.delay = draft.delay + _TRUST * (longer.delay - draft.delay)
        return longer

    def _nearest(self, draft: Draft, task: Task) -> list[int]:
        safety_m, middle_m = self.situation.bay.safety_m, (task.from_m + task.to_m) / 2
        able = [crane for crane in range(len(draft.last)) if task.route[0].cranes >> crane & 1]
        if len(able) > 3:
            able.sort(key=lambda crane: abs(draft.last[crane].y_m + crane * safety_m - middle_m))
        return able[:3]

    def _costed(self, draft: Draft, jobs_left: int) -> tuple[float, float, Draft]:
        situation = self.situation
        added = list(map(add, *self.timer.work_s(draft)))
        totals = list(map(add, situation.work_s, added))
        slack_s = _EVENED_BY_A_JOB_S * jobs_left * 2 / len(totals)
        uneven_s = max(totals) - min(totals)
        balance = situation.objective.balance_weight * max(0.0, uneven_s - slack_s)
        return draft.delay + sum(added) + balance + draft.casting, balance, draft

    @property
    def total(self) -> float:
        return sum(cost for cost, _, _ in self.samples) / len(self.samples)

    @property
    def balance(self) -> float:
        return sum(balance for _, balance, _ in self.samples) / len(self.samples)

    @property
    def later(self) -> float:
        return (
            self.total
            - self.balance
            - self.candidate.delay
            - self.candidate.work
            - self.candidate.casting
        )

    def priced(self, least_later: float) -> Candidate:
        return replace(self.candidate, balance=self.balance, later=self.later - least_later)

    def parks(self) -> tuple[Park, ...]:
        """The origin of each crane's likely next job, where the call would come too late."""
        situation, now_s = self.situation, self.situation.now_s
        bay, outlook = situation.bay, situation.outlook
        tasks = {task.id: task for task in (*situation.tasks, *outlook.tasks)}
        called = {t.id for t in situation.tasks if t.hook is not None or t.call_s <= now_s}
        parks = []
        for crane, hold in enumerate(situation.cranes):
            x_m, votes = hold.y_m + crane * bay.safety_m, Counter[str]()
            for step in self.draft.steps:
                if step.crane == crane and step.job in called:
                    x_m = tasks[step.job].to_m
            for _, _, draft in self.samples:
                own = (s.job for s in draft.steps if s.crane == crane and s.job not in called)
                votes[next(own, "")] += 1
            job, count = votes.most_common(1)[0]
            if job and 2 * count > len(self.samples):
                task = tasks[job]
                if abs(task.from_m - x_m) / bay.speed_mps > outlook.lead_s - _SPARE_S:
                    parks.append((task.ready_s, Park(crane, task.from_m)))
        return tuple(park for _, park in sorted(parks))


PLANNER: Final = Planner(plan, needs_outlook=True, ranks_in_one_search=True)
