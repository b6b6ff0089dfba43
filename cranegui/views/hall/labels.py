"""The words on the hall. None is cut or covers another: one with no room waits for a zoom."""

from collections.abc import Callable, Iterable, Sequence
from typing import Final, NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QPainter, QTransform

from core.live.history import History
from core.live.moment import Moment
from core.model.scenario import Scenario
from cranegui.kit.drawing import Lettering, box, outline, pen, spread
from cranegui.kit.language import tr
from cranegui.kit.theme import theme, tint
from cranegui.views.bay.caster_cards import draw_card
from cranegui.views.bay.stations import expected_ladles, station_status
from cranegui.views.hall.easel import flat
from cranegui.views.hall.floorplan import RUNWAY_YS, RUNWAY_Z, Floorplan
from cranegui.views.hall.picture import cab_rect, ladle_rect
from cranegui.views.hall.poses import CranePose, Ladle, SitePose
from cranegui.views.picking import Entity, Spots, is_chosen
from cranegui.views.wording import crane_activity

_CARD_WIDTH: Final = 226.0
_LEAST_CARD_WIDTH: Final = 96.0
_MOST_ROWS: Final = 4


class Label(NamedTuple):
    rect: QRectF
    text: str
    lettering: Lettering


class LabelLayout:
    """The letters for a picture of some size, and the band under the hall, in pixels."""

    def __init__(self, scenario: Scenario, width: float, height: float) -> None:
        self.width, self.height = width, height
        u = self.unit = min(max(0.9, min(width / 1050, height / 330)), 2.6)
        self.small, self.heavy = Lettering(11 * u), Lettering(11 * u, bold=True)
        self.strong, self.plate = (
            Lettering(13 * u, bold=True),
            Lettering(max(10, 9.5 * u), bold=True),
        )
        self.name_widths = {it.id: self.strong.fit(it.id)[1] + 8 * u for it in scenario.stations}
        rows = self.rows_for(self.name_widths)
        self.rows = min(rows, _MOST_ROWS, max(1, int(height / 4 // self.strong.height)))
        self.card_height = 2 * self.small.height + 5 if scenario.casters else 0.0
        names = self.rows * self.strong.height + self.small.height * (self.rows == 1)
        self.band_y = height - names - 6 * u - (self.card_height + 7 * u) * bool(scenario.casters)
        self.tag_height = self.heavy.height + 5 * u
        self.cards: dict[str, QRectF] = {}
        self.seat_x: dict[str, float] = {}

    def rows_for(self, names: Iterable[str]) -> int:
        needed = sum(self.name_widths[name] for name in names) * 1.1
        return int(needed // max(1.0, self.width - 8)) + 1


class Labels:
    """One frame's. `to_pixels` takes the hall's flat picture to the painter's."""

    def __init__(
        self,
        painter: QPainter,
        layout: LabelLayout,
        to_pixels: QTransform,
        history: History,
        moment: Moment,
    ) -> None:
        self.painter, self.layout, self.to_pixels = painter, layout, to_pixels
        self.history, self.moment = history, moment
        self.written: list[Label] = []
        self.taken: list[QRectF] = []  # of the hall itself
        self.spots: Spots = []
        self._hall = QRectF(0, 0, layout.width, layout.band_y)

    def _write(self, rect: QRectF, text: str, lettering: Lettering, colour: str) -> None:
        lettering.write(self.painter, rect, text, colour)
        self.written.append(Label(rect, text, lettering))

    def _claim(self, rect: QRectF) -> bool:
        is_free = self._hall.contains(rect) and not any(map(rect.intersects, self.taken))
        self.taken += [rect] * is_free
        return is_free

    def stations(self, plan: Floorplan) -> None:
        painter, layout, t = self.painter, self.layout, theme()
        band = QRectF(0, layout.band_y, layout.width, layout.height - layout.band_y)
        # Unsmoothed and oversize, since on a scaled screen its edges cut through pixels.
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        painter.fillRect(band.adjusted(-1, 0, 1, 1), tint(t.surface))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        seats = {n: self.to_pixels.map(flat(it.x, 4, 0)).x() for n, it in plan.sites.items()}
        layout.seat_x = {name: x for name, x in seats.items() if 0 <= x <= layout.width}
        names, expected = list(layout.seat_x), expected_ladles(self.history, self.moment)
        rows = min(layout.rows_for(names), layout.rows)
        for row in range(rows):
            top = layout.band_y + 3 * layout.unit + row * layout.strong.height
            boxes = self._row(names[row::rows], top)
            for name, rect in boxes.items():
                is_down = self.moment.stations[name].down_until_s is not None
                self._write(rect, name, layout.strong, t.trouble if is_down else t.text)
                self.spots.append((rect, Entity("station", name)))
                if abs(rect.center().x() - seats[name]) > rect.width() / 2 or rows > 1:
                    painter.setPen(pen(t.muted, 1, opacity=0.7))
                    painter.drawLine(
                        QLineF(seats[name], band.top() - 5, rect.center().x(), band.top() + 3)
                    )
            if rows == 1:
                self._statuses(boxes, lambda name: expected[name][1] if name in expected else None)
        self._cards()

    def _row(self, names: Sequence[str], top: float) -> dict[str, QRectF]:
        layout, kept = self.layout, list(names)
        while sum(layout.name_widths[name] for name in kept) > layout.width - 8:
            kept = kept[::2] if len(kept) > 1 else []
        widths = [layout.name_widths[name] for name in kept]
        centres = spread([layout.seat_x[name] for name in kept], widths, 4, layout.width - 4)
        return {
            name: QRectF(x - width / 2 + 1, top, width - 2, layout.strong.height)
            for name, x, width in zip(kept, centres, widths, strict=True)
        }

    def _statuses(
        self, boxes: dict[str, QRectF], expected_s: Callable[[str], float | None]
    ) -> None:
        layout, xs = self.layout, [rect.center().x() for rect in boxes.values()]
        edges = [-xs[0], *xs, 2 * layout.width - xs[-1]] if xs else []
        for place, (name, rect) in enumerate(boxes.items()):
            room = min(edges[place + 1] - edges[place], edges[place + 2] - edges[place + 1]) - 2
            status = station_status(self.history, self.moment, name, expected_s(name))
            wordings, colour = status or ((), theme().trouble)
            if queued := self.moment.stations[name].queued:
                wordings = (*(f"{it} +{queued}" for it in wordings), f"+{queued}")
            if text := next((it for it in wordings if layout.small.fit(it)[1] <= room), ""):
                under = QRectF(xs[place] - room / 2, rect.bottom(), room, layout.small.height)
                self._write(under, text, layout.small, colour)

    def _cards(self) -> None:
        layout = self.layout
        casters = [name for name in layout.seat_x if name in self.moment.casters]
        width = min(_CARD_WIDTH * layout.unit, (layout.width - 8) / max(1, len(casters)))
        if width < _LEAST_CARD_WIDTH * layout.unit / 2:
            return
        centres = spread(
            [layout.seat_x[it] for it in casters], [width] * len(casters), 4, layout.width - 4
        )
        top = layout.height - layout.card_height - 3 * layout.unit
        layout.cards = {
            name: QRectF(x - width / 2 + 3, top, width - 6, layout.card_height)
            for name, x in zip(casters, centres, strict=True)
        }
        for name, card in layout.cards.items():
            draw_card(self.painter, layout, self.history, self.moment, name)
            self.written.append(Label(card, "", layout.small))
            self.spots.append((card, Entity("station", name)))

    def cranes(self, cranes: Sequence[CranePose]) -> None:
        """A tag above each, with its name and what it is doing."""
        layout, t, scenario = self.layout, theme(), self.history.scenario
        tops = [self.to_pixels.map(flat(pose.x, RUNWAY_YS[1], RUNWAY_Z + 4)) for pose in cranes]
        if tops and tops[0].y() < layout.tag_height:  # zoomed in, the far end is out of sight
            tops = [self.to_pixels.map(flat(pose.x, 0, RUNWAY_Z)) for pose in cranes]
        seen = [index for index, top in enumerate(tops) if -20 <= top.x() <= layout.width + 20]
        pad, free = 12 * layout.unit, layout.width - 8
        options = [self._tags(index) for index in seen]
        wishes, texts, widths, centres = [tops[index].x() for index in seen], [], [], []
        for level in range(4):  # the longest wording that leaves each tag over its crane
            tags = [own[level] for own in options]
            sizes = [layout.heavy.fit(tag)[1] + pad + 4 for tag in tags]
            if sum(sizes) <= free:
                texts, widths, centres = tags, sizes, spread(wishes, sizes, 4, layout.width - 4)
                if all(
                    abs(x - min(max(wish, 8), layout.width - 8)) <= size / 2
                    for x, wish, size in zip(centres, wishes, sizes, strict=True)
                ):
                    break
        for index, text, width, x in zip(seen, texts, widths, centres, strict=False):
            colour = t.trouble if self.moment.cranes[index].down else t.crane(index)
            y = max(2.0, tops[index].y() - layout.tag_height - 4 * layout.unit)
            rect = QRectF(x - width / 2 + 2, y, width - 4, layout.tag_height)
            if self._claim(rect):
                box(self.painter, rect, colour, rect.height() / 2)
                self._write(rect, text, layout.heavy, t.on_colour)
                self.spots.append((rect, Entity("crane", scenario.cranes[index].id)))
        for index, pose in enumerate(cranes):
            name, end = scenario.cranes[index].id, self.to_pixels.mapRect(cab_rect(pose.x))
            for lettering in (layout.strong, layout.plate):
                fits = (
                    lettering.fit(name)[1] <= end.width()
                    and lettering.font.pixelSize() <= end.height() + 2
                )
                if fits and self._claim(end):
                    self._write(end, name, lettering, t.on_colour)
                    break

    def _tags(self, index: int) -> list[str]:
        """From long to short."""
        scenario, now = self.history.scenario, self.moment.cranes[index]
        crane, doing = scenario.cranes[index], crane_activity(self.history, now, self.moment.time_s)
        differs = any(other.capacity_t != crane.capacity_t for other in scenario.cranes)
        load = [tr("{load} t", load=crane.capacity_t)] if differs and crane.capacity_t else []
        job = [scenario.label(now.state.job)] if now.state.job else []
        return [" · ".join([crane.id, *parts]) for parts in ([*load, doing], [doing], job, [])]

    def ladles(
        self, sites: Sequence[SitePose], cranes: Sequence[CranePose], selected: str | None
    ) -> None:
        scenario = self.history.scenario
        ladles = [
            *(it.ladle for it in cranes if it.ladle),
            *(it for pose in sites for it in pose.ladles),
        ]
        for ladle in ladles:
            self.spots.append(
                (self.to_pixels.mapRect(ladle_rect(ladle.at)), Entity("job", ladle.job))
            )
        for ladle in sorted(
            ladles, key=lambda it: (not is_chosen(scenario, it.job, selected), not it.full)
        ):
            self._plate(ladle)

    def _plate(self, ladle: Ladle) -> None:
        """Across its shell, or else under it. A line along its foot is the treatment's progress."""
        layout, t, name = self.layout, theme(), self.history.scenario.label(ladle.job)
        shell = self.to_pixels.mapRect(ladle_rect(ladle.at))
        large = layout.heavy.fit(name)[1] + 6 <= shell.width()
        lettering = layout.heavy if large else layout.plate
        rect = QRectF(0, 0, lettering.fit(name)[1] + 5, lettering.font.pixelSize() + 3)
        top = max(
            shell.top() + shell.height() * 0.62 - rect.height() / 2,
            shell.top() + shell.height() * 0.4,
        )
        if rect.width() > 1.4 * shell.width():  # it would hide the ladle
            top = shell.bottom()
        for step in range(3):
            rect.moveTopLeft(
                QPointF(shell.center().x() - rect.width() / 2, top + step * (rect.height() + 1))
            )
            if self._claim(plate := QRectF(rect)):
                box(self.painter, plate, "#1b1f25" if ladle.full else "#dfe4ea", 3, 0.82)
                self._write(plate, name, lettering, "#ffffff" if ladle.full else "#1b1f25")
                self.spots.append((plate, Entity("job", ladle.job)))
                if ladle.treated is not None and ladle.full:
                    done = QRectF(
                        plate.left(),
                        plate.bottom() - 1,
                        plate.width() * ladle.treated,
                        2 * layout.unit,
                    )
                    self.painter.fillRect(done, tint(t.steel))
                return

    def flag(self, x: float, word: str, pole: bool) -> None:
        """A word for a place on the rail: on a pole that stands in the aisle, or beside a cab."""
        layout, t = self.layout, theme()
        foot, head = (self.to_pixels.map(flat(x, 0, z)) for z in (0, 20))
        if pole:
            self.painter.setPen(pen(t.accent, 2 * layout.unit, dashed=True))
            self.painter.drawLine(QLineF(foot, head))
        rect = QRectF(0, 0, layout.heavy.fit(word)[1] + 10 * layout.unit, layout.heavy.height + 2)
        cab = self.to_pixels.mapRect(cab_rect(x))
        rect.moveCenter(
            head if pole else QPointF(cab.right() + rect.width() / 2 + 3, cab.center().y())
        )
        rect.moveTop(max(rect.top(), layout.tag_height + 4))
        if self._claim(rect):
            box(self.painter, rect, t.accent, 4 * layout.unit)
            outline(self.painter, rect, pen(t.surface), 4 * layout.unit)
            self._write(rect, word, layout.heavy, t.on_colour)
