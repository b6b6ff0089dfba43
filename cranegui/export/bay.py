"""The bay at one moment, as a picture for paper."""

from typing import Final

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from core.clock import Clock
from core.live.history import History
from core.live.moment import moment_of
from core.simulation.states import Phase
from core.simulation.trace import at
from cranegui.export.pictures import Picture
from cranegui.kit.drawing import LEFT, RIGHT, Lettering
from cranegui.kit.language import render, tr
from cranegui.kit.theme import LIGHT, tint
from cranegui.views.sights import chosen_view, new_sight

_FILE_WIDTH: Final = 1500
_HEAD_PX: Final = 44
#: Height for each unit of width.
_SHAPE: Final = {"hall": 0.4, "side": 0.273}


def bay_picture(history: History, view: str, time_s: float, width: int) -> Picture:
    """With no `view`, the one that the user has chosen in the window."""
    view = view or chosen_view()
    height = round(width * _SHAPE[view])

    def draw(painter: QPainter) -> None:
        # Not from cached images, which would be coarse once the picture is enlarged for print.
        new_sight(view).paint(painter, width, height, (history, moment_of(history, time_s)))

    return Picture(width, height, draw)


def bay_sheet(history: History, view: str, time_s: float | None) -> Picture:
    """The bay under its time and the scenario's name."""
    time_s = busiest_s(history) if time_s is None else time_s
    title = tr("The bay at {time}", time=Clock(history.scenario.start)(time_s))

    bay = bay_picture(history, view, time_s, _FILE_WIDTH)

    def draw(painter: QPainter) -> None:
        # Some SVG viewers do not clip, so the bay runs to the edges and the heading goes over it.
        bay.paint(painter, 0, _HEAD_PX)
        painter.fillRect(QRectF(0, 0, _FILE_WIDTH, _HEAD_PX), tint(LIGHT.surface))
        line = QRectF(16, 0, _FILE_WIDTH - 32, _HEAD_PX)
        Lettering(20, bold=True).write(painter, line, title, LIGHT.text, LEFT)
        line.setLeft(_FILE_WIDTH / 3)
        Lettering(16).write(painter, line, render(history.scenario.title), LIGHT.muted, RIGHT)

    return Picture(_FILE_WIDTH, bay.height + _HEAD_PX, draw)


def busiest_s(history: History) -> float:
    """A moment when many cranes hold a ladle."""
    cranes = history.trace.cranes
    times = sorted(s.at_s for states in cranes for s in states if s.phase is Phase.CARRYING)
    return max(
        times[:: len(times) // 500 + 1],
        key=lambda time_s: sum(at(states, time_s).phase >= Phase.LIFTING for states in cranes),
        default=0.0,
    )
