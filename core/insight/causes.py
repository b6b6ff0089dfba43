"""Splitting a job's delay by what held it up."""

from itertools import pairwise
from typing import Final

from core.live.history import History
from core.live.moment import takes_now
from core.model.scenario import Scenario
from core.simulation.states import CraneState, JobState, Phase, Stage
from core.simulation.trace import at, between
from core.text import Text, say

CAUSES: Final[dict[str, Text]] = {
    "busy": say("Crane busy"),
    "giving_way": say("Giving way"),
    "station": say("Station taken"),
    "breakdown": say("Breakdown"),
}
DEFAULT_COOLING: Final = 1.0  # °C a minute
#: What published plant studies give for a full ladle.
MELT_SHOP_COOLING: Final = 0.5


def usual_cooling(scenario: Scenario) -> float:
    """The rate that holds until the user gives one."""
    return MELT_SHOP_COOLING if scenario.casts else DEFAULT_COOLING


def heat_lost(delay_s: float, cooling: float = DEFAULT_COOLING) -> float:
    """An estimate in °C, from a constant rate a minute. It is no part of the score."""
    return delay_s / 60 * cooling


def delay_by_cause(history: History, name: str) -> dict[str, float]:
    """The seconds of a delivered job's delay under each of CAUSES. They add up to the delay."""
    trace, bay = history.trace, history.scenario.bay
    job = next(state for state in trace.jobs[name] if state.stage is Stage.DELIVERED)
    split = dict.fromkeys(CAUSES, 0.0)
    if not job.delay_s:
        return split
    assert job.crane is not None and job.ready_s is not None and job.lowered_s is not None
    from_s, until_s = job.ready_s, job.lowered_s
    cuts = {from_s, until_s, job.arrive_s or 0.0}
    for states in trace.cranes:
        for state in between(states, from_s, until_s):
            stops_s = state.at_s + abs(state.target_m - state.x_m) / bay.speed_mps
            cuts.update((state.at_s, stops_s, state.down_until_s))
    for station in (job.origin, job.destination):
        for record in between(trace.stations[station], from_s, until_s):
            cuts.update((record.at_s, record.down_until_s))
    for start_s, end_s in pairwise(sorted(cut for cut in cuts if from_s <= cut <= until_s)):
        if cause := _cause(history, name, job, (start_s + end_s) / 2):
            split[cause] += end_s - start_s
    # What is left is loaded travel beyond the direct way: backing off for another crane.
    split["giving_way"] = max(0.0, split["giving_way"] + job.delay_s - sum(split.values()))
    return split


def _cause(history: History, name: str, job: JobState, time_s: float) -> str | None:
    """What holds the job up at a moment; None while it is being hoisted or carried along."""
    trace = history.trace
    crane = at(trace.cranes[job.crane or 0], time_s)
    if crane.down_until_s > time_s:
        return "breakdown"
    moving = abs(crane.position(time_s, history.scenario.bay.speed_mps) - crane.target_m) > 1e-6
    if time_s >= (job.lift_s or 0.0):
        if moving or crane.phase is not Phase.CARRYING:
            return None
    elif time_s < (job.arrive_s or 0.0) or _closed(history, job.origin, time_s):
        return "station"
    elif _held_by_breakdown(history, crane, time_s) and not moving:
        return "breakdown"
    elif crane.job != name or (moving and crane.yields_to is None):
        return "busy"
    if not takes_now(history, name, time_s) or _closed(history, job.destination, time_s):
        return "station"
    return "breakdown" if _held_by_breakdown(history, crane, time_s) else "giving_way"


def _closed(history: History, station: str, time_s: float) -> bool:
    return at(history.trace.stations[station], time_s).down_until_s > time_s


def _held_by_breakdown(history: History, crane: CraneState, time_s: float) -> bool:
    other = crane.yields_to
    return other is not None and at(history.trace.cranes[other], time_s).down_until_s > time_s
