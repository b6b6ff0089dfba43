"""Planning when a trainee is the policy: their order and cranes are only checked and timed."""

from collections.abc import Sequence

from core.model.controls import Dispatch
from core.planning.plan import Step
from core.planning.situation import Situation, Task
from core.planning.timing import Timer
from core.simulation.driving import not_its_turn, too_heavy
from core.simulation.floor import Floor
from core.simulation.states import Plan, Stage
from core.simulation.view import View
from core.text import Text, say

Order = list[tuple[str, int]]


def manual_plan(floor: Floor, steps: Sequence[Step], wish: Dispatch | None) -> Plan:
    """The plan that the trainee wishes if it is legal, and else what still holds of the old one."""
    view = View(floor, "rolling")
    view.gather(step.job for step in steps)
    order = [(step.job, step.crane) for step in steps]
    if wish is not None:
        numbers = {crane.id: number for number, crane in enumerate(floor.scenario.cranes)}
        wished = [
            (job, numbers[crane])
            for job, crane in wish.order
            if job not in floor.jobs or floor.jobs[job].stage < Stage.LOWERING
        ]
        # The next move of any known ladle may be needed to break a lock.
        view.reveal(
            job for job, _ in wished if job in view.ladles or floor.specs[job].after in view.tasks
        )
        if objection := _first_objection(view, wished):
            floor.note("refused", wish.job, objection)
        else:
            order = wished
            floor.note("control", wish.job, _describe(wish))
    kept = _legal_part(view, order)
    planned = {task.id for task, _ in kept}
    for job, _ in order:
        if job not in planned and floor.jobs[job].stage <= Stage.AT_ORIGIN:
            floor.note("control", job, say("Job {job} must be dispatched again", job=job))
    situation = view.ordered([task for task, _ in kept])
    draft = Timer(situation).follow(kept)
    assert draft is not None
    waiting = tuple(t.id for t in situation.tasks if t.id not in planned and t.hook is None)
    return Plan(floor.now_s, draft.steps, situation.partial, waiting=waiting)


def _describe(wish: Dispatch) -> Text:
    for place, (job, crane) in enumerate(wish.order, 1):
        if job == wish.job:
            return say(
                "Job {job} goes to crane {crane}, with priority {place}",
                job=job,
                crane=crane,
                place=place,
            )
    return say("Job {job} is taken off the plan", job=wish.job)


def _legal_part(view: View, order: Order) -> list[tuple[Task, int]]:
    """As much of an order as can be followed. A ladle on a hook joins it as soon as it can."""
    situation, listed = view.situation, {job for job, _ in order}
    hooked = [(t, t.hook) for t in view.tasks.values() if t.hook is not None and t.id not in listed]
    rest = hooked + [(view.tasks[job], crane) for job, crane in order if job in view.tasks]
    kept, done = [], 0
    while pair := next((p for p in rest if _fits(situation, done, *p)), None):
        rest.remove(pair)
        kept.append(pair)
        done |= pair[0].bit
    return kept


def _fits(situation: Situation, done: int, task: Task, crane: int) -> bool:
    return situation.allows(done, task) and crane in situation.cranes_for(done, task)


def _first_objection(view: View, order: Order) -> Text | None:
    done = 0
    for job, crane in order:
        task = view.tasks.get(job)
        if task is None or task.bit & done:
            return say("Job {job} is not waiting for a crane.", job=job)
        if not _fits(view.situation, done, task, crane):
            return _objection(view, done, task, crane)
        done |= task.bit
    return None


def _objection(view: View, done: int, task: Task, crane: int) -> Text:
    floor, job = view.floor, task.id
    name, ladles = floor.scenario.cranes[crane].id, view.situation.occupancy(done).ladles
    if task.hook is not None and task.hook != crane:
        return say("Job {job} is already on another crane's hook.", job=job)
    for station in (task.origin, task.destination) if task.hook is None else ():
        if not floor.scenario.reach[station] >> crane & 1:
            return say(
                "Crane {crane} cannot reach {station}: its neighbour has no room to make way.",
                crane=name,
                station=station,
            )
    if not floor.scenario.cranes[crane].may_carry(floor.specs[job]):
        return too_heavy(floor, crane, job)
    for other, ladle in ladles.items():
        if other != job and ladle.hook >> crane & 1:
            return say("Crane {crane} must lower job {other} first.", crane=name, other=other)
    if job not in ladles and not task.outside:
        return say(
            "The ladle of job {job} only gets to {station} with job {other}, which must go first.",
            job=job,
            station=task.origin,
            other=floor.specs[job].after or "",
        )
    poured = view.situation.occupancy(done).poured.count(task.destination)
    if task.turn and task.turn.ahead > poured:
        return not_its_turn(floor, job, poured)
    stations = (task.destination, *([task.origin] if job not in ladles else []))
    ahead = [(t.id, task.origin) for t in task.in_front[-1:] if not t.bit & done]
    standing = [ladle.station for o, ladle in ladles.items() if o != job]
    full = {name for name in stations if standing.count(name) >= floor.places[name]}
    taken = [
        (o, ladle.station or "")
        for o, ladle in ladles.items()
        if o != job and ladle.station in full
    ]
    for other, station in (*taken, *ahead):
        if floor.places[station] > 1:
            return say(
                "{station} has no free place. Job {other} must take its ladle away before "
                "job {job}.",
                station=station,
                other=other,
                job=job,
            )
        return say(
            "{station} holds one ladle. Job {other} must take its ladle away before job {job}.",
            station=station,
            other=other,
            job=job,
        )
    return say("Job {job} cannot go yet: the ladles in the bay would lock each other.", job=job)
