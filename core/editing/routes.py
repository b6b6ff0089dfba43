"""A heat as a planner thinks of it, by its route and times, and the moves that follow from that."""

from collections.abc import Container
from math import ceil
from typing import Final, NamedTuple

from core.editing.values import free_name, is_number, whole
from core.model.document import Document
from core.model.scenario import MAX_TIME_S, Scenario
from core.model.usual_sizes import MARGIN_S

#: A job's keys that say when its ladle is really ready, and when that is known.
RELEASE_KEYS: Final = ("release_s", "forecast_s", "call_s", "known_s")


class Stop(NamedTuple):
    station: str
    dwell_s: float  # the treatment, or the pour
    planned_s: float | None = None  # of the move here, if not as soon as the ladle is ready


class Route(NamedTuple):
    heat: str
    origin: str
    tap_s: float
    stops: tuple[Stop, ...]
    load_t: float = 0.0

    @property
    def stations(self) -> tuple[str, ...]:
        return (self.origin, *(stop.station for stop in self.stops))


def ready_times(bay: Scenario, route: Route) -> list[float]:
    """When each move can begin if the ladle never waits, and last when its final stay ends."""
    times, origin = [route.tap_s], route.origin
    for stop in route.stops:
        known = origin in bay.station and stop.station in bay.station
        move_s = bay.ideal_s(origin, stop.station) if known else bay.bay.lift_s + bay.bay.lower_s
        if stop.planned_s is not None:
            times[-1] = stop.planned_s
        times.append(times[-1] + move_s + stop.dwell_s)
        origin = stop.station
    return times


def arrives_s(bay: Scenario, route: Route) -> float:
    """When the ladle is lowered at its last stop, if it never waits."""
    return ready_times(bay, route)[-1] - route.stops[-1].dwell_s


def fitted(bay: Scenario, route: Route, needed_s: float) -> Route:
    """Tapped on the last whole minute that leaves the usual margin, or else at the start."""
    tap_s = needed_s - MARGIN_S - (arrives_s(bay, route) - route.tap_s)
    return route._replace(tap_s=max(0.0, 60 * ((tap_s + 1e-6) // 60)))


def moves_of(
    bay: Scenario, route: Route, taken: Container[str] = (), empty_after: str | None = None
) -> list[Document]:
    """The jobs H07-1, H07-2, … of a route, each after the one before, under ids not `taken`.

    With `empty_after` they are H07-E1, …: the way of the ladle that this job brought to a caster.
    """
    moves, after = list[Document](), empty_after
    for place, (stop, ready_s) in enumerate(
        zip(route.stops, ready_times(bay, route), strict=False)
    ):
        given = not place or stop.planned_s is not None
        move = {
            "id": free_name(f"{route.heat}-{'E' if empty_after else ''}{place + 1}", taken),
            "heat": route.heat,
            "from": route.stations[place],
            "to": stop.station,
            "planned_s": whole(round(ready_s, 3)) if given else 60 * ceil(ready_s / 60 - 1e-9),
            "dwell_s": whole(stop.dwell_s) or None,
            "load_t": whole(route.load_t) or None,
            "empty": True if empty_after else None,
            "after": after,
        }
        moves.append({key: value for key, value in move.items() if value is not None})
        after = moves[-1]["id"]
    return moves


def shifted(job: Document, by_s: float) -> Document:
    """The job with all of its times later."""
    times = {
        key: whole(round(min(max(job[key] + by_s, 0), MAX_TIME_S), 3))
        for key in ("planned_s", *RELEASE_KEYS)
        if by_s and is_number(job.get(key))
    }
    return {**job, **times} if times else job
