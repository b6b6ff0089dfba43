"""What a cell of the editor holds, and what else changes when a value is put in it."""

from core.editing.columns import Field
from core.editing.draft import Change
from core.editing.heats import Plan
from core.editing.layout import add_row, sketch
from core.editing.values import name_in, names_in, whole
from core.model.document import Document
from core.model.scenario import Scenario, Station


def cell_value(row: Document, field: Field) -> object:
    value = row.get(field.key)
    if field.end is not None and isinstance(value, list):
        return value[field.end] if field.end < len(value) else None
    return value


def default_value(bay: Scenario, section: str, row: int, field: Field) -> float | None:
    """What an empty cell stands for, where that is worth showing."""
    if field.end is not None:
        return bay.bay.rail_m[field.end]
    if section != "stations":
        return None
    usual = Station("", 0)
    values = {"places": usual.places, "lift_s": bay.bay.lift_s, "lower_s": bay.bay.lower_s}
    if bay.stations[row].kind == "caster":
        values |= {"buffer_s": usual.buffer_s, "restart_s": usual.restart_s}
    return values.get(field.key)


def put_cell(change: Change, section: str, row: int, field: Field, value: object) -> None:
    """Rows are added as they are needed."""
    rows = change.document[section]
    while len(rows) <= row:
        if section in ("stations", "cranes"):
            add_row(change, section)
        else:
            rows.append({})
    if field.end is not None:
        value = _reach(change.document, rows[row].get(field.key), field.end, value)
    elif field.key == "cranes" and isinstance(value, list):
        value = _cranes(change.document, names_in(value))
    change.put((section, row, field.key), value)


def _reach(document: Document, old: object, end: int, value: object) -> object:
    """An end that is not given is the rail's."""
    rail: list[object] = [whole(x_m) for x_m in sketch(document).bay.rail_m]
    ends = list(old) if isinstance(old, list) and len(old) == 2 else list(rail)
    ends[end] = rail[end] if value is None else value
    return None if value is None and ends == rail else ends


def _cranes(document: Document, names: list[str]) -> list[str]:
    """A space also parts two cranes, unless it is in a crane's name."""
    known = {name_in(crane.get("id")) for crane in document["cranes"]}
    if (joined := ", ".join(names)) in known:
        return [joined]
    parts = ([n] if n in known or not known.issuperset(n.split()) else n.split() for n in names)
    return list(dict.fromkeys(name for part in parts for name in part))


def rename_heat(change: Change, row: int, name: str) -> None:
    """Name the heat of a job, in the other moves of its ladle as well."""
    heats = Plan(change.document).heats.values()
    own = next((rows for heat in heats if row in (rows := (*heat.rows, *heat.back))), ())
    for other in {row, *own}:
        change.put(("jobs", other, "heat"), name)
