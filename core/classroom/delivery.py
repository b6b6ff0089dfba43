"""Attempts on their way to the class, over the network or on a stick.

A file is named after its attempt, and is marked as delivered only once it is there. So a
delivery that is cut short at any point is simply made again.
"""

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from pathlib import Path

import msgspec
from msgspec.structs import replace

from core.classroom.folder import Away, ClassFolder
from core.errors import InputError, named
from core.files.disk import read_bytes, write_bytes
from core.text import say
from core.training.records import Entry, Locked, Person, Records
from core.training.slips import ENDINGS, MAX_SLIP_BYTES, Finished, Slip, parse_slip

#: Told of each file that is passed over: its `source` names the file.
Skipped = Callable[[InputError], object]


def waiting(records: Records, folder: ClassFolder) -> list[Entry]:
    """The attempts that this class has yet to get. It does not touch the folder."""
    course = folder.cached()
    return [e for e in records.entries(waiting=True) if not course or course.takes(e.assignment)]


def deliver(records: Records, folder: ClassFolder) -> int:
    """Returns how many attempts still wait. A folder that is away is no error."""
    arrived, faults = list[str](), list[InputError]()
    try:
        with suppress(Away):
            course = folder.read()
            for start in records.starts(waiting=True):
                if course.takes(start.assignment):
                    folder.receive(start)
                    arrived.append(start.uid)
            for entry in records.entries(waiting=True):
                if course.takes(entry.assignment):
                    try:
                        folder.receive(_slip_of(records, entry))
                        arrived.append(entry.uid)
                    except (Away, Locked):
                        raise
                    except InputError as fault:  # one bad attempt must not hold up the rest
                        folder.share.top()
                        faults.append(fault)
            folder.tries()
    finally:
        if arrived:
            with suppress(Locked):
                records.mark_delivered(arrived)
    if faults:
        raise faults[0]
    return sum(entry.uid not in arrived for entry in waiting(records, folder))


def copy_out(records: Records, person: Person | None, path: Path) -> int:
    """Put one trainee's attempts, or everyone's, in a folder on a stick. Returns how many.

    They go on waiting, as a stick can be lost.
    """
    with suppress(OSError):  # writing says what is wrong
        path.mkdir(exist_ok=True)
    entries = [e for e in records.entries() if person is None or e.person.key == person.key]
    for start in records.starts():
        if person is None or start.person.key == person.key:
            write_bytes(path / start.file_name, msgspec.json.encode(start))
    for entry in entries:
        slip = _slip_of(records, entry)
        write_bytes(path / slip.file_name, msgspec.json.encode(slip))
    return len(entries)


def merge(path: Path, folder: ClassFolder, skipped: Skipped = lambda problem: None) -> int:
    """Bring in a file, or all in a folder and below it. Returns how many attempts were new."""
    course, new = folder.read(), 0
    for file, slip in _read(_files(path), skipped):
        if course.takes(slip.assignment):
            new += folder.receive(slip) and isinstance(slip, Finished)
        elif isinstance(slip, Finished):
            text = say("this attempt was assigned in another class. Take it there.")
            skipped(InputError(text, str(file)))
    return new


def _slip_of(records: Records, entry: Entry) -> Finished:
    return Finished(replace(entry, id=0), records.stored(entry.id))


def _files(path: Path) -> list[Path]:
    if not path.exists():
        raise InputError(say("there is no such file. Check the name."), str(path))
    if not path.is_dir():
        return [path]
    return sorted(p for p in path.rglob("[!.]*") if p.suffix.lower() in ENDINGS)


def _read(files: Iterable[Path], skipped: Skipped) -> Iterator[tuple[Path, Slip]]:
    for file in files:
        try:
            with named(file):
                slip = parse_slip(read_bytes(file, MAX_SLIP_BYTES))
        except InputError as problem:
            skipped(problem)
        else:
            yield file, slip
