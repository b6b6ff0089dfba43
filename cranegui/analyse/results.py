"""What a question and a study both do with their result: price it, save it, watch a run of it."""

from functools import partial
from pathlib import Path

from msgspec.structs import replace
from PySide6.QtWidgets import QWidget

from core.live.session import Session
from core.study.answers import Findings, Prices
from core.study.study import shift_of
from cranegui.export.saving import export
from cranegui.export.study_files import study_file
from cranegui.kit import settings
from cranegui.kit.dialogs import ask_file
from cranegui.kit.language import render, tr, translate


def recall_prices() -> Prices:
    return Prices(
        settings.recall("prices/tonnes_per_min", 0.0),
        settings.recall("prices/per_tonne", 0.0),
        settings.recall("prices/currency", ""),
    )


def remember_prices(prices: Prices) -> None:
    for name in prices.__struct_fields__:
        settings.remember(f"prices/{name}", getattr(prices, name))


def save_study(parent: QWidget, findings: Findings) -> None:
    def write(path: Path) -> None:
        export(parent, path, partial(study_file, findings, path.suffix, translate))

    kinds = {"xlsx": tr("Excel workbook"), "pdf": "PDF", "json": "JSON"}
    ask_file(parent, tr("Save the study"), kinds, write, tr("study"))


def session_of(findings: Findings, place: int, run: int) -> Session:
    """One run, under a name of its own: it is no longer the scenario that was studied."""
    arm = findings.study.arms[place]
    shift = shift_of(findings.scenario, findings.study.design, run, arm.value)
    name = tr("Run {number}: {case}", number=run + 1, case=render(findings.name(arm)))
    name = " · ".join(filter(None, (name, render(findings.scenario.title))))
    return Session.begin(replace(shift, name=name[:200]), arm.policy, arm.strategy)
