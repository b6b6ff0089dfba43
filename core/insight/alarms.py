"""What needs a dispatcher's attention now."""

from typing import Final

from msgspec import Struct

from core.live.history import History
from core.live.moment import Moment
from core.text import Text, say

#: Plants want a crane busy for less than this share of the time.
BUSY_SHARE: Final = 0.7
DEFAULT_LATE_S: Final = 300.0
#: Over less time than this, a single job would make any crane look overworked.
_SETTLING_S: Final = 1800.0


class Alarm(Struct, frozen=True):
    text: Text
    job: str | None = None


def is_overworked(share: float, time_s: float) -> bool:
    return share > BUSY_SHARE and time_s >= _SETTLING_S


def alarms(history: History, moment: Moment, late_s: float = DEFAULT_LATE_S) -> list[Alarm]:
    """Ladles that the plan delays by more than `late_s`, the worst first, then busy cranes."""
    late = sorted((s for s in moment.steps if s.delay_s > late_s), key=lambda s: -s.delay_s)
    found = [
        Alarm(say("Job {job} will be {by_s} late", job=step.job, by_s=step.delay_s), step.job)
        for step in late
    ]
    for crane, share in zip(history.scenario.cranes, moment.score.utilisation, strict=True):
        if is_overworked(share, moment.time_s):
            text = say(
                "Crane {crane} has been busy {share} % of the time, over the limit of {limit} %",
                crane=crane.id,
                share=round(share * 100, 1),
                limit=round(BUSY_SHARE * 100),
            )
            found.append(Alarm(text))
    return found
