"""The drawings of what moves or glows, each about its own origin."""

from typing import Final

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QBrush, QLinearGradient

from cranegui.kit.drawing import pen
from cranegui.kit.theme import theme, tint
from cranegui.views.hall import equipment
from cranegui.views.hall.easel import DEPTH, HEIGHT, Easel, flat, paint, shade
from cranegui.views.hall.equipment import Block, Round
from cranegui.views.hall.floorplan import (
    BRIDGE_WIDTH,
    CAR_Z,
    LADLE_HEIGHT,
    LADLE_RADIUS,
    RUNWAY_YS,
    Site,
)

WHITE_HOT: Final = "#fff6cf"
_YELLOW_HOT: Final = "#ffc23d"
_RED_HOT: Final = "#d9420f"
#: From the bottom of a ladle on the hook up to the lifting beam.
BEAM_Z: Final = LADLE_HEIGHT + 3.5

LADLE_BOUNDS: Final = QRectF(-11, -19, 22, 24)
LIGHT_BOUNDS: Final = QRectF(-15, -9, 30, 18)
CAR_BOUNDS: Final = QRectF(-7, -7, 14, 12)
CAB_BOUNDS: Final = QRectF(-11, 0, 8, 12)
VESSEL_BOUNDS: Final = QRectF(-16, -17, 32, 30)
BRIDGE_BOUNDS: Final = QRectF(-14, -26, 33, 40)
TROLLEY_BOUNDS: Final = QRectF(-8, -12, 16, 13)
BEAM_BOUNDS: Final = QRectF(-7, -15, 14, 12)


def ladle(easel: Easel, full: bool, tipped: float = 0.0) -> None:
    steel, radius, top = theme().steel, LADLE_RADIUS, LADLE_HEIGHT
    if tipped:
        pivot = flat(0, 0, top * 0.6)
        easel.painter.translate(pivot + QPointF(1.5, -3) * tipped)
        easel.painter.rotate(105 * tipped)
        easel.painter.translate(-pivot)
    if full:
        easel.glow((0, 0, top + 0.6), 9.5, [(steel, 0.6), (steel, 0.22), (steel, 0.0)], 0.85)
    easel.round(
        Round(0, 0, ((0, radius - 0.9), (0.8, radius - 0.55), (top, radius)), "shell", "refractory")
    )
    for z in (3.0, 6.2):
        easel.hoop(shade(paint("shell"), 62), 0.55, z, radius - 0.6 + 0.6 * z / top)
    for side in (-1, 1):
        easel.painter.fillRect(
            QRectF(side * radius - 0.55, -HEIGHT * 6 - 0.6, 1.1, 1.2), tint(paint("dark"))
        )
    if full:
        colours = [(WHITE_HOT, 1.0), (_YELLOW_HOT, 1.0), (steel, 1.0), (_RED_HOT, 1.0)]
    else:
        colours = [("#0d0f12", 1.0), ("#2e2a2a", 1.0)]
    easel.glow((0, 0, top), radius - 0.45, colours)


def outline_of_ladle(easel: Easel, colour: str) -> None:
    radius, top = LADLE_RADIUS, LADLE_HEIGHT
    corners = (-radius, 0, top), (0.9 - radius, 0, -1), (radius - 0.9, 0, -1), (radius, 0, top)
    easel.face(tint(colour, 0.18), *corners)
    easel.line(tint(colour), 0.35, *corners, dashed=True)
    easel.painter.drawEllipse(flat(0, 0, top), radius, radius * DEPTH)


def light(easel: Easel, strength: float) -> None:
    """What hot steel throws on the floor."""
    steel = theme().steel
    easel.glow((0, 0, 0), 14, [(steel, 0.62 * strength), (steel, 0.25 * strength), (steel, 0.0)])


def shadow(easel: Easel) -> None:
    easel.glow((0, 0, 0), 6, [("#000000", 0.3), ("#000000", 0.2), ("#000000", 0.0)])


