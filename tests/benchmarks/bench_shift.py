"""The time to simulate the reference shift, against a fifth of the paper's 0.22 s."""

from core import simulate
from tests.bays import example
from tests.benchmarks.figures import Figure, median_s


def measure():
    scenario = example()
    seconds = median_s(lambda: simulate(scenario), 31)
    yield Figure("30 jobs, heuristic, rolling (median of 31)", seconds * 1000, "ms", at_most=44)
