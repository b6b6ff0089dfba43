"""How time and memory grow with the length of a shift, and what twelve cranes cost."""

import tracemalloc
from itertools import pairwise

from core import audit, simulate
from core.model.schedulers import POLICIES
from core.study.generate import generate
from tests.benchmarks.figures import Figure, median_s


def measure():
    costs = {}
    for jobs, repeats in ((200, 21), (2000, 5), (20_000, 3)):
        scenario = generate(1, jobs)
        seconds = median_s(lambda scenario=scenario: simulate(scenario), repeats)
        tracemalloc.start()
        simulate(scenario)
        costs[jobs] = seconds, tracemalloc.get_traced_memory()[1] / 1e6
        tracemalloc.stop()
        yield Figure(f"{jobs} jobs: time", seconds, "s")
        yield Figure(f"{jobs} jobs: peak memory", costs[jobs][1], "MB")
    for few, many in pairwise(costs):
        for name, before, after in zip(("time", "memory"), costs[few], costs[many], strict=True):
            yield Figure(f"{few} to {many} jobs: {name}", after / before, "×", at_most=12)
    scenario = generate(1, 180, cranes=12)
    for policy in POLICIES:
        results = []
        seconds = median_s(lambda p=policy, r=results: r.append(simulate(scenario, p)), 1)
        assert audit(scenario, results[0]) == []
        yield Figure(f"12 cranes, 180 jobs, {policy}", seconds, "s")
