"""Scoring an attempt again from the events of its recording, and what is flagged."""

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress

from msgspec.structs import replace

from core.classroom.course import Assignment, parse_lesson
from core.errors import InputError
from core.live.recording import pack, unpack
from core.live.session import Session
from core.model.controls import HandOver
from core.model.trouble import is_disturbance
from core.study.compare import DEFAULT_SCHEDULER, unscheduled
from core.text import Text, say
from core.training.entries import Entry, Stored, mistakes_in
from core.training.grading import grade
from core.training.lesson import Lesson, lesson_text
from core.training.review import SCORING, Review, review
from core.training.variation import varied


def rescored(entry: Entry, stored: Stored) -> Entry:
    """With `verified` and `flags` set. It keeps the score that it claims.

    An older scoring cannot be run again, so such an attempt is only held against its own review.
    """
    flags = list(_against_own_review(entry, stored))
    if entry.scoring > SCORING:
        flags.append(say("A newer cranegui scored it. Update this one to check it."))
    elif entry.scoring == SCORING:
        try:
            lesson, session = parse_lesson(stored.lesson_file), unpack(stored.recording)
            again = review(pack(session, traces=False))
            flags = [
                *_against_lesson(entry, lesson, session),
                *_against(entry, lesson, again),
            ] or flags
            entry = replace(entry, mistakes=mistakes_in(again))
        except Exception as error:  # whatever one file holds, the rest of the class is listed
            cause = error.problems[0].text if isinstance(error, InputError) else repr(error)[:200]
            flags.append(say("Its recording cannot be played: {cause}", cause=cause))
    verified = False if flags else True if entry.scoring == SCORING else None
    return replace(entry, verified=verified, flags=tuple(flags))


def as_assigned(entry: Entry, stored: Stored, assignment: Assignment | None) -> Entry:
    """Flagged as well if it is not an attempt at the assignment that it claims."""
    flags = tuple(_against_assignment(entry, stored, assignment)) if entry.assignment else ()
    return replace(entry, verified=False, flags=entry.flags + flags) if flags else entry


def _against_own_review(entry: Entry, stored: Stored) -> Iterator[Text]:
    own = stored.review
    if (entry.score, entry.interlocks, entry.scoring) != (own.score, own.interlocks, own.scoring):
        yield say("Its figures differ from those of its own review.")
    elif entry.scoring <= 1:
        # The first scoring knew none of these, so with any of them the number was edited down.
        if entry.assignment or entry.exam or own.facts or mistakes_in(own) or entry.scoring < 1:
            yield say("It claims an older scoring than the one it was made with.")
        with suppress(InputError):
            lesson = parse_lesson(stored.lesson_file)
            if entry.passed and not lesson.passes(entry.score, entry.interlocks):
                yield say("Its figures differ from those of its own review.")


def _against(entry: Entry, lesson: Lesson, again: Review) -> Iterator[Text]:
    if entry.score != again.score:
        yield say(
            "It claims a score of {claimed}, but its recording scores {score}.",
            claimed=str(entry.score),
            score=again.score,
        )
    if entry.interlocks != again.interlocks:
        yield say(
            "It claims {claimed} interlock stops, but its recording has {count}.",
            claimed=str(entry.interlocks),
            count=again.interlocks,
        )
    passed = grade(lesson, again, entry.hints, entry.retried).passed
    if (entry.passed, entry.whole) != (passed, again.whole) or entry.hints < 0:
        yield say("Its result is not the one that its recording earns.")


def _against_lesson(entry: Entry, lesson: Lesson, session: Session) -> Iterator[Text]:
    brief, shift, run = lesson.brief, unscheduled(lesson.scenario), session.branch.run
    events = run.scenario.events
    scripted, met = Counter(shift.events), Counter(filter(is_disturbance, events))
    hand_over = HandOver(0.0, brief.crane if brief.mode == "drive" else None)
    if (
        entry.lesson != brief.title
        or session.scenario != shift
        or scripted - met
        or [event for event in events if isinstance(event, HandOver)] != [hand_over]
        or (run.policy, run.strategy) != DEFAULT_SCHEDULER
    ):
        yield say("Its recording is not of the lesson that it names.")
    retried = session.branch.name == say("Retry")
    if retried and not entry.retried:
        yield say("Its recording shows a retry that it does not own up to.")
    if entry.exam and (entry.hints or entry.retried or retried):
        yield say("It is an exam, but was taken with hints or retries.")
    if entry.exam and met - scripted:
        yield say("It is an exam, but trouble was added while it ran.")


def _against_assignment(
    entry: Entry, stored: Stored, assignment: Assignment | None
) -> Iterator[Text]:
    if assignment is None:
        yield say("It claims an assignment that this class never had.")
    elif entry.scoring < assignment.scoring:
        if not entry.flags:
            yield say("It claims an older scoring than the one it was made with.")
    elif entry.exam != assignment.exam:
        yield say("It was not taken as assigned: one is an exam and the other is not.")
    elif assignment.seed not in (None, entry.seed) or not _is_lesson(entry, stored, assignment):
        yield say("Its lesson is not the one that was assigned, at its seed.")


def _is_lesson(entry: Entry, stored: Stored, assignment: Assignment) -> bool:
    try:
        expected = lesson_text(varied(assignment.lesson, entry.seed))
        return parse_lesson(stored.lesson_file) == parse_lesson(expected)
    except InputError:
        return False
