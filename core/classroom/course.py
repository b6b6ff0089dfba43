"""What an instructor has assigned to a class, and its file."""

from functools import lru_cache
from typing import Annotated

from msgspec import Meta, Struct

from core.files.scenario import parse_document
from core.files.stamped import Stamped
from core.training.lesson import Lesson, lesson_of
from core.training.review import SCORING


class Assignment(Struct, frozen=True):
    """It never changes, so that an attempt can always be held against it."""

    id: str
    lesson: Lesson
    exam: bool = False
    tries: int = 0  # at an exam; 0 is no limit
    seed: int | None = None  # None draws one for each attempt
    scoring: int = SCORING  # the version in force when it was assigned


class Course(Struct, frozen=True):
    name: str
    assignments: tuple[Assignment, ...] = ()
    pin: str = ""  # hashed
    id: str = ""  # each of its assignments' ids begins with it
    withdrawn: tuple[Assignment, ...] = ()

    def find(self, assignment_id: str) -> Assignment | None:
        return next((a for a in self.assignments + self.withdrawn if a.id == assignment_id), None)

    def takes(self, assignment_id: str) -> bool:
        """Whether work on this assignment, or on none, belongs here and not in another class."""
        return not assignment_id or assignment_id.startswith(self.id)


class Listed(Struct, frozen=True):
    """An assignment in the file."""

    id: str
    lesson_file: str
    exam: bool
    tries: Annotated[int, Meta(ge=0)]
    seed: int | None
    scoring: int
    withdrawn: bool = False

    def assignment(self) -> Assignment:
        lesson = parse_lesson(self.lesson_file)
        return Assignment(self.id, lesson, self.exam, self.tries, self.seed, self.scoring)


class CourseFile(Stamped, frozen=True, tag="cranegui class"):
    id: str
    name: str
    pin: str = ""
    assignments: tuple[Listed, ...] = ()

    def course(self) -> Course:
        current = tuple(row.assignment() for row in self.assignments if not row.withdrawn)
        withdrawn = tuple(row.assignment() for row in self.assignments if row.withdrawn)
        return Course(self.name, current, self.pin, self.id, withdrawn)


@lru_cache(maxsize=128)
def parse_lesson(text: str) -> Lesson:
    return lesson_of(parse_document(text))
