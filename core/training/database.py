"""The SQLite file of the training records: its schema, its migrations and its transactions."""

import hashlib
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from itertools import count
from pathlib import Path
from typing import Final

import msgspec

from core.errors import InputError, newer_format
from core.text import say
from core.training.people import LONGEST_NUMBER, Person, folded

#: Enough for another copy of the program to finish a write, and too short to freeze a window.
WAIT_S: Final = 0.2


class Locked(InputError):
    """Another program holds the records just now."""


def _schema_1(db: sqlite3.Connection) -> None:
    db.execute(
        "CREATE TABLE trainees (id INTEGER PRIMARY KEY AUTOINCREMENT,"
        " name TEXT NOT NULL UNIQUE COLLATE NOCASE)"
    )
    db.execute(
        "CREATE TABLE attempts (id INTEGER PRIMARY KEY AUTOINCREMENT,"
        " trainee INTEGER NOT NULL REFERENCES trainees ON DELETE CASCADE,"
        " finished TEXT NOT NULL, lesson TEXT NOT NULL, seed INTEGER NOT NULL,"
        " score INTEGER NOT NULL, passed INTEGER NOT NULL, hints INTEGER NOT NULL,"
        " interlocks INTEGER NOT NULL, retried INTEGER NOT NULL,"
        " lesson_file TEXT NOT NULL, review BLOB NOT NULL, recording BLOB NOT NULL)"
    )
    db.execute("CREATE INDEX attempts_by_trainee ON attempts (trainee)")


def _schema_2(db: sqlite3.Connection) -> None:
    """Employee numbers, and what a class needs to know of an attempt."""
    db.execute(
        "CREATE TABLE people (id INTEGER PRIMARY KEY AUTOINCREMENT,"
        " name TEXT NOT NULL, number TEXT NOT NULL, key TEXT NOT NULL UNIQUE)"
    )
    keys = set[str]()
    for row, name in db.execute("SELECT id, name FROM trainees ORDER BY id").fetchall():
        # Schema 1 kept "Émile" and "émile" apart. A made-up number goes on doing so.
        person, twins = Person(name), count(2)
        while person.key in keys:
            person = Person(name, f"{folded(name)[: LONGEST_NUMBER - 8]}-{next(twins)}")
        keys.add(person.key)
        db.execute("INSERT INTO people VALUES (?, ?, ?, ?)", (row, name, person.number, person.key))
    db.execute("DROP TABLE trainees")
    db.execute("ALTER TABLE people RENAME TO trainees")
    for column in (
        "uid TEXT NOT NULL DEFAULT ''",
        "scoring INTEGER NOT NULL DEFAULT 1",
        "assignment TEXT NOT NULL DEFAULT ''",
        "exam INTEGER NOT NULL DEFAULT 0",
        "whole INTEGER NOT NULL DEFAULT 1",
        "mistakes TEXT NOT NULL DEFAULT ''",
        "delivered INTEGER NOT NULL DEFAULT 0",
    ):
        db.execute(f"ALTER TABLE attempts ADD COLUMN {column}")
    for row in db.execute(
        "SELECT attempts.id, name, finished, lesson, seed FROM attempts"
        " LEFT JOIN trainees ON trainees.id = trainee"
    ).fetchall():
        # Not random, so that two copies of one old file bring each attempt to a class once.
        uid = hashlib.sha256(msgspec.json.encode(row)).hexdigest()[:32]
        db.execute("UPDATE attempts SET uid = ? WHERE id = ?", (uid, row[0]))
    db.execute("CREATE UNIQUE INDEX attempts_by_uid ON attempts (uid)")
    db.execute(
        "CREATE TABLE starts (uid TEXT PRIMARY KEY,"
        " trainee INTEGER NOT NULL REFERENCES trainees ON DELETE CASCADE,"
        " assignment TEXT NOT NULL, at TEXT NOT NULL, delivered INTEGER NOT NULL DEFAULT 0)"
    )


#: Step n leads from schema version n to n + 1. A change is a new step; none is ever edited.
_MIGRATIONS: Final = (_schema_1, _schema_2)
SCHEMA_VERSION: Final = len(_MIGRATIONS)


@contextmanager
def transaction(
    path: Path, writes: bool = False, wait_s: float = WAIT_S
) -> Iterator[sqlite3.Connection]:
    """On a connection of its own, so a crash or a second copy leaves it whole or undone."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with closing(sqlite3.connect(path, timeout=wait_s, isolation_level=None)) as db:
            db.execute("PRAGMA secure_delete = ON")  # a deleted trainee leaves no trace
            if _version(db, path) < SCHEMA_VERSION:
                _migrate(db, path)
            db.execute("PRAGMA foreign_keys = ON")
            db.execute("BEGIN IMMEDIATE" if writes else "BEGIN")
            yield db
            db.execute("COMMIT")
    except (sqlite3.Error, OSError, ValueError, OverflowError, msgspec.MsgspecError) as error:
        code = getattr(error, "sqlite_errorcode", 0) & 0xFF
        if code in (sqlite3.SQLITE_BUSY, sqlite3.SQLITE_LOCKED):
            text = say(
                "the training records are locked by another program. Close it, or try again in "
                "a moment. Nothing is lost."
            )
            raise Locked(text, str(path)) from error
        text = say(
            "the training records cannot be used ({cause}). Nothing in them was changed. "
            "If the file is damaged, move it away to start new records.",
            cause=str(error),
        )
        raise InputError(text, str(path)) from error


def _version(db: sqlite3.Connection, path: Path) -> int:
    (version,) = db.execute("PRAGMA user_version").fetchone()
    if version > SCHEMA_VERSION:
        raise InputError(newer_format(version, SCHEMA_VERSION), str(path))
    return int(version)


def _migrate(db: sqlite3.Connection, path: Path) -> None:
    db.execute("PRAGMA foreign_keys = OFF")  # or rebuilding the trainees would delete attempts
    db.execute("BEGIN IMMEDIATE")
    for step in _MIGRATIONS[_version(db, path) :]:  # another copy may have been quicker
        step(db)
    db.execute(f"PRAGMA user_version = {SCHEMA_VERSION}")
    db.execute("COMMIT")
