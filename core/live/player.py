"""A session with a clock. It has no thread of its own and never reads the wall clock's time."""

from collections import deque
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from math import inf
from typing import Final

from core.errors import InputError
from core.live.branch import Branch
from core.live.difference import Difference, difference
from core.live.moment import moment_of
from core.live.session import Session
from core.live.snapshot import BranchInfo, Notice, Overlay, Snapshot
from core.live.stops import Stops
from core.model import events as ev
from core.simulation.run import Run
from core.simulation.states import INSTANT_S, Phase
from core.simulation.trace import at, count_until
from core.text import Text, say

MIN_SPEED: Final = 1.0
MAX_SPEED: Final = 3600.0
DEFAULT_SPEED: Final = 120.0
#: Idle time is wound through in about this long, which is easier to follow than a jump.
_SKIP_WALL_S: Final = 0.08


class Player:
    """The clock is only a place in a trace: the runs are simulated ahead of it in spare time."""

    def __init__(self, session: Session) -> None:
        self.session = session
        self.playing = False
        self.speed = DEFAULT_SPEED
        self.skips_idle = False
        self.stops = Stops()
        self.notices: deque[Notice] = deque(maxlen=100)
        self._overlaid: int | None = None
        self._preview: Branch | None = None
        self._compared: tuple[Run, Run, Difference] | None = None
        self._change: tuple[Branch, Branch, Collection[str]] | None = None

    # The clock

    def open(self, session: Session, play: bool = False) -> None:
        self.session, self.playing = session, play
        self._overlaid = self._preview = self._compared = self._change = None

    def play(self) -> None:
        if self.session.branch.failure is None and self.session.time_s >= self._last_s():
            self.session.time_s = 0.0
        self.playing = True

    def toggle(self) -> None:
        if self.playing:
            self.pause()
        else:
            self.play()

    def pause(self) -> None:
        self.playing = False

    def set_speed(self, speed: float) -> None:
        self.speed = min(MAX_SPEED, max(MIN_SPEED, speed))

    def set_skips_idle(self, skips: bool) -> None:
        self.skips_idle = skips

    def set_stops(self, stops: Stops) -> None:
        self.stops = stops

    def seek(self, time_s: float) -> None:
        self.session.time_s = max(0.0, time_s)

    def step(self, backwards: bool = False) -> None:
        """Pause at the next line of the log, or at the one before."""
        self.playing = False
        branch, now_s = self.session.branch, self.session.time_s
        if backwards:
            earlier = count_until(branch.run.trace.log, now_s - 1e-3)
            self.seek(branch.run.trace.log[earlier - 1].at_s if earlier else 0.0)
            return
        while branch.can_step and count_until(branch.run.trace.log, now_s) == len(
            branch.run.trace.log
        ):
            branch.step()
        log = branch.run.trace.log
        if (passed := count_until(log, now_s)) < len(log):
            self.seek(log[passed].at_s)

    def reset(self) -> None:
        self.playing = False
        self.session.reset()
        self._overlaid = self._preview = self._change = None

    def advance(self, wall_s: float, has_time: Callable[[], bool] = lambda: True) -> None:
        """Move the clock on by so much wall time. If the simulation lags, the clock waits."""
        session = self.session
        self._catch_up(lambda: True)
        if self.playing:
            from_s = session.time_s
            session.time_s += max(wall_s * self.speed, self._idle_s(wall_s))
            self._catch_up(has_time)
            if stop := self._first_stop(from_s):
                session.time_s, self.playing = stop[0], False
                self.notices.append(Notice("paused", (stop[1],)))
        session.branch.seen_s = max(session.branch.seen_s, session.time_s)

    def _first_stop(self, from_s: float) -> tuple[float, Text] | None:
        return self.stops.first(self.session.branch.history, from_s, self.session.time_s)

    def _idle_s(self, wall_s: float) -> float:
        """How much time to skip, if every crane stands idle."""
        runs, now_s = [branch.run for branch in self._shown()], self.session.time_s
        if not self.skips_idle:
            return 0.0
        wakes_s = min(run.next_s for run in runs)
        for states in (states for run in runs for states in run.trace.cranes):
            state = at(states, now_s)
            x_m = state.position(now_s, runs[0].scenario.bay.speed_mps)
            if state.phase is not Phase.IDLE or abs(x_m - state.target_m) > 1e-6:
                return 0.0
            if (passed := count_until(states, now_s)) < len(states):
                wakes_s = min(wakes_s, states[passed].at_s)
        left_s = min(wakes_s, max(branch.history.end_s for branch in self._shown())) - now_s
        return min(left_s, (left_s + 60) * wall_s / _SKIP_WALL_S)

    def _catch_up(self, has_time: Callable[[], bool]) -> None:
        """Simulate up to the clock, or else take the clock back to what is simulated."""
        session = self.session
        for branch in self._shown():
            while branch.can_step and branch.run.next_s <= session.time_s + INSTANT_S:
                self._step(branch)
                if branch.run.next_s > branch.run.floor.now_s + INSTANT_S and not has_time():
                    session.time_s = min(session.time_s, branch.run.next_s - 1e-3)
                    break
        if session.time_s >= (last_s := self._last_s()):
            session.time_s, self.playing = last_s, False

    def _last_s(self) -> float:
        """Where the clock must stop."""
        history = self.session.branch.history
        if self.session.branch.failure is not None:
            return max(0.0, history.simulated_s - 1e-3)
        return history.end_s if history.finished else inf

    # Actions

    def inject(self, *events: ev.Event, now: bool = True) -> None:
        """Add events: now, or at their own times."""
        with self.reporting([job for event in events for job in event.named_jobs]):
            self.session.add(*(map(self.session.stamped, events) if now else events))

    def edit(self, old: ev.Event, new: ev.Event | None) -> None:
        with self.reporting(old.named_jobs):
            self.session.edit(old, new)

    def schedule_by(self, policy: str, strategy: str) -> None:
        with self.reporting():
            self.session.schedule_by(policy, strategy)

    @contextmanager
    def reporting(self, focus: Collection[str] = ()) -> Iterator[None]:
        """Tell the user what the change made in this block does to the rest of the shift."""
        before = self.session.branch
        yield
        after = self.session.branch
        if after.run is not before.run:
            self._preview = None
            self._change = (before, after, focus)

    def undo(self) -> None:
        self.session.undo()
        self._preview = self._change = None

    def redo(self) -> None:
        self.session.redo()
        self._preview = self._change = None

    def switch(self, branch: int) -> None:
        """Go to another branch. If it was the overlay, the two change places."""
        if branch == self._overlaid:
            self._overlaid = self.session.work.current
        self.session.switch(branch)
        self._preview = None

    def overlay(self, branch: int | None) -> None:
        self._overlaid, self._preview = branch, None

    def preview(self, *events: ev.Event, now: bool = True) -> None:
        """Overlay what these events would do, without applying them."""
        if not events:
            raise InputError(say("There is nothing to preview."))
        session, self.playing = self.session, False
        events = tuple(map(session.stamped, events)) if now else events
        if events[0].at_s == round(session.time_s, 3):
            # A paused clock just short of the event would never show it, once accepted.
            session.time_s = events[0].at_s
        name = ev.name_of(events)
        self._preview = session.trial((*session.branch.run.scenario.events, *events), name)

    def accept_preview(self) -> None:
        if (trial := self._preview) is not None:
            with self.reporting():
                self.session.rescript(trial.run.scenario.events, trial.name)

    # Work in spare time

    def _other(self) -> Branch | None:
        other = self._preview or self.session.find(self._overlaid)
        return None if other is self.session.branch else other

    def _shown(self) -> list[Branch]:
        other = self._other()
        return [self.session.branch] if other is None else [self.session.branch, other]

    def _step(self, branch: Branch) -> None:
        branch.step()
        if branch.failure is not None:
            self.notices.append(Notice("failed", (branch.failure,)))

    def _unfinished(self) -> Branch | None:
        wanted = [
            *self._shown(),
            *(self._change[:2] if self._change else ()),
            *self.session.work.branches,
        ]
        return next((branch for branch in wanted if branch.can_step), None)

    @property
    def owes_report(self) -> bool:
        """The user waits to hear what a change did, which takes the whole run."""
        return self._change is not None or self._preview is not None

    def work_ahead(self, has_time: Callable[[], bool] = lambda: True) -> None:
        """Simulate the runs to their ends, and compare those that are finished."""
        while (branch := self._unfinished()) is not None:
            while branch.can_step and has_time():
                self._step(branch)
            if branch.can_step:
                break
        if self._change is not None:
            before, after, focus = self._change
            if not before.can_step and not after.can_step:
                self._change = None
                if before.run.finished and after.run.finished:
                    self.notices.append(Notice("changed", _report(before, after, focus)))
        run, other = self.session.branch.run, self._other()
        if other and run.finished and other.run.finished and self._difference(other) is None:
            self._compared = run, other.run, difference(self.session.branch.history, other.history)

    def _difference(self, other: Branch) -> Difference | None:
        if self._compared and self._compared[:2] == (self.session.branch.run, other.run):
            return self._compared[2]
        return None

    def snapshot(self, handled: int = 0) -> Snapshot:
        session, other = self.session, self._other()
        history, overlay = session.branch.history, None
        if other is not None:
            shown = other.history
            moment = moment_of(shown, min(session.time_s, shown.simulated_s))
            branch_id = None if other is self._preview else other.id
            overlay = Overlay(branch_id, other.name, shown, moment, self._difference(other))
        return Snapshot(
            history=history,
            moment=moment_of(history, session.time_s),
            playing=self.playing,
            speed=self.speed,
            skips_idle=self.skips_idle,
            overlay=overlay,
            branches=tuple(
                BranchInfo(b.id, b.name, b.parent, b.fork_s, b.score) for b in session.work.branches
            ),
            branch=session.work.current,
            bookmarks=session.work.bookmarks,
            can_undo=session.can_undo,
            can_redo=session.can_redo,
            revision=session.revision,
            unsaved=session.unsaved,
            settled=self._unfinished() is None and self._change is None,
            handled=handled,
        )


def _report(before: Branch, after: Branch, focus: Collection[str]) -> tuple[Text, ...]:
    """What was done, what follows from it, and last the total."""
    added = list(set(after.run.scenario.events) - set(before.run.scenario.events))
    done = [say("At {then_at}: {event}.", then_at=e.at_s, event=e.describe()) for e in added]
    if len(done) > 1:
        done = [say("{count} events were added.", count=len(done))]
    return (*done, *difference(before.history, after.history, focus).sentences)
