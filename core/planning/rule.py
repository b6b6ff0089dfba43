"""Shop practice: release order; a move goes to the outermost crane in its direction."""

from core.planning.plan import Choice
from core.planning.situation import Situation
from core.planning.timing import Timer


def plan(situation: Situation, keep: int = 1) -> Choice:
    timer = Timer(situation)
    draft = timer.empty
    for task in situation.tasks:
        cranes = situation.cranes_for(draft.done, task)
        draft = timer.extend(draft, task, cranes[-1 if task.to_m > task.from_m else 0])
    return Choice((timer.price(draft),), tried=1)
