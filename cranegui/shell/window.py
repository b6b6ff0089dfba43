"""The main window: a rail of workspaces, and the one on show."""

from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import Any, cast

from PySide6.QtCore import QByteArray, QSize, Qt, Signal
from PySide6.QtGui import QAction, QActionGroup, QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QMainWindow, QSizePolicy, QStackedWidget, QToolBar, QWidget

from core.live.session import Session
from core.live.snapshot import Notice, Snapshot
from cranegui.kit import settings
from cranegui.kit.dialogs import inform, warn
from cranegui.kit.language import render, tr
from cranegui.kit.widgets import action, column, gap, label
from cranegui.shell.documents import Documents
from cranegui.shell.welcome import Welcome
from cranegui.shell.workspaces import FOR_LESSONS, FOR_RUNS
from cranegui.views.page import Page
from cranegui.views.workspace import P, Request, Workspace


class MainWindow(QMainWindow):
    """It is the `Shell` of its workspaces. `Menus` fills its menu bar."""

    closed = Signal()
    page_shown = Signal()
    #: These two are answered with a new window. The first has a setting's key and its value.
    option_chosen = Signal(str, str)
    reset_wanted = Signal()

    def __init__(self, documents: Documents, workspaces: Mapping[str, Workspace[Any]]) -> None:
        super().__init__()
        self.documents, self.link, self.editing = documents, documents.link, documents.editing
        self.workspaces = workspaces
        self.pages: dict[str, Page] = {}
        #: The rail's buttons: those that stay pressed, and those that go full screen.
        self.tabs: dict[str, QAction] = {}
        self.full_screen_commands: list[QAction] = []
        self._stack = QStackedWidget()
        text = tr("The edited scenario has problems, so an earlier version is on show.")
        self.stale = label(text, "trouble", bold=True)
        self.stale.setMargin(6)
        self.welcome: Welcome | None = None
        self._lines = column(self.stale, (self._stack, 1))
        self._lines.setSpacing(0)
        self.setCentralWidget(middle := QWidget())
        middle.setLayout(self._lines)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self.setAcceptDrops(True)
        self._add_rail()
        if not self.restoreGeometry(settings.recall("layout/window", QByteArray())):
            self.resize(self.screen().availableSize() * 0.92)
        self.link.noticed.connect(self._notice)
        self.link.follow(self, self._show)
        self.documents.opened.connect(self.go_to)
        self.editing.changed.connect(self._retitle)
        self.documents.lesson_opened.connect(self.offer)
        self.go_to(FOR_RUNS)

    # Workspaces. A page is built when it is first wanted, for a quick start.

    def _add_rail(self) -> None:
        rail, group = QToolBar(tr("Workspaces")), QActionGroup(self)
        rail.setMovable(False)
        rail.setIconSize(QSize(24, 24))
        rail.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextUnderIcon)
        rail.setStyleSheet("QToolButton { min-width: 52px; padding: 6px 0; font-size: 8pt; }")
        for number, (key, workspace) in enumerate(self.workspaces.items(), 1):
            keys = "F11" if workspace.full_screen else f"Ctrl+{number}"
            press = partial(self._press, workspace)
            command = action(self, workspace.title(), press, workspace.symbol, keys)
            if workspace.full_screen:
                self.full_screen_commands.append(command)
            else:
                command.setCheckable(True)
                self.tabs[key] = group.addAction(command)
        self.addActions(self.full_screen_commands)  # their keys must work with the menus hidden
        rail.addActions(group.actions())
        rail.addWidget(gap())
        rail.addActions(self.full_screen_commands)
        self.addToolBar(Qt.ToolBarArea.LeftToolBarArea, rail)
        self.rail = rail

    def _press(self, workspace: Workspace[Any]) -> None:
        if workspace.full_screen and workspace is self.workspace:
            self.go_back()
        else:
            workspace.enter(self)

    def page_of(self, key: str) -> Page:
        if key not in self.pages:
            page = self.pages[key] = self.workspaces[key].new_page(self)
            page.lock_docks(not settings.recall("unlocked", False))
            self._stack.addWidget(page)
            page.windowTitleChanged.connect(self._retitle)
        return self.pages[key]

    @property
    def page(self) -> Page:
        return cast(Page, self._stack.currentWidget())

    @property
    def workspace(self) -> Workspace[Any]:
        return self.workspaces[self.page.key]

    def go_to(self, key: str) -> None:
        page, workspace = self.page_of(key), self.workspaces[key]
        if page is not self.page:
            self.page.leave()
            if self.workspace.edits_scenario:
                self.documents.play_draft(play=False)
        for each in self.pages.values():  # only the page on show sets the window's least size
            policy = QSizePolicy.Policy.Preferred if each is page else QSizePolicy.Policy.Ignored
            each.setSizePolicy(policy, policy)
        self._stack.setCurrentWidget(page)
        if key in self.tabs:
            self.tabs[key].setChecked(True)
        if workspace.full_screen == self.rail.isVisibleTo(self):
            self.rail.setVisible(not workspace.full_screen)
            self.menuBar().setVisible(not workspace.full_screen)
            # Set, not toggled: the desktop may have left full screen by itself meanwhile.
            full, state = Qt.WindowState.WindowFullScreen, self.windowState()
            self.setWindowState(state | full if workspace.full_screen else state & ~full)
        self.stale.setVisible(workspace.shows_open_run and not self.editing.is_played)
        if self.welcome is not None:
            self.welcome.setVisible(key == FOR_RUNS)
        self._retitle()
        self.page_shown.emit()
        page.setFocus()

    def offer(self, request: Request) -> bool:
        """Give it to the first workspace that takes it. False if none does."""
        return any(workspace.take(self, request) for workspace in self.workspaces.values())

    def greet(self) -> None:
        """Offer the ways in above the simulator, until the user dismisses them."""
        if self.welcome is None:
            self.welcome = Welcome(self.offer, self.open, self.tabs[FOR_LESSONS].trigger)
            self.welcome.dismissed.connect(self._stop_greeting)
            self._lines.insertWidget(0, self.welcome)
            self.welcome.setVisible(self.page.key == FOR_RUNS)

    def _stop_greeting(self) -> None:
        if self.welcome is not None:
            self.page.setFocus()
            self.welcome.hide()
            self.welcome.deleteLater()
            self.welcome = None

    def remember_layout(self) -> None:
        if not self.isFullScreen():
            settings.remember("layout/window", self.saveGeometry())
        for page in self.pages.values():
            page.remember_layout()

    # What a workspace may ask

    def visit(self, workspace: Workspace[P]) -> P:
        self.go_to(workspace.key)
        return cast(P, self.page)

    def go_back(self) -> None:
        self.go_to(next(key for key, tab in self.tabs.items() if tab.isChecked()))

    def watch(self, session: Session) -> None:
        self.documents.show(session)

    def run_draft(self) -> None:
        self.documents.play_draft(play=True)
        self.go_to(FOR_RUNS)

    def save(self) -> None:
        """Save what the user has been changing: the scenario, or else the recording."""
        if self.editing.unsaved or self.workspace.edits_scenario:
            self.documents.draft_file.save(self)
        else:
            self.documents.save(self)

    def save_branch(self) -> None:
        self.documents.save_branch(self)

    # The engine's news, and the desktop's

    def _retitle(self) -> None:
        self._show(self.link.snapshot)

    def _show(self, snapshot: Snapshot) -> None:
        path, unsaved = self.documents.path, snapshot.unsaved or self.editing.unsaved
        name = render(snapshot.history.scenario.title) or (path.name if path else tr("Untitled"))
        if subject := self.page.windowTitle():  # the page is about something other than the run
            name, unsaved = subject, False
        self.setWindowTitle(f"{'• ' * unsaved}{name[:120]} – cranegui")

    def _notice(self, notice: Notice) -> None:
        lines = map(self.link.read, notice.lines)
        if notice.source:
            warn(self, tr("The file cannot be saved"), "\n".join([notice.source, *lines]))
        elif notice.kind == "saved" and not self.workspace.shows_notices:
            inform(self, tr("Export"), " ".join(lines))
        elif notice.kind == "failed":
            warn(self, tr("The simulation has stopped"), "\n".join(lines))

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        files = [url.toLocalFile() for url in event.mimeData().urls() if url.isLocalFile()]
        self.open(Path(files[0]))

    def open(self, path: Path) -> None:
        if not self.offer(path):
            self.documents.open(self, path)

    def closeEvent(self, event: QCloseEvent) -> None:
        if self.editing.unsaved:
            event.ignore()
            self.documents.draft_file.before_losing(self, self.close)
        else:
            self.remember_layout()
            self.closed.emit()
