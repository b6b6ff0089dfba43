"""New rows, and the drawable part of a document that may have problems."""

from datetime import datetime
from itertools import count, pairwise
from typing import Any

from core.editing.cells import is_number
from core.editing.draft import Change
from core.model.document import Document
from core.model.scenario import STATION_KINDS, Bay, Crane, Scenario, Station


def empty_bay() -> Scenario:
    stations = (Station("BOF1", 30, "converter"), Station("LF1", 70))
    return Scenario(Bay((0, 150)), stations, (Crane("1", 20), Crane("2", 120)))


def _number(value: Any, default: float) -> float:
    return float(value) if is_number(value) else default


def sketch(document: Document) -> Scenario:
    """The bay, with a stand-in for each value that cannot be used. Rows keep their places."""
    table = document.get("bay", {})
    ends = table.get("rail_m")
    low, high = (
        map(_number, ends, (0, 100)) if isinstance(ends, list) and len(ends) == 2 else (0, 100)
    )
    bay = Bay((low, max(high, low + 1)), max(0.0, _number(table.get("safety_m"), 26)))
    names: set[str] = set()

    def station(row: Document) -> Station:
        name = str(row.get("id", "?"))
        while name in names:
            name += " "
        names.add(name)
        kind = row.get("kind") if row.get("kind") in STATION_KINDS else "refining"
        return Station(name, _number(row.get("x_m"), low), str(kind))

    cranes = [Crane(str(r.get("id", "?")), _number(r.get("x_m"), low)) for r in document["cranes"]]
    start = document.get("start")
    start = start.replace(tzinfo=None) if isinstance(start, datetime) else None
    return Scenario(bay, tuple(map(station, document["stations"])), tuple(cranes), start=start)


def add_row(change: Change, section: str) -> None:
    """A row with a free id and likely values."""
    rows, bay = change.document[section], sketch(change.document)
    taken, (low, high) = {str(row.get("id")) for row in rows}, bay.bay.rail_m
    prefix = "S" if section == "stations" else ""
    name = next(name for n in count(len(rows) + 1) if (name := f"{prefix}{n}") not in taken)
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
        planned_s = int(_number(last.get("planned_s"), -2400)) + 3000
        rows.append({"id": name, **route, "planned_s": planned_s, "dwell_s": 1800})


def move_crane(change: Change, row: int, x_m: float) -> None:
    """Move a crane within its reach, pushing the others ahead of it."""
    bay = sketch(change.document)
    low, high = bay.reach_m(row)
    x_m = max(low, min(x_m, high))
    for place, crane in enumerate(bay.cranes):
        limit_m = x_m + (place - row) * bay.bay.safety_m
        if place == row or (crane.x_m - limit_m) * (place - row) < 0:
            change.put(("cranes", place, "x_m"), int(limit_m) if limit_m % 1 == 0 else limit_m)
