"""Starting and ending the program, and its language and colours."""

import gc
import signal
import sys
from collections.abc import Callable
from pathlib import Path
from types import TracebackType
from typing import Final

from PySide6.QtCore import QByteArray, QEvent, QObject, Qt, QTimer, Signal
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from core.live.player import Player
from core.live.session import Session
from core.opening import open_session
from core.training.lesson import Lesson
from cranegui.kit import settings
from cranegui.kit.bundled import DEFAULT_SCENARIO, ICON
from cranegui.kit.dialogs import warn
from cranegui.kit.language import NO_FONT, system_language, use_language
from cranegui.kit.theme import chosen_theme, system_theme, theme, use_theme
from cranegui.link.engine import EngineLink
from cranegui.shell.documents import Documents
from cranegui.shell.examples import opening_session
from cranegui.shell.faults import Faults
from cranegui.shell.garbage_collector import GarbageCollector
from cranegui.shell.menus import Menus
from cranegui.shell.welcome import is_dismissed
from cranegui.shell.window import MainWindow
from cranegui.shell.workspaces import WORKSPACES
from cranegui.views.workspace import Presentation

#: The engine starts by then even if the window is never painted, as when it opens minimised.
_LONGEST_HOLD_MS: Final = 1000
#: On a lower screen the bay needs all the room there is.
_ROOMY_PX: Final = 900


class Program(QObject):
    """Holds the user's work, and builds a new window over it when the look changes."""

    ended = Signal()

    def __init__(
        self, session: Session, path: Path | None = None, language: str | None = None
    ) -> None:
        super().__init__()
        self._open = True
        self._language = language  # for this run only, until the menu chooses another
        self._collector, self._faults = GarbageCollector(), Faults()
        # Simulating ahead would take turns with building the window, so it waits for a first frame.
        self.link = EngineLink(session, held=True)
        self.documents = Documents(self.link, path)
        self.workspaces = {kind.key: kind() for kind in WORKSPACES}
        self.window = self._new_window()
        self.window.installEventFilter(self)
        QTimer.singleShot(_LONGEST_HOLD_MS, self.link, self.link.release)
        QApplication.styleHints().colorSchemeChanged.connect(self._follow_system)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Paint:
            watched.removeEventFilter(self)
            QTimer.singleShot(0, self.link, self.link.release)
        return False

    def _new_window(self) -> MainWindow:
        legible = use_language(
            self._language or settings.recall("language", "") or system_language()
        )
        window: MainWindow

        def build() -> None:
            nonlocal window
            window = MainWindow(self.documents, self.workspaces)
            Menus(window)

        use_theme(chosen_theme(), build)
        window.setWindowIcon(QIcon(str(ICON)))
        window.closed.connect(self.close)
        # Queued, so that the old window's menu has finished before the window goes.
        window.option_chosen.connect(self._choose, Qt.ConnectionType.QueuedConnection)
        window.reset_wanted.connect(self._reset, Qt.ConnectionType.QueuedConnection)
        if not legible:
            QTimer.singleShot(0, window, lambda: warn(window, "cranegui", NO_FONT))
        return window

    def rebuild(self, keep_layout: bool = True) -> None:
        old = self.window
        old.go_back()
        if keep_layout:
            old.remember_layout()
        self.window = self._new_window()
        if old.welcome is not None:
            self.window.greet()
        self.window.go_to(old.page.key)
        self.window.show()
        old.hide()
        old.deleteLater()

    def _choose(self, key: str, value: str) -> None:
        settings.remember(key, value)
        if key == "language":
            self._language = None
        self.rebuild()

    def _reset(self) -> None:
        settings.reset()
        self.rebuild(keep_layout=False)

    def _follow_system(self) -> None:
        if self._open and not settings.recall("theme", "") and system_theme() is not theme():
            self.rebuild()

    def close(self, deliberate: bool = True) -> None:
        if self._open:
            self._open = False
            # The work comes first, as Windows gives a few seconds only when the user logs off.
            self.documents.close(self.link.close(), deliberate)
            for workspace in self.workspaces.values():
                workspace.close()
            self._collector.close()
            if deliberate:
                self.ended.emit()

    def report(
        self, kind: type[BaseException], error: BaseException, trace: TracebackType | None
    ) -> None:
        """Show a fault of the window's own, and autosave in case worse is to come."""
        if self._faults.report(self.window, error) and self._open:
            self.documents.keep()


def begin(
    opened: Session | Lesson | Path | None,
    path: Path | None = None,
    speed: float | None = None,
    language: str | None = None,
    presents: bool = False,
) -> Program:
    """Show the window and play, or open a path in it. Without a `speed`, idle time is skipped."""
    if opened is None:
        program = Program(opening_session(), None, language)
    elif isinstance(opened, Session):
        program = Program(opened, path, language)
    else:
        program = Program(open_session(DEFAULT_SCENARIO), None, language)

    def set_pace(player: Player) -> None:
        player.set_skips_idle(speed is None)
        player.set_speed(speed or player.speed)

    window = program.window
    program.link.send(set_pace)
    if isinstance(opened, Path):
        window.open(opened)
    elif isinstance(opened, Lesson):
        window.offer(opened)
    elif presents:
        window.offer(Presentation("loop") if path is None else Presentation("shift", set_pace))
    else:
        program.link.send(Player.play)
    if opened is None and not is_dismissed():
        window.greet()
    cramped = window.screen().availableSize().height() < _ROOMY_PX
    if cramped and not settings.recall("layout/window", QByteArray()):
        window.setWindowState(window.windowState() | Qt.WindowState.WindowMaximized)
    window.show()
    if not presents:
        program.documents.offer_recovery(window)
    return program


def launch(start: Callable[[], Program]) -> int:
    """Run the program that `start` makes, until it ends."""
    app = QApplication.instance() or QApplication(["cranegui"])
    QApplication.setDesktopFileName("cranegui")
    program = start()
    program.ended.connect(app.quit)
    # At a log-off Windows ends the process straight after this signal, and `exec` never returns.
    app.aboutToQuit.connect(lambda: program.close(deliberate=False))
    sys.excepthook = program.report
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: QApplication.exit(0))
    gc.freeze()  # what is loaded by now stays, so later collections need not look through it
    status = app.exec()
    # Left to the interpreter's exit, a window would still send events to Python code that is gone.
    program.window.hide()
    app.processEvents()
    program.window.deleteLater()
    app.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    return status
