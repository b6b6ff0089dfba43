"""Shop practice: release order; a move goes to the outermost crane in its direction."""

from typing import Final

from core.planning.plan import Choice
from core.planning.planner import Planner
from core.planning.situation import Situation
from core.planning.timing import Timer
from core.text import Text, say


def plan(situation: Situation, keep: int = 1) -> Choice:
    timer = Timer(situation)
    draft = timer.empty
    for task in situation.tasks:
        cranes = situation.cranes_for(draft.done, task)
        draft = timer.extend(draft, task, cranes[-1 if task.to_m > task.from_m else 0])
    return Choice((timer.price(draft),), tried=1)


def _reason(from_m: float, to_m: float) -> Text:
    if to_m > from_m:
        return say("by the shop rule, a move to the right goes to the rightmost crane")
    return say("by the shop rule, a move to the left goes to the leftmost crane")


PLANNER: Final = Planner(plan, reason=_reason)
