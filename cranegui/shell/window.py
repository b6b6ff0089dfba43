"""The main window: a rail of workspaces, and the one on show."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, cast

from PySide6.QtCore import QByteArray, QSize, Qt, Signal
from PySide6.QtGui import QAction, QActionGroup, QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QMainWindow, QStackedWidget, QToolBar, QWidget

from core.live.session import Session
from core.live.snapshot import Notice, Snapshot
from cranegui.kit import settings
from cranegui.kit.dialogs import inform, warn
from cranegui.kit.language import render, tr
from cranegui.kit.widgets import action, column, gap, label
from cranegui.shell.holdings import Holdings
from cranegui.shell.menus import Menus
from cranegui.simulate.page import SimulatePage
from cranegui.views.page import Page

if TYPE_CHECKING:
    from core.training.lesson import Lesson
    from cranegui.analyse.page import AnalysePage
    from cranegui.edit.page import EditPage
    from cranegui.present.page import PresentPage
    from cranegui.train.page import TrainPage


class MainWindow(QMainWindow):
    closed = Signal()
    #: These two are answered with a new window. The first has a setting's key and its value.
    option_chosen = Signal(str, str)
    reset_wanted = Signal()

    def __init__(self, holdings: Holdings) -> None:
        super().__init__()
        self.holdings = holdings
        self.link, self.documents = holdings.link, holdings.documents
        self.pages: dict[str, Page] = {}
        self.tabs: dict[str, QAction] = {}
        self._stack = QStackedWidget()
        text = tr("The edited scenario has problems, so an earlier version is on show.")
        self.stale = label(text, "trouble", bold=True)
        self.stale.setMargin(6)
        self.setCentralWidget(middle := QWidget())
        middle.setLayout(lines := column(self.stale, (self._stack, 1)))
        lines.setSpacing(0)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self.setAcceptDrops(True)
        self._add_rail()
        self.menus = Menus(self)
        if not self.restoreGeometry(settings.recall("layout/window", QByteArray())):
            self.resize(self.screen().availableSize() * 0.92)
        self.link.noticed.connect(self._notice)
        self.link.follow(self, self._show)
        self.documents.opened.connect(self.go_to)
        self.documents.editing.changed.connect(self._retitle)
        self.documents.lesson_opened.connect(self.offer_lesson)
        self.go_to("simulate")

    # Workspaces. All but the first are imported and built when first wanted, for a quick start.

    def _add_rail(self) -> None:
        rail, group = QToolBar(tr("Workspaces")), QActionGroup(self)
        rail.setMovable(False)
        rail.setIconSize(QSize(24, 24))
        rail.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextUnderIcon)
        rail.setStyleSheet("QToolButton { min-width: 52px; padding: 6px 0; font-size: 8pt; }")
        for number, (key, name, symbol) in enumerate(
            [
                ("simulate", tr("Simulate"), "crane"),
                ("train", tr("Train"), "school-outline"),
                ("edit", tr("Edit"), "pencil-ruler"),
                ("analyse", tr("Analyse"), "chart-box-outline"),
            ],
            1,
        ):
            tab = self.tabs[key] = action(
                self, name, partial(self.go_to, key), symbol, f"Ctrl+{number}"
            )
            tab.setCheckable(True)
            rail.addAction(group.addAction(tab))
        self.presenting = action(
            self, tr("Present"), self._toggle_presenting, "presentation-play", "F11"
        )
        self.addAction(self.presenting)  # its key must work while the menus are hidden
        rail.addWidget(gap())
        rail.addAction(self.presenting)
        self.addToolBar(Qt.ToolBarArea.LeftToolBarArea, rail)
        self.rail = rail

    def _new_analyse(self) -> Page:
        from cranegui.analyse.page import AnalysePage

        page = AnalysePage(self.holdings)
        page.watch_wanted.connect(self.watch)
        return page

    def _new_train(self) -> Page:
        from cranegui.train.page import TrainPage

        return TrainPage(self.holdings.trainer, self.link)

    def _new_edit(self) -> Page:
        from cranegui.edit.page import EditPage

        page = EditPage(self.documents.editing)
        page.run_wanted.connect(self._run_draft)
        return page

    def _new_present(self) -> Page:
        from cranegui.present.page import PresentPage

        page = PresentPage(self.holdings.stage_link, self.link)
        page.left.connect(self._toggle_presenting)
        return page

    def _run_draft(self) -> None:
        self.documents.play_draft(play=True)
        self.go_to("simulate")

    def _page(self, key: str) -> Page:
        if key not in self.pages:
            makers: dict[str, Callable[[], Page]] = {
                "simulate": lambda: SimulatePage(self.documents),
                "present": self._new_present,
                "train": self._new_train,
                "edit": self._new_edit,
                "analyse": self._new_analyse,
            }
            page = self.pages[key] = makers[key]()
            page.lock_docks(not settings.recall("unlocked", False))
            self._stack.addWidget(page)
        return self.pages[key]

    @property
    def simulate(self) -> SimulatePage:
        return cast(SimulatePage, self._page("simulate"))

    @property
    def train(self) -> "TrainPage":
        return cast("TrainPage", self._page("train"))

    @property
    def edit(self) -> "EditPage":
        return cast("EditPage", self._page("edit"))

    @property
    def analyse(self) -> "AnalysePage":
        return cast("AnalysePage", self._page("analyse"))

    @property
    def presentation(self) -> "PresentPage":
        return cast("PresentPage", self._page("present"))

    @property
    def page(self) -> Page:
        return cast(Page, self._stack.currentWidget())

    def go_to(self, key: str) -> None:
        page = self._page(key)
        if page is not self.page:
            self.page.leave()
            if self.page.key == "edit":
                self.documents.play_draft(play=False)
        self._stack.setCurrentWidget(page)
        if key in self.tabs:
            self.tabs[key].setChecked(True)
        if (key == "present") == self.rail.isVisibleTo(self):
            self.rail.setVisible(key != "present")
            self.menuBar().setVisible(key != "present")
            # Set, not toggled: the desktop may have left full screen by itself meanwhile.
            full, state = Qt.WindowState.WindowFullScreen, self.windowState()
            self.setWindowState(state | full if key == "present" else state & ~full)
        editing = self.documents.editing
        behind = editing.played is not editing.draft.document
        self.stale.setVisible(behind and key in ("simulate", "analyse"))
        self.menus.serve(page)
        page.setFocus()

    def present(self, what: str | None) -> None:
        """Go full screen on the "shift", "tour", "loop" (of it) or "race". None comes back."""
        if what is None:
            self.go_to(next(key for key, tab in self.tabs.items() if tab.isChecked()))
            return
        self.go_to("present")
        page = self.presentation
        page.guide.loops = what == "loop"
        {"shift": page.start_shift, "race": page.start_race}.get(what, page.start_tour)()

    def _toggle_presenting(self) -> None:
        self.present(None if self.page.key == "present" else "shift")

    def offer_lesson(self, lesson: "Lesson") -> None:
        self.go_to("train")
        self.train.offer(lesson)

    def make_lesson(self) -> None:
        self.go_to("train")
        self.train.make_lesson()

    def watch(self, session: Session) -> None:
        self.documents.show(session)

    def save(self) -> None:
        """Save what the user has been changing: the scenario, or else the recording."""
        editing = self.documents.editing
        if editing.draft.unsaved or self.page.key == "edit":
            editing.save(self)
        else:
            self.documents.save(self)

    def remember_layout(self) -> None:
        if not self.isFullScreen():
            settings.remember("layout/window", self.saveGeometry())
        for page in self.pages.values():
            page.remember_layout()

    # The engine's news, and the desktop's

    def _retitle(self) -> None:
        self._show(self.link.snapshot)

    def _show(self, snapshot: Snapshot) -> None:
        path, unsaved = (
            self.documents.path,
            snapshot.unsaved or self.documents.editing.draft.unsaved,
        )
        name = render(snapshot.story.scenario.title) or (path.name if path else tr("Untitled"))
        self.setWindowTitle(f"{'• ' * unsaved}{name[:120]} – cranegui")

    def _notice(self, notice: Notice) -> None:
        lines = map(self.link.read, notice.lines)
        if notice.source:
            warn(self, tr("The file cannot be saved"), "\n".join([notice.source, *lines]))
        elif notice.kind == "saved" and self.page.key != "simulate":  # it has no caption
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
        from core.tables import TABLE_ENDINGS

        if path.suffix.lower() in TABLE_ENDINGS:
            self.go_to("edit")
            self.edit.import_table(path)
        else:
            self.documents.open(self, path)

    def closeEvent(self, event: QCloseEvent) -> None:
        if self.documents.editing.draft.unsaved:
            event.ignore()
            self.documents.editing.before_losing(self, self.close)
        else:
            self.remember_layout()
            self.closed.emit()
