"""The strip above the bay that says how the casts stand, and warns when one is in danger."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QAbstractButton

from core.insight.alarms import Alarm
from core.live.snapshot import Snapshot
from core.text import say
from cranegui.kit.drawing import LEFT, RIGHT, Lettering
from cranegui.kit.language import tr
from cranegui.kit.theme import LIGHT, theme, tint
from cranegui.kit.widgets import tip
from cranegui.link.engine import EngineLink


class AlarmBanner(QAbstractButton):
    """It stays for as long as the scenario has casts, so that an alarm never shifts the bay."""

    def __init__(self, link: EngineLink) -> None:
        super().__init__()
        self._link = link
        self.alarm: Alarm | None = None
        self.words = ""
        self._more = 0
        self._lettering = Lettering(self.fontInfo().pixelSize())
        self.setAccessibleName(tr("State of the casts"))
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setFixedHeight(round(self._lettering.height + 8))
        self.setHidden(not link.scenario.casts)

    def show_alarms(self, snapshot: Snapshot, alarms: Sequence[Alarm]) -> None:
        self.setVisible(bool(snapshot.moment.casters))
        found = [alarm for alarm in alarms if alarm.pour is not None]
        lines = [self._link.read(alarm.text) for alarm in found] or [self._calm(snapshot)]
        self.alarm = found[0] if found else None
        self.setToolTip(tip("\n".join(lines[:8])))
        if (lines[0], len(lines) - 1) != (self.words, self._more):
            self.words, self._more = lines[0], len(lines) - 1
            self.setAccessibleDescription(self.words)
            self.update()

    def _calm(self, snapshot: Snapshot) -> str:
        pours = [pour for now in snapshot.moment.casters.values() for pour in now.coming]
        if not (awaited := [pour for pour in pours if pour.lowered_s > snapshot.time_s]):
            return tr("No caster is waiting for a heat.")
        pour = min(awaited, key=lambda pour: pour.margin_s)
        text = say(
            "No slowdown or break is foreseen. The tightest is job {job} for cast {cast}, "
            "with {margin_s} to spare.",
            job=pour.job,
            cast=pour.cast,
            margin_s=max(0.0, pour.margin_s),
        )
        return self._link.read(text)

    def paintEvent(self, event: QPaintEvent) -> None:
        t, text = theme(), self._lettering
        fill, ink, words = t.surface, t.muted, self.words
        if self.alarm is not None:
            fill, ink = (t.trouble, t.on_colour) if self.alarm.is_break else (t.amber, LIGHT.text)
            words = f"⚠ {words}"
        more = tr("and {count} more", count=self._more) if self._more else ""
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), tint(fill))
            if self.hasFocus():
                painter.fillRect(0, 0, 2, self.height(), tint(t.accent))
            rect = QRectF(self.rect()).adjusted(10, 0, -10, 0)
            text.write(painter, rect, more, ink, RIGHT)
            text.write(painter, rect.adjusted(0, 0, -text.fit(more)[1] - 8, 0), words, ink, LEFT)
