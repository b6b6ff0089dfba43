"""Where each car, ladle and hook is at one moment.

The model knows only positions along the rail. All else here is for the eye, fits within the
model's times, and is worked out from the trace alone, so that a rewind or a video shows the same.
"""

from collections.abc import Iterator
from math import cos, inf, pi, sin
from typing import Final, NamedTuple

from core.live.history import History
from core.live.moment import CraneNow, Moment, has_come
from core.rail.motion import towards
from core.simulation.states import Phase, Stay
from core.simulation.trace import at, count_until
from cranegui.kit.drawing import spread
from cranegui.views.bay.stations import expected_ladles
from cranegui.views.hall.equipment import Point
from cranegui.views.hall.floorplan import (
    BRIDGE_WIDTH,
    CAR_Z,
    CARRY_Y,
    CARRY_Z,
    TURRET_RADIUS,
    TURRET_Z,
    UNIT_Y,
    Floorplan,
    Site,
)

# Shares of a hoist. The trolley runs across, and a turret turns; the hook comes down; it rests.
_ACROSS: Final = 0.15
_DOWN: Final = 0.45
_CAR_RUN: Final = 0.4
_TAPPING_S: Final = 240.0
_TILTING_S: Final = 20.0


class Ladle(NamedTuple):
    job: str
    at: Point  # the middle of its bottom
    full: bool
    tipped: float = 0.0  # from 0 to 1, over a slag pot
    treated: float | None = None  # the share that has passed, while its treatment is under way
    expected: bool = False  # it is not yet in the bay


class SitePose(NamedTuple):
    site: Site
    seats: list[Point]  # each place's car, or its arm of the turret
    ladles: list[Ladle]
    tapping: float = 0.0  # how far a converter is tilted


class CranePose(NamedTuple):
    x: float
    hook: Point  # where the bottom of a ladle on it would be
    ladle: Ladle | None


class _Hoist(NamedTuple):
    station: str
    place: int
    done: float
    on_hook: bool

    @property
    def across(self) -> float:
        return _eased(min(self.done, 1 - self.done) / _ACROSS)


def poses(
    plan: Floorplan, history: History, moment: Moment
) -> tuple[list[SitePose], list[CranePose]]:
    hoists = [_hoist(history, moment, crane) for crane in moment.cranes]
    set_down = {
        (hoist.station, hoist.place): crane.state.job
        for hoist, crane in zip(hoists, moment.cranes, strict=True)
        if hoist and not hoist.on_hook
    }
    expected = expected_ladles(history, moment)
    sites = [
        _site_pose(site, history, moment, set_down, expected.get(name))
        for name, site in plan.sites.items()
    ]
    return sites, _crane_poses(plan, history, moment, hoists)


def crane_poses(plan: Floorplan, history: History, moment: Moment) -> list[CranePose]:
    hoists = [_hoist(history, moment, crane) for crane in moment.cranes]
    return _crane_poses(plan, history, moment, hoists)


def _crane_poses(
    plan: Floorplan, history: History, moment: Moment, hoists: list[_Hoist | None]
) -> list[CranePose]:
    """Bridges are kept apart even in a bay whose safety distance is less than their width."""
    xs = [plan.x(crane.state.x_m) for crane in moment.cranes]
    xs = spread(xs, [BRIDGE_WIDTH] * len(xs), -inf, inf)
    for index, hoist in enumerate(hoists):
        if hoist is not None:
            xs[index] += (plan.sites[hoist.station].lanes[hoist.place] - xs[index]) * hoist.across
    for index in (index for index, hoist in enumerate(hoists) if hoist):
        for other in (other for other, hoist in enumerate(hoists) if not hoist):
            limit = xs[index] + (other - index) * BRIDGE_WIDTH
            xs[other] = max(xs[other], limit) if other > index else min(xs[other], limit)
    return [
        _crane_pose(plan, history, *each) for each in zip(moment.cranes, hoists, xs, strict=True)
    ]


def _share(value: float) -> float:
    return min(1.0, max(0.0, value))


def _eased(value: float) -> float:
    return (1 - cos(pi * _share(value))) / 2


def _hoist(history: History, moment: Moment, crane: CraneNow) -> _Hoist | None:
    if crane.place is None or crane.state.job is None:
        return None
    job = at(history.trace.jobs[crane.state.job], moment.time_s)
    if crane.state.phase is Phase.LIFTING:
        return _Hoist(job.origin, crane.place, crane.hoisted, crane.hoisted >= 0.5)
    return _Hoist(job.destination, crane.place, 1 - crane.hoisted, crane.hoisted > 0.5)


def _crane_pose(
    plan: Floorplan, history: History, crane: CraneNow, hoist: _Hoist | None, x: float
) -> CranePose:
    y, z, job = CARRY_Y, CARRY_Z, crane.state.job
    if hoist is not None:
        down = _eased((min(hoist.done, 1 - hoist.done) - _ACROSS) / (_DOWN - _ACROSS))
        y *= 1 - hoist.across
        z += ((TURRET_Z if plan.sites[hoist.station].is_turret else CAR_Z) - z) * down
    carries = hoist.on_hook if hoist else crane.state.phase is Phase.CARRYING
    if job is None or not carries:
        return CranePose(x, (x, y, z), None)
    return CranePose(x, (x, y, z), Ladle(job, (x, y, z), not history.scenario.job[job].empty))


