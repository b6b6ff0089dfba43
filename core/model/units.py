"""What sort of unit a station is, judged by its name: LF2 and "2号钢包炉" are both an LF."""

import re
import unicodedata
from typing import Final

from core.model.scenario import Station

#: For each kind of station, its units and their other names. The first that fits is taken.
_UNITS: Final[dict[str, dict[str, tuple[str, ...]]]] = {
    "refining": {
        "RH": ("rhob", "rhtop", "rhktb", "循环脱气", "真空循环"),
        "VOD": ("真空吹氧",),
        "VD": ("vtd", "tank degasser", "真空脱气", "真空罐"),
        "AOD": ("氩氧",),
        "CAS": ("casob", "密封吹氩"),
        "LF": ("lmf", "lhf", "lrf", "ladle furnace", "钢包炉", "钢包精炼", "精炼炉"),
        "AR": ("argon", "吹氩", "氩站"),
    },
    "converter": {
        "EAF": ("arc furnace", "电炉", "电弧炉"),
        "AOD": ("氩氧",),
        "BOF": ("ld", "bos", "converter", "转炉"),
    },
    "caster": {"CC": ("ccm", "caster", "连铸", "铸机")},
}
#: Common in a plan's headers, and only by chance a unit with a letter, as LFA is.
_NO_UNITS: Final = {"arc", "lfd"}
_WORD: Final = re.compile(r"[A-Z]?[a-z]{2,}|[A-Z]+(?![a-z]{2})")
#: What tells two stations of one sort apart, besides digits.
_NUMBERING: Final = re.compile(
    r"(?<= )[a-z]\b|\b(?:no|i{2,3}|iv|east|west|north|south)\b"
    r"|[一二三四五六七八九十号东西南北甲乙丙丁]"
)


def units_in(name: str, kind: str) -> list[str]:
    """The known units of one kind that a name or a header mentions, the surest first."""
    name = unicodedata.normalize("NFKC", name)
    plain = re.sub(r"[\W\d_]+", " ", name).casefold()
    words = {*re.findall("[a-z]+", plain), *(word.casefold() for word in _WORD.findall(name))}
    units = _UNITS.get(kind, {})
    found = [unit for unit, others in units.items() if words & {unit.casefold(), *others}]
    for unit, others in units.items():
        lettered = any(re.fullmatch(f"{unit.casefold()}[a-d]", word) for word in words - _NO_UNITS)
        phrases = (it.replace(" ", "") for it in others if " " in it or not it.isascii())
        if not found and (lettered or any(it in plain.replace(" ", "") for it in phrases)):
            found.append(unit)
    return found


def unit_of(station: Station) -> str:
    """LF, RH, VD, VOD, AOD, CAS, AR, EAF, BOF or CC; for any other, its name less its number."""
    if known := units_in(station.id, station.kind):
        return known[0]
    name = unicodedata.normalize("NFKC", station.id)
    plain = re.sub(r"[\W\d_]+", " ", name).casefold().strip()
    # In RF1-2 the first number names the stage, and only the last the station.
    stage = "".join(re.findall(r"\d+", name)[:-1])
    return "".join(_NUMBERING.sub("", plain).split()).upper() + stage or name


def are_alike(one: Station, other: Station) -> bool:
    """Whether two stations can do each other's work."""
    return one.kind == other.kind and unit_of(one) == unit_of(other)
