"""Asking for the instructor's PIN, and setting it."""

from collections.abc import Callable
from functools import partial
from typing import Final

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QLineEdit, QWidget

from core.classroom.folder import ClassFolder
from core.classroom.pin import matches, own_pin, set_own_pin
from core.errors import InputError
from core.text import say
from cranegui.kit.dialogs import present
from cranegui.kit.language import tr
from cranegui.kit.widgets import form, label
from cranegui.train.classroom import Classroom
from cranegui.train.errand_dialog import ErrandDialog, field

#: An instructor who walks away from a trainee's computer does not leave it open for long.
_OPEN_MS: Final = 5 * 60_000


class Lock(QObject):
    """Once the PIN is given it stays open for a while, so that it is not asked for each click."""

    changed = Signal()

    def __init__(self, classroom: Classroom) -> None:
        super().__init__()
        self._classroom = classroom
        self._opened_for = ""  # a new PIN shuts it
        self._timer = QTimer(self, interval=_OPEN_MS, singleShot=True)
        self._timer.timeout.connect(self.shut)

    @property
    def is_open(self) -> bool:
        return self._classroom.loaded and self._classroom.pin in ("", self._opened_for)

    def open(self, hashed: str) -> None:
        self._opened_for = hashed
        self.keep_open()
        self.changed.emit()

    def keep_open(self) -> None:
        self._timer.start()

    def shut(self) -> None:
        self._timer.stop()
        if self._opened_for:
            self._opened_for = ""
            self.changed.emit()

    def guard(self, parent: QWidget, then: Callable[[], object], once: bool = False) -> None:
        """With `once`, the PIN is good for this one thing."""
        if not self._classroom.loaded:
            QTimer.singleShot(30, parent, lambda: self.guard(parent, then, once))
        elif self.is_open:
            self.keep_open()
            then()
        else:
            hashed = self._classroom.pin

            def given() -> None:
                if not once:
                    self.open(hashed)
                then()

            present(PinDialog(parent, hashed, given))


def pin_field(name: str) -> QLineEdit:
    made = field(name)
    made.setEchoMode(QLineEdit.EchoMode.Password)
    return made


def agreed(pin: QLineEdit, again: QLineEdit) -> str:
    if pin.text() != again.text():
        raise InputError(say("The two PINs differ. Type the same one twice."))
    return pin.text()


class PinDialog(ErrandDialog):
    def __init__(self, parent: QWidget, hashed: str, then: Callable[[], object]) -> None:
        super().__init__(parent, tr("Instructor"), tr("Unlock"), lambda _: then())
        self._hashed = hashed
        self.pin = pin_field(tr("PIN"))
        self.lay_out(label(tr("This needs the instructor's PIN.")), form(self.pin))
        self.setMinimumWidth(340)

    def errand(self) -> Callable[[], object]:
        self.pin.selectAll()
        return partial(_check, self.pin.text(), self._hashed)


class NewPinDialog(ErrandDialog):
    """For the class if there is one, and otherwise for this computer."""

    def __init__(self, parent: QWidget, classroom: Classroom, lock: Lock) -> None:
        def done(hashed: str) -> None:
            lock.open(hashed)
            classroom.load()

        super().__init__(parent, tr("Set the PIN"), tr("Set the PIN"), done)
        self._folder = classroom.folder
        self.pin, self.again = pin_field(tr("New PIN")), pin_field(tr("PIN again"))
        note = tr(
            "The PIN guards the instructor's window, others' records, the lessons and the class. "
            "Leave it empty to have none."
        )
        self.lay_out(label(note, wrap=True), form(self.pin, self.again))

    def errand(self) -> Callable[[], object]:
        return partial(_set, self._folder, agreed(self.pin, self.again))


def _check(pin: str, hashed: str) -> None:
    if not matches(pin, hashed):
        raise InputError(say("That is not the PIN."))


def _set(folder: ClassFolder | None, pin: str) -> str:
    if folder is None:
        set_own_pin(pin)
        return own_pin()
    folder.set_pin(pin)
    return folder.read().pin
