"""Where the parts of a bay go in a picture of a given size."""

from itertools import pairwise
from typing import Final

from PySide6.QtCore import QRectF

from core.model.scenario import Scenario
from cranegui.kit.drawing import Lettering, spread

_DESIGN_HEIGHT: Final = 246.0
_DESIGN_WIDTH: Final = 900.0


class BayLayout:
    """Lengths are in pixels. `unit` is one pixel of the design, which scales with the picture."""

    def __init__(
        self,
        scenario: Scenario,
        width: float,
        height: float,
        span_m: tuple[float, float] | None = None,
    ) -> None:
        self.scenario = scenario
        self.width, self.height = width, height
        self.span_m = span_m or scenario.bay.rail_m
        u = self.unit = max(0.6, min(height / _DESIGN_HEIGHT, width / _DESIGN_WIDTH))
        self.small = Lettering(max(10, 11 * u))
        self.normal = Lettering(max(11, 12.5 * u))
        self.strong = Lettering(max(11, 13 * u), bold=True)
        self.margin = 34 * u
        self.px_per_m = (width - 2 * self.margin) / (self.span_m[1] - self.span_m[0])

        low, high = self.span_m
        in_view = [s for s in scenario.stations if low <= s.x_m <= high]
        self.stations = sorted(in_view, key=lambda station: station.x_m)
        count = max(1, len(self.stations))
        true_x = [self.x(station.x_m) for station in self.stations]
        gaps, share = sorted(b - a for a, b in pairwise(true_x)), (width - 8) / count
        usual = max(gaps[len(gaps) // 3] if gaps else share, 0.6 * share)
        #: The scale of stations and ladles. It shrinks until most can stand where they really are.
        self.size = min(u, min(share, usual) / 56)
        seats = spread(true_x, [56 * self.size] * len(true_x), 4, width - 4)
        self.seat_x = {station.id: x for station, x in zip(self.stations, seats, strict=True)}

        names = [min(self.strong.fit(s.id)[1], 110 * u) + 8 for s in self.stations]
        self.crowded = sum(max(name, 52 * u) for name in names) > width - 8
        self.tag_y = 5 * u
        self.rail_y = self.tag_y + self.normal.height + 34 * u
        self.scale_y = height - self.small.height - 7 * u
        self.floor_y = self.scale_y - self.strong.height - self.small.height - 13 * u
        self.name_boxes = self._name_boxes(seats, names)
        self.ladle_height = 32 * self.size
        self.seat_y = self.floor_y - 7 * self.size - self.ladle_height  # the rim of a ladle
        highest_y = self.rail_y + 34 * u
        self.carry_y = min(self.seat_y, max(highest_y, self.seat_y - 80 * u))

    def x(self, x_m: float) -> float:
        return self.margin + (x_m - self.span_m[0]) * self.px_per_m

    def metres(self, x: float) -> float:
        return self.span_m[0] + (x - self.margin) / self.px_per_m

    def _name_boxes(self, seats: list[float], widths: list[float]) -> dict[str, QRectF]:
        """One row of names, or two in a crowded bay. A name that still has no room is left out."""
        top, height, boxes = self.floor_y + 9 * self.unit, self.strong.height, {}
        if not self.crowded:
            widths = [max(width, 52 * self.unit) for width in widths]
            centres = spread(seats, widths, 4, self.width - 4)
            for place, (station, x) in enumerate(zip(self.stations, centres, strict=True)):
                # Each takes half of the room left on its tighter side, for its status line.
                spare = [
                    abs(x - centres[other]) - (widths[place] + widths[other]) / 2
                    for other in (place - 1, place + 1)
                    if 0 <= other < len(centres)
                ]
                room = widths[place] + min([50 * self.unit, *spare])
                room = min(room, 2 * x, 2 * (self.width - x))
                boxes[station.id] = QRectF(x - room / 2, top, room, height)
            return boxes
        ends = [0.0, 0.0]
        for station, x, width in zip(self.stations, seats, widths, strict=True):
            left = max(0.0, min(x - width / 2, self.width - width))
            line = next((line for line, end in enumerate(ends) if end <= left), None)
            if line is not None:
                boxes[station.id] = QRectF(left, top + line * height, width, height)
                ends[line] = left + width
        return boxes

    def station_box(self, name: str) -> QRectF:
        size = self.size
        top = self.floor_y - 66 * size
        return QRectF(self.seat_x[name] - 27 * size, top, 54 * size, self.scale_y - top)

    def ladle_box(self, x: float, rim_y: float) -> QRectF:
        return QRectF(x - 17 * self.size, rim_y, 34 * self.size, self.ladle_height)

    def bridge_box(self, x_m: float) -> QRectF:
        u = self.unit
        width = max(20 * u, min(54 * u, self.scenario.bay.safety_m * self.px_per_m - 4))
        return QRectF(self.x(x_m) - width / 2, self.rail_y - 25 * u, width, 20 * u)
