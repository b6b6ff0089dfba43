"""A tiny lesson, and trainees who take it. As a program, one trainee's computer."""

import os
import sys
import time
import tomllib
from functools import cache
from pathlib import Path

from msgspec.structs import replace

from core.classroom.delivery import deliver
from core.classroom.folder import ClassFolder
from core.live.recording import pack
from core.live.session import Session
from core.training.advice import undecided
from core.training.coach import Coach
from core.training.entries import new_uid
from core.training.lesson import lesson_of
from core.training.records import Person, Records, judged
from core.training.review import review

TINY = lesson_of(
    tomllib.loads("""
format = 1
name = "Tiny (synthetic)"
bay = { rail_m = [0, 208] }
stations = [{ id = "A", kind = "converter", x_m = 30 }, { id = "B", kind = "refining", x_m = 60 }]
cranes = [{ id = "1", x_m = 20 }, { id = "2", x_m = 200 }]
jobs = [{ id = "1", from = "A", to = "B", planned_s = 400, dwell_s = 60 }]
events = [{ at_s = 10, kind = "delay", job = "1", by_s = 60 }]
lesson = { title = "Tiny", mode = "dispatch", vary_s = 60 }
""")
)
LI = Person("李娜", "1001")


def played(person=LI, lesson=TINY, seed=1, assignment="", exam=False, late_s=0, first=None):
    """An entry and what is stored with it. The job gets its crane `late_s` after its call."""
    coach = Coach(Session.begin(lesson.scenario))
    coach.begin(lesson, seed, pauses=False, exam=exam)
    if first:
        first(coach)
    while not coach.attempt.over:
        coach.playing = True
        coach.advance(1)
        for job in undecided(coach.session.branch.run.trace, coach.session.time_s):
            if (late_s := late_s - coach.speed) < 0:
                coach.assign(job, "1")
    coach.session.branch.finish()
    recording = pack(coach.session)
    return judged(person, coach.attempt, recording, review(recording), assignment)


_once = cache(played)


def attempt(person=LI, **changes):
    """As `played`, but only the first takes any time."""
    entry, stored = _once()
    own = {"trainee": person.name, "number": person.number, "uid": new_uid()}
    return replace(entry, **own, **changes), stored


def new_class(path):
    folder = ClassFolder(path)
    folder.create("甲班")
    return folder


def _die_at(event, count):
    """End with no clearing up, at the `count`th time that Python is about to do `event`."""

    def watch(name, _):
        nonlocal count
        if name == event and (count := count - 1) == 0:
            os._exit(9)

    sys.addaudithook(watch)


def _work(path, number, attempts, *fate):
    records, folder, person = Records(), ClassFolder(Path(path)), Person("王伟", number)
    (assignment,) = folder.cached().assignments
    if fate:
        _die_at(fate[0], int(fate[1]))
    while (done := len(records.entries())) < int(attempts):
        records.note_start(person, assignment.id)
        entry, stored = played(person, assignment.lesson, done, assignment.id, exam=True)
        records.add(entry, stored)
        print(entry.uid, flush=True)
        deliver(records, folder)
    while deliver(records, folder):
        time.sleep(0.1)


if __name__ == "__main__":
    _work(*sys.argv[1:])
