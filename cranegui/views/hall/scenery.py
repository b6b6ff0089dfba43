"""All of the hall that stands still."""

from math import ceil, floor
from typing import Final

from PySide6.QtCore import QRectF
from PySide6.QtGui import QBrush, QLinearGradient

from cranegui.kit.theme import theme, tint
from cranegui.views.hall import equipment
from cranegui.views.hall.easel import DEPTH, HEIGHT, SLANT, Easel, flat, paint, shade
from cranegui.views.hall.equipment import Block
from cranegui.views.hall.floorplan import (
    FRONT_Y,
    RUNWAY_YS,
    RUNWAY_Z,
    UNIT_Y,
    WALL_Y,
    Floorplan,
    Site,
)

#: How far from its own x anything can reach into the picture.
REACH: Final = 24.0
_WINDOW_PITCH: Final = 11.0


def draw_scenery(easel: Easel, plan: Floorplan, view: QRectF) -> None:
    """`view` is the part of the picture to fill, in the hall's units."""
    low, high = view.left() - REACH, view.right() + REACH
    _wall(easel, view)
    _floor(easel, view)
    sites = [
        it for it in plan.sites.values() if low < it.x + it.width / 2 and it.x - it.width / 2 < high
    ]
    back_y = RUNWAY_YS[1]
    for x in (x for x in plan.columns if low < x < high):
        easel.block(
            Block((x - 0.9, x + 0.9), (back_y - 1, back_y + 1.5), (0, RUNWAY_Z - 2.2), "column")
        )
        easel.block(
            Block(
                (x - 0.5, x + 0.5),
                (back_y + 1, back_y + 2),
                (RUNWAY_Z, max(RUNWAY_Z, -view.top() / HEIGHT)),
                "column",
            )
        )
    runway(easel, plan, back_y, (low, high))
    for site in sites:
        _ground(easel, site)
    for site in sites:
        easel.parts(equipment.behind(site))
        easel.parts(equipment.heads(site))


def runway(easel: Easel, plan: Floorplan, y: float, span: tuple[float, float]) -> None:
    left, right = max(plan.ends[0], span[0]), min(plan.ends[1], span[1])
    if left < right:
        easel.block(Block((left, right), (y - 0.9, y + 0.9), (RUNWAY_Z - 2.2, RUNWAY_Z), "runway"))
        easel.patch(tint(paint("dark")), (left, right), (y - 0.2, y + 0.2), RUNWAY_Z)


def draw_front(easel: Easel, plan: Floorplan, view: QRectF) -> None:
    """The near runway. Its columns fade out, or they would hide the work."""
    span, y = (view.left() - REACH, view.right() + REACH), RUNWAY_YS[0]
    fading = QLinearGradient(0, flat(0, y, RUNWAY_Z - 2).y(), 0, flat(0, y, RUNWAY_Z - 8).y())
    for place, opacity in ((0, 1.0), (1, 0.0)):
        fading.setColorAt(place, tint(paint("runway"), opacity))
    for x in (x for x in plan.columns[::2] if span[0] < x < span[1]):
        easel.line(QBrush(fading), 1.4, (x, y, RUNWAY_Z - 2), (x, y, RUNWAY_Z - 8))
    runway(easel, plan, y, span)
    for x in (x for x in plan.ends if span[0] < x < span[1]):
        easel.block(
            Block((x - 0.8, x + 0.8), (y - 0.9, y + 0.9), (RUNWAY_Z, RUNWAY_Z + 2), "marking")
        )
    _reaches(easel, plan)


def _reaches(easel: Easel, plan: Floorplan) -> None:
    """A stripe along the near runway in each crane's colour, which ends in two stops."""
    y = RUNWAY_YS[0] - 0.9
    for index, (left, right) in enumerate(plan.reaches):
        step = max(0.45, 2.2 / len(plan.reaches))
        z, colour = RUNWAY_Z - (index + 0.5) * step, theme().crane(index)
        easel.line(tint(colour), step * 0.85, (left, y, z), (right, y, z))
        for x in (left, right):
            easel.line(tint(colour), 1.1, (x, y, min(z, RUNWAY_Z - 3.4)), (x, y, RUNWAY_Z + 2.4))


def _wall(easel: Easel, view: QRectF) -> None:
    painter, foot = easel.painter, flat(0, WALL_Y, 0).y()
    painter.fillRect(view.adjusted(-1, -1, 1, 1), tint(paint("wall")))
    top = min(view.top(), foot)
    for n in range(floor(view.left() / _WINDOW_PITCH), ceil(view.right() / _WINDOW_PITCH) + 1):
        x = n * _WINDOW_PITCH
        for rib in range(4):
            painter.fillRect(
                QRectF(x + rib * _WINDOW_PITCH / 4, top, 0.35, foot - top), tint(paint("rib"))
            )
        for z in range(36, ceil((foot - top) / HEIGHT), 32):
            for pane in range(3):
                painter.fillRect(
                    QRectF(x + 1 + 3 * pane, foot - HEIGHT * z - 6, 2.7, 6), tint(paint("window"))
                )
    painter.fillRect(
        QRectF(view.left() - 1, foot - 4, view.width() + 2, 4), shade(paint("wall"), 90)
    )


def _floor(easel: Easel, view: QRectF) -> None:
    def strip(near: float, far: float, name: str) -> None:
        rect = QRectF(view.left() - 1, -DEPTH * far, view.width() + 2, DEPTH * (far - near))
        easel.painter.fillRect(rect, tint(paint(name)))

    nearest = min(FRONT_Y, -view.bottom() / DEPTH) - 1
    strip(nearest, WALL_Y, "floor")
    strip(-7, 8, "aisle")
    for y in (-7.6, 8):
        strip(y, y + 0.6, "marking")
    first, last = (view.left() - SLANT * WALL_Y) / 22, (view.right() - SLANT * nearest) / 22
    for x in (22 * n for n in range(floor(first), ceil(last) + 1)):
        easel.line(tint("#000000", 0.07), 0.2, (x, nearest, 0), (x, WALL_Y, 0))


def _ground(easel: Easel, site: Site) -> None:
    """Its shadow, and the tracks of its cars or the roller tables of its strands."""
    half = site.width / 2 - 1
    easel.patch(tint("#000000", 0.13), (site.x - half, site.x + half), (UNIT_Y - 6, WALL_Y - 2))
    for strand in equipment.strands(site):
        x, end = strand[0][0], strand[-2][1] + 2
        easel.block(Block((x - 2.2, x + 2.2), (FRONT_Y + 1, end), (0, 0.7), "frame"))
        for y in range(round(FRONT_Y) + 2, round(end), 2):
            easel.line(tint(paint("duct")), 0.4, (x - 2.2, y, 0.8), (x + 2.2, y, 0.8))
    for x in () if site.is_turret else site.lanes:
        easel.patch(tint("#000000", 0.1), (x - 3.6, x + 3.6), (-5.5, UNIT_Y + 5))
        for side in (-2.6, 2.6):
            easel.line(tint(paint("track")), 0.4, (x + side, -5.5, 0), (x + side, UNIT_Y + 5, 0))
