"""The class folder. Only the instructor changes the course; trainees only add files.

Every call but `cached` and `tries(ask=False)` may be slow, or raise `Away`.
"""

import hashlib
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Final

import msgspec
from msgspec.structs import replace

from core.classroom.course import Assignment, Course, CourseFile, Listed
from core.classroom.local import memory_of, recall, remember
from core.classroom.pin import hashed
from core.classroom.presence import Presence, Working
from core.classroom.share import ATTEMPTS, COURSE_FILE, DELETED, STARTS, WORKING, Away, Share
from core.errors import InputError, named
from core.files.disk import read_bytes, write_bytes
from core.files.stamped import Stamped, parse_stamped
from core.text import say
from core.training.entries import new_uid
from core.training.lesson import Lesson, lesson_text
from core.training.people import Person, tidy_name
from core.training.review import SCORING
from core.training.slips import MAX_SLIP_BYTES, Slip, Started, parse_slip, uid_in

__all__ = ["Assignment", "Away", "ClassFolder", "Course", "Working"]

_MAX_COURSE_BYTES: Final = 100 << 20


class Tries(Stamped, frozen=True, tag="cranegui tries"):
    """The names of the class's starts, and the uids of all that it has deleted."""

    starts: tuple[str, ...] = ()
    deleted: tuple[str, ...] = ()


class _Deleted(Stamped, frozen=True, tag="cranegui deleted"):
    """Its name says which attempt or start must not come back."""


class ClassFolder:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.share = Share(path)
        self.memory = memory_of(path)
        self._presence = Presence(self.share)

    # The course

    def holds_class(self) -> bool:
        with suppress(Away):
            return bool(self.share.top())
        return False

    def create(self, name: str) -> Course:
        file = CourseFile(new_uid()[:12], tidy_name(name))
        if self.holds_class():
            text = say("this folder already holds a class. Join it, or choose another folder.")
            raise InputError(text, str(self.path))
        if self.cached() is not None and not self.path.is_dir():
            raise self.share.away()
        for part in ("", ATTEMPTS, STARTS, DELETED, WORKING):
            with suppress(OSError):  # writing says what is wrong
                (self.path / part).mkdir()
        try:
            taken = COURSE_FILE in (path.name for path in self.path.iterdir())
        except OSError:
            taken = True
        if taken:  # it was only away for a moment, or still is
            raise self.share.away()
        return self._save(file)

    def read(self) -> Course:
        file = self._file()
        with named(self.path / COURSE_FILE):
            course = file.course()
        remember(self.memory / COURSE_FILE, file)
        return course

    def cached(self) -> Course | None:
        """The course as this computer last read it, to work on while the folder is away."""
        file = recall(self.memory / COURSE_FILE, CourseFile)
        with suppress(InputError):
            return file.course() if file else None
        return None

    def assign(
        self, lesson: Lesson, exam: bool = False, tries: int = 0, seed: int | None = None
    ) -> Assignment:
        file, text = self._file(), lesson_text(lesson)
        limit = max(0, tries) if exam else 0
        row = Listed(f"{file.id}-{new_uid()[:8]}", text, exam, limit, seed, SCORING)
        return self._save(replace(file, assignments=(*file.assignments, row))).assignments[-1]

    def withdraw(self, assignment_id: str) -> None:
        """It stays in the file, so that attempts at it can still be checked."""
        file = self._file()
        rows = (
            replace(r, withdrawn=True) if r.id == assignment_id else r for r in file.assignments
        )
        self._save(replace(file, assignments=tuple(rows)))

    def set_pin(self, pin: str | None) -> None:
        """Give the PIN as typed, or nothing to remove it."""
        secret = hashed(pin) if pin else ""
        self._save(replace(self._file(), pin=secret))

    def _file(self) -> CourseFile:
        self.share.top()
        path = self.path / COURSE_FILE
        try:
            data = read_bytes(path, _MAX_COURSE_BYTES)
        except InputError as error:
            raise self.share.away() from error
        with named(path):
            return parse_stamped(data, CourseFile)

    def _save(self, file: CourseFile) -> Course:
        course, data = file.course(), msgspec.json.format(msgspec.json.encode(file))
        for last in (False, False, True):
            try:
                write_bytes(self.path / COURSE_FILE, data)
                break
            except InputError:
                if last:
                    raise
                time.sleep(0.1)  # Windows cannot replace a file while a trainee reads it
        remember(self.memory / COURSE_FILE, file)
        return course

    # Attempts and starts

    def receive(self, slip: Slip) -> bool:
        """Take it in, unless the class has it or has deleted it. Says whether it was new."""
        part, name = STARTS if isinstance(slip, Started) else ATTEMPTS, slip.file_name
        if slip.uid in self.deleted():
            return False
        for other in self.share.names(part):
            if uid_in(other) == slip.uid:
                data = self.share.read(part, other, MAX_SLIP_BYTES)
                with suppress(InputError):
                    if parse_slip(data).uid == slip.uid:
                        return False
                # A broken copy has its name. That is left as it is, for the instructor to see.
                stem, ending = slip.file_name.rsplit(".", 1)
                name = f"{stem}.{hashlib.sha256(other.encode() + data).hexdigest()[:8]}.{ending}"
        self.share.put(part, name, slip)
        return True

    def slips(self, part: str) -> Iterator[tuple[str, Slip]]:
        """Those that can be read, with their files' names."""
        for name in self.share.names(part):
            try:
                yield name, parse_slip(read_bytes(self.path / part / name, MAX_SLIP_BYTES))
            except InputError:
                self.share.top()

    def deleted(self) -> set[str]:
        return {uid_in(name) for name in self.share.names(DELETED)}

    def delete_trainee(self, person: Person) -> None:
        """Remove their attempts and tries. A mark is left first, so none is delivered again."""
        for part in (ATTEMPTS, STARTS):
            for name, slip in self.slips(part):
                if slip.person.key == person.key:
                    self.share.put(DELETED, f"{slip.uid}.json", _Deleted())
                    self.share.remove(part, name)
        self._presence.forget(person)
        self.tries()

    def tries(self, ask: bool = True) -> Tries:
        """As last seen, if the folder is away or is not to be asked."""
        if ask:
            with suppress(Away):
                tries = Tries(tuple(self.share.names(STARTS)), tuple(sorted(self.deleted())))
                remember(self.memory / "tries.json", tries)
                return tries
        return recall(self.memory / "tries.json", Tries) or Tries()

    # Presence

    def report_working(self, person: Person, lesson_title: str | None) -> None:
        """Call it every `presence.BEAT_S` during a lesson, and with None when that ends."""
        self._presence.report(person, lesson_title)

    def working(self) -> list[Working]:
        return self._presence.working()
