"""Choosing a plan to import, and saving the template to start one from."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtWidgets import QWidget

from core.files.disk import write_bytes
from core.model.scenario import Scenario
from core.tables import TABLE_ENDINGS
from cranegui.kit.dialogs import ask_file, reporting
from cranegui.kit.language import tr, translate


def ask_for_plan(parent: QWidget, then: Callable[[Path], object]) -> None:
    endings = " ".join(ending.lstrip(".") for ending in TABLE_ENDINGS)
    ask_file(parent, tr("Import a plan"), {endings: tr("Tables")}, then)


def save_template(parent: QWidget, scenario: Scenario) -> None:
    from core.tables.template import template

    def write(path: Path) -> None:
        with reporting(parent, tr("The template was not saved")):
            write_bytes(path, template(scenario, translate))

    ask_file(parent, tr("Save a template"), {"xlsx": tr("Excel workbook")}, write, tr("Plan"))
