"""The hall through a camera that zooms, pans and follows."""

import time
from collections.abc import Callable, Hashable, Sequence
from math import ceil, floor
from typing import Final, NamedTuple

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QImage, QPainter, QTransform

from core.live.ladles import next_move
from cranegui.kit.drawing import canvas, paste
from cranegui.kit.theme import theme
from cranegui.views.hall.easel import SLANT, Easel, flat
from cranegui.views.hall.floorplan import (
    BRIDGE_WIDTH,
    FRONT_Y,
    RUNWAY_YS,
    RUNWAY_Z,
    WALL_Y,
    Floorplan,
    floorplan_for,
)
from cranegui.views.hall.labels import Label, LabelLayout, Labels
from cranegui.views.hall.picture import HallPicture, cab_rect, hook_rect, site_rect
from cranegui.views.hall.poses import CranePose, SitePose, crane_poses, poses
from cranegui.views.hall.scenery import REACH, draw_front, draw_scenery
from cranegui.views.picking import Entity, Spots, is_chosen
from cranegui.views.sight import Marks, Scene, Sight

_FOOT: Final = flat(0, FRONT_Y - 1, 0).y()
#: How much of the picture's height shows: all of it; up to the near runway; up to a carried ladle.
_WHOLE: Final = _FOOT - flat(0, RUNWAY_YS[1], RUNWAY_Z + 4).y()
_FOLLOWING: Final = _FOOT - flat(0, RUNWAY_YS[0], RUNWAY_Z + 14).y()
_CLOSEST: Final = 46.0
_TILE: Final = 480
_MOST_TILES: Final = 40
#: The camera covers two thirds of what is left of its way in this long.
_GLIDE_S: Final = 0.25

_READING_S: Final = 0.12

_Draw = Callable[[Easel, Floorplan, QRectF], None]


class _Band(NamedTuple):
    camera: object
    until_s: float
    image: QImage
    spots: Spots


