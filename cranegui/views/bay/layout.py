"""Where the parts of a bay go in a picture of a given size."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Final

from PySide6.QtCore import QRectF

from core.model.scenario import Scenario
from cranegui.kit.drawing import Lettering, spread
from cranegui.kit.language import tr
from cranegui.views.bay.footprints import LADLE_HEIGHT, SKYLINE, footprint_of
from cranegui.views.bay.station_names import arrange_names

_DESIGN_HEIGHT: Final = 246.0
_DESIGN_WIDTH: Final = 900.0
_CARDS_HEIGHT: Final = 26.0
_CARD_WIDTH: Final = 226.0
#: How far a station may stand from its true place before ropes slant too much.
_MOST_ASIDE: Final = 28.0
#: From the lifting beam of a carried ladle down to the floor, at a `size` of 1.
_HEADROOM: Final = 13 + LADLE_HEIGHT + 2 + SKYLINE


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
        self._bridge_width = self._width_of_bridges()
        #: What each crane lifts, if they differ, and whether every bridge has room to say so.
        self.capacities = {
            crane.id: tr("{load} t", load=crane.capacity_t)
            for crane in scenario.cranes
            if crane.capacity_t and any(c.capacity_t != crane.capacity_t for c in scenario.cranes)
        }
        self.capacities_fit = all(
            self.strong.fit(name)[1] + self.small.fit(text)[1] + 8 * u <= self._bridge_width
            for name, text in self.capacities.items()
        )

        low, high = self.span_m
        in_view = [s for s in scenario.stations if low <= s.x_m <= high]
        self.stations = sorted(in_view, key=lambda station: station.x_m)
        self.footprints = {station.id: footprint_of(station) for station in self.stations}
        self.tag_y = 4 * u
        self.rail_y = self.tag_y + self.normal.height + 30 * u
        #: In a low picture, the casters' cards take the place of the scale's figures.
        self.shows_metres = not scenario.casts or height >= _DESIGN_HEIGHT
        self.scale_y = height - (self.small.height + 7 * u if self.shows_metres else 0)
        self._card_height = 2 * self.small.height + 5
        names_end = self.scale_y - (self._card_height + 3 + u if scenario.casts else 0) - 4 * u
        two_lines = self.strong.height + self.small.height
        headroom = names_end - two_lines - 9 * u - (self.rail_y + 13 * u)

        #: The scale of stations and ladles.
        self.size, seats = self._seat_stations(max(0.1, headroom / _HEADROOM))
        self.seat_x = {station.id: x for station, x in zip(self.stations, seats, strict=True)}
        self.cards = self._cards()
        spare = max(0.0, headroom - _HEADROOM * self.size)
        fonts = self.strong, self.heavy, self.plate
        self.names = arrange_names(self.seat_x, fonts, width, two_lines + spare)
        top = names_end - max([two_lines, *(box.bottom() for box in self.names.boxes.values())])
        self.name_boxes = {name: box.translated(0, top) for name, box in self.names.boxes.items()}
        self._names_end = names_end
        self.floor_y = top - 9 * u
        self.ladle_height = LADLE_HEIGHT * self.size
        #: The rim of a carried ladle, which clears everything on the floor.
        lowest_y = self.floor_y - (SKYLINE + 2) * self.size - self.ladle_height
        self.carry_y = min(lowest_y, max(self.rail_y + 34 * u, lowest_y - 30 * u))

    def x(self, x_m: float) -> float:
        return self.margin + (x_m - self.span_m[0]) * self.px_per_m

    def metres(self, x: float) -> float:
        return self.span_m[0] + (x - self.margin) / self.px_per_m

    def place_x(self, name: str, place: int) -> float:
        return self.seat_x[name] + self.footprints[name].places[place] * self.size

    def seat_y(self, name: str) -> float:
        """The rim of a ladle that stands at a station."""
        return self.floor_y - self.footprints[name].seat * self.size - self.ladle_height

    def _seat_stations(self, tallest: float) -> tuple[float, list[float]]:
        """A scale that shrinks until most stations can stand where they really are, and seats."""
        true_x = [self.x(station.x_m) for station in self.stations]
        footprints = [self.footprints[station.id] for station in self.stations]
        widths = [footprint.width for footprint in footprints]
        most = (self.width - 8) / max(sum(widths), 1)
        fits = sorted(
            2 * (right - left) / sum(pair)
            for (left, right), pair in zip(pairwise(true_x), pairwise(widths), strict=True)
        )
        usual = max(fits[len(fits) // 2] if fits else most, 0.7 * most, 0.45)
        largest = min(1.2 * self.unit, tallest, most, usual)
        # It is the places, and not the unit beside them, that the crane stops over.
        offsets = [sum(footprint.places) / len(footprint.places) for footprint in footprints]
        for size in (largest * 0.92**step for step in range(8)):
            wishes = [x - size * offset for x, offset in zip(true_x, offsets, strict=True)]
            seats = spread(wishes, [width * size for width in widths], 4, self.width - 4)
            moves = (abs(seat - wish) for seat, wish in zip(seats, wishes, strict=True))
            if max(moves, default=0) <= _MOST_ASIDE * self.unit:
                break
        return size, seats

    def _cards(self) -> dict[str, QRectF]:
        """A row of them above the scale, each as near to its caster as the others allow."""
        casters = [s.id for s in self.stations if s.id in self.scenario.casters]
        width = min(_CARD_WIDTH * max(0.95, self.unit), (self.width - 8) / max(1, len(casters)))
        height, gap = self._card_height, min(6.0, width / 10)
        seats = [self.seat_x[name] for name in casters]
        centres = spread(seats, [width] * len(seats), 4, self.width - 4)
        return {
            name: QRectF(x - (width - gap) / 2, self.scale_y - height - 3, width - gap, height)
            for name, x in zip(casters, centres, strict=True)
        }

    def equipment_box(self, name: str) -> QRectF:
        width, height = (self.footprints[name].width - 1) * self.size, SKYLINE * self.size
        return QRectF(self.seat_x[name] - width / 2, self.floor_y - height, width, height)

    def station_box(self, name: str) -> QRectF:
        """With its name and status."""
        return self.equipment_box(name).adjusted(0, 0, 0, self._names_end - self.floor_y)

    def ladle_box(self, x: float, rim_y: float) -> QRectF:
        return QRectF(x - 17 * self.size, rim_y, 34 * self.size, self.ladle_height)

    def _width_of_bridges(self) -> float:
        """Within the safety distance, unless the cranes' names need more."""
        u, cranes = self.unit, self.scenario.cranes
        names = max((self.heavy.fit(crane.id)[1] + 6 for crane in cranes), default=0)
        most = min(90 * u, self.width / max(1, len(cranes)) - 2)
        usual = max(20 * u, min(54 * u, self.scenario.bay.safety_m * self.px_per_m - 4))
        return min(most, max(usual, names)) if names <= most else min(most, usual)

    def bridge_boxes(self, places_m: Sequence[float]) -> list[QRectF]:
        """Side by side, where the picture is too small to show them apart."""
        u, width, xs = self.unit, self._bridge_width, [self.x(x_m) for x_m in places_m]
        seen = sorted((k for k, x in enumerate(xs) if 0 <= x <= self.width), key=xs.__getitem__)
        centres = spread([xs[k] for k in seen], [width + 1] * len(seen), 0, self.width)
        moved = dict(zip(seen, centres, strict=True))
        return [
            QRectF(moved.get(k, x) - width / 2, self.rail_y - 25 * u, width, 20 * u)
            for k, x in enumerate(xs)
        ]

    def bridge_lettering(self, name: str) -> Lettering | None:
        """None for a name that only the line above the crane has room for."""
        fonts = (self.strong, self.heavy)
        return next((it for it in fonts if it.fit(name)[1] + 4 <= self._bridge_width), None)
