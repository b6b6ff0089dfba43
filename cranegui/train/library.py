"""The lessons on offer: those that ship with the program, an instructor's own, and opened files."""

import uuid
from contextlib import suppress
from datetime import datetime
from functools import cache
from pathlib import Path

from core.errors import InputError
from core.files.disk import patiently
from core.files.places import data_folder
from core.opening import load_lesson
from core.text import say
from core.training.lesson import Lesson, save_lesson
from cranegui.kit.bundled import RESOURCES
from cranegui.kit.language import translate


def own_folder() -> Path:
    return data_folder() / "lessons"


@cache
def shipped() -> list[Lesson]:
    return [load_lesson(path) for path in sorted((RESOURCES / "lessons").glob("*.toml"))]


def own() -> dict[Path, Lesson | InputError]:
    found: dict[Path, Lesson | InputError] = {}
    with suppress(OSError):
        for path in sorted(own_folder().glob("*.toml")):
            try:
                found[path] = load_lesson(path)
            except InputError as error:
                found[path] = error
    return found


def offered() -> list[tuple[Path | None, Lesson | InputError]]:
    """Every lesson, with its file unless it is shipped. A damaged one is given as its error."""
    return [*((None, lesson) for lesson in shipped()), *own().items()]


def adopt(lesson: Lesson) -> int:
    """A lesson's place among those offered. A new one is copied in: its file may be on a stick."""
    lessons = [each for _, each in offered()]
    if lesson in lessons:
        return lessons.index(lesson)
    path = keep(lesson)
    return [each for each, _ in offered()].index(path)


def worded(text: str) -> str:
    """A shipped lesson's words in the user's language. An instructor's words stay as they are."""
    briefs = [lesson.brief for lesson in shipped()]
    ours = any(
        text in (brief.title, brief.briefing, *(g.text for g in brief.aims)) for brief in briefs
    )
    return translate(text) if ours else text


def keep(lesson: Lesson, path: Path | None = None) -> Path:
    """Save a lesson over the one at `path`, or as a new one."""
    with suppress(OSError):
        own_folder().mkdir(parents=True, exist_ok=True)
    path = path or own_folder() / f"{datetime.now():%Y%m%d-%H%M%S}-{uuid.uuid4().hex[:4]}.toml"
    save_lesson(lesson, path)
    return path


def delete(path: Path | None) -> None:
    try:
        if path is not None:
            patiently(path.unlink, missing_ok=True)
    except OSError as error:
        raise InputError(
            say("the file cannot be deleted ({cause}).", cause=str(error)), str(path)
        ) from error
