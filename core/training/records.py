"""This computer's trainees and their attempts.

What cannot be written just then is kept as a file beside the records, and added later.
"""

import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from datetime import datetime
from pathlib import Path
from typing import Final

import msgspec
from msgspec.structs import replace

from core.errors import InputError
from core.files.disk import read_bytes, write_bytes
from core.files.places import data_folder
from core.text import say
from core.training.database import WAIT_S, Locked, transaction
from core.training.entries import Entry, Standing, Stored, judged, new_uid, standings
from core.training.people import Person, tidy_name, tidy_number
from core.training.review import Review
from core.training.slips import MAX_SLIP_BYTES, Finished, Slip, Started, parse_slip

__all__ = [
    "FILE_NAME",
    "Entry",
    "Locked",
    "Person",
    "Records",
    "Standing",
    "Stored",
    "judged",
    "standings",
    "tidy_name",
    "tidy_number",
]

FILE_NAME: Final = "records.sqlite3"
#: The fields of an Entry that are columns of `attempts` as they stand.
_PLAIN: Final = (
    *("lesson", "seed", "score", "passed", "hints", "interlocks", "retried"),
    *("uid", "scoring", "assignment", "exam", "whole"),
)


class Records:
    def __init__(self, path: Path | None = None) -> None:
        self.path = path or data_folder() / FILE_NAME
        self._kept_folder = self.path.with_suffix(".kept")

    # Writing

    def add(self, entry: Entry, stored: Stored) -> bool:
        """False if the records are locked, and it is kept for later. A uid is added only once."""
        person = entry.person.tidied()
        entry = replace(
            entry, trainee=person.name, number=person.number, uid=entry.uid or new_uid()
        )
        return self._add(Finished(entry, stored))

    def note_start(self, person: Person, assignment_id: str) -> bool:
        """Spend a try at an exam."""
        now = datetime.now().replace(microsecond=0)
        return self._add(Started(new_uid(), person.tidied(), assignment_id, now))

    def _add(self, slip: Slip) -> bool:
        try:
            self._write(slip)
        except InputError as error:
            with suppress(OSError):
                self._kept_folder.mkdir(exist_ok=True)
            write_bytes(self._kept_folder / slip.file_name, msgspec.json.encode(slip))
            if isinstance(error, Locked):
                return False
            raise
        return True

    def _write(self, *slips: Slip, wait_s: float = WAIT_S) -> None:
        """Add all that was kept, and then these."""
        kept = self._kept()
        if not kept and not slips:
            return
        with transaction(self.path, writes=True, wait_s=wait_s) as db:
            for slip in (*kept.values(), *slips):
                _insert(db, slip)
        for path in kept:
            with suppress(OSError):
                path.unlink()

    def _kept(self) -> dict[Path, Slip]:
        kept = {}
        for path in self._kept_folder.glob("[!.]*"):
            with suppress(InputError):  # another copy of the program has just added it
                kept[path] = parse_slip(read_bytes(path, MAX_SLIP_BYTES))
        return dict(sorted(kept.items(), key=lambda item: _time_of(item[1])))

    def delete_trainee(self, person: Person) -> None:
        self._write()
        with transaction(self.path, writes=True) as db:
            db.execute("DELETE FROM trainees WHERE key = ?", (person.key,))

    def mark_delivered(self, uids: Iterable[str]) -> None:
        self._write()
        with transaction(self.path, writes=True) as db:
            for uid in uids:
                db.execute("UPDATE attempts SET delivered = 1 WHERE uid = ?", (uid,))
                db.execute("UPDATE starts SET delivered = 1 WHERE uid = ?", (uid,))

    # Reading

    @contextmanager
    def _reading(self) -> Iterator[tuple[sqlite3.Connection, list[Slip]]]:
        """The records, and what is still kept beside them."""
        with suppress(InputError):
            self._write(wait_s=0)
        kept = self._kept().values()
        with transaction(self.path) as db:
            yield db, [slip for slip in kept if not _has(db, slip)]

    def trainees(self) -> list[Person]:
        with self._reading() as (db, kept):
            known = [Person(*row) for row in db.execute("SELECT name, number FROM trainees")]
        people = {p.key: p for p in (*(slip.person for slip in kept), *known)}
        return sorted(people.values(), key=lambda p: (p.name.casefold(), p.number))

    def entries(self, waiting: bool = False) -> list[Entry]:
        """Every attempt, or those that no class has yet, the oldest first."""
        with self._reading() as (db, kept):
            rows = db.execute(
                f"SELECT mistakes, name, number, finished, attempts.id, {', '.join(_PLAIN)}"
                " FROM attempts JOIN trainees ON trainees.id = trainee"
                " WHERE NOT (delivered AND ?) ORDER BY attempts.id",
                (waiting,),
            )
            fields = ("trainee", "number", "finished", "id", *_PLAIN)
            tables = [
                dict(zip(fields, row, strict=True), mistakes=kinds.split()) for kinds, *row in rows
            ]
            entries = msgspec.convert(tables, list[Entry], strict=False)
        return entries + [
            replace(slip.entry, id=_kept_id(slip.uid))
            for slip in kept
            if isinstance(slip, Finished)
        ]

    def starts(self, waiting: bool = False) -> list[Started]:
        with self._reading() as (db, kept):
            rows = db.execute(
                "SELECT uid, name, number, assignment, at FROM starts"
                " JOIN trainees ON trainees.id = trainee WHERE NOT (delivered AND ?) ORDER BY at",
                (waiting,),
            )
            starts = [
                Started(uid, Person(name, number), assignment, datetime.fromisoformat(at))
                for uid, name, number, assignment, at in rows
            ]
        return starts + [slip for slip in kept if isinstance(slip, Started)]

    def stored(self, attempt: int) -> Stored:
        with self._reading() as (db, kept):
            for slip in kept:
                if isinstance(slip, Finished) and _kept_id(slip.uid) == attempt:
                    return slip.stored
            query, key = "SELECT lesson_file, review, recording FROM attempts WHERE ", str(attempt)
            if attempt < 0:  # it was listed while kept, and has been added since
                query, key = query + "uid GLOB ?", f"{-attempt - 1:07x}*"
            else:
                query += "id = ?"
            if (row := db.execute(query, (key,)).fetchone()) is None:
                raise InputError(say("That attempt has been deleted."))
            return Stored(row[0], msgspec.json.decode(row[1], type=Review), row[2])


