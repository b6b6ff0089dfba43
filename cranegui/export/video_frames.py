"""A stretch of a run as a video: the bay above its chart, as in the window."""

from collections.abc import Generator
from pathlib import Path

from PySide6.QtCore import QRectF
from PySide6.QtGui import QImage
from shiboken6 import delete

from core.clock import Clock
from core.live.history import History
from core.live.moment import moment_of
from cranegui.export.pictures import painting
from cranegui.export.video import SHAPES, Stretch, encode
from cranegui.kit.drawing import LEFT, RIGHT, Lettering
from cranegui.kit.language import render
from cranegui.kit.theme import LIGHT, on_paper, tint
from cranegui.views.bay.layout import BayLayout
from cranegui.views.bay.picture import BayPicture, draw_plant
from cranegui.views.caption import latest_entry
from cranegui.views.charts.paths import PathChart
from cranegui.views.wording import read


def film(history: History, stretch: Stretch, path: Path) -> Generator[tuple[int, int], None, None]:
    """Yields after each frame."""
    with on_paper():
        camera = _Camera(history, *SHAPES[path.suffix.lower()][:2])
    try:
        yield from encode(camera.frame_at, stretch, path)
    finally:
        delete(camera.chart)


class _Camera:
    def __init__(self, history: History, width: int, height: int) -> None:
        self.history, self.clock = history, Clock(history.scenario.start)
        self.image = QImage(width, height, QImage.Format.Format_RGBX8888)
        self.line = QRectF(12, 0, width - 24, round(height * 0.065))
        self.lettering, self.strong = Lettering(height / 38), Lettering(height / 28, bold=True)
        self.layout = BayLayout(history.scenario, width, round(height * 0.46))
        top = 2 * self.line.height() + self.layout.height
        self.below = QRectF(0, top, width, height - top)
        self.chart = PathChart(height / 48)
        self.chart.show_unseen(width, round(self.below.height()))

    def frame_at(self, time_s: float) -> bytes:
        history, line, moment = self.history, self.line, moment_of(self.history, time_s)
        self.image.fill(tint(LIGHT.surface))
        with on_paper(), painting(self.image) as painter:
            self.chart.show_scene(history, moment)
            self.chart.getPlotItem().layout.activate()
            self.chart.render(painter, self.below, self.chart.viewport().rect())
            self.strong.write(painter, line, self.clock(time_s), LIGHT.text, LEFT)
            name = line.adjusted(line.width() / 4, 0, 0, 0)
            self.lettering.write(painter, name, render(history.scenario.title), LIGHT.muted, RIGHT)
            painter.translate(0, line.height())
            draw_plant(painter, self.layout)
            BayPicture(painter, self.layout, history, moment).draw()
            news = read(history.scenario, latest_entry(history, time_s))
            self.lettering.write(
                painter, line.translated(0, self.layout.height), news, LIGHT.text, LEFT
            )
        return bytes(self.image.constBits())
