"""The shapes in which a station can be drawn."""

import unicodedata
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
_SPELLINGS: Final = {shape.casefold(): shape for shape in SHAPES}
_OF_KIND: Final = {"converter": "BOF", "caster": "CC", "slag": "slag", "transfer": "car"}
_LOOKS_LIKE: Final = {"VOD": "VD", "AOD": "BOF"}


def shape_of(station: Station) -> str:
    """A key of SHAPES: the one that was chosen, or else the one that its name gives."""
    return shape_called(station.shape or "") or shape_by_name(station)


def shape_called(word: str) -> str | None:
    """The key of SHAPES that a word spells, in any case or width."""
    return _SPELLINGS.get(unicodedata.normalize("NFKC", word).strip().casefold())


def shape_by_name(station: Station) -> str:
    """The unit that its name mentions, or else the usual one of its kind."""
    unit = next(iter(units_in(station.id, station.kind)), "")
    return _LOOKS_LIKE.get(unit, unit) or _OF_KIND.get(station.kind, "AR")
