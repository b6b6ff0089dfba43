"""What a table's columns can mean."""

import re
from typing import Final

from msgspec import Struct

from core.text import Text, say

MAX_STAGES: Final = 12

FIELDS: Final[dict[str, Text]] = {
    "heat": say("Heat"),
    "cast": say("Cast"),
    "crane": say("Crane"),
    "load": say("Load"),
    "date": say("Date"),
    "stage": say("Stage"),
    "station": say("Station"),
    "start": say("Start"),
    "end": say("End"),
    "span": say("Start and end"),
    "dwell": say("Treatment"),
    "id": say("Job"),
    "from": say("From"),
    "to": say("To"),
    "planned": say("Planned"),
    "after": say("After"),
    "release": say("Release"),
    "forecast": say("Forecast"),
    "call": say("Call"),
    "known": say("Known"),
}
#: The times of a move.
MOVE_TIMES: Final = ("planned", "release", "forecast", "call", "known")


class Column(Struct, frozen=True):
    title: str
    field: str = ""  # a key of FIELDS, or a stage's part such as "start2"; "" is not imported
    unit: str = ""
    names_stations: bool = False  # whatever its field


class Layout(Struct, frozen=True):
    first_row: int  # the place of the first row under the header
    columns: list[Column]

    @property
    def found(self) -> bool:
        return sum(bool(column.field) for column in self.columns) >= 3


def all_fields(stages: int = MAX_STAGES) -> dict[str, Text]:
    fields = dict(FIELDS)
    for number in range(1, stages + 1):
        fields[f"station{number}"] = say("Stage {number} station", number=number)
        fields[f"stage{number}"] = say("Stage {number} kind of unit", number=number)
        fields[f"start{number}"] = say("Stage {number} start", number=number)
        fields[f"end{number}"] = say("Stage {number} end", number=number)
        fields[f"span{number}"] = say("Stage {number} start and end", number=number)
        fields[f"dwell{number}"] = say("Stage {number} treatment", number=number)
        fields[f"crane{number}"] = say("Crane to stage {number}", number=number)
    return fields


def holds_stations(field: str) -> bool:
    return bool(re.match("from|to|station", field))


def holds_times(field: str) -> bool:
    return field in MOVE_TIMES or bool(re.match("start|end|span", field))
