"""Applying events to the floor."""

from collections.abc import Callable
from math import fsum
from typing import Any, Final

from msgspec.structs import replace

from core.model import events as ev
from core.planning.deadlock import Ladle, Route, can_finish
from core.simulation.floor import Floor, job_times
from core.simulation.handling import delay_penalty, expect_treatment
from core.simulation.states import HOISTING, INSTANT_S, JobState, Phase, Stage
from core.text import Text, say


class _Skipped(Exception):
    def __init__(self, reason: Text) -> None:
        self.reason = reason


def apply(floor: Floor, event: ev.Scripted) -> bool:
    """Apply an event and log it. One that is too late or unsafe is skipped, with the reason."""
    try:
        EFFECTS[type(event)](floor, event)
    except _Skipped as skipped:
        text = say("Skipped: {event}, as {reason}", event=event.describe(), reason=skipped.reason)
        floor.note("skipped", event.main_job, text)
        return False
    floor.note("event", event.main_job, event.describe())
    return True


def _crane(floor: Floor, name: str) -> int:
    return [crane.id for crane in floor.scenario.cranes].index(name)


def _job(floor: Floor, job: str, latest: Stage) -> JobState:
    state = floor.jobs.get(job)
    if state is None:
        raise _Skipped(say("job {job} has not been added", job=job))
    if state.stage is Stage.CANCELLED:
        raise _Skipped(say("job {job} is cancelled", job=job))
    if state.stage > latest:
        if latest is Stage.AT_ORIGIN:
            raise _Skipped(say("its lift has already begun"))
        raise _Skipped(say("its lowering has already begun"))
    return state


def _delay(floor: Floor, event: ev.Delay) -> None:
    state = _job(floor, event.job, Stage.AT_ORIGIN)
    changes = {"overrun_s": state.overrun_s + event.by_s}
    if state.ready_s is not None and state.forecast_s is not None and state.call_s is not None:
        ready_s = changes["ready_s"] = max(state.ready_s, event.at_s) + event.by_s
        was_ready = state.ready_s < event.at_s
        changes["forecast_s"] = ready_s if was_ready else state.forecast_s + event.by_s
        if state.call_s >= floor.now_s - INSTANT_S:
            changes["call_s"] = state.call_s + ready_s - state.ready_s
    floor.set_job(event.job, **changes)


def _swap(floor: Floor, event: ev.SwapPlanned) -> None:
    first, second = (_job(floor, job, Stage.DELIVERED) for job in event.jobs)
    before = sum(delay_penalty(floor, job) for job in event.jobs)
    floor.set_job(event.jobs[0], planned_s=second.planned_s)
    floor.set_job(event.jobs[1], planned_s=first.planned_s)
    if before:
        tally = floor.trace.tallies[-1]
        if before < 1e9:
            after = sum(delay_penalty(floor, job) for job in event.jobs)
            penalty = tally.delay_penalty - before + after
        else:  # subtracting so large a term would leave only rounding noise
            penalty = fsum(delay_penalty(floor, job) for job in floor.jobs)
        floor.trace.tallies.append(replace(tally, at_s=floor.now_s, delay_penalty=penalty))


def _set_workload(floor: Floor, event: ev.SetWorkload) -> None:
    floor.set_crane(_crane(floor, event.crane), initial_s=event.workload_s)


def _close(floor: Floor, event: ev.StationDown) -> None:
    until_s = max(floor.stations[event.station].down_until_s, event.at_s + event.for_s)
    floor.set_station(event.station, down_until_s=until_s)


def _break_down(floor: Floor, event: ev.CraneDown) -> None:
    crane = _crane(floor, event.crane)
    state = floor.cranes[crane]
    added_s = event.at_s + event.for_s - max(state.down_until_s, floor.now_s)
    if added_s <= INSTANT_S:
        return
    hoisting = state.phase in HOISTING
    floor.set_crane(
        crane,
        target_m=state.position(floor.now_s, floor.bay.speed_mps),
        down_until_s=event.at_s + event.for_s,
        hoist_until_s=state.hoist_until_s + (added_s if hoisting else 0.0),
    )
    if state.phase is Phase.LOWERING and state.job is not None:
        expect_treatment(floor, state.job, state.hoist_until_s + added_s)


