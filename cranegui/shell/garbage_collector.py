"""Keeping the interpreter out of the way of the animation."""

import ctypes
import gc
import sys
from typing import Final

from PySide6.QtCore import QObject, QTimer

#: Qt gives up the interpreter's lock many times a frame. While the engine plans, each time costs
#: up to this long to get it back; Python's default of 5 ms would make the picture stutter.
#: On Windows Python waits in whole milliseconds, so with less it would spin instead of waiting.
_SWITCH_S: Final = 0.001 if sys.platform == "win32" else 0.0001
_YOUNG_OBJECTS: Final = 2000
_ROUNDS_BETWEEN_FULL: Final = 240


class GarbageCollector(QObject):
    """Collects garbage in the GUI thread only: Qt objects must not die in another."""

    def __init__(self) -> None:
        super().__init__()
        self._before = gc.isenabled(), sys.getswitchinterval()
        gc.disable()
        sys.setswitchinterval(_SWITCH_S)
        if sys.platform == "win32":  # where a wait otherwise ends on a tick of 15.6 ms
            ctypes.windll.winmm.timeBeginPeriod(1)
        self._rounds = 0
        self._timer = QTimer(self, interval=250)
        self._timer.timeout.connect(self._collect)
        self._timer.start()

    def _collect(self) -> None:
        self._rounds += 1
        if self._rounds % _ROUNDS_BETWEEN_FULL == 0:
            gc.collect()
        elif gc.get_count()[0] > _YOUNG_OBJECTS:
            gc.collect(1)

    def close(self) -> None:
        self._timer.stop()
        sys.setswitchinterval(self._before[1])
        if sys.platform == "win32":
            ctypes.windll.winmm.timeEndPeriod(1)
        if self._before[0]:
            gc.enable()
