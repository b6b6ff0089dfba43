"""Following a ladle from one move to the next, and what may still be done with its heat."""

from collections.abc import Iterator
from typing import Final

from core.live.history import History
from core.model.scenario import Scenario
from core.planning.plan import Step
from core.simulation.states import JobState, Stage
from core.simulation.trace import at

#: A shop swaps heats that are poured close together.
_PARTNERS_EACH_WAY: Final = 5


def moves_from(history: History, time_s: float, job: str) -> Iterator[tuple[str, JobState]]:
    """A job and the moves of its ladle that follow, as they stand."""
    name: str | None = job
    while name is not None and (state := history.trace.job_at(name, time_s)):
        yield name, state
        name = state.onward


def next_move(history: History, time_s: float, job: str) -> str:
    """What a heat's ladle has yet to do once `job` is over; otherwise `job` itself."""
    if job not in history.scenario.heat_of:
        return job
    moves = moves_from(history, time_s, job)
    return next((name for name, state in moves if state.stage < Stage.LOWERING), job)


def coming_pour(history: History, time_s: float, job: str) -> tuple[str, str] | None:
    """The move that takes a job's ladle to its caster, and its cast, until it is being lowered."""
    for name, state in moves_from(history, time_s, job):
        if state.turn is not None and state.stage < Stage.LOWERING:
            return name, history.scenario.cast_of_turn[state.turn].id
    return None


def pouring_order(history: History, time_s: float) -> dict[str, list[str]]:
    """The heats that each caster has still to receive."""
    waiting = []
    for job in history.scenario.turns:
        state = at(history.trace.jobs[job], time_s)
        if state.turn is not None and state.stage < Stage.LOWERING:
            waiting.append((state.turn, job, state.destination))
    order: dict[str, list[str]] = {caster: [] for caster in history.scenario.casters}
    for _, job, caster in sorted(waiting):
        order[caster].append(job)
    return order


def place_of(scenario: Scenario, turn: int) -> tuple[str, int]:
    """A turn's cast, and its place in it, from 1."""
    cast = scenario.cast_of_turn[turn]
    return cast.id, turn - scenario.turns[cast.jobs[0]] + 1


def swap_partners(history: History, order: dict[str, list[str]], job: str) -> list[str]:
    """The other ladles near a heat in its caster's `order`."""
    scenario = history.scenario
    heats = order.get(scenario.job[job].destination, []) if job in scenario.job else []
    if job not in heats:
        return []
    place, ladle = heats.index(job), scenario.first_move[job]
    near = heats[max(0, place - _PARTNERS_EACH_WAY) : place + _PARTNERS_EACH_WAY + 1]
    return [other for other in near if scenario.first_move[other] != ladle]


def is_kept_outside(history: History, job: JobState, time_s: float) -> bool:
    """Its origin has a place, but the heats ahead of it must go in first."""
    if job.stage is not Stage.QUEUED or not history.scenario.casts:
        return False
    stays = at(history.trace.stations[job.origin], time_s).stays
    return len(stays) < history.scenario.station[job.origin].places


def is_late(history: History, time_s: float, step: Step, late_s: float) -> bool:
    """Whether a move's delay is worth an alarm of its own.

    An empty ladle's is not, nor a wait for a turn. A move to a caster is judged by its margin.
    """
    if step.delay_s <= late_s or history.scenario.job[step.job].empty:
        return False
    job = at(history.trace.jobs[step.job], time_s)
    return job.turn is None and not is_kept_outside(history, job, time_s)
