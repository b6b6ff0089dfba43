"""A stretch of a run as a video: the bay above its chart, as in the window."""

from collections.abc import Generator
from pathlib import Path
from typing import Final

from PySide6.QtCore import QRectF
from PySide6.QtGui import QImage
from shiboken6 import delete

from core.clock import Clock
from core.live.history import History
from core.live.moment import moment_of
from cranegui.export.pictures import painting
from cranegui.export.video import AS_SET, Look, Stretch, encode, frame_size
from cranegui.kit.drawing import LEFT, RIGHT, Lettering
from cranegui.kit.language import render
from cranegui.kit.theme import THEMES, chosen_theme, drawn_in, theme, tint
from cranegui.views.caption import latest_entry
from cranegui.views.charts.paths import PathChart
from cranegui.views.sights import chosen_view, new_sight
from cranegui.views.wording import read

#: The bay's share of the frame's height. The rest is two lines of text and the chart.
_BAY_SHARE: Final = {"hall": 0.65, "side": 0.46}
#: A lower chart could not be read, so the bay takes its room.
_LEAST_CHART_PX: Final = 120


def film(
    history: History, stretch: Stretch, path: Path, look: Look = AS_SET
) -> Generator[tuple[int, int], None, None]:
    """Yields after each frame."""
    size = frame_size(look.size, path.suffix.lower())
    with drawn_in(THEMES.get(look.theme) or chosen_theme()):
        camera = _Camera(history, look.view or chosen_view(), *size)
    try:
        yield from encode(camera.frame_at, stretch, size, path)
    finally:
        delete(camera.chart)


class _Camera:
    def __init__(self, history: History, view: str, width: int, height: int) -> None:
        self.history, self.clock = history, Clock(history.scenario.start)
        self.colours, self.sight = theme(), new_sight(view)
        self.image = QImage(width, height, QImage.Format.Format_RGBX8888)
        scale = max(360, min(height, width * 9 / 16))  # text must fit a narrow frame too
        self.line = QRectF(12, 0, width - 24, round(scale * 0.06))
        self.lettering, self.strong = Lettering(scale / 38), Lettering(scale / 28, bold=True)
        room = height - 2 * round(self.line.height())
        self.bay_px = round(min(height, width * 0.8) * _BAY_SHARE[view])
        if room - self.bay_px < _LEAST_CHART_PX:
            self.bay_px = room
        chart_px = room - self.bay_px
        self.below = QRectF(0, height - chart_px, width, chart_px)
        self.chart = PathChart(min(scale / 48, max(11, chart_px / 16)))
        if chart_px:
            self.chart.show_unseen(width, chart_px)

    def frame_at(self, time_s: float) -> bytes:
        history, line, moment = self.history, self.line, moment_of(self.history, time_s)
        t = self.colours
        self.image.fill(tint(t.surface))
        with drawn_in(t), painting(self.image) as painter:
            if not self.below.isEmpty():
                self.chart.show_scene(history, moment)
                self.chart.getPlotItem().layout.activate()
                self.chart.render(painter, self.below, self.chart.viewport().rect())
            self.strong.write(painter, line, self.clock(time_s), t.text, LEFT)
            name = line.adjusted(line.width() / 4, 0, 0, 0)
            self.lettering.write(painter, name, render(history.scenario.title), t.muted, RIGHT)
            news = read(history.scenario, latest_entry(history, time_s))
            under = line.translated(0, line.height() + self.bay_px)
            self.lettering.write(painter, under, news, t.text, LEFT)
            painter.translate(0, line.height())
            self.sight.paint(
                painter, self.image.width(), self.bay_px, (history, moment), raster=True
            )
        return bytes(self.image.constBits())
