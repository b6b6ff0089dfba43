"""How far each trainee has come in a course, and what the class gets wrong most."""

from collections import Counter
from collections.abc import Sequence
from datetime import datetime
from typing import NamedTuple

from msgspec import Struct

from core.classroom.folder import Assignment, ClassFolder, Course
from core.training.entries import by_person
from core.training.mistakes import MISTAKES
from core.training.records import Entry, Person, Records
from core.training.slips import try_mark, uid_in


def tries_left(
    person: Person, assignment: Assignment, records: Records, folder: ClassFolder, ask: bool = True
) -> int | None:
    """None if there is no limit. Starts on other computers count, as far as they are known.

    With `ask` off it does not touch the folder, and goes by what the last delivery saw there.
    """
    if not (assignment.exam and assignment.tries):
        return None
    mark, seen = try_mark(person, assignment.id), folder.tries(ask)
    names = (*seen.starts, *(start.file_name for start in records.starts()))
    spent = {uid_in(name) for name in names if f".{mark}." in name} - set(seen.deleted)
    return max(0, assignment.tries - len(spent))


class Result(Struct, frozen=True):
    """One trainee's work on one assignment."""

    assignment: Assignment
    attempts: tuple[Entry, ...]
    best: Entry | None  # of those that count: a pass if there is one, then the highest score

    @property
    def passed(self) -> bool:
        return self.best is not None and self.best.passed


class CourseState(Struct, frozen=True):
    person: Person
    results: tuple[Result, ...]  # in the order of the course

    @property
    def passed(self) -> bool:
        return bool(self.results) and all(result.passed for result in self.results)

    @property
    def completed(self) -> datetime | None:
        """The date for a certificate."""
        return max(r.best.finished for r in self.results if r.best) if self.passed else None


def course_state(course: Course, entries: Sequence[Entry]) -> list[CourseState]:
    """For each trainee who has made an attempt, in order of name."""
    return [
        CourseState(person, tuple(_result(assignment, own) for assignment in course.assignments))
        for person, own in by_person(entries).items()
    ]


def _result(assignment: Assignment, entries: Sequence[Entry]) -> Result:
    own = sorted((e for e in entries if e.assignment == assignment.id), key=lambda e: e.finished)
    # Computers that are cut off from each other may each allow the last try.
    allowed = own[: assignment.tries] if assignment.exam and assignment.tries else own
    counted = (entry for entry in allowed if entry.counts)
    best = max(counted, key=lambda entry: (entry.passed, entry.score), default=None)
    return Result(assignment, tuple(own), best)


class CommonMistake(NamedTuple):
    kind: str  # a key of MISTAKES
    times: int
    trainees: int


def common_mistakes(entries: Sequence[Entry]) -> list[CommonMistake]:
    """Those that the most trainees make come first. Flagged attempts are left out."""
    made = [
        (kind, entry.person.key)
        for entry in entries
        for kind in entry.mistakes
        if kind in MISTAKES and entry.verified is not False
    ]
    times, people = Counter(kind for kind, _ in made), Counter(kind for kind, _ in set(made))
    rows = (CommonMistake(kind, count, people[kind]) for kind, count in times.items())
    return sorted(rows, key=lambda row: (-row.trainees, -row.times, row.kind))
