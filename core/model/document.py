"""Scenarios to and from plain tables of values, listing every problem on the way in."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from datetime import date, datetime, time
from typing import Any, Final

import msgspec

from core.errors import InputError, Problem, choices, newer_format, shown
from core.model import scenario as model
from core.model.casting import Cast
from core.model.controls import Control
from core.model.events import KINDS, AddJob, Event
from core.model.job import Job
from core.model.scenario import Bay, Crane, Objective, Scenario, Station
from core.model.shapes import SHAPES, shape_called
from core.model.validation import Where, item_name, problem, relation_problems
from core.text import Text, say

FORMAT: Final = 3
MAX_ID_LENGTH: Final = 80

Document = dict[str, Any]
SECTION_LIMITS: Final = {
    "stations": model.MAX_STATIONS,
    "cranes": model.MAX_CRANES,
    "casts": model.MAX_CASTS,
    "jobs": model.MAX_JOBS,
    "events": model.MAX_EVENTS,
}
#: The keys that format 2 adds to each part, besides `casts`, `swap_heats` and the kind "slag".
_JOB_KEYS_2: Final = {"heat", "load_t", "empty", "cranes"}
_KEYS_2: Final = {
    "stations": {"places", "lift_s", "lower_s", "buffer_s", "restart_s"},
    "cranes": {"capacity_t", "reach_m"},
    "jobs": _JOB_KEYS_2,
    "events": _JOB_KEYS_2,
    "objective": {"casting_weight", "empty_ladle_weight", "behind_cap_s"},
}


class _Refused(Exception):
    def __init__(self, rule: Text) -> None:
        self.rule = rule


def _number(low: float, high: float) -> Callable[[object], float]:
    def read(value: object) -> float:
        if isinstance(value, bool) or not isinstance(value, int | float):
            raise _Refused(say("is not a number. Write it in digits, without quotes or a unit."))
        if not low <= value <= high:
            rule = say("is out of range. Use a number from {low} to {high}.", low=low, high=high)
            raise _Refused(rule)
        return float(value)

    return read


def _name(value: object) -> str:
    if type(value) is int and value.bit_length() < 128:
        return str(value)
    name = value.strip() if isinstance(value, str) else ""
    if not 0 < len(name) <= MAX_ID_LENGTH or any(c < " " for c in name):
        rule = say(
            "is not an id. Use one line of 1 to {most} characters, in quotes.", most=MAX_ID_LENGTH
        )
        raise _Refused(rule)
    return name


def _station_kind(value: object) -> str:
    kind = _name(value).lower()
    if kind not in model.STATION_KINDS:
        raise _Refused(say("is unknown. {remedy}", remedy=choices(kind, model.STATION_KINDS)))
    return kind


def _shape(value: object) -> str:
    word = value if isinstance(value, str) else ""
    if (shape := shape_called(word)) is None:
        raise _Refused(say("is unknown. {remedy}", remedy=choices(word, SHAPES)))
    return shape


def _two_names(value: object) -> tuple[str, str]:
    if not isinstance(value, list | tuple) or len(value) != 2:
        raise _Refused(say('is not two job ids. Write it like ["2", "3"].'))
    return _name(value[0]), _name(value[1])


def _names(value: object) -> tuple[str, ...]:
    if not isinstance(value, list | tuple) or not value:
        raise _Refused(say('is not a list of one or more ids. Write it like ["1", "2"].'))
    return tuple(map(_name, value))


def _places(value: object) -> int:
    if (count := _number(1, model.MAX_PLACES)(value)) % 1:
        raise _Refused(say("is not a whole number. Give the number of ladles it holds."))
    return int(count)


def _flag(value: object) -> bool:
    if not isinstance(value, bool):
        raise _Refused(say("is neither true nor false. Write one of those, without quotes."))
    return value


_position = _number(-100_000, 100_000)
_seconds = _number(0, model.MAX_TIME_S)


def _stretch(rule: Text) -> Callable[[object], tuple[float, float]]:
    def read(value: object) -> tuple[float, float]:
        if isinstance(value, list | tuple) and len(value) == 2:
            low, high = map(_position, value)
            if low < high:
                return low, high
        raise _Refused(rule)

    return read


_READERS: Final[dict[str, Callable[[object], object]]] = {
    "rail_m": _stretch(say("is not the rail's left and right end. Write it like [0, 208].")),
    "reach_m": _stretch(say("is not a left and a right end. Write it like [0, 120].")),
    "places": _places,
    "capacity_t": _number(0.1, 100_000),
    "load_t": _number(0, 100_000),
    "empty": _flag,
    "cranes": _names,
    "casting_weight": _number(0, 100_000),
    "empty_ladle_weight": _number(0, 1000),
    "safety_m": _number(0, 10_000),
    "speed_mps": _number(0.01, 100),
    "lift_s": _number(0.1, 86_400),
    "lower_s": _number(0.1, 86_400),
    "delay_base": _number(1, 1.1),
    "empty_weight": _number(0, 1000),
    "balance_weight": _number(0, 1000),
    "x_m": _position,
    "kind": _station_kind,
    "shape": _shape,
    "jobs": _two_names,
}


def _keys(kind: type[msgspec.Struct]) -> dict[str, tuple[str, bool]]:
    return {f.encode_name: (f.name, f.required) for f in msgspec.structs.fields(kind)}


_ROWS: Final[list[type[msgspec.Struct]]] = [
    Bay,
    Objective,
    Station,
    Crane,
    Cast,
    Job,
    *KINDS.values(),
]
_KEYS: Final = {kind: _keys(kind) for kind in _ROWS}
_KEYS[AddJob] = {"at_s": ("at_s", True), **_KEYS[Job]}
_TOP_KEYS: Final = ("format", "name", "start", "bay", "objective", *SECTION_LIMITS, "lesson")


class _Reader:
    def __init__(self) -> None:
        self.problems: list[Problem] = []
        self.unread: set[str] = set()

    def refuse(self, item: Text, where: Where, rule: Text) -> None:
        self.problems.append(problem(item, where, rule))

    def struct(self, kind: Any, table: object, item: Text, where: Where) -> Any:
        """One row as a `kind`, or None if anything in it was refused."""
        if not isinstance(table, Mapping):
            rule = say("{value} is not a table. Write it as { key = value }.", value=shown(table))
            return self.refuse(item, where, rule)
        keys, values, before = _KEYS[kind], {}, len(self.problems)
        for key, value in table.items():
            if key not in keys:
                self.refuse(item, (*where, key), _unknown_key(key, keys))
                continue
            read = _READERS.get(key) or (_seconds if key.endswith("_s") else _name)
            if kind is Cast and key == "jobs":
                read = _names
            try:
                values[keys[key][0]] = read(value)
            except _Refused as refused:
                rule = say("{key} = {value} {rule}", key=key, value=shown(value), rule=refused.rule)
                self.refuse(item, (*where, key), rule)
        for key, (_, required) in keys.items():
            if required and key not in table:
                self.refuse(item, (*where, key), say("{key} is missing. Add it.", key=key))
        if len(self.problems) > before:
            self.unread.add(str(values.get("id")))
            return None
        if kind is AddJob:
            return AddJob(at_s=_seconds(values.pop("at_s")), job=Job(**values))  # type: ignore[arg-type]
        return kind(**values)

    def event(self, table: object, item: Text, where: Where) -> Any:
        if not isinstance(table, Mapping):
            return self.struct(AddJob, table, item, where)
        kind = table.get("kind", "")
        if not isinstance(kind, str) or kind not in KINDS:
            remedy = choices(kind if isinstance(kind, str) else "", KINDS)
            rule = say("kind = {value} is unknown. {remedy}", value=shown(kind), remedy=remedy)
            return self.refuse(item, (*where, "kind"), rule)
        fields = {key: value for key, value in table.items() if key != "kind"}
        return self.struct(KINDS[kind], fields, item, where)

    def section(self, document: Mapping[str, Any], name: str, kind: Any) -> dict[int, Any]:
        """The rows that could be read, by their place in the document."""
        rows, whole = document.get(name, []), Text(name, {})
        if not isinstance(rows, list | tuple):
            self.refuse(whole, (name,), say("it is not a list. Write it as [{ … }, { … }]."))
            return {}
        if len(rows) > SECTION_LIMITS[name]:
            rule = say(
                "there are {count}, and the limit is {most}. Remove some, or split the scenario.",
                count=len(rows),
                most=SECTION_LIMITS[name],
            )
            raise InputError([problem(whole, (name,), rule)])
        if not rows and kind in (Station, Crane):
            self.refuse(whole, (name,), say("there are none. Add at least one."))
        read = {}
        for row, table in enumerate(rows):
            label = table.get("id") if isinstance(table, Mapping) else None
            item = item_name(name, row, shown(label) if type(label) is int else label)
            if kind is None:
                read[row] = self.event(table, item, (name, row))
            else:
                read[row] = self.struct(kind, table, item, (name, row))
        return {row: thing for row, thing in read.items() if thing is not None}

    def heading(self, document: Mapping[str, Any]) -> tuple[str, datetime | None]:
        item = say("scenario")
        for key in document:
            if key not in _TOP_KEYS:
                self.refuse(item, (key,), _unknown_key(key, _TOP_KEYS))
        name = document.get("name", "")
        if not isinstance(name, str):
            rule = say("name = {value} is not text. Put it in quotes.", value=shown(name))
            self.refuse(item, ("name",), rule)
            name = ""
        try:
            return name, _start(document.get("start"))
        except ValueError:
            rule = say(
                "start = {value} is not a date and time from the years 1900 to 9000. "
                "Write it like 2026-03-14T20:00:00.",
                value=shown(document["start"]),
            )
            self.refuse(item, ("start",), rule)
            return name, None


def _unknown_key(key: str, valid: Any) -> Text:
    return say("the key {key} is unknown. {remedy}", key=shown(key), remedy=choices(key, valid))


def _start(value: object) -> datetime | None:
    if value is None:
        return None
    if isinstance(value, str):
        value = datetime.fromisoformat(value)
    if not isinstance(value, date) or not 1900 <= value.year <= 9000:
        raise ValueError
    moment = value if isinstance(value, datetime) else datetime.combine(value, time())
    return moment.replace(tzinfo=None)  # the shop's own wall clock


def _format_problems(document: Mapping[str, Any]) -> Iterator[Problem]:
    number = document.get("format")
    if type(number) is int and number > FORMAT:
        raise InputError(newer_format(number, FORMAT))
    if type(number) is not int or number < 1:
        rule = say("format is missing or not a whole number. Start the file with format = 1.")
        yield problem(say("scenario"), ("format",), rule)


def from_document(document: Mapping[str, Any]) -> Scenario:
    """Build a scenario, or raise an InputError that lists everything wrong with it."""
    reader = _Reader()
    reader.problems.extend(_format_problems(document))
    name, start = reader.heading(document)
    bay = reader.struct(Bay, document.get("bay", {}), say("bay"), ("bay",))
    weights = document.get("objective", {})
    objective = reader.struct(Objective, weights, say("objective"), ("objective",))
    kinds = {"stations": Station, "cranes": Crane, "casts": Cast, "jobs": Job, "events": None}
    rows = {section: reader.section(document, section, kind) for section, kind in kinds.items()}
    scenario = Scenario(
        # Without a usable bay, an endless rail lets the other rules still be checked.
        bay=bay or Bay((-math.inf, math.inf), safety_m=0),
        objective=objective or Objective(),
        name=name,
        start=start,
        **{section: tuple(read.values()) for section, read in rows.items()},
    )
    places = {section: list(read) for section, read in rows.items()}
    related = relation_problems(scenario, reader.unread, places)
    if reader.problems or related:
        raise InputError([*reader.problems, *related])
    return scenario


def to_document(scenario: Scenario) -> Document:
    """The tables that `from_document` reads back as an equal scenario."""
    document: Document = {"format": FORMAT, "name": scenario.name}
    if scenario.start is not None:
        document["start"] = scenario.start
    document["bay"] = _table(scenario.bay)
    if objective := _table(scenario.objective):
        document["objective"] = objective
    for section in SECTION_LIMITS:
        if section != "casts" or scenario.casts:
            document[section] = [_table(row) for row in getattr(scenario, section)]
    return with_format(document)


def with_format(document: Document) -> Document:
    """The document under the oldest format that has all of its keys, for older programs' sake."""
    if any("shape" in row for row in document.get("stations", ())):
        return {**document, "format": 3}
    tables = {**document, "objective": [document.get("objective", {})]}
    newer = document.get("casts") or any(
        not keys.isdisjoint(row) or row.get("kind") in ("slag", "swap_heats")
        for part, keys in _KEYS_2.items()
        for row in tables.get(part, ())
    )
    return {**document, "format": 2 if newer else 1}


