"""The rows of the Gantt chart, and the bars and names within one."""

from typing import Final, NamedTuple

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from core.model.scenario import Scenario
from cranegui.kit.drawing import Lettering
from cranegui.kit.language import tr
from cranegui.views.wording import crane_name

#: The way that steel takes, so that a heat's route runs down the chart.
_ROUTE_ORDER: Final = ("converter", "refining", "caster", "slag", "transfer")


class Lane(NamedTuple):
    kind: str  # "casts" or "station", each with a station's id, or "crane"
    id: str
    number: int  # of the place, or of the crane
    title: str


def shows_heats(scenario: Scenario) -> bool:
    return bool(scenario.casts or scenario.heat_of)


def lanes_of(scenario: Scenario) -> list[Lane]:
    """Cranes come first where they are the subject, and last in a plant that has heats."""
    cranes = [Lane("crane", c.id, k, crane_name(c.id)) for k, c in enumerate(scenario.cranes)]
    stations = sorted(scenario.stations, key=lambda station: station.x_m)
    if by_heat := shows_heats(scenario):
        stations.sort(key=lambda station: _ROUTE_ORDER.index(station.kind))
    places = [
        Lane("station", s.id, place, s.id if s.places == 1 else f"{s.id} · {place + 1}")
        for s in stations
        for place in range(s.places)
    ]
    casts = [
        Lane("casts", s.id, 0, tr("{caster} casts", caster=s.id))
        for s in stations
        if s.id in scenario.casters
    ]
    return casts + places + cranes if by_heat else cranes + places


class LaneWriter:
    """Writes the names of one lane from left to right. Each is whole, or is left out."""

    def __init__(self, painter: QPainter, lettering: Lettering, area: QRectF) -> None:
        self._painter, self._lettering, self._area = painter, lettering, area
        self.free_x = 0.0  # where the bars and names so far end

    def inside(self, bar: QRectF, text: str, colour: str) -> bool:
        left, right = max(bar.left(), self.free_x, 0.0), min(bar.right(), self._area.right())
        if fits := self._lettering.fit(text)[1] + 1 < right - left:
            rect = QRectF(left, bar.top(), right - left, bar.height())
            self._lettering.write(self._painter, rect, text, colour)
        return fits

    def before(self, bar: QRectF, text: str, colour: str) -> QRectF | None:
        """In the gap ahead of a bar that is too short for it."""
        width = self._lettering.fit(text)[1] + 4
        if bar.left() - width < self.free_x + 6 or bar.left() > self._area.right():
            return None
        rect = QRectF(bar.left() - width, bar.top(), width, bar.height())
        self._lettering.write(self._painter, rect, text, colour)
        return rect
