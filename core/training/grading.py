"""Whether a reviewed attempt passes its lesson, and which goals it met."""

from typing import NamedTuple

from core.text import Text, say
from core.training.lesson import Lesson
from core.training.review import Review


class Grade(NamedTuple):
    passed: bool
    goals: tuple[bool | None, ...]  # None where there is nothing to check one by


def grade(lesson: Lesson, review: Review, hints: int = 0, retried: bool = False) -> Grade:
    aims = lesson.brief.aims
    met = tuple(
        review.whole and review.facts[it.check] <= it.most if it.check in review.facts else None
        for it in aims
    )
    misses = any(goal.required and done is False for goal, done in zip(aims, met, strict=True))
    is_own = review.whole and not hints and not retried
    return Grade(is_own and not misses and lesson.passes(review.score, review.interlocks), met)


def result_word(passed: bool, hints: int, retried: bool, whole: bool = True) -> Text:
    """Under the first scoring an attempt could pass with hints, and it stays passed."""
    if retried:
        return say("Practice")
    if passed:
        return say("Passed")
    if not whole:
        return say("Incomplete")
    return say("With hints") if hints else say("Not passed")
