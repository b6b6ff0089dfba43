"""A run cut off at one moment, whose future holds only what is known then."""

from msgspec.structs import replace

from core.model.events import AddJob
from core.model.job import CALL_LEAD_S, KNOWN_LEAD_S, Job
from core.model.scenario import Scenario
from core.simulation.forecast import expected_release_s
from core.simulation.states import INSTANT_S, Stage
from core.simulation.trace import Trace, at

#: The first time at which something may be added to such a run, counted from its cut.
JUST_AFTER_S = 1e-3


def as_known(scenario: Scenario, trace: Trace, time_s: float) -> tuple[Scenario, Trace]:
    """Later events are dropped, and each ladle comes as forecast, or else as planned."""
    past_s, soon_s = time_s + INSTANT_S, time_s + JUST_AFTER_S
    known = trace.before(past_s)
    for job, states in known.jobs.items():
        state = states[-1] if states else None
        if state is None or state.stage > Stage.AT_ORIGIN or state.ready_s is None:
            continue
        treated_s = at(known.stations[state.origin], time_s).treated_after(scenario.job[job].after)
        ready_s = expected_release_s(state, treated_s, time_s)
        times = {"ready_s": ready_s, "forecast_s": ready_s} if state.ready_s > past_s else {}
        for key, lead_s in (("call_s", CALL_LEAD_S), ("known_s", KNOWN_LEAD_S)):
            if getattr(state, key) > past_s:
                times[key] = max(soon_s, ready_s - lead_s)
        states[-1] = replace(state, **times)
    events = [
        replace(event, job=_as_planned(event.job)) if isinstance(event, AddJob) else event
        for event in scenario.events
        if event.at_s <= past_s
    ]
    jobs = tuple(map(_as_planned, scenario.jobs))
    return replace(scenario, jobs=jobs, events=tuple(events)), known


def _as_planned(job: Job) -> Job:
    return replace(job, release_s=None, forecast_s=None, call_s=None, known_s=None)
