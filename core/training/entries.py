"""What is kept of an attempt, and the table of a class that follows from it."""

import uuid
from collections.abc import Sequence
from datetime import datetime
from typing import Annotated

from msgspec import Meta, Struct

from core.text import Text
from core.training.coach import Attempt
from core.training.grading import grade
from core.training.lesson import lesson_text
from core.training.people import Person
from core.training.review import Review

#: By the clock on the wall. One time with a zone could not be sorted among the others.
LocalTime = Annotated[datetime, Meta(tz=False)]


class Entry(Struct, frozen=True):
    """An attempt as the lists show it."""

    trainee: str
    finished: LocalTime
    lesson: str  # its title
    seed: int
    score: int
    passed: bool
    hints: int
    interlocks: int
    retried: bool
    id: int = 0  # in this computer's records
    number: str = ""
    uid: str = ""  # the same in every copy
    scoring: int = 1
    assignment: str = ""
    exam: bool = False
    whole: bool = True
    mistakes: tuple[str, ...] = ()  # the kind of each that the review found
    verified: bool | None = None  # None unless it was scored again
    flags: tuple[Text, ...] = ()  # why `verified` is False

    @property
    def person(self) -> Person:
        return Person(self.trainee, self.number)

    @property
    def counts(self) -> bool:
        """Practice earns nothing, and neither does an attempt that is flagged or incomplete."""
        return self.whole and not self.retried and self.verified is not False


class Stored(Struct, frozen=True):
    """All that is needed to open an attempt again."""

    lesson_file: str
    review: Review
    recording: bytes


def new_uid() -> str:
    return uuid.uuid4().hex


def mistakes_in(review: Review) -> tuple[str, ...]:
    return tuple(verdict.kind for verdict in review.decisions if verdict.kind)


def judged(
    person: Person, attempt: Attempt, recording: bytes, review: Review, assignment: str = ""
) -> tuple[Entry, Stored]:
    """The record of an attempt that has just ended."""
    lesson, person = attempt.lesson, person.tidied()
    entry = Entry(
        person.name,
        datetime.now().replace(microsecond=0),
        lesson.brief.title,
        attempt.seed,
        review.score,
        grade(lesson, review, attempt.hints, attempt.retried).passed,
        attempt.hints,
        review.interlocks,
        attempt.retried,
        number=person.number,
        uid=new_uid(),
        scoring=review.scoring,
        assignment=assignment,
        exam=attempt.exam,
        whole=review.whole,
        mistakes=mistakes_in(review),
    )
    return entry, Stored(lesson_text(lesson), review, recording)


def by_person(entries: Sequence[Entry]) -> dict[Person, list[Entry]]:
    """In order of name. Each is spelt as in their first attempt."""
    groups: dict[str, list[Entry]] = {}
    for entry in entries:
        groups.setdefault(entry.person.key, []).append(entry)
    ordered = sorted(groups.values(), key=lambda own: (own[0].trainee.casefold(), own[0].number))
    return {own[0].person: own for own in ordered}


class Standing(Struct, frozen=True):
    """One line of the class's table."""

    trainee: str
    passed: int  # different lessons
    mean_best: float  # over the lessons tried
    attempts: int
    hints: int
    interlocks: int
    last: datetime
    number: str = ""
    flagged: int = 0

    @property
    def person(self) -> Person:
        return Person(self.trainee, self.number)


def standings(entries: Sequence[Entry]) -> list[Standing]:
    table = []
    for person, own in by_person(entries).items():
        counted = sorted((entry for entry in own if entry.counts), key=lambda e: e.score)
        best = {entry.lesson: entry.score for entry in counted}
        table.append(
            Standing(
                person.name,
                len({entry.lesson for entry in counted if entry.passed}),
                sum(best.values()) / max(1, len(best)),
                len(own),
                sum(entry.hints for entry in own),
                sum(entry.interlocks for entry in own),
                max(entry.finished for entry in own),
                person.number,
                sum(entry.verified is False for entry in own),
            )
        )
    return table
