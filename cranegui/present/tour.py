"""Leading through the tour's chapters and on to the race, by the clock or by a clicker."""

import time
from functools import partial
from math import inf
from typing import Final

from PySide6.QtCore import QObject, QTimer, Signal

from core.errors import InputError
from core.files.scenario import load_scenario
from core.live.player import Player
from core.live.snapshot import refusal
from core.presenting.chapter import Beat, Chapter, stage
from core.presenting.race import is_over
from core.presenting.tour import TOUR, chapters_apart, opening
from cranegui.kit.bundled import RESOURCES
from cranegui.link.engine import EngineLink
from cranegui.link.tasks import Task

#: The place of the race, after the last chapter.
RACE: Final = len(TOUR)
#: A looping tour that was interrupted goes on after this long with nobody at the controls.
_UNATTENDED_S: Final = 45.0
_RESULT_STAYS_S: Final = 15.0


class TourGuide(QObject):
    changed = Signal()
    race_reached = Signal()

    def __init__(self, link: EngineLink, writing: Task, parent: QObject) -> None:
        """`writing` works the chapters out, and keeps them for later pages."""
        super().__init__(parent)
        self._link, self._writing = link, writing
        self.day = load_scenario(RESOURCES / "scenarios" / "melt-shop.toml")
        self.paper = load_scenario(RESOURCES / "scenarios" / "reference.toml")
        self.place: int | None = None
        self.chapter: Chapter | None = None  # None also while it is being worked out
        self.runs_itself = True
        self.loops = False
        self.pace = 1.0
        self._beat = 0
        self._touched_s: float | None = None
        self._ended_s: float | None = None
        self._timer = QTimer(self, interval=30)
        self._timer.timeout.connect(self._watch)
        writing.failed.connect(self._give_up)

    @property
    def beat(self) -> Beat | None:
        return self.chapter.beats[self._beat] if self.chapter else None

    def go_to(self, place: int) -> None:
        self.place, self.chapter, self._beat = place % (RACE + 1), None, 0
        self._touched_s = self._ended_s = None
        if self._writing.result is None and not self._writing.running:
            self._writing.start(partial(chapters_apart, self.day, self.paper))
        if self.place == RACE:
            self.race_reached.emit()
        elif self._writing.result is not None or self.place == 0:
            written = self._writing.result or [opening(self.day, self.paper)]
            self.chapter = written[self.place]
            self._link.send(partial(stage, chapter=written[self.place], pace=self.pace))
        self._timer.start()
        self.changed.emit()

    def step(self, by: int) -> None:
        """Forwards in the race, its result comes before the first chapter."""
        if self.place == RACE and by > 0 and not is_over(self._link.snapshot):
            self._link.seek(inf)
        else:
            self.go_to(0 if self.place is None else self.place + by)

    def stop(self) -> None:
        self.place = self.chapter = self._touched_s = None
        self._timer.stop()
        self.changed.emit()

    def interrupt(self) -> None:
        """Someone has taken over, and the chapter plays on past its end."""
        self._touched_s = time.monotonic()
        self.changed.emit()

    @property
    def is_interrupted(self) -> bool:
        return self._touched_s is not None

    def _give_up(self, error: InputError) -> None:
        self.stop()
        self._link.noticed.emit(refusal(error))

    def _has_passed(self, since_s: float, span_s: float) -> bool:
        return time.monotonic() - since_s > span_s / self.pace

    def _watch(self) -> None:
        if self.place is None or not self._link.caught_up:
            return
        if self._touched_s is not None:
            if self.loops and self._has_passed(self._touched_s, _UNATTENDED_S):
                self.go_to(self.place + 1)
        elif self.place == RACE:
            self._watch_race()
        elif self.chapter is not None:
            self._watch_chapter(self.chapter)
        elif self._writing.result is not None:
            self.go_to(self.place)

    def _watch_race(self) -> None:
        if not is_over(self._link.snapshot):
            self._ended_s = None
        elif self._ended_s is None:
            self._ended_s = time.monotonic()
        elif self.loops and self.runs_itself and self._has_passed(self._ended_s, _RESULT_STAYS_S):
            self.go_to(0)

    def _watch_chapter(self, chapter: Chapter) -> None:
        time_s = self._link.snapshot.time_s
        if (beat := chapter.beat_at(time_s)) != self._beat:
            # By a factor, so that the presenter's own faster or slower lasts through the chapter.
            factor, self._beat = chapter.speed(beat) / chapter.speed(self._beat), beat
            self._link.send(lambda player: setattr(player, "speed", player.speed * factor))
            self.changed.emit()
        elif time_s >= chapter.until_s and self.runs_itself:
            if self._writing.result is not None:
                self.step(1)
        elif time_s >= chapter.until_s and self._ended_s is None:
            self._ended_s = time.monotonic()
            self._link.send(Player.pause)
