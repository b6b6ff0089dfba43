"""Where each ladle has stood, and each caster's pours, over a stretch of a run."""

from msgspec import Struct

from core.live.casters import pour_of
from core.live.history import History
from core.live.moment import Moment
from core.simulation.forecast import Pour
from core.simulation.states import Stay
from core.simulation.trace import at, between, count_until


class Departure(Struct, frozen=True):
    station: str
    place: int
    at_s: float


class Visit(Struct, frozen=True):
    """A ladle's time in one place of a station, with its lowering and its lift."""

    stay: Stay
    from_s: float
    until_s: float | None  # None while it is still there
    came_from: Departure | None  # None if it came by transfer car
    onward: str | None  # the move that takes it away


def visits(
    history: History, station: str, from_s: float, until_s: float, now_s: float
) -> list[Visit]:
    """Those that touch a stretch of time, as far as they are known at `now_s`, in order."""
    trace, stays = history.trace, dict[str, Stay]()
    for state in between(trace.stations[station], min(from_s, now_s), min(until_s, now_s)):
        stays.update((stay.job, stay) for stay in state.stays)
    return [_visit(history, station, stay, now_s) for stay in stays.values()]


def _visit(history: History, station: str, stay: Stay, now_s: float) -> Visit:
    trace, name = history.trace, stay.job
    job, came_from = at(trace.jobs[name], now_s), None
    onward: str | None
    if stay.treated_s is None or job.lower_s is None:
        from_s, onward = job.arrive_s or 0.0, name
    else:
        from_s, onward = job.lower_s, job.onward
        brought_by = history.scenario.job[name].after or name
        there = at(trace.stations[job.origin], job.lift_s or 0.0).stays
        place = next((other.place for other in there if other.job == brought_by), 0)
        came_from = Departure(job.origin, place, job.lifted_s or from_s)
    states, until_s = trace.stations[station], None
    for index in range(max(0, count_until(states, from_s) - 1), count_until(states, now_s)):
        latest = next((other for other in states[index].stays if other.job == name), None)
        if latest is None:
            until_s = states[index].at_s
            break
        stay = latest
    return Visit(stay, from_s, until_s, came_from, onward)


def pours(
    history: History, moment: Moment, caster: str, from_s: float, until_s: float
) -> list[Pour]:
    """Those made or foreseen whose steel, or the wait for it, falls in a stretch of time."""
    trace, now_s = history.trace, moment.time_s
    states, found = trace.stations[caster], dict[str, Pour]()
    # A late ladle comes after its wait, so the search goes on to the first that is not yet needed.
    for index in range(max(0, count_until(states, from_s) - 1), count_until(states, now_s)):
        for name in (stay.job for stay in states[index].stays if stay.job not in found):
            job = at(trace.jobs[name], now_s)
            if job.destination == caster and (pour := pour_of(history, name, job)):
                found[name] = pour
        if found and next(reversed(found.values())).needed_s > until_s:
            break
    found.update((pour.job, pour) for pour in moment.casters[caster].coming)
    return [pour for pour in found.values() if pour.ends_s >= from_s and pour.needed_s <= until_s]
