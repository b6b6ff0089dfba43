"""What a tooltip says about an entity in the bay or on a chart."""

from collections.abc import Iterator

from core.clock import Clock
from core.live.casters import CasterNow, Strand, pour_of
from core.live.history import History
from core.live.ladles import moves_from
from core.live.moment import LadleNow, Moment, has_come
from core.model.casting import Setback
from core.simulation.forecast import Pour
from core.text import Text, say
from cranegui.kit.language import tr
from cranegui.views.picking import Entity
from cranegui.views.wording import crane_activity, crane_name, job_status, read, station_kinds


def details(history: History, moment: Moment, entity: Entity | None) -> str:
    if entity is None:
        return ""
    describe = {"crane": _crane, "station": _station, "job": _job}[entity.kind]
    lines = describe(history, moment, entity.id)
    return "\n".join(read(history.scenario, x) if isinstance(x, Text) else x for x in lines)


def _crane(history: History, moment: Moment, name: str) -> Iterator[Text | str]:
    for index, crane in enumerate(history.scenario.cranes):
        if crane.id == name:
            now, (low, high) = moment.cranes[index], history.scenario.reach_m(index)
            yield crane_name(name)
            yield crane_activity(history, now, moment.time_s)
            yield tr(
                "At {x} m; reaches {low} to {high} m", x=round(now.state.x_m), low=low, high=high
            )
            if crane.capacity_t is not None:
                yield tr("Lifts up to {load} t", load=crane.capacity_t)


def _station(history: History, moment: Moment, name: str) -> Iterator[Text | str]:
    scenario = history.scenario
    if (station := scenario.station.get(name)) is None:
        return
    now, caster = moment.stations[name], moment.casters.get(name)
    yield name
    yield tr("{kind} at {x} m", kind=station_kinds()[station.kind], x=station.x_m)
    if station.lift_s or station.lower_s:
        times = {"lift_s": scenario.lift_s[name], "lower_s": scenario.lower_s[name]}
        yield say("A lift takes {lift_s} here, and a lowering {lower_s}.", **times)
    if now.down_until_s is not None:
        yield say("Closed to cranes until {then_at}.", then_at=now.down_until_s)
        if caster is not None and caster.pouring is not None:
            yield tr("The pour goes on, but no ladle can be lifted or lowered.")
    hoisting = {
        crane.place: crane.state.job
        for crane in moment.cranes
        if crane.place is not None and abs(crane.state.x_m - station.x_m) < 1e-6
    }
    for place, ladle in enumerate(now.places if station.places > 1 else ()):
        what = say("free")
        if ladle is not None:
            what = _stay(ladle, moment.time_s, caster is not None)
        elif job := hoisting.get(place):
            what = say("job {job}, on the hook", job=job)
        yield say("Place {place}: {what}", place=place + 1, what=what)
    if now.queued:
        yield tr("Ladles waiting outside the bay: {count}", count=now.queued)
    if caster is not None:
        yield from _caster(history, caster, name, moment.time_s)


def _stay(ladle: LadleNow, time_s: float, pours: bool) -> Text:
    job = ladle.job
    if ladle.waiting:
        return say("job {job}, waiting for a crane", job=job)
    if ladle.opens_s is None or ladle.treated_s is None or has_come(ladle.treated_s, time_s):
        return say("job {job}, held", job=job)
    if not has_come(ladle.opens_s, time_s):
        return say("job {job}, waiting for its turn at {then_at}", job=job, then_at=ladle.opens_s)
    if pours:
        return say("job {job}, pouring until {then_at}", job=job, then_at=ladle.treated_s)
    return say("job {job}, in treatment until {then_at}", job=job, then_at=ladle.treated_s)


def _caster(history: History, caster: CasterNow, name: str, time_s: float) -> Iterator[Text]:
    if (pour := caster.pouring) is not None:
        yield say(
            "Cast {cast} is pouring job {job} until {then_at}.",
            cast=pour.cast,
            job=pour.job,
            then_at=pour.ends_s,
        )
    if (pour := caster.next) is None:
        return
    if caster.strand is Strand.SLOWED:
        yield say(
            "Cast {cast} has slowed down. The tundish lasts until {then_at}.",
            cast=pour.cast,
            then_at=pour.needed_s + history.scenario.station[name].buffer_s,
        )
    elif caster.strand is Strand.STOPPED:
        yield say(
            "Cast {cast} has broken. Pouring starts again at {then_at}.",
            cast=pour.cast,
            then_at=pour.opens_s,
        )
    yield say("Next is job {job}, of cast {cast}.", job=pour.job, cast=pour.cast)
    yield from _margin(pour, time_s)


def _margin(pour: Pour, time_s: float) -> Iterator[Text]:
    times = {"needed_at": pour.needed_s, "lowered_at": pour.lowered_s}
    if has_come(pour.lowered_s, time_s):
        yield say("Needed at {needed_at}, on the turret at {lowered_at}.", **times)
    else:
        yield say("Needed at {needed_at}, expected on the turret at {lowered_at}.", **times)
    late = {"late_s": -pour.margin_s, "lost_s": pour.lost_s}
    yield {
        None: say("That is a margin of {margin_s}.", margin_s=max(0.0, pour.margin_s)),
        Setback.LATE_START: say("That starts the cast {late_s} late.", **late),
        Setback.SLOWDOWN: say("That is {late_s} late, which slows the cast.", **late),
        Setback.BREAK: say(
            "That is {late_s} late, which breaks the cast and loses {lost_s}.", **late
        ),
    }[pour.setback]


def _job(history: History, moment: Moment, name: str) -> Iterator[Text | str]:
    scenario, time_s = history.scenario, moment.time_s
    if (job := history.trace.job_at(name, time_s)) is None:
        return
    yield say(
        "Job {job}: {origin} → {destination}\nPlanned for {time}\n{status}",
        job=name,
        origin=job.origin,
        destination=job.destination,
        time=Clock(scenario.start)(job.planned_s),
        status=job_status(job, time_s),
    )
    spec = scenario.job[name]
    if name in scenario.heat_of:
        yield tr("Job {job}", job=name)
    elif spec.empty:
        yield tr("An empty ladle")
    if spec.load_t:
        yield tr("Weighs {load} t", load=spec.load_t)
    if (pour := _pour_ahead(history, moment, name)) is not None:
        caster = scenario.job[pour.job].destination
        yield say("Cast {cast} at {caster}", cast=pour.cast, caster=caster)
        yield from _margin(pour, time_s)


def _pour_ahead(history: History, moment: Moment, name: str) -> Pour | None:
    """The pour, made or foreseen, that this move leads to."""
    foreseen = {pour.job: pour for caster in moment.casters.values() for pour in caster.coming}
    for move, state in moves_from(history, moment.time_s, name):
        if state.turn is not None:
            return foreseen.get(move) or pour_of(history, move, state)
    return None
