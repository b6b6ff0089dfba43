"""Painting all that moves in the hall, from back to front."""

from collections.abc import Sequence
from functools import partial
from typing import Final

from PySide6.QtCore import QRectF

from core.live.casters import Strand
from core.live.history import History
from core.live.moment import Moment
from cranegui.kit.drawing import outline, pen
from cranegui.kit.theme import theme, tint
from cranegui.views.hall import equipment, figures
from cranegui.views.hall.easel import DEPTH, HEIGHT, Easel, flat, paint
from cranegui.views.hall.equipment import HEAD_Z, TUNDISH_Y, VESSEL_Z, Point
from cranegui.views.hall.floorplan import (
    BRIDGE_WIDTH,
    FRONT_Y,
    LADLE_HEIGHT,
    LADLE_RADIUS,
    RUNWAY_YS,
    RUNWAY_Z,
    TURRET_RADIUS,
    TURRET_Z,
    UNIT_Y,
    Floorplan,
    Site,
)
from cranegui.views.hall.poses import CranePose, Ladle, SitePose
from cranegui.views.picking import is_chosen

#: A tilt is drawn in so many steps, each of which is kept.
_STEPS: Final = 12
_STRIPED_FROM: Final = 6


def ladle_rect(at: Point) -> QRectF:
    foot, rim = flat(*at), DEPTH * LADLE_RADIUS
    height = HEIGHT * LADLE_HEIGHT + 2 * rim
    return QRectF(foot.x() - LADLE_RADIUS, foot.y() + rim - height, 2 * LADLE_RADIUS, height)


def site_rect(site: Site) -> QRectF:
    top = flat(site.x - site.width / 2, UNIT_Y / 2, 35)
    return QRectF(top.x() + 1, top.y(), site.width - 2, -top.y() + 4)


def hook_rect(at: Point) -> QRectF:
    """The lifting beam and its hooks."""
    return ladle_rect(at).adjusted(-1.5, -3.5, 1.5, -5)


def cab_rect(x: float) -> QRectF:
    """The near end of a bridge."""
    corner = flat(x - BRIDGE_WIDTH / 2, RUNWAY_YS[0] - 1.2, RUNWAY_Z + 3.6)
    return QRectF(corner.x(), corner.y(), BRIDGE_WIDTH, 3.6 * HEIGHT)


