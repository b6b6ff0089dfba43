"""The exports that Qt draws, for the window and the command line alike."""

import sys

from PySide6.QtWidgets import QApplication

from core.live.story import Story
from cranegui.exporting.charts import chart_picture
from cranegui.exporting.pictures import as_png, as_svg
from cranegui.exporting.report import shift_report


def drawn(story: Story, ending: str, chart: str, cooling: float) -> bytes:
    if QApplication.instance() is None:
        # Elsewhere the offscreen platform has no fonts, and the native one needs no display.
        platform = [] if sys.platform in ("win32", "darwin") else ["-platform", "offscreen"]
        QApplication(["cranegui", *platform])
    if ending == ".pdf":
        return shift_report(story, cooling)
    return {".png": as_png, ".svg": as_svg}[ending](chart_picture(story, chart))
