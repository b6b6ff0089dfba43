"""What each file ending exports. Qt is loaded only for the ones it draws."""

from collections.abc import Callable, Collection
from pathlib import Path
from typing import Final

from msgspec import Struct

from core.errors import InputError, shown
from core.export.results import all_sheets, job_sheet, work_sheet
from core.export.sheets import Translate, as_csv, as_workbook
from core.insight.causes import DEFAULT_COOLING
from core.live.history import History
from core.text import say

TABLES: Final = ("jobs", "cranes")
CHARTS: Final = ("paths", "gantt", "trends", "bay")
#: As in `views.sights`, which cannot be imported without Qt.
VIEWS: Final = ("hall", "side")


class Order(Struct, frozen=True):
    """What is wanted of a finished run."""

    history: History
    ending: str
    table: str = TABLES[0]
    chart: str = CHARTS[0]
    cooling: float = DEFAULT_COOLING
    translate: Translate = str
    view: str = ""  # of the bay, if not the one that the user has chosen
    time_s: float | None = None  # of the bay, if not a busy moment


class Format(Struct, frozen=True):
    make: Callable[[Order], bytes]
    needs_qt: bool = False
    choice: str = ""  # the field of an Order that picks what the file holds


def _workbook(order: Order) -> bytes:
    return as_workbook(all_sheets(order.history, order.cooling), order.translate)


def _table(order: Order) -> bytes:
    history = order.history
    sheet = job_sheet(history, order.cooling) if order.table == "jobs" else work_sheet(history)
    return as_csv(sheet, order.translate)


def _drawn(order: Order) -> bytes:
    from cranegui.export.rendering import drawn

    return drawn(order.history, order.ending, order.chart, order.cooling, order.view, order.time_s)


FORMATS: Final = {
    ".xlsx": Format(_workbook),
    ".csv": Format(_table, choice="table"),
    ".png": Format(_drawn, needs_qt=True, choice="chart"),
    ".svg": Format(_drawn, needs_qt=True, choice="chart"),
    ".pdf": Format(_drawn, needs_qt=True),
}


def ending_of(path: Path, valid: Collection[str] = FORMATS) -> str:
    ending = path.suffix.lower()
    if ending not in valid:
        text = say(
            "the ending {ending} cannot be used for this export. End the name in one of: {names}.",
            ending=shown(path.suffix),
            names=", ".join(valid),
        )
        raise InputError(text, str(path))
    return ending
