"""An attempt, or the start of an exam, as a file of its own. docs/class.md gives the layout."""

import hashlib
import re
from typing import Final

from msgspec.structs import replace

from core.errors import InputError
from core.files.stamped import Stamped, parse_stamped
from core.text import say
from core.training.entries import Entry, LocalTime, Stored
from core.training.people import Person

ENDINGS: Final = (".attempt", ".start")
MAX_SLIP_BYTES: Final = 150 << 20  # the largest recording, as text


class Finished(Stamped, frozen=True, tag="cranegui attempt"):
    entry: Entry
    stored: Stored

    @property
    def uid(self) -> str:
        return self.entry.uid

    @property
    def person(self) -> Person:
        return self.entry.person

    @property
    def assignment(self) -> str:
        return self.entry.assignment

    @property
    def file_name(self) -> str:
        return f"{self.uid}.attempt"


class Started(Stamped, frozen=True, tag="cranegui start"):
    uid: str
    person: Person
    assignment: str
    at: LocalTime

    @property
    def file_name(self) -> str:
        """Tries can be counted from the names alone."""
        return f"{self.uid}.{try_mark(self.person, self.assignment)}.start"


Slip = Finished | Started


def try_mark(person: Person, assignment: str) -> str:
    return hashlib.sha256(f"{assignment}\n{person.key}".encode()).hexdigest()[:16]


def uid_in(file_name: str) -> str:
    return file_name.partition(".")[0]


def parse_slip(data: bytes) -> Slip:
    slip = parse_stamped(data, Finished, Started)
    assert isinstance(slip, Finished | Started)
    if not re.fullmatch("[0-9a-f]{32}", slip.uid):  # it becomes a file's name
        raise InputError(say("its uid is not 32 hexadecimal digits. Use another copy."))
    person = slip.person.tidied()
    if isinstance(slip, Started):
        return replace(slip, person=person)
    # Whether it is sound is not for the file to say.
    entry = replace(slip.entry, trainee=person.name, id=0, verified=None, flags=())
    return replace(slip, entry=entry)
