"""The animated bay as a widget: pointing, dragging and zooming."""

from PySide6.QtCore import QEvent, QLineF, QPoint, QPointF, QSize, Qt, Signal
from PySide6.QtGui import (
    QContextMenuEvent,
    QHelpEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPixmap,
    QWheelEvent,
)
from PySide6.QtWidgets import QSizePolicy, QToolTip, QWidget

from core.live.history import History
from core.live.moment import Moment
from cranegui.kit.drawing import pen
from cranegui.kit.language import tr
from cranegui.kit.theme import theme
from cranegui.kit.widgets import tip
from cranegui.views.bay.layout import BayLayout
from cranegui.views.bay.picture import BayPicture, draw_plant
from cranegui.views.bay.shapes import draw_flag
from cranegui.views.picking import Entity, Spots, entity_at
from cranegui.views.tooltips import details

Scene = tuple[History, Moment]


class BayView(QWidget):
    picked = Signal(object)  # an Entity, or None for the background
    dropped = Signal(object, object)  # one Entity was dragged onto another
    menu_wanted = Signal(object, QPoint)

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("The bay"))
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.setMinimumSize(360, 190)
        self.spots: Spots = []
        self.drags_entities = False  # whether entities can be dragged onto each other
        self.flags: list[tuple[float, str, bool]] = []  # a place, a word, and if it has a pole
        self._scene: Scene | None = None
        self._ghost: Scene | None = None
        self._selected: str | None = None
        self._span_m: tuple[float, float] | None = None
        self._plant: tuple[object, BayLayout, QPixmap] | None = None
        self._press: tuple[QPointF, Entity | None] | None = None
        self._pointer: QPointF | None = None

    def sizeHint(self) -> QSize:
        return QSize(900, 250)

    def show_scene(
        self, scene: Scene, ghost: Scene | None = None, selected: str | None = None
    ) -> None:
        if self._scene and self._scene[0].scenario.bay != scene[0].scenario.bay:
            self._span_m = None
        self._scene, self._ghost, self._selected = scene, ghost, selected
        self.update()

    def _layout(self, history: History) -> tuple[BayLayout, QPixmap]:
        scenario, ratio = history.scenario, self.devicePixelRatioF()
        plant = scenario.bay, scenario.stations, scenario.cranes, scenario.casters
        key = (plant, self.size(), self._span_m, ratio)
        if self._plant is None or self._plant[0] != key:
            layout = BayLayout(scenario, self.width(), self.height(), self._span_m)
            pixmap = QPixmap(self.size() * ratio)
            pixmap.setDevicePixelRatio(ratio)
            with QPainter(pixmap) as painter:
                draw_plant(painter, layout)
            self._plant = key, layout, pixmap
        return self._plant[1:]

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            if self._scene is None:
                painter.fillRect(self.rect(), theme().surface)
                return
            layout, plant = self._layout(self._scene[0])
            painter.drawPixmap(0, 0, plant)
            if self._ghost is not None:
                BayPicture(painter, layout, *self._ghost).draw_ghosts(self._scene[1])
            self.spots = BayPicture(painter, layout, *self._scene, self._selected).draw()
            for flag in self.flags:
                draw_flag(painter, layout, *flag)
            if self.drags_entities and self._press and self._press[1] and self._pointer is not None:
                painter.setPen(pen(theme().text, 2, dashed=True))
                painter.drawLine(QLineF(self._press[0], self._pointer))

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip and self._scene:
            entity = entity_at(self.spots, QPointF(event.pos()))
            QToolTip.showText(event.globalPos(), tip(details(*self._scene, entity)), self)
            return True
        return super().event(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if entity := entity_at(self.spots, QPointF(event.pos())):
            self.menu_wanted.emit(entity, event.globalPos())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() is Qt.MouseButton.LeftButton:
            self._press = event.position(), entity_at(self.spots, event.position())

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._press is None or self._plant is None:
            return
        last, layout = self._pointer or self._press[0], self._plant[1]
        if self._pointer is None and (event.position() - last).manhattanLength() < 6:
            return
        self._pointer = event.position()
        if self._span_m is not None and not (self.drags_entities and self._press[1]):
            low, high = self._span_m
            self._look_at(low + (last.x() - self._pointer.x()) / layout.px_per_m, high - low)
        self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self._press is not None:
            pressed, under = self._press[1], entity_at(self.spots, event.position())
            if self.drags_entities and pressed and under and under != pressed:
                self.dropped.emit(pressed, under)
            elif self._pointer is None:
                self.picked.emit(pressed)
        self._press = self._pointer = None
        self.update()

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self._plant is not None:
            layout = self._plant[1]
            (low, high), x_m = layout.span_m, layout.metres(event.position().x())
            length_m = max(20.0, (high - low) * 0.85 ** (event.angleDelta().y() / 120))
            self._look_at(x_m - (x_m - low) * length_m / (high - low), length_m)
            self.update()

    def _look_at(self, from_m: float, length_m: float) -> None:
        assert self._scene is not None
        low, high = self._scene[0].scenario.bay.rail_m
        from_m = max(low, min(from_m, high - length_m))
        self._span_m = None if length_m >= high - low else (from_m, from_m + length_m)
