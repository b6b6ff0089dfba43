"""One line of what happened: a run, and where it parted from another."""

import logging
from collections import Counter
from collections.abc import Sequence
from math import inf
from typing import Final

from msgspec import Struct

from core.errors import InputError
from core.live.history import History, history_of
from core.model.document import with_script
from core.model.events import Event
from core.simulation.outcome import final_score
from core.simulation.run import Run
from core.simulation.score import Score
from core.text import Text, say

#: A changed run is taken up this much before the change, clear of anything at the same instant.
_RESUME_EARLY_S: Final = 1e-4


class Branch(Struct, eq=False):
    """An edit makes a new Branch object; only its run's progress changes in place."""

    id: int
    name: Text
    run: Run
    parent: int | None = None
    fork_s: float = 0.0
    seen_s: float = 0.0  # how far the clock has been in it
    failure: Text | None = None
    _scored: tuple[Run, Score] | None = None

    @property
    def history(self) -> History:
        return history_of(self.run)

    @property
    def score(self) -> Score | None:
        """The score of the whole shift, once it has been simulated."""
        if self._scored is None or self._scored[0] is not self.run:
            if not self.run.finished or self.run.waits:
                return None
            self._scored = self.run, final_score(self.run)
        return self._scored[1]

    @property
    def can_step(self) -> bool:
        return not self.run.finished and self.failure is None

    def step(self) -> None:
        """Simulate one instant. A fault stops the run there, and keeps all that came before."""
        run, time_s = self.run, self.run.next_s
        try:
            run.step()
        except Exception as error:
            logging.getLogger(__name__).exception("the simulation failed at %s s", time_s)
            self.run = resumed(run, run.scenario.events, time_s)
            self.failure = say(
                "The simulation cannot go past {then_at} ({cause}). Everything before it is kept: "
                "undo, choose another policy, or save a recording to report the fault.",
                then_at=time_s,
                cause=f"{type(error).__name__}: {error}",
            )

    def finish(self) -> None:
        while self.can_step:
            self.step()

    def completed(self) -> Run:
        """The run, simulated to its end if it was not."""
        self.finish()
        if self.failure is not None:
            raise InputError(self.failure)
        if self.run.waits:
            raise InputError(say("This run is not over: it waits for the trainee."))
        return self.run


def first_change_s(old: Sequence[Event], new: Sequence[Event]) -> float:
    counts = Counter(old)
    counts.subtract(new)
    return min((event.at_s for event, count in counts.items() if count), default=inf)


def resumed(run: Run, events: Sequence[Event], from_s: float) -> Run:
    """A run with other events, which shares with `run` all that happened before `from_s`."""
    scenario = with_script(run.scenario, events)
    trace = run.trace.before(from_s - _RESUME_EARLY_S)
    return Run(scenario, run.policy, run.strategy, explain=run.explain, trace=trace)
