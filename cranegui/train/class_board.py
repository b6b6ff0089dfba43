"""The instructor's view of a class: who works, who has passed what, mistakes and flags."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from core.classroom.collecting import stored_of
from core.classroom.folder import Assignment, ClassFolder, Course, Working
from core.classroom.progress import CourseState, Result, common_mistakes, course_state
from core.errors import InputError
from core.training.mistakes import MISTAKES
from core.training.records import Entry, Person, Records
from cranegui.kit.dialogs import ask, warn
from cranegui.kit.language import render, tr, translate
from cranegui.kit.table import Cell, Column, Row, Table
from cranegui.kit.theme import theme
from cranegui.kit.widgets import button, column, label, row, tip
from cranegui.train.attempts import AttemptsTable, count_cell, flags_text, lesson_name, open_review
from cranegui.train.library import shipped, worded
from cranegui.train.trainer import Trainer

_MOST_NAMED = 4  # with more assignments, their columns have room for a number only


def is_certifiable(state: CourseState) -> bool:
    return state.passed and all(r.best and r.best.verified for r in state.results)


class ClassBoard(QWidget):
    def __init__(self, trainer: Trainer) -> None:
        super().__init__()
        self._trainer, self._roll = trainer, trainer.roll
        self._states: list[CourseState] = []
        self._flagged: list[Entry] = []
        self._skipped: list[InputError] = []
        self._problem = ""  # the source of the skipped file that is picked
        self._assignments: tuple[Assignment, ...] = ()
        self._key = ""
        self.summary, self.name = label(bold=True), label(bold=True)
        self.roster = self._new_roster()
        self.attempts = AttemptsTable()
        counts = [Column(tr("Trainees"), 5, True), Column(tr("Times made"), 5, True)]
        columns = [Column(tr("Common mistakes"), 0), *counts]
        self.mistakes = Table(tr("Common mistakes"), columns, tr("None so far."))
        columns = [Column(tr("Flagged attempts"), 20), Column(tr("Why"), 0)]
        self.flags = Table(tr("Flagged attempts"), columns)
        self.reason = label(tone="trouble", wrap=True)
        self.certificate = button(tr("Certificate…"), self._certify, "certificate-outline")
        self.certificate.setToolTip(
            tip(tr("For a trainee whose every assignment is passed and verified"))
        )
        self.delete = button(tr("Delete trainee"), self._delete, "delete-outline")
        self.open = button(tr("Open the review"), self._open, "play", primary=True)
        commands = row((self.name, 1), self.delete, self.certificate, self.open)
        own = column(commands, self.attempts, self.reason)
        below = row((own, 3), (column(self.mistakes, self.flags), 2))
        below.setSpacing(16)
        self._rows = column(self.summary, (self.roster, 1), (below, 1))
        self.setLayout(self._rows)
        self.attempts.picked.connect(self._drop_problem)
        self.attempts.opened.connect(self._open)
        self.flags.picked.connect(self._go_to_flag)
        self.flags.opened.connect(self._open)

    def _new_roster(self) -> Table:
        columns = [Column(tr("Trainee"), 24), Column(tr("Working on"), 0, least=20)]
        for place, assignment in enumerate(self._assignments, 1):
            name = lesson_name(assignment.lesson.brief.title, assignment.exam)
            is_named = len(self._assignments) <= _MOST_NAMED
            short = self.fontMetrics().elidedText(name, Qt.TextElideMode.ElideRight, 160)
            columns.append(Column(short if is_named else str(place), 5, True, name))
        columns.append(Column(tr("Course"), 10, True))
        empty = tr("No one yet. Assign lessons on the Lessons tab, and have the trainees join.")
        roster = Table(tr("Class"), columns, empty, sortable=True)
        roster.picked.connect(self._choose)
        roster.picked.connect(self._drop_problem)
        return roster

    def show_course(self, course: Course) -> None:
        if course.assignments != self._assignments:
            self._assignments, old = course.assignments, self.roster
            self.roster = self._new_roster()
            self._rows.replaceWidget(old, self.roster)
            old.hide()
            old.deleteLater()
        entries, working = self._roll.entries, {w.person.key: w for w in self._roll.working}
        self._states = course_state(course, entries)
        known = {state.person.key for state in self._states}
        nothing = tuple(Result(assignment, (), None) for assignment in course.assignments)
        self._states += [
            CourseState(w.person, nothing) for k, w in working.items() if k not in known
        ]
        self.summary.setText(
            tr(
                "Trainees: {count}    Working now: {working}    Passed the course: {passed}",
                count=len(self._states),
                working=len(working),
                passed=sum(state.passed for state in self._states),
            )
        )
        self.roster.show_rows([_roster_row(s, working.get(s.person.key)) for s in self._states])
        self.mistakes.show_rows(
            [
                [Cell(render(MISTAKES[m.kind])), count_cell(m.trainees), count_cell(m.times)]
                for m in common_mistakes(entries)
            ]
        )
        self._show_flags(entries)
        self._go_to(self._key)

    def _show_flags(self, entries: Sequence[Entry]) -> None:
        self._flagged = [entry for entry in reversed(entries) if entry.verified is False]
        rows = [[Cell(e.person.label, theme().trouble), Cell(flags_text(e))] for e in self._flagged]
        self._skipped = list(self._roll.skipped)
        for problem in self._skipped:
            why = " ".join(render(each.text) for each in problem.problems)
            rows.append([Cell(Path(problem.source).name, tip=problem.source), Cell(why, tip=why)])
        self.flags.show_rows(rows)
        self.flags.setVisible(bool(rows))

    @property
    def _state(self) -> CourseState | None:
        return next((state for state in self._states if state.person.key == self._key), None)

    def _go_to(self, key: str) -> None:
        keys = [state.person.key for state in self._states]
        place = keys.index(key) if key in keys else 0
        self.roster.point_at(place if keys else None)
        self._choose(place)

    def _choose(self, place: int) -> None:
        self._key = self._states[place].person.key if self._states else ""
        state = self._state
        self.name.setText(state.person.label if state else "")
        self.attempts.show_entries(
            [e for e in self._roll.entries if e.person.key == self._key][::-1]
        )
        self.delete.setEnabled(state is not None)
        self.certificate.setEnabled(state is not None and is_certifiable(state))
        self._show_attempt()

    def _show_attempt(self) -> None:
        entry = self.attempts.entry
        self.open.setEnabled(entry is not None)
        whole = (it.render(translate) for it in self._skipped if it.source == self._problem)
        self.reason.setText(next(whole, flags_text(entry) if entry else ""))
        self.reason.setVisible(bool(self.reason.text()))

    def _go_to_flag(self, place: int) -> None:
        self._problem = ""
        if place < len(self._flagged):
            self._go_to(self._flagged[place].person.key)
            self.attempts.point_at(self.attempts.entries.index(self._flagged[place]))
        else:
            self._problem = self._skipped[place - len(self._flagged)].source
            self.attempts.point_at(None)
        self._show_attempt()

    def _drop_problem(self) -> None:
        self._problem = ""
        self._show_attempt()

    def _open(self) -> None:
        if (entry := self.attempts.entry) and (folder := self._trainer.classroom.folder):
            fetch = partial(stored_of, folder, entry.uid)
            open_review(self, self._trainer, entry, self._roll.asking, fetch)

    def _certify(self) -> None:
        from cranegui.train.certificate import Award, Passed, ask_for_certificate

        state, course = self._state, self._trainer.classroom.course
        if not (state and course and state.completed and is_certifiable(state)):
            return
        ours = {lesson.brief.title for lesson in shipped()}
        passes = [
            Passed(best.lesson, best.lesson in ours, result.assignment.exam, best.score)
            for result in state.results
            if (best := result.best)
        ]
        name, number = state.person.name, state.person.number
        ask_for_certificate(self, Award(name, number, course.name, state.completed.date(), passes))

    def _delete(self) -> None:
        trainer, title = self._trainer, tr("Delete trainee")
        if (state := self._state) is None or (folder := trainer.classroom.folder) is None:
            return
        person = state.person

        def deleted(_: None) -> None:
            trainer.forget(person)
            self._roll.renew(afresh=True)

        def delete() -> None:
            work = partial(_delete, folder, trainer.classroom.records, person)
            self._roll.asking.run(
                work, deleted, lambda error: warn(self, title, error.render(translate)), self
            )

        text = tr("Delete {name} and all their attempts? This cannot be undone.", name=person.label)
        trainer.guard(self, lambda: ask(self, title, text, {tr("Delete"): delete}))


def _delete(folder: ClassFolder, records: Records, person: Person) -> None:
    folder.delete_trainee(person)
    records.delete_trainee(person)


def _roster_row(state: CourseState, working: Working | None) -> Row:
    done = sum(result.passed for result in state.results)
    course = f"✓ {tr('Passed')}" if state.passed else f"{done} / {len(state.results)}"
    doing = f"● {worded(working.title)} · {working.since:%H:%M}" if working else ""
    return [
        Cell(state.person.label),
        Cell(doing, theme().cranes[0]),
        *map(_result_cell, state.results),
        Cell(course, theme().cranes[1] if state.passed else theme().muted, done),
    ]


def _result_cell(result: Result) -> Cell:
    name = lesson_name(result.assignment.lesson.brief.title, result.assignment.exam)
    note = tr("{lesson}. Attempts: {count}", lesson=name, count=len(result.attempts))
    if result.best is None:
        is_flagged = any(entry.verified is False for entry in result.attempts)
        return Cell("⚠" if is_flagged else "–" * bool(result.attempts), theme().trouble, -1, note)
    score = result.best.score
    if result.passed:
        return Cell(f"✓ {score}", theme().cranes[1], 101 + score, note)
    return Cell(str(score), theme().trouble, score, note)
