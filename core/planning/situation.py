"""Everything a planner may know at one moment, and which orders of jobs are legal in it."""

from collections.abc import Sequence

from msgspec import Struct

from core.model.casting import Cast, Tundish
from core.model.deadlock import Ladle, Outside, Route
from core.model.job import IdKey
from core.model.scenario import Bay, Objective
from core.planning.berth import Berth
from core.rail.holds import Hold


class Turn(Struct, frozen=True):
    """What a job that ends in a pour must keep to."""

    cast: Cast
    tundish: Tundish
    ahead: int  # how many heats must be lowered at its caster first


class Deadline(Struct, frozen=True):
    """By when a treatment must end, for the heat to reach its caster in time."""

    treated_s: float
    tundish: Tundish
    continues: bool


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
    lift_s: float
    lower_s: float
    route: Route  # this move and the ladle's later ones
    onward: str | None
    ready_s: float
    call_s: float
    rank: tuple[bool, float, IdKey]  # hooked first, then by expected release
    hook: int | None = None  # the crane that has begun it
    outside: bool = False  # the ladle has yet to arrive by transfer car
    in_front: "tuple[Task, ...]" = ()  # the ladles that arrive at the same origin before it
    follows: bool = False  # ready once an earlier task in view has been lowered and treated
    overrun_s: float = 0.0  # what a delay has added to that treatment
    empty: bool = False
    withheld: bool = False  # it waits outside although its origin has a free place
    not_before_s: float = 0.0  # its lowering is held back until then
    turn: Turn | None = None
    deadline: Deadline | None = None


class Occupancy(Struct):
    """Where the ladles are after some of the tasks, by the id of each ladle's next job."""

    ladles: dict[str, Ladle]
    hooks: int
    reserved: frozenset[str]  # origins whose queue waits until a ladle has passed through
    entered: frozenset[str] = frozenset()  # with casts: the first moves that have been made
    poured: tuple[str, ...] = ()  # a caster for each heat lowered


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
        outside: Outside,
        berths: dict[str, Berth],
        reopens_s: dict[str, float],
    ) -> None:
        self.now_s = now_s
        self.bay = bay
        self.objective = objective
        self.cranes = cranes  # where each stands, and until when it cannot move
        self.work_s = work_s
        self.outside = outside
        self.berths = berths
        self.reopens_s = reopens_s
        self.tasks: list[Task] = []
        self.outlook = Outlook()
        self.partial = False  # some jobs in view were left for a later rescheduling
        self.cut_short = False  # and not because they must wait for their turn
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
        if task.turn and before.poured.count(task.destination) != task.turn.ahead:
            return False
        if task.id not in ladles and not (task.outside and self._arrives(task, done, before)):
            return False
        leg = task.route[0]
        if task.hook is None and not leg.cranes & ~before.hooks:
            return False
        room = leg.places
        for name, ladle in ladles.items():
            if ladle.station == task.destination and name != task.id and not (room := room - 1):
                return False
        done |= task.bit
        if self._after.get(done) is None:
            if task.onward is not None and done in self._after:
                return False
            self._after[done] = self._moved(task, before)
        return self._after[done] is not None

    def next_of(self, rest: Sequence[Task], placed: Sequence[Task], done: int) -> Task | None:
        """The first of `rest` that may follow `placed`, or a move that had better clear its way.

        At a twin station it is legal, but slow, to wait for the newer ladle to leave by itself
        while the older one only needs a crane.
        """
        task = next((task for task in rest if self.allows(done, task)), None)
        if task is None or task.route[0].places == 1:
            return task
        name, ladles = task.destination, self.occupancy(done).ladles
        standing = [job for job, ladle in ladles.items() if ladle.station == name]
        leaving_s = [place.free_s for place in self.berths[name].places if place.job is None]
        leaving_s += [
            t.rank[1] + t.dwell_s for t in placed if t.destination == name and not t.onward
        ]
        for other in rest:
            if other.id in standing and other is not task:
                staying = sum(time_s > max(self.now_s, other.rank[1]) for time_s in leaving_s)
                if len(standing) + staying >= task.route[0].places and self.allows(done, other):
                    return other
        return task

    def cranes_for(self, done: int, task: Task) -> list[int]:
        if task.hook is not None:
            return [task.hook]
        able = task.route[0].cranes & ~self.occupancy(done).hooks
        return [crane for crane in range(len(self.cranes)) if able >> crane & 1]

    def _arrives(self, task: Task, done: int, before: Occupancy) -> bool:
        ladles = list(before.ladles.values())
        room = len(self.berths[task.origin].places) - sum(
            (ladle.route[0].stop if ladle.hook else ladle.station) == task.origin
            for ladle in ladles
        )
        if not self.outside.heats:
            is_first = not task.in_front or task.in_front[-1].bit & done
            return bool(room > 0 and is_first and task.origin not in before.reserved)
        # With casts, a ladle passes those in front of it that must stay outside.
        entered = before.entered
        for other in (*task.in_front, task):
            if room > 0 and not other.bit & done:
                with_it = [*ladles, Ladle(task.origin, 0, other.route)]
                if self.outside.can_finish(with_it, entered | {other.id}):
                    if other is task:
                        return True
                    ladles, entered, room = with_it, entered | {other.id}, room - 1
        return False

    def _moved(self, task: Task, before: Occupancy) -> Occupancy | None:
        ladles, entered, reserved = before.ladles.copy(), before.entered, before.reserved
        ladle = ladles.pop(task.id, None)
        if reserved:
            reserved -= {task.destination, task.origin if task.hook is None else ""}
        if task.outside and self.outside.heats:
            entered |= {task.id}
        if task.onward is not None:
            ladles[task.onward] = Ladle(task.destination, 0, task.route[1:])
            if not self.outside.can_finish(ladles.values(), entered):
                return None
        return Occupancy(
            ladles,
            before.hooks ^ (ladle.hook if ladle else 0),
            reserved,
            entered,
            (*before.poured, task.destination) if task.turn else before.poured,
        )
