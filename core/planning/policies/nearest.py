"""What a sensible dispatcher does: full ladles first, each to the crane that is there soonest."""

from typing import Final

from core.planning.plan import Choice
from core.planning.planner import Planner
from core.planning.situation import Situation, Task
from core.planning.timing import Draft, Timer
from core.rail.holds import earliest_fit
from core.text import say

#: A full ladle that is expected later than this does not hold up an empty one.
_SOON_S: Final = 900.0


def plan(situation: Situation, keep: int = 1) -> Choice:
    def urgency(task: Task) -> tuple[object, ...]:
        free, expected_s, key = task.rank
        soon = expected_s <= situation.now_s + _SOON_S
        return free, not soon, soon and task.empty, expected_s, key

    timer = Timer(situation)
    draft, rest = timer.empty, sorted(situation.tasks, key=urgency)
    placed: list[Task] = []
    while task := situation.next_of(rest, placed, draft.done):
        rest.remove(task)
        placed.append(task)
        options = [
            (*_start(timer, draft, task, k), k) for k in situation.cranes_for(draft.done, task)
        ]
        draft = timer.extend(draft, task, min(options)[-1])
    return Choice((timer.price(draft),), tried=1)


def _start(timer: Timer, draft: Draft, task: Task, crane: int) -> tuple[float, float]:
    """When the crane could begin the lift, and how far it has to come."""
    last, y_m = draft.last[crane], task.from_m - crane * timer.situation.bay.safety_m
    way_m = abs(y_m - last.y_m)
    from_s = max(last.end_s, task.rank[1], task.call_s + way_m * timer.pace)
    return round(earliest_fit(draft.holds, crane, y_m, task.lift_s, from_s, timer.pace), 6), way_m


PLANNER: Final = Planner(
    plan, reason=lambda *_: say("it is the crane that can begin the lift soonest")
)
