"""A second window from which an instructor makes trouble while the trainee plays."""

from collections.abc import Collection

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QWidget

from core.live.snapshot import Snapshot
from core.model.events import Event
from cranegui.kit.language import tr
from cranegui.kit.widgets import column, label, room_on_screen, row, scrolling
from cranegui.link.engine import EngineLink
from cranegui.views.bay_view import BayView
from cranegui.views.controls.disturb import DisturbPanel
from cranegui.views.controls.events import EventsPanel
from cranegui.views.controls.trouble_menu import TroubleMenu
from cranegui.views.picking import Entity


class InstructorWindow(QWidget):
    def __init__(self, parent: QWidget, link: EngineLink, scripted: Collection[Event]) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.setWindowTitle(tr("Instructor"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.bay = BayView()
        self.disturb = DisturbPanel(link, previews=False)
        self.events = EventsPanel(link, secret=scripted)
        self.time = label(size=1.4, bold=True)
        note = label(tr("The trainee learns of an event only when it happens."), "muted")
        left = column(row(self.time, 1, note), (self.bay, 1), (self.events, 1))
        self.setLayout(row((left, 1), scrolling(self.disturb), margin=6))
        self.resize(QSize(1080, 480).boundedTo(room_on_screen(self)))

        def open_form(kind: str, entity: Entity) -> None:
            self.disturb.choose(kind, entity)

        self.bay.menu_wanted.connect(
            lambda entity, point: TroubleMenu(self, link, entity, open_form).popup(point)
        )

        def show(snapshot: Snapshot) -> None:
            self.bay.show_scene((snapshot.history, snapshot.moment))
            self.time.setText(link.clock(snapshot.time_s))

        link.follow(self, show)
