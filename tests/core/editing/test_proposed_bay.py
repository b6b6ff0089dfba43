import random

import pytest
from msgspec.structs import replace

from core import simulate
from core.editing.proposed_bay import (
    lacks_way_back,
    propose_bay,
    short_turrets,
    with_turrets,
    with_ways_back,
)
from core.model.document import checked
from core.model.job import Job
from core.study.melt_shop import generate_day


def in_proposed_bay(jobs, kinds, casts=()):
    return checked(replace(propose_bay(kinds, jobs, casts), jobs=tuple(jobs), casts=casts))


def without_its_bay(day, empties=True):
    jobs = [job for job in day.jobs if empties or not job.empty]
    kinds = {it: day.station[it].kind for job in jobs for it in (job.origin, job.destination)}
    return in_proposed_bay(jobs, kinds, day.casts)


def test_a_day_runs_without_a_break_in_the_bay_proposed_for_it():
    day = without_its_bay(generate_day(1, heats=9))
    assert {day.station[name].places for name in day.casters} == {2}
    assert simulate(day, "nearest").plant.breaks == 0


def test_lines_are_kept_together_and_numbers_in_order():
    kinds = {"CC": "caster", "LF": "refining", "BOF": "converter"}
    routes = [(f"{a}{k}", f"{b}{k}") for k in (10, 2, 1) for a, b in (("BOF", "LF"), ("LF", "CC"))]
    jobs = [Job(str(k), *route, 3600 * k) for k, route in enumerate(routes)]
    bay = propose_bay({f"{it}{k}": kinds[it] for k in (10, 2, 1) for it in kinds}, jobs, ())
    assert [it.id for it in bay.stations] == [
        f"{unit}{k}" for k in (1, 2, 10) for unit in ("BOF", "LF", "CC")
    ]
    assert (len(bay.cranes), bay.jobs) == (2, ())


@pytest.mark.parametrize(("apart_s", "places"), [(3000, 1), (1500, 2), (800, 3)])
def test_a_station_has_the_places_that_the_plan_fills(apart_s, places):
    jobs = [Job(str(k), "A", "B", k * apart_s, dwell_s=1800) for k in range(5)]
    bay = in_proposed_bay(jobs, {"A": "converter", "B": "refining"})
    assert bay.station["B"].places == places


@pytest.mark.parametrize("named", [False, True])
@pytest.mark.parametrize("count", [2, 3, 30, 200])
def test_every_move_can_be_made(count, named):
    rng, names = random.Random(count), [f"S{k}" for k in range(count)]
    jobs = [
        Job(str(k), *rng.sample(names, 2), 20 * k, cranes=(f"K{k % 5}",) if named else None)
        for k in range(300)
    ]
    bay = in_proposed_bay(jobs, dict.fromkeys(names, "refining"))
    assert all(bay.able(job, job.origin, job.destination) for job in jobs)


def test_named_cranes_stand_where_they_work():
    jobs = [Job("1", "S1", "S2", 0, cranes=("9",)), Job("2", "S3", "S4", 0, cranes=("4",))]
    bay = in_proposed_bay(jobs, dict.fromkeys(("S1", "S2", "S3", "S4"), "refining"))
    assert [crane.id for crane in bay.cranes] == ["9", "4"]


def test_casters_with_casts_get_a_second_place():
    day = generate_day(1, heats=6)
    short = replace(day, stations=tuple(replace(it, places=1) for it in day.stations))
    assert short_turrets(short) == list(day.casters)
    assert {it.id for it in with_turrets(short).stations if it.places == 2} == set(day.casters)


@pytest.mark.parametrize("cranes", [2, 9])
def test_a_proposed_bay_makes_room_for_the_way_back(cranes):
    day = without_its_bay(generate_day(2, heats=20, cranes=cranes), empties=False)
    assert lacks_way_back(day)
    whole, notes = with_ways_back(day)
    assert not lacks_way_back(whole)
    assert list(map(str, notes)) == [
        "Empty ladles added: 20.",
        "New in the bay, to be dragged into place: Slag1, Car1.",
    ]
    assert len({it.x_m // 20 for it in whole.stations}) == len(day.stations) + 2
    assert with_ways_back(whole) == (whole, [])


def test_a_users_own_bay_is_not_rearranged():
    day = generate_day(2, heats=6)
    steel = tuple(it for it in day.stations if it.kind not in ("slag", "transfer"))
    day = replace(day, stations=steel, jobs=tuple(job for job in day.jobs if not job.empty))
    whole, _ = with_ways_back(day)
    assert (whole.bay, whole.stations[:-2], whole.cranes) == (day.bay, steel, day.cranes)
