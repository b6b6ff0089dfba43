from itertools import pairwise
from statistics import fmean

import pytest

from core import InputError
from core.model.document import checked
from core.study.generate import generate


@pytest.mark.parametrize("cranes", range(1, 13))
@pytest.mark.parametrize("jobs", [1, 2, 7, 120])
def test_any_size_is_a_valid_scenario_of_that_size(cranes, jobs):
    scenario = generate(jobs + cranes, jobs, cranes)
    assert checked(scenario) == scenario
    assert (len(scenario.jobs), len(scenario.cranes)) == (jobs, cranes)
    assert scenario.bay.rail_m == (0, 104 * cranes)


def test_the_largest_shift_stays_within_the_limits():
    assert len(checked(generate(1, 20_000, cranes=1)).jobs) == 20_000


def test_a_seed_repeats():
    assert generate(5) == generate(5) != generate(6)


def test_a_busy_shop_is_plausible():
    scenario = generate(1, jobs=600, hours=100)
    taps = [job.planned_s for job in scenario.jobs if job.origin == "BOF2"]
    assert fmean(b - a for a, b in pairwise(taps)) / 60 == pytest.approx(50, abs=2)
    for kind, span in {"LF": (30, 45), "RH": (28, 45), "CAS": (17, 30)}.items():
        dwells = [job.dwell_s / 60 for job in scenario.jobs if job.destination.startswith(kind)]
        assert (min(dwells), max(dwells)) == span
    assert sum(job.after is not None for job in scenario.jobs) == 120


def test_hours_alone_set_the_number_of_jobs():
    assert len(generate(1, cranes=4, hours=8).jobs) == 48


@pytest.mark.parametrize("size", [{"jobs": 0}, {"cranes": 0}, {"cranes": 13}, {"hours": -1}])
def test_an_impossible_size_is_refused(size):
    with pytest.raises(InputError, match="A shift has 1 to"):
        generate(1, **size)
