"""What each caster is doing at one moment, and how its next heats stand."""

from collections.abc import Sequence
from enum import Enum
from functools import cache
from typing import Final

from msgspec import Struct

from core.live.history import History
from core.model.casting import Setback
from core.planning.plan import Step
from core.simulation.forecast import Pour, foresee
from core.simulation.states import INSTANT_S, JobState
from core.simulation.trace import at

#: A margin under this leaves no room for the usual slip.
TIGHT_MARGIN_S: Final = 120.0


class Strand(Enum):
    IDLE = "idle"  # before a cast, between two, or after the last
    POURING = "pouring"
    SLOWED = "slowed"  # the tundish is draining
    STOPPED = "stopped"  # the cast has broken, and the caster is being restarted


class CasterNow(Struct, frozen=True):
    strand: Strand
    pouring: Pour | None
    coming: tuple[Pour, ...]  # those already on the turret, then those expected

    @property
    def next(self) -> Pour | None:
        return self.coming[0] if self.coming else None


def pour_of(history: History, name: str, job: JobState) -> Pour | None:
    """The pour of a cast job whose lowering has begun."""
    if job.turn is None or job.needed_s is None or job.opens_s is None:
        return None
    scenario = history.scenario
    lowered_s = job.lowered_s or at(history.trace.cranes[job.crane or 0], job.at_s).hoist_until_s
    tundish = scenario.station[job.destination].tundish
    return Pour(
        name,
        scenario.cast_of_turn[job.turn].id,
        job.continues,
        job.needed_s,
        lowered_s,
        job.opens_s,
        job.opens_s + scenario.job[name].dwell_s,
        tundish.setback(job.continues, lowered_s - job.needed_s),
    )


def casters_at(history: History, time_s: float, steps: Sequence[Step]) -> dict[str, CasterNow]:
    scenario, trace = history.scenario, history.trace
    if not scenario.casts:
        return {}

    @cache
    def state_of(job: str) -> JobState:
        return at(trace.jobs[job], time_s)

    stations = {name: at(states, time_s) for name, states in trace.stations.items()}
    casters, now_s = {}, time_s + INSTANT_S
    for caster, expected in foresee(
        scenario, time_s, state_of, stations, steps, at(trace.plans, time_s).held
    ).items():
        there = [pour_of(history, stay.job, state_of(stay.job)) for stay in stations[caster].stays]
        pours = [pour for pour in (*there, *expected) if pour and pour.ends_s > now_s]
        if pours and pours[0].opens_s <= now_s:
            casters[caster] = CasterNow(Strand.POURING, pours[0], tuple(pours[1:]))
            continue
        strand = Strand.IDLE
        if pours and pours[0].continues:
            late_s = min(time_s, pours[0].lowered_s) - pours[0].needed_s
            broken = scenario.station[caster].tundish.setback(True, late_s) is Setback.BREAK
            strand = Strand.STOPPED if broken else Strand.SLOWED
        casters[caster] = CasterNow(strand, None, tuple(pours))
    return casters
