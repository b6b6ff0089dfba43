"""Telling a held key from a fresh press where Qt does not.

On some X11 displays a held key arrives as unmarked pairs of a release and a press, which share
their timestamp.
"""

from collections.abc import Callable
from typing import Final

from PySide6.QtCore import QObject, QTimer
from PySide6.QtGui import QKeyEvent

#: How long a release waits for the press that would show it to be a repeat.
_PAIR_MS: Final = 15


def is_fresh_press(event: QKeyEvent) -> bool:
    """A key that is held down makes one decision, however often the keyboard repeats it."""
    return event.type() is QKeyEvent.Type.KeyPress and not event.isAutoRepeat()


def _copy(event: QKeyEvent, repeats: bool) -> QKeyEvent:
    return QKeyEvent(event.type(), event.key(), event.modifiers(), event.text(), repeats)


class KeyRepeat(QObject):
    def __init__(self, parent: QObject, let_go: Callable[[QKeyEvent], object]) -> None:
        """`let_go` is given each release that is real."""
        super().__init__(parent)
        self._let_go = let_go
        self._last: tuple[int, int] | None = None  # the key and timestamp of the latest release
        self._doubtful: QKeyEvent | None = None
        self._timer = QTimer(self, interval=_PAIR_MS, singleShot=True)
        self._timer.timeout.connect(self._pass_on)

    def pressed(self, event: QKeyEvent) -> QKeyEvent:
        """The press, marked if it is a repeat."""
        if (event.key(), event.timestamp()) == self._last:
            self._doubtful = None
            return _copy(event, repeats=True)
        self._pass_on()
        return event

    def released(self, event: QKeyEvent) -> None:
        if event.isAutoRepeat():
            return
        self._pass_on()
        if not event.timestamp():  # it is from no keyboard
            self._let_go(event)
            return
        self._last, self._doubtful = (event.key(), event.timestamp()), _copy(event, repeats=False)
        self._timer.start()

    def _pass_on(self) -> None:
        release, self._doubtful = self._doubtful, None
        if release is not None:
            self._let_go(release)
