"""New rows, and the drawable part of a document that may have problems."""

from datetime import datetime
from itertools import count, pairwise
from typing import Any, Final

from core.editing.draft import Change
from core.editing.mentions import job_ids
from core.editing.values import is_number, name_in, number_in, whole
from core.model.document import Document
from core.model.job import Job
from core.model.scenario import MAX_PLACES, STATION_KINDS, Bay, Crane, Scenario, Station
from core.model.shapes import shape_called
from core.model.usual_sizes import EMPTY_HOIST_S

#: A turret has two arms, so that the next ladle can wait while one is poured.
CASTER_PLACES: Final = 2

_QUICK: Final = {"lift_s": EMPTY_HOIST_S, "lower_s": EMPTY_HOIST_S}
#: For each kind that can be added ready-made: its name, where its ladles come from, and its keys.
_READY_MADE: Final[dict[str, tuple[str, str, Document]]] = {
    "caster": ("CC", "refining", {"places": CASTER_PLACES}),
    "slag": ("Slag", "caster", _QUICK),
    "transfer": ("Car", "slag", {"places": 2, **_QUICK}),
}
_ENOUGH_ROOM_M: Final = 20


def empty_bay() -> Scenario:
    stations = (Station("BOF1", 30, "converter"), Station("LF1", 70))
    return Scenario(Bay((0, 150)), stations, (Crane("1", 20), Crane("2", 120)))


def _positive(value: Any) -> float | None:
    return float(value) if is_number(value) and value >= 0.01 else None


def _pair(value: Any, default: tuple[float, float]) -> tuple[float, float]:
    if isinstance(value, list) and len(value) == 2:
        return number_in(value[0], default[0]), number_in(value[1], default[1])
    return default


def sketch(document: Document) -> Scenario:
    """The bay, with a stand-in for each value that cannot be used. Rows keep their places."""
    table = document.get("bay", {})
    low, high = _pair(table.get("rail_m"), (0, 100))
    paces = {key: _positive(table.get(key)) for key in ("speed_mps", "lift_s", "lower_s")}
    bay = Bay(
        (low, max(high, low + 1)),
        max(0.0, number_in(table.get("safety_m"), 26)),
        **{key: value for key, value in paces.items() if value},
    )
    names: set[str] = set()

    def station(row: Document) -> Station:
        name = name_in(row.get("id")) or "?"
        while name in names:
            name += " "
        names.add(name)
        kind = name_in(row.get("kind")).lower()
        return Station(
            name,
            number_in(row.get("x_m"), low),
            kind if kind in STATION_KINDS else "refining",
            int(min(max(number_in(row.get("places")), 1), MAX_PLACES)),
            _positive(row.get("lift_s")),
            _positive(row.get("lower_s")),
            shape=shape_called(name_in(row.get("shape"))),
        )

    def crane(row: Document) -> Crane:
        reach_m = _pair(row.get("reach_m"), bay.rail_m)
        return Crane(
            name_in(row.get("id")) or "?",
            number_in(row.get("x_m"), low),
            capacity_t=_positive(row.get("capacity_t")),
            reach_m=reach_m if "reach_m" in row and reach_m[0] < reach_m[1] else None,
        )

    start = document.get("start")
    return Scenario(
        bay,
        tuple(map(station, document["stations"])),
        tuple(map(crane, document["cranes"])),
        start=start.replace(tzinfo=None) if isinstance(start, datetime) else None,
    )


def can_carry(bay: Scenario, origin: str, destination: str, load_t: float) -> bool:
    if origin == destination or origin not in bay.station or destination not in bay.station:
        return False
    return bool(bay.able(Job("", origin, destination, 0, load_t=load_t), origin, destination))


def _numbered(prefix: str, first: int, taken: set[str]) -> str:
    return next(name for number in count(first) if (name := f"{prefix}{number}") not in taken)


def add_row(change: Change, section: str) -> None:
    """A station, crane or job with a free id and likely values."""
    rows, bay = change.document[section], sketch(change.document)
    taken, (low, high) = {name_in(row.get("id")) for row in rows}, bay.bay.rail_m
    taken |= job_ids(change.document) if section == "jobs" else set()
    name = _numbered("S" if section == "stations" else "", len(rows) + 1, taken)
    if section == "stations":
        places = sorted([low, high, *(station.x_m for station in bay.stations)])
        _, x_m = max((b - a, (a + b) / 2) for a, b in pairwise(places))
        rows.append({"id": name, "kind": "refining", "x_m": round(x_m)})
    elif section == "cranes":
        rows.append({"id": name, "x_m": high})
        move_crane(change, len(rows) - 1, high)
    else:
        last, ids = rows[-1] if rows else {}, [station.id for station in bay.stations] or [""]
        route = {"from": last.get("from", ids[0]), "to": last.get("to", ids[-1])}
        planned_s = int(number_in(last.get("planned_s"), -2400)) + 3000
        rows.append({"id": name, **route, "planned_s": planned_s, "dwell_s": 1800})


def add_station(change: Change, kind: str) -> str:
    """A caster, slag pot or car, in a free spot that cranes reach from where its ladles come."""
    bay, (prefix, source, keys) = sketch(change.document), _READY_MADE[kind]
    sources = next(
        own
        for wanted in (source, "caster", None)
        if (own := [it for it in bay.stations if wanted in (it.kind, None)]) or wanted is None
    )

    def merit(x_m: float) -> tuple[float, ...]:
        cranes = bay.cranes_at(x_m)
        room_m = min([_ENOUGH_ROOM_M, *(abs(it.x_m - x_m) for it in bay.stations)])
        served = sum(bool(cranes & bay.reach[it.id]) for it in sources)
        return served, room_m, -sum(abs(it.x_m - x_m) for it in sources), x_m

    low, high = bay.bay.rail_m
    x_m = max((round(low + (high - low) * step / 200) for step in range(1, 200)), key=merit)
    name = _numbered(prefix, 1, set(bay.station))
    change.document["stations"].append({"id": name, "kind": kind, "x_m": x_m, **keys})
    return name


def move_crane(change: Change, row: int, x_m: float) -> None:
    """Move a crane within its reach, pushing the others ahead of it."""
    bay = sketch(change.document)
    low, high = bay.reach_m(row)
    x_m = max(low, min(x_m, high))
    for place, crane in enumerate(bay.cranes):
        limit_m = x_m + (place - row) * bay.bay.safety_m
        if place == row or (crane.x_m - limit_m) * (place - row) < 0:
            change.put(("cranes", place, "x_m"), whole(limit_m))