def _kept_id(uid: str) -> int:
    return -1 - int(uid[:7], 16)


def _time_of(slip: Slip) -> datetime:
    return slip.at if isinstance(slip, Started) else slip.entry.finished


def _has(db: sqlite3.Connection, slip: Slip) -> bool:
    table = "starts" if isinstance(slip, Started) else "attempts"
    query = f"SELECT 1 FROM {table} WHERE uid = ?"
    return db.execute(query, (slip.uid,)).fetchone() is not None


def _insert(db: sqlite3.Connection, slip: Slip) -> None:
    if _has(db, slip):
        return
    person, time = slip.person, _time_of(slip).isoformat(timespec="seconds")
    db.execute(
        "INSERT OR IGNORE INTO trainees (name, number, key) VALUES (?, ?, ?)",
        (person.name, person.number, person.key),
    )
    (trainee,) = db.execute("SELECT id FROM trainees WHERE key = ?", (person.key,)).fetchone()
    if isinstance(slip, Started):
        values = (slip.uid, trainee, slip.assignment, time)
        db.execute("INSERT INTO starts VALUES (?, ?, ?, ?, 0)", values)
        return
    row = {
        "trainee": trainee,
        "finished": time,
        "mistakes": " ".join(slip.entry.mistakes),
        "lesson_file": slip.stored.lesson_file,
        "review": msgspec.json.encode(slip.stored.review),
        "recording": slip.stored.recording,
        **{name: getattr(slip.entry, name) for name in _PLAIN},
    }
    db.execute(f"INSERT INTO attempts ({', '.join(row)}) VALUES (:{', :'.join(row)})", row)
