"""A scenario with a briefing and a pass mark. Its file is a scenario with one more table."""

import unicodedata
from pathlib import Path
from typing import Annotated, Final, Literal

import msgspec
from msgspec import Meta, Struct

from core.errors import InputError, choices, newer_format
from core.files.scenario_text import document_text, save_document
from core.model.document import Document, from_document, to_document
from core.model.scenario import Scenario
from core.text import say
from core.training.goals import CHECKS

#: Times real time. A driver must be able to stop at a station.
USUAL_SPEED: Final = {"dispatch": 30.0, "drive": 10.0}


#: Of the lesson's own table. 2 adds goals that are checked.
FORMAT: Final = 2


class Goal(Struct, frozen=True, forbid_unknown_fields=True, omit_defaults=True):
    text: str
    check: str = ""  # a key of goals.CHECKS; without one, the instructor judges it
    most: Annotated[float, Meta(ge=0, le=1e6)] = 0
    required: bool = False  # missing it fails the lesson


class Brief(Struct, frozen=True, forbid_unknown_fields=True, omit_defaults=True):
    title: Annotated[str, Meta(min_length=1, max_length=200)]
    mode: Literal["dispatch", "drive"]
    briefing: str = ""
    goals: tuple[str | Goal, ...] = ()
    crane: str | None = None  # the one that is driven
    pass_mark: Annotated[int, Meta(ge=0, le=100)] = 70
    most_interlocks: Annotated[int, Meta(ge=0)] | None = None
    vary_s: Annotated[float, Meta(ge=0, le=3600)] = 0.0  # how far a seed may move each ladle
    mirror: bool = False  # whether a seed may also mirror the bay and renumber the jobs

    @property
    def aims(self) -> tuple[Goal, ...]:
        return tuple(Goal(goal) if isinstance(goal, str) else goal for goal in self.goals)


class Lesson(Struct, frozen=True):
    brief: Brief
    scenario: Scenario

    def passes(self, score: float, interlocks: int) -> bool:
        most = self.brief.most_interlocks
        return score >= self.brief.pass_mark and (most is None or interlocks <= most)


def lesson_of(document: Document) -> Lesson:
    scenario = from_document(document)
    table = document.get("lesson")
    if isinstance(table, dict) and isinstance(mode := table.get("mode"), str):
        table = {**table, "mode": unicodedata.normalize("NFKC", mode).strip().lower()}
        if table["mode"] not in USUAL_SPEED:
            remedy = choices(mode, USUAL_SPEED)
            rule = say(
                '{key} = "{name}" is unknown. {remedy}', key="mode", name=mode[:80], remedy=remedy
            )
            raise InputError(rule)
    if isinstance(table, dict) and type(number := table.get("format")) is int and number > 0:
        if number > FORMAT:
            raise InputError(newer_format(number, FORMAT))
        table = {key: value for key, value in table.items() if key != "format"}
    try:
        brief = msgspec.convert(table, Brief)
    except msgspec.ValidationError as error:
        raise InputError(say("lesson: {cause}.", cause=str(error))) from None
    cranes = [crane.id for crane in scenario.cranes]
    if brief.mode == "drive" and brief.crane not in cranes:
        remedy = choices(brief.crane or "", cranes)
        raise InputError(say("lesson: crane must name the crane to drive. {remedy}", remedy=remedy))
    checks = [name for name, check in CHECKS.items() if brief.mode in check.modes]
    for goal in brief.aims:
        if goal.check and goal.check not in checks:
            name, remedy = goal.check[:80], choices(goal.check, checks)
            raise InputError(
                say('{key} = "{name}" is unknown. {remedy}', key="check", name=name, remedy=remedy)
            )
    if not scenario.jobs:
        raise InputError(say("A lesson needs at least one job."))
    return Lesson(brief, scenario)


def lesson_document(lesson: Lesson) -> Document:
    table = msgspec.json.decode(msgspec.json.encode(lesson.brief))
    if any(isinstance(goal, Goal) for goal in lesson.brief.goals):
        table = {"format": FORMAT, **table}
    return {**to_document(lesson.scenario), "lesson": table}


def lesson_text(lesson: Lesson) -> str:
    return document_text(lesson_document(lesson))


def save_lesson(lesson: Lesson, path: Path) -> None:
    lesson_of(document := lesson_document(lesson))
    save_document(document, path)
