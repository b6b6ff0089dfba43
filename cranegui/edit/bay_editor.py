"""The bay as a drawing on which stations and cranes are dragged."""

from PySide6.QtCore import QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from core.editing.layout import move_crane, sketch
from cranegui.kit.drawing import LEFT, box, outline, pen
from cranegui.kit.language import tr
from cranegui.kit.theme import theme, tint
from cranegui.link.draft import DraftLink
from cranegui.views.bay.footprints import SKYLINE
from cranegui.views.bay.layout import BayLayout
from cranegui.views.bay.picture import draw_plant
from cranegui.views.bay.shapes import draw_bridge, draw_parked_heads

Place = tuple[str, int]  # a section and a row of it


class BayEditor(QWidget):
    picked = Signal(str, int)

    def __init__(self, editing: DraftLink) -> None:
        super().__init__()
        self.setAccessibleName(tr("Drawing of the bay"))
        self.setMinimumHeight(130)
        self.setMouseTracking(True)
        self._editing = editing
        self.boxes: dict[Place, QRectF] = {}
        self.troubled: set[Place] = set()
        self.chosen: Place | None = None
        self._layout: BayLayout | None = None
        self._drag: tuple[object, float, float] | None = None  # its gesture, pointer and start
        editing.changed.connect(self.update)

    def sizeHint(self) -> QSize:
        return QSize(900, 260)

    def paintEvent(self, event: QPaintEvent) -> None:
        bay, t = sketch(self._editing.draft.document), theme()
        places = [*bay.bay.rail_m, *(s.x_m for s in bay.stations), *(c.x_m for c in bay.cranes)]
        layout = self._layout = BayLayout(
            bay, self.width(), self.height(), (min(places), max(places))
        )
        self.boxes = {
            ("stations", row): layout.station_box(s.id) for row, s in enumerate(bay.stations)
        }
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), tint(t.surface))
            draw_plant(painter, layout)
            draw_parked_heads(painter, layout)
            bridges = layout.bridge_boxes([crane.x_m for crane in bay.cranes])
            top_y = layout.rail_y + 10 * layout.unit
            room = (layout.floor_y - SKYLINE * layout.size - top_y) / max(1, len(bay.cranes))
            for row, crane in enumerate(bay.cranes):
                low, high = bay.reach_m(row)
                height = min(layout.small.height + 3, room)
                reach = QRectF(layout.x(low), top_y + row * height, 0, height - 1)
                reach.setRight(max(reach.left(), layout.x(high)))
                box(painter, reach, t.crane(row), 3, 0.2)
                text = tr(
                    "Crane {crane} reaches {low} to {high} m", crane=crane.id, low=low, high=high
                )
                if height >= layout.small.height and layout.small.fit(text)[1] <= reach.width() - 6:
                    layout.small.write(
                        painter, reach.adjusted(6, 0, 0, 0), text, t.crane(row), LEFT
                    )
                self.boxes["cranes", row] = bridge = bridges[row]
                draw_bridge(painter, layout, bridge, crane.id, t.crane(row))
            self._mark(painter, layout)

    def _mark(self, painter: QPainter, layout: BayLayout) -> None:
        t = theme()
        for place, rect in self.boxes.items():
            if place in self.troubled:
                outline(painter, rect.adjusted(-3, -3, 3, 3), pen(t.trouble, 2), 5)
                badge = QRectF(rect.right() - 6, rect.top() - 11, 16, 16)
                box(painter, badge, t.trouble, 8)
                layout.strong.write(painter, badge, "!", t.on_colour)
            elif place == self.chosen:
                outline(painter, rect.adjusted(-3, -3, 3, 3), pen(t.accent, 1.5, dashed=True), 5)
        text = tr("Drag a station or a crane along the rail.")
        if self._drag is not None and self.chosen is not None:
            text = tr("{x} m", x=self._x_m(self.chosen))
        top = QRectF(10, layout.tag_y, self.width() - 20, layout.normal.height)
        layout.normal.write(painter, top, text, t.muted, LEFT)

    def _x_m(self, place: Place) -> float:
        x_m: float = getattr(sketch(self._editing.draft.document), place[0])[place[1]].x_m
        return x_m

    def _under(self, point: QPointF) -> Place | None:
        return next((p for p, rect in reversed(self.boxes.items()) if rect.contains(point)), None)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.chosen = self._under(event.position())
        if self.chosen is not None and event.button() is Qt.MouseButton.LeftButton:
            self._drag = object(), event.position().x(), self._x_m(self.chosen)
            self.picked.emit(*self.chosen)
        self.update()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._drag is None or self.chosen is None or self._layout is None:
            grabs = self._under(event.position()) is not None
            self.setCursor(Qt.CursorShape.SizeHorCursor if grabs else Qt.CursorShape.ArrowCursor)
            return
        (gesture, pressed_x, from_m), (section, row) = self._drag, self.chosen
        low, high = self._layout.scenario.bay.rail_m
        x_m = round(from_m + (event.position().x() - pressed_x) / self._layout.px_per_m)
        with self._editing.changing(gesture) as change:
            if section == "cranes":
                move_crane(change, row, x_m)
            else:
                change.put((section, row, "x_m"), min(max(x_m, low), high))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._drag = None
        self.update()
