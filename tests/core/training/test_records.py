import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from datetime import datetime

import pytest
from msgspec.structs import replace

from core import InputError
from core.live.recording import unpack
from core.training.records import Entry, Locked, Person, Records, Stored, standings
from core.training.review import Review
from tests.bays import DATA, ROOT

NAME = "李'); DROP TABLE attempts; --"
ENTRY = Entry(NAME, datetime(2026, 3, 14, 9, 30), "One move", 7, 88, True, 2, 1, False)
REVIEW = Review(total=9, scheduler_total=8, unavoidable=7, score=88, interlocks=1, decisions=())
STORED = Stored("format = 1", REVIEW, b"\x1f\x8b" * 20_000)
WRITER = """
import sys
from tests.core.training.test_records import *
for number in range(int(sys.argv[1])):
    Records().add(ENTRY, STORED)
    print(flush=True)
"""


def test_an_attempt_comes_back_as_it_was_stored():
    Records().add(ENTRY, STORED)
    (entry,) = Records().entries()
    assert entry == replace(ENTRY, id=1, uid=entry.uid)
    assert Records().stored(1) == STORED


def test_names_are_tidied_and_case_makes_no_new_trainee():
    for name in (" Shift  A ", "shift a"):
        Records().add(replace(ENTRY, trainee=name), STORED)
    assert Records().trainees() == [Person("Shift A")]
    with pytest.raises(InputError, match="A name has 1 to 80"):
        Records().add(replace(ENTRY, trainee="  "), STORED)


def test_deleting_a_trainee_leaves_no_trace_of_them():
    records = Records()
    for name in (NAME, "Other"):
        records.add(replace(ENTRY, trainee=name), STORED)
    records.delete_trainee(Person(NAME))
    assert [entry.person for entry in records.entries()] == records.trainees() == [Person("Other")]
    assert NAME.encode() not in records.path.read_bytes()


def test_a_second_copy_and_a_crash_corrupt_nothing():
    def writer(count):
        return subprocess.Popen(
            [sys.executable, "-c", WRITER, count], cwd=ROOT, stdout=subprocess.PIPE
        )

    with writer("20") as steady, writer("100000") as doomed:
        for _ in range(5):
            doomed.stdout.readline()
        doomed.kill()
        steady.communicate()
    assert steady.returncode == 0
    entries = Records().entries()
    assert len(entries) >= 25
    assert all(Records().stored(entry.id) == STORED for entry in entries)


def test_a_newer_or_damaged_file_is_left_as_it_is():
    records = Records()
    with closing(sqlite3.connect(records.path)) as db:
        db.execute("PRAGMA user_version = 99")
    with pytest.raises(InputError, match="newer than this program"):
        records.add(ENTRY, STORED)
    records.path.write_bytes(b"not a database" * 100)
    with pytest.raises(InputError, match="cannot be used"):
        records.entries()
    assert records.path.read_bytes() == b"not a database" * 100


def test_a_new_attempt_keeps_every_field_and_is_added_once():
    entry = replace(ENTRY, number="007", uid="a" * 32, scoring=2, assignment="x", exam=True)
    entry = replace(entry, whole=False, mistakes=("crane", "slow", "crane"))
    for _ in range(2):
        Records().add(entry, STORED)
    assert Records().entries() == [replace(entry, id=1)]


@pytest.mark.parametrize(
    "one, other", [("Émile", "éMILE"), ("Иван", "ИВАН"), ("Groß", "GROSS"), ("Ｌｉ　Ｎａ", "li na")]
)
def test_case_and_width_make_no_new_trainee_in_any_script(one, other):
    for name in (one, other):
        Records().add(replace(ENTRY, trainee=name), STORED)
    assert [row.attempts for row in standings(Records().entries())] == [2]


