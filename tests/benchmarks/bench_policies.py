"""The policies against each other on 200 shifts that were not used for tuning."""

import time
from statistics import median

from core.study.compare import Scheduler
from core.study.compare import measure as measures_of
from core.study.statistics import paired_change
from core.workers import share
from tests.benchmarks.figures import Figure
from tests.benchmarks.shifts import held_out

HEURISTIC, EXHAUSTIVE, RULE, LOOKAHEAD = (
    Scheduler(policy, "rolling") for policy in ("heuristic", "exhaustive", "rule", "lookahead")
)
AGAINST = {
    "heuristic against exhaustive": (HEURISTIC, EXHAUSTIVE),
    "rolling against real-time": (HEURISTIC, Scheduler("heuristic", "realtime")),
    "heuristic against the rule": (HEURISTIC, RULE),
    "heuristic against the real-time rule": (HEURISTIC, Scheduler("rule", "realtime")),
}


def timed(scheduler, scenario):
    started = time.perf_counter()
    return measures_of(scenario, scheduler).total, time.perf_counter() - started


def change(name, ours, theirs, at_most=None):
    estimate = paired_change(ours, theirs)
    middle = 100 * (median(a / b for a, b in zip(ours, theirs, strict=True)) - 1)
    detail = f"[{estimate.low:.1f}, {estimate.high:.1f}], median {middle:.1f}"
    return Figure(f"{name} {detail}", estimate.value, "%", at_most=at_most)


def measure():
    groups = held_out()
    shifts = [shift for group in groups.values() for shift in group]
    schedulers = {LOOKAHEAD, *(scheduler for pair in AGAINST.values() for scheduler in pair)}
    runs = {scheduler: share(timed, scheduler, shifts) for scheduler in schedulers}
    totals = {scheduler: [total for total, _ in own] for scheduler, own in runs.items()}
    yield change("lookahead against exhaustive", totals[LOOKAHEAD], totals[EXHAUSTIVE], -2)
    for place, name in enumerate(groups):
        part = slice(50 * place, 50 * place + 50)
        yield change(f"  {name}", totals[LOOKAHEAD][part], totals[EXHAUSTIVE][part], 0)
    seconds = [spent_s for _, spent_s in runs[LOOKAHEAD]]
    yield Figure("lookahead, median shift", median(seconds), "s")
    yield Figure("lookahead, slowest shift", max(seconds), "s", at_most=2)
    for name, (ours, theirs) in AGAINST.items():
        yield change(name, totals[ours], totals[theirs])
        yield change("  ordinary, calm", totals[ours][:50], totals[theirs][:50])