def _site_pose(
    site: Site,
    history: History,
    moment: Moment,
    set_down: dict[tuple[str, int], str | None],
    expected: tuple[str, float] | None,
) -> SitePose:
    scenario, now_s, now = history.scenario, moment.time_s, moment.stations[site.name]
    hoist_s = min(scenario.lift_s[site.name], scenario.lower_s[site.name])
    stays, ladles, tapping = _recent_stays(history, site, now_s), [], 0.0
    taken = {stay.place for stay in at(history.trace.stations[site.name], now_s).stays}
    free = next((place for place in range(len(site.lanes)) if place not in taken), None)
    if site.is_turret:
        turn = pi * _eased(_travelled(_turns(history, stays, now_s), now_s, hoist_s * _ACROSS))
        angles = (turn + pi * place for place in range(len(site.lanes)))
        seats = [
            (site.x + TURRET_RADIUS * sin(a), TURRET_RADIUS * (1 - cos(a)), TURRET_Z)
            for a in angles
        ]
    else:
        run_s, seats = hoist_s * _CAR_RUN, []
        for place, x in enumerate(site.lanes):
            inside = _travelled(_runs(history, stays, place, now_s), now_s, run_s)
            if expected and place == free and not _is_wanted(history, moment, site.name):
                since_s = now_s - expected[1] + _TAPPING_S
                inside = max(inside, _share(since_s / run_s + 1))
                tapping = _eased(since_s / _TILTING_S)
            seats.append((x, UNIT_Y * _eased(inside), CAR_Z))
        # The vessel rights itself as the car leaves.
        arrivals_s = (_arrived_s(history, stay, now_s) for stay in stays if stay.opens_s is None)
        tapping = max([tapping, *(_eased(1 - (now_s - it) / _TILTING_S) for it in arrivals_s)])
    if expected and free is not None:
        full = not scenario.job[expected[0]].empty
        ladles.append(Ladle(expected[0], seats[free], full, expected=True))
    for place, (seat, ladle) in enumerate(zip(seats, now.places, strict=True)):
        if ladle is not None:
            is_poured = scenario.station[site.name].kind == "caster" and ladle.treated == 1
            treating = (
                ladle.treated if has_come(ladle.opens_s, now_s) and ladle.treated != 1 else None
            )
            tipped = 0.0
            if site.shape == "slag" and treating is not None and seat[1] == UNIT_Y:
                begun_s = now_s - (ladle.opens_s or 0.0) - hoist_s * _CAR_RUN
                tipped = _eased(min(begun_s, (ladle.treated_s or 0.0) - now_s) / _TILTING_S)
            ladles.append(Ladle(ladle.job, seat, not (ladle.empty or is_poured), tipped, treating))
        elif job := set_down.get((site.name, place)):
            ladles.append(Ladle(job, seat, not scenario.job[job].empty))
    return SitePose(site, seats, ladles, tapping)


def _is_wanted(history: History, moment: Moment, name: str) -> bool:
    """Whether a crane is bringing a ladle, for which the cars must stay in the aisle."""
    jobs = (
        it.state.job for it in moment.cranes if it.state.job and it.state.phase >= Phase.LIFTING
    )
    return any(at(history.trace.jobs[job], moment.time_s).destination == name for job in jobs)


def _recent_stays(history: History, site: Site, now_s: float) -> list[Stay]:
    records = history.trace.stations[site.name]
    end = count_until(records, now_s)
    recent = records[max(0, end - 4 - 2 * len(site.lanes)) : end]
    return list({stay.job: stay for record in recent for stay in record.stays}.values())


def _arrived_s(history: History, stay: Stay, now_s: float) -> float:
    return at(history.trace.jobs[stay.job], now_s).arrive_s or 0.0


#: From a time on, something heads for 0 or 1, at so many times its usual pace.
_Order = tuple[float, float, float]


def _runs(history: History, stays: list[Stay], place: int, now_s: float) -> Iterator[_Order]:
    """A car is at 1 under its unit, and at 0 in the aisle."""
    for stay in (stay for stay in stays if stay.place == place):
        job = at(history.trace.jobs[stay.job], now_s)
        if stay.opens_s is None or stay.treated_s is None:
            yield job.arrive_s or 0.0, 1.0, inf
            yield job.arrive_s or 0.0, 0.0, 1.0
        else:
            yield stay.opens_s, 1.0, 1.0
            yield stay.treated_s, 0.0, 1.0


def _turns(history: History, stays: list[Stay], now_s: float) -> Iterator[_Order]:
    """A turret is at the number of the place that it offers to the aisle."""
    for stay in stays:
        job = at(history.trace.jobs[stay.job], now_s)
        onward = history.trace.job_at(job.onward or "", now_s)
        lift_s = job.lift_s if stay.opens_s is None else onward.lift_s if onward else None
        hoists_s = (lift_s, None if stay.opens_s is None else job.lower_s)
        yield from ((time_s, stay.place, 1.0) for time_s in hoists_s if time_s is not None)
        if stay.opens_s is not None and stay.treated_s != stay.opens_s:
            yield stay.opens_s, 1 - stay.place, 0.25  # no hook is waiting


def _travelled(orders: Iterator[_Order], now_s: float, run_s: float) -> float:
    where = goal = last_s = pace = 0.0
    for time_s, target, new_pace in sorted(orders, key=lambda order: order[0]):
        if time_s > now_s:
            break
        if new_pace == inf:
            where = target
        else:
            where, pace = towards(where, goal, pace * (time_s - last_s) / run_s), new_pace
        goal, last_s = target, time_s
    return towards(where, goal, pace * (now_s - last_s) / run_s)
