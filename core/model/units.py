"""Which stations do the same work, judged by their names."""

import re
import unicodedata
from typing import Final

from core.model.scenario import Station

#: A unit's own number: the last in its name, as in LF2, 2#LF, 2号精炼炉 or RF1-2.
_NUMBER: Final = re.compile(r"\d+(?=\D*$)|(?<=[-_ ])[a-z]$")


def unit_of(station: Station) -> tuple[str, str]:
    """Equal for LF1 and LF2, but not for LF1 and RH1."""
    name = _NUMBER.sub("", unicodedata.normalize("NFKC", station.id).casefold(), count=1)
    return station.kind, re.sub(r"[\W_号]", "", name)
