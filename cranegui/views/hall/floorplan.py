"""Where things stand in the hall.

x runs along the rail, y across the bay away from the viewer, and z up. The unit is the hall's own:
equipment is drawn larger than life, so the rail is stretched wherever stations need the room.
"""

from bisect import bisect_right
from itertools import groupby, pairwise
from typing import Final, NamedTuple

from core.model.scenario import Scenario
from core.model.shapes import shape_of

LADLE_RADIUS: Final = 4.0
LADLE_HEIGHT: Final = 8.5
CAR_Z: Final = 2.2
TURRET_Z: Final = 13.0
TURRET_RADIUS: Final = 7.0
#: The aisle, where ladles are set down, is at y = 0. A car runs from there to its unit.
UNIT_Y: Final = 21.0
#: A ladle travels here, above the highest one that stands and in front of every unit.
CARRY_Y: Final = 5.0
CARRY_Z: Final = 24.0
RUNWAY_Z: Final = 51.0
RUNWAY_YS: Final = (-6.0, 33.0)
WALL_Y: Final = 35.0
FRONT_Y: Final = -17.0
BRIDGE_WIDTH: Final = 11.0

_LANE: Final = 9.6
_SLAG_LANE: Final = 20.0
_LEAST_WIDTH: Final = {"BOF": 21.0, "EAF": 21.0, "CC": 24.0}
#: A bridge creeps aside to a station's place, and must still clear its neighbour.
_CRANE_ROOM: Final = BRIDGE_WIDTH + _LANE / 2
_MOST_STRETCH: Final = 3.0
_SAME_PLACE_M: Final = 0.5


class Site(NamedTuple):
    name: str
    shape: str
    x: float
    width: float
    lanes: tuple[float, ...]  # the x of each place's track

    @property
    def is_turret(self) -> bool:
        return self.shape == "CC" and len(self.lanes) <= 2


def _site(name: str, shape: str, places: int, x: float = 0.0) -> Site:
    pitch = _SLAG_LANE if shape == "slag" else 0.0 if shape == "CC" and places <= 2 else _LANE
    # An empty ladle is tipped to its right, so its track lies left of the middle.
    aside = -5.0 if shape == "slag" else 0.0
    lanes = tuple(x + aside + (place - (places - 1) / 2) * pitch for place in range(places))
    margin = 13 if shape == "CC" else 3  # its strands run out beside its cars
    return Site(name, shape, x, max(_LEAST_WIDTH.get(shape, 15.0), places * pitch + margin), lanes)


class Floorplan:
    def __init__(self, scenario: Scenario, least_per_m: float = 0.0) -> None:
        (low_m, high_m), safety_m = scenario.bay.rail_m, scenario.bay.safety_m
        per_m = min(_MOST_STRETCH, _CRANE_ROOM / max(safety_m, 0.01))
        if len(scenario.cranes) == 1:
            per_m = min(per_m, 200 / (high_m - low_m))
        per_m = max(per_m, least_per_m)
        self.sites: dict[str, Site] = {}
        self._metres, self._xs, edge = [low_m], [0.0], 0.0
        ordered = sorted(scenario.stations, key=lambda station: station.x_m)
        for _, alike in groupby(ordered, lambda it: round(it.x_m / _SAME_PLACE_M)):
            group = list(alike)
            widths = [_site("", shape_of(it), it.places).width for it in group]
            x = self._xs[-1] + (group[0].x_m - self._metres[-1]) * per_m
            x = max(x, edge + sum(widths) / 2) if self.sites else x
            self._metres.append(group[0].x_m)
            self._xs.append(x)
            edge = x - sum(widths) / 2
            for station, width in zip(group, widths, strict=True):
                site = _site(station.id, shape_of(station), station.places, edge + width / 2)
                self.sites[station.id], edge = site, edge + width
        self._xs.append(self._xs[-1] + (high_m - self._metres[-1]) * per_m)
        self._metres.append(high_m)
        sites = list(self.sites.values())
        lefts, rights = ([it.x + side * it.width / 2 for it in sites] for side in (-1, 1))
        #: The ends of the runway.
        self.ends = min([-BRIDGE_WIDTH, *lefts]), max([self._xs[-1] + BRIDGE_WIDTH, *rights])
        # Cranes that make room go beyond the stations, but seldom by more than one bridge.
        used = [*lefts, *rights, *(self.x(crane.x_m) for crane in scenario.cranes)]
        #: What a picture must show, unless a crane is further out.
        self.busy = (
            max(min(used) - BRIDGE_WIDTH, self.ends[0]),
            min(max(used) + BRIDGE_WIDTH, self.ends[1]),
        )
        reaches_m = [scenario.reach_m(index) for index in range(len(scenario.cranes))]
        is_limited = any(crane.reach_m for crane in scenario.cranes) or any(
            not low <= it.x_m <= high for low, high in reaches_m for it in ordered
        )
        #: What each crane can serve, unless all serve everything.
        self.reaches = [(self.x(low), self.x(high)) for low, high in reaches_m if is_limited]
        self.columns = _columns(
            sorted({*self.ends, *lefts, *rights}), list(zip(lefts, rights, strict=True))
        )

    def x(self, x_m: float) -> float:
        place = min(max(1, bisect_right(self._metres, x_m)), len(self._metres) - 1)
        (from_m, to_m), (left, right) = (
            it[place - 1 : place + 1] for it in (self._metres, self._xs)
        )
        return left + (right - left) * (x_m - from_m) / (to_m - from_m) if to_m > from_m else right


def floorplan_for(scenario: Scenario, length: float) -> Floorplan:
    """As true to scale as `length` has room for."""
    plan, (low_m, high_m) = Floorplan(scenario), scenario.bay.rail_m
    length = min(length, 2.5 * (plan.busy[1] - plan.busy[0]))
    low, high = 0.0, 4 * length / (high_m - low_m)
    for _ in range(10 if plan.busy[1] - plan.busy[0] < length else 0):
        wider = Floorplan(scenario, middle := (low + high) / 2)
        if wider.busy[1] - wider.busy[0] <= length:
            plan, low = wider, middle
        else:
            high = middle
    return plan


def _columns(edges: list[float], taken: list[tuple[float, float]]) -> list[float]:
    """Between the stations, and evenly along any empty stretch."""
    columns = edges[:1]
    for left, right in pairwise(edges):
        count = 1 if (left, right) in taken else min(200, max(1, round((right - left) / 22)))
        for x in (left + (right - left) * (n + 1) / count for n in range(count)):
            if x - columns[-1] > 9:
                columns.append(x)
    return columns
