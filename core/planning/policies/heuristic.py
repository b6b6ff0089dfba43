"""The heuristic of Li and Xu (2020), §2.3."""

from collections.abc import Sequence
from typing import Final

from core.planning.plan import Choice
from core.planning.planner import Planner
from core.planning.search import Candidates, search
from core.planning.situation import Situation, Task
from core.planning.timing import Draft

SWAP_WINDOW_S: Final = 300.0
_EFFORT: Final = 25_000


def plan(situation: Situation, keep: int = 1) -> Choice:
    orders = sequences(situation)
    pruned = search(PaperCandidates(situation, orders, prune=True), _EFFORT, keep)
    if pruned.candidates:
        return pruned
    choice = search(PaperCandidates(situation, orders, prune=False), _EFFORT, keep)
    return Choice(choice.candidates, choice.tried, choice.bounded or pruned.bounded)


def sequences(situation: Situation) -> list[list[Task]]:
    """Release order, and each legal swap of two neighbours that compete for the rail."""
    tasks = situation.tasks
    orders, done = [tasks], 0
    for place in range(len(tasks) - 1):
        first, second = tasks[place : place + 2]
        if (
            abs(first.rank[1] - second.rank[1]) <= SWAP_WINDOW_S
            and not _side(first, second, situation.bay.safety_m)
            and situation.allows(done, second)
            and situation.allows(done | second.bit, first)
        ):
            orders.append([*tasks[:place], second, first, *tasks[place + 2 :]])
        done |= first.bit
    return orders


def _side(task: Task, other: Task, safety_m: float) -> int:
    """−1 or 1 if `task` lies wholly left or right of `other`, with room to spare; else 0."""
    if max(task.from_m, task.to_m) + safety_m <= min(other.from_m, other.to_m):
        return -1
    return int(max(other.from_m, other.to_m) + safety_m <= min(task.from_m, task.to_m))


class PaperCandidates(Candidates):
    """The given sequences with every assignment of cranes that the paper's two rules leave."""

    merges = False

    def __init__(self, situation: Situation, orders: list[list[Task]], prune: bool) -> None:
        super().__init__(situation)
        self.prune = prune
        self.by_id = {task.id: task for task in situation.tasks}
        self.continuations: dict[tuple[str, ...], list[Task]] = {}
        for order in orders:
            begun: tuple[str, ...] = ()
            for task in order:
                options = self.continuations.setdefault(begun, [])
                if not any(option is task for option in options):
                    options.append(task)
                begun = (*begun, task.id)

    def tasks(self, draft: Draft) -> Sequence[Task]:
        return self.continuations[tuple([step.job for step in draft.steps])]

    def cranes(self, draft: Draft, task: Task) -> Sequence[int]:
        cranes, steps = self.situation.cranes_for(draft.done, task), draft.steps
        if not self.prune or not steps or len(self.situation.cranes) == 1:
            return cranes
        if len(steps) > 1 and steps[-1].crane == steps[-2].crane:
            cranes = [crane for crane in cranes if crane != steps[-1].crane]
        for step in steps:
            if side := _side(task, self.by_id[step.job], self.situation.bay.safety_m):
                cranes = [crane for crane in cranes if (crane - step.crane) * side >= 0]
        return cranes


PLANNER: Final = Planner(plan, effort=3)
