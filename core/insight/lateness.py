"""Why a heat is late for its caster, from what is known at one moment.

Its way is followed from the tapping to the caster: as it happened so far, then as the plan has
it, and then unhindered. Whatever adds time on that way is a reason, and the largest are named.
"""

from collections.abc import Iterator, Sequence
from typing import Final

from core.insight.obstacles import Move, Obstacles, Reason, behind_another
from core.live.history import History
from core.planning.plan import Step
from core.simulation.forecast import Pour, expected_release_s
from core.simulation.states import JobState, Stage, StationState
from core.simulation.trace import at
from core.text import Text, say

#: A second reason is named if it explains at least this share of what the first does.
_WORTH_NAMING: Final = 1 / 3
#: A ladle that is ready for its last move with this much in hand has made up for all before.
_IN_HAND_S: Final = 60.0
#: How far back in the pouring order a change is looked for.
_TURNS_BACK: Final = 12


def why_late(history: History, time_s: float, steps: Sequence[Step], pour: Pour) -> Text:
    """The main reasons why a pour's ladle is late. `steps` is the plan in force."""
    reasons = reasons_late(history, time_s, steps, pour)
    first, second, *_ = sorted(reasons, key=lambda reason: -reason.span_s)
    if second.span_s < max(30.0, _WORTH_NAMING * min(first.span_s, -pour.margin_s)):
        return first.text
    return say("{first}; {second}", first=first.text, second=second.text)


def reasons_late(
    history: History, time_s: float, steps: Sequence[Step], pour: Pour
) -> list[Reason]:
    return _Way(history, time_s, steps).reasons(pour)


def _queueing(station: str, span_s: float) -> Reason:
    return Reason(span_s, say("{span_s} queueing for treatment at {station}", station=station))


class _Way:
    def __init__(self, history: History, now_s: float, steps: Sequence[Step]) -> None:
        self._scenario, self._trace, self._now_s = history.scenario, history.trace, now_s
        self._steps = {step.job: step for step in steps}
        self._obstacles = Obstacles(history, now_s, self._steps)

    def _job(self, name: str) -> JobState:
        return at(self._trace.jobs[name], self._now_s)

    def _station(self, name: str) -> StationState:
        return at(self._trace.stations[name], self._now_s)

    def reasons(self, pour: Pour) -> list[Reason]:
        scenario, route = self._scenario, [pour.job]
        while (before := scenario.job[route[0]].after) and before not in scenario.turns:
            route.insert(0, before)
        found: list[Reason] = []
        due_s = planned_s = self._job(route[0]).planned_s
        for name in route:
            move = self._move(name, due_s)
            job, dwell_s = move.job, scenario.job[name].dwell_s
            found += self._holds(move, move.ready_s - due_s)
            planned_s += scenario.ideal_s(job.origin, job.destination)
            if name != pour.job:
                lowered_s = move.lower_s + scenario.lower_s[job.destination]
                busy_s = self._station(job.destination).treated_s or 0.0
                opens_s = job.opens_s or max(lowered_s, busy_s)
                found += self._obstacles.of(move)
                found.append(_queueing(job.destination, opens_s - lowered_s))
                due_s, planned_s = opens_s + dwell_s, planned_s + dwell_s
        found.append(self._needed_sooner(pour, planned_s - pour.needed_s))
        return self._at_caster(move, pour, found)

    def _move(self, name: str, due_s: float) -> Move:
        """`due_s` ends the treatment before it."""
        scenario, now_s = self._scenario, self._now_s
        job, step = self._job(name), self._steps.get(name)
        if job.ready_s is None:
            ready_s = due_s + job.overrun_s
        else:
            ready_s = expected_release_s(job, due_s if scenario.job[name].after else 0.0, now_s)
        hoist_s = scenario.lower_s[job.destination]
        way_s = scenario.ideal_s(job.origin, job.destination) - hoist_s
        lift_s = step.lift_s if step and job.lift_s is None else job.lift_s
        if lift_s is None:
            lift_s = max(ready_s, now_s, self._station(job.origin).down_until_s)
        if job.lower_s is not None:  # counted back from its end, which a breakdown puts off
            hoisting = at(self._trace.cranes[job.crane or 0], now_s)
            lower_s = (job.lowered_s or hoisting.hoist_until_s) - hoist_s
        elif step is not None:
            lower_s = max(step.lower_s, now_s)
        else:
            lower_s = max(lift_s + way_s, now_s, self._station(job.destination).down_until_s)
        crane = step.crane if step else job.crane
        return Move(name, job, crane, ready_s, ready_s + way_s, lift_s, lower_s)

    def _holds(self, move: Move, late_s: float) -> Iterator[Reason]:
        """What made a ladle ready `late_s` after its plan, or after its treatment."""
        station, held_s = move.job.origin, move.job.overrun_s
        yield Reason(held_s, say("held {span_s} at {station} by a delay", station=station))
        if self._scenario.job[move.name].after is not None:
            words = say("released {span_s} late from {station}", station=station)
        elif move.job.stage is Stage.EXPECTED:
            words = say("tapping at {station} is running {span_s} late", station=station)
        else:
            words = say("tapped {span_s} late at {station}", station=station)
        yield Reason(late_s - held_s, words)

    def _at_caster(self, move: Move, pour: Pour, earlier: list[Reason]) -> list[Reason]:
        """Add the last move, whose wait costs nothing until the caster wants the ladle."""
        hoist_s, late_s = self._scenario.lower_s[move.job.destination], -pour.margin_s
        plan = at(self._trace.plans, min(self._now_s, move.lower_s))
        if plan.held.get(move.name, 0.0) + hoist_s >= pour.lowered_s - _IN_HAND_S:
            words = say(
                "held back {span_s} on purpose, so that a later heat does not break the cast"
            )
            return [Reason(late_s, words), behind_another(0.0)]
        spare_s = max(0.0, pour.needed_s - hoist_s - move.arrives_s)
        due = move._replace(ready_s=move.ready_s + spare_s, arrives_s=move.arrives_s + spare_s)
        # The forecast also counts the other heats that are on their way, and in no plan yet.
        rest_s = pour.lowered_s - hoist_s - move.lower_s
        before = self._scenario.job[move.name].after
        if pour.no_place and rest_s > 0:
            return [self._obstacles.no_place(move, late_s), behind_another(0.0)]
        if before is not None and self._job(before).opens_s is None:
            return [*earlier, *self._obstacles.of(due), _queueing(move.job.origin, rest_s)]
        last = [*self._obstacles.of(due), behind_another(min(rest_s, late_s))]
        return last if spare_s >= _IN_HAND_S else earlier + last

    def _needed_sooner(self, pour: Pour, span_s: float) -> Reason:
        """By how much the production plan itself misses the caster."""
        scenario, job = self._scenario, self._job(pour.job)
        turn = job.turn or 0
        ahead = list(scenario.turns)[max(0, turn - _TURNS_BACK) : turn + 1]
        if any(
            self._job(other).turn != scenario.turns[other]
            for other in ahead
            if scenario.job[other].destination == job.destination
        ):
            return Reason(span_s, say("needed {span_s} sooner, as the pouring order has changed"))
        return Reason(span_s, say("planned {span_s} too late for its caster"))
