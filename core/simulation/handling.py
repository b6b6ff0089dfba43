"""What physically happens to ladles: arriving, being lifted and lowered, and leaving."""

from msgspec.structs import replace

from core.model.casting import Setback
from core.model.deadlock import Ladle
from core.simulation.floor import Floor, job_times
from core.simulation.states import Phase, Stage, Stay, Tally
from core.text import say


def admit(floor: Floor, origin: str) -> list[str]:
    """Bring in the ladles that wait for `origin`, for as long as it has a place not spoken for.

    Besides a ladle on a hook, the ladles in the bay speak for a place when a newcomer there would
    lock them all. Either way one of them will pass through, and the queue moves after it. Only
    where there are casts may a ladle pass one that must stay outside.
    """
    admitted: list[str] = []
    queue = floor.agenda.queues.get(origin, []) if floor.has_room(origin) else []
    for _, (_, job) in queue[: None if floor.scenario.casts else floor.places[origin]]:
        ladles = floor.ladles().values()
        promised = sum(bool(ladle.hook) and ladle.route[0].stop == origin for ladle in ladles)
        stays = floor.stations[origin].stays
        if len(stays) + promised >= floor.places[origin]:
            break
        if floor.can_finish([*ladles, Ladle(origin, 0, floor.route(job))], (job,)):
            floor.set_job(job, stage=Stage.AT_ORIGIN, arrive_s=floor.now_s)
            floor.set_station(origin, stays=(*stays, Stay(job, floor.free_place(origin))))
            admitted.append(job)
        elif not floor.scenario.casts:
            break
    return admitted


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
    return floor.can_finish(ladles.values())


def can_receive(floor: Floor, job: str) -> bool:
    """Whether the job's destination has a place for it now, and it is its turn there."""
    name = floor.jobs[job].destination
    return (
        floor.has_room(name)
        and not floor.pouring.heats_ahead(job)
        and all(
            floor.jobs[stay.job].stage is not Stage.LOWERING for stay in floor.stations[name].stays
        )
    )


def begin_lift(floor: Floor, job: str, crane: int) -> None:
    state = floor.set_job(job, stage=Stage.LIFTING, crane=crane, lift_s=floor.now_s)
    _hoist(floor, crane, job, Phase.LIFTING, state.origin, floor.scenario.lift_s[state.origin])
    text = say(
        "Crane {crane} lifts job {job} at {station}",
        crane=floor.scenario.cranes[crane].id,
        job=job,
        station=state.origin,
    )
    floor.note("job", job, text)


def begin_lowering(floor: Floor, job: str, crane: int) -> None:
    state = floor.jobs[job]
    name, station = state.destination, floor.stations[state.destination]
    lower_s, needed_s, continues = floor.scenario.lower_s[name], station.treated_s, False
    if state.turn is not None:
        cast = floor.scenario.cast_of_turn[state.turn]
        continues = station.cast == cast.id
        needed_s = cast.needed_s(continues, station.treated_s)
    floor.set_job(
        job, stage=Stage.LOWERING, lower_s=floor.now_s, needed_s=needed_s, continues=continues
    )
    _hoist(floor, crane, job, Phase.LOWERING, name, lower_s)
    expect_treatment(floor, job, floor.now_s + lower_s)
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
    usual_s = floor.bay.lift_s if phase is Phase.LIFTING else floor.bay.lower_s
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
        extra_s=floor.cranes[crane].extra_s + (for_s - usual_s),
    )


