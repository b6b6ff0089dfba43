"""Long work kept off the GUI thread, with progress and cancel."""

import logging
import threading
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QProgressBar, QWidget

from core.errors import InputError
from core.text import say
from core.workers import Cancelled, Progress
from cranegui.kit.language import tr
from cranegui.kit.widgets import button, row


@dataclass
class _Attempt:
    """All that the thread touches. It holds no Qt object, so none can die in that thread."""

    work: Callable[[Progress], object]
    cancelled: bool = False
    counts: tuple[int, int] = (0, 0)
    result: object = None
    error: InputError | None = None

    def report(self, done: int, count: int) -> None:
        if self.cancelled:
            raise Cancelled
        self.counts = done, count

    def run(self) -> None:
        try:
            self.result = self.work(self.report)
        except Cancelled:
            pass
        except InputError as error:
            self.error = error
        except Exception as error:
            logging.getLogger(__name__).exception("a task failed")
            cause = f"{type(error).__name__}: {error}"
            text = say("Something went wrong ({cause}). Your work is kept.", cause=cause)
            self.error = InputError(text)


class Task(QObject):
    """Runs one piece of work at a time. Starting another drops the first, and its result."""

    changed = Signal()
    finished = Signal()
    failed = Signal(object)  # an InputError

    def __init__(self) -> None:
        super().__init__()
        self.result: Any = None
        self._current: tuple[_Attempt, threading.Thread] | None = None
        self._dropped: list[threading.Thread] = []
        self._timer = QTimer(self, interval=30)
        self._timer.timeout.connect(self._poll)

    @property
    def running(self) -> bool:
        return self._current is not None

    @property
    def counts(self) -> tuple[int, int]:
        return self._current[0].counts if self._current else (0, 0)

    def start(self, work: Callable[[Progress], object]) -> None:
        self.cancel()
        attempt = _Attempt(work)
        self._current = attempt, threading.Thread(target=attempt.run, name="task", daemon=True)
        self._current[1].start()
        self._timer.start()
        self.changed.emit()

    def cancel(self) -> None:
        self._timer.stop()
        if self._current is not None:
            self._current[0].cancelled = True
            self._dropped = [t for t in (*self._dropped, self._current[1]) if t.is_alive()]
            self._current = None
            self.changed.emit()

    def close(self) -> None:
        self.cancel()
        for thread in self._dropped:
            thread.join()

    def _poll(self) -> None:
        if self._current is not None and not self._current[1].is_alive():
            attempt, self._current = self._current[0], None
            self._timer.stop()
            if attempt.error is not None:
                self.failed.emit(attempt.error)
            else:
                self.result = attempt.result
                self.finished.emit()
        self.changed.emit()


class TaskBar(QWidget):
    """A task's progress and its Cancel button. It shows only while the task runs."""

    def __init__(self, task: Task) -> None:
        super().__init__()
        self._task = task
        self.bar = QProgressBar()
        self.bar.setAccessibleName(tr("Progress"))
        self.cancel = button(tr("Cancel"), task.cancel)
        self.setLayout(row((self.bar, 1), self.cancel))
        task.changed.connect(self._show)
        self.hide()

    def _show(self) -> None:
        done, count = self._task.counts
        self.bar.setRange(0, count)
        self.bar.setValue(done)
        self.setVisible(self._task.running)
