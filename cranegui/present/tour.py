"""Leading through the tour's chapters, by the clock or by a clicker."""

import time
from typing import Final

from PySide6.QtCore import QObject, QTimer, Signal

from core.files.scenario import load_scenario
from core.live.player import Player
from core.live.tour import CHAPTERS, Chapter, stage
from cranegui.kit.bundled import DEFAULT_SCENARIO
from cranegui.link.engine import EngineLink

#: A looping tour that was interrupted goes on after this long with nobody at the controls.
_UNATTENDED_S: Final = 45.0


class TourGuide(QObject):
    changed = Signal()

    def __init__(self, link: EngineLink, parent: QObject) -> None:
        super().__init__(parent)
        self._link = link
        self._reference = load_scenario(DEFAULT_SCENARIO)
        self.place: int | None = None
        self.runs_itself = True
        self.loops = False
        self.pace = 1.0
        self._touched_s: float | None = None
        self._held = False
        self._timer = QTimer(self, interval=40)
        self._timer.timeout.connect(self._watch)

    @property
    def chapter(self) -> Chapter | None:
        return None if self.place is None else CHAPTERS[self.place]

    def go_to(self, place: int) -> None:
        self.place, self._touched_s, self._held = place % len(CHAPTERS), None, False
        chapter, reference, pace = CHAPTERS[self.place], self._reference, self.pace
        self._link.send(lambda player: stage(player, reference, chapter, pace))
        self._timer.start()
        self.changed.emit()

    def step(self, by: int) -> None:
        self.go_to(0 if self.place is None else self.place + by)

    def stop(self) -> None:
        self.place = None
        self._timer.stop()
        self.changed.emit()

    def interrupt(self) -> None:
        """Someone has taken over, and the chapter plays on past its end."""
        self._touched_s = time.monotonic()
        self.changed.emit()

    @property
    def is_interrupted(self) -> bool:
        return self._touched_s is not None

    def _watch(self) -> None:
        if self.place is None or not self._link.caught_up:
            return
        if self._touched_s is not None:
            if self.loops and time.monotonic() - self._touched_s > _UNATTENDED_S / self.pace:
                self.step(1)
        elif self._link.snapshot.time_s >= CHAPTERS[self.place].until_s:
            if self.runs_itself and (self.loops or self.place < len(CHAPTERS) - 1):
                self.step(1)
            elif not self._held:
                self._held = True
                self._link.send(Player.pause)
