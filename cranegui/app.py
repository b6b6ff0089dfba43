"""Starting and ending the program."""

import gc
import signal
import sys
import traceback
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QApplication, QMessageBox

from core.files.opening import open_session
from core.live.session import Session
from core.training.lesson import Lesson
from cranegui.bundled import DEFAULT_SCENARIO
from cranegui.holdings import Holdings
from cranegui.housekeeping import Housekeeper
from cranegui.language import tr
from cranegui.theme import icon, system_theme, theme, use_theme
from cranegui.widgets.dialogs import warn
from cranegui.window import MainWindow


class Program(QObject):
    """Holds the user's work, and builds a new window over it when the look changes."""

    ended = Signal()

    def __init__(self, session: Session, path: Path | None = None) -> None:
        super().__init__()
        self._open = True
        self._housekeeper = Housekeeper()
        self.holdings = Holdings(session, path)
        self.desk, self.documents = self.holdings.desk, self.holdings.documents
        self.window = self._new_window()
        QApplication.styleHints().colorSchemeChanged.connect(self.rebuild)

    def _new_window(self) -> MainWindow:
        use_theme(system_theme())
        window = MainWindow(self.holdings)
        window.setWindowIcon(icon("crane", theme().steel))
        window.closed.connect(self.close)
        return window

    def rebuild(self) -> None:
        old = self.window
        self.window = self._new_window()
        self.window.restoreGeometry(old.saveGeometry())
        self.window.show()
        old.hide()
        old.deleteLater()

    def close(self, deliberate: bool = True) -> None:
        if self._open:
            self._open = False
            self.holdings.close(deliberate)
            self._housekeeper.close()
            self.ended.emit()

    def report(
        self, kind: type[BaseException], error: BaseException, trace: TracebackType | None
    ) -> None:
        """Show a fault of the window's own, one at a time."""
        if sys.stderr is not None:
            traceback.print_exception(kind, error, trace)
        if self.window.findChild(QMessageBox) is None:
            cause = f"{kind.__name__}: {error}"
            text = tr("Something went wrong ({cause}). Your work is kept.", cause=cause)
            warn(self.window, "cranegui", text)


def launch(opened: Session | Lesson, path: Path | None, speed: float | None) -> int:
    """Open the window and play. Without a `speed`, idle time is skipped as well."""
    app = QApplication.instance() or QApplication(["cranegui"])
    if isinstance(opened, Session):
        program = Program(opened, path)
    else:
        program = Program(open_session(DEFAULT_SCENARIO))
        program.window.offer_lesson(opened)
    program.ended.connect(app.quit)
    sys.excepthook = program.report
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: QApplication.exit(0))
    if speed is None:
        program.desk.send(lambda player: player.set_skips_idle(True))
    else:
        program.desk.send(lambda player: player.set_speed(speed))
    if isinstance(opened, Session):
        program.desk.send(lambda player: player.play())
    program.window.show()
    program.documents.offer_recovery(program.window)
    gc.freeze()  # what is loaded by now stays, so later collections need not look through it
    status = app.exec()
    program.close(deliberate=False)
    return status
