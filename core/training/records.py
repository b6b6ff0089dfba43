"""Trainees and their attempts, in SQLite.

Every call is one transaction on a connection of its own, so a crash or a second running copy
leaves each attempt whole or absent.
"""

import sqlite3
import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from datetime import datetime
from pathlib import Path
from typing import Final

import msgspec
from msgspec import Struct

from core.errors import InputError, newer_format
from core.files.places import data_folder
from core.text import say
from core.training.review import Review

#: Step n leads from schema version n to n + 1. A change is a new step; none is ever edited.
_MIGRATIONS: Final = (
    (
        "CREATE TABLE trainees (id INTEGER PRIMARY KEY AUTOINCREMENT,"
        " name TEXT NOT NULL UNIQUE COLLATE NOCASE)",
        "CREATE TABLE attempts (id INTEGER PRIMARY KEY AUTOINCREMENT,"
        " trainee INTEGER NOT NULL REFERENCES trainees ON DELETE CASCADE,"
        " finished TEXT NOT NULL, lesson TEXT NOT NULL, seed INTEGER NOT NULL,"
        " score INTEGER NOT NULL, passed INTEGER NOT NULL, hints INTEGER NOT NULL,"
        " interlocks INTEGER NOT NULL, retried INTEGER NOT NULL,"
        " lesson_file TEXT NOT NULL, review BLOB NOT NULL, recording BLOB NOT NULL)",
        "CREATE INDEX attempts_by_trainee ON attempts (trainee)",
    ),
)
SCHEMA_VERSION: Final = len(_MIGRATIONS)
_WAIT_S: Final = 10.0
_LONGEST_NAME: Final = 80


class Entry(Struct, frozen=True):
    """An attempt as the lists show it."""

    trainee: str
    finished: datetime
    lesson: str  # its title
    seed: int
    score: int
    passed: bool
    hints: int
    interlocks: int
    retried: bool
    id: int = 0


class Stored(Struct, frozen=True):
    """All that is needed to open an attempt again."""

    lesson_file: str
    review: Review
    recording: bytes


def tidy_name(name: str) -> str:
    name = " ".join(unicodedata.normalize("NFC", name).split())
    if not 0 < len(name) <= _LONGEST_NAME or not name.isprintable():
        raise InputError(say("A name has 1 to {most} characters.", most=_LONGEST_NAME))
    return name


class Records:
    def __init__(self, path: Path | None = None) -> None:
        self.path = path or data_folder() / "records.sqlite3"

    @contextmanager
    def _open(self) -> Iterator[sqlite3.Connection]:
        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            with closing(sqlite3.connect(self.path, timeout=_WAIT_S, isolation_level=None)) as db:
                db.execute("PRAGMA foreign_keys = ON")
                db.execute("PRAGMA secure_delete = ON")  # a deleted trainee leaves no trace
                db.execute("BEGIN IMMEDIATE")
                self._migrate(db)
                yield db
                db.execute("COMMIT")
        except (sqlite3.Error, OSError, ValueError, msgspec.MsgspecError) as error:
            text = say(
                "the training records cannot be used ({cause}). Nothing in them was changed. "
                "If the file is damaged, move it away to start new records.",
                cause=str(error),
            )
            raise InputError(text, str(self.path)) from error

    def _migrate(self, db: sqlite3.Connection) -> None:
        (version,) = db.execute("PRAGMA user_version").fetchone()
        if version > SCHEMA_VERSION:
            text = newer_format(version, SCHEMA_VERSION)
            raise InputError(text, str(self.path))
        for reached, step in enumerate(_MIGRATIONS[version:], version + 1):
            for statement in step:
                db.execute(statement)
            db.execute(f"PRAGMA user_version = {reached}")

    def trainees(self) -> list[str]:
        with self._open() as db:
            return [name for (name,) in db.execute("SELECT name FROM trainees ORDER BY name")]

    def _trainee(self, db: sqlite3.Connection, name: str) -> int:
        """A new trainee, unless the name differs from a known one only in case or spacing."""
        name = tidy_name(name)
        db.execute("INSERT OR IGNORE INTO trainees (name) VALUES (?)", (name,))
        return int(db.execute("SELECT id FROM trainees WHERE name = ?", (name,)).fetchone()[0])

    def delete_trainee(self, name: str) -> None:
        with self._open() as db:
            db.execute("DELETE FROM trainees WHERE name = ?", (name,))

    def add(self, entry: Entry, stored: Stored) -> None:
        with self._open() as db:
            db.execute(
                "INSERT INTO attempts VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                (
                    self._trainee(db, entry.trainee),
                    entry.finished.isoformat(timespec="seconds"),
                    *msgspec.structs.astuple(entry)[2:-1],
                    stored.lesson_file,
                    msgspec.json.encode(stored.review),
                    stored.recording,
                ),
            )

    def entries(self) -> list[Entry]:
        """Every attempt, the oldest first."""
        with self._open() as db:
            rows = db.execute(
                "SELECT name, finished, lesson, seed, score, passed, hints, interlocks, retried,"
                " attempts.id FROM attempts JOIN trainees ON trainees.id = trainee"
                " ORDER BY attempts.id"
            )
            tables = [dict(zip(Entry.__struct_fields__, row, strict=True)) for row in rows]
            return msgspec.convert(tables, list[Entry], strict=False)

    def stored(self, attempt: int) -> Stored:
        with self._open() as db:
            query = "SELECT lesson_file, review, recording FROM attempts WHERE id = ?"
            if (row := db.execute(query, (attempt,)).fetchone()) is None:
                raise InputError(say("That attempt has been deleted."))
            return Stored(row[0], msgspec.json.decode(row[1], type=Review), row[2])


class Standing(Struct, frozen=True):
    """One line of the class's table. An attempt with a retry is practice, and earns nothing."""

    trainee: str
    passed: int  # different lessons
    mean_best: float  # over the lessons tried
    attempts: int
    hints: int
    interlocks: int
    last: datetime


def standings(entries: Sequence[Entry]) -> list[Standing]:
    by_trainee: dict[str, list[Entry]] = {}
    for entry in entries:
        by_trainee.setdefault(entry.trainee, []).append(entry)
    table = []
    for trainee, own in sorted(by_trainee.items()):
        counted = sorted((entry for entry in own if not entry.retried), key=lambda e: e.score)
        best = {entry.lesson: entry.score for entry in counted}
        table.append(
            Standing(
                trainee,
                len({entry.lesson for entry in counted if entry.passed}),
                sum(best.values()) / max(1, len(best)),
                len(own),
                sum(entry.hints for entry in own),
                sum(entry.interlocks for entry in own),
                max(entry.finished for entry in own),
            )
        )
    return table
