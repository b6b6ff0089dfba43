"""What stands in the way of one move: so far, and for as long as is already known."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from core.live.history import History
from core.live.ladles import is_kept_outside
from core.planning.plan import Step
from core.simulation.states import JobState, StationState, Stay
from core.simulation.trace import R, at, between
from core.text import Text, say

Span = tuple[float, float]


class Reason(NamedTuple):
    span_s: float
    words: Text  # its {span_s} is still open

    @property
    def text(self) -> Text:
        return Text(self.words.template, {**self.words.values, "span_s": self.span_s})


class Move(NamedTuple):
    """A job with its times, real or expected."""

    name: str
    job: JobState
    crane: int | None
    ready_s: float
    arrives_s: float  # over its destination, had it been lifted at once
    lift_s: float
    lower_s: float


def behind_another(span_s: float) -> Reason:
    return Reason(span_s, say("{span_s} waiting for the heat ahead"))


def _overlap_s(spans: Iterable[Span], window: Span) -> float:
    total_s, (from_s, until_s) = 0.0, window
    for start_s, end_s in spans:
        total_s += max(0.0, min(end_s, until_s) - max(start_s, from_s))
        from_s = max(from_s, end_s)
    return total_s


class Obstacles(NamedTuple):
    history: History
    now_s: float
    steps: Mapping[str, Step]

    def of(self, move: Move) -> Iterator[Reason]:
        """A move's delay, shared out among its obstacles. The rest is due to the cranes' work."""
        left_s = delay_s = move.lower_s - move.arrives_s
        for reason in self._all(move) if delay_s > 0 else ():
            yield reason._replace(span_s=min(reason.span_s, left_s))
            left_s -= min(reason.span_s, left_s)
        if move.lift_s - move.ready_s >= delay_s / 2:
            words = say("{span_s} waiting for a crane at {station}", station=move.job.origin)
        else:
            words = say("{span_s} on the hook, giving way to another crane")
        yield Reason(left_s, words)

    def no_place(self, move: Move, span_s: float) -> Reason:
        name = move.job.destination
        if move.job.turn is None:
            return Reason(span_s, say("{span_s} waiting for a place at {station}", station=name))
        station = at(self.history.trace.stations[name], min(self.now_s, move.lower_s - 1))
        if not self._is_full(name, station, move.name):
            return Reason(span_s, say("{span_s} waiting for a place on the turret"))
        first = station.stays[0].job
        job = self._job(first).onward or first
        return Reason(span_s, say("{span_s} waiting for job {job} to leave the turret", job=job))

    def _all(self, move: Move) -> Iterator[Reason]:
        scenario, trace, job = self.history.scenario, self.history.trace, move.job
        at_origin, at_destination = (move.ready_s, move.lift_s), (move.arrives_s, move.lower_s)
        for name, window in ((job.origin, at_origin), (job.destination, at_destination)):
            closed = [(s.at_s, s.down_until_s) for s in self._known(trace.stations[name], window)]
            words = say("{span_s} lost to the outage of {station}", station=name)
            yield Reason(_overlap_s(closed, window), words)
        window = move.ready_s, move.lower_s + scenario.lower_s[job.destination]
        for index, crane in enumerate(scenario.cranes):
            down = [
                (state.at_s, state.down_until_s)
                for state in self._known(trace.cranes[index], window)
                if state.down_until_s > state.at_s and self._hinders(move, index, state.x_m)
            ]
            words = say("{span_s} lost to the breakdown of crane {crane}", crane=crane.id)
            yield Reason(_overlap_s(down, window), words)
        if scenario.job[move.name].after is None:
            yield from self._outside(move)
        yield self.no_place(move, self._full_s(job.destination, move.name, at_destination))

    def _outside(self, move: Move) -> Iterator[Reason]:
        """A ladle on its transfer car waits for a place, or else for its turn."""
        job = move.job
        window = move.ready_s, move.lift_s if job.arrive_s is None else job.arrive_s
        full_s = self._full_s(job.origin, move.name, window)
        yield Reason(full_s, say("{span_s} waiting for a place at {station}", station=job.origin))
        if job.arrive_s is not None or is_kept_outside(self.history, job, self.now_s):
            yield behind_another(max(0.0, window[1] - window[0] - full_s))

    def _job(self, name: str) -> JobState:
        return at(self.history.trace.jobs[name], self.now_s)

    def _known(self, records: Sequence[R], window: Span) -> Sequence[R]:
        return between(records, min(window[0], self.now_s), min(window[1], self.now_s))

    def _hinders(self, move: Move, crane: int, x_m: float) -> bool:
        """Whether a crane that stands still could have made the move, or is in its way."""
        scenario, job = self.history.scenario, move.job
        if scenario.able(scenario.job[move.name], job.origin, job.destination) >> crane & 1:
            return True
        if move.crane is None:
            return False
        limit_m = x_m + (move.crane - crane) * scenario.bay.safety_m
        ends_m = [scenario.station[name].x_m for name in (job.origin, job.destination)]
        return limit_m > min(ends_m) if crane < move.crane else limit_m < max(ends_m)

    def _is_full(self, name: str, station: StationState, job: str) -> bool:
        others = sum(stay.job != job for stay in station.stays)
        return others >= self.history.scenario.station[name].places

    def _full_s(self, name: str, job: str, window: Span) -> float:
        records, spans = self._known(self.history.trace.stations[name], window), []
        for state, following in zip(records, [*records[1:], None], strict=False):
            if not self._is_full(name, state, job):
                continue
            if following is not None:
                spans.append((state.at_s, following.at_s))
            elif window[1] <= self.now_s:
                spans.append((state.at_s, window[1]))
            else:
                spans.append((state.at_s, min(self._leaves_s(name, s) for s in state.stays)))
        return _overlap_s(spans, window)

    def _leaves_s(self, station: str, stay: Stay) -> float:
        name = stay.job if stay.treated_s is None else self._job(stay.job).onward
        treated_s = max(self.now_s, stay.treated_s or 0.0)
        if name is None:
            return treated_s
        step = self.steps.get(name)
        lift_s = self._job(name).lift_s or (step and step.lift_s) or treated_s
        return max(self.now_s, lift_s + self.history.scenario.lift_s[station])
