"""One attempt as a printed debrief."""

from functools import partial

from PySide6.QtWidgets import QWidget

from core.clock import Clock
from core.files.scenario import parse_document
from core.live.history import history_of
from core.live.recording import unpack
from core.training.lesson import lesson_of
from core.training.records import Entry, Stored
from cranegui.export.charts import chart_strips
from cranegui.export.pdf import HEIGHT, WIDTH, PdfDocument
from cranegui.export.saving import ask_to_export
from cranegui.kit.language import tr
from cranegui.train.library import worded
from cranegui.train.wording import casting_text, goals_text, pass_rule, result_word, totals_text
from cranegui.views.wording import move_name, points, read


def debrief(entry: Entry, stored: Stored) -> bytes:
    brief, review = lesson_of(parse_document(stored.lesson_file)).brief, stored.review
    history = history_of(unpack(stored.recording).branch.completed())
    scenario, clock = history.scenario, Clock(history.scenario.start)
    pdf = PdfDocument(tr("Debrief"), f"{entry.trainee} · {worded(entry.lesson)}")
    when = tr(
        "Finished {time}, version {seed}.", time=f"{entry.finished:%Y-%m-%d %H:%M}", seed=entry.seed
    )
    pdf.paragraph(f"{when} {pass_rule(brief)}", muted=True)
    pdf.figures(
        [
            (tr("Score"), f"{entry.score} / 100"),
            (tr("Result"), result_word(entry)),
            (tr("Hints"), str(entry.hints)),
            (tr("Interlock stops"), str(entry.interlocks)),
        ]
    )
    pdf.paragraph(" ".join([*casting_text(history), totals_text(review)]))
    if brief.goals:
        pdf.heading(tr("Goals"))
        pdf.paragraph(goals_text(brief))
    titles = [tr("Time"), tr("Job"), tr("Cost"), tr("Why")]
    for heading, verdicts in (
        (tr("The costliest decisions"), review.costliest()),
        (tr("Decisions"), review.decisions),
    ):
        if verdicts:
            pdf.heading(heading)
            rows = [
                [
                    clock(v.at_s),
                    move_name(scenario, v.job) if v.job in scenario.job else v.job or "",
                    points(v.cost, signed=True),
                    read(scenario, v.why),
                ]
                for v in verdicts
            ]
            pdf.table(titles, rows)
    for strip in chart_strips(history, "paths", WIDTH, HEIGHT):
        pdf.picture(strip)
    return pdf.as_pdf()


def ask_for_debrief(parent: QWidget, entry: Entry, stored: Stored) -> None:
    name = f"{entry.trainee} {worded(entry.lesson)}"
    ask_to_export(parent, {"pdf": tr("PDF document")}, name, partial(debrief, entry, stored))
