"""The strip that says whether a lesson's clock runs, since it also stops and starts by itself."""

from typing import Final

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QLabel, QSizePolicy

from cranegui.kit.language import tr
from cranegui.kit.theme import LIGHT, theme
from cranegui.kit.widgets import sized

_STANDS_OUT_MS: Final = 2500


class ClockSign(QLabel):
    def __init__(self) -> None:
        super().__init__(textFormat=Qt.TextFormat.PlainText, indent=8)
        self.setAccessibleName(tr("Clock"))
        self.setFont(sized(self.font(), 1.0, bold=True))
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.setFixedHeight(self.fontMetrics().height() + 10)
        self._playing, self._exam = True, False
        self._resumed = QTimer(self, interval=_STANDS_OUT_MS, singleShot=True)
        self._resumed.timeout.connect(self._draw)
        self._draw()

    def show_state(self, playing: bool, exam: bool) -> None:
        if (playing, exam) != (self._playing, self._exam):
            if playing and not self._playing:
                self._resumed.start()
            self._playing, self._exam = playing, exam
            self._draw()

    def _draw(self) -> None:
        t = theme()
        if not self._playing:
            text, fill, ink = tr("Paused. Space goes on."), t.amber, LIGHT.text
        elif self._resumed.isActive():
            text, fill, ink = "▶  " + tr("The clock is running again."), t.accent, t.on_colour
        else:
            text, fill, ink = "▶  " + tr("The clock is running."), t.plant, t.text
        self.setText(f"{tr('Exam')}  ·  {text}" if self._exam else text)
        self.setStyleSheet(f"background: {fill}; color: {ink}; border-radius: 4px;")
