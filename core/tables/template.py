"""A workbook to fill in, made for one bay."""

import io
from collections.abc import Callable
from datetime import datetime, timedelta
from itertools import permutations

from xlsxwriter import Workbook  # type: ignore[import-untyped]

from core.model.scenario import MAX_JOBS, Scenario
from core.tables.headers import FIELDS, find_layout
from core.tables.sheet import Sheet
from core.text import say


def template(scenario: Scenario, translate: Callable[[str], str] = str) -> bytes:
    """Example jobs under the headers, with the bay's stations to choose from."""
    output = io.BytesIO()
    book = Workbook(output, {"in_memory": True})
    jobs = book.add_worksheet(say("Jobs").render(translate))
    stations = book.add_worksheet(say("Stations").render(translate))
    bold = book.add_format({"bold": True, "bg_color": "#dde3ea", "bottom": 1})
    text = book.add_format({"num_format": "@"})
    moment = book.add_format({"num_format": "yyyy-mm-dd hh:mm", "align": "left"})
    looks = (text, text, text, moment, None, text)
    for place, (title, look) in enumerate(zip(_titles(translate), looks, strict=True)):
        jobs.set_column(place, place, 20, look)
        jobs.write_string(0, place, title, bold)
    jobs.freeze_panes(1, 0)
    start = scenario.start or datetime.now().replace(hour=8, minute=0, second=0, microsecond=0)
    for row, route in enumerate(_routes(scenario), 1):
        for place, name in enumerate((str(row), *route)):
            jobs.write_string(row, place, name, text)
        jobs.write_datetime(row, 3, start + timedelta(minutes=20 * row), moment)
        jobs.write_number(row, 4, 30)
    stations.set_column(0, 0, 20, text)
    stations.write_string(0, 0, say("Station").render(translate), bold)
    for row, station in enumerate(scenario.stations, 1):
        stations.write_string(row, 0, station.id)
    book.define_name("StationIds", f"='{stations.name}'!$A$2:$A${len(scenario.stations) + 1}")
    jobs.data_validation(1, 1, MAX_JOBS, 2, {"validate": "list", "source": "=StationIds"})
    book.close()
    return output.getvalue()


def _titles(translate: Callable[[str], str]) -> list[str]:
    """A translation that the reader would not know again gives way to the English header."""
    fields = ("id", "from", "to", "planned", "dwell", "after")
    texts = [say("Treatment (min)") if field == "dwell" else FIELDS[field] for field in fields]
    columns = find_layout(Sheet("", [[text.render(translate) for text in texts]])).columns
    return [
        column.title if column.field == field and (field != "dwell" or column.unit) else str(text)
        for field, text, column in zip(fields, texts, columns, strict=True)
    ]


def _routes(scenario: Scenario) -> list[tuple[str, str]]:
    """Up to three moves that a crane can make, from converters if there are any."""
    routes: dict[str, str] = {}
    reach = {station.id: scenario.cranes_at(station.x_m) for station in scenario.stations}
    pairs = sorted(
        permutations(scenario.stations, 2),
        key=lambda p: (
            p[0].kind != "converter",
            p[1].kind == "converter",
            abs(p[0].x_m - p[1].x_m),
        ),
    )
    for origin, to in pairs:
        if reach[origin.id] & reach[to.id] and to.id not in routes.values():
            routes.setdefault(origin.id, to.id)
    return list(routes.items())[:3]