def arc(easel: Easel) -> None:
    easel.glow((0, 0, 0), 7, [("#ffffff", 0.95), ("#bfe0ff", 0.4), ("#bfe0ff", 0.0)], 0.7)


def car(easel: Easel) -> None:
    for x in (-2.6, 2.6):
        easel.block(Block((x - 0.6, x + 0.6), (-4.2, 4.2), (0, 0.9), "dark"))
    easel.block(Block((-4.1, 4.1), (-4.6, 4.6), (0.8, CAR_Z), "car"))
    easel.line(tint(paint("marking")), 0.7, (-4.1, -4.6, 1.5), (4.1, -4.6, 1.5), dashed=True)
    for x in (-3.7, 3.7):
        easel.block(Block((x - 0.4, x + 0.4), (-1.6, 1.6), (CAR_Z, CAR_Z + 2), "frame"))


def vessel(easel: Easel, tilt: float) -> None:
    """A converter. It leans over to tap."""
    steel, mouth_z = theme().steel, equipment.VESSEL[-1][0]
    easel.painter.save()
    easel.painter.rotate(-78 * tilt)
    easel.round(Round(0, 0, equipment.VESSEL, "vessel", "dark"))
    easel.hoop(shade(paint("frame"), 85), 2.4, 0, 6.4)
    easel.hoop(shade(paint("frame"), 120), 0.6, 1.1, 6.4)
    easel.glow((0, 0, mouth_z + 1), 7, [(steel, 0.7), (steel, 0.2), (steel, 0.0)], 0.8)
    easel.glow((0, 0, mouth_z), 2.6, [(WHITE_HOT, 1.0), (_YELLOW_HOT, 1.0), (_RED_HOT, 1.0)])
    easel.painter.restore()
    for side in (-1, 1):
        easel.block(Block((side * 7.4 - 1.3, side * 7.4 + 1.3), (-1, 1), (-1.2, 1.2), "frame"))


def cradle(easel: Easel) -> None:
    """The ring on a turret's arm, with a saddle for each trunnion."""
    easel.round(Round(0, 0, ((-1.4, 3.9), (0, 4.5)), "turret", "dark"))
    for x in (-4.6, 4.6):
        easel.block(Block((x - 0.5, x + 0.5), (-1.3, 1.3), (-1, 5), "turret"))
        easel.block(Block((x - 0.6, x + 0.6), (-1.4, 1.4), (4.4, 5.2), "marking"))


def strand_bounds(site: Site) -> QRectF:
    return QRectF(-site.width / 2 - 8, -32, site.width + 20, 45)


def strands(easel: Easel, site: Site, heat: float) -> None:
    """With the steel in the tundish. `heat` is 1 while it pours, and 0 once it is cold."""
    steel, (half, y) = theme().steel, equipment.tundish(site)
    easel.patch(
        tint(_YELLOW_HOT if heat > 0.6 else _RED_HOT if heat else paint("dark")),
        (0.8 - half, half - 0.8),
        (y - 1.8, y + 1.3),
        11.6,
    )
    for points in equipment.strands(site._replace(x=0.0)):
        colours = (
            (WHITE_HOT, _YELLOW_HOT, steel, _RED_HOT)
            if heat > 0.6
            else (steel, _RED_HOT, "#6b2a18", "#3a2a28")
        )
        along = QLinearGradient(flat(*points[0]), flat(*points[-1]))
        for place, colour in enumerate(colours if heat else ("#33383f", "#33383f")):
            along.setColorAt(place / 3, tint(colour))
        for width in (8, 6, 4.4) if heat else ():
            easel.line(tint(steel, 0.13 * heat), width, *points)
        easel.line(QBrush(along), 2.8, *points)
        rolls = [*points[1:5], *((points[-1][0], cut, points[-1][2]) for cut in (-4, -10))]
        for x, y, z in rolls:
            easel.line(tint("#2b2523", 0.8), 0.45, (x - 1.8, y, z), (x + 1.8, y, z))


