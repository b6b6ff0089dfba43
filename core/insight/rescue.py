"""What would save a cast that is in danger, found by simulating each remedy on what is known."""

from collections.abc import Iterator, Sequence
from typing import Final, NamedTuple

from core.live.casters import pour_of
from core.live.history import History, history_of
from core.live.moment import Moment, moment_of
from core.model import events as ev
from core.model.casting import Setback
from core.model.scenario import Scenario
from core.model.schedulers import POLICIES
from core.model.units import are_alike
from core.simulation.as_known import JUST_AFTER_S, as_known
from core.simulation.forecast import Pour, foresee, moves_left
from core.simulation.run import Run
from core.simulation.states import JobState, Stage
from core.simulation.trace import Trace, at
from core.text import Text, say
from core.workers import Progress, share

#: Remedies are sought for this many late heats, the costliest first.
_MOST_HEATS: Final = 3
_MOST_REROUTES: Final = 8
_MOST_TRADES: Final = 4
#: A smaller saving is within what any rescheduling may bring.
_WORTHWHILE_S: Final = 15.0
#: A trial runs until this long after the last late heat is needed, and at most for the second.
#: Pours after that are foreseen as for an alarm, which costs nothing under any scheduler.
_BEYOND_S: Final = 900.0
_LONGEST_S: Final = 2 * 3600.0


Events = tuple[ev.Event, ...]


class Remedy(NamedTuple):
    events: Events
    text: Text
    saved_s: float
    breaks_saved: int


class _Trial(NamedTuple):
    scenario: Scenario
    trace: Trace
    scheduler: tuple[str, str]
    judged: tuple[str, ...]  # the jobs whose pours are counted
    at_stake: frozenset[int]  # the turns of the late heats, and those before them
    until_s: float


class _Loss(NamedTuple):
    breaks: int
    lost_s: float
    breaks_at_stake: int
    lost_at_stake_s: float


def remedies(
    history: History,
    time_s: float,
    workers: int | None = None,
    progress: Progress = lambda done, count: None,
) -> list[Remedy]:
    """Those that help, the best first. None takes a heat out of its cast."""
    moment = moment_of(history, time_s)
    coming = [p for now in moment.casters.values() for p in now.coming if p.lowered_s > time_s]
    late = sorted((pour for pour in coming if pour.setback), key=lambda pour: -pour.lost_s)
    if not (late := late[:_MOST_HEATS]):
        return []
    # Up to the heat after each late one: later differences are mostly the scheduler's luck.
    until_s = max(pour.ends_s + (pour.ends_s - pour.opens_s) / 2 for pour in late)
    judged = [pour for pour in coming if pour.needed_s <= until_s]
    options = dict(_Options(history, moment, judged).against(late))
    known = as_known(history.scenario, history.trace, time_s)
    jobs = {pour.job: at(history.trace.jobs[pour.job], time_s) for pour in judged}
    at_stake = frozenset(
        job.turn or 0
        for job in jobs.values()
        for heat in (jobs[pour.job] for pour in late)
        if job.destination == heat.destination and (job.turn or 0) <= (heat.turn or 0)
    )
    end_s = min(max(time_s, *(pour.needed_s for pour in late)) + _BEYOND_S, time_s + _LONGEST_S)
    trial = _Trial(*known, (history.policy, history.strategy), tuple(jobs), at_stake, end_s)
    unchanged, *losses = share(_loss, trial, [(), *options], workers, progress)
    assert unchanged is not None
    found = [
        Remedy(events, text, *_saving(unchanged, loss))
        for (events, text), loss in zip(options.items(), losses, strict=True)
        if loss is not None
    ]
    helpful = [it for it in found if it.saved_s >= _WORTHWHILE_S and it.breaks_saved >= 0]
    return sorted(helpful, key=lambda it: (-round(it.saved_s), -it.breaks_saved))


def _saving(old: _Loss, new: _Loss) -> tuple[float, int]:
    """The time and breaks saved at the pours in danger, less whatever the others pay for it.

    A gain at any other pour is not counted: it is the luck of a shuffled schedule.
    """
    return (
        min(old.lost_s - new.lost_s, old.lost_at_stake_s - new.lost_at_stake_s),
        min(old.breaks - new.breaks, old.breaks_at_stake - new.breaks_at_stake),
    )


