"""Branch and bound over a policy's candidates.

Plans that depart least from the first guess are tried first (limited discrepancy search), so a
search that is cut short has still questioned the jobs at the front, which matter most.
"""

from collections.abc import Sequence
from heapq import heappop, heappush
from itertools import count
from math import inf
from operator import add
from typing import Final

from core.planning.plan import Candidate, Choice, Step
from core.planning.situation import Situation, Task
from core.planning.timing import Draft, Timer

#: Totals closer than this are a tie, which the candidate found first wins.
_TIE: Final = 1e-6


class Candidates:
    """A set of candidates, as the ways to continue a draft. This base holds every legal plan."""

    #: Whether drafts with the same timed steps in another order have the same continuations.
    merges = True

    def __init__(self, situation: Situation) -> None:
        self.situation = situation

    def tasks(self, draft: Draft) -> Sequence[Task]:
        situation, done = self.situation, draft.done
        return [t for t in situation.tasks if not t.bit & done and situation.allows(done, t)]

    def cranes(self, draft: Draft, task: Task) -> Sequence[int]:
        return self.situation.cranes_for(draft.done, task)


def search(candidates: Candidates, effort: int, keep: int = 1) -> Choice:
    """The `keep` cheapest candidates, cheapest first.

    `effort` bounds the number of jobs timed, each counted by the size of the situation, so that a
    search takes about as long in any bay and still repeats exactly.
    """
    return _Search(candidates, keep).run(effort)


class _Search:
    def __init__(self, candidates: Candidates, keep: int) -> None:
        self.candidates = candidates
        self.keep = keep
        self.situation = candidates.situation
        self.timer = Timer(self.situation)
        self.best: list[Candidate] = []
        self.cutoff = inf
        self.timed = self.tried = 0
        self.seen: set[frozenset[Step]] = set()
        self.order = count()
        self.frontier: list[tuple[int, int, int, float, Draft, Task | None]] = []
        self.least: dict[int, tuple[float, float]] = {}

    def run(self, effort: int) -> Choice:
        situation = self.situation
        if not situation.tasks:
            return Choice((self.timer.price(self.timer.empty),), 1)
        limit = effort // (8 + len(situation.tasks) + len(situation.cranes))
        self._dive(0, self.timer.empty, None)
        while self.frontier:
            detours, _, _, bound, draft, task = heappop(self.frontier)
            if bound < self.cutoff:
                if self.timed >= limit:
                    return Choice(tuple(self.best), self.tried, bounded=True)
                self._dive(detours, draft, task, bound)
        return Choice(tuple(self.best), self.tried)

    def _dive(self, detours: int, draft: Draft, task: Task | None, bound: float = 0.0) -> None:
        """Finish a draft greedily, leaving every other turn on the frontier."""
        candidates, timer = self.candidates, self.timer
        last = len(self.situation.tasks) - 1
        while True:
            depth = len(draft.steps)
            if task is None:
                tasks = candidates.tasks(draft)
                if not tasks:
                    return
                task = tasks[0]
                for other in tasks[1:]:
                    entry = (detours + 1, depth, next(self.order), bound, draft, other)
                    heappush(self.frontier, entry)
            drafts = [timer.extend(draft, task, k) for k in candidates.cranes(draft, task)]
            self.timed += len(drafts)
            if candidates.merges:
                drafts = [new for new in drafts if self._is_new(new)]
            if depth == last:
                for new in drafts:
                    self._offer(new)
                return
            ranked = sorted((self._bound(new), next(self.order), new) for new in drafts)
            if not ranked or ranked[0][0] >= self.cutoff:
                return
            for bound, order, new in ranked[1:]:
                heappush(self.frontier, (detours + 1, depth, order, bound, new, None))
            bound, _, draft = ranked[0]
            task = None

    def _is_new(self, draft: Draft) -> bool:
        known = len(self.seen)
        self.seen.add(frozenset(draft.steps))
        return len(self.seen) > known

    def _offer(self, draft: Draft) -> None:
        self.tried += 1
        if draft.delay + draft.casting >= self.cutoff:
            return
        candidate = self.timer.price(draft)
        total, best = candidate.total, self.best
        if total < self.cutoff:
            place = len(best)
            while place and total < best[place - 1].total - _TIE:
                place -= 1
            best.insert(place, candidate)
            del best[self.keep :]
            if len(best) == self.keep:
                self.cutoff = best[-1].total - _TIE

    def _bound(self, draft: Draft) -> float:
        """A cost that no completion of the draft can beat."""
        rest_delay, rest_work = self.least.get(draft.done) or self._least(draft.done)
        bound = draft.delay + rest_delay + rest_work + draft.casting
        if bound >= self.cutoff:
            return bound
        # Making room after a crane's last hold is left out: a later job may travel that way.
        settled, _ = self.timer.work_s(draft)
        totals = list(map(add, self.situation.work_s, settled))
        spread = max(0.0, max(totals) - min(totals) - rest_work)
        return bound + sum(settled) + min(1.0, self.situation.objective.balance_weight) * spread

    def _least(self, done: int) -> tuple[float, float]:
        """The least delay penalty and work that the tasks outside `done` can add."""
        delay = work = 0.0
        for task in self.situation.tasks:
            if not task.bit & done:
                alone = self.least.get(-task.bit) or self._alone(task)
                delay, work = delay + alone[0], work + alone[1]
        self.least[done] = delay, work
        return delay, work

    def _alone(self, task: Task) -> tuple[float, float]:
        situation = self.situation
        bay = situation.bay
        carry_s = abs(task.to_m - task.from_m) / bay.speed_mps
        places = situation.berths[task.destination].places
        lower_s = max(situation.now_s, min(place.free_s for place in places))
        if task.hook is None:
            work = task.lift_s + task.lower_s + carry_s
            lower_s = max(lower_s, situation.now_s + task.lift_s + carry_s)
        else:
            x_m = situation.cranes[task.hook].y_m + task.hook * bay.safety_m
            work = abs(task.to_m - x_m) / bay.speed_mps
        delay_s = 0.0 if task.follows else lower_s - task.ready_s - task.lift_s - carry_s
        delay = situation.objective.delay_penalty(
            delay_s - _TIE, task.ready_s - task.planned_s, task.empty
        )
        self.least[-task.bit] = delay, work
        return delay, work
