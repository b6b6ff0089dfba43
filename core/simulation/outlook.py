"""The production plan beyond the jobs in view, for a policy that looks ahead.

Like the view, it holds no true future release and no future event.
"""

from typing import Final

from core.model.job import CALL_LEAD_S, KNOWN_LEAD_S
from core.planning.situation import Outlook, Task
from core.simulation.floor import Floor
from core.simulation.forecast import expected_release_s
from core.simulation.view import View, task_of

#: How many jobs are looked at for each crane.
_JOBS_A_CRANE: Final = 3


def outlook(view: View) -> Outlook:
    floor, now_s = view.floor, view.floor.now_s
    in_plan = {task.id for task in view.situation.tasks}
    most = _JOBS_A_CRANE * len(floor.cranes)
    tasks: dict[str, Task] = {}
    unsure = set()
    for _, (_, job) in floor.agenda.to_lift[: len(in_plan) + 2 * most]:
        if job in in_plan or len(tasks) == most:
            continue
        state, spec = floor.jobs[job], floor.specs[job]
        follows = state.ready_s is None
        if follows:
            if spec.after not in in_plan and spec.after not in tasks:
                continue
            ready_s = now_s
        elif floor.has_passed(state.known_s):
            ready_s = expected_release_s(state, 0.0, now_s)
        elif spec.after is not None:
            ready_s = max(now_s, view.stay_ends_s(job) + state.overrun_s)
        else:
            ready_s = max(state.planned_s + state.overrun_s, now_s + KNOWN_LEAD_S)
            unsure.add(job)
        tasks[job] = task_of(floor, job, ready_s, now_s, ready_s)
        tasks[job].not_before_s = view.held.get(job, 0.0)
        tasks[job].bit = 1 << (len(view.tasks) + len(tasks))
    lifted = sum(task.hook is not None for task in view.situation.tasks)
    beyond = len(floor.agenda.to_lift) - len(tasks) - len(in_plan) + lifted
    lead_s = _last_lead_s(floor) if view.rolling else 0.0
    return Outlook(tuple(tasks.values()), frozenset(unsure), beyond, lead_s)


def _last_lead_s(floor: Floor) -> float:
    for decision in reversed(floor.trace.decisions[-8:]):
        state = floor.jobs.get(decision.job or "")
        if state and floor.has_passed(state.ready_s) and not state.overrun_s:
            return max(0.0, (state.ready_s or 0.0) - (state.call_s or 0.0))
    return CALL_LEAD_S
