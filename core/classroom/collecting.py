"""Every attempt of a class, scored again.

Verdicts are remembered in the reader's own data folder, where trainees cannot reach them, under
a hash of each file's content.
"""

import hashlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import Final

import msgspec
from msgspec.structs import replace

from core.classroom.course import Assignment, Course
from core.classroom.delivery import Skipped
from core.classroom.folder import ClassFolder
from core.classroom.local import recall, remember
from core.classroom.rescoring import as_assigned, rescored
from core.classroom.share import ATTEMPTS, STARTS, WORKING
from core.errors import InputError
from core.files.disk import read_bytes
from core.files.stamped import Stamped
from core.text import say
from core.training.lesson import lesson_document
from core.training.records import Entry, Records, Stored
from core.training.review import SCORING
from core.training.slips import MAX_SLIP_BYTES, Finished, parse_slip, uid_in
from core.workers import Progress, share

#: Verdicts are saved after this many, so a cancel loses little and memory stays small.
_BATCH: Final = 32


class _Verdicts(Stamped, frozen=True, tag="cranegui verdicts"):
    scoring: int
    assignments: dict[str, str]
    entries: dict[str, Entry]


def collect(
    folder: ClassFolder,
    progress: Progress = lambda done, count: None,
    skipped: Skipped = lambda problem: None,
    workers: int | None = None,
) -> list[Entry]:
    """Each attempt once, the oldest first. `skipped` is told of every file that is amiss."""
    course = folder.read()
    # A file under its own name goes first, so that it is the copies that are named.
    names = sorted(folder.share.names(ATTEMPTS), key=lambda name: (not _is_given(name), len(name)))
    deleted = folder.deleted()

    def files() -> Iterator[tuple[str, bytes]]:
        for name in names:
            try:
                yield name, read_bytes(folder.path / ATTEMPTS / name, MAX_SLIP_BYTES)
            except InputError as problem:
                folder.share.top()
                skipped(problem)

    def note(name: str, problem: InputError) -> None:
        skipped(InputError(problem.problems, str(folder.path / ATTEMPTS / name)))

    cache, entries = folder.memory / "verdicts.json", dict[str, tuple[str, Entry]]()
    found = _verdicts(files(), len(names), note, progress, workers, course, cache)
    for name, entry in found.items():
        if entry.uid in deleted:
            text = say("this attempt was deleted from the class, and is not counted. Delete it.")
            note(name, InputError(text))
            continue
        if entry.uid in entries:
            first = entries[entry.uid][0]
            text = say("this is another copy of {name}, and is not counted. Delete it.", name=first)
            note(name, InputError(text))
            continue
        entries[entry.uid] = name, entry
        if uid_in(name) != entry.uid:
            text = say(
                "this file was renamed. It is counted; its own name is {name}.",
                name=f"{entry.uid}.attempt",
            )
            note(name, InputError(text))
    for part in (ATTEMPTS, STARTS, WORKING):
        folder.share.sweep(part)
    return sorted((entry for _, entry in entries.values()), key=lambda e: (e.finished, e.uid))


def collect_own(
    records: Records,
    progress: Progress = lambda done, count: None,
    skipped: Skipped = lambda problem: None,
    workers: int | None = None,
) -> list[Entry]:
    """A computer's own records, scored again. With no course, assignments are not checked."""
    entries = {str(entry.id): entry for entry in records.entries()}

    def files() -> Iterator[tuple[str, bytes]]:
        for name, entry in entries.items():
            try:
                yield name, msgspec.json.encode(Finished(entry, records.stored(entry.id)))
            except InputError as problem:
                skipped(problem)

    # Nothing is remembered, or a trainee who is deleted would leave a trace.
    found = _verdicts(files(), len(entries), lambda _, error: skipped(error), progress, workers)
    return [
        replace(found[name], id=entry.id) if name in found else replace(entry, verified=False)
        for name, entry in entries.items()
    ]


def stored_of(folder: ClassFolder, uid: str) -> Stored:
    if uid not in folder.deleted():
        with suppress(InputError):
            data = read_bytes(folder.path / ATTEMPTS / f"{uid}.attempt", MAX_SLIP_BYTES)
            if (own := _attempt_in(data)).uid == uid:
                return own.stored
        for _, slip in folder.slips(ATTEMPTS):
            if isinstance(slip, Finished) and slip.uid == uid:
                return slip.stored
    raise InputError(say("That attempt has been deleted."))


def _verdicts(
    files: Iterable[tuple[str, bytes]],
    count: int,
    note: Callable[[str, InputError], object],
    progress: Progress,
    workers: int | None,
    course: Course | None = None,
    cache: Path | None = None,
) -> dict[str, Entry]:
    """The checked entry of each file that holds an attempt."""
    marks = _marks(course) if course else {}
    saved = recall(cache, _Verdicts) if cache else None
    known = {
        digest: entry
        for digest, entry in (saved.entries.items() if saved and saved.scoring == SCORING else ())
        if saved and saved.assignments.get(entry.assignment) == marks.get(entry.assignment)
    }
    digests, done = dict[str, str](), 0

    def unknown() -> Iterator[tuple[str, Finished]]:
        nonlocal done
        for name, data in files:
            digests[name] = digest = hashlib.sha256(data).hexdigest()
            try:
                if digest not in known:
                    yield digest, _attempt_in(data)
                    continue
            except InputError as problem:
                note(name, problem)
            done += 1
            progress(done, count)

    def report(more: int, _: int) -> None:
        progress(done + more, count)

    queue = unknown()
    while batch := dict(islice(queue, _BATCH)):
        entries = share(_verdict, course, list(batch.values()), workers, report)
        known.update(zip(batch, entries, strict=True))
        done += len(batch)
        if cache:
            remember(cache, _Verdicts(SCORING, marks, known))
    progress(count, count)
    present = {digest: known[digest] for digest in digests.values() if digest in known}
    if cache:  # without those that are gone, so that a deleted trainee leaves no name here
        remember(cache, _Verdicts(SCORING, marks, present))
    return {name: present[digest] for name, digest in digests.items() if digest in present}


def _marks(course: Course) -> dict[str, str]:
    """A verdict holds only as long as the assignment that it was held against is the same."""
    return {
        assignment.id: hashlib.sha256(msgspec.json.encode(_terms(assignment))).hexdigest()
        for assignment in course.assignments + course.withdrawn
    }


def _terms(a: Assignment) -> object:
    return lesson_document(a.lesson), a.exam, a.seed, a.scoring


def _is_given(name: str) -> bool:
    return len(uid_in(name)) == 32 and name.endswith(".attempt")


def _attempt_in(data: bytes) -> Finished:
    if not isinstance(slip := parse_slip(data), Finished):
        raise InputError(say("this is not one of cranegui's training files. Move it elsewhere."))
    return slip


def _verdict(course: Course | None, slip: Finished) -> Entry:
    entry = rescored(slip.entry, slip.stored)
    return as_assigned(entry, slip.stored, course.find(entry.assignment)) if course else entry