def expect_treatment(floor: Floor, job: str, lowered_s: float) -> None:
    """Set the end of a dwell, and the times of the job after it, from the end of a lowering."""
    state = floor.jobs[job]
    name, scenario = state.destination, floor.scenario
    opens_s, cast, heats = max(lowered_s, state.needed_s or 0.0), None, tuple[str, ...]()
    if state.turn is not None and state.needed_s is not None:
        opens_s = scenario.station[name].tundish.opens_s(state.continues, state.needed_s, lowered_s)
        cast, heats = scenario.cast_of_turn[state.turn].id, floor.pouring.next_heats(name)
    treated_s, stays = opens_s + floor.specs[job].dwell_s, floor.stations[name].stays
    place = next((stay.place for stay in stays if stay.job == job), None)
    stay = Stay(job, floor.free_place(name) if place is None else place, opens_s, treated_s)
    stays = (*(other for other in stays if other.job != job), stay)
    floor.set_job(job, opens_s=opens_s)
    floor.set_station(name, stays=stays, treated_s=treated_s, cast=cast, next_heats=heats)
    if state.onward is None:
        return
    onward = floor.jobs[state.onward]
    times = job_times(floor.specs[state.onward], floor.now_s, treated_s)
    for key in ("ready_s", "forecast_s", "call_s"):
        times[key] += onward.overrun_s
    for key in ("known_s", "call_s"):
        if floor.has_passed(getattr(onward, key)):
            del times[key]
    floor.set_job(state.onward, stage=Stage.AT_ORIGIN, arrive_s=lowered_s, **times)


def finish_hoist(floor: Floor, crane: int) -> None:
    job = floor.cranes[crane].job
    assert job is not None
    if floor.cranes[crane].phase is Phase.LIFTING:
        state = floor.set_job(job, stage=Stage.CARRYING, lifted_s=floor.now_s)
        floor.set_crane(crane, phase=Phase.CARRYING)
        floor.vacate(state.origin, floor.specs[job].after or job)
    else:
        floor.set_crane(crane, phase=Phase.IDLE, job=None)
        _deliver(floor, job)


def _deliver(floor: Floor, job: str) -> None:
    state, now_s = floor.jobs[job], floor.now_s
    assert state.ready_s is not None and state.lift_s is not None
    ideal_s = floor.scenario.ideal_s(state.origin, state.destination)
    delay_s = now_s - state.ready_s - ideal_s
    delay_s = delay_s if delay_s > 1e-5 else 0.0
    opens_s = now_s if state.opens_s is None else state.opens_s  # None in a format-1 recording
    floor.set_job(job, stage=Stage.DELIVERED, lowered_s=now_s, delay_s=delay_s, opens_s=opens_s)
    tally = floor.trace.tallies[-1]
    deviation_s = 0.0 if state.promised_s is None else abs(state.lift_s - state.promised_s)
    tally = replace(
        tally,
        at_s=now_s,
        delivered=tally.delivered + 1,
        delivered_s=now_s,
        delay_s=tally.delay_s + delay_s,
        delay_penalty=tally.delay_penalty + delay_penalty(floor, job),
        unavoidable=tally.unavoidable + ideal_s,
        deviation_s=tally.deviation_s + deviation_s,
    )
    if delay_s >= 0.5:
        text = say("Job {job} is delivered {delay_s} late", job=job, delay_s=delay_s)
    else:
        text = say("Job {job} is delivered without delay", job=job)
    floor.note("job", job, text)
    if state.turn is not None:
        tally = _count_pour(floor, job, tally)
    floor.trace.tallies.append(tally)


def _count_pour(floor: Floor, job: str, tally: Tally) -> Tally:
    state, scenario = floor.jobs[job], floor.scenario
    assert state.needed_s is not None and state.opens_s is not None and state.turn is not None
    margin_s, lost_s = state.needed_s - floor.now_s, state.opens_s - state.needed_s
    setback = scenario.station[state.destination].tundish.setback(state.continues, -margin_s)
    if setback is not None:
        cast = scenario.cast_of_turn[state.turn].id
        floor.note("cast", job, setback.report(cast, job, -margin_s, lost_s))
    least_s = tally.least_margin_s
    return replace(
        tally,
        poured=tally.poured + 1,
        breaks=tally.breaks + (setback is Setback.BREAK),
        slowdowns=tally.slowdowns + (setback is Setback.SLOWDOWN),
        lost_s=tally.lost_s + lost_s,
        least_margin_s=margin_s if least_s is None else min(least_s, margin_s),
    )


def delay_penalty(floor: Floor, job: str) -> float:
    """What a job has cost so far: nothing until it is delivered."""
    state = floor.jobs[job]
    behind_s = (state.ready_s or 0.0) - state.planned_s
    return floor.scenario.weights.delay_penalty(state.delay_s, behind_s, floor.specs[job].empty)
