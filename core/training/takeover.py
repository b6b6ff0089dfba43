"""A run as it would have gone had the scheduler taken over at some moment."""

from core.live.branch import resumed
from core.model.events import Event, SetPolicy
from core.model.trouble import is_disturbance
from core.simulation.run import Run
from core.simulation.states import INSTANT_S
from core.study.compare import DEFAULT_SCHEDULER


def events_until(run: Run, time_s: float) -> list[Event]:
    """Every disturbance, and the choices that were made before `time_s`."""
    return [e for e in run.scenario.events if is_disturbance(e) or e.at_s < time_s - INSTANT_S]


def takeover_events(run: Run, time_s: float) -> list[Event]:
    return [*events_until(run, time_s), SetPolicy(time_s, *DEFAULT_SCHEDULER)]


def taken_over(run: Run, time_s: float, explain: bool = False) -> Run:
    """Simulated up to and including the scheduler's first decision."""
    other = resumed(run, takeover_events(run, time_s), time_s)
    other.explain = explain
    return other.advance(time_s)
