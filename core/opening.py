"""Opening a file of any kind that can be played."""

from contextlib import suppress
from pathlib import Path

from core.errors import named
from core.files.disk import read_bytes
from core.files.encoding import decode
from core.files.scenario import load_scenario, parse_document
from core.live import recording
from core.live.session import Session
from core.model.document import from_document
from core.training.lesson import Lesson, lesson_of


def is_recording(path: Path) -> bool:
    """By its first bytes, since `run --record` takes any name."""
    with suppress(OSError, ValueError):
        if path.is_file():
            with path.open("rb") as file:
                if file.read(2) == recording.GZIP_MARK:
                    return True
    return path.suffix.lower() == f".{recording.ENDING}"


def open_session(path: Path) -> Session:
    if is_recording(path):
        return recording.rewound(recording.load_recording(path))
    return Session.begin(load_scenario(path))


def open_file(path: Path) -> Session | Lesson:
    if is_recording(path):
        return open_session(path)
    with named(path):
        document = parse_document(decode(read_bytes(path)))
        return (
            lesson_of(document) if "lesson" in document else Session.begin(from_document(document))
        )


def load_lesson(path: Path) -> Lesson:
    with named(path):
        return lesson_of(parse_document(decode(read_bytes(path))))
