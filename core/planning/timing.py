"""Timing and pricing a plan, one job at a time in priority order."""

from collections.abc import Iterable
from operator import add

from msgspec import Struct

from core.planning.plan import Candidate, Step
from core.planning.situation import Situation, Task
from core.rail.holds import Hold, earliest_fit, latest_fit


class Draft(Struct, gc=False):
    """The first jobs of a plan. Drafts that share a beginning share the work of timing it."""

    steps: tuple[Step, ...]
    done: int
    holds: tuple[Hold, ...]
    last: tuple[Hold, ...]  # each crane's latest hold
    vacant_s: dict[str, float]
    delay: float


class Timer:
    """Times drafts for one situation. With `serial`, no job starts before the last is lowered."""

    def __init__(self, situation: Situation, serial: bool = False) -> None:
        self.situation = situation
        self.serial = serial
        self.pace = 1 / situation.bay.speed_mps
        self.wanted = {task.destination for task in situation.tasks}
        cranes = situation.cranes
        self.empty = Draft((), 0, cranes, cranes, situation.vacant_s, 0.0)

    def extend(self, draft: Draft, task: Task, crane: int) -> Draft:
        """Give `task` to `crane` at the earliest time that disturbs nothing already drafted."""
        situation, pace, holds = self.situation, self.pace, draft.holds
        bay, reopens_s = situation.bay, situation.reopens_s
        from_y, to_y = task.from_m - crane * bay.safety_m, task.to_m - crane * bay.safety_m
        carry_s = abs(to_y - from_y) * pace
        vacant_s = draft.vacant_s.copy()
        start_s, last_y = draft.last[crane].end_s, draft.last[crane].y_m
        if self.serial and draft.steps:
            start_s = max(start_s, draft.steps[-1].lower_s)
        ready_s = task.ready_s
        if task.follows:
            ready_s = max(ready_s, vacant_s[task.origin]) + task.overrun_s
        open_s = vacant_s.get(task.destination, 0.0)
        if reopens_s:
            open_s = max(open_s, reopens_s.get(task.destination, 0.0))

        lift_s = None
        if task.hook is None:
            start_s = max(
                start_s,
                ready_s,
                task.call_s + abs(from_y - last_y) * pace,
                vacant_s.get(task.origin, 0.0),
                reopens_s.get(task.origin, 0.0),
            )
            lift_s = earliest_fit(holds, crane, from_y, bay.lift_s, start_s, pace)
            start_s = lift_s + bay.lift_s + carry_s
        lower_s = earliest_fit(holds, crane, to_y, bay.lower_s, max(start_s, open_s), pace)
        end_s = lower_s + bay.lower_s
        lowering = Hold(lower_s, end_s, crane, to_y)
        if lift_s is None:
            holds = (*holds, lowering)
        else:
            if open_s > start_s and task.origin not in self.wanted:
                # Hovering over a taken station would only tie up the crane: lift just in time.
                window_s = (lift_s, lower_s - carry_s - bay.lift_s)
                lift_s = latest_fit(holds, crane, from_y, bay.lift_s, window_s, pace)
            vacant_s[task.origin] = lift_s + bay.lift_s
            holds = (*holds, Hold(lift_s, lift_s + bay.lift_s, crane, from_y, True), lowering)
        vacant_s[task.destination] = end_s + task.dwell_s

        delay_s = lower_s - ready_s - bay.lift_s - carry_s
        delay = draft.delay
        if delay_s > 1e-6:
            delay += situation.objective.delay_penalty(delay_s, ready_s - task.planned_s)
        else:
            delay_s = 0.0
        return Draft(
            (*draft.steps, Step(task.id, crane, lift_s, lower_s, delay_s)),
            draft.done | task.bit,
            holds,
            (*draft.last[:crane], lowering, *draft.last[crane + 1 :]),
            vacant_s,
            delay,
        )

    def follow(self, plan: Iterable[tuple[Task, int]]) -> Draft | None:
        """Time a whole sequence with its cranes; None if it is not legal."""
        situation, draft = self.situation, self.empty
        for task, crane in plan:
            if not situation.allows(draft.done, task):
                return None
            if crane not in situation.cranes_for(draft.done, task):
                return None
            draft = self.extend(draft, task, crane)
        return draft

    def work_s(self, draft: Draft) -> tuple[list[float], list[float]]:
        """Each crane's added work up to its last hold, and for making room after it."""
        situation = self.situation
        handling_s = situation.bay.lift_s + situation.bay.lower_s
        loaded_rate, empty_rate = self.pace, self.pace * situation.objective.empty_weight
        count = len(situation.cranes)
        y_m = [hold.y_m for hold in situation.cranes]
        rate = [loaded_rate if hold.loaded else empty_rate for hold in situation.cranes]
        settled, pushed = [0.0] * count, [0.0] * count
        for hold in sorted(draft.holds[count:]):
            crane, y = hold.crane, hold.y_m
            settled[crane] += pushed[crane] + abs(y - y_m[crane]) * rate[crane]
            pushed[crane], y_m[crane] = 0.0, y
            if hold.loaded:
                settled[crane] += handling_s
                rate[crane] = loaded_rate
            else:
                rate[crane] = empty_rate
            other = crane + 1
            while other < count and y_m[other] < y:
                pushed[other] += (y - y_m[other]) * rate[other]
                y_m[other] = y
                other += 1
            other = crane - 1
            while other >= 0 and y_m[other] > y:
                pushed[other] += (y_m[other] - y) * rate[other]
                y_m[other] = y
                other -= 1
        return settled, pushed

    def price(self, draft: Draft) -> Candidate:
        settled, pushed = self.work_s(draft)
        totals = list(map(add, map(add, self.situation.work_s, settled), pushed))
        balance = self.situation.objective.balance_weight * (max(totals) - min(totals))
        return Candidate(draft.steps, draft.delay, sum(settled) + sum(pushed), balance)