def _table(row: msgspec.Struct) -> Document:
    table: Document = msgspec.to_builtins(row)
    if isinstance(row, AddJob):
        table.update(table.pop("job"))
    if isinstance(row, Station):
        table = {"id": row.id, "x_m": row.x_m, "kind": row.kind, **table}
    if isinstance(row, Cast):
        table["jobs"] = table.pop("jobs")  # the long list reads best last
    if "at_s" in table:
        table = {"at_s": table["at_s"], **table}
    return {key: _plain(value) for key, value in table.items()}


def _plain(value: object) -> object:
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    return int(value) if isinstance(value, float) and value.is_integer() else value


def read_event(table: Mapping[str, Any]) -> Event | None:
    """One event on its own, or None if its values cannot be read."""
    event: Event | None = _Reader().event(table, say("event"), ())
    return event


def checked(scenario: Scenario) -> Scenario:
    """Hold a scenario made in code to the rules that a file must meet."""
    return from_document(to_document(scenario))


def with_script(scenario: Scenario, events: Sequence[Event]) -> Scenario:
    """A valid scenario with other events. Only the new ones are read again, which is quicker."""
    if len(events) > model.MAX_EVENTS:
        raise InputError(say("A shift can have at most {most} events.", most=model.MAX_EVENTS))
    reader, old = _Reader(), set(scenario.events)
    script = [
        event
        if event in old or isinstance(event, Control)
        else reader.event(_table(event), say("event"), ("events", row))
        for row, event in enumerate(events)
    ]
    if reader.problems:
        raise InputError(reader.problems)
    scenario = msgspec.structs.replace(scenario, events=tuple(script))
    places = {section: range(len(getattr(scenario, section))) for section in SECTION_LIMITS}
    if problems := relation_problems(scenario, (), places):
        raise InputError(problems)
    return scenario
