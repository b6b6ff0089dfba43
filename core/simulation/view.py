"""What the scheduler is shown. True future releases and future events never pass through here."""

from collections.abc import Iterable, Sequence
from operator import attrgetter
from typing import Final

from core.model.job import CALL_LEAD_S, KNOWN_LEAD_S, id_key
from core.planning.situation import Occupancy, Situation, Task
from core.rail.holds import Hold
from core.simulation import driving
from core.simulation.floor import Floor
from core.simulation.score import workload_s
from core.simulation.states import HOOKED, INSTANT_S, JobState, Phase, Stage

#: The most jobs in one plan. The rest of a longer queue waits for a later rescheduling.
MOST_IN_PLAN: Final = 24
#: How soon a ladle is expected once its forecast has passed. The longer it stays away, the longer
#: this gets, so that a forecast that is out by days does not mean thousands of re-timings.
_ABOUT_TO_COME_S: Final = 15.0

_rank = attrgetter("rank")


class View:
    """Builds the situation of one moment."""

    def __init__(self, floor: Floor, strategy: str) -> None:
        self.floor = floor
        self.rolling = strategy == "rolling"
        self.ladles = floor.ladles()
        self.tasks: dict[str, Task] = {}
        self.situation = self._bay()

    def _bay(self) -> Situation:
        floor, now_s = self.floor, self.floor.now_s
        bay, objective = floor.bay, floor.scenario.objective
        holds, work_s, vacant_s, hooks = [], [], {}, 0
        for name, station in floor.taken.items():
            if station.treated_s is not None:
                vacant_s[name] = station.treated_s
        for index, recorded in enumerate(floor.cranes):
            crane = recorded.later(now_s, bay.speed_mps)
            loaded = crane.phase in HOOKED
            free_s = max(now_s, crane.hoist_until_s, crane.down_until_s)
            if crane.order:
                free_s = max(free_s, driving.free_s(floor, index))
            holds.append(Hold(now_s - 1, free_s, index, crane.x_m - index * bay.safety_m, loaded))
            work_s.append(workload_s(crane, bay, objective))
            hooks |= loaded << index
            if crane.phase is Phase.LIFTING and crane.job is not None:
                vacant_s[floor.jobs[crane.job].origin] = crane.hoist_until_s
        reserved = frozenset(floor.agenda.queues.keys() - floor.taken.keys())
        reopens_s = {name: until_s for name, until_s in floor.closed.items() if until_s > now_s}
        occupancy = Occupancy(self.ladles, hooks, reserved)
        return Situation(
            now_s, bay, objective, tuple(holds), work_s, occupancy, vacant_s, reopens_s
        )

    def of_jobs(self, jobs: Iterable[str]) -> Situation | None:
        """The situation with just these jobs, in this order; None if a ladle's moves are not."""
        for job in jobs:
            if (
                self.floor.jobs[job].ready_s is None
                and self.floor.specs[job].after not in self.tasks
            ):
                return None
            self._add(job)
        self._queue_up()
        self.situation.tasks = list(self.tasks.values())
        return self.situation

    def of_strategy(self) -> Situation:
        """The situation with every job that the strategy puts in view."""
        self.gather()
        return self.ordered()

    def gather(self, also: Iterable[str] = ()) -> None:
        floor = self.floor
        jobs = list(self.ladles)
        for queue in floor.agenda.queues.values():
            jobs += [key[1] for _, key in queue[: MOST_IN_PLAN + 1]]
        if self.rolling:
            jobs += floor.agenda.announced(floor.now_s, MOST_IN_PLAN + 1)
        for job in jobs:
            state = floor.jobs[job]
            if floor.has_passed(state.known_s if self.rolling else state.ready_s):
                self._add(job)
        self._add_next_moves()
        self.reveal(also)

    def reveal(self, jobs: Iterable[str]) -> None:
        """Put more jobs into view, if their ladles are known."""
        for job in jobs:
            state, after = self.floor.jobs.get(job), self.floor.specs[job].after
            if state is None:
                continue
            timed = state.ready_s is not None or after in self.tasks
            if job not in self.tasks and timed and state.stage < Stage.LOWERING:
                self._add(job)
        self._queue_up()

    def _add(self, job: str) -> Task:
        floor, now_s = self.floor, self.floor.now_s
        state, spec = floor.jobs[job], floor.specs[job]
        follows = state.ready_s is None
        if follows:
            before = self.tasks[spec.after or ""]
            ready_s = 0.0
            expected_s = self._treated_s(before) + state.overrun_s
        else:
            ready_s = expected_s = self.expected_s(state)
        if is_called(floor, state, self.rolling):
            call_s = now_s
        else:
            # The true call would give the true release away, so the usual lead stands in for it.
            call_s = expected_s - (CALL_LEAD_S if self.rolling else 0.0)
            call_s = max(call_s, _about_to_come_s(now_s, expected_s))
            if expected_s < now_s:  # ready, but it cannot go before its call
                expected_s = call_s
        task = self.tasks[job] = task_of(floor, job, ready_s, call_s, expected_s)
        task.bit = 1 << (len(self.tasks) - 1)
        return task

    def _treated_s(self, task: Task) -> float:
        """The earliest that a task's ladle could have been delivered and treated."""
        start_s = self.floor.jobs[task.id].lift_s or max(task.rank[1], self.floor.now_s)
        return start_s + self.floor.bay.ideal_s(task.to_m - task.from_m) + task.dwell_s

    def expected_s(self, state: JobState) -> float:
        floor, now_s = self.floor, self.floor.now_s
        assert state.ready_s is not None and state.forecast_s is not None
        if state.ready_s <= now_s + INSTANT_S:
            return state.ready_s
        if not floor.has_passed(state.known_s):
            treated_s = floor.stations[state.origin].treated_s or 0.0
            return max(treated_s + state.overrun_s, now_s + KNOWN_LEAD_S)
        if state.forecast_s > now_s + 2 * INSTANT_S:
            return state.forecast_s
        return _about_to_come_s(now_s, state.forecast_s)

    def _add_next_moves(self) -> None:
        """Add the moves that clear a wanted station, and those due so soon that they are known."""
        floor, tasks = self.floor, self.tasks
        standing = {ladle.station: job for job, ladle in self.ladles.items()}
        heading: dict[str, list[Task]] = {}
        pending = sorted(tasks.values(), key=_rank)
        for task in pending:  # grows as moves are added
            rivals = heading.setdefault(task.destination, [])
            rivals.append(task)
            wanted = [standing.get(task.destination)]
            if task.outside:
                wanted.append(standing.get(task.origin))
            if len(rivals) > 1:
                wanted += [rivals[0].onward, task.onward]
            elif (
                self.rolling
                and task.onward is not None
                and self._treated_s(task) - KNOWN_LEAD_S <= floor.now_s
            ):
                wanted.append(task.onward)
            for job in wanted:
                if job is not None and job not in tasks and len(tasks) < 4 * MOST_IN_PLAN:
                    pending.append(self._add(job))

    def _queue_up(self) -> None:
        """Ladles reach one origin in turn: those already waiting, then by forecast."""
        outside = [task for task in self.tasks.values() if task.outside]
        if len(outside) > 1:
            jobs, in_front = self.floor.jobs, dict[str, int]()
            for task in sorted(outside, key=lambda t: (-jobs[t.id].stage, t.rank)):
                task.behind = in_front.get(task.origin, 0)
                in_front[task.origin] = task.bit

    def ordered(self, first: Sequence[Task] = ()) -> Situation:
        """Put the tasks after the `first` in release order, repaired to be legal."""
        situation, done = self.situation, sum(task.bit for task in first)
        situation.tasks = list(first)
        rest = sorted((task for task in self.tasks.values() if not task.bit & done), key=_rank)
        while rest and len(situation.tasks) < MOST_IN_PLAN:
            for task in rest:
                if situation.allows(done, task):
                    rest.remove(task)
                    break
            else:
                if (way_out := self._way_out(done, rest)) is None:
                    break
                task = way_out
            situation.tasks.append(task)
            done |= task.bit
        situation.partial = bool(rest)
        return situation

    def _way_out(self, done: int, stuck: list[Task]) -> Task | None:
        """A move out of view that must come first, as every task in view would lock the bay."""
        ladles = self.situation.occupancy(done).ladles
        needed = {stop for task in stuck for stop, _ in task.route}
        hidden = sorted(ladles.keys() - self.tasks.keys(), key=id_key)
        for job in hidden:
            self._add(job)
        moves = [self.tasks[job] for job in ladles]
        moves.sort(key=lambda task: (task.origin not in needed, task.rank))
        return next((task for task in moves if self.situation.allows(done, task)), None)


def task_of(floor: Floor, job: str, ready_s: float, call_s: float, expected_s: float) -> Task:
    state = floor.jobs[job]
    follows = state.ready_s is None
    return Task(
        job,
        0,
        state.origin,
        state.destination,
        floor.x_m[state.origin],
        floor.x_m[state.destination],
        state.planned_s,
        floor.specs[job].dwell_s,
        floor.route(job),
        state.onward,
        ready_s,
        call_s,
        (state.crane is None, expected_s, id_key(job)),
        state.crane,
        outside=state.stage <= Stage.QUEUED and not follows,
        follows=follows,
        overrun_s=state.overrun_s,
    )


def _about_to_come_s(now_s: float, due_s: float) -> float:
    return now_s + max(_ABOUT_TO_COME_S, (now_s - due_s) / 4)


def is_called(floor: Floor, state: JobState, rolling: bool) -> bool:
    """Whether a crane may set off for the job."""
    return state.crane is not None or floor.has_passed(state.call_s if rolling else state.ready_s)
