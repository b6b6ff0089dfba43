"""Telling the user of a fault in the window's own code."""

import logging
import time
import traceback
from functools import partial
from typing import Final

from PySide6.QtCore import QTimer, QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QMessageBox, QWidget

from cranegui.kit.dialogs import ask, inform, warn
from cranegui.kit.error_log import has_entries, log_path
from cranegui.kit.language import tr

#: A fault that comes again sooner, as one in painting does, is not told again. Its message would
#: return as fast as it was closed, and keep the user from saving.
QUIET_S: Final = 1.5
_NAME: Final = "fault"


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
        QTimer.singleShot(0, window, partial(self._tell, window, error))
        return True

    def _tell(self, window: QWidget, error: BaseException) -> None:
        if any(box.isVisible() for box in window.findChildren(QMessageBox, _NAME)):
            return
        cause = f"{type(error).__name__}: {error}"[:400]
        if has_entries():
            text = tr("Something went wrong ({cause}). Your work is kept.", cause=cause)
            text += "\n\n" + tr("The details are in the error log, which stays on this computer.")
            answers = {tr("Open the error log"): partial(open_log, window)}
            box = ask(window, "cranegui", text, answers, tr("Close"))
            box.setIcon(QMessageBox.Icon.Warning)
        else:  # the autosave is in the same folder
            text = tr(
                "Something went wrong ({cause}). Save your work now: nothing can be kept in "
                "{folder}.",
                cause=cause,
                folder=str(log_path().parent),
            )
            box = warn(window, "cranegui", text)
        box.setObjectName(_NAME)


def open_log(window: QWidget) -> None:
    path, title = log_path(), tr("Error log")
    if not has_entries():
        inform(window, title, tr("No error has been logged in {file}.", file=str(path)))
    elif not QDesktopServices.openUrl(QUrl.fromLocalFile(path)):
        inform(window, title, tr("Open {file} with a text editor.", file=str(path)))
