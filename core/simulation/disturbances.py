"""Applying events to the floor."""

from collections.abc import Callable
from math import fsum
from typing import Any, Final

from msgspec.structs import replace

from core.model import events as ev
from core.model.controls import Swap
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


def obey_swap(floor: Floor, event: Swap) -> bool:
    """Logged as a trainee's action, and not among the scenario's events."""
    try:
        _swap_heats(floor, event)
    except _Skipped as skipped:
        text = say("These heats cannot be swapped, as {reason}.", reason=skipped.reason)
        floor.note("refused", event.jobs[0], text)
        return False
    floor.note("control", event.jobs[0], event.describe())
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


def _swap_heats(floor: Floor, event: ev.SwapHeats | Swap) -> None:
    first, second = (_job(floor, job, Stage.CARRYING) for job in event.jobs)
    for job in event.jobs:
        if floor.jobs[job].turn is None:
            raise _Skipped(say("job {job} is no longer in a cast", job=job))
    changes = {
        event.jobs[0]: replace(first, turn=second.turn),
        event.jobs[1]: replace(second, turn=first.turn),
    }
    for job in event.jobs:
        _require_own_order(floor, job, changes)
    _change_routes(floor, changes)


def _require_own_order(floor: Floor, job: str, changes: dict[str, JobState]) -> None:
    """A ladle that comes back to a caster must have its turns there in the order of its moves."""
    caster, turns = floor.jobs[job].destination, []
    name: str | None = floor.scenario.first_move[job]
    while name is not None:
        state = changes.get(name) or floor.jobs[name]
        if state.destination == caster and state.turn is not None:
            turns.append(state.turn)
        name = state.onward
    if turns != sorted(turns):
        raise _Skipped(say("the ladle of job {job} makes its moves in the other order", job=job))


def _require_no_casts(floor: Floor, station: str) -> None:
    if station in floor.scenario.casters:
        raise _Skipped(say("{caster} pours only the heats of its casts", caster=station))


def _add(floor: Floor, event: ev.AddJob) -> None:
    job = event.job
    _require_no_casts(floor, job.destination)
    state = JobState(floor.now_s, job.origin, job.destination, job.planned_s)
    if job.after is None:
        floor.put_job(job.id, replace(state, **job_times(job, floor.now_s)))
        return
    before = _job(floor, job.after, Stage.DELIVERED)
    stay = floor.stations[before.destination].stay_of(job.after)
    if before.onward is not None:
        raise _Skipped(say("job {job} already has a next move", job=job.after))
    if before.destination != job.origin:
        raise _Skipped(say("job {job} ends at another station", job=job.after))
    if before.stage >= Stage.LOWERING:
        if stay is None:
            raise _Skipped(say("the ladle of job {job} has left the bay", job=job.after))
        lowered_s = before.lowered_s or floor.cranes[before.crane or 0].hoist_until_s
        times = job_times(job, floor.now_s, stay.treated_s)
        state = replace(state, stage=Stage.AT_ORIGIN, arrive_s=lowered_s, **times)
    _change_routes(floor, {job.id: state, job.after: replace(before, onward=job.id)})


def _cancel(floor: Floor, event: ev.Cancel) -> None:
    state, changes = _job(floor, event.job, Stage.AT_ORIGIN), {}
    stay = floor.stay_before(event.job) if state.stage is Stage.AT_ORIGIN else None
    job: str | None = event.job
    while job is not None:
        changes[job] = replace(floor.jobs[job], stage=Stage.CANCELLED, turn=None)
        job = changes[job].onward
    if (before := floor.specs[event.job].after) is not None:
        changes[before] = replace(floor.jobs[before], onward=None)
    _change_routes(floor, changes, is_safe=not floor.scenario.pours_twice)
    if stay is not None:
        if stay.treated_s is None or floor.has_passed(stay.treated_s):
            floor.vacate(state.origin, stay.job)
        else:  # it now leaves by itself when its dwell ends
            floor.set_station(state.origin)


def _reroute(floor: Floor, event: ev.Reroute) -> None:
    state = _job(floor, event.job, Stage.CARRYING)
    _require_no_casts(floor, event.to)
    # Either would leave a move from a station to itself, which no scenario may have.
    if event.to == state.origin:
        raise _Skipped(say("the move starts at {station}", station=event.to))
    if state.onward is not None and event.to == floor.jobs[state.onward].destination:
        raise _Skipped(say("the ladle's next move already goes to {station}", station=event.to))
    changes = {event.job: replace(state, destination=event.to, turn=None)}
    if state.onward is not None:
        changes[state.onward] = replace(floor.jobs[state.onward], origin=event.to)
    for job, new in changes.items():
        spec, able = floor.specs[job], -1 if new.crane is None else 1 << new.crane
        if not able & floor.scenario.reach[new.origin] & floor.scenario.reach[new.destination]:
            raise _Skipped(say("no crane could reach both ends of the move"))
        if not able & floor.scenario.able(spec, new.origin, new.destination):
            raise _Skipped(
                say("no crane that may carry the ladle could reach {station}", station=event.to)
            )
    _change_routes(floor, changes)


def _change_routes(floor: Floor, changes: dict[str, JobState], is_safe: bool = False) -> None:
    """Put jobs into new states, unless the bay could then not finish."""
    if not is_safe and not floor.could_finish_with(changes):
        raise _Skipped(say("the ladles in the bay would lock each other"))
    dropped = 0
    for job, state in changes.items():
        dropped += job in floor.jobs and floor.jobs[job].turn is not None and state.turn is None
        floor.put_job(job, replace(state, at_s=floor.now_s))
    if dropped:
        tally = floor.trace.tallies[-1]
        floor.trace.tallies.append(
            replace(tally, at_s=floor.now_s, not_cast=tally.not_cast + dropped)
        )
    for caster in floor.scenario.casters:
        if (heats := floor.pouring.next_heats(caster)) != floor.stations[caster].next_heats:
            floor.set_station(caster, next_heats=heats)
    floor.forget_routes()
    floor.origins_to_check.update(floor.agenda.queues)


EFFECTS: Final[dict[type[ev.Scripted], Callable[[Floor, Any], None]]] = {
    ev.Delay: _delay,
    ev.SwapPlanned: _swap,
    ev.SwapHeats: _swap_heats,
    ev.SetWorkload: _set_workload,
    ev.CraneDown: _break_down,
    ev.StationDown: _close,
    ev.AddJob: _add,
    ev.Cancel: _cancel,
    ev.Reroute: _reroute,
    ev.SetPolicy: lambda floor, event: None,  # it changes the scheduler, not the floor
}
