"""The animated bay as a widget: pointing, dragging and zooming."""

import time
from functools import reduce
from typing import Final

from PySide6.QtCore import QEvent, QLineF, QPoint, QPointF, QRectF, QSize, Qt, QTimer, Signal
from PySide6.QtGui import (
    QContextMenuEvent,
    QHelpEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QApplication, QSizePolicy, QToolButton, QToolTip, QWidget

from cranegui.kit import settings
from cranegui.kit.drawing import outline, pen
from cranegui.kit.language import tr
from cranegui.kit.theme import icon, theme
from cranegui.kit.widgets import tip
from cranegui.views.picking import Entity, Spots, entity_at
from cranegui.views.sight import Flag, Marks, Scene
from cranegui.views.sights import VIEWS, chosen_view, new_sight
from cranegui.views.tooltips import details

_DROPS = ({"job", "crane"}, {"job"})


_RUNNING_S: Final = 0.1


def switch_view() -> None:
    """From the hall to the side view or back, wherever a bay is shown."""
    view = VIEWS[1 - VIEWS.index(chosen_view())]
    settings.remember("view", view)
    for widget in QApplication.allWidgets():
        if isinstance(widget, BayView):
            widget.show_as(view)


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
        self.setMinimumSize(300, 110)
        self.spots: Spots = []
        self.drags_entities = False  # whether entities can be dragged onto each other
        self.flags: list[Flag] = []
        self.shows_buttons = True
        self._scene: Scene | None = None
        self._ghost: Scene | None = None
        self._selected: str | None = None
        self._press: tuple[QPointF, Entity | None] | None = None
        self._pointer: QPointF | None = None
        self._painted = 0.0, 0.0  # the time of the shift, and until when it counts as recent
        self._clicked: Entity | None = None
        self._next_frame = QTimer(self, singleShot=True)
        self._next_frame.timeout.connect(self.update)
        self.switch = self._button(tr("Hall or side view (V)"), "cube-outline")
        self.switch.clicked.connect(switch_view)
        hint = tr("Follow the selected heat or crane. A double click on one does the same.")
        self.follows = self._button(hint, "crosshairs-gps")
        self.follows.setCheckable(True)
        self.follows.clicked.connect(self._toggle_following)
        self.show_as(chosen_view())

    def _button(self, name: str, symbol: str) -> QToolButton:
        button = QToolButton(self)
        button.setToolTip(tip(name))
        button.setIcon(icon(symbol))
        button.setAccessibleName(name)
        button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        button.setStyleSheet(f"QToolButton:!checked {{ background: {theme().raised}; }}")
        button.hide()
        return button

    def sizeHint(self) -> QSize:
        return QSize(900, 250)

    def show_as(self, view: str) -> None:
        self.view, self.sight = view, new_sight(view)
        self._show_buttons(self.underMouse())
        self.update()

    def follow(self, entity: Entity | None) -> None:
        """Keep it in the middle of the hall. With None, show the whole bay."""
        self.sight.follow(entity)
        self._show_buttons(self.underMouse())
        self.update()

    def _toggle_following(self) -> None:
        job = Entity("job", self._selected) if self._selected else None
        first = self._scene and Entity("crane", self._scene[0].scenario.cranes[0].id)
        self.follow(None if self.sight.followed else self._clicked or job or first)

    def _show_buttons(self, pointed_at: bool) -> None:
        """Only under the pointer, so that they hide nothing while the shift is watched."""
        self.switch.setVisible(self.shows_buttons and pointed_at)
        self.follows.setVisible(self.shows_buttons and pointed_at and self.view == "hall")
        self.follows.setChecked(self.sight.followed is not None)

    def resizeEvent(self, event: QResizeEvent) -> None:
        for place, button in enumerate((self.switch, self.follows), 1):
            button.resize(size := button.sizeHint())
            button.move(
                self.width() - place * (size.width() + 4), self.height() - size.height() - 4
            )

    def show_scene(
        self, scene: Scene, ghost: Scene | None = None, selected: str | None = None
    ) -> None:
        if selected and selected != self._selected:  # the later choice is the one to follow
            self._clicked = None
        self._scene, self._ghost, self._selected = scene, ghost, selected
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            if self._scene is None:
                painter.fillRect(self.rect(), theme().surface)
                return
            # The clock runs if frame follows frame, each with another moment.
            hurried = (
                self._scene[1].time_s != self._painted[0] and time.monotonic() < self._painted[1]
            )
            self._painted = self._scene[1].time_s, time.monotonic() + _RUNNING_S
            marks = Marks(self._ghost, self._selected, self.flags, hurried)
            self.spots = self.sight.paint(
                painter, self.width(), self.height(), self._scene, True, marks
            )
            if self._press and (dragged := self._dragged()) and self._pointer is not None:
                painter.setPen(pen(theme().text, 2, dashed=True))
                painter.drawLine(QLineF(self._press[0], self._pointer))
                self._mark_target(painter, dragged, self._pointer)
        if self.sight.is_moving:
            self._next_frame.start(40 if hurried else 16)

    def _dragged(self) -> Entity | None:
        """Stations fill the hall and go nowhere, so a drag on one pans."""
        pressed = self._press[1] if self._press and self.drags_entities else None
        return pressed if pressed and pressed.kind != "station" else None

    def _mark_target(self, painter: QPainter, dragged: Entity, pointer: QPointF) -> None:
        """What letting go here would drop it on."""
        under = entity_at(self.spots, pointer)
        if under and under != dragged and {under.kind, dragged.kind} in _DROPS:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            whole = reduce(QRectF.united, (rect for rect, it in self.spots if it == under))
            outline(painter, whole.adjusted(-3, -3, 3, 3), pen(theme().accent, 3), 6)

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip and self._scene:
            entity = entity_at(self.spots, QPointF(event.pos()))
            QToolTip.showText(event.globalPos(), tip(details(*self._scene, entity)), self)
            return True
        if event.type() in (QEvent.Type.Enter, QEvent.Type.Leave):
            self._show_buttons(event.type() == QEvent.Type.Enter)
        return super().event(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        self._press = self._pointer = None  # the menu takes the release
        if entity := entity_at(self.spots, QPointF(event.pos())):
            self.menu_wanted.emit(entity, event.globalPos())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() is Qt.MouseButton.LeftButton:
            self._press = event.position(), entity_at(self.spots, event.position())

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._press is None:
            return
        last = self._pointer or self._press[0]
        if self._pointer is None and (event.position() - last).manhattanLength() < 6:
            return
        self._pointer = event.position()
        if not self._dragged():
            self.sight.pan(self._pointer.x() - last.x())
            self._show_buttons(True)
        self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() is not Qt.MouseButton.LeftButton:
            return
        if self._press is not None:
            pressed, under = self._press[1], entity_at(self.spots, event.position())
            if self._dragged() and under and under != pressed:
                self.dropped.emit(pressed, under)
            elif self._pointer is None:
                self._clicked = pressed
                self.picked.emit(pressed)
        self._press = self._pointer = None
        self.update()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        """A dispatcher's quick second click is a choice, and must not move the camera."""
        if self.drags_entities:
            self.mousePressEvent(event)
        elif event.button() is Qt.MouseButton.LeftButton:
            self.follow(entity_at(self.spots, event.position()))

    def wheelEvent(self, event: QWheelEvent) -> None:
        turn = event.angleDelta()
        if abs(turn.x()) > abs(turn.y()):  # a touchpad's sideways swipe
            self.sight.pan(turn.x() / 2)
        elif turn.y():
            self.sight.zoom(event.position().x(), turn.y() / 120)
        self._show_buttons(True)
        self.update()
