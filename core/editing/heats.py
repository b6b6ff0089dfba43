"""The heats and casts of a document, as far as they can be made out whatever its problems."""

from collections.abc import Iterator
from typing import NamedTuple

from core.editing.layout import sketch
from core.editing.routes import Route, Stop, arrives_s
from core.editing.values import name_in, names_in, number_in
from core.model.document import Document


class Heat(NamedTuple):
    route: Route
    rows: tuple[int, ...]  # of the jobs that carry it
    back: tuple[int, ...]  # of those that then carry its empty ladle
    last_job: str  # the one that a cast lists
    cast: int | None  # the row of that cast

    @property
    def name(self) -> str:
        return self.route.heat

    @property
    def last_stop(self) -> Stop:
        return self.route.stops[-1]


class PlannedCast(NamedTuple):
    row: int
    name: str
    caster: str  # "" if none of its jobs is known
    heats: list[Heat]
    start_s: float  # later than the cast's own if the one before is in the way
    end_s: float


class Plan:
    """Row numbers hold for the version of the document that this was made from."""

    def __init__(self, document: Document) -> None:
        self.document = document
        self.bay = sketch(document)
        self.casters = [station.id for station in self.bay.stations if station.kind == "caster"]
        self._cast_of = {
            job: row
            for row, cast in reversed(list(enumerate(document["casts"])))
            for job in names_in(cast.get("jobs"))
        }
        #: Ladles that have a heat's name or go to a caster, by the last job that carries them full.
        self.heats = {heat.last_job: heat for heat in self._heats()}
        #: When each heat of a cast is to be poured, if none is late.
        self.needed_s: dict[str, float] = {}
        #: By row, in order of their start.
        self.casts = {cast.row: cast for cast in self._casts()}

    def margin_s(self, heat: Heat) -> float | None:
        """What the plan leaves, if the ladle waits for neither a crane nor a station."""
        needed_s = self.needed_s.get(heat.last_job)
        return None if needed_s is None else needed_s - arrives_s(self.bay, heat.route)

    def emptied_s(self, heat: Heat) -> float:
        opens_s = max(self.needed_s.get(heat.last_job, 0.0), arrives_s(self.bay, heat.route))
        return opens_s + heat.last_stop.dwell_s

    def casts_at(self, caster: str) -> list[PlannedCast]:
        return [cast for cast in self.casts.values() if cast.caster == caster]

    def _heats(self) -> Iterator[Heat]:
        jobs = self.document["jobs"]
        ids, afters = ([name_in(job.get(key)) for job in jobs] for key in ("id", "after"))
        known = set(ids) - {""}
        onward = {after: row for row, after in reversed(list(enumerate(afters))) if after in known}
        followers = set(onward.values())
        for first in range(len(jobs)):
            row: int | None = None if first in followers else first
            full, back, name = list[int](), list[int](), ""
            while row is not None:
                own, empty = name_in(jobs[row].get("heat")), jobs[row].get("empty") is True
                poured = back or (full and ids[full[-1]] in self._cast_of)
                if not empty and (poured or (own and name and own != name)):
                    yield from self._heat(name, full, back)  # the ladle is filled again
                    full, back = [], []
                name = own or name
                (back if empty else full).append(row)
                row = onward.pop(ids[row], None)
            yield from self._heat(name, full, back)

    def _heat(self, name: str, full: list[int], back: list[int]) -> Iterator[Heat]:
        jobs = [self.document["jobs"][row] for row in full]
        stops = tuple(Stop(name_in(job.get("to")), number_in(job.get("dwell_s"))) for job in jobs)
        if not jobs or not (last := name_in(jobs[-1].get("id"))):
            return
        if name or last in self._cast_of or stops[-1].station in self.casters:
            tap_s, load_t = (number_in(jobs[0].get(key)) for key in ("planned_s", "load_t"))
            origin, tap_s = name_in(jobs[0].get("from")), max(0.0, tap_s)
            route = Route(name or last, origin, tap_s, stops, load_t)
            yield Heat(route, tuple(full), tuple(back), last, self._cast_of.get(last))

    def _casts(self) -> Iterator[PlannedCast]:
        rows, free_s = self.document["casts"], dict[str, float]()
        for row in sorted(range(len(rows)), key=lambda row: number_in(rows[row].get("start_s"))):
            listed = (self.heats.get(job) for job in dict.fromkeys(names_in(rows[row].get("jobs"))))
            heats = [heat for heat in listed if heat is not None and heat.cast == row]
            caster = heats[0].last_stop.station if heats else ""
            start_s = max(0.0, number_in(rows[row].get("start_s")))
            if caster in free_s:
                start_s = max(start_s, free_s[caster] + number_in(rows[row].get("setup_s")))
            end_s = start_s
            for heat in heats:
                self.needed_s[heat.last_job] = end_s
                end_s += heat.last_stop.dwell_s
            if caster:
                free_s[caster] = end_s
            yield PlannedCast(row, name_in(rows[row].get("id")), caster, heats, start_s, end_s)
