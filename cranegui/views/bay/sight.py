"""The bay from the side."""

from PySide6.QtGui import QImage, QPainter

from cranegui.kit.drawing import canvas, paste
from cranegui.kit.theme import theme
from cranegui.views.bay.layout import BayLayout
from cranegui.views.bay.picture import BayPicture, draw_plant
from cranegui.views.bay.shapes import draw_flag
from cranegui.views.picking import Entity, Spots
from cranegui.views.sight import Marks, Scene, Sight


class SideSight(Sight):
    def __init__(self) -> None:
        self.layout: BayLayout | None = None
        self._span_m: tuple[float, float] | None = None
        self._key: object = None
        self._plant: QImage | None = None

    def paint(
        self,
        painter: QPainter,
        width: int,
        height: int,
        scene: Scene,
        raster: bool = False,
        marks: Marks = Marks(),  # noqa: B008
    ) -> Spots:
        scenario, ratio = scene[0].scenario, painter.device().devicePixelRatioF()
        if self.layout is not None and self.layout.scenario.bay != scenario.bay:
            self._span_m = None
        plant = scenario.bay, scenario.stations, scenario.cranes, scenario.casters
        key = plant, width, height, self._span_m, ratio, theme()
        if self.layout is None or self._key != key:
            self.layout = BayLayout(scenario, width, height, self._span_m)
            self._key, self._plant = key, None
        layout = self.layout
        if raster:
            if self._plant is None:
                self._plant = canvas(width, height, ratio, theme().surface)
                with QPainter(self._plant) as own:
                    draw_plant(own, layout)
            paste(painter, 0, 0, self._plant)
        else:
            draw_plant(painter, layout)
        if marks.ghost is not None:
            BayPicture(painter, layout, *marks.ghost).draw_ghosts(scene[1])
        spots = BayPicture(painter, layout, *scene, marks.selected).draw()
        for flag in marks.flags:
            draw_flag(painter, layout, *flag)
        return spots

    def zoom(self, x: float, steps: float) -> None:
        if (layout := self.layout) is not None:
            (low, high), x_m = layout.span_m, layout.metres(x)
            length_m = max(20.0, (high - low) * 0.85**steps)
            self._look_at(layout, x_m - (x_m - low) * length_m / (high - low), length_m)

    def pan(self, pixels: float) -> None:
        if self.layout is not None and self._span_m is not None:
            low, high = self._span_m
            self._look_at(self.layout, low - pixels / self.layout.px_per_m, high - low)

    def follow(self, entity: Entity | None) -> None:
        self._span_m = None

    def _look_at(self, layout: BayLayout, from_m: float, length_m: float) -> None:
        low, high = layout.scenario.bay.rail_m
        from_m = max(low, min(from_m, high - length_m))
        self._span_m = None if length_m >= high - low else (from_m, from_m + length_m)
