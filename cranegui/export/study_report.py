"""A study's answer, chart and averages as a PDF."""

from typing import Final

from core.study.answers import Findings
from core.text import Text
from cranegui.export.pdf import WIDTH, PdfDocument
from cranegui.export.pictures import Picture
from cranegui.export.study_chart import StudyChart
from cranegui.kit.language import render

_CASES_A_PAGE: Final = 6


def study_report(findings: Findings) -> bytes:
    report = PdfDocument(render(findings.title), render(findings.scenario.title))
    for answer in findings.answers():
        report.lead(render(answer))
    places = range(len(findings.study.arms))
    for first in places[::_CASES_A_PAGE]:
        shown = places[first : first + _CASES_A_PAGE]
        height = 60 + 90 * len(shown)
        chart = StudyChart(findings, shown, WIDTH, height)
        report.picture(Picture(WIDTH, height, chart.draw))
    sheet = findings.sheet()
    rows = [[render(c) if isinstance(c, Text) else c for c in row] for row in sheet.rows]
    report.table(list(map(render, sheet.headings)), rows, range(1, len(sheet.headings)))
    for note in (*findings.notes(), findings.method()):
        report.paragraph(render(note), muted=True)
    return report.as_pdf()
