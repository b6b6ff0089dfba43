"""Everything a planner may know at one moment, and which orders of jobs are legal in it."""

from msgspec import Struct

from core.model.job import IdKey
from core.model.scenario import Bay, Objective
from core.planning.deadlock import Ladle, Route, can_finish
from core.rail.holds import Hold


class Task(Struct, gc=False):
    """A job in view. Its future times are forecasts."""

    id: str
    bit: int  # its place in a set of tasks
    origin: str
    destination: str
    from_m: float
    to_m: float
    planned_s: float
    dwell_s: float
    route: Route  # this move and the ladle's later ones
    onward: str | None
    ready_s: float
    call_s: float
    rank: tuple[bool, float, IdKey]  # hooked first, then by expected release
    hook: int | None = None  # the crane that has begun it
    outside: bool = False  # the ladle has yet to arrive by transfer car
    behind: int = 0  # the task whose ladle arrives at the same origin just before
    follows: bool = False  # ready once an earlier task in view has been lowered and treated
    overrun_s: float = 0.0  # what a delay has added to that treatment


class Occupancy(Struct):
    """Where the ladles are after some of the tasks, by the id of each ladle's next job."""

    ladles: dict[str, Ladle]
    hooks: int
    reserved: frozenset[str]  # empty origins whose queue waits until a ladle has passed through


class Outlook(Struct, frozen=True):
    """What the production plan says of the jobs that are not in view."""

    tasks: tuple[Task, ...] = ()  # the next few, each after any move that it follows
    unsure: frozenset[str] = frozenset()  # those of them with no forecast yet
    beyond: int = 0  # how many more there are
    lead_s: float = 0.0  # how long before its release the last job was called


class Situation:
    """The bay as it is and the tasks in view, in a legal order close to that of their release."""

    def __init__(
        self,
        now_s: float,
        bay: Bay,
        objective: Objective,
        cranes: tuple[Hold, ...],
        work_s: list[float],
        occupancy: Occupancy,
        vacant_s: dict[str, float],
        reopens_s: dict[str, float],
    ) -> None:
        self.now_s = now_s
        self.bay = bay
        self.objective = objective
        self.cranes = cranes  # where each stands, and until when it cannot move
        self.work_s = work_s
        self.vacant_s = vacant_s  # when stations are done with ladles that need no further crane
        self.reopens_s = reopens_s
        self.tasks: list[Task] = []
        self.outlook = Outlook()
        self.partial = False  # some jobs in view were left for a later rescheduling
        self._after: dict[int, Occupancy | None] = {0: occupancy}

    def occupancy(self, done: int) -> Occupancy:
        """The ladles after a set of tasks that has been reached by legal steps."""
        occupancy = self._after[done]
        assert occupancy is not None
        return occupancy

    def allows(self, done: int, task: Task) -> bool:
        """Whether `task` may come next after the set `done`."""
        before = self.occupancy(done)
        ladles = before.ladles
        if task.id not in ladles and not (task.outside and _arrives(task, done, before)):
            return False
        if task.hook is None and not task.route[0][1] & ~before.hooks:
            return False
        for name, ladle in ladles.items():
            if ladle.station == task.destination and name != task.id:
                return False
        done |= task.bit
        if self._after.get(done) is None:
            if task.onward is not None and done in self._after:
                return False
            self._after[done] = _moved(task, before)
        return self._after[done] is not None

    def cranes_for(self, done: int, task: Task) -> list[int]:
        if task.hook is not None:
            return [task.hook]
        able = task.route[0][1] & ~self.occupancy(done).hooks
        return [crane for crane in range(len(self.cranes)) if able >> crane & 1]


def _arrives(task: Task, done: int, before: Occupancy) -> bool:
    if task.behind & ~done or task.origin in before.reserved:
        return False
    return not any(
        (ladle.route[0][0] if ladle.hook else ladle.station) == task.origin
        for ladle in before.ladles.values()
    )


def _moved(task: Task, before: Occupancy) -> Occupancy | None:
    ladles = before.ladles.copy()
    ladle = ladles.pop(task.id, None)
    if task.onward is not None:
        ladles[task.onward] = Ladle(task.destination, 0, task.route[1:])
        if not can_finish(ladles.values()):
            return None
    reserved = before.reserved - {task.destination} if before.reserved else before.reserved
    return Occupancy(ladles, before.hooks ^ (ladle.hook if ladle else 0), reserved)
