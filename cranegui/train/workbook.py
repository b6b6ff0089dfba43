"""The records, or all that is known of a class, as a workbook."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtWidgets import QWidget

from core.classroom.folder import Course
from core.classroom.progress import Result, common_mistakes, course_state
from core.export.sheets import Column, Sheet, Value, as_workbook
from core.text import Text, say
from core.training.mistakes import MISTAKES
from core.training.records import Entry, standings
from cranegui.export.saving import ask_to_export
from cranegui.kit.language import tr, translate
from cranegui.train.attempts import flags_text, lesson_name, verdict_word
from cranegui.train.library import worded

_WHO = [Column(say("Trainee")), Column(say("Employee number"))]
_COUNTS = [Column(say("Hints"), "whole"), Column(say("Interlock stops"), "whole")]


def records_workbook(entries: Sequence[Entry], course: Course | None = None) -> bytes:
    sheets = [_standings(entries), _attempts(entries), _mistakes(entries)]
    if course is not None:
        sheets = [_course(course, entries), *sheets, _flagged(entries)]
    return as_workbook(sheets, translate)


def ask_for_workbook(
    parent: QWidget, entries: Sequence[Entry], course: Course | None = None
) -> None:
    name, make = (
        course.name if course else tr("Records"),
        partial(records_workbook, entries, course),
    )
    ask_to_export(parent, {"xlsx": tr("Excel workbook")}, name, make)


def _yes(truth: bool) -> Text:
    return say("Yes") if truth else say("No")


def _course(course: Course, entries: Sequence[Entry]) -> Sheet:
    columns = [*_WHO, Column(say("Course passed")), Column(say("Finished"), "time")]
    for place, assignment in enumerate(course.assignments, 1):
        name = f"{place}  {lesson_name(assignment.lesson.brief.title, assignment.exam)}"
        columns += [Column(Text("{name}", {"name": name})), Column(say("Score"), "whole")]
    rows: list[list[Value]] = [
        [s.person.name, s.person.number, _yes(s.passed), s.completed, *_results(s.results)]
        for s in course_state(course, entries)
    ]
    return Sheet(say("Course"), columns, rows)


def _results(results: Sequence[Result]) -> list[Value]:
    return [cell for result in results for cell in _result(result)]


def _result(result: Result) -> list[Value]:
    word = say("Passed") if result.passed else say("Not passed") if result.attempts else None
    return [word, result.best.score if result.best else None]


def _standings(entries: Sequence[Entry]) -> Sheet:
    columns = [
        *_WHO,
        Column(say("Lessons passed"), "whole"),
        Column(say("Mean best score"), "decimal"),
        Column(say("Attempts"), "whole"),
        *_COUNTS,
        Column(say("Last attempt"), "time"),
    ]
    rows: list[list[Value]] = [
        [s.trainee, s.number, s.passed, s.mean_best, s.attempts, s.hints, s.interlocks, s.last]
        for s in standings(entries)
    ]
    return Sheet(say("Class"), columns, rows)


def _attempts(entries: Sequence[Entry]) -> Sheet:
    columns = [
        *_WHO,
        Column(say("Finished"), "time"),
        Column(say("Lesson")),
        Column(say("Version")),
        Column(say("Score"), "whole"),
        Column(say("Result")),
        *_COUNTS,
        Column(say("Exam")),
        Column(say("Verified")),
    ]
    rows: list[list[Value]] = [
        [
            *(e.trainee, e.number, e.finished, worded(e.lesson), str(e.seed), e.score),
            *(verdict_word(e), e.hints, e.interlocks, _yes(e.exam)),
            None if e.verified is None else _yes(e.verified),
        ]
        for e in entries
    ]
    return Sheet(say("Attempts"), columns, rows)


def _mistakes(entries: Sequence[Entry]) -> Sheet:
    counts = [Column(say("Trainees"), "whole"), Column(say("Times made"), "whole")]
    rows: list[list[Value]] = [
        [MISTAKES[m.kind], m.trainees, m.times] for m in common_mistakes(entries)
    ]
    return Sheet(say("Common mistakes"), [Column(say("Mistake")), *counts], rows)


def _flagged(entries: Sequence[Entry]) -> Sheet:
    columns = [*_WHO, Column(say("Finished"), "time"), Column(say("Lesson")), Column(say("Why"))]
    rows: list[list[Value]] = [
        [e.trainee, e.number, e.finished, worded(e.lesson), flags_text(e)]
        for e in entries
        if e.verified is False
    ]
    return Sheet(say("Flagged"), columns, rows)
