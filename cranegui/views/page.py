"""What the pages of all workspaces have in common."""

from PySide6.QtCore import QByteArray, Qt
from PySide6.QtGui import QAction, QKeyEvent, QShowEvent
from PySide6.QtWidgets import QDockWidget, QMainWindow, QTabWidget, QWidget

from cranegui.kit import settings
from cranegui.views.controls.transport import Transport


class Page(QMainWindow):
    """A page with its own toolbar and docks, whose arrangement is remembered."""

    def __init__(self, key: str) -> None:
        super().__init__()
        self.setWindowFlags(Qt.WindowType.Widget)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self.setTabPosition(Qt.DockWidgetArea.AllDockWidgetAreas, QTabWidget.TabPosition.North)
        self.setCorner(Qt.Corner.BottomRightCorner, Qt.DockWidgetArea.RightDockWidgetArea)
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.key = key
        self._arranged = False
        self._layout_key = f"layout/{key}"
        self.transport: Transport | None = None
        self.docks: dict[str, QDockWidget] = {}

    def run_commands(self) -> list[QAction]:
        return self.transport.commands() if self.transport else []

    def edit_commands(self) -> list[QAction]:
        return []

    def leave(self) -> None:
        """Another page is about to be shown. Nothing should run on unseen."""
        if self.transport is not None:
            self.transport.pause()

    def add_docks(self, area: Qt.DockWidgetArea, *panels: tuple[str, str, QWidget]) -> None:
        """Add panels, each with a key and a title, as one group of tabs."""
        group: list[QDockWidget] = []
        for key, title, panel in panels:
            dock = self.docks[key] = QDockWidget(title)
            dock.setObjectName(key)
            dock.setWidget(panel)
            self.addDockWidget(area, dock)
            if group:
                self.tabifyDockWidget(group[-1], dock)
            group.append(dock)
        group[0].raise_()

    def lock_docks(self, locked: bool) -> None:
        """Locked docks lose their title bars, which leaves more room for what they show."""
        for dock in self.docks.values():
            old = dock.titleBarWidget()
            dock.setTitleBarWidget(QWidget() if locked else None)  # type: ignore[arg-type]
            if old is not None:
                old.deleteLater()

    def reveal(self, key: str) -> None:
        self.docks[key].show()
        self.docks[key].raise_()

    def share_out(self) -> None:
        """Give the docks their first sizes."""

    def remember_layout(self) -> None:
        if self._arranged:
            settings.remember(self._layout_key, self.saveState())

    def _recall_layout(self) -> None:
        if not self.restoreState(settings.recall(self._layout_key, QByteArray())):
            self.share_out()

    def showEvent(self, event: QShowEvent) -> None:
        if not self._arranged:
            self._arranged = True
            self._recall_layout()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        # Not a shortcut, which would take the space bar from buttons and text fields.
        if event.key() == Qt.Key.Key_Space and self.transport is not None:
            self.transport.toggle()
        else:
            super().keyPressEvent(event)