class HallSight(Sight):
    def __init__(self) -> None:
        self.labels: list[Label] = []  # of the last picture
        self.scale = 1.0  # pixels for one of the hall's units
        self._plant: object = None
        self._frame: object = None
        self._kept: object = None
        self._zoomed: float | None = None
        self._centre = self._fit = self._closest = 0.0
        self._glided_s = 0.0
        self._band: _Band | None = None
        self._tiles: dict[tuple[_Draw, int], QImage] = {}
        self._stamps: dict[Hashable, tuple[QImage, QPointF]] = {}

    def zoom(self, x: float, steps: float) -> None:
        if self._frame is None:
            return
        scale = min(self._closest, (self._zoomed or self.scale) * 1.2**steps)
        aside = x - self._layout.width / 2
        if scale <= self._fit * 1.001:
            self.follow(None)
            return
        if self.followed is None:
            self._centre += aside / (self._zoomed or self.scale) - aside / scale
        self._zoomed = scale

    def pan(self, pixels: float) -> None:
        self._zoomed = self.scale if self.followed else self._zoomed
        self.followed, self._centre = None, self._centre - pixels / self.scale

    def follow(self, entity: Entity | None) -> None:
        self.followed, self._zoomed = entity, None

    def paint(
        self,
        painter: QPainter,
        width: int,
        height: int,
        scene: Scene,
        raster: bool = False,
        marks: Marks = Marks(),  # noqa: B008
    ) -> Spots:
        history, moment = scene
        self._lay_out(scene, width, height)
        plan, layout = self._plan, self._layout
        sites, cranes = poses(plan, history, moment)
        self._aim(scene, sites, cranes)
        # Whole pixels, so that tiles meet without a seam.
        ratio, scale = painter.device().devicePixelRatioF(), self.scale
        left = round((width / 2 - self._centre * scale) * ratio) / ratio
        spare = max(0.0, layout.band_y - layout.tag_height - _WHOLE * scale)
        ground = round(layout.band_y - _FOOT * scale - min(spare / 4, 3 * scale))
        to_pixels = QTransform(scale, 0, 0, scale, left, ground)
        view = to_pixels.inverted()[0].mapRect(QRectF(0, 0, width, layout.band_y + 1))
        if self._kept != (kept := (self._frame, scale, ground, ratio, theme())):
            self._kept, self._tiles, self._stamps = kept, {}, {}
        sites = [
            it
            for it in sites
            if abs(it.site.x - view.center().x()) < (view.width() + it.site.width) / 2 + REACH
        ]
        painter.save()
        painter.setClipRect(QRectF(0, 0, width, height))
        outer = painter.transform()
        painter.setTransform(to_pixels, True)
        easel = Easel(painter, scale, self._stamps if raster else None)
        picture = HallPicture(easel, plan, history, moment, marks.selected)

        def still(draw: _Draw, part: QRectF) -> None:
            if raster:
                painter.setTransform(outer)
                self._tiled(painter, draw, to_pixels, to_pixels.mapRect(part), opaque=part is view)
                painter.setTransform(easel.origin)
            else:
                draw(easel, plan, part)

        still(draw_scenery, view)
        picture.draw_floor(sites, cranes)
        for pose in sites:
            picture.draw_site(pose)
        picture.draw_loads(cranes)
        still(
            draw_front,
            QRectF(view.left(), flat(0, RUNWAY_YS[0], RUNWAY_Z + 4).y(), view.width(), 17),
        )
        if marks.ghost is not None:
            picture.draw_ghosts(crane_poses(plan, *marks.ghost), cranes)
        picture.draw_bridges(cranes)
        painter.setTransform(outer)
        labels = Labels(painter, layout, to_pixels, history, moment)
        labels.spots += [
            (to_pixels.mapRect(site_rect(it.site)), Entity("station", it.site.name)) for it in sites
        ]
        for crane, (x, hook, _) in zip(history.scenario.cranes, cranes, strict=True):
            bridge = cab_rect(x).adjusted(-3, -20, 9, 8)
            for part in (hook_rect(hook), bridge):
                labels.spots.append((to_pixels.mapRect(part), Entity("crane", crane.id)))
        if marks.hurried:
            self._hurried_band(labels, (self._kept, left))
        else:
            labels.stations(plan)
        labels.cranes(cranes)
        for x_m, word, pole in marks.flags:
            labels.flag(plan.x(x_m), word, pole)
        labels.ladles(sites, cranes, marks.selected)
        painter.restore()
        self.labels = labels.written
        return labels.spots

    def _hurried_band(self, labels: Labels, camera: object) -> None:
        """The names and figures under the hall, from an image that is renewed at a reading pace."""
        layout, now_s, painter = self._layout, time.monotonic(), labels.painter
        top, ratio = floor(layout.band_y), painter.device().devicePixelRatioF()
        if self._band is None or self._band.camera != camera or now_s > self._band.until_s:
            image = canvas(layout.width, layout.height - top, ratio, theme().surface)
            with QPainter(image) as own:
                own.setRenderHint(QPainter.RenderHint.Antialiasing)
                own.translate(0, -top)
                band = Labels(own, layout, labels.to_pixels, labels.history, labels.moment)
                band.stations(self._plan)
            self._band = _Band(camera, now_s + _READING_S, image, band.spots)
        else:
            self.is_moving = True  # so that the last frame before a pause is put right
        paste(painter, 0, top, self._band.image)
        labels.spots += self._band.spots

    def _lay_out(self, scene: Scene, width: int, height: int) -> None:
        scenario = scene[0].scenario
        plant = scenario.bay, scenario.stations, scenario.cranes, scenario.casters
        if self._plant != plant:
            self._plant, self._zoomed = plant, None
            names = {*scenario.job, *scenario.station, *(it.id for it in scenario.cranes)}
            if self.followed and self.followed.id not in names:
                self.followed = None
        if self._frame != (frame := (plant, width, height)):
            self._frame, self._layout = frame, LabelLayout(scenario, width, height)
            room, slant = max(20.0, self._layout.band_y), SLANT * (WALL_Y - FRONT_Y)
            tall = max(10.0, room - self._layout.tag_height - 4) / _WHOLE
            self._plan = floorplan_for(scenario, width / tall - slant)
            self._span = self._plan.busy[0] + SLANT * FRONT_Y, self._plan.busy[1] + SLANT * WALL_Y
            self._fit = min(width / (self._span[1] - self._span[0]), tall)
            self._closest, self._near = (max(self._fit, room / it) for it in (_CLOSEST, _FOLLOWING))
            self._near = min(self._near, max(self._fit, width / 90))

    def _aim(self, scene: Scene, sites: Sequence[SitePose], cranes: Sequence[CranePose]) -> None:
        whole = self._zoomed is None and self.followed is None
        if whole:
            self._take_in(cranes)
        self.scale = (
            self._fit if whole else min(self._closest, max(self._fit, self._zoomed or self._near))
        )
        half, now_s = self._layout.width / self.scale / 2, time.monotonic()
        if whole:  # it gives way to a crane that would leave the picture
            goal = min(sum(self._span) / 2, cranes[0].x - BRIDGE_WIDTH + half)
            goal = max(
                goal,
                min(cranes[-1].x + BRIDGE_WIDTH * 1.5 - half, cranes[0].x - BRIDGE_WIDTH + half),
            )
            self._centre, self.is_moving = goal, False
            return
        goal = self._target(scene, sites, cranes) if self.followed else self._centre
        low, high = self._plan.ends[0] - 8, self._plan.ends[1] + 14
        goal = (
            min(max(goal, low + half), high - half) if high - low > 2 * half else (low + high) / 2
        )
        share = min(1.0, min(now_s - self._glided_s, 0.05) / _GLIDE_S) if self.followed else 1.0
        # However fast the clock runs, what is followed stays in the picture.
        behind = (goal - self._centre) * (1 - share)
        self._centre, self._glided_s = goal - min(max(behind, -half / 2), half / 2), now_s
        self.is_moving = abs(goal - self._centre) * self.scale > 0.5

    def _take_in(self, cranes: Sequence[CranePose]) -> None:
        """Step back, for good, if sliding over to a far crane would push a station out."""
        sites, width = self._plan.sites.values(), self._layout.width
        left = min(cranes[0].x - BRIDGE_WIDTH, *(it.x - it.width / 2 for it in sites))
        right = max(cranes[-1].x + BRIDGE_WIDTH * 1.5, *(it.x + it.width / 2 + 6 for it in sites))
        if (right - left) * self._fit > width + 1:
            self._span = min(left, self._span[0]), max(right, self._span[1])
            self._fit = width / (self._span[1] - self._span[0])

    def _target(
        self, scene: Scene, sites: Sequence[SitePose], cranes: Sequence[CranePose]
    ) -> float:
        (history, moment), (kind, name) = scene, self.followed or ("", "")
        scenario = history.scenario
        places = {
            ("crane", it.id): pose.x for it, pose in zip(scenario.cranes, cranes, strict=True)
        }
        places |= {("station", it.site.name): it.site.x for it in sites}
        if kind == "job" and name in scenario.job:
            hung = ((it.ladle, it.x) for it in cranes if it.ladle)
            standing = ((ladle, it.site.x) for it in sites for ladle in it.ladles)
            for ladle, x in (*hung, *standing):
                if (
                    is_chosen(scenario, ladle.job, name)
                    or scenario.first_move[ladle.job] == scenario.first_move[name]
                ):
                    return x + 4
            job = history.trace.job_at(next_move(history, moment.time_s, name), moment.time_s)
            kind, name = "station", job.origin if job and job.lift_s is None else ""
        return places.get((kind, name), self._centre - 4) + 4

    def _tiled(
        self, painter: QPainter, draw: _Draw, to_pixels: QTransform, rect: QRectF, opaque: bool
    ) -> None:
        """Upright strips, which stay good while the camera pans."""
        ratio, scale, left = painter.device().devicePixelRatioF(), self.scale, to_pixels.dx()
        top, step = floor(rect.top()), _TILE / ratio
        for number in range(floor(-left / step), ceil((self._layout.width - left) / step)):
            if (draw, number) not in self._tiles:
                if len(self._tiles) > _MOST_TILES:
                    del self._tiles[next(iter(self._tiles))]
                form = (
                    QImage.Format.Format_RGB32
                    if opaque
                    else QImage.Format.Format_ARGB32_Premultiplied
                )
                tile = self._tiles[draw, number] = QImage(
                    _TILE, ceil((rect.height() + 1) * ratio), form
                )
                tile.fill(0)
                pixels = scale * ratio
                onto = QTransform(
                    pixels, 0, 0, pixels, -number * _TILE, (to_pixels.dy() - top) * ratio
                )
                with QPainter(tile) as own:
                    own.setTransform(onto)
                    draw(
                        Easel(own, scale),
                        self._plan,
                        onto.inverted()[0].mapRect(QRectF(tile.rect())),
                    )
                tile.setDevicePixelRatio(ratio)
            paste(painter, left + number * step, top, self._tiles[draw, number])
