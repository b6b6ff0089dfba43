"""The file that holds an attempt until it is in the records, so that a crash loses nothing."""

from datetime import datetime
from pathlib import Path

import msgspec
from msgspec import Struct
from msgspec.structs import asdict

from core.errors import named
from core.files.disk import read_bytes, write_bytes
from core.files.scenario import parse_document
from core.files.stamped import Stamped, parse_stamped
from core.live.recording import MAX_PACKED_BYTES
from core.training.coach import Attempt
from core.training.entries import LocalTime
from core.training.lesson import lesson_of, lesson_text
from core.training.records import Person


class Sitting(Struct, frozen=True):
    """Whose an attempt is, and what it counts towards."""

    uid: str  # also its record's, so that one reviewed twice is recorded once
    person: Person
    assignment: str = ""


class Unfinished(Struct, frozen=True):
    """An attempt under way or, if `attempt.over`, one that awaits its review."""

    sitting: Sitting
    attempt: Attempt
    recording: bytes
    kept: datetime


class _File(Stamped, frozen=True, tag="cranegui unfinished"):
    sitting: Sitting
    lesson_file: str
    seed: int
    pauses: bool
    hints: int
    retried: bool
    over: bool
    exam: bool
    recording: bytes
    kept: LocalTime


def save_unfinished(unfinished: Unfinished, path: Path) -> None:
    fields = asdict(unfinished)
    fields |= asdict(fields.pop("attempt"))
    file = _File(lesson_file=lesson_text(fields.pop("lesson")), **fields)
    write_bytes(path, msgspec.json.encode(file))


def load_unfinished(path: Path) -> Unfinished:
    data = read_bytes(path, 2 * MAX_PACKED_BYTES)
    with named(path):
        f = parse_stamped(data, _File)
        lesson = lesson_of(parse_document(f.lesson_file))
    attempt = Attempt(lesson, f.seed, f.pauses, f.hints, f.retried, f.over, f.exam)
    return Unfinished(f.sitting, attempt, f.recording, f.kept)
