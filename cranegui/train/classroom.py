"""What the window knows of this computer's records and its class.

Panels read these copies. The disk and the network are only ever touched by errands.
"""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Final, NamedTuple

from PySide6.QtCore import QObject, QTimer, Signal

from core.classroom.delivery import deliver, waiting
from core.classroom.folder import Assignment, Away, ClassFolder, Course
from core.classroom.membership import joined
from core.classroom.pin import own_pin
from core.classroom.progress import tries_left
from core.errors import InputError
from core.text import say
from core.training.records import Entry, Person, Records
from cranegui.kit import settings
from cranegui.link.errands import Errands, Failed

#: How often attempts are delivered, the course is read, and the instructor's view is renewed.
SYNC_MS: Final = 10_000
#: Enough for a healthy drive to take the last word, and too short to notice with a dead one.
_FAREWELL_S: Final = 0.2


class _Local(NamedTuple):
    entries: list[Entry]
    waiting: int
    person: Person
    tries: dict[str, int | None]


class Classroom(QObject):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.records = Records()
        # Apart, so that a dead drive does not keep an attempt out of the records.
        self.local, self.remote = Errands(), Errands()
        self.person = Person(settings.recall("trainee", ""), settings.recall("trainee_number", ""))
        self.folder: ClassFolder | None = None
        self.course: Course | None = None
        self.loaded = False
        self.entries: list[Entry] = []
        self.waiting = 0
        self.records_fault: InputError | None = None
        self.folder_fault: InputError | None = None
        self._own_pin = ""
        self._tries: tuple[str, dict[str, int | None]] = "", {}
        self._doing: tuple[Person, str] | None = None
        self._reloads = self._syncs = 0  # how many more are wanted
        self._timer = QTimer(self, interval=SYNC_MS)
        self._timer.timeout.connect(self._tick)
        self._timer.start()
        self.load()

    def close(self) -> None:
        self._timer.stop()
        if self.folder and self._doing:
            self.remote.run(partial(self.folder.report_working, self._doing[0], None))
        self.local.close(_FAREWELL_S)
        self.remote.close(_FAREWELL_S)

    @property
    def pin(self) -> str:
        """The hash in force: the class's, or else this computer's."""
        return (self.course.pin if self.course else "") or self._own_pin

    @property
    def own_entries(self) -> list[Entry]:
        key = self.person.key
        return [entry for entry in self.entries if entry.person.key == key]

    def tries_left(self, assignment: Assignment) -> int | None:
        """None if there is no limit, or until this trainee's have been counted."""
        key, tries = self._tries
        return tries.get(assignment.id) if key == self.person.key else None

    def seat(self, person: Person) -> None:
        """Say who is at this computer."""
        if person != self.person:
            self.person = person
            self.reload()
            self.changed.emit()

    def remember_person(self) -> None:
        settings.remember("trainee", self.person.name)
        settings.remember("trainee_number", self.person.number)

    def forget(self, person: Person) -> None:
        """Leave no trace of a deleted trainee in the settings."""
        name, number = settings.recall("trainee", ""), settings.recall("trainee_number", "")
        if Person(name, number).key == person.key:
            settings.remember("trainee", "")
            settings.remember("trainee_number", "")
        if self.person.key == person.key:
            self.seat(Person(""))
        self.reload()

    # This computer

    def load(self) -> None:
        """Read which class it is in, and its PIN."""
        self.local.run(_membership, self._loaded)

    def _loaded(self, found: tuple[ClassFolder | None, Course | None, str]) -> None:
        folder, self.course, self._own_pin = found
        if (folder and folder.path) != (self.folder and self.folder.path):
            self.remote.close()  # it may hang on the old folder for good
            self.remote, self._syncs = Errands(), 0
            self.folder, self.folder_fault = folder, None
        self.loaded = True
        self.reload()
        self.sync()
        self.changed.emit()

    def reload(self) -> None:
        self._reloads += 1
        if self._reloads == 1:
            work = partial(_read_local, self.records, self.folder, self.course, self.person)
            self.local.run(work, self._reloaded, self._reloaded)

    def _reloaded(self, found: _Local | InputError) -> None:
        again, self._reloads = self._reloads > 1, 0
        before = self.records_fault, self.entries, self.waiting, self._tries
        if isinstance(found, InputError):
            self.records_fault = found
        else:
            self.records_fault, self.entries, self.waiting = None, found.entries, found.waiting
            self._tries = found.person.key, found.tries
        if again:
            self.reload()
        if before != (self.records_fault, self.entries, self.waiting, self._tries):
            self.changed.emit()

    def spend_try(self, assignment: Assignment, then: Callable[[], object], failed: Failed) -> None:
        """`then` is called only once the try is on record."""

        def spent(_: None) -> None:
            then()
            self.reload()

        work = partial(_spend, self.records, self.folder, self.person, assignment)
        self.local.run(work, spent, failed)

    # The folder

    def work_on(self, doing: tuple[Person, str] | None) -> None:
        """Tell the instructor who is at which lesson."""
        if doing != self._doing:
            self._doing = doing
            self.sync()

    def _tick(self) -> None:
        if self.folder and self._syncs and self.folder_fault is None:
            self.folder_fault = self.folder.share.away()  # a dead drive does not say so
            self.changed.emit()
        if self.records_fault:
            self.reload()
        self.sync()

    def sync(self) -> None:
        if self.folder is not None:
            self._syncs += 1
            if self._syncs == 1:
                work = partial(_exchange, self.records, self.folder, self._doing)
                self.remote.run(work, self._synced, lambda error: self._synced((None, error)))

    def _synced(self, found: tuple[Course | None, InputError | None]) -> None:
        again, self._syncs = self._syncs > 1, 0
        before = self.course, str(self.folder_fault)
        self.course, self.folder_fault = found[0] or self.course, found[1]
        self.reload()
        if again:
            self.sync()
        if before != (self.course, str(self.folder_fault)):
            self.changed.emit()

    @property
    def is_away(self) -> bool:
        return isinstance(self.folder_fault, Away)


def _membership() -> tuple[ClassFolder | None, Course | None, str]:
    try:
        pin = own_pin()
    except InputError:
        pin = "damaged"  # nothing matches it, so a spoilt file opens no door
    folder = joined()
    return folder, folder.cached() if folder else None, pin


def _read_local(
    records: Records, folder: ClassFolder | None, course: Course | None, person: Person
) -> _Local:
    if folder is None or course is None:
        return _Local(records.entries(), 0, person, {})
    tries = {a.id: tries_left(person, a, records, folder, ask=False) for a in course.assignments}
    return _Local(records.entries(), len(waiting(records, folder)), person, tries)


def _spend(
    records: Records, folder: ClassFolder | None, person: Person, assignment: Assignment
) -> None:
    if folder is None or tries_left(person, assignment, records, folder, ask=False) == 0:
        raise InputError(say("You have no tries left at this exam. Ask your instructor."))
    records.note_start(person, assignment.id)


def _exchange(
    records: Records, folder: ClassFolder, doing: tuple[Person, str] | None
) -> tuple[Course, InputError | None]:
    course = folder.read()
    with suppress(InputError):  # it matters less than the attempts, which say what is wrong
        folder.report_working(*(doing or (Person(""), None)))
    try:
        deliver(records, folder)
    except InputError as error:
        return course, error
    return course, None
