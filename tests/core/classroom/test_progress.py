from datetime import datetime

from core.classroom.delivery import deliver
from core.classroom.progress import common_mistakes, course_state, tries_left
from core.training.records import Person, Records
from tests.classes import LI, TINY, attempt

NAMESAKE = Person(LI.name, "1002")


def test_a_try_is_spent_on_starting_and_counts_on_every_computer(folder, tmp_path):
    exam, other = folder.assign(TINY, True, 3), folder.assign(TINY, True, 3)
    one, two = Records(tmp_path / "one"), Records(tmp_path / "two")
    one.note_start(LI, exam.id)
    assert tries_left(LI, exam, one, folder) == 2
    deliver(one, folder)
    assert tries_left(LI, exam, one, folder) == tries_left(LI, exam, two, folder) == 2
    folder.path.rename(tmp_path / "away")
    two.note_start(Person("Li Na", "１００１"), exam.id)
    assert tries_left(LI, exam, two, folder) == 1
    assert tries_left(NAMESAKE, exam, two, folder) == tries_left(LI, other, two, folder) == 3


def test_a_lesson_has_no_limit(folder):
    assert tries_left(LI, folder.assign(TINY, tries=1), Records(), folder) is None


def test_a_course_is_passed_only_by_attempts_that_count(folder):
    lesson, exam = folder.assign(TINY).id, folder.assign(TINY, True, 2).id

    def state(*changes):
        entries = [
            attempt(finished=datetime(2026, 3, day), **change)[0]
            for day, change in enumerate([{"assignment": lesson}, *changes], 1)
        ]
        own, namesake = course_state(folder.read(), [*entries, attempt(NAMESAKE)[0]])
        assert own.results[0].passed and not namesake.passed
        return own.completed

    passed, failed = {"assignment": exam}, {"assignment": exam, "passed": False}
    assert state(failed, passed) == datetime(2026, 3, 3)
    assert state() is state({}) is state(failed, failed, passed) is None
    assert state(passed | {"verified": False}) is state(passed | {"retried": True}) is None


def test_the_mistake_that_most_trainees_make_comes_first():
    entries = [
        attempt(mistakes=("slow", "slow", "slow", "crane"))[0],
        attempt(NAMESAKE, mistakes=("crane",))[0],
        attempt(NAMESAKE, mistakes=("order",), verified=False)[0],
    ]
    assert common_mistakes(entries) == [("crane", 2, 2), ("slow", 3, 1)]
