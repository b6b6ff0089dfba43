import pytest
from msgspec.structs import replace

from core import audit, simulate
from core.insight.rescue import remedies
from core.live.history import history_of
from core.model import events as ev
from core.model.document import checked
from core.model.scenario import Station
from core.model.units import unit_of
from core.simulation.as_known import as_known
from core.simulation.run import Run
from tests.bays import cast_case, cast_in_danger, example, random_shop


def found_at(scenario, time_s, policy="heuristic"):
    return remedies(history_of(Run(checked(scenario), policy).advance()), time_s, workers=0)


def test_a_swap_saves_a_cast_that_would_have_broken():
    scenario = cast_in_danger()
    assert simulate(scenario).plant.breaks == 1
    best = found_at(scenario, 2000)[0]
    assert (best.events[0].jobs, best.saved_s, best.breaks_saved) == (("B", "C2"), 3600, 1)
    rescued = scenario.with_events(*best.events)
    result = simulate(rescued)
    assert (result.plant.breaks, result.plant.lost_s, result.plant.not_cast) == (0, 0, ())
    assert audit(rescued, result) == []


def test_a_ladle_is_sent_to_another_station_of_its_kind_only():
    twin = cast_case("twin-station")
    more = (Station("RH1", 60), Station("LF2", 70))
    scenario = replace(twin, stations=twin.stations + more).with_events(
        ev.StationDown(1400, "LF1", 1600)
    )
    scenario = replace(
        scenario, jobs=tuple(replace(j, dwell_s=900) if j.id == "A2" else j for j in scenario.jobs)
    )
    reroutes = [it for it in found_at(scenario, 1400) if isinstance(it.events[0], ev.Reroute)]
    assert [(it.events[0].job, it.events[0].to, it.breaks_saved) for it in reroutes] == [
        ("B1", "LF2", 1)
    ]


def test_another_scheduler_is_offered_where_it_saves_the_cast():
    found = found_at(cast_case("save-the-cast"), 3800, "nearest")
    assert {it.events[0].policy for it in found} == {"heuristic", "exhaustive", "lookahead"}
    assert [it.saved_s for it in found] == pytest.approx([3600 - 380] * 3)


def test_nothing_is_offered_if_nothing_helps_or_nothing_is_wrong():
    assert found_at(cast_case("cast-breaks"), 3000) == []
    assert found_at(cast_case("cast-on-time"), 3000) == []


def test_the_hidden_future_changes_nothing():
    scenario = cast_in_danger()
    jobs = tuple(replace(j, release_s=9000) if j.id == "B" else j for j in scenario.jobs)
    other = replace(scenario, jobs=jobs).with_events(ev.Delay(2500, "C2", 3000))
    assert found_at(other, 2000) == found_at(scenario, 2000) != []


@pytest.mark.parametrize("seed", range(25))
def test_a_tangled_shop_as_known_at_any_moment_can_finish(seed):
    run = Run(random_shop(seed), "nearest").advance()
    for time_s in run.trace.instants[3::17]:
        scenario, trace = as_known(run.scenario, run.trace, time_s + seed % 2)
        assert Run(scenario, "nearest", trace=trace).advance().finished


@pytest.mark.parametrize(
    ("one", "other", "alike"),
    [
        ("LF1", "lf-2", True),
        ("1#LF", "LF 3", True),
        ("1号精炼炉", "２号精炼炉", True),
        ("LF-A", "LF-B", True),
        ("RF1-1", "RF1-2", True),
        ("RF1-1", "RF2-1", False),
        ("LF1", "RH1", False),
    ],
)
def test_units_are_told_by_their_names(one, other, alike):
    assert (unit_of(Station(one, 0)) == unit_of(Station(other, 9))) is alike


@pytest.mark.parametrize(("by_s", "saved_s"), [(5000, 1300), (9000, 2400)])
def test_a_swap_that_only_puts_a_break_off_does_not_claim_to_avoid_it(by_s, saved_s):
    scenario = replace(cast_in_danger(), events=(ev.Delay(2000, "B", by_s),))
    (remedy,) = found_at(scenario, 2000)
    lost_s = [simulate(it).plant.lost_s for it in (scenario, scenario.with_events(*remedy.events))]
    assert (remedy.breaks_saved, remedy.saved_s) == (0, pytest.approx(saved_s))
    assert lost_s[0] - lost_s[1] == pytest.approx(saved_s)


def test_two_heats_trade_stations_where_neither_is_free():
    scenario = example("melt-shop").with_events(ev.StationDown(4497, "LF1", 1800))
    best = found_at(scenario, 4497)[0]
    assert [(event.job, event.to) for event in best.events] == [("H04-1", "LF2"), ("H05-1", "LF1")]
    assert [simulate(it).plant.breaks for it in (scenario, scenario.with_events(*best.events))] == [
        1,
        0,
    ]
