"""What would save a cast that is in danger, found by simulating each remedy on what is known."""

from collections.abc import Iterator, Sequence
from typing import Final, NamedTuple

from core.live.history import History
from core.live.moment import Moment, moment_of
from core.model import events as ev
from core.model.casting import Setback
from core.model.scenario import Scenario
from core.model.schedulers import POLICIES
from core.model.units import unit_of
from core.simulation.as_known import JUST_AFTER_S, as_known
from core.simulation.forecast import Pour, moves_left
from core.simulation.run import Run
from core.simulation.states import JobState, Stage
from core.simulation.trace import Trace, at
from core.text import Text, say
from core.workers import Progress, share

#: Remedies are sought for this many late heats, the costliest first.
_MOST_HEATS: Final = 3
_MOST_REROUTES: Final = 8
#: A smaller saving is within what any rescheduling may bring.
_WORTHWHILE_S: Final = 15.0


class Remedy(NamedTuple):
    event: ev.Event
    text: Text
    saved_s: float
    breaks_saved: int


class _Trial(NamedTuple):
    scenario: Scenario
    trace: Trace
    scheduler: tuple[str, str]
    judged: tuple[str, ...]  # the jobs whose pours are counted


class _Loss(NamedTuple):
    breaks: int
    lost_s: float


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
    trial = _Trial(*known, (history.policy, history.strategy), tuple(p.job for p in judged))
    unchanged, *losses = share(_loss, trial, [None, *options], workers, progress)
    assert unchanged is not None
    found = [
        Remedy(event, text, unchanged.lost_s - loss.lost_s, unchanged.breaks - loss.breaks)
        for (event, text), loss in zip(options.items(), losses, strict=True)
        if loss is not None
    ]
    helpful = [it for it in found if it.saved_s >= _WORTHWHILE_S and it.breaks_saved >= 0]
    return sorted(helpful, key=lambda it: (-round(it.saved_s), -it.breaks_saved))


def _loss(trial: _Trial, event: ev.Event | None) -> _Loss | None:
    """None if the event would be skipped."""
    scenario = trial.scenario.with_events(event) if event else trial.scenario
    run = Run(scenario, *trial.scheduler, trace=trial.trace.before(float("inf")))
    jobs = run.floor.jobs
    while not run.finished and any(jobs[job].stage < Stage.DELIVERED for job in trial.judged):
        run.step()
    if any(entry.kind == "skipped" for entry in run.trace.log[len(trial.trace.log) :]):
        return None
    breaks, lost_s = 0, 0.0
    for job in (jobs[name] for name in trial.judged):
        if job.needed_s is not None and job.opens_s is not None and job.lowered_s is not None:
            tundish = scenario.station[job.destination].tundish
            breaks += tundish.setback(job.continues, job.lowered_s - job.needed_s) is Setback.BREAK
            lost_s += job.opens_s - job.needed_s
    return _Loss(breaks, lost_s)


class _Options:
    def __init__(self, history: History, moment: Moment, judged: Sequence[Pour]) -> None:
        self._history, self._scenario, self._now_s = history, history.scenario, moment.time_s
        self._at_s = moment.time_s + JUST_AFTER_S
        self._open = [pour for pour in judged if self._job(pour.job).stage < Stage.LOWERING]

    def _job(self, name: str) -> JobState:
        return at(self._history.trace.jobs[name], self._now_s)

    def against(self, late: Sequence[Pour]) -> Iterator[tuple[ev.Event, Text]]:
        late = [pour for pour in late if pour in self._open]
        for pour in late:
            yield from self._swaps(pour)
        yield from list(dict(self._reroutes(late)).items())[:_MOST_REROUTES]
        own, strategy = self._history.scheduler_at(self._now_s)
        for policy in POLICIES:
            if policy != own:
                event = ev.SetPolicy(self._at_s, policy, strategy)
                yield event, event.describe()

    def _swaps(self, pour: Pour) -> Iterator[tuple[ev.Event, Text]]:
        """With a neighbour in its own cast."""
        cast = [other.job for other in self._open if other.cast == pour.cast]
        place = cast.index(pour.job)
        for first in range(max(0, place - 1), min(place + 1, len(cast) - 1)):
            event = ev.SwapHeats(self._at_s, (cast[first], cast[first + 1]))
            yield event, event.describe()

    def _refining(self, pour: Pour) -> list[str]:
        moves = moves_left(self._scenario, self._job, pour.job)
        stations = self._scenario.station
        return [job for job in moves if stations[self._job(job).destination].kind == "refining"]

    def _reroutes(self, late: Sequence[Pour]) -> Iterator[tuple[ev.Event, Text]]:
        """Of the late heats, and then of others that are bound for the same stations."""
        scenario = self._scenario
        own = [job for pour in late for job in self._refining(pour)]
        wanted = {self._job(job).destination for job in own}
        others = [job for pour in self._open for job in self._refining(pour)]
        for name in (*own, *(job for job in others if self._job(job).destination in wanted)):
            job = self._job(name)
            ends = {job.origin, job.destination, job.onward and self._job(job.onward).destination}
            unit = unit_of(scenario.station[job.destination])
            for station in scenario.stations:
                if station.id not in ends and unit_of(station) == unit:
                    text = say(
                        "Job {job} goes to {station} instead of {planned}",
                        job=name,
                        station=station.id,
                        planned=job.destination,
                    )
                    yield ev.Reroute(self._at_s, name, station.id), text
