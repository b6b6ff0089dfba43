"""What sort of station a word names, and which one of that sort."""

import re
from functools import lru_cache
from typing import Final, NamedTuple

from core.model.units import units_in
from core.tables.sheet import plain

#: Stands for whichever degasser the bay has.
VACUUM: Final = "VAC"
#: Words for the work done at a kind of station, which leave the unit open.
_WORK: Final = {
    "slag": r"slag|渣",
    "transfer": r"\bcar(?![a-z])|transfer|过跨|台车|钢包车|热修|烘烤",
    "refining": r"refin|secondary|精炼|精煉|精錬",
    "caster": r"cast|pour|teem|ladle (?:open|clos)|turret|[浇澆]|連[鑄鋳]|回转台|大包",
    "converter": r"blow|\btap|melt|vessel|吹炼|[开停]吹|出钢|兑铁|冶炼|炼钢|炉座|轉爐|転炉",
}
_NUMERALS: Final = {
    word: number
    for words in ("一 二 三 四 五 六 七 八 九 十", "i ii iii iv v vi")
    for number, word in enumerate(words.split(), 1)
}
_NUMBERED: Final = re.compile(
    r"(?:no\.?|nr\.?|#|第)? ?(\d{1,2}|[一二三四五六七八九十]|iv|vi?|i{1,3}|[a-d])(?:\.0)? ?"
    r"(?:#|号|號)? ?(?:炉|机|站|座|位|工位)?"
)


class Sort(NamedTuple):
    kind: str = ""
    unit: str = ""

    def suits(self, other: "Sort") -> bool:
        """Whether both may be the same, as "refining" and LF may."""
        units = {self.unit, other.unit}
        is_vacuum = VACUUM in units and units <= {VACUUM, "RH", "VD", "VOD"}
        return self.kind == other.kind and (len(units) == 1 or "" in units or is_vacuum)


@lru_cache(maxsize=4096)
def sorts_in(text: str) -> tuple[Sort, ...]:
    """The units that a text mentions, or else the kind of work."""
    kinds = ("converter", "refining", "caster")
    units = {unit: kind for kind in kinds for unit in units_in(text[:200], kind)}
    if not units and re.search("vacuum|vakuum|degas|真空", plain(text)):
        units = {VACUUM: "refining"}
    work = (Sort(kind) for kind, words in _WORK.items() if re.search(words, plain(text)))
    return tuple(Sort(kind, unit) for unit, kind in units.items()) or tuple(work)[:1]


def sort_of(text: str) -> Sort:
    return next(iter(sorts_in(text)), Sort())


@lru_cache(maxsize=4096)
def unit_number(text: str) -> str:
    """The 2 of 2, 2#, No. 2, 2号炉 or II, or a letter. Nothing if the text says more."""
    match = _NUMBERED.fullmatch(plain(text))
    return _number(match[1]) if match else ""


def number_within(name: str) -> str:
    """The 2 of LF-02, 2#LF or 二号转炉. Nothing if there is none, or more than one."""
    marks = r"\d+|[一二三四五六七八九十](?=[号號#])|(?<![a-z])(?:[a-d]|i{1,3}|iv)(?![a-z])"
    found = re.findall(marks, plain(name))
    return _number(found[0]) if len(found) == 1 else ""


def _number(mark: str) -> str:
    return str(int(mark) if mark.isdecimal() else _NUMERALS.get(mark, mark.upper()))
