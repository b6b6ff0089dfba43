"""Timing and pricing a plan, one job at a time in priority order."""

from collections.abc import Iterable
from operator import add, attrgetter

from msgspec import Struct

from core.planning.berth import Berth, Place
from core.planning.plan import Candidate, Step
from core.planning.situation import Situation, Task
from core.rail.holds import Hold, earliest_fit, latest_fit

_start = attrgetter("start_s")


class Draft(Struct, gc=False):
    """The first jobs of a plan. Drafts that share a beginning share the work of timing it."""

    steps: tuple[Step, ...]
    done: int
    holds: tuple[Hold, ...]
    last: tuple[Hold, ...]  # each crane's latest hold
    berths: dict[str, Berth]
    delay: float
    casting: float = 0.0


class Timer:
    """Times drafts for one situation. With `serial`, no job starts before the last is lowered."""

    def __init__(self, situation: Situation, serial: bool = False) -> None:
        self.situation = situation
        self.serial = serial
        self.pace = 1 / situation.bay.speed_mps
        self.wanted = {task.destination for task in situation.tasks}
        self.in_plan = {task.id for task in situation.tasks}
        cranes = situation.cranes
        self.empty = Draft((), 0, cranes, cranes, situation.berths, 0.0)

    def extend(self, draft: Draft, task: Task, crane: int) -> Draft:
        """Give `task` to `crane` at the earliest time that disturbs nothing already drafted."""
        situation, pace, holds = self.situation, self.pace, draft.holds
        safety_m, reopens_s = situation.bay.safety_m, situation.reopens_s
        from_y, to_y = task.from_m - crane * safety_m, task.to_m - crane * safety_m
        carry_s = abs(to_y - from_y) * pace
        berths = draft.berths.copy()
        start_s, last_y = draft.last[crane].end_s, draft.last[crane].y_m
        if self.serial and draft.steps:
            start_s = max(start_s, draft.steps[-1].lower_s)
        target = berths[task.destination]
        to_place = target.place_of(None)
        open_s = max(target.places[to_place].free_s, target.lowered_s, task.not_before_s)
        if reopens_s:
            open_s = max(open_s, reopens_s.get(task.destination, 0.0))

        ready_s, lift_s = task.ready_s, None
        if task.hook is None:
            source = berths[task.origin]
            from_place = source.place_of(task.id)
            there_s = source.places[from_place].free_s
            if task.follows:
                ready_s = max(ready_s, there_s) + task.overrun_s
            elif task.withheld:
                there_s = self._let_in_s(draft, source)
            start_s = max(
                start_s,
                ready_s,
                task.call_s + abs(from_y - last_y) * pace,
                there_s,
                reopens_s.get(task.origin, 0.0),
            )
            lift_s = earliest_fit(holds, crane, from_y, task.lift_s, start_s, pace)
            start_s = lift_s + task.lift_s + carry_s
        lower_s = earliest_fit(holds, crane, to_y, task.lower_s, max(start_s, open_s), pace)
        end_s = lower_s + task.lower_s
        lowering = Hold(lower_s, end_s, crane, to_y)
        if lift_s is None:
            holds = (*holds, lowering)
        else:
            if open_s > start_s and task.origin not in self.wanted:
                # Hovering over a taken station would only tie up the crane: lift just in time.
                window_s = (lift_s, lower_s - carry_s - task.lift_s)
                lift_s = latest_fit(holds, crane, from_y, task.lift_s, window_s, pace)
            lifted_s = lift_s + task.lift_s
            places = source.with_place(from_place, Place(lifted_s))
            berths[task.origin] = Berth(places, source.treated_s, source.lowered_s, source.cast)
            lifting = Hold(lift_s, lifted_s, crane, from_y, True, task.lift_s + task.lower_s)
            holds = (*holds, lifting, lowering)

        opens_s, lost_s, breaks, cast = max(end_s, target.treated_s), 0.0, False, None
        if turn := task.turn:
            cast = turn.cast.id
            continues = target.cast == cast
            needed_s = turn.cast.needed_s(continues, target.treated_s)
            opens_s = turn.tundish.opens_s(continues, needed_s, end_s)
            lost_s, breaks = opens_s - needed_s, turn.tundish.breaks(continues, end_s - needed_s)
        elif (due := task.deadline) and task.onward not in self.in_plan:
            late_s = opens_s + task.dwell_s - due.treated_s
            lost_s = due.tundish.opens_s(due.continues, 0.0, late_s)
            breaks = due.tundish.breaks(due.continues, late_s)
        treated_s = opens_s + task.dwell_s
        places = berths[task.destination].with_place(to_place, Place(treated_s, task.onward))
        berths[task.destination] = Berth(places, treated_s, end_s, cast)

        delay_s = lower_s - ready_s - task.lift_s - carry_s
        delay, objective = draft.delay, situation.objective
        if delay_s > 1e-6:
            delay += objective.delay_penalty(delay_s, ready_s - task.planned_s, task.empty)
        else:
            delay_s = 0.0
        return Draft(
            (*draft.steps, Step(task.id, crane, lift_s, lower_s, delay_s, lost_s, breaks)),
            draft.done | task.bit,
            holds,
            (*draft.last[:crane], lowering, *draft.last[crane + 1 :]),
            berths,
            delay,
            draft.casting + objective.casting_weight * lost_s,
        )

    def _let_in_s(self, draft: Draft, origin: Berth) -> float:
        """When a withheld ladle can be counted on: after all moves so far, and a departure."""
        now_s = self.situation.now_s
        departures = [p.free_s for p in origin.places if p.job is None and p.free_s > now_s]
        return max(min(departures, default=now_s), *(hold.end_s for hold in draft.last))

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
        loaded_rate, empty_rate = self.pace, self.pace * situation.objective.empty_weight
        count = len(situation.cranes)
        y_m = [hold.y_m for hold in situation.cranes]
        rate = [loaded_rate if hold.loaded else empty_rate for hold in situation.cranes]
        settled, pushed = [0.0] * count, [0.0] * count
        for hold in sorted(draft.holds[count:], key=_start):
            crane, y = hold.crane, hold.y_m
            settled[crane] += pushed[crane] + abs(y - y_m[crane]) * rate[crane]
            pushed[crane], y_m[crane] = 0.0, y
            if hold.loaded:
                settled[crane] += hold.work_s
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
        return Candidate(
            draft.steps, draft.delay, sum(settled) + sum(pushed), balance, 0.0, draft.casting
        )
