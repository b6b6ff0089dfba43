"""Adding, changing and removing a heat as a whole."""

from collections.abc import Iterable

from core.editing.draft import Change
from core.editing.heats import Heat, Plan
from core.editing.layout import sketch
from core.editing.mentions import follow, forget, job_ids
from core.editing.routes import RELEASE_KEYS, Route, fitted, moves_of, ready_times, shifted
from core.editing.values import free_name, name_in, number_in
from core.model.document import Document
from core.model.scenario import Scenario
from core.model.usual_sizes import MARGIN_S

#: What belongs to a heat's first move, whichever that is.
_ENTRY_KEYS = (*RELEASE_KEYS, "after")


def add_heats(change: Change, routes: Iterable[Route]) -> list[str]:
    """Returns the last job of each, which is what a cast lists."""
    bay, taken, last_jobs = sketch(change.document), job_ids(change.document), []
    for route in routes:
        moves = moves_of(bay, route, taken)
        taken.update(move["id"] for move in moves)
        change.document["jobs"] += moves
        last_jobs.append(moves[-1]["id"])
    return last_jobs


def remove_heats(change: Change, heats: Iterable[Heat]) -> None:
    change.remove("jobs", {row for heat in heats for row in (*heat.rows, *heat.back)})


def change_heat(change: Change, heat: Heat, route: Route) -> str:
    """Returns its last job. What a route does not say, such as a move's cranes, is kept."""
    document, bay = change.document, sketch(change.document)
    old = [document["jobs"][row] for row in heat.rows]
    old_ids, taken = [name_in(job.get("id")) for job in old], job_ids(document)
    numbered = old_ids == [f"{heat.name}-{place + 1}" for place in range(len(old))]
    fresh = moves_of(bay, route, taken - set(old_ids) if numbered else taken)
    was_poured, poured = (_is_poured(bay, it) for it in (heat.route, route))
    stays_full, both = was_poured and not poured, min(len(old), len(fresh))
    was = {place: place for place in range(both - 1)}  # for a fresh move, its old place
    if (was_poured or heat.back) and not stays_full:
        was[len(fresh) - 1] = len(old) - 1  # casts, swaps and the empty ladle name the last move
    else:
        was[both - 1] = both - 1
    if not numbered:
        for place, before in was.items():
            fresh[place]["id"] = old_ids[before] or fresh[place]["id"]
    moves = _merged(bay, heat.route, route, old, fresh, was)

    names = {old_ids[before]: moves[place]["id"] for place, before in was.items()}
    taken.update(names.values())
    for row in heat.back if route.heat != heat.name else ():
        if (name := name_in(document["jobs"][row].get("id"))).startswith(f"{heat.name}-"):
            names[name] = free_name(route.heat + name.removeprefix(heat.name), taken)
            change.put(("jobs", row, "id"), names[name])
        change.put(("jobs", row, "heat"), route.heat)
    dropped = heat.back if stays_full else ()
    gone = {name_in(document["jobs"][row].get("id")) for row in dropped}
    forget(document, "jobs", set(old_ids) - names.keys())
    follow(document, "jobs", names)

    jobs, later_s = document["jobs"], ready_times(bay, route)[-1] - ready_times(bay, heat.route)[-1]
    for row in heat.back:
        jobs[row] = shifted(jobs[row], round(later_s))
    if route.stops[-1].station != heat.last_stop.station:
        leave_from(change, moves[-1]["id"], route.stops[-1].station, heat.back)
    # Moves that stay keep their rows, and so the comments that a file has beside them.
    placed: dict[int, list[Document]] = {row: [] for row in (*heat.rows, *dropped)}
    for place, move in enumerate(moves):
        placed[heat.rows[was.get(place, -1)]].append(move)
    document["jobs"] = [it for row, job in enumerate(jobs) for it in placed.get(row, (job,))]
    forget(document, "jobs", gone)
    return str(moves[-1]["id"])


def _is_poured(bay: Scenario, route: Route) -> bool:
    last = bay.station.get(route.stops[-1].station)
    return last is not None and last.kind == "caster"


def _merged(
    bay: Scenario,
    before: Route,
    route: Route,
    old: list[Document],
    fresh: list[Document],
    was: dict[int, int],
) -> list[Document]:
    """The fresh moves, over the old ones that `was` pairs them with."""
    old_s, new_s, moves = ready_times(bay, before), ready_times(bay, route), list[Document]()
    for place, move in enumerate(fresh):
        if place in was:
            job = shifted(old[was[place]], round(new_s[place] - old_s[was[place]], 3))
            differs = {
                "dwell_s": move.get("dwell_s", 0) != job.get("dwell_s", 0),
                "heat": route.heat != before.heat,
                "load_t": route.load_t != before.load_t,
            }
            changed = {"id", "from", "to", *(key for key in differs if differs[key])}
            if not place or not was[place] or number_in(job.get("planned_s"), -1) < 0:
                changed.add("planned_s")
            if bool(place) != bool(was[place]):
                changed.update(_ENTRY_KEYS)
            merged = {**job, **{key: move.get(key) for key in sorted(changed)}}
            move = {key: value for key, value in merged.items() if value is not None}
        moves.append({**move, "after": moves[-1]["id"]} if moves else move)
    entry = shifted(old[0], route.tap_s - before.tap_s)
    moves[0] = {**moves[0], **{key: entry[key] for key in _ENTRY_KEYS if key in entry}}
    return moves


def leave_from(change: Change, job: str, station: str, likely: tuple[int, ...]) -> None:
    """The move after `job` starts at `station`. It is the first of `likely`, if there are any."""
    jobs = change.document["jobs"]
    for row in likely[:1] or range(len(jobs)):
        if name_in(jobs[row].get("after")) == job:
            change.put(("jobs", row, "from"), station)


def misfits(plan: Plan) -> list[Heat]:
    """The heats with under half of the usual margin, or with half a pour more than it."""
    return [
        heat
        for heat in plan.heats.values()
        if (margin_s := plan.margin_s(heat)) is not None
        and not MARGIN_S / 2 <= margin_s <= MARGIN_S + max(heat.last_stop.dwell_s / 2, 60)
    ]


def fit_times(change: Change, heats: Iterable[Heat]) -> None:
    """Plan each heat backwards from its place in its cast."""
    plan, jobs = Plan(change.document), change.document["jobs"]
    for heat in heats:
        if (needed_s := plan.needed_s.get(heat.last_job)) is None:
            continue
        route = fitted(plan.bay, heat.route, needed_s)
        for row in heat.rows:
            jobs[row] = shifted(jobs[row], route.tap_s - heat.route.tap_s)
        if heat.back:
            emptied_s = plan.emptied_s(heat._replace(route=route))
            by_s = round(emptied_s - number_in(jobs[heat.back[0]].get("planned_s"), emptied_s))
            for row in heat.back:
                jobs[row] = shifted(jobs[row], by_s)
