"""The class's records as a workbook, and one attempt as a printed debrief."""

from collections.abc import Callable, Sequence
from pathlib import Path

from PySide6.QtWidgets import QWidget

from core.clock import Clock
from core.export.sheets import Column, Sheet, as_workbook
from core.files.disk import write_bytes
from core.files.recording import unpack
from core.files.scenario import parse_document
from core.live.story import story_of
from core.text import say
from core.training.lesson import lesson_of
from core.training.records import Entry, Stored, standings
from cranegui.export.charts import chart_strips
from cranegui.export.pdf import HEIGHT, WIDTH, Document
from cranegui.kit.dialogs import ask_file, reporting
from cranegui.kit.language import render, tr, translate
from cranegui.train.lesson_picker import goals_text, pass_rule
from cranegui.train.library import worded
from cranegui.train.review import result_word, totals_text
from cranegui.views.wording import points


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


def debrief(entry: Entry, stored: Stored) -> bytes:
    brief, review = lesson_of(parse_document(stored.lesson_file)).brief, stored.review
    story = story_of(unpack(stored.recording).branch.completed())
    clock = Clock(story.scenario.start)
    paper = Document(tr("Debrief"), f"{entry.trainee} · {worded(entry.lesson)}")
    when = tr(
        "Finished {time}, version {seed}.", time=f"{entry.finished:%Y-%m-%d %H:%M}", seed=entry.seed
    )
    paper.paragraph(f"{when} {pass_rule(brief)}", muted=True)
    paper.figures(
        [
            (tr("Score"), f"{entry.score} / 100"),
            (tr("Result"), result_word(entry)),
            (tr("Hints"), str(entry.hints)),
            (tr("Interlock stops"), str(entry.interlocks)),
        ]
    )
    paper.paragraph(totals_text(review))
    if brief.goals:
        paper.heading(tr("Goals"))
        paper.paragraph(goals_text(brief))
    titles = [tr("Time"), tr("Job"), tr("Cost"), tr("Why")]
    for heading, verdicts in (
        (tr("The costliest decisions"), review.costliest()),
        (tr("Decisions"), review.decisions),
    ):
        if verdicts:
            paper.heading(heading)
            rows = [
                [clock(v.at_s), v.job or "", points(v.cost, signed=True), render(v.why, clock)]
                for v in verdicts
            ]
            paper.table(titles, rows)
    for strip in chart_strips(story, "paths", WIDTH, HEIGHT):
        paper.picture(strip)
    return paper.as_pdf()


def _ask(parent: QWidget, kinds: dict[str, str], name: str, make: Callable[[], bytes]) -> None:
    def write(path: Path) -> None:
        with reporting(parent, tr("The file cannot be saved")):
            write_bytes(path, make())

    ask_file(parent, tr("Export"), kinds, write, name)


def ask_for_workbook(parent: QWidget, entries: Sequence[Entry]) -> None:
    kinds = {"xlsx": tr("Excel workbook")}
    _ask(parent, kinds, tr("Records"), lambda: records_workbook(entries))


def ask_for_debrief(parent: QWidget, entry: Entry, stored: Stored) -> None:
    name = f"{entry.trainee} {worded(entry.lesson)}"
    _ask(parent, {"pdf": tr("PDF document")}, name, lambda: debrief(entry, stored))
