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
from cranegui.train import wording
from cranegui.train.library import worded
from cranegui.views.wording import points, read


def debrief(entry: Entry, stored: Stored) -> bytes:
    lesson, review = lesson_of(parse_document(stored.lesson_file)), stored.review
    history = history_of(unpack(stored.recording).branch.completed())
    scenario, clock = history.scenario, Clock(history.scenario.start)
    pdf = PdfDocument(
        tr("Exam debrief") if entry.exam else tr("Debrief"),
        f"{entry.person.label} · {worded(entry.lesson)}",
    )
    when = tr(
        "Finished {time}, version {seed}.", time=f"{entry.finished:%Y-%m-%d %H:%M}", seed=entry.seed
    )
    pdf.paragraph(f"{when} {wording.pass_rule(lesson.brief)}", muted=True)
    pdf.figures(
        [
            (tr("Score"), f"{entry.score} / 100"),
            (tr("Result"), wording.result_word(entry)),
            (tr("Hints"), str(entry.hints)),
            (tr("Interlock stops"), str(entry.interlocks)),
        ]
    )
    reasons = wording.why_not_passed(lesson, entry, review)
    pdf.paragraph(" ".join([*reasons, *wording.casting_text(history), wording.totals_text(review)]))
    if marks := wording.goal_marks(lesson, entry, review):
        pdf.heading(tr("Goals"))
        pdf.table([tr("Result"), tr("Goal")], [[f"{m.sign} {m.word}", m.goal] for m in marks])
    titles = [tr("Time"), tr("Job"), tr("Decision"), tr("Cost"), tr("Why")]
    rows = [
        [
            clock(verdict.at_s),
            wording.job_of(scenario, verdict),
            name,
            points(verdict.cost, signed=True),
            read(scenario, verdict.why),
        ]
        for verdict, name in zip(
            review.decisions, wording.decision_names(lesson.brief, review), strict=True
        )
    ]
    costliest = [rows[review.decisions.index(verdict)] for verdict in review.costliest()]
    for heading, listed in (
        (tr("The costliest decisions"), costliest),
        (tr("All decisions"), rows),
    ):
        if listed:
            pdf.heading(heading)
            pdf.table(titles, listed)
    for strip in chart_strips(history, "paths", WIDTH, HEIGHT):
        pdf.picture(strip)
    return pdf.as_pdf()


def ask_for_debrief(parent: QWidget, entry: Entry, stored: Stored) -> None:
    name = f"{entry.trainee} {worded(entry.lesson)}"
    ask_to_export(parent, {"pdf": tr("PDF document")}, name, partial(debrief, entry, stored))
