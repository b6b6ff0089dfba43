import re
import shutil
import sqlite3
from contextlib import closing

import pytest

from core.classroom.collecting import collect
from core.classroom.delivery import copy_out, deliver, merge
from core.classroom.progress import tries_left
from core.training.records import Person, Records
from tests.bays import DATA
from tests.classes import LI, TINY, attempt, new_class


def uids(folder):
    return sorted(entry.uid for entry in collect(folder, workers=0))


def files(path):
    return {p: (p.stat().st_ino, p.read_bytes()) for p in path.rglob("*") if p.is_file()}


@pytest.mark.parametrize("leaves_mount_point", [False, True])
def test_attempts_wait_for_a_folder_that_is_away(folder, tmp_path, leaves_mount_point):
    records, (entry, stored) = Records(), attempt()
    records.add(entry, stored)
    folder.path.rename(tmp_path / "away")
    if leaves_mount_point:
        folder.path.mkdir()
    assert deliver(records, folder) == 1
    if leaves_mount_point:
        folder.path.rmdir()  # fails unless it is still empty
    assert not folder.path.exists()
    (tmp_path / "away").rename(folder.path)
    assert deliver(records, folder) == 0
    assert uids(folder) == [entry.uid]


def test_delivering_again_rewrites_nothing(folder, tmp_path):
    records = Records()
    records.add(*attempt())
    backup = Records(shutil.copy(records.path, tmp_path / "backup"))
    deliver(records, folder)
    before = files(folder.path)
    assert deliver(backup, folder) == 0
    assert files(folder.path) == before


def test_an_attempt_is_delivered_while_the_records_are_locked(folder):
    records, (entry, stored) = Records(), attempt()
    records.entries()
    with closing(sqlite3.connect(records.path, isolation_level=None)) as other:
        other.execute("BEGIN IMMEDIATE")
        records.add(entry, stored)
        assert deliver(records, folder) == 0
    assert deliver(records, folder) == 0
    assert uids(folder) == [entry.uid] and records.entries(waiting=True) == []


def test_file_names_are_portable_whatever_the_trainee_is_called(folder):
    records, names = Records(), ["CON", "../..", 'a:b*"?', "李" * 80, "x."]
    (folder.path / "attempts").rmdir()
    for name in names:
        records.add(*attempt(Person(name)))
        records.note_start(Person(name), f"{folder.read().id}/..")
    deliver(records, folder)
    assert {entry.trainee for entry in collect(folder, workers=0)} == set(names)
    assert all(re.fullmatch(r"[a-z0-9.]{1,60}", path.name) for path in files(folder.path))


def test_a_stick_merges_once_and_names_what_it_cannot_use(folder, tmp_path):
    records, stick, problems = Records(), tmp_path / "stick", []
    for person in (LI, LI, Person("Other")):
        records.add(*attempt(person))
    stick.mkdir()
    assert copy_out(records, LI, stick / "li") == 2
    (stick / "cut.attempt").write_text('{"kind": "cran')
    (stick / "holiday.jpg").write_bytes(b"\xff\xd8")
    assert merge(stick, folder, problems.append) == 2
    assert [problem.source for problem in problems] == [str(stick / "cut.attempt")]
    assert merge(stick, folder) == deliver(records, folder) == 0
    assert uids(folder) == sorted(entry.uid for entry in records.entries())


def test_a_broken_copy_does_not_keep_the_whole_one_out(folder):
    records, (entry, stored) = Records(), attempt()
    records.add(entry, stored)
    (broken := folder.path / "attempts" / f"{entry.uid}.attempt").write_text("{")
    assert deliver(records, folder) == 0
    assert uids(folder) == [entry.uid] and broken.read_text() == "{"


def test_a_deleted_trainee_does_not_come_back(folder, tmp_path, home):
    records, (other, stored) = Records(tmp_path / "pc" / "records"), attempt(Person("Other"))
    exam = folder.assign(TINY, exam=True, tries=1)
    records.add(*attempt())
    records.add(other, stored)
    records.note_start(LI, exam.id)
    backup = Records(shutil.copy(records.path, tmp_path / "backup"))
    copy_out(records, None, tmp_path / "stick")
    deliver(records, folder)
    folder.report_working(LI, "Tiny")
    assert len(uids(folder)) == 2
    folder.delete_trainee(LI)
    assert deliver(backup, folder) == merge(tmp_path / "stick", folder) == 0
    assert uids(folder) == [other.uid]
    left = {**files(folder.path), **files(home)}
    assert not any(LI.name.encode() in data for _, data in left.values())
    assert tries_left(LI, exam, records, folder) == 1
    shutil.copytree(tmp_path / "stick", folder.path / "attempts", dirs_exist_ok=True)
    assert uids(folder) == [other.uid]


def test_work_assigned_in_one_class_waits_for_that_class(folder, tmp_path):
    records, second = Records(), new_class(tmp_path / "second")
    records.add(*attempt(assignment=folder.assign(TINY).id))
    assert deliver(records, second) == deliver(records, folder) == 0
    assert (len(uids(second)), len(uids(folder))) == (0, 1)


def test_released_attempts_join_a_class_with_their_scores_and_no_flag(folder):
    records = Records()
    shutil.copy(DATA / "records" / "schema-1-namesakes.sqlite3", records.path)
    deliver(records, folder)
    expected = {(e.person, e.score, e.passed, 1, None) for e in records.entries()}
    got = {(e.person, e.score, e.passed, e.scoring, e.verified) for e in collect(folder, workers=0)}
    assert got == expected and len(got) == 3
