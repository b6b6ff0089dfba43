"""The exports that Qt draws, for the window and the command line alike."""

import sys
from contextlib import closing
from pathlib import Path

from PySide6.QtWidgets import QApplication

from core.errors import InputError
from core.files.disk import replacing
from core.live.history import History
from core.text import Text
from core.workers import Progress, tell
from cranegui.export.bay import bay_sheet
from cranegui.export.charts import chart_picture
from cranegui.export.pictures import as_png, as_svg
from cranegui.export.report import shift_report
from cranegui.export.video import Look, Stretch
from cranegui.export.video_frames import film
from cranegui.kit.language import NO_FONT, use_language


def start_qt(language: str) -> None:
    """For the command line and for workers. The window has done this already."""
    if QApplication.instance() is None:
        # Elsewhere the offscreen platform has no fonts, and the native one needs no display.
        platform = [] if sys.platform in ("win32", "darwin") else ["-platform", "offscreen"]
        QApplication(["cranegui", *platform])
        if not use_language(language):
            raise InputError(Text(NO_FONT, {}))


def filmed(history: History, stretch: Stretch, look: Look, path: Path, progress: Progress) -> None:
    with replacing(path) as scratch:
        write_video(history, stretch, look, scratch, progress)


def write_video(
    history: History, stretch: Stretch, look: Look, path: Path, progress: Progress = tell
) -> None:
    tell(0, 0)  # from here on there is an encoder to stop
    with closing(film(history, stretch, path, look)) as frames:
        for done, count in frames:
            progress(done, count)


def drawn(
    history: History, ending: str, chart: str, cooling: float, view: str, time_s: float | None
) -> bytes:
    if ending == ".pdf":
        return shift_report(history, cooling, view, time_s)
    picture = bay_sheet(history, view, time_s) if chart == "bay" else chart_picture(history, chart)
    return {".png": as_png, ".svg": as_svg}[ending](picture)
