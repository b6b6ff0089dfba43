"""Our own policy: the best few plans for the jobs in view, each tried against what comes next.

A plan that is cheapest for the jobs in view may leave the cranes badly placed, or spend travel on
an imbalance that later jobs would have evened out for nothing. So each finalist is continued with
the next jobs of the production plan, under a few sampled errors in their release times.
"""

from bisect import insort
from collections import Counter
from collections.abc import Sequence
from operator import add, itemgetter
from statistics import NormalDist
from typing import Final, NamedTuple

from msgspec.structs import replace

from core.planning.plan import Candidate, Choice
from core.planning.planner import Planner
from core.planning.policies import exhaustive
from core.planning.situation import Situation, Task
from core.planning.timing import Draft, Timer
from core.rail.holds import Park


class _Budget(NamedTuple):
    finalists: int
    samples: int
    beam: int
    search: int  # the effort of finding the finalists
    effort: int  # bounds the jobs timed in the continuations, each counted by the size of its plan


_BUDGET: Final = _Budget(8, 7, 3, 40_000, 90_000)
#: With casts, most coming moves follow a treatment, whose end is known, so fewer samples do.
_CAST_BUDGET: Final = _Budget(8, 3, 2, 25_000, 45_000)
#: The standard deviation assumed for a release that has only its planned time.
_PLAN_ERROR_S: Final = 150.0
#: The imbalance that each job still to come can be expected to even out at no cost.
_EVENED_BY_A_JOB_S: Final = 150.0
#: A crane sets off early only if the call would leave it less than this to spare.
_SPARE_S: Final = 60.0
#: The weight of a coming job's delay, which a later rescheduling may still avoid.
_TRUST: Final = 0.6


def plan(situation: Situation, keep: int = 1) -> Choice:
    outlook, objective, budget = situation.outlook, situation.objective, _budget(situation)
    if not outlook.tasks:
        return exhaustive.plan(situation, keep, budget.search)
    # Evening out the workloads is left to the continuations, unless the shift is about to end.
    weight = objective.balance_weight * (0.0 if outlook.beyond else 0.5)
    situation.objective = replace(objective, balance_weight=weight)
    found = exhaustive.plan(situation, budget.finalists, budget.search)
    situation.objective = objective

    timer, by_id = Timer(situation), {task.id: task for task in situation.tasks}
    future = _future(situation, 0)
    timer.in_plan |= {task.id for task in future}
    trials = []
    for candidate in found.candidates:
        draft = timer.follow((by_id[step.job], step.crane) for step in candidate.steps)
        assert draft is not None
        trials.append(_Trial(timer, candidate, draft, budget.beam))
    effort = budget.effort
    for sample in range(budget.samples if len(trials) > 1 else 1):
        future = _future(situation, sample) if sample else future
        spent = sum(trial.continue_with(future) for trial in trials)
        effort -= spent
        if effort < spent:
            break
    trials.sort(key=lambda trial: round(trial.total, 6))
    least = min(trial.later for trial in trials)
    candidates = tuple(trial.priced(least) for trial in trials[:keep])
    return Choice(candidates, found.tried, found.bounded, trials[0].parks())


def _budget(situation: Situation) -> _Budget:
    budget, usual_cranes = (_CAST_BUDGET, 3) if situation.outside.heats else (_BUDGET, 2)
    # More cranes mean more reschedulings in a shift, so each gets less.
    share = max(0.125, min(1.0, (usual_cranes / len(situation.cranes)) ** 2))
    return budget._replace(search=int(budget.search * share), effort=int(budget.effort * share))


def _future(situation: Situation, sample: int) -> list[Task]:
    future = _sampled(situation, sample)
    return _legal(situation, future) if situation.outside.heats else future


def _legal(situation: Situation, future: list[Task]) -> list[Task]:
    """As many as can be put in an order that keeps to the places and the pouring order."""
    placed, done = list(situation.tasks), sum(task.bit for task in situation.tasks)
    while task := situation.next_of(future, placed, done):
        future.remove(task)
        placed.append(task)
        done |= task.bit
    return placed[len(situation.tasks) :]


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


class _Costed(NamedTuple):
    total: float
    work: float
    balance: float
    draft: Draft


class _Trial:
    """One finalist, and what the jobs after it have cost in each sample."""

    def __init__(self, timer: Timer, candidate: Candidate, draft: Draft, beam: int) -> None:
        self.beam = beam
        self.timer = timer
        self.situation = timer.situation
        self.candidate = candidate
        self.draft = draft
        self.samples: list[_Costed] = []

    def continue_with(self, future: Sequence[Task]) -> int:
        """Give the coming jobs their cranes by a beam search. Returns the effort it took."""
        situation, effort = self.situation, 0
        beam = [self._costed(self.draft, len(future) + situation.outlook.beyond)]
        width = self.beam if len(situation.cranes) <= 3 and len(situation.tasks) <= 8 else 1
        for place, task in enumerate(future, 1):
            left = len(future) - place + situation.outlook.beyond
            options = [
                (before.work, self._extend(before.draft, task, crane))
                for before in beam
                for crane in self._nearest(before.draft, task)
            ]
            effort += len(options) * (8 + len(beam[0].draft.steps) + len(situation.cranes))
            beam = self._cheapest(options, task, width, left)
        self.samples.append(beam[0])
        return effort

    def _cheapest(
        self, options: list[tuple[float, Draft]], task: Task, width: int, left: int
    ) -> list[_Costed]:
        """Travel is slow to add up, so it is not for options that their delay already rules out."""
        situation = self.situation
        carry_s = abs(task.to_m - task.from_m) / situation.bay.speed_mps
        least = task.lift_s + task.lower_s + carry_s * (1 - situation.objective.empty_weight)
        bounds = [work + least + draft.delay + draft.casting for work, draft in options]
        best: list[tuple[float, int, _Costed]] = []
        for index in sorted(range(len(options)), key=bounds.__getitem__):
            if len(best) >= width and bounds[index] > best[width - 1][0]:
                break
            costed = self._costed(options[index][1], left)
            insort(best, (costed.total, index, costed))
        return [costed for _, _, costed in best[:width]]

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

    def _costed(self, draft: Draft, jobs_left: int) -> _Costed:
        situation = self.situation
        added = list(map(add, *self.timer.work_s(draft)))
        totals = list(map(add, situation.work_s, added))
        slack_s = _EVENED_BY_A_JOB_S * jobs_left * 2 / len(totals)
        uneven_s = max(totals) - min(totals)
        balance = situation.objective.balance_weight * max(0.0, uneven_s - slack_s)
        return _Costed(
            draft.delay + sum(added) + balance + draft.casting, sum(added), balance, draft
        )

    @property
    def total(self) -> float:
        return sum(sample.total for sample in self.samples) / len(self.samples)

    @property
    def balance(self) -> float:
        return sum(sample.balance for sample in self.samples) / len(self.samples)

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
            for *_, draft in self.samples:
                own = (s.job for s in draft.steps if s.crane == crane and s.job not in called)
                votes[next(own, "")] += 1
            job, count = votes.most_common(1)[0]
            if job and 2 * count > len(self.samples):
                task = tasks[job]
                if abs(task.from_m - x_m) / bay.speed_mps > outlook.lead_s - _SPARE_S:
                    parks.append((task.ready_s, Park(crane, task.from_m)))
        return tuple(park for _, park in sorted(parks))


PLANNER: Final = Planner(
    plan, effort=27, needs_outlook=True, paces_casts=True, ranks_in_one_search=True
)
