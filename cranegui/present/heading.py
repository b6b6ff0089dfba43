"""The title, the clock and the caption above the hall."""

import re

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSizePolicy, QWidget

from cranegui.kit.widgets import column, label, row
from cranegui.present.lettering import stage_font


class Heading(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.title, self.caption = label(), label(wrap=True)
        self.time, self.speed = label(), label(tone="muted")
        for words in (self.title, self.caption):
            words.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        for figure in (self.time, self.speed):
            figure.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.caption.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.setLayout(lines := column(row((self.title, 1), self.time, self.speed), self.caption))
        lines.setContentsMargins(16, 4, 16, 4)
        lines.setSpacing(0)

    def fit(self, unit: float, lines: int) -> None:
        """The caption's height is fixed, so that the hall stays still as the words change."""
        for part in (self.title, self.time):
            part.setFont(stage_font(unit * 1.9, True))
        self.speed.setFont(stage_font(unit * 1.2))
        metrics = self.speed.fontMetrics()
        self.speed.setFixedSize(metrics.horizontalAdvance("00000×"), metrics.height())
        self.caption.setFont(stage_font(unit * 1.55))
        self.caption.setWordWrap(lines > 1)
        self.caption.setFixedHeight(lines * self.caption.fontMetrics().lineSpacing() + 4)
        self.caption.setVisible(lines > 0)

    def show_clock(self, time: str, speed: float) -> None:
        self.time.setText(time)
        self.speed.setText(f"{speed:.0f}×")
        # Room for any time of this length, so that the page is not laid out again at every frame.
        metrics, widest = self.time.fontMetrics(), re.sub(r"\d", "0", f"0{time}")
        self.time.setFixedSize(metrics.horizontalAdvance(widest), metrics.height())
