"""One trainee's attempt, from its start to its review and its record."""

import random
from collections.abc import Callable
from functools import partial
from queue import SimpleQueue
from typing import Final, NamedTuple, cast

from msgspec.structs import replace
from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QWidget
from shiboken6 import isValid

from core.classroom.folder import Assignment
from core.errors import InputError
from core.files.scenario import parse_document
from core.live.recording import unpack
from core.live.session import Session
from core.training.coach import Attempt, Coach, TrainingSnapshot
from core.training.entries import new_uid
from core.training.lesson import Lesson, lesson_of
from core.training.records import Entry, Person, Stored, judged
from core.training.review import review
from core.training.unfinished import Sitting, Unfinished
from core.workers import Progress
from cranegui.kit.dialogs import ask, warn
from cranegui.kit.language import tr, translate
from cranegui.link.engine import EngineLink
from cranegui.link.tasks import Task
from cranegui.train.classroom import Classroom
from cranegui.train.library import shipped
from cranegui.train.pin import Lock
from cranegui.train.recovery import Recovery
from cranegui.train.roll import Roll

_KEEP_MS: Final = 2000


class Outcome(NamedTuple):
    entry: Entry
    stored: Stored
    unrecorded: InputError | None = None  # why it could not be put in the records


class Trainer(QObject):
    """It has an engine of its own, so that a lesson leaves the work in Simulate alone."""

    changed = Signal()

    def __init__(self, classroom: Classroom | None = None) -> None:
        super().__init__()
        self.link = EngineLink(Session.begin(shipped()[0].scenario), Coach)
        self.classroom, self.recovery = classroom or Classroom(), Recovery()
        self.lock, self.roll = Lock(self.classroom), Roll(self.classroom)
        self.reviewing = Task()
        self.reviewing.finished.connect(self._reviewed)
        self.reviewing.changed.connect(self._mind_review)
        self.link.updated.connect(self._watch)
        self.sitting = Sitting("", Person(""))
        self.lesson: Lesson | None = None  # None between attempts
        self.outcome: Outcome | None = None
        self.exam = False
        self.in_hand: set[str] = set()  # the attempts that are being reviewed or recorded
        self._judged = self._spending = self._stale = False
        self._under_review: str | None = None
        self._kept: object = None
        self._keeping = QTimer(self, interval=_KEEP_MS)
        self._keeping.timeout.connect(self._keep)
        self._keeping.start()
        self.recovery.look()

    def close(self) -> None:
        self._keeping.stop()
        self._kept = self._under_review = None
        self._keep()
        self.link.close()
        for part in (self.reviewing, self.roll, self.classroom, self.recovery):
            part.close()

    @property
    def trainee(self) -> str:
        return self.sitting.person.name

    @property
    def snapshot(self) -> TrainingSnapshot | None:
        snapshot = self.link.snapshot
        return snapshot if self.lesson and isinstance(snapshot, TrainingSnapshot) else None

    @property
    def is_live(self) -> bool:
        return self.lesson is not None and not self._judged

    def tell(self, command: Callable[[Coach], object], quiet: bool = False) -> None:
        self.link.send(lambda player: command(cast(Coach, player)), quiet)

    def guard(self, parent: QWidget, then: Callable[[], object]) -> None:
        """Run `then` once the PIN is given. During a lesson it unlocks nothing else."""
        self.lock.guard(parent, then, once=self.is_live)

    # Starting

    def begin(self, lesson: Lesson, pauses: bool = True, seed: int | None = None) -> None:
        self._begin(Assignment("", lesson, seed=seed), pauses)

    def sit(self, parent: QWidget, assignment: Assignment, pauses: bool = True) -> None:
        """Begin an assignment. This is the only way into an exam, and it spends a try."""
        if not assignment.exam:
            self._begin(assignment, pauses)
            return

        def spent(error: InputError | None = None) -> None:
            self._spending = False
            if error is None:
                self._begin(assignment, pauses=False)
            else:
                warn(parent if isValid(parent) else None, tr("Exam"), error.render(translate))

        def spend() -> None:
            if not self._spending:
                self._spending = True
                self.classroom.spend_try(assignment, spent, spent)

        lines = [tr("An exam has no hints, take-backs, pauses or live trouble.")]
        if (left := self.classroom.tries_left(assignment)) == 0:
            text = tr("You have no tries left at this exam. Ask your instructor.")
            warn(parent, tr("Exam"), text)
            return
        if left is not None:
            text = tr("Starting spends a try, even if you leave. Tries left: {count}", count=left)
            lines.append(text)
        ask(parent, tr("Exam"), "\n\n".join(lines), {tr("Start the exam"): spend})

    def again(self, parent: QWidget) -> None:
        if (snapshot := self.snapshot) is None or self.lesson is None:
            return
        course, own = self.classroom.course, self.sitting.person.key == self._person().key
        found = [a for a in course.assignments if a.id == self.sitting.assignment] if course else []
        if found and own:
            self.sit(parent, found[0], snapshot.attempt.pauses)
        else:
            self.begin(self.lesson, snapshot.attempt.pauses or self.exam)

    def _person(self) -> Person:
        person = self.classroom.person
        return person if person.name.strip() else Person(tr("Guest"), person.number)

    def _begin(self, assignment: Assignment, pauses: bool) -> None:
        lesson, exam = assignment.lesson, assignment.exam
        seed = random.randrange(1, 100_000) if assignment.seed is None else assignment.seed
        self._drop_live()
        self.tell(lambda coach: coach.begin(lesson, seed, pauses, exam))
        self._enter(lesson, Sitting(new_uid(), self._person(), assignment.id), exam)

    def retry(self, time_s: float) -> None:
        """It is the practice of whoever is at the computer, whoever's attempt it starts from."""
        if not self.exam:
            self.tell(lambda coach: coach.retry(time_s))
            self._enter(self.lesson, Sitting(new_uid(), self._person()))

    def resume(self, left: Unfinished) -> None:
        """Take up an attempt that a crash or quitting left: to play on, or to be reviewed."""
        session, attempt = unpack(left.recording), left.attempt

        def reopen(coach: Coach) -> None:
            coach.reopen(session, attempt)
            coach.drive("stop")  # the key that was down then is not down now
            if attempt.exam and not attempt.over:
                coach.play()  # or quitting would buy a bay that stands still to be studied

        self.tell(reopen)
        self.classroom.seat(left.sitting.person)
        if attempt.over:
            self._review(left.sitting.uid, lambda: left)
        self._enter(attempt.lesson, left.sitting, attempt.exam, judged=attempt.over)

    def reopen(self, entry: Entry, stored: Stored) -> None:
        lesson, session = lesson_of(parse_document(stored.lesson_file)), unpack(stored.recording)
        attempt = Attempt(
            lesson, entry.seed, hints=entry.hints, retried=entry.retried, over=True, exam=entry.exam
        )
        self._drop_live()
        self.tell(lambda coach: coach.reopen(session, attempt))
        sitting = Sitting(entry.uid, entry.person, entry.assignment)
        self._enter(lesson, sitting, entry.exam, True, Outcome(entry, stored))

    # Leaving

    def leave(self, keep: bool = False) -> None:
        """With `keep`, an attempt under way can be resumed."""

        def stop(coach: Coach) -> None:
            coach.playing = False  # an exam refuses to pause

        self._kept = None
        self._keep() if keep else self._drop_live()
        self.tell(stop)
        self._stale = True
        self._enter(None, self.sitting)

    def discard(self, uid: str) -> None:
        self.tell(self.recovery.remover(uid), quiet=True)

    def forget(self, person: Person) -> None:
        """Of a trainee who has been deleted."""
        self.classroom.forget(person)
        self.recovery.forget(person)

    def _drop_live(self) -> None:
        if self.is_live:
            self.discard(self.sitting.uid)

    def _enter(
        self,
        lesson: Lesson | None,
        sitting: Sitting,
        exam: bool = False,
        judged: bool = False,
        outcome: Outcome | None = None,
    ) -> None:
        self.lesson, self.sitting, self.exam = lesson, sitting, exam
        self.outcome, self._judged, self._kept = outcome, judged, None
        doing = (sitting.person, lesson.brief.title) if lesson and not judged else None
        if doing:
            self.lock.shut()
            self._keep()
        self.classroom.work_on(doing)
        self.link.select(None)
        self.changed.emit()

    def _keep(self) -> None:
        state = self.link.snapshot.time_s, self.link.snapshot.handled
        if self.is_live and state != self._kept:
            self._kept = state
            self.tell(self.recovery.keeper(self.sitting), quiet=True)

    # The review

    def _watch(self) -> None:
        if self._stale and self.link.caught_up:  # the engine has passed on its last writes
            self._stale = False
            self.recovery.look()
        snapshot = self.snapshot
        if not (snapshot and snapshot.attempt.over and self.is_live and self.link.caught_up):
            return
        self._judged = True
        keep, packed = self.recovery.keeper(self.sitting), SimpleQueue[Unfinished]()
        self.tell(lambda coach: packed.put(cast(Unfinished, keep(coach))))
        self._review(self.sitting.uid, partial(packed.get, timeout=60))
        self.classroom.work_on(None)
        self.changed.emit()

    def _review(self, uid: str, finished: Callable[[], Unfinished]) -> None:
        self.reviewing.cancel()
        self.reviewing.start(partial(_judge, finished))
        self._under_review = uid
        self.in_hand.add(uid)

    def _mind_review(self) -> None:
        """One that was cancelled or failed stays on disk, and the Lessons tab offers it."""
        if self._under_review is not None and not self.reviewing.running:
            uid, self._under_review = self._under_review, None
            self.in_hand.discard(uid)
            self.leave() if self._shows(uid) else self.recovery.look()

    def _shows(self, uid: str) -> bool:
        return self.lesson is not None and self.sitting.uid == uid

    def _reviewed(self) -> None:
        outcome: Outcome = self.reviewing.result
        uid, self._under_review = outcome.entry.uid, None

        def recorded(error: InputError | None) -> None:
            self.in_hand.discard(uid)
            self.recovery.look() if error else self.discard(uid)
            self.classroom.reload()
            self.classroom.sync()
            if self._shows(uid):
                self.outcome = outcome._replace(unrecorded=error)
                self.changed.emit()

        add = partial(self.classroom.records.add, outcome.entry, outcome.stored)
        self.classroom.local.run(add, lambda _: recorded(None), recorded)


def _judge(finished: Callable[[], Unfinished], progress: Progress) -> Outcome:
    done = finished()
    sitting, found = done.sitting, review(done.recording, workers=None, progress=progress)
    entry, stored = judged(sitting.person, done.attempt, done.recording, found, sitting.assignment)
    ended = done.kept.replace(microsecond=0)
    return Outcome(replace(entry, uid=sitting.uid, finished=ended), stored)
