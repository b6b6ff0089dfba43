"""The driver's panel: the same controls as the keys, and how far there is to go."""

from functools import partial
from typing import Final

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QGridLayout, QPushButton

from core.model.controls import Action
from core.simulation.driving import SPOTTING_M
from core.simulation.states import HOISTING, Phase
from core.simulation.trace import at, between
from core.training.coach import TrainingSnapshot
from cranegui.kit.language import tr
from cranegui.kit.widgets import button, label
from cranegui.train.controls import Controls
from cranegui.train.steady import count_double_click_once, text_box
from cranegui.train.trainer import Trainer

_KEYS: Final[dict[int, Action]] = {
    Qt.Key.Key_Left: "left",
    Qt.Key.Key_Right: "right",
    Qt.Key.Key_Up: "lift",
    Qt.Key.Key_Down: "lower",
}
_REFUSAL_STAYS_S: Final = 60.0


class DrivePanel(Controls):
    def __init__(self, trainer: Trainer) -> None:
        super().__init__(trainer)
        self._held: list[Action] = []  # the ways whose keys are down; the last one counts
        self.distance = label(size=1.6, bold=True)
        self.distance.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.buttons: dict[Action, QPushButton] = {}
        pad = QGridLayout()
        keys: list[tuple[Action, str, str, int, int]] = [
            ("lift", tr("Lift"), "arrow-up-bold", 0, 1),
            ("left", tr("Left"), "arrow-left-bold", 1, 0),
            ("lower", tr("Lower"), "arrow-down-bold", 1, 1),
            ("right", tr("Right"), "arrow-right-bold", 1, 2),
        ]
        for action, name, symbol, line, place in keys:
            key = self.buttons[action] = button(name, lambda: None, symbol)
            key.setMinimumHeight(key.fontMetrics().height() * 2)
            key.pressed.connect(partial(self._press, action))
            key.released.connect(partial(self._release, action))
            pad.addWidget(key, line, place)
        count_double_click_once(self.buttons["lift"], self.buttons["lower"])
        distance = text_box(self.distance, height=self.fontMetrics().height() * 2 + 4)
        self.lay_out(distance, pad, prompt_lines=3)

    def _press(self, action: Action) -> None:
        others = [way for way in self._held if way != action]
        self._held = [*others, action] if action in ("left", "right") else []
        self.trainer.tell(lambda coach: coach.drive(action))

    def _release(self, action: Action) -> None:
        steered = self._held[-1:] == [action]
        self._held = [way for way in self._held if way != action]
        if steered:
            following: Action = self._held[-1] if self._held else "stop"
            self.trainer.tell(lambda coach: coach.drive(following))

    def let_go(self) -> None:
        """A key that is released in another window would otherwise stay down."""
        for key in self.buttons.values():
            key.setDown(False)
        for way in list(self._held):
            self._release(way)

    def take_key(self, event: QKeyEvent) -> bool:
        if (action := _KEYS.get(event.key())) is None:
            return super().take_key(event)
        # A repeat shows that a travel key is still down, though it may have been given up as lost.
        if not event.isAutoRepeat() or (action in ("left", "right") and action not in self._held):
            pressed = event.type() is QKeyEvent.Type.KeyPress
            self.buttons[action].setDown(pressed)
            (self._press if pressed else self._release)(action)
        return True

    def show_snapshot(self, snapshot: TrainingSnapshot) -> None:
        history, time_s = snapshot.history, snapshot.time_s
        state = snapshot.moment.cranes[snapshot.attempt.driven or 0].state
        self.trainer.link.select(state.job)
        for entry in between(history.trace.log, time_s - _REFUSAL_STAYS_S, time_s):
            if entry.kind in ("refused", "interlock") and entry.at_s > time_s - _REFUSAL_STAYS_S:
                self.refuse(self.trainer.link.read(entry.text))
        text = ""
        if state.phase in HOISTING:
            text = tr("Lifting") if state.phase is Phase.LIFTING else tr("Lowering")
        elif state.job is not None:
            job = at(history.trace.jobs[state.job], time_s)
            name = job.destination if state.phase is Phase.CARRYING else job.origin
            gap_m = next(s.x_m for s in history.scenario.stations if s.id == name) - state.x_m
            text = tr("Over {station}", station=name)
            if not state.awaits_ladle:
                text += "  ↓" if state.phase is Phase.CARRYING else "  ↑"
            if abs(gap_m) > SPOTTING_M:
                text = tr("{x} m to {station}", x=round(abs(gap_m)), station=name)
                text = f"{text} →" if gap_m > 0 else f"← {text}"
        self.distance.setText(text or "–")
