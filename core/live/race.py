"""Two schedulers on one clock, meeting the same disturbances."""

from collections.abc import Callable, Sequence

from msgspec.structs import replace

from core.live.branch import Branch, first_change_s, resumed
from core.live.history import History, run_of
from core.live.moment import Moment
from core.live.player import Player
from core.live.session import Session
from core.model.schedulers import scheduler_name
from core.simulation.run import Run
from core.simulation.trace import at


class RacePlayer(Player):
    """While it has a rival, that is its overlay, and gets every event that the session does."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._rival: Branch | None = None
        self._expected: Run | None = None

    def open(self, session: Session, play: bool = False) -> None:
        super().open(session, play)
        self._rival = self._expected = None

    def race(self, policy: str, strategy: str) -> None:
        run = Run(self.session.branch.run.scenario, policy, strategy)
        self._rival = Branch(0, scheduler_name(policy, strategy), run)

    def expect_runs(self) -> None:
        """Simulate only up to the clock until they are adopted, or the race is disturbed.

        Working ahead under a slow policy would take the interpreter from the thread that paints.
        """
        self._expected = self.session.branch.run

    def adopt(self, histories: Sequence[History]) -> None:
        """Take over finished runs from elsewhere, where they are the very ones being raced."""
        self._expected = None
        for branch in self._shown():
            run = branch.run
            for history in histories:
                raced = history.scenario, history.policy, history.strategy
                if raced == (run.scenario, run.policy, run.strategy):
                    branch.run = run_of(history)

    def work_ahead(self, has_time: Callable[[], bool] = lambda: True) -> None:
        if self._expected is not self.session.branch.run:
            super().work_ahead(has_time)

    def _other(self) -> Branch | None:
        if (rival := self._rival) is None:
            return super()._other()
        old, new = rival.run.scenario.events, self.session.branch.run.scenario.events
        if old is not new and old != new:
            run = resumed(rival.run, new, first_change_s(old, new))
            self._rival = replace(rival, run=run, failure=None)
        return self._rival

    def _last_s(self) -> float:
        own_s = super()._last_s()
        if self._rival is None or self.session.branch.failure is not None:
            return own_s
        history = self._rival.history
        return max(
            own_s, history.end_s if history.finished or self._rival.failure else float("inf")
        )


def delay_so_far_s(history: History, moment: Moment) -> float:
    """The delay of the delivered ladles, and the time that the others have stood waiting."""
    total_s = moment.score.delay_s
    under_way = {*moment.plan.in_view, *(c.state.job for c in moment.cranes if c.state.job)}
    for name in under_way:
        job = at(history.trace.jobs[name], moment.time_s)
        if job.ready_s is not None and job.lowered_s is None:
            total_s += max(0.0, (moment.time_s if job.lift_s is None else job.lift_s) - job.ready_s)
    return total_s
