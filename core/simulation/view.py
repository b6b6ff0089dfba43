"""What the scheduler is shown. True future releases and future events never pass through here."""

from collections.abc import Iterable, Mapping, Sequence
from math import inf
from operator import attrgetter
from typing import Final

from core.model.job import CALL_LEAD_S, KNOWN_LEAD_S, id_key
from core.planning.berth import Berth, Place
from core.planning.situation import Occupancy, Situation, Task, Turn
from core.rail.holds import Hold
from core.simulation import driving
from core.simulation.floor import Floor
from core.simulation.forecast import about_to_come_s, expected_release_s
from core.simulation.score import workload_s
from core.simulation.states import HOOKED, JobState, Stage

#: The most jobs in one plan. The rest of a longer queue waits for a later rescheduling.
MOST_IN_PLAN: Final = 24

_rank = attrgetter("rank")


class View:
    """Builds the situation of one moment."""

    def __init__(
        self, floor: Floor, strategy: str, held: Mapping[str, float] | None = None
    ) -> None:
        self.held = held or {}
        self.floor = floor
        self.rolling = strategy == "rolling"
        self.ladles = floor.ladles()
        self.tasks: dict[str, Task] = {}
        self.situation = self._bay()

    def _bay(self) -> Situation:
        floor, now_s = self.floor, self.floor.now_s
        bay, objective = floor.bay, floor.scenario.weights
        holds, work_s, hooks = [], [], 0
        for index, recorded in enumerate(floor.cranes):
            crane = recorded.later(now_s, bay.speed_mps)
            loaded = crane.phase in HOOKED
            free_s = max(now_s, crane.hoist_until_s, crane.down_until_s)
            if crane.order:
                free_s = max(free_s, driving.free_s(floor, index))
            holds.append(Hold(now_s - 1, free_s, index, crane.x_m - index * bay.safety_m, loaded))
            work_s.append(workload_s(crane, bay, objective))
            hooks |= loaded << index
        berths = floor.empty_berths.copy()
        for name in (*floor.taken, *floor.scenario.casters):
            berths[name] = _berth(floor, name)
        reserved = frozenset(filter(floor.has_room, floor.agenda.queues))
        reopens_s = {name: until_s for name, until_s in floor.closed.items() if until_s > now_s}
        occupancy = Occupancy(self.ladles, hooks, reserved)
        return Situation(
            now_s,
            bay,
            objective,
            tuple(holds),
            work_s,
            occupancy,
            floor.outside(),
            berths,
            reopens_s,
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
            ready_s = expected_s = expected_release_s(state, self.stay_ends_s(job), now_s)
        if is_called(floor, state, self.rolling):
            call_s = now_s
        else:
            # The true call would give the true release away, so the usual lead stands in for it.
            call_s = expected_s - (CALL_LEAD_S if self.rolling else 0.0)
            call_s = max(call_s, about_to_come_s(now_s, expected_s))
            if expected_s < now_s:  # ready, but it cannot go before its call
                expected_s = call_s
        if floor.scenario.casts and (closed := self.situation.reopens_s):
            # A move that an outage holds up must not keep heats behind it from their casters.
            stops = (state.origin, state.destination)
            expected_s = max(expected_s, *(closed.get(name, 0.0) for name in stops))
        if held_s := self.held.get(job, 0.0):
            stops = (state.origin, state.destination)
            way_s = floor.scenario.ideal_s(*stops) - floor.scenario.lower_s[state.destination]
            expected_s = max(expected_s, held_s - way_s)
        task = self.tasks[job] = task_of(floor, job, ready_s, call_s, expected_s)
        task.not_before_s = held_s
        task.bit = 1 << (len(self.tasks) - 1)
        return task

    def _treated_s(self, task: Task) -> float:
        """The earliest that a task's ladle could have been delivered and treated."""
        start_s = self.floor.jobs[task.id].lift_s or max(task.rank[1], self.floor.now_s)
        opens_s = start_s + self.floor.scenario.ideal_s(task.origin, task.destination)
        if task.route[0].places > 1:
            opens_s = max(opens_s, self.situation.berths[task.destination].treated_s)
        return max(opens_s, task.turn.cast.start_s if task.turn else 0.0) + task.dwell_s

    def stay_ends_s(self, job: str) -> float:
        floor = self.floor
        return floor.stations[floor.jobs[job].origin].treated_after(floor.specs[job].after)

    def _add_next_moves(self) -> None:
        """Add the moves that clear a wanted station, and those due so soon that they are known."""
        floor, tasks = self.floor, self.tasks
        standing: dict[str | None, list[str]] = {}
        for job, ladle in self.ladles.items():
            standing.setdefault(ladle.station, []).append(job)

        def in_the_way(name: str, coming: int) -> list[str]:
            excess = len(floor.stations[name].stays) + coming - floor.places[name]
            return standing.get(name, [])[: max(0, excess)]

        heading: dict[str, list[Task]] = {}
        pending = sorted(tasks.values(), key=_rank)
        for task in pending:  # grows as moves are added
            rivals = heading.setdefault(task.destination, [])
            rivals.append(task)
            wanted: list[str | None] = [*in_the_way(task.destination, len(rivals))]
            if task.outside:
                wanted += in_the_way(task.origin, 1)
            if len(rivals) > (places := task.route[0].places):
                wanted += [rivals[-places - 1].onward, task.onward]
            elif (
                self.rolling
                and task.onward is not None
                and self._treated_s(task) - KNOWN_LEAD_S <= floor.now_s
            ):
                wanted.append(task.onward)
            for move in wanted:
                if move is not None and move not in tasks and len(tasks) < 4 * MOST_IN_PLAN:
                    pending.append(self._add(move))

    def _queue_up(self) -> None:
        """Ladles reach one origin in turn: those already waiting, then by forecast."""
        outside = [task for task in self.tasks.values() if task.outside]
        if len(outside) > 1:
            jobs, in_front = self.floor.jobs, dict[str, tuple[Task, ...]]()
            for task in sorted(outside, key=lambda t: (-jobs[t.id].stage, t.rank)):
                task.in_front = in_front.get(task.origin, ())
                in_front[task.origin] = (*task.in_front, task)

    def ordered(self, first: Sequence[Task] = ()) -> Situation:
        """Put the tasks after the `first` in release order, repaired to be legal."""
        situation, done = self.situation, sum(task.bit for task in first)
        situation.tasks = list(first)
        rest = sorted((task for task in self.tasks.values() if not task.bit & done), key=_rank)
        while rest and len(situation.tasks) < MOST_IN_PLAN:
            if task := situation.next_of(rest, situation.tasks, done):
                rest.remove(task)
            elif not (task := self._way_out(done, rest)):
                break
            situation.tasks.append(task)
            done |= task.bit
        situation.partial = bool(rest)
        waits_its_turn = self.floor.scenario.casts and len(situation.tasks) < MOST_IN_PLAN
        situation.cut_short = bool(rest) and not waits_its_turn
        return situation

    def _way_out(self, done: int, stuck: list[Task]) -> Task | None:
        """A move out of view that must come first, as every task in view would lock the bay."""
        ladles = self.situation.occupancy(done).ladles
        needed = {leg.stop for task in stuck for leg in task.route}
        if self.floor.scenario.casts:
            # A heat that only waits for its turn gets it when the heat ahead is called.
            poured = self.situation.occupancy(done).poured
            stuck = [t for t in stuck if not t.turn or t.turn.ahead == poured.count(t.destination)]
            needed = {
                name
                for t in stuck
                if t.id in ladles or t.outside
                for name in (t.origin, t.destination)
            }
            ladles = {job: ladle for job, ladle in ladles.items() if ladle.station in needed}
        hidden = sorted(ladles.keys() - self.tasks.keys(), key=id_key)
        for job in hidden:
            self._add(job)
        moves = [self.tasks[job] for job in ladles]
        moves.sort(key=lambda task: (task.origin not in needed, task.rank))
        return next((task for task in moves if self.situation.allows(done, task)), None)


def task_of(floor: Floor, job: str, ready_s: float, call_s: float, expected_s: float) -> Task:
    state, spec, scenario = floor.jobs[job], floor.specs[job], floor.scenario
    follows, turn = state.ready_s is None, None
    if state.turn is not None:
        tundish = scenario.station[state.destination].tundish
        turn = Turn(scenario.cast_of_turn[state.turn], tundish, floor.pouring.heats_ahead(job))
    return Task(
        job,
        0,
        state.origin,
        state.destination,
        floor.x_m[state.origin],
        floor.x_m[state.destination],
        state.planned_s,
        spec.dwell_s,
        scenario.lift_s[state.origin],
        scenario.lower_s[state.destination],
        floor.route(job),
        state.onward,
        ready_s,
        call_s,
        (state.crane is None, expected_s, id_key(job)),
        state.crane,
        outside=state.stage <= Stage.QUEUED and not follows,
        follows=follows,
        overrun_s=state.overrun_s,
        empty=spec.empty,
        withheld=state.stage is Stage.QUEUED
        and (bool(scenario.casts) or floor.places[state.origin] > 1)
        and floor.has_room(state.origin),
        turn=turn,
    )


def _berth(floor: Floor, name: str) -> Berth:
    station, jobs = floor.stations[name], floor.jobs
    places, lowered_s = [Place()] * floor.places[name], 0.0
    for stay in station.stays:
        brought = jobs[stay.job]
        job = stay.job if stay.treated_s is None else brought.onward
        if job is not None and jobs[job].stage is Stage.LIFTING:
            places[stay.place] = Place(floor.cranes[jobs[job].crane or 0].hoist_until_s)
        else:
            places[stay.place] = Place(stay.treated_s or 0.0, job)
        if brought.stage is Stage.LOWERING:
            lowered_s = floor.cranes[brought.crane or 0].hoist_until_s
    treated_s = -inf if station.treated_s is None else station.treated_s
    return Berth(tuple(places), treated_s, lowered_s, station.cast)


def is_called(floor: Floor, state: JobState, rolling: bool) -> bool:
    """Whether a crane may set off for the job."""
    return state.crane is not None or floor.has_passed(state.call_s if rolling else state.ready_s)
