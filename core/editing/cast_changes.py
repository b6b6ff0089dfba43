"""Which cast a heat is in, and where."""

from collections.abc import Collection, Sequence
from math import ceil

from core.editing.draft import Change
from core.editing.heat_changes import leave_from, remove_heats
from core.editing.heats import Heat, Plan
from core.editing.mentions import job_ids
from core.editing.routes import Route, Stop, arrives_s, moves_of
from core.editing.values import name_in, names_in, next_name, number_in, whole
from core.errors import InputError
from core.model import usual_sizes as usual
from core.model.scenario import Scenario
from core.text import say


def move_to_cast(
    change: Change, jobs: Sequence[str], cast: int, before: str | None = None
) -> list[str]:
    """Pour the heats with these last jobs in a cast, ahead of the job `before` or else last.

    A heat that went elsewhere is sent to this cast's caster. Times stay as they are.
    Returns their last jobs, since a heat that ended at no caster has gained one.
    """
    plan, moving = Plan(change.document), set(jobs)
    own = plan.casts[cast].heats
    staying = [heat for heat in own if heat.last_job not in moving] or own
    sent = _sent(change, plan, jobs, staying[0].last_stop.station if staying else "")
    order = names_in(change.document["casts"][cast].get("jobs"))
    place = order.index(before) if before in order else len(order)
    ahead, behind = (
        [j for j in part if j not in moving] for part in (order[:place], order[place:])
    )
    change.put(("casts", cast, "jobs"), [*ahead, *sent, *behind])
    take_out(change, moving, keep=cast)
    return sent


def start_cast(change: Change, jobs: Sequence[str], start_s: float | None = None) -> list[str]:
    """Make a cast of heats, at the caster of the first and in time for it. Returns its jobs."""
    plan, casts = Plan(change.document), change.document["casts"]
    ends = [plan.heats[job].last_stop.station for job in jobs]
    caster = next((name for name in (*ends, *plan.casters) if name in plan.casters), None)
    if caster is None:
        raise InputError(say("There is no caster. Give a station the kind Caster."))
    sent = _sent(change, plan, jobs, caster)
    if start_s is None:
        start_s = plan.needed_s.get(jobs[0])
    if start_s is None:
        start_s = earliest_start_s(plan.bay, Plan(change.document).heats[sent[0]].route)
    name = next_name({name_in(cast.get("id")) for cast in casts}, "C1")
    setup_s = whole(usual_setup_s(plan, caster))
    casts.append({"id": name, "start_s": whole(start_s), "setup_s": setup_s, "jobs": sent})
    take_out(change, set(jobs), keep=len(casts) - 1)
    return sent


def earliest_start_s(bay: Scenario, route: Route) -> float:
    """For a cast that opens with this heat."""
    return 60 * ceil((arrives_s(bay, route) + usual.MARGIN_S) / 60 - 1e-9)


def usual_setup_s(plan: Plan, caster: str) -> float:
    if casts := plan.casts_at(caster):
        return number_in(plan.document["casts"][casts[-1].row].get("setup_s"))
    return usual.SETUP_S


def take_out(change: Change, jobs: Collection[str], keep: int | None = None) -> None:
    """Take jobs out of every cast but one. Casts left empty go, as do swaps that cannot be made."""
    document, casts = change.document, []
    for row, cast in enumerate(document["casts"]):
        order = names_in(cast.get("jobs"))
        rest = order if row == keep else [job for job in order if job not in jobs]
        if rest == order:
            casts.append(cast)
        elif rest:
            casts.append({**cast, "jobs": rest})
    document["casts"] = casts
    poured = {job for cast in casts for job in names_in(cast.get("jobs"))}
    stop = {name_in(job.get("id")): name_in(job.get("to")) for job in document["jobs"]}

    def spoilt(pair: list[str]) -> bool:
        sound = poured.issuperset(pair) and len({stop.get(job) for job in pair}) == 1
        return not sound and any(job in jobs for job in pair)

    document["events"] = [
        event
        for event in document["events"]
        if event.get("kind") != "swap_heats" or not spoilt(names_in(event.get("jobs")))
    ]


def remove_casts(change: Change, rows: Collection[int], with_heats: bool) -> None:
    """Heats that stay join the cast before at their caster, or else the one after."""
    plan, casts = Plan(change.document), change.document["casts"]
    heats = [heat for row in rows for heat in plan.casts[row].heats]
    for caster in () if with_heats else {plan.casts[row].caster for row in rows} - {""}:
        heir, waiting = None, list[str]()
        for cast in plan.casts_at(caster):
            heir = heir if cast.row in rows else cast.row
            waiting += names_in(casts[cast.row].get("jobs"))
            if heir is not None:
                own = names_in(casts[heir].get("jobs")) if cast.row in rows else []
                change.put(("casts", heir, "jobs"), own + waiting)
                waiting = []
    change.remove("casts", set(rows))
    if with_heats:
        remove_heats(change, heats)
    elif uncast := {heat.last_job for heat in heats} - Plan(change.document).needed_s.keys():
        take_out(change, uncast)


def _sent(change: Change, plan: Plan, jobs: Sequence[str], caster: str) -> list[str]:
    """Make each heat end at the caster. Returns the jobs that bring them there."""
    taken = job_ids(change.document)
    return [_send(change, plan, plan.heats[job], caster, taken) if caster else job for job in jobs]


def _send(change: Change, plan: Plan, heat: Heat, caster: str, taken: set[str]) -> str:
    last = heat.last_job
    if heat.last_stop.station == caster:
        return last
    if heat.last_stop.station in plan.casters or heat.back:
        change.put(("jobs", heat.rows[-1], "to"), caster)
        leave_from(change, last, caster, heat.back)
        return last
    route = heat.route._replace(stops=(*heat.route.stops, Stop(caster, usual.POUR_S)))
    move = {**moves_of(plan.bay, route, taken)[-1], "after": last}
    taken.add(move["id"])
    change.document["jobs"].append(move)
    return str(move["id"])
