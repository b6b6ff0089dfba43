"""One trainee's attempt, from its start to its review and its record."""

import random
from collections.abc import Callable
from datetime import datetime
from queue import SimpleQueue
from typing import NamedTuple, cast

from PySide6.QtCore import QObject, Signal

from core.errors import InputError
from core.files.scenario import parse_document
from core.live.recording import pack, unpack
from core.live.session import Session
from core.training.coach import Attempt, Coach, TrainingSnapshot
from core.training.lesson import Lesson, lesson_of, lesson_text
from core.training.records import Entry, Records, Stored
from core.training.review import review
from core.workers import Progress
from cranegui.link.engine import EngineLink
from cranegui.link.tasks import Task
from cranegui.train.library import shipped


class Outcome(NamedTuple):
    entry: Entry
    stored: Stored
    unrecorded: InputError | None = None  # why it could not be put in the records


class Trainer(QObject):
    """It has an engine of its own, so that a lesson leaves the work in Simulate alone."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.link = EngineLink(Session.begin(shipped()[0].scenario), Coach)
        self.records = Records()
        self.reviewing = Task()
        self.reviewing.finished.connect(self._reviewed)
        self.link.updated.connect(self._watch)
        self.trainee = ""
        self.lesson: Lesson | None = None  # None between attempts
        self.outcome: Outcome | None = None
        self._judged = False

    def close(self) -> None:
        self.link.close()
        self.reviewing.close()

    @property
    def snapshot(self) -> TrainingSnapshot | None:
        snapshot = self.link.snapshot
        return snapshot if self.lesson and isinstance(snapshot, TrainingSnapshot) else None

    @property
    def is_live(self) -> bool:
        return self.lesson is not None and not self._judged

    def tell(self, command: Callable[[Coach], object]) -> None:
        self.link.send(lambda player: command(cast(Coach, player)))

    def begin(self, lesson: Lesson, pauses: bool = True, seed: int | None = None) -> None:
        drawn = random.randrange(1, 100_000) if seed is None else seed
        self.tell(lambda coach: coach.begin(lesson, drawn, pauses))
        self._enter(lesson, None)

    def retry(self, time_s: float) -> None:
        self.tell(lambda coach: coach.retry(time_s))
        self._enter(self.lesson, None)

    def reopen(self, entry: Entry) -> None:
        stored = self.records.stored(entry.id)
        lesson, session = lesson_of(parse_document(stored.lesson_file)), unpack(stored.recording)
        attempt = Attempt(lesson, entry.seed, hints=entry.hints, retried=entry.retried, over=True)
        self.tell(lambda coach: coach.reopen(session, attempt))
        self.trainee = entry.trainee
        self._enter(lesson, Outcome(entry, stored))

    def leave(self) -> None:
        self.tell(Coach.pause)
        self._enter(None, None)

    def _enter(self, lesson: Lesson | None, outcome: Outcome | None) -> None:
        self.lesson, self.outcome, self._judged = lesson, outcome, outcome is not None
        self.link.select(None)
        self.changed.emit()

    def _watch(self) -> None:
        snapshot = self.snapshot
        if not (snapshot and snapshot.attempt.over and self.is_live and self.link.caught_up):
            return
        self._judged = True
        attempt, trainee, records, packed = (
            snapshot.attempt,
            self.trainee,
            self.records,
            SimpleQueue[bytes](),
        )

        def send_recording(coach: Coach) -> None:
            coach.session.branch.finish()
            packed.put(pack(coach.session))

        self.tell(send_recording)
        self.reviewing.start(lambda progress: _judge(packed, attempt, trainee, records, progress))
        self.changed.emit()

    def _reviewed(self) -> None:
        if self.lesson is not None and self._judged:
            self.outcome = self.reviewing.result
        self.changed.emit()


def _judge(
    packed: SimpleQueue[bytes], attempt: Attempt, trainee: str, records: Records, progress: Progress
) -> Outcome:
    recording, lesson = packed.get(timeout=60), attempt.lesson
    done = review(recording, workers=None, progress=progress)
    entry = Entry(
        trainee,
        datetime.now().replace(microsecond=0),
        lesson.brief.title,
        attempt.seed,
        done.score,
        lesson.passes(done.score, done.interlocks),
        attempt.hints,
        done.interlocks,
        attempt.retried,
    )
    stored = Stored(lesson_text(lesson), done, recording)
    try:
        records.add(entry, stored)
    except InputError as error:
        return Outcome(entry, stored, error)
    return Outcome(entry, stored)