def test_numbers_tell_namesakes_apart():
    records = Records()
    for name, number in [("王伟", "a1"), ("王伟", "A2"), ("Wang Wei", "Ａ１"), ("a1", "")]:
        records.add(replace(ENTRY, trainee=name, number=number), STORED)
    table = {row.person.label: row.attempts for row in standings(records.entries())}
    assert table == {"王伟 (a1)": 2, "王伟 (A2)": 1, "a1": 1}
    records.delete_trainee(Person("王伟", "A1"))
    assert [person.label for person in records.trainees()] == ["a1", "王伟 (A2)"]


def test_while_another_program_writes_the_records_are_read_and_an_attempt_is_kept():
    records = Records()
    records.add(ENTRY, STORED)
    with closing(sqlite3.connect(records.path, isolation_level=None)) as other:
        other.execute("BEGIN IMMEDIATE")
        assert not records.add(replace(ENTRY, score=5), STORED)
        assert not records.note_start(ENTRY.person, "exam")
        listed = records.entries()
        assert [entry.score for entry in listed] == [88, 5]
        assert records.stored(listed[1].id) == STORED
    assert records.stored(listed[1].id) == STORED
    assert [(entry.id, entry.score) for entry in Records().entries()] == [(1, 88), (2, 5)]
    assert [start.assignment for start in records.starts()] == ["exam"]
    records.delete_trainee(ENTRY.person)
    files = [path for path in records.path.parent.rglob("*") if path.is_file()]
    assert files == [records.path]


def test_locked_records_are_not_called_damaged():
    records = Records()
    records.add(ENTRY, STORED)
    with closing(sqlite3.connect(records.path, isolation_level=None)) as other:
        other.execute("BEGIN EXCLUSIVE")
        with pytest.raises(Locked, match="locked by another program") as caught:
            records.entries()
        assert "damaged" not in str(caught.value)
        assert not records.add(ENTRY, STORED)
    assert len(records.entries()) == 2


def test_an_attempt_outlives_damaged_records():
    records = Records()
    records.path.write_bytes(b"not a database" * 100)
    with pytest.raises(InputError, match="cannot be used"):
        records.add(ENTRY, STORED)
    records.path.unlink()
    assert [entry.score for entry in records.entries()] == [88]


@pytest.mark.parametrize(
    "sample", sorted((DATA / "records").glob("*.sqlite3")), ids=lambda p: p.stem
)
def test_every_released_schema_opens_whole(sample):
    records = Records()
    shutil.copy(sample, records.path)
    with closing(sqlite3.connect(records.path)) as db:
        before = db.execute(
            "SELECT name, lesson, score, passed, hints, recording FROM attempts"
            " JOIN trainees ON trainees.id = trainee ORDER BY attempts.id"
        ).fetchall()
        (people,) = db.execute("SELECT count(*) FROM trainees").fetchone()
    entries = records.entries()
    assert len(entries) == len(before) == len({entry.uid for entry in entries}) > 0
    assert len(records.trainees()) == len(standings(entries)) == people
    for entry, row in zip(entries, before, strict=True):
        stored = records.stored(entry.id)
        assert row == (
            *(entry.trainee, entry.lesson, entry.score, entry.passed, entry.hints),
            stored.recording,
        )
        assert entry.scoring == stored.review.scoring
        assert unpack(stored.recording).branch.score.total == stored.review.total
    records.delete_trainee(entries[0].person)
    with closing(sqlite3.connect(records.path)) as db:
        assert db.execute("PRAGMA foreign_key_check").fetchall() == []
    assert records.entries() == [e for e in entries if e.person != entries[0].person]


def test_two_copies_of_an_old_file_name_their_attempts_alike(tmp_path):
    copies = [shutil.copy(DATA / "records" / "schema-1.sqlite3", tmp_path / n) for n in "ab"]
    assert Records(copies[0]).entries() == Records(copies[1]).entries()


def test_released_trainees_who_differ_only_in_case_stay_apart():
    records = Records()
    shutil.copy(DATA / "records" / "schema-1-namesakes.sqlite3", records.path)
    records.add(replace(ENTRY, trainee="ÉMILE"), STORED)
    table = {row.person.label: row.attempts for row in standings(records.entries())}
    assert table == {"Émile": 2, "émile (émile-2)": 1, "王伟": 1}
