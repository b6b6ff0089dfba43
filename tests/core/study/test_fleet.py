import pytest
from msgspec.structs import replace

from core.model.events import AddJob, CraneDown
from core.model.job import Job
from core.study.melt_shop import generate_day
from core.study.sweep import PARAMETERS, varied
from tests.bays import example, random_shop

SHOP = example("melt-shop")


@pytest.mark.parametrize("parameter", PARAMETERS)
def test_a_sweep_keeps_heats_casts_and_stations(parameter):
    for value in PARAMETERS[parameter].usual:
        shop = varied(SHOP, parameter, value)
        assert (shop.casts, shop.stations) == (SHOP.casts, SHOP.stations)
        assert [(j.heat, j.load_t, j.empty) for j in shop.jobs] == [
            (j.heat, j.load_t, j.empty) for j in SHOP.jobs
        ]


def test_the_weakest_crane_goes_first_and_a_new_one_is_like_the_strongest():
    light_first = [
        replace(c, capacity_t=t) for c, t in zip(SHOP.cranes, (150, 450, 420), strict=True)
    ]
    shop = replace(SHOP, cranes=tuple(light_first))
    fleets = {n: [c.capacity_t for c in varied(shop, "cranes", n).cranes] for n in (1, 2, 4)}
    assert fleets == {1: [450], 2: [450, 420], 4: [150, 450, 420, 450]}


def test_a_removed_crane_is_no_longer_mentioned():
    jobs = (replace(SHOP.jobs[0], cranes=("2", "3")), *SHOP.jobs[1:])
    events = (CraneDown(0, "3", 60), AddJob(0, Job("R", "Slag", "Car", 60, cranes=("3",))))
    shop = varied(replace(SHOP, jobs=jobs, events=events), "cranes", 2)
    assert shop.jobs[0].cranes == ("2",)
    assert shop.events == (AddJob(0, Job("R", "Slag", "Car", 60)),)


def test_reaches_are_kept_and_a_removed_cranes_goes_to_its_neighbour():
    day = generate_day(1, 12, cranes=6)
    assert varied(day, "cranes", 6).cranes == varied(day, "safety", 22).cranes == day.cranes
    assert {c.reach_m for c in varied(day, "cranes", 4).cranes} == {c.reach_m for c in day.cranes}
    assert varied(day, "cranes", 1).cranes[0].reach_m == day.bay.rail_m


@pytest.mark.parametrize("seed", range(40))
def test_any_shop_can_have_any_fleet(seed):
    shop = random_shop(seed)
    shop = replace(shop, jobs=tuple(replace(job, cranes=None) for job in shop.jobs))
    assert [len(varied(shop, "cranes", n).cranes) for n in (1, 2, 6)] == [1, 2, 6]
    assert varied(shop, "safety", 40).bay.safety_m == 40
