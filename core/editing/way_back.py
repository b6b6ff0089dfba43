"""The empty ladles' way from the casters, by a slag pot, to a car that takes them away."""

from collections.abc import Collection
from functools import cache
from typing import Final, NamedTuple

from core.editing.draft import Change
from core.editing.heats import Heat, Plan
from core.editing.layout import can_carry
from core.editing.mentions import job_ids
from core.editing.routes import Route, Stop, moves_of
from core.editing.values import name_in, number_in
from core.model import usual_sizes as usual
from core.model.document import Document
from core.text import Text, say

_STAYS_S: Final = {"slag": usual.TIPPING_S, "transfer": usual.CAR_S}


class WaysBack(NamedTuple):
    added: int
    stranded: list[str]  # heats whose empty ladle no crane can take to a slag pot or a car

    def notes(self, new_stations: list[str]) -> list[Text]:
        notes = [say("Empty ladles added: {count}.", count=self.added)]
        if names := ", ".join(new_stations):
            notes.append(say("New in the bay, to be dragged into place: {names}.", names=names))
        if names := ", ".join(self.stranded[:8] + ["…"] * (len(self.stranded) > 8)):
            notes.append(
                say(
                    "No crane can take these to a slag pot or a car: {names}. Put one nearer.",
                    names=names,
                )
            )
        return notes


def without_way_back(plan: Plan) -> list[Heat]:
    """The heats whose ladle just vanishes from its caster."""
    rows = (*plan.document["jobs"], *plan.document["events"])
    followed = {name_in(row.get("after")) for row in rows}
    # A plan may also give the way back as moves of their own, tied to the heat only by its name.
    loose = {name_in(r.get("heat")) for r in rows if r.get("empty") is True and "after" not in r}
    return [
        heat
        for heat in plan.heats.values()
        if heat.last_stop.station in plan.casters
        and heat.last_job not in followed
        and heat.name not in loose
    ]


def missing_kinds(plan: Plan) -> list[str]:
    """The kinds of station that a way back passes and the bay lacks. See `layout.add_station`."""
    return [kind for kind in _STAYS_S if all(it.kind != kind for it in plan.bay.stations)]


def add_ways_back(change: Change, only: Collection[str] | None = None) -> WaysBack:
    """For all heats that have none, or `only` for those with these last jobs.

    Each goes to the nearest slag pot and then the nearest car, as far as a crane can take it.
    """
    plan, jobs = Plan(change.document), change.document["jobs"]
    bay, taken = plan.bay, job_ids(change.document)
    weights_t = [number_in(job.get("load_t")) for job in jobs if job.get("empty") is True]
    for_steel = {station for heat in plan.heats.values() for station in heat.route.stations}

    @cache
    def stops_from(here: str, load_t: float) -> tuple[Stop, ...]:
        stops = []
        for kind, dwell_s in _STAYS_S.items():
            options = [
                (it.id in for_steel, abs(it.x_m - bay.station[here].x_m), it.id)
                for it in bay.stations
                if it.kind == kind and can_carry(bay, here, it.id, load_t)
            ]
            if options:
                here = min(options)[-1]
                stops.append(Stop(here, dwell_s))
        return tuple(stops)

    added, stranded = dict[int, list[Document]](), []
    for heat in without_way_back(plan):
        if only is not None and heat.last_job not in only:
            continue
        share_t = round(heat.route.load_t * usual.EMPTY_LADLE_T / usual.FULL_LADLE_T)
        caster, load_t = heat.last_stop.station, weights_t[-1] if weights_t else share_t
        if stops := stops_from(caster, load_t):
            route = Route(heat.name, caster, round(plan.emptied_s(heat)), stops, load_t)
            added[heat.rows[-1]] = moves = moves_of(bay, route, taken, heat.last_job)
            taken.update(move["id"] for move in moves)
        else:
            stranded.append(heat.name)
    change.document["jobs"] = [
        move for row, job in enumerate(jobs) for move in (job, *added.get(row, ()))
    ]
    return WaysBack(len(added), stranded)
