"""What planners hand back."""

from msgspec import Struct

from core.rail.holds import Park


class Step(Struct, frozen=True, array_like=True, gc=False):
    """One job in a plan. `lift_s` is None if its lift had begun when the plan was timed."""

    job: str
    crane: int
    lift_s: float | None
    lower_s: float
    delay_s: float
    lost_s: float = 0.0  # casting time lost through this job, now or further along its route
    breaks: bool = False


class Candidate(Struct, frozen=True, array_like=True, gc=False):
    """A timed plan, in priority order, with the parts of its cost."""

    steps: tuple[Step, ...]
    delay: float
    work: float
    balance: float
    later: float = 0.0  # what the jobs still to come are expected to cost, beyond the best case
    casting: float = 0.0

    @property
    def total(self) -> float:
        return self.delay + self.work + self.balance + self.later + self.casting


class Choice(Struct, frozen=True):
    """A policy's answer: the winner, then any runners-up it was asked for."""

    candidates: tuple[Candidate, ...]
    tried: int
    bounded: bool = False  # the search stopped at its bound
    parks: tuple[Park, ...] = ()