def _add(floor: Floor, event: ev.AddJob) -> None:
    job = event.job
    state = JobState(floor.now_s, job.origin, job.destination, job.planned_s)
    if job.after is None:
        floor.put_job(job.id, replace(state, **job_times(job, floor.now_s)))
        return
    before = _job(floor, job.after, Stage.DELIVERED)
    station = floor.stations[before.destination]
    if before.onward is not None:
        raise _Skipped(say("job {job} already has a next move", job=job.after))
    if before.destination != job.origin:
        raise _Skipped(say("job {job} ends at another station", job=job.after))
    if before.stage is Stage.DELIVERED and station.job != job.after:
        raise _Skipped(say("the ladle of job {job} has left the bay", job=job.after))
    leg = (job.destination, floor.reach[job.origin] & floor.reach[job.destination])
    if before.stage >= Stage.LOWERING:
        assert station.treated_s is not None
        _require_way_out([*floor.ladles().values(), Ladle(job.origin, 0, (leg,))])
        times = job_times(job, floor.now_s, station.treated_s)
        lowered_s = station.treated_s - floor.specs[job.after].dwell_s
        state = replace(state, stage=Stage.AT_ORIGIN, arrive_s=lowered_s, **times)
    else:
        _require_route(floor, job.after, (*floor.route(job.after), leg))
    floor.put_job(job.id, state)
    floor.set_job(job.after, onward=job.id)
    _routes_changed(floor)


def _cancel(floor: Floor, event: ev.Cancel) -> None:
    state = _job(floor, event.job, Stage.AT_ORIGIN)
    job: str | None = event.job
    while job is not None:
        job = floor.set_job(job, stage=Stage.CANCELLED).onward
    before = floor.specs[event.job].after
    if before is not None:
        floor.set_job(before, onward=None)
    if state.stage is Stage.AT_ORIGIN:
        treated_s = floor.stations[state.origin].treated_s
        if treated_s is None or floor.has_passed(treated_s):
            floor.vacate(state.origin)
        else:  # it now leaves by itself when its dwell ends
            floor.set_station(state.origin, treated_s=treated_s)
    _routes_changed(floor)


def _reroute(floor: Floor, event: ev.Reroute) -> None:
    state = _job(floor, event.job, Stage.CARRYING)
    reach, old = floor.reach, floor.route(event.job)
    able = reach[state.origin] if state.crane is None else 1 << state.crane
    route = [(event.to, able & reach[event.to])]
    if state.onward is not None:
        route += [(old[1][0], reach[event.to] & reach[old[1][0]]), *old[2:]]
    if not all(cranes for _, cranes in route):
        raise _Skipped(say("no crane could reach both ends of the move"))
    _require_route(floor, event.job, tuple(route))
    floor.set_job(event.job, destination=event.to)
    if state.onward is not None:
        floor.set_job(state.onward, origin=event.to)
    _routes_changed(floor)


def _require_route(floor: Floor, job: str, route: Route) -> None:
    """Skip the event unless the bay can finish with `route` in place of the job's own."""
    ladles, legs_before = floor.ladles(), 0
    name: str | None = job
    while name is not None and name not in ladles:
        name, legs_before = floor.specs[name].after, legs_before + 1
    if name is not None:
        ladle = ladles[name]
        ladles[name] = ladle._replace(route=ladle.route[:legs_before] + route)
        _require_way_out(list(ladles.values()))


def _require_way_out(ladles: list[Ladle]) -> None:
    if not can_finish(ladles):
        raise _Skipped(say("the ladles in the bay would lock each other"))


def _routes_changed(floor: Floor) -> None:
    floor.forget_routes()
    floor.origins_to_check.update(floor.agenda.queues)


EFFECTS: Final[dict[type[ev.Scripted], Callable[[Floor, Any], None]]] = {
    ev.Delay: _delay,
    ev.SwapPlanned: _swap,
    ev.SetWorkload: _set_workload,
    ev.CraneDown: _break_down,
    ev.StationDown: _close,
    ev.AddJob: _add,
    ev.Cancel: _cancel,
    ev.Reroute: _reroute,
    ev.SetPolicy: lambda floor, event: None,  # it changes the scheduler, not the floor
}
