"""Painting a bay at one moment, on a widget or into a file."""

from math import ceil, floor

from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QPainter

from core.live.history import History
from core.live.moment import CraneNow, Moment
from cranegui.kit.drawing import RIGHT, box, outline, pen, polygon, round_step
from cranegui.kit.language import tr
from cranegui.kit.theme import theme, tint
from cranegui.views.bay.caster_cards import draw_card
from cranegui.views.bay.crane_tags import draw_tags
from cranegui.views.bay.footprints import SKYLINE
from cranegui.views.bay.hooks import hooks_of
from cranegui.views.bay.layout import BayLayout
from cranegui.views.bay.nameplates import Ladle, Nameplate, draw_names, place_names
from cranegui.views.bay.shapes import Look, draw_bridge, draw_hoist, draw_ladle, draw_station
from cranegui.views.bay.stations import StationPicture, expected_ladles
from cranegui.views.picking import Entity, Spots, is_chosen


def draw_plant(painter: QPainter, layout: BayLayout) -> None:
    """Everything that does not move."""
    t, u = theme(), layout.unit
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.fillRect(QRectF(0, 0, layout.width, layout.height), tint(t.surface))
    ground = QRectF(0, layout.floor_y, layout.width, layout.height - layout.floor_y)
    painter.fillRect(ground, tint(t.raised))
    painter.setPen(pen(t.line))
    painter.drawLine(QLineF(ground.topLeft(), ground.topRight()))
    left, right = (layout.x(x_m) for x_m in layout.scenario.bay.rail_m)
    rail = QRectF(left - 29 * u, layout.rail_y, right - left + 58 * u, 6 * u)
    box(painter, rail, t.plant, u)
    outline(painter, rail, pen(t.plant_edge), u)

    low, high = layout.span_m
    widest = max(layout.small.fit(tr("{x} m", x=round(end)))[1] for end in (low, high))
    step_m = round_step(max(64 * u, widest + 12) / layout.px_per_m) / 2
    painter.setPen(pen(t.line))
    painter.drawLine(QLineF(layout.x(low), layout.scale_y, layout.x(high), layout.scale_y))
    for count in range(ceil(low / step_m), floor(high / step_m) + 1):
        x = layout.x(count * step_m)
        painter.setPen(pen(t.plant_edge))
        painter.drawLine(QLineF(x, layout.scale_y, x, layout.scale_y + (3 if count % 2 else 5) * u))
        painter.drawLine(QLineF(x, rail.top(), x, rail.bottom()))
        if count % 2 == 0 and layout.shows_metres:
            text, width = layout.small.fit(tr("{x} m", x=count * step_m))
            rect = QRectF(x - width / 2, layout.scale_y + 5 * u, width, layout.small.height)
            if rect.left() >= 0 and rect.right() <= layout.width:
                layout.small.write(painter, rect, text, t.muted)
    for name in layout.seat_x:
        draw_station(painter, layout, name)
    lettering = layout.names.lettering
    for name, rect in layout.name_boxes.items():
        if layout.names.upright:
            painter.save()
            painter.translate(rect.bottomLeft())
            painter.rotate(-90)
            lettering.write(painter, QRectF(0, 0, rect.height(), rect.width()), name, t.text, RIGHT)
            painter.restore()
        else:
            lettering.write(painter, rect, name, t.text)


