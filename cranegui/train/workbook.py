"""The class's records as a workbook."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtWidgets import QWidget

from core.export.sheets import Column, Sheet, as_workbook
from core.text import say
from core.training.records import Entry, standings
from cranegui.export.saving import ask_to_export
from cranegui.kit.language import tr, translate
from cranegui.train.library import worded
from cranegui.train.wording import result_word


def records_workbook(entries: Sequence[Entry]) -> bytes:
    counts = [Column(say("Hints"), "whole"), Column(say("Interlock stops"), "whole")]
    group = Sheet(
        say("Class"),
        [
            Column(say("Trainee")),
            Column(say("Lessons passed"), "whole"),
            Column(say("Mean best score"), "decimal"),
            Column(say("Attempts"), "whole"),
            *counts,
            Column(say("Last attempt"), "time"),
        ],
        [
            [s.trainee, s.passed, s.mean_best, s.attempts, s.hints, s.interlocks, s.last]
            for s in standings(entries)
        ],
    )
    attempts = Sheet(
        say("Attempts"),
        [
            Column(say("Trainee")),
            Column(say("Finished"), "time"),
            Column(say("Lesson")),
            Column(say("Version")),
            Column(say("Score"), "whole"),
            Column(say("Result")),
            *counts,
        ],
        [
            [
                e.trainee,
                e.finished,
                worded(e.lesson),
                str(e.seed),
                e.score,
                result_word(e),
                e.hints,
                e.interlocks,
            ]
            for e in entries
        ],
    )
    return as_workbook([group, attempts], translate)


def ask_for_workbook(parent: QWidget, entries: Sequence[Entry]) -> None:
    kinds = {"xlsx": tr("Excel workbook")}
    ask_to_export(parent, kinds, tr("Records"), partial(records_workbook, entries))
