import os
import shutil

import pytest

from core import InputError
from core.classroom import pin
from core.classroom.folder import Away, ClassFolder
from core.classroom.presence import SILENT_S, Presence
from core.training.records import Person
from tests.classes import LI, TINY


def test_the_course_is_read_by_others_and_remembered_while_the_folder_is_away(folder):
    lesson, exam = folder.assign(TINY), folder.assign(TINY, exam=True, tries=2, seed=7)
    folder.withdraw(lesson.id)
    course = ClassFolder(folder.path).read()
    assert (course.name, course.assignments, course.withdrawn) == ("甲班", (exam,), (lesson,))
    assert (exam.lesson, exam.exam, exam.tries, exam.seed) == (TINY, True, 2, 7)
    shutil.rmtree(folder.path)
    for call in (folder.read, folder.working, lambda: folder.create("again")):
        with pytest.raises(Away):
            call()
    assert ClassFolder(folder.path).cached() == course
    assert not folder.path.exists()


def test_a_class_is_never_made_over_another(folder):
    before = folder.read()
    with pytest.raises(InputError, match="already holds a class"):
        folder.create("乙班")
    assert folder.read() == before


@pytest.mark.parametrize(
    "text, words",
    [("{", "damaged"), ('{"kind": "cranegui class", "format": 2}', "newer"), ("[]", "not one of")],
)
def test_a_bad_course_file_is_named_and_left_alone(folder, text, words):
    (folder.path / "class.json").write_text(text)
    with pytest.raises(InputError, match=rf"class\.json.*{words}"):
        folder.assign(TINY)
    assert (folder.path / "class.json").read_text() == text
    assert folder.cached().name == "甲班"


def test_a_pin_is_salted_and_never_stored(folder):
    folder.set_pin("246 810")
    pin.set_own_pin("246 810")
    assert folder.read().pin != pin.own_pin()
    assert pin.matches("２４６ ８１０", folder.cached().pin) and pin.matches(
        "246 810", pin.own_pin()
    )
    assert not pin.matches("246 811", pin.own_pin())
    assert "246 810" not in (folder.path / "class.json").read_text("utf-8")
    assert not any(pin.matches("", bad) for bad in ("", "x", "scrypt$3$00$00", "scrypt$-2$$"))
    with pytest.raises(InputError, match="at least 4"):
        folder.set_pin("123")
    folder.set_pin(None)
    pin.set_own_pin(None)
    assert folder.read().pin == pin.own_pin() == ""


def test_who_is_working(folder):
    other = ClassFolder(folder.path)
    other.report_working(LI, "Tiny")
    ClassFolder(folder.path).report_working(Person("李娜", "1002"), "Peak")
    assert [row[:2] for row in folder.working()] == [(LI, "Tiny"), (Person("李娜", "1002"), "Peak")]
    other.report_working(LI, None)
    assert [row.title for row in folder.working()] == ["Peak"]


@pytest.mark.parametrize("skew_s", [-10 * 86400, -3600, 0, 3600])
def test_presence_outlasts_a_wrong_clock_but_not_a_dead_computer(folder, skew_s):
    now_s = 0.0
    trainee, instructor = (
        Presence(folder.share, lambda: now_s),
        Presence(folder.share, lambda: now_s),
    )
    for now_s in (0.0, 30.0):  # noqa: B007
        trainee.report(LI, "Tiny")
        (file,) = (folder.path / "working").iterdir()
        os.utime(file, (file.stat().st_mtime + skew_s,) * 2)
        instructor.working()
        seen = instructor.working()
    assert [row.person for row in seen] == [LI]
    now_s += SILENT_S
    assert instructor.working() == []
    assert bool(ClassFolder(folder.path).working()) == (skew_s == 0)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "gbk"])
def test_a_forgotten_pin_can_be_cleared_in_notepad(folder, encoding):
    folder.set_pin("2468")
    path = folder.path / "class.json"
    path.write_text(path.read_text("utf-8").replace(folder.read().pin, ""), encoding)
    assert (folder.read().name, folder.read().pin) == ("甲班", "")
