"""What each stretch of a run cost: the total if the scheduler takes over after it, less the total
if it takes over before. So the costs add up to the whole gap.

In a long shift, each takeover is followed only some way ahead, which keeps the work in step with
the shift's length. What shows only beyond that is shared among the costly stretches.
"""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from functools import partial
from typing import Final, NamedTuple

from msgspec.structs import replace

from core.live.history import history_of
from core.model.controls import Control, Swap
from core.model.events import SetPolicy
from core.simulation.run import Run
from core.simulation.states import INSTANT_S
from core.study.compare import DEFAULT_SCHEDULER
from core.training.effects import Account, account
from core.training.pins import Pins
from core.training.takeover import taken_over
from core.workers import Progress, share

_JOBS_AHEAD: Final = 40
#: Neighbours mostly look equally far ahead, so that one takeover serves both.
_JOBS_A_STEP: Final = 20


class Takeover(NamedTuple):
    start_s: float
    pins: Pins
    swaps: tuple[Swap, ...]
    horizons: tuple[int | None, ...] = ()  # numbers of jobs; None is the whole shift


class Cost(NamedTuple):
    cost: float
    before: Account
    after: Account


def swaps_to_come(run: Run, wanted: Sequence[Swap], start_s: float) -> tuple[Swap, ...]:
    """The scheduler's saving swaps. One that the dispatcher never made is not made up for."""
    own = {frozenset(e.jobs): e.at_s for e in run.scenario.events if isinstance(e, Swap)}
    return tuple(
        replace(swap, at_s=max(swap.at_s, start_s))
        for swap in wanted
        if own.get(frozenset(swap.jobs), swap.at_s) >= start_s - INSTANT_S
    )


def costs_of(
    reopen: Callable[[], Run],
    best: Run,
    takeovers: Sequence[Takeover],
    workers: int | None,
    progress: Progress,
) -> list[Cost]:
    """One for the stretch that begins with each takeover. `reopen` goes to other processes."""
    done = sorted((job.lowered_s, name) for name, job in best.floor.jobs.items() if job.lowered_s)
    ends = (bisect_left(done, (it.start_s, "")) + _JOBS_AHEAD for it in takeovers)
    steps = (end + -end % _JOBS_A_STEP for end in ends)
    horizons = [end if end < len(done) else None for end in steps][:-1] + [None] * bool(takeovers)
    tasks = [
        takeover._replace(horizons=(horizons[max(0, place - 1)], horizons[place]))
        for place, takeover in enumerate(takeovers)
    ]
    follow = partial(_follow, [name for _, name in done])
    accounts = share(follow, reopen, tasks, workers, progress)
    own = account(reopen())
    afters = [*(pair[0] for pair in accounts[1:]), own]
    costs = [after.total - pair[1].total for pair, after in zip(accounts, afters, strict=False)]
    rest = own.total - account(best).total - sum(costs)
    shares = [
        0.0 if horizon is None else max(0.0, cost) if rest > 0 else abs(cost)
        for cost, horizon in zip(costs, horizons, strict=True)
    ]
    if not (whole := sum(shares)):
        shares, whole = [1.0] + [0.0] * len(costs), 1.0
    return [
        Cost(cost + rest * part / whole, pair[1], after)
        for cost, part, pair, after in zip(costs, shares, accounts, afters, strict=False)
    ]


def is_schedulers_own(run: Run, time_s: float) -> bool:
    """Whether a takeover then would change nothing."""
    return history_of(run).scheduler_at(time_s) == DEFAULT_SCHEDULER and not any(
        isinstance(event, Control)
        or (isinstance(event, SetPolicy) and event.at_s > time_s + INSTANT_S)
        for event in run.scenario.events
    )


def _follow(jobs: list[str], reopen: Callable[[], Run], takeover: Takeover) -> list[Account]:
    run, start_s = reopen(), takeover.start_s
    if not is_schedulers_own(run, start_s):
        run = taken_over(run, start_s, pins=takeover.pins, more=takeover.swaps)
    # The stretch before needs the jobs that were done during it, too.
    since_s = start_s - 6 * 3600
    found = {
        end: account(run, None if end is None else jobs[:end], since_s)
        for end in dict.fromkeys(takeover.horizons)
    }
    return [found[end] for end in takeover.horizons]
