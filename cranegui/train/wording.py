"""The sentences about lessons and attempts that the panels and the exports share."""

from typing import NamedTuple

from core.export.results import shift_score
from core.live.history import History
from core.live.setbacks import in_brief
from core.model.scenario import Scenario
from core.training import grading
from core.training.lesson import Brief, Goal, Lesson
from core.training.mistakes import MISTAKES
from core.training.records import Entry
from core.training.review import Review, Verdict
from cranegui.kit.language import render, tr
from cranegui.train.library import worded
from cranegui.views.wording import move_name, points


def mode_names() -> dict[str, str]:
    return {"dispatch": tr("Dispatch"), "drive": tr("Drive")}


def _goal_text(goal: Goal) -> str:
    return tr("{goal} (required)", goal=worded(goal.text)) if goal.required else worded(goal.text)


def goals_text(brief: Brief) -> str:
    return "\n".join(f"•  {_goal_text(goal)}" for goal in brief.aims)


class GoalMark(NamedTuple):
    sign: str
    word: str
    goal: str


def goal_marks(lesson: Lesson, entry: Entry, review: Review) -> list[GoalMark]:
    words = {True: ("✓", tr("Met")), False: ("✗", tr("Missed")), None: ("•", tr("Not checked"))}
    met = grading.grade(lesson, review, entry.hints, entry.retried).goals
    pairs = zip(lesson.brief.aims, met, strict=True)
    return [GoalMark(*words[done], _goal_text(goal)) for goal, done in pairs]


def why_not_passed(lesson: Lesson, entry: Entry, review: Review) -> list[str]:
    """Every reason, since a high score that does not pass would otherwise look like a fault."""
    if entry.passed:
        return []
    brief, met = lesson.brief, grading.grade(lesson, review, entry.hints, entry.retried).goals
    most = brief.most_interlocks
    reasons = {
        tr("Jobs were cancelled or left to the scheduler, so it does not count."): not entry.whole,
        tr("An attempt with a retry or a take-back is practice."): entry.retried,
        tr("To pass, play it without hints."): entry.hints > 0,
        tr("The score is under the pass mark of {mark}.", mark=brief.pass_mark): (
            entry.score < brief.pass_mark
        ),
        tr("There were too many interlock stops."): most is not None and entry.interlocks > most,
        tr("A required goal was missed."): any(
            goal.required and done is False for goal, done in zip(brief.aims, met, strict=True)
        ),
    }
    return [reason for reason, holds in reasons.items() if holds]


def job_of(scenario: Scenario, verdict: Verdict) -> str:
    job = verdict.job or ""
    return move_name(scenario, job) if job in scenario.job else job


def decision_names(brief: Brief, review: Review) -> list[str]:
    """Each decision's act, and its kind of mistake if it was one."""
    acts = {
        "dispatch": tr("Dispatch"),
        "swap": tr("Swap"),
        "trouble": tr("Disturbance"),
        "lift": tr("Lift"),
        "lower": tr("Lower"),
        "wait": tr("Wait"),
    }
    names, lifted = [], set[str | None]()
    for verdict in review.decisions:
        # Reviews of the first scoring name no act. A driver's had a lift and a lowering for a job.
        hoist = "lower" if verdict.job in lifted else "lift"
        act = verdict.act or (hoist if brief.mode == "drive" else "dispatch")
        lifted.add(verdict.job)
        kind = render(MISTAKES[verdict.kind]) if verdict.kind in MISTAKES else ""
        parts = acts.get(act), kind or (tr("unlucky") if verdict.unlucky else "")
        names.append(" · ".join(filter(None, parts)))
    return names


def pass_rule(brief: Brief) -> str:
    if brief.most_interlocks is None:
        return tr("Pass mark: {mark}", mark=brief.pass_mark)
    return tr(
        "Pass mark: {mark}. Interlock stops allowed: {most}",
        mark=brief.pass_mark,
        most=brief.most_interlocks,
    )


def counts_text(brief: Brief, hints: int, stops: int, exam: bool = False) -> str:
    if exam:
        return tr("Interlock stops: {stops}", stops=stops) if brief.mode == "drive" else ""
    if brief.mode == "dispatch":
        return tr("Hints: {hints}", hints=hints)
    return tr("Hints: {hints}    Interlock stops: {stops}", hints=hints, stops=stops)


def controls_text(mode: str, exam: bool = False) -> str:
    if exam and mode == "drive":
        return tr("Hold ← or → to travel. ↑ lifts and ↓ lowers.")
    if exam:
        return tr(
            "Drag a ladle onto a crane, or press the crane's number. Drag it onto another ladle to "
            "put it first."
        )
    if mode == "drive":
        return tr("Hold ← or → to travel. ↑ lifts and ↓ lowers. H gives a hint; Space pauses.")
    return tr(
        "Drag a ladle onto a crane, or press the crane's number. Drag it onto another ladle to "
        "put it first. H gives a hint; Space goes on."
    )


def result_word(entry: Entry) -> str:
    return render(grading.result_word(entry.passed, entry.hints, entry.retried, entry.whole))


def casting_text(history: History) -> list[str]:
    """One line on what became of the casts, if there are any."""
    if (casting := shift_score(history).casting) is None:
        return []
    return [tr("Your casts: {figures}.", figures=in_brief(casting))]


def totals_text(review: Review) -> str:
    return tr(
        "Your total is {own}; the scheduler's is {best}. Of each, {least} is unavoidable.",
        own=points(review.total),
        best=points(review.scheduler_total),
        least=points(review.unavoidable),
    )
