"""What the instructor sees of a class: every attempt scored again, and who is at work."""

from dataclasses import dataclass
from functools import partial

from PySide6.QtCore import QObject, Signal

from core.classroom.collecting import collect
from core.classroom.folder import ClassFolder, Working
from core.classroom.share import ATTEMPTS
from core.errors import InputError
from core.training.records import Entry
from core.workers import Cancelled
from cranegui.link.errands import Errands
from cranegui.train.classroom import Classroom

_STOPPING_S = 0.3  # for the workers that are scoring to be ended


@dataclass
class _Collector:
    """All that the thread touches."""

    folder: ClassFolder
    counts: tuple[int, int] = (0, 0)
    stopped: bool = False
    seen: object = None

    def _report(self, done: int, count: int) -> None:
        if self.stopped:
            raise Cancelled
        self.counts = done, count

    def gather(self, afresh: bool) -> tuple[list[Entry], list[InputError]] | None:
        """None if no file has come or gone, so that a quiet class costs the network little."""
        seen = self.folder.read(), self.folder.share.names(ATTEMPTS)
        if seen == self.seen and not afresh:
            return None
        skipped: list[InputError] = []
        try:
            entries = collect(self.folder, self._report, skipped.append)
        finally:
            self.counts = 0, 0
        self.seen = seen
        return entries, skipped


class Roll(QObject):
    changed = Signal()

    def __init__(self, classroom: Classroom) -> None:
        super().__init__()
        self._classroom = classroom
        self._collector: _Collector | None = None
        # Apart, so that a long scoring does not hide who is at work.
        self.collecting, self.asking = Errands(), Errands()
        self._clear()
        classroom.changed.connect(self._follow)
        self._follow()  # it may have found its class before Train was opened

    def _clear(self) -> None:
        self.entries: list[Entry] = []
        self.skipped: list[InputError] = []
        self.working: list[Working] = []
        self.fault: InputError | None = None
        self._again = False

    @property
    def counts(self) -> tuple[int, int]:
        return self._collector.counts if self._collector else (0, 0)

    def _follow(self) -> None:
        folder = self._classroom.folder
        if folder is not (self._collector and self._collector.folder):
            self.close(0)
            self.collecting, self.asking = Errands(), Errands()
            self._collector = _Collector(folder) if folder else None
            self._clear()

    def renew(self, afresh: bool = False) -> None:
        if (collector := self._collector) is None:
            return
        if not self.asking.busy:
            self.asking.run(collector.folder.working, self._heard, lambda _: self._heard([]))
        if self.collecting.busy:
            self._again |= afresh
        else:
            self.collecting.run(partial(collector.gather, afresh), self._gathered, self._gathered)

    def _heard(self, working: list[Working]) -> None:
        self.working = working
        self.changed.emit()

    def _gathered(self, found: tuple[list[Entry], list[InputError]] | InputError | None) -> None:
        self.fault = found if isinstance(found, InputError) else None
        if isinstance(found, tuple):
            self.entries, self.skipped = found
        if self._again:
            self._again = False
            self.renew(afresh=True)
        self.changed.emit()

    def close(self, wait_s: float = _STOPPING_S) -> None:
        if self._collector:
            self._collector.stopped = True
        self.collecting.close(wait_s)
        self.asking.close()
