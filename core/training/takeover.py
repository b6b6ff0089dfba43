"""A run as it would have gone had the scheduler taken over at some moment."""

from collections.abc import Sequence

from core.live.branch import resumed
from core.model.events import Event, SetPolicy
from core.model.trouble import is_disturbance
from core.simulation.run import Run
from core.simulation.states import INSTANT_S
from core.study.compare import DEFAULT_SCHEDULER
from core.training.pins import Pins


def events_until(run: Run, time_s: float) -> list[Event]:
    """Every disturbance, and the choices that were made before `time_s`."""
    return [e for e in run.scenario.events if is_disturbance(e) or e.at_s < time_s - INSTANT_S]


def takeover_events(run: Run, time_s: float, more: Sequence[Event] = ()) -> list[Event]:
    return [*events_until(run, time_s), *more, SetPolicy(time_s, *DEFAULT_SCHEDULER)]


def taken_over(
    run: Run,
    time_s: float,
    explain: bool = False,
    pins: Pins | None = None,
    more: Sequence[Event] = (),
) -> Run:
    """Simulated up to and including the scheduler's first decision."""
    other = resumed(run, takeover_events(run, time_s, more), time_s)
    other.explain = other.scheduler.explain = explain
    other.scheduler.overrule = pins.overrule if pins and any(pins) else None
    return other.advance(time_s)
