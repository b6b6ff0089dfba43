"""The heuristic against the paper's own way of running it: each candidate second by second."""

from functools import cache
from unittest.mock import patch

from core import simulate
from core.planning.planner import Planner
from core.planning.planners import PLANNERS
from tests import stepping
from tests.benchmarks.figures import Figure, median_s
from tests.benchmarks.shifts import held_out


@cache
def baseline_shift_s():
    """The unit of time for other benchmarks: one shift by stepping, as a mean of 20."""
    shifts = [shift for group in held_out().values() for shift in group[:5]]
    with patch.dict(PLANNERS, heuristic=Planner(stepping.plan)):
        return median_s(lambda: [simulate(shift) for shift in shifts], 1) / len(shifts)


def measure():
    fast_s = slow_s = gap = 0.0
    shifts = [shift for group in held_out().values() for shift in group]
    for scenario in shifts:
        totals = []

        def run(scenario=scenario, totals=totals):
            totals.append(simulate(scenario).score.total)

        fast_s += median_s(run, 1)
        with patch.dict(PLANNERS, heuristic=Planner(stepping.plan)):
            slow_s += median_s(run, 1)
        gap += abs(totals[1] / totals[0] - 1) < 0.01
    yield Figure(f"closed form, mean of {len(shifts)} shifts", 1000 * fast_s / len(shifts), "ms")
    yield Figure("stepping", 1000 * slow_s / len(shifts), "ms")
    yield Figure("speed-up", slow_s / fast_s, "×", at_least=50)
    yield Figure("shifts whose totals agree within 1 %", 100 * gap / len(shifts), "%")