def _loss(trial: _Trial, events: Events) -> _Loss | None:
    """None if an event would be skipped."""
    scenario = trial.scenario.with_events(*events)
    run = Run(scenario, *trial.scheduler, trace=trial.trace.before(float("inf")))
    run.advance(trial.until_s)
    if any(entry.kind == "skipped" for entry in run.trace.log[len(trial.trace.log) :]):
        return None
    floor, history = run.floor, history_of(run)
    steps, held = run.scheduler.steps, run.scheduler.plan.held
    foreseen = foresee(scenario, trial.until_s, floor.jobs.__getitem__, floor.stations, steps, held)
    coming = {pour.job: pour for pours in foreseen.values() for pour in pours}
    found = (coming.get(job) or pour_of(history, job, floor.jobs[job]) for job in trial.judged)
    pours = [pour for pour in found if pour is not None]
    at_stake = [pour for pour in pours if floor.jobs[pour.job].turn in trial.at_stake]
    return _Loss(*_sum(pours), *_sum(at_stake))


def _sum(pours: Sequence[Pour]) -> tuple[int, float]:
    return sum(it.setback is Setback.BREAK for it in pours), sum(it.lost_s for it in pours)


class _Options:
    def __init__(self, history: History, moment: Moment, judged: Sequence[Pour]) -> None:
        self._history, self._scenario, self._now_s = history, history.scenario, moment.time_s
        self._at_s = moment.time_s + JUST_AFTER_S
        self._open = [pour for pour in judged if self._job(pour.job).stage < Stage.LOWERING]

    def _job(self, name: str) -> JobState:
        return at(self._history.trace.jobs[name], self._now_s)

    def against(self, late: Sequence[Pour]) -> Iterator[tuple[Events, Text]]:
        late = [pour for pour in late if pour in self._open]
        for pour in late:
            yield from self._swaps(pour)
        yield from list(dict(self._reroutes(late)).items())[:_MOST_REROUTES]
        yield from list(dict(self._trades(late)).items())[:_MOST_TRADES]
        own, strategy = self._history.scheduler_at(self._now_s)
        for policy in POLICIES:
            if policy != own:
                event = ev.SetPolicy(self._at_s, policy, strategy)
                yield (event,), event.describe()

    def _swaps(self, pour: Pour) -> Iterator[tuple[Events, Text]]:
        """With a neighbour in its own cast."""
        cast = [other.job for other in self._open if other.cast == pour.cast]
        place = cast.index(pour.job)
        for first in range(max(0, place - 1), min(place + 1, len(cast) - 1)):
            event = ev.SwapHeats(self._at_s, (cast[first], cast[first + 1]))
            yield (event,), event.describe()

    def _refining(self, pour: Pour) -> list[str]:
        moves = moves_left(self._scenario, self._job, pour.job)
        stations = self._scenario.station
        return [job for job in moves if stations[self._job(job).destination].kind == "refining"]

    def _reroutes(self, late: Sequence[Pour]) -> Iterator[tuple[Events, Text]]:
        """Of the late heats, and then of others that are bound for the same stations."""
        scenario = self._scenario
        own = [job for pour in late for job in self._refining(pour)]
        wanted = {self._job(job).destination for job in own}
        others = [job for pour in self._open for job in self._refining(pour)]
        for name in (*own, *(job for job in others if self._job(job).destination in wanted)):
            job = self._job(name)
            meant = scenario.station[job.destination]
            for station in scenario.stations:
                if station.id not in self._stops(job) and are_alike(station, meant):
                    text = say(
                        "Job {job} goes to {station} instead of {planned}",
                        job=name,
                        station=station.id,
                        planned=job.destination,
                    )
                    yield (ev.Reroute(self._at_s, name, station.id),), text

    def _trades(self, late: Sequence[Pour]) -> Iterator[tuple[Events, Text]]:
        """Where every station is busy, a late heat can only take the one that another gives up."""
        stations = self._scenario.station
        others = [job for pour in self._open if pour not in late for job in self._refining(pour)]
        pairs = [
            (abs(self._job(name).planned_s - self._job(other).planned_s), name, other)
            for pour in late
            for name in self._refining(pour)
            for other in others
        ]
        for _, name, other in sorted(pairs):
            job, rival = self._job(name), self._job(other)
            own, theirs = job.destination, rival.destination
            if (
                theirs not in self._stops(job)
                and own not in self._stops(rival)
                and are_alike(stations[own], stations[theirs])
            ):
                text = say(
                    "Job {job} goes to {theirs}, and job {other} to {own} in its place",
                    job=name,
                    other=other,
                    own=own,
                    theirs=theirs,
                )
                yield (
                    (ev.Reroute(self._at_s, name, theirs), ev.Reroute(self._at_s, other, own)),
                    text,
                )

    def _stops(self, job: JobState) -> set[str | None]:
        return {job.origin, job.destination, job.onward and self._job(job.onward).destination}
