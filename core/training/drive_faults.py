"""What a driver did wrong in one stretch of time."""

from collections import defaultdict
from itertools import pairwise
from typing import Final, NamedTuple

from core.simulation.run import Run
from core.simulation.states import CraneState, Phase
from core.simulation.trace import at, between
from core.text import Text, say
from core.training.decisions import JUST_AFTER_S, Decision
from core.training.dispatch_faults import Fault
from core.training.effects import Account

_NOTICEABLE_S: Final = 10.0


class _Conduct(NamedTuple):
    in_way_s: dict[int, float]  # by the crane that stood waiting for room
    stood_m: float  # where the driver was in the way for longest
    astray_m: float  # travel that led away from where the driver was wanted
    ignored: dict[str, float]  # for each job that the driver had, how long they did not go for it


def driving_fault(
    run: Run, driven: int, decision: Decision, span: tuple[float, float], better: Account
) -> Fault:
    """`better` is the run in which the scheduler drives from the start of the `span`."""
    scenario, job = run.scenario, decision.job
    conduct, late_s = _conduct(run, driven, span), 0.0
    if job is not None and job in better.fates:
        fate = better.fates[job]
        late_s = decision.at_s - (fate.lift_s if decision.act == "lift" else fate.lower_s)
    given = at(run.trace.cranes[driven], decision.at_s - JUST_AFTER_S / 2).job
    if job is not None and decision.act == "lift" and given not in (job, None):
        chose = say(
            "You lifted job {job}, but had been given job {other}.", job=job, other=given or ""
        )
        return Fault("wrong_ladle", chose, say("Better: take job {job} first.", job=given or ""))
    other, in_way_s = max(conduct.in_way_s.items(), key=lambda pair: pair[1], default=(0, 0.0))
    if in_way_s >= max(_NOTICEABLE_S, late_s / 2):
        crane, place = scenario.cranes[other].id, _place(run, conduct.stood_m)
        chose = say(
            "You stood {place}, and blocked crane {crane} for {span_s}.",
            place=place,
            crane=crane,
            span_s=in_way_s,
        )
        return Fault(
            "blocking",
            chose,
            say("Better: make room as soon as crane {crane} needs it.", crane=crane),
        )
    astray_s = 2 * conduct.astray_m / scenario.bay.speed_mps
    passed, ignored_s = max(conduct.ignored.items(), key=lambda pair: pair[1], default=("", 0.0))
    if astray_s >= max(_NOTICEABLE_S, late_s / 2, ignored_s / 2):
        chose = say("You travelled {x} m the wrong way, or too far.", x=round(conduct.astray_m))
        return Fault(
            "detour", chose, say("Better: go straight to where you are needed, and wait there.")
        )
    if passed != job and ignored_s >= max(_NOTICEABLE_S, late_s):
        chose = say("You left job {job} waiting for {span_s}.", job=passed, span_s=ignored_s)
        return Fault(
            "late_lift", chose, say("Better: fetch each ladle as soon as it is given to you.")
        )
    if job is not None and (late_s <= -_NOTICEABLE_S or (given is None and decision.act == "lift")):
        chose = say("You took job {job} out of its turn.", job=job)
        return Fault("wrong_ladle", chose, say("Better: let the crane with priority go first."))
    if job is None or late_s < 1:
        chose = say(
            "You waited {place}, away from the next work.",
            place=_place(run, at(run.trace.cranes[driven], span[1]).x_m),
        )
        return Fault(
            "detour", chose, say("Better: go straight to where you are needed, and wait there.")
        )
    if decision.act == "lift":
        chose = say(
            "You lifted job {job} {late_s} later than you could have.", job=job, late_s=late_s
        )
        return Fault(
            "late_lift", chose, say("Better: be over the ladle when it is ready, and lift at once.")
        )
    chose = say("You lowered job {job} {late_s} later than you could have.", job=job, late_s=late_s)
    return Fault("late_lower", chose, say("Better: travel without a stop, and lower at once."))


def _place(run: Run, x_m: float) -> Text:
    station = min(run.scenario.stations, key=lambda it: abs(it.x_m - x_m))
    if abs(station.x_m - x_m) <= run.scenario.bay.safety_m / 4:
        return say("at {station}", station=station.id)
    return say("at {x} m", x=round(x_m))


def _conduct(run: Run, driven: int, span: tuple[float, float]) -> _Conduct:
    cranes, speed_mps = run.trace.cranes, run.scenario.bay.speed_mps
    changes_s = {state.at_s for states in cranes for state in between(states, *span)}
    in_way_s, ignored = defaultdict[int, float](float), defaultdict[str, float](float)
    stood_s, astray_m = defaultdict[int, float](float), 0.0

    def is_free(state: CraneState, time_s: float) -> bool:
        return max(state.hoist_until_s, state.down_until_s) <= time_s + JUST_AFTER_S

    for from_s, to_s in pairwise(sorted({*span, *(it for it in changes_s if it > span[0])})):
        if not is_free(own := at(cranes[driven], from_s), from_s):
            continue
        from_m, to_m = (own.position(time_s, speed_mps) for time_s in (from_s, to_s))
        gained_m = abs(own.advised_m - from_m) - abs(own.advised_m - to_m)
        astray_m += (abs(to_m - from_m) - gained_m) / 2
        idle_s = to_s - from_s - max(0.0, gained_m) / speed_mps
        if own.phase is Phase.FETCHING and own.job and own.overdue_s is not None:
            ignored[own.job] += idle_s
        for other, states in enumerate(cranes):
            state = at(states, from_s)
            is_wanted_away = (own.advised_m - to_m) * (other - driven) < -0.01
            waits = state.phase and not state.awaits_ladle and is_free(state, from_s)
            if state.yields_to == driven and waits and is_wanted_away:
                moved_m = abs(state.position(to_s, speed_mps) - state.position(from_s, speed_mps))
                in_way_s[other] += min(idle_s, to_s - from_s - moved_m / speed_mps)
                stood_s[round(to_m)] += idle_s
    stood_m = max(stood_s, key=stood_s.__getitem__, default=0)
    return _Conduct(in_way_s, stood_m, astray_m, ignored)
