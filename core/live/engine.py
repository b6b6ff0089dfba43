"""The thread that paces a player against the wall clock."""

import logging
import threading
import time
from collections.abc import Callable
from queue import Empty, SimpleQueue
from typing import Final

from msgspec.structs import replace

from core.errors import InputError
from core.live.player import Player
from core.live.session import Session
from core.live.snapshot import Notice, Snapshot, refusal
from core.text import say

Command = Callable[[Player], object]

_TICK_S: Final = 0.004
#: Work in one go, between rests that leave the interpreter to the thread that paints.
_SLICE_S: Final = 0.004
#: A snapshot is dear, and a frame needs just one: while the clock runs evenly, its reader carries
#: the last one on, and a new one is made only this often.
_FRESH_S: Final = 0.08
#: Once the run is simulated this far ahead in wall time, it takes only this share of the time.
_FAR_AHEAD_S: Final = 1.0
_SHARE_AHEAD: Final = 0.15
#: A longer gap is a stall or a sleeping computer, and is not made up for.
_LONGEST_TICK_S: Final = 0.5


class Engine:
    """Takes commands from a queue, and publishes frozen snapshots."""

    def __init__(self, session: Session, kind: type[Player] = Player) -> None:
        self._player = kind(session)
        self._commands: SimpleQueue[tuple[Command, bool]] = SimpleQueue()
        self._stopping = False
        self._handled = 0
        self._rests_until_s = 0.0
        self._thread = threading.Thread(target=self._loop, name="engine", daemon=True)
        self._publishing = threading.Lock()
        self._notices: list[Notice] = []
        self.sent = 0
        self._player.advance(0)
        self._published = self._player.snapshot(), time.perf_counter()

    @property
    def snapshot(self) -> Snapshot:
        """The latest, with its clock carried on to the present."""
        snapshot, at_s = self._published
        age_s = min(time.perf_counter() - at_s, _LONGEST_TICK_S)
        return snapshot.later(age_s * snapshot.speed) if snapshot.playing else snapshot

    def start(self) -> None:
        self._thread.start()

    def stop(self) -> Session:
        """End the thread, and hand back the session with every command carried out."""
        self._stopping = True
        self.send(Player.pause)
        if self._thread.is_alive():
            self._thread.join()
        while not self._commands.empty():
            self._guarded(self._commands.get()[0], self._player)
        return self._player.session

    def send(self, command: Command, quiet: bool = False) -> None:
        """Have the engine thread call `command` with the player. Use from one thread only.

        A `quiet` command changes nothing that is shown, and is not counted.
        """
        self.sent += not quiet
        self._commands.put((command, quiet))

    def news(self) -> tuple[Snapshot, list[Notice]]:
        """Take what the engine has to tell the user, with a snapshot that is no older."""
        with self._publishing:
            notices, self._notices = self._notices, []
            return self.snapshot, notices

    def _publish(self, snapshot: Snapshot) -> None:
        with self._publishing:
            self._published = snapshot, self._ticked_s
            self._notices += self._player.notices
            self._player.notices.clear()

    def _loop(self) -> None:
        self._ticked_s, failed = time.perf_counter(), False
        while not self._stopping:
            last = self._published[0]
            if failed or (last.settled and not last.playing):
                self._obey(*self._commands.get())
                self._ticked_s = time.perf_counter()
            before_s, self._ticked_s = self._ticked_s, time.perf_counter()
            failed = not self._guarded(self._tick, min(self._ticked_s - before_s, _LONGEST_TICK_S))
            if failed:
                self._publish(replace(self._published[0], playing=False, handled=self._handled))
            time.sleep(_TICK_S)

    def _tick(self, wall_s: float) -> None:
        player = self._player
        player.advance(wall_s, _timer())
        has_time = _timer()
        while has_time() and not self._stopping:
            try:
                self._obey(*self._commands.get_nowait())
            except Empty:
                break
        if self._commands.empty() and not self._may_rest():
            began_s = time.perf_counter()
            player.work_ahead(_timer())
            self._rests_until_s = began_s + (time.perf_counter() - began_s) / _SHARE_AHEAD
        if not self._can_be_carried_on():
            self._publish(player.snapshot(self._handled))

    def _may_rest(self) -> bool:
        """While the clock runs, frames come before a part of the run that is still far off."""
        last = self._published[0]
        is_far_ahead = last.history.simulated_s > last.time_s + _FAR_AHEAD_S * last.speed
        is_early = time.perf_counter() < self._rests_until_s and not self._player.owes_report
        return last.playing and is_far_ahead and is_early

    def _can_be_carried_on(self) -> bool:
        (last, at_s), player = self._published, self._player
        age_s = self._ticked_s - at_s
        is_same = (
            last.handled == self._handled and last.speed == player.speed and not player.notices
        )
        is_even = abs(last.time_s + age_s * last.speed - player.session.time_s) < 1e-3
        has_room = last.time_s + 2 * _FRESH_S * last.speed < last.history.simulated_s
        return (
            last.playing
            and player.playing
            and age_s < _FRESH_S
            and is_same
            and is_even
            and has_room
        )

    def _obey(self, command: Command, quiet: bool) -> None:
        self._guarded(command, self._player)
        self._guarded(self._player.advance, 0.0)
        self._handled += not quiet

    def _guarded(self, action: Callable[..., object], *arguments: object) -> bool:
        """Turn a fault into a message. A command changes the session only once it has succeeded."""
        try:
            action(*arguments)
        except InputError as error:
            self._player.notices.append(refusal(error))
        except Exception as error:
            logging.getLogger(__name__).exception("the engine failed")
            self._player.pause()
            text = say(
                "Something went wrong in the simulator ({cause}). Your work is kept.",
                cause=f"{type(error).__name__}: {error}",
            )
            self._player.notices.append(Notice("failed", (text,)))
        else:
            return True
        return False


def _timer() -> Callable[[], bool]:
    ends_s = time.perf_counter() + _SLICE_S
    return lambda: time.perf_counter() < ends_s
