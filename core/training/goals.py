"""What a lesson's goal can be checked against. A review's `facts` has a figure for each."""

from typing import Final, NamedTuple

from core.text import Text, say
from core.training.mistakes import OF_DISPATCHERS, OF_DRIVERS


class Check(NamedTuple):
    name: Text
    unit: Text
    modes: tuple[str, ...] = ("dispatch", "drive")


_TIMES: Final = say("times")
_MINUTES: Final = say("min")

CHECKS: Final[dict[str, Check]] = {
    "breaks": Check(say("Casts broken"), _TIMES),
    "lost": Check(say("Casting lost, beyond the scheduler's"), _MINUTES),
    "waiting": Check(say("A full ladle's wait, beyond the scheduler's"), _MINUTES),
    "balance": Check(say("Uneven workloads, beyond the scheduler's"), _MINUTES),
    "interlocks": Check(say("Interlock stops"), _TIMES, ("drive",)),
    **{kind: Check(name, _TIMES, ("dispatch",)) for kind, name in OF_DISPATCHERS.items()},
    **{kind: Check(name, _TIMES, ("drive",)) for kind, name in OF_DRIVERS.items()},
}