class BayPicture:
    """Draws the moving parts, and notes where each can be pointed at."""

    def __init__(
        self,
        painter: QPainter,
        layout: BayLayout,
        history: History,
        moment: Moment,
        selected: str | None = None,
    ) -> None:
        self.painter = painter
        self.layout = layout
        self.history = history
        self.moment = moment
        self.selected = selected
        self.spots: Spots = []
        self.ladles: list[Ladle] = []
        self.plates: list[Nameplate] = []
        self.hooks = hooks_of(layout, history, moment)
        self.bridges = layout.bridge_boxes([crane.state.x_m for crane in moment.cranes])
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)

    def draw(self) -> Spots:
        painter, layout = self.painter, self.layout
        expected, badges = expected_ladles(self.history, self.moment), list[QRectF]()
        for name in layout.seat_x:
            self._station(name, expected.get(name), badges)
        for name, card in layout.cards.items():
            draw_card(painter, layout, self.history, self.moment, name)
            self.spots.append((card, Entity("station", name)))
        self._selected_route()
        self._reaches()
        for index, crane in enumerate(self.moment.cranes):
            self._zone_and_heading(index, crane)
        for index, crane in enumerate(self.moment.cranes):
            self._crane(index, crane)
        self._names(badges)
        draw_tags(painter, layout, self.history, self.moment, self.bridges)
        return self.spots

    def draw_ghosts(self, real: Moment) -> None:
        """Only the cranes and their loads, as outlines, to lie under another run's picture."""
        for index, (crane, other) in enumerate(zip(self.moment.cranes, real.cranes, strict=True)):
            apart = abs(crane.state.x_m - other.state.x_m) + abs(crane.hoisted - other.hoisted)
            if apart > 0.01 or crane.state.phase is not other.state.phase:
                self._crane(index, crane, real=False)

    def _station(self, name: str, expected: tuple[str, float] | None, badges: list[QRectF]) -> None:
        layout, moment = self.layout, self.moment
        station = StationPicture(self.painter, layout, self.history, moment, name)
        self.spots.append((layout.station_box(name), Entity("station", name)))
        station.draw_behind_ladles()
        coming = expected and expected[0]
        for place, ladle in enumerate(station.now.places):
            if ladle is not None:
                self._ladle(layout.place_x(name, place), layout.seat_y(name), ladle.job)
            elif coming and all(hook.place != (name, place) for hook in self.hooks):
                self._ladle(layout.place_x(name, place), layout.seat_y(name), coming, real=False)
                coming = None
        station.draw_over_ladles(expected[1] if expected else None, badges)

    def _ladle(
        self, x: float, rim_y: float, job: str, real: bool = True, still: bool = True
    ) -> None:
        scenario, rect = self.history.scenario, self.layout.ladle_box(x, rim_y)
        look = Look.ABSENT if not real else Look.EMPTY if scenario.job[job].empty else Look.FULL
        draw_ladle(self.painter, self.layout, rect, look, still)
        self.ladles.append(Ladle(rect, job, scenario.label(job), look))
        self.spots.append((rect, Entity("job", job)))
        if is_chosen(scenario, job, self.selected):
            u = self.layout.unit
            ring = rect.adjusted(-4 * u, -5 * u, 4 * u, 4 * u)
            outline(self.painter, ring, pen(theme().text, 2 * u), 6 * u)

    def _names(self, badges: list[QRectF]) -> None:
        ladles = sorted(self.ladles, key=lambda ladle: ladle.look is Look.ABSENT)
        self.plates = place_names(self.layout, ladles, badges)
        draw_names(self.painter, self.layout, self.plates)
        plated = (plate for plate in self.plates if plate.lettering is None)
        self.spots += [(plate.rect, Entity("job", plate.ladle.job)) for plate in plated]

    def _reaches(self) -> None:
        """A bracket under the rail for each crane, if any is kept to a part of it."""
        layout, scenario, u = self.layout, self.history.scenario, self.layout.unit
        if not any(crane.reach_m for crane in scenario.cranes):
            return
        step = min(3.0, 9 / len(scenario.cranes)) * u
        for index in range(len(scenario.cranes)):
            left, right = map(layout.x, scenario.reach_m(index))
            y, top = layout.rail_y + 8 * u + index * step, layout.rail_y - 4 * u
            self.painter.setPen(pen(theme().crane(index), 1.6 * u, opacity=0.75))
            corners = (left, top), (left, y), (right, y), (right, top)
            self.painter.drawPolyline([QPointF(*corner) for corner in corners])

    def _selected_route(self) -> None:
        job = self.history.trace.job_at(self.selected or "", self.moment.time_s)
        if job is None:
            return
        layout, u = self.layout, self.layout.unit
        ends = [
            layout.seat_x.get(name, layout.x(station.x_m))
            for name in (job.origin, job.destination)
            for station in layout.scenario.stations
            if station.id == name
        ]
        y = layout.floor_y - SKYLINE * layout.size
        corners = [(ends[0], y), (ends[0], y - 11 * u), (ends[1], y - 11 * u), (ends[1], y - 5 * u)]
        self.painter.setPen(pen(theme().text, 1.4 * u))
        self.painter.drawPolyline([QPointF(*corner) for corner in corners])
        tip = [(ends[1] - 4 * u, y - 6 * u), (ends[1] + 4 * u, y - 6 * u), (ends[1], y + u)]
        polygon(self.painter, theme().text, *tip)

    def _zone_and_heading(self, index: int, crane: CraneNow) -> None:
        painter, layout, u = self.painter, self.layout, self.layout.unit
        colour, x = theme().crane(index), layout.x(crane.state.x_m)
        # Half the safety distance each side: two zones touch when the cranes are at the limit.
        half = layout.scenario.bay.safety_m * layout.px_per_m / 2
        box(painter, QRectF(x - half, layout.rail_y - 27 * u, 2 * half, 35 * u), colour, 4, 0.13)
        target = layout.x(crane.state.target_m)
        if abs(target - x) > 14 * u:
            y, side = layout.rail_y + (11 + 4 * (index % 2)) * u, u if target > x else -u
            painter.setPen(pen(colour, 1.8 * u, dashed=True))
            painter.drawLine(QLineF(target - 7 * side, y, x + 6 * side, y))
            head = [(target, y), (target - 9 * side, y - 5 * u), (target - 9 * side, y + 5 * u)]
            polygon(painter, colour, *head)
        if crane.state.yields_to is not None:
            # A stop bar in the other crane's colour, on the side that it claims.
            side = 1 if crane.state.yields_to > index else -1
            edge = x + side * max(half, 14 * u)
            bar = QRectF(edge - 2 * u, layout.rail_y - 27 * u, 4 * u, 35 * u)
            box(painter, bar, theme().crane(crane.state.yields_to), 2 * u)

    def _crane(self, index: int, crane: CraneNow, real: bool = True) -> None:
        painter, layout, state = self.painter, self.layout, crane.state
        name, colour = layout.scenario.cranes[index].id, theme().crane(index)
        hook, bridge = self.hooks[index], self.bridges[index]
        if state.job is not None and hook.load is not None:
            if real:
                self._ladle(*hook.load, state.job, still=False)
            else:
                rect = layout.ladle_box(*hook.load)
                draw_ladle(painter, layout, rect, Look.ABSENT)
                ghost = Ladle(rect, state.job, self.history.scenario.label(state.job), Look.ABSENT)
                draw_names(
                    painter, layout, [p for p in place_names(layout, [ghost], []) if p.lettering]
                )
        draw_hoist(painter, layout, bridge, QPointF(hook.x, hook.rim_y), colour, real)
        in_view = 0 <= bridge.center().x() <= layout.width  # else its name would be cut
        draw_bridge(painter, layout, bridge, name if in_view else "", colour, real)
        if crane.down:
            outline(painter, bridge.adjusted(-3, -3, 3, 3), pen(theme().trouble, 2.5), 6)
        self.spots.append((bridge.adjusted(-6, -4, 6, 22 * layout.unit), Entity("crane", name)))
