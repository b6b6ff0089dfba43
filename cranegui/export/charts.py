"""The window's own charts, laid out for a whole shift."""

from functools import partial
from math import ceil
from typing import Final

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter
from shiboken6 import delete

from core.clock import Clock
from core.live.history import History
from core.live.moment import moment_of
from cranegui.export.pictures import Picture, stacked
from cranegui.kit.drawing import LEFT, RIGHT, Lettering, box
from cranegui.kit.language import render, tr
from cranegui.kit.theme import LIGHT
from cranegui.views.charts.gantt import GanttChart
from cranegui.views.charts.lanes import lanes_of
from cranegui.views.charts.paths import PathChart
from cranegui.views.charts.trends import TrendChart
from cranegui.views.wording import crane_name

_CHARTS: Final[dict[str, type[PathChart | GanttChart | TrendChart]]] = {
    "paths": PathChart,
    "gantt": GanttChart,
    "trends": TrendChart,
}
_FILE_WIDTH: Final = 1500
#: With less room than this for an hour, the labels of jobs cover each other.
_HOUR_PX: Final = 160
#: A crane's moves can be told apart with this much room for each, up to a limit for an hour.
_MOVE_PX, _MOST_HOUR_PX = 48, 520
_MOST_STRIPS: Final = 24
_ROW_PX, _AXIS_PX, _HEAD_PX = 17, 34, 44


def chart_names() -> dict[str, str]:
    return {
        "paths": tr("Time–position chart"),
        "gantt": tr("Gantt chart"),
        "trends": tr("Delay and workload"),
    }


def chart_picture(history: History, kind: str) -> Picture:
    return stacked(chart_strips(history, kind, _FILE_WIDTH, 4000))


def chart_strips(history: History, kind: str, width: int, tallest: int) -> list[Picture]:
    """A chart cut into equal stretches of time, and groups of rows, that can each be read."""
    scenario, room = history.scenario, tallest - _HEAD_PX
    cranes, stations = len(scenario.cranes), len(scenario.stations)
    groups: list[range | None] = [None]
    height = min(room, max(round(width * 0.28), 13 * stations + _AXIS_PX, 75 * cranes))
    hour_px: float = _HOUR_PX
    if kind == "gantt":
        rows = len(lanes_of(scenario))
        each = ceil(rows / ceil(rows * _ROW_PX / (room - _AXIS_PX)))
        groups = [range(top, min(rows, top + each)) for top in range(0, rows, each)]
        height = each * _ROW_PX + _AXIS_PX
    elif kind == "trends":
        height = min(room, width // 4 + 10 * cranes)
    else:
        moves = max(states[-1].jobs for states in history.trace.cranes)
        hour_px = min(_MOST_HOUR_PX, max(_HOUR_PX, _MOVE_PX * moves * 3600 / history.end_s))
    most = 1 if kind == "trends" else max(1, min(_MOST_STRIPS, 24_000 // (height * len(groups))))
    count = min(most, ceil(history.end_s / 3600 * hour_px / width))
    span_s = 900 * ceil(history.end_s / count / 900)
    return [
        Picture(
            width,
            height + _HEAD_PX,
            partial(_strip, history, kind, (from_s, from_s + span_s), group, (width, height)),
        )
        for from_s in range(0, ceil(history.end_s), span_s)
        for group in groups
    ]


def _strip(
    history: History,
    kind: str,
    span: tuple[int, int],
    rows: range | None,
    size: tuple[int, int],
    painter: QPainter,
) -> None:
    painter.save()  # the chart fills its frame with whatever brush it is handed
    _heading(painter, history, kind, span, size[0])
    painter.restore()
    from_s, until_s = span
    if kind == "paths":  # the stations' names cover the right edge
        until_s += round((until_s - from_s) * 0.06)
    chart = _CHARTS[kind]()
    try:
        if isinstance(chart, PathChart):
            chart.printed = True
        chart.show_unseen(*size)
        # Seen from long after, all of it is history and the now-line is out of view.
        chart.show_scene(history, moment_of(history, 2 * max(history.end_s, until_s)))
        chart.show_span(from_s - (until_s - from_s) * 0.005, until_s)
        if rows is not None:
            chart.show_rows(rows)
        chart.getPlotItem().layout.activate()
        painter.translate(0, _HEAD_PX)
        chart.render(painter, QRectF(0, 0, *size), chart.viewport().rect())
    finally:
        chart.close()
        delete(chart)


def _heading(
    painter: QPainter, history: History, kind: str, span: tuple[int, int], width: int
) -> None:
    title, small, clock = Lettering(15, bold=True), Lettering(11), Clock(history.scenario.start)
    name, line = chart_names()[kind], QRectF(0, 0, width, 22)
    title.write(painter, line, name, LIGHT.text, LEFT)
    times = f"{clock.minutes(span[0])} – {clock.minutes(span[1])}"
    room = width - title.fit(name)[1] - small.fit(times)[1] - 60
    about = " · ".join(filter(None, (small.fit(render(history.scenario.title), room)[0], times)))
    small.write(painter, line, about, LIGHT.muted, RIGHT)
    key = _CHARTS[kind].key(history.scenario)
    line = QRectF(0, 22, width, 18)
    small.write(painter, line, key, LIGHT.muted, LEFT)
    if kind == "paths":
        cranes, x = history.scenario.cranes, small.fit(key)[1] + 20
        each = (width - x) / len(cranes)
        names = [crane_name(crane.id) for crane in cranes]
        if any(small.fit(name)[1] + 26 > each for name in names):
            names = [crane.id for crane in cranes]
        for index, name in enumerate(names):
            text, length = small.fit(name, each - 26)
            box(painter, QRectF(x, 29, 14, 4), LIGHT.crane(index), 1)
            small.write(painter, QRectF(x + 18, 22, length + 1, 18), text, LIGHT.text, LEFT)
            x += length + 26
