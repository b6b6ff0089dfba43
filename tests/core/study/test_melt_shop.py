from collections import defaultdict
from itertools import pairwise
from statistics import fmean, pstdev

import pytest

from core import InputError, simulate
from core.model.document import checked
from core.model.scenario import MAX_JOBS
from core.study.generate import MOST_HOURS
from core.study.melt_shop import MOST_HEATS, casting_hours, generate_day


def margins_without_cranes(day):
    """Each heat's margin if releases are as planned and a crane is always at hand.

    It takes the moves in planned order, and checks that each station then meets its ladles in
    that order, with a place free for each.
    """
    onward = {job.after: job for job in day.jobs}
    cast_of = {job: cast for cast in day.casts for job in cast.jobs}
    treated_s, free_s, stays, margins = {}, defaultdict(float), defaultdict(list), []
    for job in day.jobs:
        if job.empty:
            continue
        stop = job.destination
        lowered_s = treated_s.get(job.after, job.planned_s) + day.ideal_s(job.origin, stop)
        begins_s = max(lowered_s, free_s[stop])
        if cast := cast_of.get(job.id):
            turn = cast.jobs.index(job.id)
            assert not turn or stays[stop][-1][0] == cast.jobs[turn - 1]
            assert turn or not stays[stop] or free_s[stop] + cast.setup_s <= cast.start_s
            begins_s = free_s[stop] if turn else cast.start_s
            margins.append(begins_s - lowered_s)
        free_s[stop] = treated_s[job.id] = begins_s + job.dwell_s
        assert onward[job.id].origin == stop
        stays[stop].append((job.id, lowered_s - day.lower_s[stop], free_s[stop] + day.lift_s[stop]))
    for station, own in stays.items():
        assert all(a[1] < b[1] for a, b in pairwise(own))
        assert all(
            a[2] <= b[1] for a, b in zip(own, own[day.station[station].places :], strict=False)
        )
    return margins


@pytest.mark.parametrize("cranes", range(1, 13))
@pytest.mark.parametrize("heats", [1, 7, 150])
def test_any_day_is_valid_and_loses_nothing_unless_a_ladle_waits_for_a_crane(cranes, heats):
    day = generate_day(heats + cranes, heats, cranes)
    assert checked(day) == day
    assert (len(day.turns), len(day.cranes)) == (heats, cranes)
    assert sum(station.kind == "caster" for station in day.stations) == cranes
    assert 300 <= min(margins_without_cranes(day)) <= 540
    for converter in day.stations:
        taps = [job.planned_s for job in day.jobs if job.origin == converter.id and not job.after]
        assert all(b - a >= 36 * 60 for a, b in pairwise(taps))


def test_a_day_has_the_usual_sizes():
    day = generate_day(1, 600)
    assert sorted(crane.capacity_t for crane in day.cranes) == [150, 450, 450]
    assert {len(cast.jobs) for cast in day.casts[:-3]} == {6, 7, 8}
    assert 72 <= 600 / casting_hours(day) * 24 <= 90
    for unit, minutes in {"LF": 37, "RH": 39, "CC": 41}.items():
        dwells = [job.dwell_s / 60 for job in day.jobs if job.destination.startswith(unit)]
        assert fmean(dwells) == pytest.approx(minutes, abs=1.5)
        assert {s.places for s in day.stations if s.id.startswith(unit)} == {2}
    assert 0.15 < sum(job.destination == "RH1" for job in day.jobs) / 600 < 0.33
    empties = [(day.station[job.destination].kind, job.load_t) for job in day.jobs if job.empty]
    assert sorted(empties) == [("slag", 140)] * 600 + [("transfer", 140)] * 600
    taps = [job for job in day.jobs if job.after is None]
    assert pstdev(job.release_s - job.planned_s for job in taps) == pytest.approx(125, abs=15)
    assert pstdev(job.forecast_s - job.release_s for job in taps) == pytest.approx(20, abs=3)


def test_a_plain_dispatcher_loses_some_casting():
    lost_s = [simulate(generate_day(seed), "nearest").plant.lost_s for seed in range(5)]
    assert 5 < fmean(lost_s) / 60 < 60


def test_a_seed_repeats_and_another_lays_the_bay_out_anew():
    assert generate_day(5) == generate_day(5)
    assert generate_day(5).stations != generate_day(6).stations


def test_hours_and_jobs_set_the_size():
    assert casting_hours(generate_day(1)) == pytest.approx(8, abs=0.5)
    assert casting_hours(generate_day(1, cranes=5, hours=24)) == pytest.approx(24, abs=0.5)
    assert 96 <= len(generate_day(1, jobs=100).jobs) <= 100
    assert len(generate_day(1, jobs=1).turns) == len(generate_day(1, hours=0.1).turns) == 1


def test_casts_are_spread_over_more_hours_than_they_need_but_never_squeezed():
    spread = generate_day(2, heats=40, hours=30)
    assert casting_hours(spread) == pytest.approx(30, abs=3)
    assert min(margins_without_cranes(spread)) >= 300
    assert generate_day(2, heats=40, hours=1) == generate_day(2, heats=40)


def test_the_largest_day_stays_within_the_limits():
    day = checked(generate_day(1, MOST_HEATS, cranes=1, hours=MOST_HOURS))
    assert len(day.turns) == MOST_HEATS
    assert MAX_JOBS - 5 < len(generate_day(1, cranes=12, hours=MOST_HOURS).jobs) <= MAX_JOBS


@pytest.mark.parametrize("size", [{"heats": 0}, {"cranes": 13}, {"hours": -1}, {"jobs": 10**6}])
def test_an_impossible_size_is_refused(size):
    with pytest.raises(InputError, match="A day has 1 to"):
        generate_day(1, **size)