def bridge(easel: Easel, colour: str, striped: bool) -> None:
    """Two girders on their end carriages. z = 0 is the top of the runway."""
    (near, far), half = RUNWAY_YS, BRIDGE_WIDTH / 2
    dark = shade(colour, 70).name()
    easel.block(Block((-half, half), (far - 1.2, far + 1.2), (0, 2.2), dark))
    for x in (-3.4, 3.4):
        easel.block(Block((x - 1.0, x + 1.0), (near, far), (0.2, 3.4), colour))
        for y in range(round(near) + 3, round(far) - 2, 6) if striped else ():
            easel.patch(tint("#ffffff", 0.85), (x - 1, x + 1), (y, y + 2.6), 3.4)
    easel.block(Block((-half, half), (near - 1.2, near + 1.2), (0, 3.6), colour))


def cab(easel: Easel, colour: str) -> None:
    """It hangs under the bridge, behind the near runway."""
    left, near = -BRIDGE_WIDTH / 2 - 3, RUNWAY_YS[0] + 1.5
    easel.block(
        Block((left + 1, left + 3), (near + 1, near + 3), (-4, 0), shade(colour, 70).name())
    )
    easel.block(Block((left, left + 4), (near, near + 4), (-8.6, -4), colour))
    pane = (0.5, -6.8), (3.5, -6.8), (3.5, -4.6), (0.5, -4.6)
    easel.face(tint("#d9efff"), *((left + x, near, z) for x, z in pane))


def ghost_bridge(easel: Easel, colour: str) -> None:
    (near, far), half = RUNWAY_YS, BRIDGE_WIDTH / 2
    corners = [(-half, near, 3), (half, near, 3), (half, far, 3), (-half, far, 3)]
    end = [(-half, near, 3), (half, near, 3), (half, near, -0.6), (-half, near, -0.6)]
    for face in (corners, end):
        easel.face(tint(colour, 0.3), *face)
        easel.line(tint(colour), 0.55, *face, face[0], dashed=True)


def trolley(easel: Easel, colour: str) -> None:
    easel.block(Block((-4.8, 4.8), (-3.6, 3.6), (3.4, 4.8), shade(colour, 62).name()))
    easel.block(Block((-3.2, 3.2), (-1.6, 2.2), (4.8, 7), "duct"))
    for x in (-1.8, -0.6, 0.6, 1.8):
        easel.line(tint(paint("dark"), 0.6), 0.25, (x, -1.6, 4.8), (x, -1.6, 7), (x, 2.2, 7))


def beam(easel: Easel, colour: str) -> None:
    """The lifting beam, whose hooks reach the trunnions of a ladle at the origin."""
    reach = LADLE_RADIUS + 0.35
    for side in (-1, 1):
        hook = [(side * x, 0, z) for x, z in ((reach, BEAM_Z), (reach, 5.0), (reach - 0.9, 4.6))]
        easel.line(shade(colour, 75), 0.85, *hook)
    easel.block(Block((-reach - 0.9, reach + 0.9), (-0.7, 0.7), (BEAM_Z, BEAM_Z + 1.6), colour))


def hatch(easel: Easel, rect: QRectF) -> None:
    """Over a station that is out of service."""
    trouble = theme().trouble
    easel.painter.setPen(pen(trouble, 0.4))
    easel.painter.setBrush(tint(trouble, 0.2))
    easel.painter.drawRoundedRect(rect, 1, 1)
    easel.painter.setPen(pen(trouble, 1.3))
    middle = QPointF(rect.center().x(), rect.top() + 5.5)  # clear of the ladles and their names
    for side in (-4, 4):
        easel.painter.drawLine(middle + QPointF(side, -4), middle + QPointF(-side, 4))
