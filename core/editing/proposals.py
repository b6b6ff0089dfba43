"""The heat that a user is likely to add next, and entering what they made of it."""

from collections import Counter
from typing import Final, NamedTuple

from core.editing.cast_changes import (
    earliest_start_s,
    move_to_cast,
    start_cast,
    take_out,
    usual_setup_s,
)
from core.editing.draft import Change
from core.editing.heat_changes import add_heats, change_heat
from core.editing.heats import Heat, Plan
from core.editing.layout import can_carry
from core.editing.routes import Route, Stop, fitted
from core.editing.values import next_name
from core.editing.way_back import add_ways_back
from core.errors import InputError
from core.model import usual_sizes as usual
from core.text import say

_FIRST_TAP_S: Final = 1200


class Entry(NamedTuple):
    """A heat, and the row of the cast that it joins or else the start of the one it opens."""

    route: Route
    cast: int | None = None
    opens_s: float | None = None


def neediest_cast(plan: Plan) -> int | None:
    """Of each caster's last cast, the one that ends first."""
    last = {cast.caster: cast for cast in plan.casts.values() if cast.caster}
    return min(last.values(), key=lambda cast: cast.end_s).row if last else None


def propose(plan: Plan, cast: int | None = None, caster: str | None = None) -> Entry:
    """The next heat of a cast, or else the first of a new one, at `caster` or the first free."""
    if len(plan.bay.stations) < 2:
        raise InputError(say("A heat needs two stations. Add them in the Stations tab."))
    if cast is not None and plan.casts[cast].heats:
        route = plan.casts[cast].heats[-1].route._replace(heat=_next_heat(plan))
        return Entry(_from_free_converter(plan, route, plan.casts[cast].end_s), cast)
    if caster is None:
        caster = min(plan.casters, key=lambda name: _free_s(plan, name), default="")
    alike = [heat for heat in plan.heats.values() if caster in ("", heat.last_stop.station)]
    if alike:
        last = max(alike, key=lambda heat: heat.route.tap_s).route
        route = last._replace(heat=_next_heat(plan), tap_s=last.tap_s + last.stops[-1].dwell_s)
    else:
        route = _first_route(plan, caster)
    if not caster or (alike and not plan.casts_at(caster)):
        return Entry(route)  # a cast would leave the caster's other heats out in the cold
    opens_s = opening_s(plan, route)
    return Entry(_from_free_converter(plan, route, opens_s), opens_s=opens_s)


def opening_s(plan: Plan, route: Route) -> float:
    """When a new cast could open with a heat of this route."""
    soonest_s = earliest_start_s(plan.bay, route._replace(tap_s=_FIRST_TAP_S))
    return max(soonest_s, _free_s(plan, route.stops[-1].station))


def _free_s(plan: Plan, caster: str) -> float:
    casts = plan.casts_at(caster)
    return casts[-1].end_s + usual_setup_s(plan, caster) if casts else 0.0


def _next_heat(plan: Plan) -> str:
    heats = plan.heats.values()
    named = {heat.name for heat in heats if heat.name != heat.last_job}
    return next_name(named, "H01", {heat.name for heat in heats})


def _first_route(plan: Plan, caster: str) -> Route:
    """Backwards from the caster, by the nearest of the stations that other heats use least."""
    bay, heats = plan.bay, plan.heats.values()
    uses = Counter(station for heat in heats for station in heat.route.stations)
    strongest_t = max((it.capacity_t or usual.STRONG_CRANE_T for it in bay.cranes), default=0.0)
    usual_t = min(usual.FULL_LADLE_T, int(strongest_t * usual.FULL_LADLE_T / usual.STRONG_CRANE_T))
    load_t = next((heat.route.load_t for heat in heats), usual_t)
    stops = [Stop(caster, usual.POUR_S)] if caster else []

    def before(kind: str) -> str | None:
        there = bay.station[stops[0].station] if stops else bay.stations[0]
        options = [
            (
                not can_carry(bay, it.id, there.id, load_t),
                uses[it.id],
                abs(it.x_m - there.x_m),
                it.id,
            )
            for it in bay.stations
            if kind in (it.kind, "") and all(it.id != stop.station for stop in stops)
        ]
        return min(options)[-1] if options else None

    furnace = before("refining")
    if furnace and (len(bay.stations) > 2 or not stops):
        # With one place, changing ladles must also fit into the time of a pour.
        change_s = bay.lift_s[furnace] + bay.lower_s[furnace] + usual.MARGIN_S
        most_s = usual.LF_S if bay.station[furnace].places > 1 else usual.POUR_S - change_s
        stops.insert(0, Stop(furnace, max(600, min(usual.LF_S, most_s // 60 * 60))))
    stops = stops or [Stop(bay.stations[-1].id, usual.LF_S)]
    origin = before("converter") or before("transfer") or before("") or ""
    return Route(_next_heat(plan), origin, _FIRST_TAP_S, tuple(stops), load_t)


def _from_free_converter(plan: Plan, route: Route, needed_s: float) -> Route:
    """The route in time for its pour, from another converter if its own is busy then."""
    bay, first = plan.bay, route.stops[0].station
    others = [
        it.id
        for it in bay.stations
        if it.kind == "converter" and can_carry(bay, it.id, first, route.load_t)
    ]
    others.sort(key=lambda name: bay.ideal_s(name, first))
    options = [fitted(bay, route._replace(origin=it), needed_s) for it in (route.origin, *others)]
    for option in options:
        taps_s = (it.route.tap_s for it in plan.heats.values() if it.route.origin == option.origin)
        if all(abs(tap_s - option.tap_s) >= usual.TAP_TO_TAP_S for tap_s in taps_s):
            return option
    return options[0]


def enter(change: Change, entry: Entry, old: Heat | None = None, count: int = 1) -> list[str]:
    """Change the `old` heat, or add `count` heats a pour apart. Returns their last jobs."""
    plan, route = Plan(change.document), entry.route
    names = {heat.name for heat in plan.heats.values()}
    _check(route, names - {old.name} if old else names)
    if old is None:
        routes = [route]
        while len(routes) < count:
            last = routes[-1]
            name = next_name({last.heat}, f"{last.heat}2", names)
            routes.append(last._replace(heat=name, tap_s=last.tap_s + last.stops[-1].dwell_s))
        jobs = add_heats(change, routes)
    else:
        jobs = [change_heat(change, old, route)]
    if entry.opens_s is not None:
        jobs = start_cast(change, jobs, entry.opens_s)
    elif entry.cast is None:
        take_out(change, jobs)
    elif old is None or entry.cast != old.cast:
        jobs = move_to_cast(change, jobs, entry.cast)
    else:
        take_out(change, jobs, keep=entry.cast)  # a cast of one heat may have changed caster
    if old is None and any(heat.back for heat in plan.heats.values()):
        add_ways_back(change, set(jobs))
    return jobs


def _check(route: Route, taken: set[str]) -> None:
    if not route.heat:
        raise InputError(say("The heat has no name. Give it one, such as H07."))
    if route.heat in taken:
        raise InputError(
            say("There is already a heat {heat}. Choose another name.", heat=route.heat)
        )
    if not route.stops:
        raise InputError(say("The heat goes nowhere. Add a treatment or choose a caster."))
    for here, there in zip(route.stations, route.stations[1:], strict=False):
        if here == there:
            text = say("The route has {station} twice in a row. Change one of them.", station=here)
            raise InputError(text)
