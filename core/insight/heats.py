"""Each heat's way from its tapping to its pour, at one moment of a run."""

from collections.abc import Iterator
from typing import NamedTuple

from core.live.casters import pour_of
from core.live.history import History
from core.live.ladles import place_of
from core.live.moment import Moment, has_come
from core.model.job import in_planned_order
from core.model.scenario import Scenario
from core.simulation.forecast import Pour, expected_release_s
from core.simulation.states import JobState, Stage
from core.text import Text, say


class Heat(NamedTuple):
    name: str
    moves: tuple[str, ...]  # of its full ladle


class HeatRow(NamedTuple):
    """A time that lies after the moment is an expectation."""

    name: str
    job: str  # its next move, or else its last
    route: tuple[str, ...]
    status: Text
    active: bool = False  # tapped, and not yet poured
    cast: str | None = None
    place: int | None = None  # in its cast, from 1
    not_cast: bool = False  # an event has taken it out of that cast
    tapped_s: float | None = None
    pour: Pour | None = None
    waited_s: float | None = None  # so far, outside treatment, from its tapping to its pour


def has_heats(scenario: Scenario) -> bool:
    return bool(scenario.casts or scenario.heat_of)


def heats_of(scenario: Scenario) -> list[Heat]:
    """In the order of the production plan. A ladle in a cast counts even without a heat's name."""
    heats: list[Heat] = []
    places: dict[str, int] = {}
    for moves in _fillings(scenario):
        name, poured = scenario.label(moves[-1]), moves[-1] in scenario.turns
        if name in places and (earlier := heats[places[name]].moves)[-1] not in scenario.turns:
            heats[places[name]] = Heat(name, (*earlier, *moves))
        elif poured or (moves[-1] in scenario.heat_of and name not in places):
            places[name] = len(heats)
            heats.append(Heat(name, tuple(moves)))
    return heats


def _fillings(scenario: Scenario) -> Iterator[list[str]]:
    """Each ladle's moves, cut where it is emptied or takes another heat."""
    onward = {job.after: job for job in reversed(scenario.job.values())}
    for first in in_planned_order(job for job in scenario.job.values() if job.after is None):
        job, moves = scenario.job.get(first.id), list[str]()
        while job is not None:
            following = onward.get(job.id)
            moves += [] if job.empty else [job.id]
            if moves and (
                following is None
                or following.empty
                or job.id in scenario.turns
                or scenario.heat_of.get(following.id) != scenario.heat_of.get(job.id)
            ):
                yield moves
                moves = []
            job = following


class HeatRows:
    """Makes any one row on demand, so that a long table costs only what is looked at."""

    def __init__(self, scenario: Scenario) -> None:
        self.scenario = scenario
        self.heats = heats_of(scenario)

    def fits(self, scenario: Scenario) -> bool:
        """Whether it serves a scenario that may have other events, of which none adds a job."""
        own = self.scenario
        same_plan = own.jobs is scenario.jobs and own.casts is scenario.casts
        return own is scenario or (same_plan and len(own.job) == len(scenario.job) == len(own.jobs))

    def all(self, history: History, moment: Moment) -> list[HeatRow]:
        return [self.row(history, moment, heat) for heat in self.heats]

    def row(self, history: History, moment: Moment, heat: Heat) -> HeatRow:
        scenario, time_s = self.scenario, moment.time_s
        added = [(n, job) for n in heat.moves if (job := history.trace.job_at(n, time_s))]
        if not added:
            return HeatRow(heat.name, heat.moves[0], (), say("Not yet added"))
        kept = [(name, job) for name, job in added if job.stage is not Stage.CANCELLED]
        last, end = added[-1]
        turn = scenario.turns.get(last) if end.turn is None else end.turn
        cast, place = (None, None) if turn is None else place_of(scenario, turn)
        dropped = turn is not None and end.turn is None
        row = HeatRow(heat.name, last, _route(kept or added), say("Cancelled"), False, cast, place)
        if dropped:
            row = row._replace(status=say("Not cast"), place=None, not_cast=True)
        if not kept:
            return row
        tapped_s = _tapped_s(history, time_s, *kept[0])
        coming = moment.casters[end.destination].coming if end.turn is not None else ()
        pour = pour_of(history, last, end) or next((p for p in coming if p.job == last), None)
        name, job = next((move for move in kept if move[1].stage < Stage.DELIVERED), kept[-1])
        opens_s = kept[-1][1].opens_s
        over = opens_s is not None and has_come(opens_s + scenario.job[name].dwell_s, time_s)
        tapped = has_come(tapped_s, time_s)
        if not dropped and not (over and len(kept) < len(added)):
            row = row._replace(status=_status(history, time_s, name, job, tapped))
        return row._replace(
            job=name,
            active=tapped and not over,
            tapped_s=tapped_s,
            pour=pour,
            waited_s=self._waited_s(kept, tapped_s or 0.0, time_s) if tapped else None,
        )

    def _waited_s(self, moves: list[tuple[str, JobState]], tapped_s: float, time_s: float) -> float:
        last_opens_s = moves[-1][1].opens_s
        until_s = time_s if last_opens_s is None else min(time_s, last_opens_s)
        treated_s = sum(
            min(self.scenario.job[name].dwell_s, max(0.0, until_s - job.opens_s))
            for name, job in moves
            if job.opens_s is not None
        )
        return max(0.0, until_s - tapped_s - treated_s)


def _route(moves: list[tuple[str, JobState]]) -> tuple[str, ...]:
    return moves[0][1].origin, *(job.destination for _, job in moves)


def _tapped_s(history: History, time_s: float, name: str, job: JobState) -> float | None:
    """When its ladle was first ready, or else when it is expected to be."""
    if job.ready_s is None:
        return None
    if job.stage is Stage.EXPECTED or history.scenario.job[name].after is not None:
        return expected_release_s(job, 0.0, time_s)
    # A delay moves the ready time of a ladle that is already there, and already cooling.
    return next(state.at_s for state in history.trace.jobs[name] if state.stage >= Stage.QUEUED)


def _status(history: History, time_s: float, name: str, job: JobState, tapped: bool) -> Text:
    if not tapped:
        return say("Forecast") if has_come(job.known_s, time_s) else say("Planned")
    if Stage.LIFTING <= job.stage <= Stage.LOWERING:
        return say("On its way to {station}", station=job.destination)
    spec = history.scenario.job[name]
    if job.stage is not Stage.DELIVERED:
        before = history.trace.job_at(spec.after or "", time_s)
        if before is None or spec.after is None:
            return say("Waiting at {station}", station=job.origin)
        spec, job = history.scenario.job[spec.after], before
    station, opens_s = job.destination, job.opens_s or 0.0
    pours = history.scenario.station[station].kind == "caster"
    if not has_come(opens_s, time_s):
        return say("On the turret") if pours else say("Queued at {station}", station=station)
    if not has_come(opens_s + spec.dwell_s, time_s):
        return say("Pouring") if pours else say("In treatment at {station}", station=station)
    if spec.id != name:
        return say("Waiting at {station}", station=station)
    return say("Poured") if pours else say("Treated")