class HallPicture:
    def __init__(
        self, easel: Easel, plan: Floorplan, history: History, moment: Moment, selected: str | None
    ) -> None:
        self.easel, self.plan, self.history, self.moment = easel, plan, history, moment
        self.selected = selected

    def draw_floor(self, sites: Sequence[SitePose], cranes: Sequence[CranePose]) -> None:
        easel, t, scenario = self.easel, theme(), self.history.scenario
        half_m = scenario.bay.safety_m / 2
        for index, (pose, now) in enumerate(zip(cranes, self.moment.cranes, strict=True)):
            # The zones of two cranes may touch, but never overlap.
            left, right = (self.plan.x(now.state.x_m + side) for side in (-half_m, half_m))
            band = QRectF(flat(left, -8.4, 0), flat(right, -10.4, 0))
            easel.painter.fillRect(band, tint(t.crane(index), 0.75))
            if now.moving:
                goal = self.plan.x(now.state.target_m)
                side = 1.5 if goal > pose.x else -1.5
                easel.line(
                    tint(t.crane(index)), 0.35, (pose.x, -12, 0), (goal - side, -12, 0), dashed=True
                )
                easel.face(
                    tint(t.crane(index)),
                    (goal, -12, 0),
                    (goal - side * 1.4, -10.6, 0),
                    (goal - side * 1.4, -13.4, 0),
                )
            if pose.ladle is None or not pose.ladle.full:
                easel.stamp("shadow", (*pose.hook[:2], 0), figures.LIGHT_BOUNDS, figures.shadow)
        hung = (pose.ladle for pose in cranes if pose.ladle)
        for ladle in (*hung, *(ladle for pose in sites for ladle in pose.ladles)):
            x, y, z = ladle.at
            if ladle.full and not ladle.expected:
                strength = 1.0 if z < TURRET_Z else 0.6
                easel.stamp(
                    ("light", strength),
                    (x, y, 0),
                    figures.LIGHT_BOUNDS,
                    partial(figures.light, strength=strength),
                )
        if job := self.history.trace.job_at(self.selected or "", self.moment.time_s):
            for name, dashed in ((job.origin, True), (job.destination, False)):
                x, half = self.plan.sites[name].x, self.plan.sites[name].width / 2 - 1
                corners = [
                    (x - half, -6.5, 0),
                    (x + half, -6.5, 0),
                    (x + half, 7.5, 0),
                    (x - half, 7.5, 0),
                ]
                easel.line(tint(t.text), 0.4, *corners, corners[0], dashed=dashed)

    def draw_site(self, pose: SitePose) -> None:
        easel, site = self.easel, pose.site
        if site.shape == "CC":
            self._caster(pose)
        if site.is_turret:
            self._turret(pose)
        else:
            for x, y, _ in pose.seats:
                easel.stamp("car", (x, y, 0), figures.CAR_BOUNDS, figures.car)
            inside = [ladle for ladle in pose.ladles if ladle.at[1] > UNIT_Y * 0.6]
            for ladle in inside:
                self._ladle(ladle, pose)
            self._at_work(pose, inside)
            for ladle in (ladle for ladle in pose.ladles if ladle not in inside):
                self._ladle(ladle, pose)
        if self.moment.stations[site.name].down_until_s is not None:
            figures.hatch(easel, site_rect(site))

    def _at_work(self, pose: SitePose, inside: Sequence[Ladle]) -> None:
        easel, site, steel = self.easel, pose.site, theme().steel
        if site.shape == "BOF":
            tilt = round(pose.tapping * _STEPS) / _STEPS
            easel.stamp(
                ("vessel", tilt),
                (site.x, UNIT_Y + 1, VESSEL_Z),
                figures.VESSEL_BOUNDS,
                partial(figures.vessel, tilt=tilt),
            )
        elif inside:
            local = site._replace(x=0.0, lanes=tuple(round(x - site.x, 3) for x in site.lanes))
            bounds = QRectF(-site.width / 2, -46, site.width + 14, 30)
            easel.stamp(
                (site.shape, local.lanes),
                (site.x, 0, 0),
                bounds,
                lambda it: it.parts(equipment.heads(local)),
            )
        if site.shape in ("BOF", "EAF") and pose.tapping == 1:
            for x in (it.at[0] for it in inside if it.expected):
                stream = (
                    (site.x - 2.5, UNIT_Y, VESSEL_Z - 4),
                    (x - 0.8, UNIT_Y, 13),
                    (x, UNIT_Y, 10.4),
                )
                easel.stamp(
                    ("light", 1.0),
                    (x, UNIT_Y, 12),
                    figures.LIGHT_BOUNDS,
                    partial(figures.light, strength=1.0),
                )
                easel.line(tint(steel, 0.6), 2.0, *stream)
                easel.line(tint(figures.WHITE_HOT), 0.9, *stream)
        for ladle in (it for it in inside if it.treated is not None and it.at[1] == UNIT_Y):
            x = ladle.at[0]
            if site.shape == "LF":
                easel.stamp("arc", (x, UNIT_Y, 14.4), figures.LIGHT_BOUNDS, figures.arc)
            elif site.shape == "slag" and ladle.tipped > 0.8:
                easel.line(
                    tint(steel),
                    1.0,
                    (x + 5.5, UNIT_Y, 7),
                    (x + 8, UNIT_Y, 6.6),
                    (x + 9.4, UNIT_Y, 5.6),
                )
                easel.glow(
                    (x + 9.6, UNIT_Y, 6.4),
                    4.2,
                    [(figures.WHITE_HOT, 1.0), (steel, 0.9), (steel, 0.0)],
                )
            elif site.shape in ("RH", "CAS", "VD", "AR") and ladle.full:
                easel.stamp(
                    ("light", 0.6),
                    (x, UNIT_Y - 3, HEAD_Z + 3),
                    figures.LIGHT_BOUNDS,
                    partial(figures.light, strength=0.6),
                )

    def _caster(self, pose: SitePose) -> None:
        easel, site, t = self.easel, pose.site, theme()
        caster, heat = self.moment.casters.get(site.name), 0.0
        if caster is None:  # without casts, it pours whatever it is given
            heat = float(any(ladle.treated is not None and ladle.full for ladle in pose.ladles))
        elif caster.strand in (Strand.SLOWED, Strand.STOPPED):
            stopped = caster.strand is Strand.STOPPED
            heat, alert = 0.0 if stopped else 0.5, t.trouble if stopped else t.amber
            easel.stamp(
                ("alert", alert),
                (site.x, 2, 6),
                QRectF(-26, -26, 52, 52),
                lambda it: it.glow(
                    (0, 0, 0),
                    25,
                    [(alert, 0.95), (alert, 0.6 if stopped else 0.35), (alert, 0.0)],
                    0.85,
                ),
            )
            half, near = site.width / 2 - 1, FRONT_Y + 0.5
            corners = [
                (site.x - half, near, 0),
                (site.x + half, near, 0),
                (site.x + half, 14, 0),
                (site.x - half, 14, 0),
            ]
            easel.line(tint(alert), 1.0, *corners, corners[0])
        else:
            heat = float(caster.strand is Strand.POURING)
        key = "strands", site.width, heat
        easel.stamp(
            key,
            (site.x, 0, 0),
            figures.strand_bounds(site),
            partial(figures.strands, site=site, heat=heat),
        )

    def _turret(self, pose: SitePose) -> None:
        easel, site = self.easel, pose.site
        hub = site.x, TURRET_RADIUS, TURRET_Z - 0.8
        far, near = (
            [it for it in pose.ladles if (it.at[1] > TURRET_RADIUS) is side]
            for side in (True, False)
        )
        if any(it.treated is not None and it.at[1] > TUNDISH_Y - 0.01 for it in far):
            easel.line(
                tint(figures.WHITE_HOT), 0.8, (site.x, TUNDISH_Y, TURRET_Z), (site.x, TUNDISH_Y, 11)
            )
        for is_far, ladles in ((True, far), (False, near)):
            if not is_far:
                bounds = QRectF(-3, -25, 10, 25)
                easel.stamp(
                    "pedestal",
                    (site.x, 0, 0),
                    bounds,
                    lambda it: it.round(equipment.pedestal(site._replace(x=0.0))),
                )
            for x, y, z in (seat for seat in pose.seats if (seat[1] > TURRET_RADIUS) is is_far):
                easel.line(tint(paint("turret")), 2.4, hub, (x, y, z - 0.8))
                easel.stamp("cradle", (x, y, z), figures.CAR_BOUNDS, figures.cradle)
            for ladle in ladles:
                self._ladle(ladle, pose)

    def _ladle(self, ladle: Ladle, pose: SitePose | None = None) -> None:
        easel, tipped = self.easel, round(ladle.tipped * _STEPS) / _STEPS
        is_tapped = pose is not None and pose.site.shape in ("BOF", "EAF") and pose.tapping == 1
        if ladle.expected and not is_tapped:
            easel.stamp(
                "expected",
                ladle.at,
                figures.LADLE_BOUNDS,
                partial(figures.outline_of_ladle, colour=theme().text),
            )
        else:
            easel.stamp(
                ("ladle", ladle.full, tipped),
                ladle.at,
                figures.LADLE_BOUNDS,
                partial(figures.ladle, full=ladle.full, tipped=tipped),
            )
        if is_chosen(self.history.scenario, ladle.job, self.selected):
            outline(
                easel.painter,
                ladle_rect(ladle.at).adjusted(-1, -0.6, 1, 0.4),
                pen(theme().text, 0.45),
                2,
            )

    def draw_loads(self, cranes: Sequence[CranePose]) -> None:
        easel = self.easel
        for index, (x, (_, y, z), ladle) in enumerate(cranes):
            colour = theme().crane(index)
            if ladle is not None:
                self._ladle(ladle)
            easel.stamp(
                ("cab", colour),
                (x, 0, RUNWAY_Z),
                figures.CAB_BOUNDS,
                partial(figures.cab, colour=colour),
            )
            low, high = flat(x, y, z + figures.BEAM_Z + 1.4), flat(x, y, RUNWAY_Z + 3.4)
            for side in (-2.1, -1.2, 1.2, 2.1):
                easel.painter.fillRect(
                    QRectF(low.x() + side - 0.12, high.y(), 0.24, low.y() - high.y()),
                    tint(paint("rope")),
                )
            easel.stamp(
                ("beam", colour),
                (x, y, z),
                figures.BEAM_BOUNDS,
                partial(figures.beam, colour=colour),
            )

    def draw_bridges(self, cranes: Sequence[CranePose]) -> None:
        easel, t = self.easel, theme()
        for index, (pose, now) in enumerate(zip(cranes, self.moment.cranes, strict=True)):
            colour, striped = t.crane(index), index >= _STRIPED_FROM
            easel.stamp(
                ("bridge", colour, striped),
                (pose.x, 0, RUNWAY_Z),
                figures.BRIDGE_BOUNDS,
                partial(figures.bridge, colour=colour, striped=striped),
            )
            easel.stamp(
                ("trolley", colour),
                (pose.x, pose.hook[1], RUNWAY_Z),
                figures.TROLLEY_BOUNDS,
                partial(figures.trolley, colour=colour),
            )
            if now.down:
                figures.hatch(easel, cab_rect(pose.x).adjusted(-1, -12, 8, 2))

    def draw_ghosts(self, ghosts: Sequence[CranePose], real: Sequence[CranePose]) -> None:
        """The cranes of another run, where they differ."""
        easel = self.easel
        for index, (ghost, other) in enumerate(zip(ghosts, real, strict=True)):
            if ghost == other:
                continue
            colour, (x, y, z) = theme().crane(index), ghost.hook
            easel.stamp(
                ("ghost", colour),
                (x, 0, RUNWAY_Z),
                figures.BRIDGE_BOUNDS,
                partial(figures.ghost_bridge, colour=colour),
            )
            easel.line(
                tint(colour), 0.35, (x, y, RUNWAY_Z + 3), (x, y, z + LADLE_HEIGHT + 2), dashed=True
            )
            if ghost.ladle is not None:
                easel.stamp(
                    ("ghost ladle", colour),
                    ghost.hook,
                    figures.LADLE_BOUNDS,
                    partial(figures.outline_of_ladle, colour=colour),
                )
