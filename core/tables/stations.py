"""From the names that a table uses to the stations of a bay, or of one yet to be proposed."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Final

from core.model.job import Job
from core.model.scenario import Scenario
from core.tables.headers import hint
from core.tables.sheet import folded
from core.tables.sorts import Sort, number_within, sort_of, unit_number

#: Mapped to this, a station is outside the bay, and the heats' stays there are left out.
LEFT_OUT: Final = "-"

_USUAL_UNIT: Final = {"converter": "BOF", "caster": "CC"}


def _loose(name: str) -> str:
    return re.sub(r"[-_#.]", "", folded(name))


class Stations:
    def __init__(self, bay: Scenario | None, mapped: Mapping[str, str]) -> None:
        self.proposing = bay is None
        self.kinds = {it.id: it.kind for it in bay.stations} if bay else {}
        self.unknown: dict[str, None] = {}  # in order of appearance
        self.read_as: dict[str, str] = {}  # names that are not just another spelling
        self.left_out: set[str] = set()
        self.stages: set[Sort] = set()  # all that the table names
        self._mapped = {_loose(name): station for name, station in mapped.items()}
        self._found: dict[tuple[str, tuple[str, ...]], tuple[str, str | None]] = {}
        self._spelt = {name: name for name in self.kinds}
        for spelling in (folded, _loose):
            keys = [spelling(name) for name in self.kinds]
            for key, name in zip(keys, self.kinds, strict=True):
                if keys.count(key) == 1:
                    self._spelt.setdefault(key, name)

    def is_known(self, text: str) -> bool:
        return bool(self._spelling(text)) or _loose(text) in self._mapped

    def find(self, text: str, titles: tuple[str, ...] = ()) -> tuple[str, str | None]:
        """The full name of what a cell calls `text` under its stage's `titles`, and the station.

        Without a text, the titles alone name it.
        """
        if (text, titles) not in self._found:
            self._found[text, titles] = self._find(text, titles)
        return self._found[text, titles]

    def _find(self, text: str, titles: Sequence[str]) -> tuple[str, str | None]:
        sorts = [sort for sort in map(sort_of, titles) if sort.kind]
        stage = next((sort for sort in sorts if sort.unit), sorts[0] if sorts else Sort())
        name, sort, number = text, sort_of(text), number_within(text)
        spellings = [text]
        if titles and (not text or unit_number(text)):
            stem = hint(titles[0]).stem
            stem = stem.upper() if len(stem) < 5 else stem.capitalize()
            number, sort = unit_number(text) or number_within(stem), stage
            word = sort.unit or _USUAL_UNIT.get(sort.kind) or (stem if text else "")
            name = word + number if word else text or stem
            # The bay's own station "2" is meant only if the header names no stage.
            spellings = [stem + unit_number(text), name] if sort.kind else [text, name]
        mapped = self._mapped.get(_loose(name), "")
        if not mapped and (spelt := next(filter(None, map(self._spelling, spellings)), None)):
            if not self.proposing and _loose(spelt) != _loose(text):
                self.read_as[" ".join([*titles[:1], text]).strip()] = spelt
            return name, spelt
        if self.proposing and mapped != LEFT_OUT:
            return name, self._propose(mapped or name, sort if sort.kind else stage)
        if not mapped and (alike := self._alike(name, sort, number)):
            self.read_as[" ".join([*titles[:1], text]).strip() if name != text else text] = alike
            return name, alike
        self.unknown[name] = None
        if mapped == LEFT_OUT:
            self.left_out.add(name)
            return name, LEFT_OUT
        if station := self._spelling(mapped):
            self.read_as[name] = station
        return name, station

    def by_order(self, titles: Sequence[tuple[str, ...]]) -> list[tuple[str, ...]]:
        """Each stage's titles. Where they name no unit, its place in a heat's usual route does."""
        named = [{sort_of(title) for title in own} - {Sort()} for own in titles]
        usual = {0: "BOF", 1: "LF", len(titles) - 1: "CC"} if len(titles) > 2 else {}
        worded = list(titles)
        is_literal = self.proposing or any(map(unit_number, self.kinds))
        for place, unit in () if is_literal else usual.items():
            if not named[place] and not any(sort_of(unit).suits(it) for it in set().union(*named)):
                worded[place] += (unit,)
        return worded

    def _spelling(self, name: str) -> str | None:
        spelt = self._spelt
        return spelt.get(name) or spelt.get(folded(name)) or spelt.get(_loose(name))

    def _alike(self, name: str, sort: Sort, number: str) -> str | None:
        """The only station of that sort and number: BOF1 for 1号转炉, or the one RH for "RH"."""
        if not sort.kind or (not number and re.search(r"\d", name)):
            return None
        fitting = [
            station
            for station, kind in self.kinds.items()
            if sort.suits(own if (own := sort_of(station)).unit else Sort(kind))
            and (own.unit or not sort.unit or sort.kind != "refining")
            and number in ("", number_within(station))
        ]
        if len(fitting) > 1 and not sort.unit:  # "Refining" beside "RH" is the other unit
            named = [it for it in self.stages if it.unit]
            fitting = [it for it in fitting if not any(sort_of(it).suits(own) for own in named)]
        if len(fitting) > 1 and sort == Sort("refining"):  # said alone, it means the ladle furnace
            fitting = [it for it in fitting if sort_of(it).unit == "LF"]
        return fitting[0] if len(fitting) == 1 else None

    def _propose(self, name: str, sort: Sort) -> str:
        number, own = number_within(name), sort_of(name)
        same = (it for it in self.kinds if (sort_of(it), number_within(it)) == (own, number))
        if own.unit and number and (twin := next(same, None)):
            self.read_as[name] = twin
            return twin
        self.kinds[name] = sort.kind
        self._spelt |= dict.fromkeys((name, folded(name), _loose(name)), name)
        return name

    def guess_kinds(self, moves: Iterable[tuple[str, str]]) -> None:
        """Where a name does not tell: heats begin at converters and end at casters."""
        pairs = list(moves)
        origins, destinations = {a for a, _ in pairs}, {b for _, b in pairs}
        has_casters = "caster" in self.kinds.values()
        for name in (name for name, kind in self.kinds.items() if not kind):
            last = name not in origins and not has_casters
            kind = "converter" if name not in destinations else "caster" if last else "refining"
            self.kinds[name] = kind

    def used_by(self, jobs: Iterable[Job]) -> dict[str, str]:
        return {name: self.kinds[name] for job in jobs for name in (job.origin, job.destination)}
