"""Keeping each attempt on disk until it is recorded, and finding those that were left."""

from collections.abc import Callable
from contextlib import suppress
from datetime import datetime
from pathlib import Path
from typing import Final

from PySide6.QtCore import QLockFile, QObject, Signal

from core.errors import InputError
from core.files.disk import patiently
from core.files.places import data_folder
from core.live.recording import pack
from core.training.coach import Coach
from core.training.records import Person
from core.training.unfinished import Sitting, Unfinished, load_unfinished, save_unfinished
from cranegui.link.errands import Errands

#: How long quitting waits for the last write. A disk that takes longer has the one before.
_LAST_WRITE_S: Final = 2.0


class _Files:
    """For the lane's thread only. A lock keeps a second running copy off this one's attempts."""

    def __init__(self) -> None:
        self._folder = data_folder() / "unfinished"
        self._locks: dict[str, QLockFile] = {}
        self.fault: InputError | None = None

    def _path(self, uid: str) -> Path:
        return self._folder / f"{uid}.json"

    def _claim(self, uid: str) -> bool:
        if uid not in self._locks:
            lock = QLockFile(str(self._path(uid).with_suffix(".lock")))
            lock.setStaleLockTime(0)  # a lock is stale only once its process is gone
            if not lock.tryLock(0):
                return False
            self._locks[uid] = lock
        return True

    def write(self, unfinished: Unfinished) -> None:
        with suppress(OSError):
            self._folder.mkdir(parents=True, exist_ok=True)
        self._claim(unfinished.sitting.uid)
        try:
            save_unfinished(unfinished, self._path(unfinished.sitting.uid))
            self.fault = None
        except InputError as error:
            self.fault = error

    def remove(self, uid: str) -> None:
        with suppress(OSError):
            patiently(self._path(uid).unlink)
        if lock := self._locks.pop(uid, None):
            lock.unlock()

    def remove_all_of(self, person: Person) -> None:
        for left in self.found():
            if left.sitting.person.key == person.key:
                self.remove(left.sitting.uid)

    def found(self) -> list[Unfinished]:
        """The newest first. A file that cannot be read is left alone, for a newer version."""
        found = []
        with suppress(OSError):
            for path in self._folder.glob("[!.]*.json"):
                with suppress(InputError):
                    left = load_unfinished(path)
                    if left.sitting.uid == path.stem and self._claim(path.stem):
                        found.append(left)
        return sorted(found, key=lambda left: left.kept, reverse=True)

    def release(self) -> None:
        while self._locks:
            self._locks.popitem()[1].unlock()


class Recovery(QObject):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.errands = Errands()
        self._files = _Files()
        self.left: list[Unfinished] = []
        self._gone: set[str] = set()  # a look may overtake their removal

    @property
    def fault(self) -> InputError | None:
        """Why the last write failed."""
        return self._files.fault

    def keeper(self, sitting: Sitting) -> Callable[[Coach], Unfinished | None]:
        """A command for the engine, which packs the attempt and leaves the writing to the lane."""
        lane, files = self.errands.lane, self._files

        def keep(coach: Coach) -> Unfinished | None:
            if (attempt := coach.attempt) is None:
                return None
            if attempt.over:
                coach.session.branch.finish()
            recording = pack(coach.session, traces=attempt.over)  # events alone are quick
            unfinished = Unfinished(sitting, attempt, recording, datetime.now())
            lane.add(lambda: files.write(unfinished))
            return unfinished

        return keep

    def remover(self, uid: str) -> Callable[[Coach], None]:
        """A command for the engine, so that it comes after every write that was asked of it."""
        lane, files = self.errands.lane, self._files
        self._gone.add(uid)
        self._show(self.left)
        return lambda _: lane.add(lambda: files.remove(uid))

    def forget(self, person: Person) -> None:
        files = self._files
        self.errands.run(lambda: files.remove_all_of(person))
        self.look()

    def look(self) -> None:
        self.errands.run(self._files.found, self._show)

    def _show(self, left: list[Unfinished]) -> None:
        self.left = [each for each in left if each.sitting.uid not in self._gone]
        self.changed.emit()

    def close(self) -> None:
        self.errands.lane.add(self._files.release)
        self.errands.close(_LAST_WRITE_S)
