"""Editing lessons, and keeping those that were opened."""

from msgspec.structs import replace

from core.model.job import Job
from core.opening import load_lesson
from core.training.lesson import Brief, Goal, Lesson, save_lesson
from cranegui.train import library
from cranegui.train.lesson_dialog import LessonDialog
from tests.bays import line_bay
from tests.cranegui.train.test_page import Trainee

GOALS = Goal("Keep clear", "interlocks", 2, required=True), "Be calm"
BRIEF = Brief("Mine", "drive", "Read me", GOALS, "2", 55, 3, 12.5, True)
LESSON = Lesson(BRIEF, line_bay(Job("1", "A", "B", 300)))


def edit(user, lesson):
    page = Trainee(user).page
    page.offer(lesson)
    user.click(page.picker.edit)
    return user.dialog(LessonDialog)


def test_saving_a_lesson_untouched_changes_nothing(user):
    path = library.keep(LESSON)
    user.click(edit(user, LESSON).ok)
    assert library.own() == {path: LESSON}


def test_goals_and_the_shift_are_edited_in_place(user):
    path = library.keep(LESSON)
    dialog = edit(user, LESSON)
    user.fill(dialog, title="Ours", mode="dispatch")
    user.click(dialog.ok)
    assert "Keep clear" in dialog.problem.text() and load_lesson(path) == LESSON
    user.click(dialog.goals.rows[0].remove)
    user.click(dialog.goals.add)
    user.fill(goal := dialog.goals.rows[-1], text="Choose well", check="crane", most=1)
    user.click(goal.required)
    user.click(dialog.replaces)
    user.click(dialog.ok)
    (saved,) = library.own().values()
    goals = "Be calm", Goal("Choose well", "crane", 1, required=True)
    assert saved.brief == replace(
        BRIEF, title="Ours", mode="dispatch", goals=goals, crane=None, most_interlocks=None
    )
    assert saved.scenario.jobs == user.link.scenario.jobs


def test_editing_a_shipped_lesson_makes_a_copy(user):
    shipped = library.shipped()[0]
    user.click(edit(user, shipped).ok)
    (copy,) = library.own().values()
    assert copy.brief.title == f"{shipped.brief.title} (copy)"
    assert (copy.brief.aims, copy.scenario) == (shipped.brief.aims, shipped.scenario)


def test_an_opened_lesson_is_listed_once_and_outlasts_its_file_and_the_program(start, tmp_path):
    save_lesson(LESSON, path := tmp_path / "stick.toml")
    first = start()
    for _ in range(2):
        first.window.open(path)
    first.window.close()
    path.unlink()
    listed = [line[0] for line in Trainee(start()).page.picker.table.texts()]
    assert sum(title.endswith("Mine") for title in listed) == 1
