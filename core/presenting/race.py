"""The day on which the race is run, and what is said of a race."""

from collections.abc import Sequence
from typing import Final

from core.live.history import History, history_of
from core.live.race import delay_so_far_s
from core.live.snapshot import Overlay, Snapshot
from core.model.scenario import Scenario
from core.model.trouble import random_events
from core.presenting.summary import Summary, count, minutes
from core.simulation.run import Run
from core.study.compare import Scheduler
from core.study.melt_shop import generate_day
from core.text import Text, literal, say
from core.workers import Progress, share

#: Of the `days` benchmark's first six disturbed days, the one whose losses are nearest to the
#: means of all its disturbed days. The `race_day` benchmark makes that choice again.
TYPICAL_SEED: Final = 900_003
#: Some seconds at the race's speed.
_NEWS_STAYS_S: Final = 3000.0


def disturbed_day(seed: int = TYPICAL_SEED) -> Scenario:
    """A synthetic day with one random delay, breakdown or outage an hour, on average."""
    day = generate_day(seed)
    return day.with_events(*random_events(day, seed, 1))


def _finished(day: Scenario, scheduler: Scheduler) -> History:
    return history_of(Run(day, *scheduler).advance())


def runs_apart(day: Scenario, schedulers: Sequence[Scheduler], progress: Progress) -> list[History]:
    """Each side's whole day, from a worker process."""
    return share(_finished, day, schedulers, 1, progress)


def commentary(history: History, time_s: float) -> Text:
    """A fresh disturbance, or else the terms of the race, which are also its opening words."""
    fresh = [it for it in history.scenario.events if 0 <= time_s - it.at_s < _NEWS_STAYS_S]
    if fresh and time_s >= _NEWS_STAYS_S:
        last = max(reversed(fresh), key=lambda event: event.at_s)
        return say("{then_at}   On both sides: {news}", then_at=last.at_s, news=last.describe())
    return say("The same plan and the same disturbances on both sides. Only the scheduler differs.")


def is_over(snapshot: Snapshot) -> bool:
    if snapshot.overlay is None:
        return False
    histories = snapshot.history, snapshot.overlay.history
    return all(run.finished and snapshot.time_s >= run.end_s for run in histories)


def figures(run: Overlay | Snapshot) -> list[tuple[Text, Text]]:
    """One side's standing, the weightiest first."""
    score = run.moment.score
    waited = say("Ladles kept waiting"), minutes(delay_so_far_s(run.history, run.moment))
    if (casting := score.casting) is None:
        return [(say("Ladles delivered"), count(score.delivered)), waited]
    return [
        (say("Casts broken"), count(casting.breaks)),
        (say("Casting lost"), minutes(casting.lost_s)),
        (say("Slowdowns"), count(casting.slowdowns)),
        (say("Heats cast"), count(casting.poured)),
        waited,
    ]


def race_summary(sides: list[tuple[Text, Overlay | Snapshot]]) -> Summary:
    """A column for each side, under its name."""
    columns = [figures(run) for _, run in sides]
    rows = ((row[0][0], *(figure for _, figure in row)) for row in zip(*columns, strict=True))
    return ((literal(""), *(name for name, _ in sides)), *rows)
