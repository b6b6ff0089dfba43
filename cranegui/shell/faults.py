"""Telling the user of a fault in the window's own code."""

import logging
import time
import traceback
from functools import partial
from typing import Final

from PySide6.QtCore import QTimer, QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QMessageBox, QWidget

from cranegui.kit.dialogs import ask, inform
from cranegui.kit.error_log import log_path
from cranegui.kit.language import tr

#: A fault that comes again sooner, as one in painting does, is not told again. Its message would
#: return as fast as it was closed, and keep the user from saving.
QUIET_S: Final = 3.0


class Faults:
    def __init__(self) -> None:
        self._seen_s: dict[object, float] = {}

    def report(self, window: QWidget, error: BaseException) -> bool:
        """Log a fault and show it. False if it is only a repeat."""
        way = tuple((frame.f_code, line) for frame, line in traceback.walk_tb(error.__traceback__))
        now_s, seen_s = time.monotonic(), self._seen_s.get(way)
        self._seen_s[way] = now_s
        if seen_s is not None and now_s - seen_s < QUIET_S:
            return False
        logging.getLogger(__name__).error("the window failed", exc_info=error)
        # Not at once, as no dialog may open while a widget paints.
        QTimer.singleShot(0, window, partial(_tell, window, f"{type(error).__name__}: {error}"))
        return True


def _tell(window: QWidget, cause: str) -> None:
    if not any(box.isVisible() for box in window.findChildren(QMessageBox)):
        text = tr("Something went wrong ({cause}). Your work is kept.", cause=cause[:400])
        details = tr("The details are in the error log, which stays on this computer.")
        answers = {tr("Open the error log"): partial(open_log, window)}
        ask(window, "cranegui", f"{text}\n\n{details}", answers, tr("Close"), warns=True)


def open_log(window: QWidget) -> None:
    path, title = log_path(), tr("Error log")
    if not path.is_file() or path.stat().st_size == 0:
        inform(window, title, tr("No error has been logged in {file}.", file=str(path)))
    elif not QDesktopServices.openUrl(QUrl.fromLocalFile(path)):
        inform(window, title, tr("Open {file} with a text editor.", file=str(path)))
