"""The error log: a text file in the user's data folder. Nothing sends it anywhere."""

import faulthandler
import logging
import sys
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Final

from core.errors import InputError
from core.files.places import data_folder

#: A start that finds a longer log sets it aside, and a run writes no more than this.
MOST_BYTES: Final = 1 << 20
_LINE: Final = "%(asctime)s %(process)d %(message)s"
_log: Final = logging.getLogger("cranegui")


def log_path() -> Path:
    return data_folder() / "error-log.txt"


def has_entries() -> bool:
    with suppress(OSError):
        return log_path().is_file() and log_path().stat().st_size > 0
    return False


class _File(logging.FileHandler):
    def __init__(self, path: Path) -> None:
        super().__init__(path, encoding="utf-8", errors="backslashreplace")
        self.setFormatter(logging.Formatter(_LINE))
        self._room = MOST_BYTES

    def emit(self, record: logging.LogRecord) -> None:
        if self._room == MOST_BYTES:
            super().emit(logging.makeLogRecord({"msg": surroundings()}))
        if self._room > 0:
            self._room -= len(self.format(record).encode(errors="replace"))
            super().emit(record)


def surroundings() -> str:
    import platform  # these are slow to import, and wanted only after a fault
    from importlib.metadata import version

    qt = getattr(sys.modules.get("PySide6"), "__version__", "not loaded")
    python = platform.python_version()
    return f"cranegui {version('cranegui')}, Python {python}, Qt {qt}, {platform.platform()}"


@contextmanager
def logging_faults() -> Iterator[None]:
    """Log the faults of every thread, hard crashes and a fault that ends the block.

    A log that cannot be written stops nothing.
    """
    path, root = log_path(), logging.getLogger()
    handlers: list[logging.Handler] = [logging.StreamHandler()] if sys.stderr else []
    with ExitStack() as undo:
        with suppress(OSError):
            if path.stat().st_size > MOST_BYTES:
                path.replace(path.with_stem("error-log-earlier"))
        with suppress(OSError):
            path.parent.mkdir(parents=True, exist_ok=True)
            handlers.append(file := _File(path))
            # On Windows it would also log as fatal what the system's file dialogs raise and catch.
            if file.stream and sys.platform != "win32" and not faulthandler.is_enabled():
                faulthandler.enable(file.stream)
                undo.callback(faulthandler.disable)
        for handler in handlers:
            root.addHandler(handler)
            undo.callback(handler.close)
            undo.callback(root.removeHandler, handler)
        undo.callback(setattr, threading, "excepthook", threading.excepthook)
        threading.excepthook = lambda fault: _log.error("a thread failed", exc_info=fault.exc_value)
        try:
            yield
        except InputError:
            raise
        except Exception:
            _log.exception("the program failed")
            raise
