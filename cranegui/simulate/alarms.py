"""The alarms of the moment, and the choice of when the clock pauses by itself."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QCheckBox, QGridLayout, QToolButton, QWidget

from core.insight.alarms import DEFAULT_LATE_S, Alarm, alarms, new_cast_alarm
from core.live.snapshot import Snapshot
from core.live.stops import Stops
from cranegui.kit import settings
from cranegui.kit.language import tr
from cranegui.kit.table import Cell, Column, Table
from cranegui.kit.theme import icon, theme
from cranegui.kit.widgets import Card, label, row, scrolling, tip
from cranegui.link.engine import EngineLink
from cranegui.simulate.alarm_banner import AlarmBanner
from cranegui.views.controls.fields import minutes_field


class AlarmPanel(Card):
    """`bell` goes on a toolbar, and `banner` and `rescue` above the bay, of `page`."""

    def __init__(self, link: EngineLink, page: QWidget) -> None:
        super().__init__()
        self._link = link
        self._alarms: list[Alarm] | None = None
        self.bell = QAction(self)
        self.banner = AlarmBanner(link)
        self.rescue = QToolButton()
        self.rescue.setText(tr("Rescue…"))
        self.rescue.setIcon(icon("lifebuoy"))
        self.rescue.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.rescue.setToolTip(tip(tr("List what would save casting time, the best first")))
        self.rescue.setFixedHeight(self.banner.height())
        self.rescue.hide()
        self.table = Table(tr("Alarms"), [Column(tr("Alarm"), 0)], tr("No alarms"))
        self.table.horizontalHeader().hide()
        self.table.picked.connect(lambda place: link.select((self._alarms or [])[place].job))
        self.late = minutes_field(tr("Late from"), settings.recall("late", DEFAULT_LATE_S) / 60, 0)
        self.on_plan = QCheckBox(tr("a rescheduling"))
        self.on_event = QCheckBox(tr("a disturbance"))
        self.on_late = QCheckBox(tr("a late ladle"))
        self.on_cast = QCheckBox(tr("a cast in danger"))
        self.on_cast.setToolTip(tip(tr("As soon as a late start, slowdown or break is foreseen")))
        options = QGridLayout()
        options.setContentsMargins(8, 4, 8, 4)
        options.setVerticalSpacing(0)
        options.addWidget(label(tr("Late from"), "muted"), 0, 0)
        options.addWidget(self.late, 1, 0, 2, 1)
        options.addWidget(label(tr("Pause on"), "muted"), 0, 1)
        for line, (key, check) in enumerate(self._checks().items(), 1):
            check.setChecked(settings.recall(key, False))
            check.toggled.connect(self._changed)
            options.addWidget(check, line, 1)
        options.setRowStretch(5, 1)
        self.late.valueChanged.connect(self._changed)
        self.setLayout(row((self.table, 1), scrolling(Card(options))))
        self._send_stops()
        link.follow(page, self._show)

    def _checks(self) -> dict[str, QCheckBox]:
        return {
            "pause/cast": self.on_cast,
            "pause/plan": self.on_plan,
            "pause/event": self.on_event,
            "pause/late": self.on_late,
        }

    def _changed(self) -> None:
        settings.remember("late", self.late.value() * 60)
        for key, check in self._checks().items():
            settings.remember(key, check.isChecked())
        self._send_stops()

    def _send_stops(self) -> None:
        late_s = self.late.value() * 60 if self.on_late.isChecked() else None
        on_cast = new_cast_alarm if self.on_cast.isChecked() else None
        stops = Stops(self.on_plan.isChecked(), self.on_event.isChecked(), late_s, on_cast)
        self._link.send(lambda player: player.set_stops(stops))

    def _show(self, snapshot: Snapshot) -> None:
        found = alarms(snapshot.history, snapshot.moment, self.late.value() * 60)
        self.banner.show_alarms(snapshot, found)
        self.rescue.setVisible(self.banner.alarm is not None)
        self.on_cast.setVisible(bool(snapshot.moment.casters))
        if found == self._alarms:
            return
        if self._alarms is None or bool(found) != bool(self._alarms):
            self.bell.setIcon(icon("bell-ring", theme().trouble) if found else icon("bell-outline"))
        self._alarms, lines = found, [self._link.read(alarm.text) for alarm in found]
        self.table.show_rows([[Cell(f"⚠ {line}", theme().trouble)] for line in lines])
        self.bell.setText(tr("Alarms: {count}", count=len(found)))
        self.bell.setToolTip(tip("\n".join(lines[:8]) or tr("No alarms")))
