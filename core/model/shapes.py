"""The shapes in which a station can be drawn."""

from typing import Final

from core.model.scenario import Station
from core.model.units import units_in
from core.text import Text, say

SHAPES: Final[dict[str, Text]] = {
    "BOF": say("Converter"),
    "EAF": say("Arc furnace"),
    "LF": say("Ladle furnace"),
    "RH": say("RH degasser"),
    "VD": say("Tank degasser"),
    "CAS": say("CAS bell"),
    "AR": say("Stirring stand"),
    "CC": say("Caster"),
    "slag": say("Slag pot"),
    "car": say("Transfer car"),
}
_OF_KIND: Final = {"converter": "BOF", "caster": "CC", "slag": "slag", "transfer": "car"}
_LOOKS_LIKE: Final = {"VOD": "VD", "AOD": "BOF"}


def shape_of(station: Station) -> str:
    """A key of SHAPES: the unit that its name mentions, or else the usual one of its kind."""
    unit = next(iter(units_in(station.id, station.kind)), "")
    return _LOOKS_LIKE.get(unit, unit) or _OF_KIND.get(station.kind, "AR")
