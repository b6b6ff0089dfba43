"""The race's day is, of the first six disturbed days of `days`, the nearest to their means."""

from math import dist

from core import simulate
from core.presenting.race import TYPICAL_SEED, disturbed_day
from core.workers import share
from tests.benchmarks.figures import Figure
from tests.benchmarks.shifts import FIRST_SEED

#: Minutes lost under `nearest` and `lookahead` on the 50 disturbed days of `days`.
MEANS = (74.6, 40.0)


def lost(_, seed):
    return [simulate(disturbed_day(seed), it).plant.lost_s / 60 for it in ("nearest", "lookahead")]


def measure():
    seeds = range(FIRST_SEED + 1, FIRST_SEED + 12, 2)
    days = dict(zip(seeds, share(lost, None, seeds), strict=True))
    for seed, (nearest, lookahead) in days.items():
        yield Figure(f"day {seed}: of {nearest:.1f}, lookahead saves", nearest - lookahead, "min")
    nearer = sum(dist(day, MEANS) < dist(days[TYPICAL_SEED], MEANS) for day in days.values())
    yield Figure("days nearer to the means than the race's", nearer, "", 0)
