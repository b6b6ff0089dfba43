"""The cost of a day with casts, and how it grows with the number of heats."""

import tracemalloc

from core import simulate
from core.study.melt_shop import generate_day
from tests.bays import example
from tests.benchmarks.bench_baseline import baseline_shift_s
from tests.benchmarks.figures import Figure, median_s


def measure():
    yield Figure("one baseline shift", unit_s := baseline_shift_s(), "s")
    day = example("melt-shop")
    seconds = median_s(lambda: simulate(day), 9)
    yield Figure(f"melt shop, heuristic ({seconds:.2f} s)", seconds / unit_s, "units", at_most=0.5)
    costs = []
    for heats, repeats in ((21, 5), (210, 1)):
        scenario = generate_day(1, heats)
        seconds = median_s(lambda scenario=scenario: simulate(scenario), repeats)
        tracemalloc.start()
        simulate(scenario)
        costs.append((seconds, tracemalloc.get_traced_memory()[1] / 1e6))
        tracemalloc.stop()
        yield Figure(f"{heats} heats: time", seconds, "s")
        yield Figure(f"{heats} heats: peak memory", costs[-1][1], "MB")
    for name, few, many in zip(("time", "memory"), *costs, strict=True):
        yield Figure(f"ten times the heats: {name}", many / few, "×", at_most=12)
