"""What needs a dispatcher's attention now."""

from bisect import bisect_right
from collections.abc import Mapping, Sequence
from typing import Final

from msgspec import Struct

from core.insight.lateness import why_late
from core.live.casters import CasterNow, casters_at
from core.live.history import History
from core.live.ladles import is_late
from core.live.moment import Moment, has_come
from core.live.setbacks import begins_s
from core.live.stops import Stop
from core.model.casting import Setback
from core.planning.plan import Step
from core.simulation.forecast import Pour
from core.simulation.states import INSTANT_S
from core.simulation.trace import at
from core.text import Text, say

#: Plants want a crane busy for less than this share of the time.
BUSY_SHARE: Final = 0.7
DEFAULT_LATE_S: Final = 300.0
#: Over less time than this, a single job would make any crane look overworked.
_SETTLING_S: Final = 1800.0
#: A caster that waits for less than this would be reported as waiting "0 s".
_LEAST_LATE_S: Final = 0.5


class Alarm(Struct, frozen=True):
    text: Text
    job: str | None = None
    pour: Pour | None = None  # the late pour, if it is about a cast

    @property
    def is_break(self) -> bool:
        return self.pour is not None and self.pour.setback is Setback.BREAK


def is_overworked(share: float, time_s: float) -> bool:
    return share > BUSY_SHARE and time_s >= _SETTLING_S


def alarms(history: History, moment: Moment, late_s: float = DEFAULT_LATE_S) -> list[Alarm]:
    """Casts in trouble, then ladles that the plan delays by over `late_s`, then busy cranes."""
    scenario, time_s = history.scenario, moment.time_s
    found = [
        _cast_alarm(history, time_s, moment.steps, pour) for pour in _late_pours(moment.casters)
    ]
    named = {scenario.first_move[alarm.job] for alarm in found if alarm.job}
    late = [step for step in moment.steps if is_late(history, time_s, step, late_s)]
    found += [
        Alarm(say("Job {job} will be {by_s} late", job=step.job, by_s=step.delay_s), step.job)
        for step in sorted(late, key=lambda step: -step.delay_s)
        if not named or scenario.first_move[step.job] not in named
    ]
    for crane, share in zip(scenario.cranes, moment.score.utilisation, strict=True):
        if is_overworked(share, time_s):
            text = say(
                "Crane {crane} has been busy {share} % of the time, over the limit of {limit} %",
                crane=crane.id,
                share=round(share * 100, 1),
                limit=round(BUSY_SHARE * 100),
            )
            found.append(Alarm(text))
    return found


def new_cast_alarm(history: History, after_s: float, until_s: float) -> Stop | None:
    """The first moment in a stretch at which a pour is newly foreseen to be late, or to break."""
    if not history.scenario.casts:
        return None
    instants, known = history.trace.instants, dict[str, bool]()
    first, last = (bisect_right(instants, time_s + INSTANT_S) for time_s in (after_s, until_s))
    for time_s in (after_s, *instants[first:last], until_s):
        steps = at(history.trace.plans, time_s).steps
        pours = _late_pours(casters_at(history, time_s, steps))
        for pour in pours if time_s > after_s else ():
            if pour.job not in known or (pour.setback is Setback.BREAK and not known[pour.job]):
                return time_s, _cast_alarm(history, time_s, steps, pour).text
        known = {pour.job: pour.setback is Setback.BREAK for pour in pours}
    return None


def _late_pours(casters: Mapping[str, CasterNow]) -> list[Pour]:
    """Breaks first, and of each kind the soonest first."""
    late = [p for now in casters.values() for p in now.coming if p.margin_s <= -_LEAST_LATE_S]
    return sorted(late, key=lambda pour: (pour.setback is not Setback.BREAK, pour.needed_s))


def _cast_alarm(history: History, time_s: float, steps: Sequence[Step], pour: Pour) -> Alarm:
    text = say(
        "{trouble}: job {job} is {late_s} late ({why})",
        trouble=_trouble(pour, begins_s(history.scenario, pour), time_s),
        job=pour.job,
        late_s=-pour.margin_s,
        why=why_late(history, time_s, steps, pour),
    )
    return Alarm(text, pour.job, pour)


def _trouble(pour: Pour, from_s: float, time_s: float) -> Text:
    cast, begun = pour.cast, has_come(from_s, time_s)
    if pour.setback is Setback.LATE_START:
        return say("Cast {cast} will start late, at {then_at}", cast=cast, then_at=pour.opens_s)
    if pour.setback is Setback.SLOWDOWN and begun:
        return say("Cast {cast} has slowed down", cast=cast)
    if pour.setback is Setback.SLOWDOWN:
        return say("Cast {cast} will slow down at {then_at}", cast=cast, then_at=from_s)
    if begun:
        return say(
            "Cast {cast} has broken, and restarts at {then_at}", cast=cast, then_at=pour.opens_s
        )
    return say("Cast {cast} will break at {then_at}", cast=cast, then_at=from_s)
