"""A run as the window and the reports may read it."""

from math import inf
from sys import float_info

from msgspec import Struct
from msgspec.structs import replace

from core.model.controls import Control
from core.model.events import Event, SetPolicy
from core.model.scenario import Scenario
from core.model.schedulers import DEFAULT_POLICY, DEFAULT_STRATEGY
from core.simulation.run import Run
from core.simulation.trace import Trace


class History(Struct, frozen=True, eq=False):
    """One run, read-only. Its trace is final before `simulated_s`, and may still grow after."""

    scenario: Scenario
    policy: str
    strategy: str
    trace: Trace
    simulated_s: float
    end_s: float  # the last delivery or event; an estimate until the run is finished

    @property
    def finished(self) -> bool:
        return self.simulated_s == inf

    def scripted(self) -> Scenario:
        """A scenario that gives this run under the usual scheduler, less what a trainee did."""
        events: list[Event] = [e for e in self.scenario.events if not isinstance(e, Control)]
        if (self.policy, self.strategy) != (DEFAULT_POLICY, DEFAULT_STRATEGY):
            events.insert(0, SetPolicy(0, self.policy, self.strategy))
        return replace(self.scenario, events=tuple(events))

    def scheduler_at(self, time_s: float) -> tuple[str, str]:
        """The policy and strategy in force."""
        changes = [e for e in self.scenario.events if isinstance(e, SetPolicy) and e.at_s <= time_s]
        if not changes:
            return self.policy, self.strategy
        last = max(reversed(changes), key=lambda event: event.at_s)
        return last.policy, last.strategy


def run_of(history: History) -> Run:
    """A run that goes on from all that a history holds, and leaves the history as it is."""
    return Run(history.scenario, history.policy, history.strategy, trace=history.trace.before(inf))


def history_of(run: Run) -> History:
    end_s = max(run.trace.log[-1].at_s if run.trace.log else 0.0, 1.0)
    if run.waits:  # it has no end yet, and nothing more to simulate
        end_s = max(end_s, run.planned_end_s)
        return History(run.scenario, run.policy, run.strategy, run.trace, float_info.max, end_s)
    if not run.finished:
        end_s = max(end_s, run.planned_end_s, run.next_s)
    return History(run.scenario, run.policy, run.strategy, run.trace, run.next_s, end_s)
