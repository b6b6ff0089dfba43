"""The fields that say who is at the computer."""

from PySide6.QtWidgets import QComboBox, QWidget

from core.training.entries import by_person
from core.training.people import LONGEST_NUMBER
from core.training.records import Person
from cranegui.kit.language import tr
from cranegui.kit.widgets import label, row, tip
from cranegui.train.class_dialogs import identified
from cranegui.train.errand_dialog import field
from cranegui.train.trainer import Trainer


class Seat(QWidget):
    def __init__(self, trainer: Trainer) -> None:
        super().__init__()
        self._classroom, self._lock = trainer.classroom, trainer.lock
        self._known: list[Person] = []
        self._filling = False
        self.name = QComboBox(editable=True)
        self.name.setAccessibleName(tr("Trainee"))
        self.name.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        self.name.setCompleter(None)  # type: ignore[arg-type]  # it would add another's number
        self.name.setSizeAdjustPolicy(
            self.name.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.name.setToolTip(tip(tr("Type a new name to start a new record")))
        if typing := self.name.lineEdit():
            typing.setPlaceholderText(tr("Guest"))
        self.number = field(tr("Employee number"))
        self.number.setMaxLength(LONGEST_NUMBER)
        names = label(tr("Trainee")), label(tr("Employee number"))
        self.setLayout(row(names[0], (self.name, 3), names[1], (self.number, 2)))
        self.name.editTextChanged.connect(self._typed)
        self.number.textEdited.connect(self._typed)
        self.name.activated.connect(self._picked)
        for source in (self._classroom, self._lock):
            source.changed.connect(self._show)
        self._show()

    def settle(self, needs_number: bool) -> None:
        """Check the name now, and not once there is an attempt to lose."""
        name, number = self.name.currentText().strip(), self.number.text()
        if needs_number:
            self._classroom.seat(identified(name, number))
        else:
            self._classroom.seat(Person(name or tr("Guest"), number).tidied())
        self._classroom.remember_person()

    def _typed(self) -> None:
        if not self._filling:
            self._classroom.seat(Person(self.name.currentText(), self.number.text()))

    def _picked(self, place: int) -> None:
        self._classroom.seat(self._known[place])
        self._show()

    def _show(self) -> None:
        person = self._classroom.person
        known = list(by_person(self._classroom.entries)) if self._lock.is_open else []
        self._filling = True
        if known != self._known:
            self._known = known
            self.name.clear()
            self.name.addItems([each.label for each in known])
            self.name.setCurrentIndex(-1)
        if self.name.currentText() != person.name:
            self.name.setEditText(person.name)
        if self.number.text() != person.number:
            self.number.setText(person.number)
        self._filling = False
