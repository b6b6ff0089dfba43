"""A driver against the interlock: how often, and when the way is clear again."""

from typing import Final

from core.model.scenario import Scenario
from core.simulation.states import HOISTING, Entry, Phase
from core.simulation.trace import Trace, at, between, count_until

#: Until the crane has been this far from what stopped it, another stop is the same touch.
_CLEAR_M: Final = 10.0
_ROOM_M: Final = 1.0


def touches(scenario: Scenario, trace: Trace, until_s: float) -> int:
    stops = [it for it in trace.log[: count_until(trace.log, until_s)] if it.kind == "interlock"]
    pairs = zip([None, *stops], stops, strict=False)
    return sum(last is None or _is_new(scenario, trace, last, stop) for last, stop in pairs)


def _is_new(scenario: Scenario, trace: Trace, last: Entry, stop: Entry) -> bool:
    driven = next((k for k, states in enumerate(trace.cranes) if at(states, stop.at_s).order), 0)
    own, speed_mps = between(trace.cranes[driven], last.at_s, stop.at_s), scenario.bay.speed_mps
    if stop.text != last.text or any(state.phase in HOISTING for state in own):
        return True
    if "crane" not in stop.text.values:  # a station that is taken
        return any(abs(state.x_m - own[0].x_m) > _CLEAR_M for state in own)
    other = trace.cranes[
        [crane.id for crane in scenario.cranes].index(str(stop.text.values["crane"]))
    ]
    times_s = (max(last.at_s, it.at_s) for it in (*own, *between(other, last.at_s, stop.at_s)))
    gaps_m = (
        at(own, time_s).position(time_s, speed_mps) - at(other, time_s).position(time_s, speed_mps)
        for time_s in times_s
    )
    return any(abs(gap_m) > scenario.bay.safety_m + _CLEAR_M for gap_m in gaps_m)


def way_has_cleared(
    scenario: Scenario, trace: Trace, driven: int, side: int, since_s: float, now_s: float
) -> bool:
    """Whether a crane that was stopped at `since_s` can go on towards a `side`, −1 or 1."""
    bay, own = scenario.bay, at(trace.cranes[driven], now_s)
    x_m, end_m = own.position(now_s, bay.speed_mps), scenario.reach_m(driven)[side > 0]
    if max(own.hoist_until_s, own.down_until_s) > now_s or (end_m - x_m) * side < 0.01:
        return False
    if not 0 <= driven + side < len(trace.cranes):
        return True
    other = at(trace.cranes[driven + side], now_s)
    makes_room = other.phase is Phase.IDLE and other.down_until_s <= now_s and other.at_s > since_s
    return makes_room or abs(other.position(now_s, bay.speed_mps) - x_m) > bay.safety_m + _ROOM_M
