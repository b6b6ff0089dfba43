"""What the review panel and the debrief say of an attempt."""

import io

import pytest
from msgspec.structs import replace
from pypdf import PdfReader
from PySide6.QtCore import Qt

from core.model.job import Job
from core.training.lesson import Brief, Goal
from core.training.records import Records
from cranegui.train.debrief import debrief
from tests.bays import example, line_bay
from tests.cranegui.train.test_playing import cut_short, play

GOALS = Goal("Pick well", "crane", required=True), Goal("Keep casting", "breaks"), "<b>Be calm</b>"


@pytest.fixture
def trainee(user):
    """They have sent the far crane for the only job."""
    trainee = play(user, Brief("Mine", "dispatch", goals=GOALS), line_bay(Job("1", "A", "B", 30)))
    trainee.key(Qt.Key.Key_2)
    assert trainee.next_call() is None
    trainee.reviewed()
    return trainee


def printed(outcome):
    first = PdfReader(io.BytesIO(debrief(outcome.entry, outcome.stored))).pages[0]
    return " ".join(first.extract_text().split())


def test_goals_are_marked_and_the_mistake_is_named_without_a_click(trainee):
    panel, outcome = trainee.page.review, trainee.trainer.outcome
    assert panel.result.text() == "Not passed"
    assert "A required goal was missed." in panel.reason.text()
    assert panel.goals.text().splitlines() == [
        "✗  Missed:  Pick well (required)",
        "✓  Met:  Keep casting",
        "•  Not checked:  <b>Be calm</b>",
    ]
    (mistake,) = [it for it in panel.mistakes if it.isVisible()]
    assert mistake.heading.text().endswith("Dispatch · Wrong crane")
    assert mistake.why.text() == trainee.link.read(outcome.stored.review.costliest()[0].why)
    assert mistake.why.visibleRegion().boundingRect() == mistake.why.rect()
    trainee.click(mistake)
    assert panel.retry.isEnabled() and trainee.link.snapshot.overlay
    panel.tabs.setCurrentIndex(1)
    trainee.settle()
    assert cut_short(panel.table) == []
    for words in ("Not passed", "Missed Pick well", "Met Keep casting", "Wrong crane"):
        assert words in printed(outcome)


def test_a_reopened_review_is_worded_for_its_own_shift(trainee):
    panel = trainee.page.review
    shown = panel.table.texts(), panel.totals.text()
    (entry,) = Records().entries()
    play(trainee, Brief("Other", "dispatch"), example("melt-shop"))
    trainee.trainer.reopen(entry, Records().stored(entry.id))
    trainee.reviewed()
    assert (panel.table.texts(), panel.totals.text()) == shown


def test_a_review_of_the_first_scoring_shows_and_an_exam_has_no_retry(trainee):
    trainer, panel = trainee.trainer, trainee.page.review
    entry, stored = trainer.outcome.entry, trainer.outcome.stored
    bare = tuple(replace(verdict, kind="", act="") for verdict in stored.review.decisions)
    old = replace(stored.review, scoring=1, facts={}, decisions=bare)
    trainer.outcome = trainer.outcome._replace(
        entry=replace(entry, passed=True, hints=2, exam=True), stored=replace(stored, review=old)
    )
    trainer.changed.emit()
    assert panel.result.text() == "Exam · Passed" and not panel.retry.isVisible()
    assert panel.goals.text().count("Not checked") == 3
    assert panel.table.texts()[0][2] == "❶ Dispatch"
