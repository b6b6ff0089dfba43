"""The paper's method as it is printed: every candidate is simulated second by second.

It is the baseline of the benchmarks, and an oracle for the closed-form motion, with which it shares
only the list of candidates. Positions here are plain metres along the rail.
"""

from dataclasses import dataclass
from math import ceil

from core.planning.plan import Choice
from core.planning.policies.heuristic import PaperCandidates, sequences
from core.planning.timing import Timer


@dataclass
class Stand:
    """A crane that must stand still at one place."""

    crane: int
    x_m: float
    start_s: float
    end_s: float
    loaded_after: bool


def enumerate_plans(candidates):
    """Every complete plan of a set of candidates, as a draft, with no bound and no pruning."""
    timer = Timer(candidates.situation)

    def grow(draft):
        if len(draft.steps) == len(candidates.situation.tasks):
            yield draft
            return
        for task in candidates.tasks(draft):
            for crane in candidates.cranes(draft, task):
                yield from grow(timer.extend(draft, task, crane))

    return grow(timer.empty)


def room(stands, bay, crane, time_s):
    """Where a crane may be in one second, so that everyone still reaches their stands."""
    low, high = -1e9, 1e9
    for stand in stands:
        if time_s < stand.start_s:
            slack_m = (stand.start_s - time_s) * bay.speed_mps
        else:
            slack_m = max(0.0, time_s - stand.end_s) * bay.speed_mps
        x_m = stand.x_m + (crane - stand.crane) * bay.safety_m
        if crane >= stand.crane and x_m - slack_m > low:
            low = x_m - slack_m
        if crane <= stand.crane and x_m + slack_m < high:
            high = x_m + slack_m
    return low, high


def first_gap(stands, bay, crane, x_m, length_s, time_s, step_s=1):
    """Step until the crane could have stood at x_m for `length_s`; return where that began."""
    began_s = time_s
    while True:
        low, high = room(stands, bay, crane, time_s)
        if not low - 1e-6 <= x_m <= high + 1e-6:
            began_s = time_s + step_s
        elif abs(time_s - began_s) >= length_s:
            return began_s
        time_s += step_s


def stepped(situation, steps):
    """The lift and lowering times of a plan, and its total."""
    bay, objective = situation.bay, situation.objective
    tasks = {task.id: task for task in situation.tasks}
    stands = [
        Stand(h.crane, h.y_m + h.crane * bay.safety_m, h.start_s, h.end_s, h.loaded)
        for h in situation.cranes
    ]
    last, vacant_s, times, delay = stands.copy(), {}, [], 0.0
    for name, berth in situation.berths.items():
        vacant_s[name] = berth.places[0].free_s
    for step in steps:
        task, crane, lift_s = tasks[step.job], step.crane, None
        carry_s = abs(task.to_m - task.from_m) / bay.speed_mps
        ready_s = task.ready_s
        if task.follows:
            ready_s = max(ready_s, vacant_s[task.origin]) + task.overrun_s
        open_s = max(
            vacant_s.get(task.destination, 0), situation.reopens_s.get(task.destination, 0)
        )
        free_s = last[crane].end_s
        if task.hook is None:
            called_s = task.call_s + abs(task.from_m - last[crane].x_m) / bay.speed_mps
            at_origin_s = max(vacant_s.get(task.origin, 0), situation.reopens_s.get(task.origin, 0))
            from_s = max(free_s, ready_s, called_s, at_origin_s)
            lift_s = first_gap(stands, bay, crane, task.from_m, bay.lift_s, from_s)
            free_s = lift_s + bay.lift_s + carry_s
        else:
            free_s += abs(task.to_m - last[crane].x_m) / bay.speed_mps
        lower_s = first_gap(stands, bay, crane, task.to_m, bay.lower_s, max(free_s, open_s))
        if lift_s is not None:
            if open_s > free_s and all(
                other.destination != task.origin for other in tasks.values()
            ):
                latest_s = lift_s + bay.lift_s + int(lower_s - free_s)
                ends_s = first_gap(stands, bay, crane, task.from_m, bay.lift_s, latest_s, -1)
                lift_s = ends_s - bay.lift_s
            stands.append(Stand(crane, task.from_m, lift_s, lift_s + bay.lift_s, True))
            vacant_s[task.origin] = lift_s + bay.lift_s
        last[crane] = Stand(crane, task.to_m, lower_s, lower_s + bay.lower_s, False)
        stands.append(last[crane])
        vacant_s[task.destination] = lower_s + bay.lower_s + task.dwell_s
        times.append((lift_s, lower_s))
        late_s = lower_s - ready_s - bay.lift_s - carry_s
        delay += objective.delay_penalty(late_s, ready_s - task.planned_s)
    added = drive(situation, stands)
    totals = [before + more for before, more in zip(situation.work_s, added, strict=True)]
    return times, delay + sum(added) + objective.balance_weight * (max(totals) - min(totals))


def drive(situation, stands):
    """Move every crane, a second at a time and no more than it must. Returns the work of each."""
    bay, count = situation.bay, len(situation.cranes)
    x_m = [stand.x_m for stand in stands[:count]]
    loaded = [stand.loaded_after for stand in stands[:count]]
    work_s, pending = [0.0] * count, sorted(stands[count:], key=lambda stand: -stand.start_s)
    for second in range(ceil(max(stand.end_s for stand in stands) - situation.now_s) + 1):
        time_s = situation.now_s + second
        for crane in range(count):
            low, high = room(stands, bay, crane, time_s)
            moved_m = min(max(x_m[crane], low), high) - x_m[crane]
            assert abs(moved_m) <= bay.speed_mps + 1e-5, "too fast"
            x_m[crane] += moved_m
            weight = 1 if loaded[crane] else situation.objective.empty_weight
            work_s[crane] += weight * abs(moved_m) / bay.speed_mps
            assert not crane or x_m[crane] - x_m[crane - 1] > bay.safety_m - 1e-5, "too close"
        while pending and pending[-1].start_s <= time_s:
            stand = pending.pop()
            loaded[stand.crane] = stand.loaded_after
            work_s[stand.crane] += (bay.lift_s + bay.lower_s) * stand.loaded_after
    return work_s


def plan(situation, keep=1):
    """A drop-in for the `heuristic` planner."""
    orders = sequences(situation)
    drafts = list(enumerate_plans(PaperCandidates(situation, orders, prune=True)))
    drafts = drafts or list(enumerate_plans(PaperCandidates(situation, orders, prune=False)))
    best = min(drafts, key=lambda draft: stepped(situation, draft.steps)[1])
    return Choice((Timer(situation).price(best),), len(drafts))
