"""A dispatcher's departures from the scheduler's plan, held in force after it takes over.

Without them it would quietly mend a wrong crane, and the cost would fall on whichever later
decision first made that too late.
"""

from collections.abc import Sequence
from itertools import combinations
from typing import Final, NamedTuple

from core.planning.plan import Candidate, Choice, Step
from core.planning.search import Candidates, search
from core.planning.situation import Situation, Task
from core.planning.timing import Draft

_EFFORT: Final = 12_000


class Pins(NamedTuple):
    cranes: tuple[tuple[str, int], ...] = ()
    orders: tuple[tuple[str, str], ...] = ()  # the first job goes before the second

    def joined(self, other: "Pins") -> "Pins":
        return Pins(self.cranes + other.cranes, self.orders + other.orders)

    def broken_by(self, steps: Sequence[Step]) -> "Pins":
        cranes = {step.job: step.crane for step in steps}
        places = {job: place for place, job in enumerate(cranes)}
        return Pins(
            tuple((job, crane) for job, crane in self.cranes if cranes.get(job, crane) != crane),
            tuple((a, b) for a, b in self.orders if b in places and places.get(a, -1) > places[b]),
        )

    def best(self, situation: Situation) -> Candidate | None:
        return next(iter(search(_Pinned(situation, self), _EFFORT).candidates), None)

    def overrule(self, situation: Situation, choice: Choice) -> Choice:
        if any(self.broken_by(choice.candidates[0].steps)) and (kept := self.best(situation)):
            return Choice((kept,), choice.tried)
        return choice


def pins_of(steps: Sequence[Step], others: Sequence[str] = ()) -> Pins:
    """All of a plan, whose jobs also go before the `others`."""
    jobs = [step.job for step in steps]
    ahead = [(job, other) for job in jobs for other in others if other not in jobs]
    return Pins(tuple((step.job, step.crane) for step in steps), (*combinations(jobs, 2), *ahead))


class _Pinned(Candidates):
    merges = False

    def __init__(self, situation: Situation, pins: Pins) -> None:
        super().__init__(situation)
        bits = {task.id: task.bit for task in situation.tasks}
        self.chosen, self.ahead = dict(pins.cranes), dict.fromkeys(bits, 0)
        for first, second in pins.orders:
            if second in bits:
                self.ahead[second] |= bits.get(first, 0)

    def tasks(self, draft: Draft) -> Sequence[Task]:
        return [task for task in super().tasks(draft) if not self.ahead[task.id] & ~draft.done]

    def cranes(self, draft: Draft, task: Task) -> Sequence[int]:
        cranes = super().cranes(draft, task)
        return [crane for crane in cranes if self.chosen.get(task.id, crane) == crane]
