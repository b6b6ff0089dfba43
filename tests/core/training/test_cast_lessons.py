"""Lessons made from a shop with casts."""

import pytest
from msgspec.structs import replace

from core.model.job import Job
from core.training.advice import undecided
from core.training.lesson import Brief, Lesson
from tests.bays import cast_case, line_bay
from tests.trainees import begun, by_hints, now, play

SHOP = cast_case("empty-first")


@pytest.mark.parametrize(("mode", "crane"), [("dispatch", None), ("drive", "1")])
def test_following_the_hints_passes(mode, crane):
    lesson = Lesson(Brief("Shop", mode, crane=crane, vary_s=30, mirror=True), SHOP)
    assert play(lesson, 1, by_hints)[0].score >= lesson.brief.pass_mark


def test_a_move_that_is_called_by_the_lowering_before_it_can_be_dispatched():
    jobs = Job("1", "A", "C", 600), Job("2", "C", "A", 1200, after="1")
    bay = line_bay(*jobs, cranes=(40,))
    coach = begun(
        Lesson(Brief("Slag", "dispatch"), replace(bay, bay=replace(bay.bay, speed_mps=1)))
    )
    for job in ("1", "2"):
        while job not in undecided(coach.session.branch.run.trace, coach.session.time_s):
            coach.play()
            coach.advance(1)
        coach.assign(job, "1")
    assert [step.job for step in now(coach)[1].steps] == ["2"]
