"""What physically happens to ladles: arriving, being lifted and lowered, and leaving."""

from msgspec.structs import replace

from core.planning.deadlock import Ladle, can_finish
from core.simulation.floor import Floor, job_times
from core.simulation.states import Phase, Stage
from core.text import say


def admit(floor: Floor, origin: str) -> None:
    """Bring in the first ladle that waits for `origin`, unless the station is spoken for.

    Besides a ladle on a hook, the ladles in the bay speak for a station when a newcomer there
    would lock them all. Either way one of them will pass through, and the queue moves after it.
    """
    queue = floor.agenda.queues.get(origin)
    if not queue or origin in floor.taken:
        return
    job = queue[0][1][1]
    if ladles := floor.ladles().values():
        if any(ladle.hook and ladle.route[0][0] == origin for ladle in ladles):
            return
        if not can_finish([*ladles, Ladle(origin, 0, floor.route(job))]):
            return
    floor.set_job(job, stage=Stage.AT_ORIGIN, arrive_s=floor.now_s)
    floor.set_station(origin, job=job)


def release(floor: Floor, job: str) -> None:
    state = floor.jobs[job]
    text = say("Job {job} is ready at {station}", job=job, station=state.origin)
    floor.note("job", job, text)
    if state.stage is Stage.EXPECTED:
        if state.origin not in floor.agenda.queues:
            floor.origins_to_check.add(state.origin)
        floor.set_job(job, stage=Stage.QUEUED)


def keeps_bay_open(floor: Floor, job: str, crane: int) -> bool:
    """Whether every ladle can still finish once the job's next lift or lowering has begun."""
    state, ladles = floor.jobs[job], floor.ladles()
    route = ladles.pop(job).route
    if state.stage is Stage.AT_ORIGIN:
        ladles[job] = Ladle(None, 1 << crane, route)
    elif state.onward is not None:
        ladles[state.onward] = Ladle(state.destination, 0, route[1:])
    return can_finish(ladles.values())


def begin_lift(floor: Floor, job: str, crane: int) -> None:
    state = floor.set_job(job, stage=Stage.LIFTING, crane=crane, lift_s=floor.now_s)
    _hoist(floor, crane, job, Phase.LIFTING, state.origin, floor.bay.lift_s)
    text = say(
        "Crane {crane} lifts job {job} at {station}",
        crane=floor.scenario.cranes[crane].id,
        job=job,
        station=state.origin,
    )
    floor.note("job", job, text)


def begin_lowering(floor: Floor, job: str, crane: int) -> None:
    state = floor.set_job(job, stage=Stage.LOWERING, lower_s=floor.now_s)
    _hoist(floor, crane, job, Phase.LOWERING, state.destination, floor.bay.lower_s)
    expect_treatment(floor, job, floor.now_s + floor.bay.lower_s)
    if state.onward is not None:
        floor.route(state.onward)
    floor.forget_routes(job)
    text = say(
        "Crane {crane} lowers job {job} at {station}",
        crane=floor.scenario.cranes[crane].id,
        job=job,
        station=state.destination,
    )
    floor.note("job", job, text)


def _hoist(floor: Floor, crane: int, job: str, phase: Phase, station: str, for_s: float) -> None:
    floor.set_crane(
        crane,
        x_m=floor.x_m[station],
        target_m=floor.x_m[station],
        phase=phase,
        job=job,
        yields_to=None,
        awaits_ladle=False,
        hoist_until_s=floor.now_s + for_s,
        jobs=floor.cranes[crane].jobs + (phase is Phase.LIFTING),
    )


def expect_treatment(floor: Floor, job: str, lowered_s: float) -> None:
    """Set the end of a dwell, and the times of the job after it, from the end of a lowering."""
    state = floor.jobs[job]
    treated_s = lowered_s + floor.specs[job].dwell_s
    floor.set_station(state.destination, job=job, treated_s=treated_s)
    if state.onward is None:
        return
    onward = floor.jobs[state.onward]
    times = job_times(floor.specs[state.onward], floor.now_s, treated_s)
    for name in ("ready_s", "forecast_s", "call_s"):
        times[name] += onward.overrun_s
    for name in ("known_s", "call_s"):
        if floor.has_passed(getattr(onward, name)):
            del times[name]
    floor.set_job(state.onward, stage=Stage.AT_ORIGIN, arrive_s=lowered_s, **times)


def finish_hoist(floor: Floor, crane: int) -> None:
    job = floor.cranes[crane].job
    assert job is not None
    if floor.cranes[crane].phase is Phase.LIFTING:
        state = floor.set_job(job, stage=Stage.CARRYING, lifted_s=floor.now_s)
        floor.set_crane(crane, phase=Phase.CARRYING)
        floor.vacate(state.origin)
    else:
        floor.set_crane(crane, phase=Phase.IDLE, job=None)
        _deliver(floor, job)


def _deliver(floor: Floor, job: str) -> None:
    state, now_s = floor.jobs[job], floor.now_s
    assert state.ready_s is not None and state.lift_s is not None
    ideal_s = floor.bay.ideal_s(floor.x_m[state.destination] - floor.x_m[state.origin])
    delay_s = now_s - state.ready_s - ideal_s
    delay_s = delay_s if delay_s > 1e-5 else 0.0
    floor.set_job(job, stage=Stage.DELIVERED, lowered_s=now_s, delay_s=delay_s)
    tally = floor.trace.tallies[-1]
    deviation_s = 0.0 if state.promised_s is None else abs(state.lift_s - state.promised_s)
    floor.trace.tallies.append(
        replace(
            tally,
            at_s=now_s,
            delivered=tally.delivered + 1,
            delivered_s=now_s,
            delay_s=tally.delay_s + delay_s,
            delay_penalty=tally.delay_penalty + delay_penalty(floor, job),
            unavoidable=tally.unavoidable + ideal_s,
            deviation_s=tally.deviation_s + deviation_s,
        )
    )
    if delay_s >= 0.5:
        text = say("Job {job} is delivered {delay_s} late", job=job, delay_s=delay_s)
    else:
        text = say("Job {job} is delivered without delay", job=job)
    floor.note("job", job, text)


def delay_penalty(floor: Floor, job: str) -> float:
    """What a job has cost so far: nothing until it is delivered."""
    state = floor.jobs[job]
    behind_s = (state.ready_s or 0.0) - state.planned_s
    return floor.scenario.objective.delay_penalty(state.delay_s, behind_s)
