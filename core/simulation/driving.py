"""One crane in a trainee's hands, and the interlock between it and the others."""

from math import inf
from typing import Final, NamedTuple

from core.model.controls import Drive, HandOver
from core.model.events import SetPolicy
from core.rail.holds import NOISE
from core.simulation import handling
from core.simulation.floor import Floor
from core.simulation.states import INSTANT_S, Phase, Stage
from core.text import Text, say

#: Within this of a station, a lift or lowering first creeps into place by itself.
SPOTTING_M: Final = 2.5
#: How long the scheduler expects the driver to take to act. It grows while they do not.
REACTION_S: Final = 10.0
#: After this long without an answer, the run only waits.
_PATIENCE_S: Final = 86_400.0
_THERE_M: Final = 1e-5


class _Spot(NamedTuple):
    job: str
    x_m: float


class _Refusal(NamedTuple):
    text: Text
    kind: str = "refused"


def driven(floor: Floor) -> int | None:
    for index, crane in enumerate(floor.cranes):
        if crane.order:
            return index
    return None


def obey(floor: Floor, event: HandOver | Drive | SetPolicy) -> bool:
    """Take, work or give back the controls. Says whether that changed anything."""
    before = driven(floor)
    if isinstance(event, Drive):
        if before is not None:
            floor.set_crane(before, order=event.action, overdue_s=None)
        return before is not None
    if before is not None:
        floor.set_crane(before, order="", overdue_s=None)
    if isinstance(event, HandOver) and event.crane is not None:
        floor.set_crane([c.id for c in floor.scenario.cranes].index(event.crane), order="stop")
    return before != driven(floor)


def note_overdue(floor: Floor) -> None:
    if (index := driven(floor)) is not None and floor.cranes[index].overdue_s is None:
        floor.set_crane(index, overdue_s=floor.now_s)


def free_s(floor: Floor, index: int) -> float:
    """When the scheduler may count on a driven crane to move."""
    since_s = floor.cranes[index].overdue_s
    return floor.now_s + max(REACTION_S, 0.0 if since_s is None else (floor.now_s - since_s) / 4)


def is_abandoned(floor: Floor, index: int) -> bool:
    since_s = floor.cranes[index].overdue_s
    return since_s is not None and floor.now_s - since_s > _PATIENCE_S


def arrival_s(floor: Floor, index: int) -> float:
    crane = floor.cranes[index]
    time_s = crane.at_s + abs(crane.target_m - crane.x_m) / floor.bay.speed_mps
    return time_s if time_s > floor.now_s + INSTANT_S else inf


def _is_held(floor: Floor, index: int) -> bool:
    crane = floor.cranes[index]
    return max(crane.hoist_until_s, crane.down_until_s) > floor.now_s + INSTANT_S


def _x_m(floor: Floor, index: int) -> float:
    return floor.cranes[index].position(floor.now_s, floor.bay.speed_mps)


def hoist(floor: Floor, index: int) -> str | None:
    """Begin the lift or lowering that was asked for, once in place. Returns its job."""
    order = floor.cranes[index].order
    if order not in ("lift", "lower"):
        return None
    spot = _spot(floor, index)
    if isinstance(spot, _Refusal):
        floor.note(spot.kind, None, spot.text)
        floor.set_crane(index, order="stop")
    elif abs(spot.x_m - _x_m(floor, index)) <= _THERE_M:
        floor.set_crane(index, order="stop")
        (handling.begin_lift if order == "lift" else handling.begin_lowering)(
            floor, spot.job, index
        )
        return spot.job
    return None


def _spot(floor: Floor, index: int) -> _Spot | _Refusal:
    crane, x_m = floor.cranes[index], _x_m(floor, index)
    if _is_held(floor, index):
        return _Refusal(say("The crane is busy or broken down."))
    if (crane.order == "lift") == (crane.phase is Phase.CARRYING):
        lifts = crane.order == "lift"
        return _Refusal(
            say("A ladle is already on the hook.") if lifts else say("The hook is empty.")
        )
    near = [name for name, at_m in floor.x_m.items() if abs(at_m - x_m) <= SPOTTING_M]
    if not near:
        return _Refusal(say("Stop within {most} m of a station first.", most=SPOTTING_M))
    near.sort(key=lambda name: (abs(floor.x_m[name] - x_m), name))
    spots = [
        (_lift_at if crane.order == "lift" else _lower_at)(floor, index, name) for name in near
    ]
    locks = _Refusal(say("Not yet: the ladles in the bay would lock each other."))
    safe = [
        s for s in spots if isinstance(s, _Spot) and handling.keeps_bay_open(floor, s.job, index)
    ]
    # Of two stations side by side, the one with the driver's own job is meant.
    safe.sort(key=lambda spot: spot.job != crane.job)
    return safe[0] if safe else spots[0] if isinstance(spots[0], _Refusal) else locks


