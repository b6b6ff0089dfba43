"""The bay of a generated melt shop."""

import random
from collections import Counter
from typing import Final, NamedTuple

from core.model import usual_sizes as usual
from core.model.scenario import Bay, Crane, Scenario, Station

_SAFETY_M: Final = 22.0
_KINDS: Final = {"BOF": "converter", "LF": "refining", "RH": "refining", "CC": "caster"}
#: Room for two cranes beyond the outer stations, so that all three of a section reach them.
_RUN_OUT_M: Final = 2 * _SAFETY_M + 4


class Line(NamedTuple):
    """A caster, and the stations that its heats pass."""

    converters: tuple[str, ...]
    furnace: str
    degasser: str | None
    caster: str
    slag: str
    car: str


def melt_shop_bay(rng: random.Random, cranes: int) -> tuple[Scenario, list[Line]]:
    """A caster for each crane, in sections of up to three that share converters and a slag pot."""
    builder, sections = _Builder(rng), -(-cranes // 3)
    for section in range(sections):
        builder.add_section((cranes + section) // sections, alone=sections == 1)
    bay = Bay((0.0, builder.stations[-1].x_m + _RUN_OUT_M), _SAFETY_M, 1.0, 100.0, 120.0)
    return Scenario(bay, tuple(builder.stations), tuple(builder.cranes)), builder.lines


class _Builder:
    def __init__(self, rng: random.Random) -> None:
        self.rng = rng
        self.stations: list[Station] = []
        self.cranes: list[Crane] = []
        self.lines: list[Line] = []
        self.numbers = Counter[str]()

    def add_section(self, size: int, alone: bool) -> None:
        rng = self.rng
        degassed, units = rng.randrange(size), list[tuple[str, int]]()
        for line in range(size):
            own = ["BOF", "LF", "CC", *["RH"] * (line == degassed)]
            units += [(unit, line) for unit in rng.sample(own, len(own))]
        units += [("Slag", 0), ("Car", 0)]
        # The light crane works beside the slag pot, where it is not in the others' way.
        capacities = [usual.STRONG_CRANE_T, usual.STRONG_CRANE_T, usual.LIGHT_CRANE_T][:size]
        if rng.random() < 0.5:
            units.reverse()
            capacities.reverse()
        left_m = x_m = self.stations[-1].x_m + _RUN_OUT_M if self.stations else _RUN_OUT_M
        named = {}
        for unit, line in units:
            named[unit, line] = self._add_station(unit, x_m)
            x_m += rng.randint(18, 24)
        right_m = self.stations[-1].x_m
        # Else a plain dispatcher fetches cranes from far away, through everyone's work.
        reach_m = None if alone else (left_m - _RUN_OUT_M, right_m + _RUN_OUT_M)
        for place, capacity_t in enumerate(capacities):
            x_m = round(left_m + (right_m - left_m) * (place + 0.5) / size)
            self.cranes.append(
                Crane(str(len(self.cranes) + 1), x_m, capacity_t=capacity_t, reach_m=reach_m)
            )
        converters = tuple(named["BOF", line] for line in range(size))
        way_back = named["Slag", 0], named["Car", 0]
        self.lines += [
            Line(converters, named["LF", k], named.get(("RH", k)), named["CC", k], *way_back)
            for k in range(size)
        ]

    def _add_station(self, unit: str, x_m: float) -> str:
        self.numbers[unit] += 1
        name, places = f"{unit}{self.numbers[unit]}", 1 if unit in ("BOF", "Slag") else 2
        hoist_s = None if unit in _KINDS else usual.EMPTY_HOIST_S
        kind = _KINDS.get(unit, "slag" if unit == "Slag" else "transfer")
        self.stations.append(Station(name, x_m, kind, places, hoist_s, hoist_s))
        return name
