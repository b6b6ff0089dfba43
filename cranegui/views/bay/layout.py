"""Where the parts of a bay go in a picture of a given size."""

from itertools import pairwise
from typing import Final

from PySide6.QtCore import QRectF

from core.model.scenario import Scenario
from cranegui.kit.drawing import Lettering, spread
from cranegui.kit.language import tr

_DESIGN_HEIGHT: Final = 246.0
_DESIGN_WIDTH: Final = 900.0
_CARDS_HEIGHT: Final = 26.0
_CARD_WIDTH: Final = 226.0
#: From one of a station's places to the next, at a `size` of 1.
PLACE_PITCH: Final = 38.0


def station_width(places: int) -> float:
    return max(56.0, places * PLACE_PITCH + 10)


def place_offset(place: int, places: int) -> float:
    return (place - (places - 1) / 2) * PLACE_PITCH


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
        design_height = _DESIGN_HEIGHT + _CARDS_HEIGHT * bool(scenario.casts)
        u = self.unit = max(0.6, min(height / design_height, width / _DESIGN_WIDTH))
        self.small = Lettering(max(10, 11 * u))
        self.heavy = Lettering(max(10, 11 * u), bold=True)
        self.normal = Lettering(max(11, 12.5 * u))
        self.strong = Lettering(max(11, 13 * u), bold=True)
        self.plate = Lettering(max(10, 9.5 * u))
        self.margin = 34 * u
        self.px_per_m = (width - 2 * self.margin) / (self.span_m[1] - self.span_m[0])
        #: What each crane lifts, if they differ, and whether every bridge has room to say so.
        self.capacities = {
            crane.id: tr("{load} t", load=crane.capacity_t)
            for crane in scenario.cranes
            if crane.capacity_t and any(c.capacity_t != crane.capacity_t for c in scenario.cranes)
        }
        self.capacities_fit = all(
            self.strong.fit(name)[1] + self.small.fit(text)[1] + 8 * u <= self._bridge_width()
            for name, text in self.capacities.items()
        )

        low, high = self.span_m
        in_view = [s for s in scenario.stations if low <= s.x_m <= high]
        self.stations = sorted(in_view, key=lambda station: station.x_m)
        #: The scale of stations and ladles.
        self.size, seats = self._seat_stations()
        self.seat_x = {station.id: x for station, x in zip(self.stations, seats, strict=True)}

        names = [min(self.strong.fit(s.id)[1], 110 * u) + 8 for s in self.stations]
        self.crowded = sum(max(name, 52 * u) for name in names) > width - 8
        self.tag_y = 5 * u
        self.rail_y = self.tag_y + self.normal.height + 34 * u
        #: In a low picture, the casters' cards take the place of the scale's figures.
        self.shows_metres = not scenario.casts or height >= _DESIGN_HEIGHT
        self.scale_y = height - (self.small.height + 7 * u if self.shows_metres else 0)
        self.cards = self._cards()
        names_end = min((card.top() - u for card in self.cards.values()), default=self.scale_y)
        self.floor_y = names_end - self.strong.height - self.small.height - 13 * u
        self.name_boxes = self._name_boxes(seats, names)
        self.ladle_height = 32 * self.size
        self.seat_y = self.floor_y - 7 * self.size - self.ladle_height  # the rim of a ladle
        highest_y = self.rail_y + 34 * u
        self.carry_y = min(self.seat_y, max(highest_y, self.seat_y - 80 * u))

    def x(self, x_m: float) -> float:
        return self.margin + (x_m - self.span_m[0]) * self.px_per_m

    def metres(self, x: float) -> float:
        return self.span_m[0] + (x - self.margin) / self.px_per_m

    def place_x(self, name: str, place: int) -> float:
        return (
            self.seat_x[name] + place_offset(place, self.scenario.station[name].places) * self.size
        )

    def _seat_stations(self) -> tuple[float, list[float]]:
        """A scale that shrinks until most stations can stand where they really are, and seats."""
        true_x = [self.x(station.x_m) for station in self.stations]
        widths = [station_width(station.places) for station in self.stations]
        most = (self.width - 8) / max(sum(widths), station_width(1))
        fits = sorted(
            2 * (right - left) / sum(pair)
            for (left, right), pair in zip(pairwise(true_x), pairwise(widths), strict=True)
        )
        size = min(self.unit, most, max(fits[len(fits) // 3] if fits else most, 0.6 * most))
        return size, spread(true_x, [width * size for width in widths], 4, self.width - 4)

    def _cards(self) -> dict[str, QRectF]:
        """A row of them above the scale, each as near to its caster as the others allow."""
        casters = [s.id for s in self.stations if s.id in self.scenario.casters]
        width = min(_CARD_WIDTH * max(0.95, self.unit), (self.width - 8) / max(1, len(casters)))
        height, gap = 2 * self.small.height + 5, min(6.0, width / 10)
        seats = [self.seat_x[name] for name in casters]
        centres = spread(seats, [width] * len(seats), 4, self.width - 4)
        return {
            name: QRectF(x - (width - gap) / 2, self.scale_y - height - 3, width - gap, height)
            for name, x in zip(casters, centres, strict=True)
        }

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

    def equipment_box(self, name: str) -> QRectF:
        width = (station_width(self.scenario.station[name].places) - 2) * self.size
        height = 68 * self.size
        return QRectF(self.seat_x[name] - width / 2, self.floor_y - height, width, height)

    def station_box(self, name: str) -> QRectF:
        """With its name and status."""
        below = self.strong.height + self.small.height + 13 * self.unit
        return self.equipment_box(name).adjusted(0, 2 * self.size, 0, below)

    def ladle_box(self, x: float, rim_y: float) -> QRectF:
        return QRectF(x - 17 * self.size, rim_y, 34 * self.size, self.ladle_height)

    def _bridge_width(self) -> float:
        u = self.unit
        return max(20 * u, min(54 * u, self.scenario.bay.safety_m * self.px_per_m - 4))

    def bridge_box(self, x_m: float) -> QRectF:
        u, width = self.unit, self._bridge_width()
        return QRectF(self.x(x_m) - width / 2, self.rail_y - 25 * u, width, 20 * u)