def _lift_at(floor: Floor, index: int, station: str) -> _Spot | _Refusal:
    here = [job for job, ladle in floor.ladles().items() if ladle.station == station]
    # Of several ladles, the driver's own is meant, and else one that is ready.
    here.sort(
        key=lambda job: (
            job != floor.cranes[index].job,
            not floor.has_passed(floor.jobs[job].ready_s),
        )
    )
    job = next(iter(here), None)
    state = floor.jobs[job] if job is not None else None
    if job is None or state is None or state.stage is not Stage.AT_ORIGIN:
        if (own := floor.cranes[index].job) and floor.jobs[own].origin == station:
            return _Refusal(say("Job {job} is not ready yet.", job=own))
        return _Refusal(say("No ladle at {station} needs a crane.", station=station))
    if not (floor.has_passed(state.ready_s) and floor.has_passed(state.call_s)):
        return _Refusal(say("Job {job} is not ready yet.", job=job))
    if not floor.scenario.cranes[index].may_carry(floor.specs[job]):
        return _Refusal(too_heavy(floor, index, job))
    for place in range(floor.pouring.heats_ahead(job)):
        first = floor.scenario.first_move[floor.pouring.pending[state.destination][place][1]]
        if not floor.has_passed(floor.jobs[first].known_s):
            return _Refusal(not_its_turn(floor, job, place))
    if not floor.route(job)[0].cranes >> index & 1:
        text = say(
            "Your crane cannot take job {job} to {station}.", job=job, station=state.destination
        )
        return _Refusal(text)
    return _open(floor, job, station)


def _lower_at(floor: Floor, index: int, station: str) -> _Spot | _Refusal:
    job = floor.cranes[index].job or ""
    if not floor.has_room(station):
        if floor.places[station] > 1:
            return _Refusal(
                say("Interlock: {station} has no free place.", station=station), "interlock"
            )
        return _Refusal(
            say("Interlock: {station} already holds a ladle.", station=station), "interlock"
        )
    if station != (destination := floor.jobs[job].destination):
        return _Refusal(say("Job {job} goes to {station}.", job=job, station=destination))
    if floor.pouring.heats_ahead(job):
        return _Refusal(not_its_turn(floor, job))
    if not handling.can_receive(floor, job):
        return _Refusal(say("Another ladle is being lowered at {station}.", station=station))
    return _open(floor, job, station)


def too_heavy(floor: Floor, index: int, job: str) -> Text:
    crane, load_t = floor.scenario.cranes[index], floor.specs[job].load_t
    if crane.capacity_t is None or load_t <= crane.capacity_t:
        return say("Crane {crane} is not allowed to take job {job}.", crane=crane.id, job=job)
    return say(
        "Job {job} weighs {load} t, and crane {crane} lifts only {capacity} t.",
        job=job,
        load=load_t,
        crane=crane.id,
        capacity=crane.capacity_t,
    )


def not_its_turn(floor: Floor, job: str, place: int = 0) -> Text:
    caster = floor.jobs[job].destination
    other = floor.pouring.pending[caster][place][1]
    return say(
        "{caster} must get job {other} before job {job}.", caster=caster, other=other, job=job
    )


def _open(floor: Floor, job: str, station: str) -> _Spot | _Refusal:
    if not floor.has_passed(floor.stations[station].down_until_s):
        return _Refusal(say("{station} is out of service.", station=station))
    return _Spot(job, floor.x_m[station])


def confine(
    floor: Floor, index: int, y_m: list[float], targets: list[float], causes: list[int | None]
) -> None:
    """Replace the driven crane's target with the driver's, and keep all targets in order.

    Cranes of one speed that are in order, and head for targets in that order, stay in order.
    """
    crane, here = floor.cranes[index], y_m[index]
    low, high = floor.scenario.reach_m(index)
    spot = _spot(floor, index) if crane.order in ("lift", "lower") else None
    wish_m = spot.x_m if isinstance(spot, _Spot) else {"left": low, "right": high}.get(crane.order)
    goal = here
    if wish_m is not None and not _is_held(floor, index):
        goal = max(low, min(wish_m, high)) - index * floor.bay.safety_m
    side = 1 if goal > here else -1
    for other in range(index + side, len(y_m) if side > 0 else -1, side):
        yields = causes[other] == index or floor.cranes[other].phase is Phase.IDLE
        if _is_held(floor, other) or not yields or abs(y_m[other] - here) > _THERE_M:
            # Head-on, the two would meet half way.
            limit = side * max(side * targets[other], side * (here + y_m[other]) / 2)
            goal = side * max(side * here, min(side * goal, side * limit))
    targets[index], causes[index] = goal, None
    for other, target in enumerate(targets):
        if (target - goal) * (other - index) < -NOISE:
            targets[other], causes[other] = goal, index


def interlock(floor: Floor, index: int) -> None:
    """Stop a move that can go no further, and count it if a neighbour is the reason."""
    crane, x_m = floor.cranes[index], _x_m(floor, index)
    if crane.order == "stop" or _is_held(floor, index) or abs(crane.target_m - x_m) > _THERE_M:
        return
    spot = _spot(floor, index) if crane.order in ("lift", "lower") else None
    rightwards = spot.x_m > x_m if isinstance(spot, _Spot) else crane.order == "right"
    other = index + (1 if rightwards else -1)
    floor.set_crane(index, order="stop")
    if 0 <= other < len(floor.cranes):
        text = say(
            "Interlock: stopped at the safety distance from crane {crane}.",
            crane=floor.scenario.cranes[other].id,
        )
        floor.note("interlock", None, text)
