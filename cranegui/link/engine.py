"""The window's side of the engine: commands go in, and snapshots come out to the views."""

import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Final

from PySide6.QtCore import QObject, Qt, QTimer, Signal
from PySide6.QtWidgets import QWidget
from shiboken6 import isValid

from core.clock import Clock
from core.live.engine import Command, Engine
from core.live.player import Player
from core.live.session import Session
from core.live.snapshot import Snapshot
from core.model.events import Event
from core.model.scenario import Scenario
from core.text import Text
from cranegui.kit.language import render

_FRAME_MS: Final = 16
#: How often text and tables follow a running clock. More often would only be harder to read.
_READING_PACE_S: Final = 0.2
#: Frames this far apart show that the computer cannot keep up, which is remembered for a while.
_SLOW_FRAME_S: Final = 0.017
_STRAIN_LASTS_S: Final = 30.0


@dataclass
class _Follower:
    widget: QWidget
    show: Callable[[Snapshot], None]
    every_frame: bool
    yields: bool
    shown: Snapshot | None = None
    shown_s: float = 0.0

    def lags(self, snapshot: Snapshot) -> bool:
        return self.shown is not snapshot and isValid(self.widget) and self.widget.isVisible()


class EngineLink(QObject):
    """Owns an engine, and draws its latest snapshot from a timer. It outlives its windows."""

    noticed = Signal(object)  # a Notice
    updated = Signal()
    selection_changed = Signal()

    def __init__(self, session: Session, kind: type[Player] = Player, held: bool = False) -> None:
        """A `held` engine shows its session, but does nothing more until `release`."""
        super().__init__()
        self._engine = Engine(session, kind)
        self._frame_s = self._gap_s = self._strained_until_s = 0.0
        self._followers: list[_Follower] = []
        self.snapshot = self._engine.snapshot
        self.selected: str | None = None
        self._timer = QTimer(self, interval=_FRAME_MS, timerType=Qt.TimerType.PreciseTimer)
        self._timer.timeout.connect(self._frame)
        self._timer.start()
        # The answer to a command is drawn as soon as it comes, not at the next frame.
        self._answer_timer = QTimer(self, interval=1, timerType=Qt.TimerType.PreciseTimer)
        self._answer_timer.timeout.connect(self._await_answer)
        self._held = True
        if not held:
            self.release()

    def release(self) -> None:
        if self._held:
            self._held = False
            self._engine.start()

    def close(self) -> Session:
        self._held = False
        self._timer.stop()
        self._answer_timer.stop()
        self._followers.clear()
        return self._engine.stop()

    @property
    def scenario(self) -> Scenario:
        return self.snapshot.history.scenario

    @property
    def clock(self) -> Clock:
        return Clock(self.scenario.start)

    @property
    def caught_up(self) -> bool:
        """Whether the snapshot on show reflects every command sent."""
        return self.snapshot.handled == self._engine.sent

    def read(self, text: Text) -> str:
        return render(text, self.clock, self.scenario.ladle_name)

    def send(self, command: Command, quiet: bool = False) -> None:
        self._engine.send(command, quiet)
        if not quiet and self._timer.isActive():
            self._answer_timer.start()

    def open(self, session: Session, play: bool = True) -> None:
        self.send(lambda player: player.open(session, play))
        self.select(None)

    def inject(self, *events: Event, now: bool = True) -> None:
        self.send(lambda player: player.inject(*events, now=now))

    def seek(self, time_s: float) -> None:
        self.send(lambda player: player.seek(time_s))

    def select(self, job: str | None) -> None:
        if job != self.selected:
            self.selected = job
            self.selection_changed.emit()
            self.redraw()

    def follow(
        self,
        widget: QWidget,
        show: Callable[[Snapshot], None],
        every_frame: bool = False,
        yields: bool = False,
    ) -> None:
        """Call `show` with new snapshots for as long as `widget` exists, while it is visible.

        One that `yields` gets only every other frame while the computer cannot keep up.
        """
        self._followers = [f for f in self._followers if isValid(f.widget)]
        self._followers.append(_Follower(widget, show, every_frame, yields))

    def redraw(self) -> None:
        for follower in self._followers:
            follower.shown = None

    def _await_answer(self) -> None:
        if self._engine.snapshot.handled == self._engine.sent:
            self._answer_timer.stop()
            self._timer.start()
            self._frame()

    def _frame(self) -> None:
        (snapshot, notices), before = self._engine.news(), self.snapshot
        self.snapshot = snapshot
        if snapshot is not before:
            self.updated.emit()
        before_s, now_s = self._frame_s, time.perf_counter()
        self._frame_s, self._gap_s = now_s, 0.8 * self._gap_s + 0.2 * min(now_s - before_s, 0.03)
        if snapshot.playing and self._gap_s > _SLOW_FRAME_S:
            self._strained_until_s = now_s + _STRAIN_LASTS_S
        # One slow view a frame, so that they never all repaint in the same one. It is the one that
        # has waited longest, or on a slow computer the last ones would never get a turn.
        slow = (f for f in self._followers if not f.every_frame and f.lags(snapshot))
        oldest = min(slow, key=lambda f: f.shown_s, default=None)
        yielding = [f for f in self._followers if f.yields and f.lags(snapshot)]
        skipping = now_s < self._strained_until_s and any(f.shown_s == before_s for f in yielding)
        if now_s < self._strained_until_s and yielding and not skipping:
            oldest = None  # its turn is in the frame between
        for follower in self._followers:
            if not follower.lags(snapshot):
                continue
            urgent = follower.shown is None or follower.shown.handled != snapshot.handled
            due = follower is oldest and now_s - follower.shown_s >= _READING_PACE_S
            skips = follower.yields and skipping
            if not ((follower.every_frame and not skips) or urgent or due):
                continue
            follower.shown, follower.shown_s = snapshot, now_s
            follower.show(snapshot)
        for notice in notices:
            self.noticed.emit(notice)
