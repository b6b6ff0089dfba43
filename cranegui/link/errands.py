"""Small jobs on a disk that may hang, such as a network drive or a locked database."""

import logging
import threading
from collections.abc import Callable
from functools import partial
from queue import SimpleQueue
from typing import Any, Final, TypeVar

from PySide6.QtCore import QObject, QTimer
from shiboken6 import isValid

from core.errors import InputError
from core.text import say
from core.workers import Cancelled

T = TypeVar("T")
Failed = Callable[[InputError], object]

_POLL_MS: Final = 25


class Lane:
    """Does its jobs in order, in a thread that nothing waits for. Any thread may add one."""

    def __init__(self) -> None:
        self._jobs: SimpleQueue[Callable[[], object] | None] = SimpleQueue()
        self._thread = threading.Thread(target=self._loop, name="errands", daemon=True)
        self._thread.start()

    def add(self, job: Callable[[], object]) -> None:
        self._jobs.put(job)

    def close(self, wait_s: float = 0.0) -> None:
        self._jobs.put(None)
        self._thread.join(wait_s)

    def _loop(self) -> None:
        while (job := self._jobs.get()) is not None:
            try:
                job()
            except Exception:
                logging.getLogger(__name__).exception("an errand failed")


class Errands(QObject):
    """A lane whose answers come back in the GUI thread. Unlike a Task, it drops no job.

    The callbacks stay on this side, so no Qt object can die in the lane's thread.
    """

    def __init__(self) -> None:
        super().__init__()
        self.lane = Lane()
        self._answers: SimpleQueue[object] = SimpleQueue()
        self._waiting: list[tuple[Callable[[Any], object] | None, Failed | None, QObject]] = []
        self._timer = QTimer(self, interval=_POLL_MS)
        self._timer.timeout.connect(self._poll)

    @property
    def busy(self) -> bool:
        return bool(self._waiting)

    def run(
        self,
        work: Callable[[], T],
        then: Callable[[T], object] | None = None,
        failed: Failed | None = None,
        owner: QObject | None = None,
    ) -> None:
        """Neither callback is called once `owner` has gone."""
        self._waiting.append((then, failed, owner or self))
        self.lane.add(partial(_answer, work, self._answers))
        self._timer.start()

    def close(self, wait_s: float = 0.0) -> None:
        self._timer.stop()
        self._waiting.clear()
        self.lane.close(wait_s)

    def _poll(self) -> None:
        while self._waiting and not self._answers.empty():
            answer, (then, failed, owner) = self._answers.get(), self._waiting.pop(0)
            callback = failed if isinstance(answer, InputError) else then
            if callback and isValid(owner) and not isinstance(answer, Cancelled):
                callback(answer)  # type: ignore[arg-type]
        if not self._waiting:
            self._timer.stop()


def _answer(work: Callable[[], object], answers: SimpleQueue[object]) -> None:
    try:
        answers.put(work())
    except (InputError, Cancelled) as error:
        answers.put(error)
    except Exception as error:
        logging.getLogger(__name__).exception("an errand failed")
        cause = f"{type(error).__name__}: {error}"
        answers.put(
            InputError(say("Something went wrong ({cause}). Your work is kept.", cause=cause))
        )
