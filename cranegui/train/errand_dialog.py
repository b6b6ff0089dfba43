"""A form whose work may hang on a drive, and so is done beside the window."""

from collections.abc import Callable
from typing import Any

from PySide6.QtWidgets import QDialog, QLineEdit, QWidget

from core.errors import InputError
from cranegui.kit.dialogs import FormDialog
from cranegui.kit.language import tr
from cranegui.link.errands import Errands


def field(name: str, text: str = "") -> QLineEdit:
    made = QLineEdit(text)
    made.setAccessibleName(name)
    return made


class ErrandDialog(FormDialog):
    """It can be cancelled at any time. `then` gets the errand's result once it has closed."""

    def __init__(
        self, parent: QWidget, title: str, verb: str, then: Callable[[Any], object]
    ) -> None:
        super().__init__(parent, title, verb)
        self.setMinimumWidth(480)
        self._verb, self._then = verb, then
        self._errands = errands = Errands()
        self.finished.connect(lambda: errands.close())
        self.destroyed.connect(lambda: errands.lane.close())

    def errand(self) -> Callable[[], object]:
        """Read the fields, and give the work to do. That must hold no widget."""
        raise NotImplementedError

    def accept(self) -> None:
        if not self._errands.busy:
            with self.objecting():
                self._errands.run(self.errand(), self._done, self._failed, self)
                self.ok.setEnabled(False)
                self.ok.setText(tr("Please wait…"))

    def _done(self, result: object) -> None:
        QDialog.accept(self)
        self._then(result)

    def _failed(self, error: InputError) -> None:
        self.ok.setEnabled(True)
        self.ok.setText(self._verb)
        with self.objecting():
            raise error
