"""A field for a time of the shift."""

from PySide6.QtGui import QValidator
from PySide6.QtWidgets import QDoubleSpinBox

from core.clock import Clock
from core.model.scenario import MAX_TIME_S


class TimeField(QDoubleSpinBox):
    """Holds seconds, and shows them as the window's clock does."""

    def __init__(self, name: str) -> None:
        self._clock = Clock()
        super().__init__(decimals=3, maximum=MAX_TIME_S, singleStep=60)
        self.setAccessibleName(name)

    def use_clock(self, clock: Clock) -> None:
        if clock != self._clock:
            self._clock = clock
            self.setValue(self.value())

    def textFromValue(self, value: float) -> str:
        return self._clock(value)

    def valueFromText(self, text: str) -> float:
        typed = self._clock.parse(text)
        return self.value() if typed is None or text == self._clock(self.value()) else typed

    def validate(self, text: str, position: int) -> tuple[QValidator.State, str, int]:
        readable = self._clock.parse(text) is not None
        state = QValidator.State.Acceptable if readable else QValidator.State.Intermediate
        return state, text, position
