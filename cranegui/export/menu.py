"""The items of File ▸ Export."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from core.insight.causes import usual_cooling
from core.live.snapshot import saved
from cranegui.export.formats import FORMATS, Order, ending_of
from cranegui.export.saving import export as export_file
from cranegui.kit import settings
from cranegui.kit.dialogs import ask_file, inform, present, reporting
from cranegui.kit.language import tr, translate
from cranegui.link.engine import EngineLink
from cranegui.views.sights import chosen_view


@dataclass(frozen=True)
class _Export:
    text: str
    name: str  # added to the scenario's, for the file
    kinds: dict[str, str]
    table: str = "jobs"
    chart: str = "paths"


def export_commands(window: QWidget, link: EngineLink, stem: Callable[[], str]) -> list[QAction]:
    csv = {"csv": tr("CSV table")}
    picture = {"png": tr("PNG picture"), "svg": tr("SVG drawing")}
    commands = []
    for export in (
        _Export(tr("Results for Excel…"), tr("results"), {"xlsx": tr("Excel workbook")} | csv),
        _Export(tr("Crane work lists (CSV)…"), tr("work lists"), csv, table="cranes"),
        _Export(tr("Picture of the bay…"), tr("bay"), picture, chart="bay"),
        _Export(tr("Time–position chart…"), tr("paths"), picture),
        _Export(tr("Gantt chart…"), tr("Gantt"), picture, chart="gantt"),
        _Export(tr("Delay and workload chart…"), tr("trends"), picture, chart="trends"),
        _Export(tr("Shift report (PDF)…"), tr("report"), {"pdf": tr("PDF document")}),
    ):
        commands.append(QAction(export.text, window))
        commands[-1].triggered.connect(lambda *_, e=export: _ask(window, link, stem(), e))
    commands.append(QAction(tr("Video…"), window))
    commands[-1].triggered.connect(lambda: _ask_for_video(window, link, stem()))
    return commands


def _ask_for_video(window: QWidget, link: EngineLink, stem: str) -> None:
    from cranegui.export.video_dialog import VideoDialog

    if _is_over(window, link):
        present(VideoDialog(window, link, stem))


def _ask(window: QWidget, link: EngineLink, stem: str, export: _Export) -> None:
    if _is_over(window, link):
        save = partial(_save, window, link, export, link.snapshot.time_s)
        ask_file(window, tr("Export"), export.kinds, save, f"{stem} {export.name}")


def _is_over(window: QWidget, link: EngineLink) -> bool:
    finished = link.snapshot.history.finished
    if not finished:
        text = tr("This shift has not been simulated to its end yet. Export it once it has.")
        inform(window, tr("Export"), text)
    return finished


def _save(window: QWidget, link: EngineLink, export: _Export, now_s: float, path: Path) -> None:
    if not _is_over(window, link):
        return
    with reporting(window, tr("Export")):
        ending = ending_of(path, [f".{kind}" for kind in export.kinds])
        cooling = settings.recall("cooling", usual_cooling(link.scenario))
        history, time_s = link.snapshot.history, now_s if export.chart == "bay" else None
        order = Order(
            history, ending, export.table, export.chart, cooling, translate, chosen_view(), time_s
        )
        saving = export_file(window, path, partial(FORMATS[ending].make, order))
        saving.accepted.connect(lambda: link.noticed.emit(saved(path.name)))
