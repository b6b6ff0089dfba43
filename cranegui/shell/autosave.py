"""Keeping unsaved work on disk, so that neither a crash nor a hasty click loses it."""

import uuid
from contextlib import suppress
from pathlib import Path
from typing import Final

from PySide6.QtCore import QLockFile

from core.errors import InputError
from core.files.disk import patiently, write_bytes
from core.files.places import data_folder
from core.live.recording import ENDING, pack
from core.live.session import Session
from core.text import say

_MOST_SHELVED: Final = 10
#: Beyond this many jobs over all branches, only the events are kept, which is quick.
_MOST_JOBS_WITH_MOTION: Final = 600


def _newest_first(pattern: str, ending: str = ENDING) -> list[Path]:
    with suppress(OSError):
        found = (data_folder() / "autosave").glob(f"{pattern}.{ending}")
        return sorted(found, key=lambda path: -path.stat().st_mtime)
    return []


def shelved() -> list[Path]:
    """Work that was left unsaved when another file was opened or the window was closed."""
    return _newest_first("shelved-*")


def spare_edits() -> list[Path]:
    """Edits to a scenario that were never saved or discarded."""
    return _newest_first("edits-*", "toml")[:_MOST_SHELVED]


def abandoned() -> list[Path]:
    """Work whose program ended without closing its window."""
    found = []
    for path in _newest_first("open-*"):
        lock = _lock_of(path)
        if lock.tryLock(0):
            lock.unlock()
            found.append(path)
    return found


def shelve(path: Path) -> None:
    with suppress(OSError):
        patiently(path.replace, path.with_name(f"shelved-{uuid.uuid4().hex[:12]}.{ENDING}"))
        for old in shelved()[_MOST_SHELVED:]:
            old.unlink()


def _lock_of(path: Path) -> QLockFile:
    lock = QLockFile(str(path.with_suffix(".lock")))
    lock.setStaleLockTime(0)  # a lock is stale only once its process is gone
    return lock


class Autosave:
    """One running program's file. Its methods are for the thread that owns the session."""

    def __init__(self) -> None:
        self.path = data_folder() / "autosave" / f"open-{uuid.uuid4().hex[:12]}.{ENDING}"
        self._lock = _lock_of(self.path)
        self._warned = False

    def write(self, session: Session) -> None:
        if not session.unsaved:
            self.discard()
            return
        jobs = len(session.scenario.jobs) * len(session.work.branches)
        try:
            with suppress(OSError):
                self.path.parent.mkdir(parents=True, exist_ok=True)
            if not self._lock.isLocked():
                self._lock.tryLock(0)
            write_bytes(self.path, pack(session, traces=jobs <= _MOST_JOBS_WITH_MOTION))
        except InputError as error:
            if not self._warned:
                self._warned = True
                cause = error.problems[0].text
                raise InputError(say("Autosave is not working: {cause}", cause=cause)) from error

    def shelve(self, session: Session) -> None:
        with suppress(InputError):
            self.write(session)
        shelve(self.path)

    def discard(self) -> None:
        with suppress(OSError):
            patiently(self.path.unlink)

    def release(self) -> None:
        self._lock.unlock()
