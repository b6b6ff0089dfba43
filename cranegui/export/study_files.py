"""A study as a file, by its ending. Qt is loaded only for the PDF."""

import msgspec

from core.export.sheets import Translate, as_workbook
from core.export.study import study_sheets
from core.study.answers import Findings


def study_file(findings: Findings, ending: str, translate: Translate = str) -> bytes:
    """Any ending but a workbook's or a PDF's gives JSON."""
    if ending.lower() == ".xlsx":
        return as_workbook(study_sheets(findings), translate)
    if ending.lower() == ".pdf":
        from cranegui.export.study_report import study_report

        return study_report(findings)
    answers = [answer.render(translate) for answer in findings.answers()]
    return msgspec.json.encode(msgspec.to_builtins(findings.study) | {"answers": answers}) + b"\n"
