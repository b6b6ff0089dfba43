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
from core.training.records import Entry, Records, Stored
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
    assert Records().entries() == [replace(ENTRY, id=1)]
    assert Records().stored(1) == STORED


def test_names_are_tidied_and_case_makes_no_new_trainee():
    for name in (" Shift  A ", "shift a"):
        Records().add(replace(ENTRY, trainee=name), STORED)
    assert Records().trainees() == ["Shift A"]
    with pytest.raises(InputError, match="A name has 1 to 80"):
        Records().add(replace(ENTRY, trainee="  "), STORED)


def test_deleting_a_trainee_leaves_no_trace_of_them():
    records = Records()
    for name in (NAME, "Other"):
        records.add(replace(ENTRY, trainee=name), STORED)
    records.delete_trainee(NAME)
    assert [entry.trainee for entry in records.entries()] == records.trainees() == ["Other"]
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


def test_schema_1_still_opens_whole():
    records = Records()
    shutil.copy(DATA / "records" / "schema-1.sqlite3", records.path)
    assert [entry.lesson for entry in records.entries()] == ["Giving way", "Reach limits"]
    for entry in records.entries():
        stored = records.stored(entry.id)
        assert unpack(stored.recording).branch.score.total == stored.review.total
