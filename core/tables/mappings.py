"""A user's corrections to a table, remembered for the next file with the same headers."""

from collections import Counter
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Final

import msgspec
from msgspec import Struct

from core.errors import InputError, newer_format
from core.files.disk import read_bytes, write_bytes
from core.files.places import data_folder
from core.model.scenario import Scenario
from core.tables.fields import Layout, all_fields
from core.tables.importing import Outcome, interpret
from core.tables.sheet import column_name, folded
from core.tables.source import Source
from core.tables.stations import LEFT_OUT
from core.text import say

FORMAT: Final = 1
_MOST_KEPT: Final = 100
#: The questions about how a plant writes its tables. The others are about one day's file.
_LASTING: Final = ("date-order", "time-unit", "duration-unit", "duration-form", "decimal", "casts")


class Corrections(Struct, frozen=True):
    """As `interpret` takes them."""

    answers: dict[str, str] = {}
    fields: dict[str, str] = {}
    stations: dict[str, str] = {}

    def over(self, other: "Corrections") -> "Corrections":
        taken = set(self.fields.values())
        fields = {name: "" if it in taken else it for name, it in other.fields.items()}
        return Corrections(
            other.answers | self.answers, fields | self.fields, other.stations | self.stations
        )


class Mapping(Struct, frozen=True):
    #: Each column's header and field. None leaves the column to be recognised.
    columns: list[tuple[str, str | None]]
    stations: dict[str, str] = {}
    answers: dict[str, str] = {}

    def fits(self, layout: Layout) -> bool:
        """The columns may come in another order. A table without headers is like no other."""
        own = _headers(title for title, _ in self.columns)
        return bool(own) and own == _headers(column.title for column in layout.columns)

    def fields(self, layout: Layout) -> dict[str, str]:
        titles = _numbered(title for title, _ in self.columns)
        known = {title: field for title, (_, field) in zip(titles, self.columns, strict=True)}
        found = enumerate(map(known.get, _numbered(column.title for column in layout.columns)))
        return {column_name(place): field for place, field in found if field is not None}


class _Numbered(Struct):
    format: int


class _File(_Numbered):
    mappings: list[Mapping]


class _NewerError(InputError):
    pass


def _headers(titles: Iterable[str]) -> list[str]:
    return sorted(filter(None, map(folded, titles)))


def _numbered(titles: Iterable[str]) -> list[tuple[str, int]]:
    """Tells the second "Start" from the first."""
    seen, numbered = Counter[str](), []
    for title in map(folded, titles):
        seen[title] += 1
        numbered.append((title, seen[title]))
    return numbered


# The file


def remembered_file() -> Path:
    return data_folder() / "import-mappings.json"


def load_mappings(path: Path) -> list[Mapping]:
    data = read_bytes(path).removeprefix(b"\xef\xbb\xbf")
    try:
        if (number := msgspec.json.decode(data, type=_Numbered).format) > FORMAT:
            raise _NewerError(newer_format(number, FORMAT), str(path))
        mappings = msgspec.json.decode(data, type=_File).mappings
        if odd := {it for m in mappings for _, it in m.columns if it} - all_fields().keys():
            raise ValueError(min(odd))
    except (msgspec.DecodeError, ValueError, RecursionError) as error:
        text = say(
            "this is no mapping file, or it is damaged ({cause}). Make the mapping again.",
            cause=str(error)[:100],
        )
        raise InputError(text, str(path)) from None
    return mappings


def save_mappings(mappings: Sequence[Mapping], path: Path) -> None:
    write_bytes(path, msgspec.json.format(msgspec.json.encode(_File(FORMAT, list(mappings)))))


def remembered() -> list[Mapping]:
    path = remembered_file()
    return load_mappings(path) if path.exists() else []


def remember(layout: Layout, mapping: Mapping | None) -> None:
    """Replace the mapping for these headers. None forgets it."""
    path = remembered_file()
    with suppress(OSError):  # writing then fails, and says why
        path.parent.mkdir(parents=True, exist_ok=True)
    try:
        others = [it for it in remembered() if not it.fits(layout)]
    except _NewerError:
        raise
    except InputError:
        write_bytes(path.with_suffix(".damaged"), read_bytes(path))
        others = []
    save_mappings([*filter(None, [mapping]), *others][:_MOST_KEPT], path)


# Making and using one


def mapping_of(layout: Layout, corrections: Corrections) -> Mapping | None:
    """What is worth keeping of the corrections that gave this layout."""
    answers = {key: it for key, it in corrections.answers.items() if key in _LASTING}
    if not (answers or corrections.fields or corrections.stations):
        return None
    # Stages are numbered together, so one correction keeps the meaning of every column in use.
    columns = [
        (
            column.title,
            column.field
            if corrections.fields and (column.field or column_name(place) in corrections.fields)
            else None,
        )
        for place, column in enumerate(layout.columns)
    ]
    mapping = Mapping(columns, corrections.stations, answers)
    return mapping if mapping.fits(layout) else None


def interpret_with(
    source: Source, bay: Scenario | None, given: Corrections, mappings: Sequence[Mapping]
) -> tuple[Outcome, Corrections]:
    """The outcome, and what a mapping added to the corrections that were `given`."""

    def read(added: Corrections) -> Outcome:
        both = given.over(added)
        return interpret(source, bay, both.answers, both.fields, both.stations)

    outcome = read(added := Corrections())
    mapping = next((it for it in mappings if it.fits(outcome.layout)), None)
    if mapping is None:
        return outcome, added
    if fields := mapping.fields(outcome.layout):
        outcome = read(added := Corrections(fields=fields))
    # Only what the file and the bay leave open is filled in: neither is ever overruled.
    targets = {LEFT_OUT, *(bay.station if bay else ())}
    while True:
        known = {folded(name): it for name, it in mapping.stations.items() if it in targets}
        stations = {
            name: known[folded(name)]
            for name in outcome.unknown_stations
            if folded(name) in known and name not in given.stations
        }
        answers = {
            question.key: mapping.answers[question.key]
            for question in outcome.questions
            if question.key in _LASTING
            and question.key not in given.answers
            and mapping.answers.get(question.key) in question.options
        }
        more = Corrections(added.answers | answers, fields, added.stations | stations)
        if more == added:
            return outcome, added
        outcome = read(added := more)
