"""How a station's places and units share its width in the side view.

Each place is open to the sky and its unit stands beside it, so a ladle goes straight up and down
through nothing. Lengths are pixels at a `size` of 1, from the floor under the station's middle.
"""

from functools import cache
from typing import Final, NamedTuple

from core.model.scenario import Station
from core.model.shapes import shape_of

LADLE_HEIGHT: Final = 32.0
#: The width that a ladle needs on its hooks.
SHAFT: Final = 36.0
#: Nothing that stands on the floor is higher.
SKYLINE: Final = 74.0

_UNIT_WIDTHS: Final = {"BOF": 35, "EAF": 40, "CC": 7, "AR": 18, "slag": 30, "car": 13}
_SEATS: Final = {"CC": 36.0, "car": 11.0}
_WITH_HEADS: Final = ("LF", "RH", "VD", "CAS", "AR")


class Footprint(NamedTuple):
    shape: str
    width: float
    places: tuple[float, ...]
    units: tuple[float, ...]
    seat: float  # the height at which a ladle stands


def footprint_of(station: Station) -> Footprint:
    return _footprint(shape_of(station), station.places)


@cache
def _footprint(shape: str, count: int) -> Footprint:
    # A head serves only the places next to it, so that it never crosses one that is in use.
    one = count - 1 if shape == "car" else (count - 1) // 2
    followed = range(0, count, 2) if shape in _WITH_HEADS else [one]
    pitch, unit = SHAFT + 5 * (shape == "VD"), _UNIT_WIDTHS.get(shape, 23)
    width = count * pitch + len(followed) * unit + 3
    x, places, units = 1.5 - width / 2, [], []
    for place in range(count):
        places.append(x + pitch / 2)
        x += pitch
        if place in followed:
            units.append(x + unit / 2)
            x += unit
    return Footprint(shape, width, tuple(places), tuple(units), _SEATS.get(shape, 6.0))
