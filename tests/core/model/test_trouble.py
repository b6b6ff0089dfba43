from msgspec.structs import replace

from core import audit, simulate
from core.model.document import checked
from core.model.trouble import random_events
from tests.bays import example


def test_a_seed_repeats_whatever_the_order_of_rows():
    scenario = example()
    shuffled = replace(scenario, jobs=scenario.jobs[::-1], stations=scenario.stations[::-1])
    assert random_events(scenario, 3, 4) == random_events(shuffled, 3, 4)
    assert random_events(scenario, 3, 4) != random_events(scenario, 4, 4)


def test_the_intensity_is_events_an_hour_from_the_given_time():
    hours = (35_520 - 7200) / 3600
    drawn = [random_events(example(), seed, 2, from_s=7200) for seed in range(100)]
    assert abs(sum(map(len, drawn)) / 100 / hours - 2) < 0.15
    assert min(event.at_s for events in drawn for event in events) >= 7200
    assert len({type(event) for events in drawn for event in events}) == 7


def test_a_disturbed_shift_is_valid_and_can_be_disturbed_again():
    scenario = example()
    for seed in (1, 2):
        scenario = checked(scenario.with_events(*random_events(scenario, seed, 3)))
    assert audit(scenario, simulate(scenario)) == []
