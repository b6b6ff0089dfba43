"""Casts, twin stations, empty ladles and unequal cranes."""

import msgspec
import pytest
from msgspec.structs import replace

from core import audit, simulate
from core.live.casters import Strand
from core.live.history import history_of
from core.live.moment import moment_of
from core.live.recording import pack, unpack
from core.live.session import Session
from core.model import events as ev
from core.model.casting import Cast, Setback
from core.model.document import checked
from core.model.job import Job
from core.simulation.outcome import result_of
from core.simulation.run import Run
from core.study.compare import SCHEDULERS
from tests.bays import cast_case, example, random_shop

searching = pytest.mark.parametrize("policy", ["heuristic", "exhaustive", "lookahead"])


def audited(scenario, *scheduler):
    result = simulate(checked(scenario), *scheduler)
    assert audit(scenario, result) == []
    return result, {row.id: row for row in result.jobs}


@searching
@pytest.mark.parametrize(
    ("name", "breaks", "slowdowns", "lost_s", "total"),
    [
        ("cast-on-time", 0, 0, 0, 612),
        ("cast-slows", 0, 1, 300, 6612),
        ("cast-breaks", 1, 0, 3600, 72_612),
        ("cast-order", 0, 0, 800, None),
        ("cast-swapped", 0, 0, 0, None),
        ("empty-first", 0, 0, 0, None),
        ("twin-station", 0, 0, 0, None),
        ("save-the-cast", 0, 1, 380, None),
    ],
)
def test_the_worked_values(policy, name, breaks, slowdowns, lost_s, total):
    result, _ = audited(cast_case(name), policy)
    plant = result.plant
    assert (plant.breaks, plant.slowdowns, plant.lost_s) == (
        breaks,
        slowdowns,
        pytest.approx(lost_s),
    )
    assert total is None or result.score.total == pytest.approx(total)


@searching
def test_the_worked_cases_in_detail(policy):
    assert audited(cast_case("cast-on-time"), policy)[0].plant.least_margin_s == pytest.approx(200)
    _, jobs = audited(cast_case("cast-order"), policy)
    assert jobs["B"].ready_s < jobs["A"].ready_s
    assert jobs["A"].lower_s < jobs["B"].lower_s
    _, jobs = audited(cast_case("empty-first"), policy)
    assert jobs["C"].lower_s[0] >= jobs["AE"].lift_s[1]
    assert {jobs[name].crane for name in "ABC"} == {"1"}
    _, jobs = audited(cast_case("twin-station"), policy)
    assert (jobs["B1"].lower_s[1], jobs["B2"].ready_s) == pytest.approx((1830, 3050 + 1800))
    _, jobs = audited(cast_case("save-the-cast"), policy)
    assert jobs["B"].lift_s < jobs["X"].lift_s


def test_nearest_takes_the_ladle_that_is_ready_first_and_breaks_the_cast():
    result, jobs = audited(cast_case("save-the-cast"), "nearest")
    assert jobs["X"].lift_s < jobs["B"].lift_s
    assert result.plant.breaks == 1


def test_a_heat_is_kept_outside_until_the_one_ahead_has_passed_its_origin():
    jobs = (Job("A", "BOF1", "CC1", 2000, dwell_s=600), Job("B", "BOF1", "CC1", 1000, dwell_s=600))
    _, rows = audited(replace(cast_case("cast-on-time"), jobs=jobs))
    assert (rows["A"].arrive_s, rows["B"].arrive_s) == (2000, rows["A"].lift_s[1])
    assert rows["B"].delay_s > 1000


def test_a_heat_is_not_lifted_while_the_one_ahead_is_unknown():
    scenario = cast_case("cast-order")
    first = replace(scenario.job["A"], planned_s=9000, release_s=9000)
    for scheduler in SCHEDULERS:
        _, jobs = audited(replace(scenario, jobs=(first, scenario.job["B"])), *scheduler)
        assert jobs["B"].lift_s[0] >= 9000 - 900


@pytest.mark.parametrize("event", [ev.Cancel(100, "A"), ev.Reroute(100, "A", "LF1")])
def test_a_heat_taken_out_of_its_cast_is_not_cast_and_the_next_opens_it(event):
    result, jobs = audited(cast_case("cast-breaks").with_events(event))
    assert (result.plant.not_cast, result.plant.breaks) == (("A",), 0)
    assert result.plant.lost_s == pytest.approx(jobs["B"].lower_s[1] - 1500)


@pytest.mark.parametrize(
    ("event", "reason"),
    [
        (ev.Reroute(100, "X", "CC1"), "CC1 pours only the heats of its casts"),
        (ev.AddJob(100, Job("R", "BOF1", "CC1", 900)), "CC1 pours only the heats of its casts"),
        (ev.SwapHeats(1250, ("A", "B")), "its lowering has already begun"),
    ],
)
def test_events_that_would_spoil_a_cast_are_skipped(event, reason):
    result, _ = audited(cast_case("save-the-cast").with_events(event))
    assert result.skipped[0].reason.endswith(reason)


def test_a_delay_holds_the_ladle_but_not_the_next_treatment():
    _, jobs = audited(cast_case("twin-station").with_events(ev.Delay(2000, "A2", 300)))
    assert (jobs["A2"].ready_s, jobs["B2"].ready_s) == pytest.approx((3350, 4850))


def test_a_pour_goes_on_while_its_caster_is_closed():
    result, jobs = audited(cast_case("cast-on-time").with_events(ev.StationDown(1600, "CC1", 900)))
    assert (jobs["A"].pour_s, result.plant.lost_s) == ((1500, 3900), 0)


def test_a_ladle_may_come_back_to_be_poured_again():
    jobs = (
        Job("A", "BOF1", "CC1", 1000, dwell_s=2400),
        Job("B", "BOF1", "CC1", 3000, dwell_s=2400),
        Job("back", "CC1", "BOF1", 3900, dwell_s=600, after="A", empty=True),
        Job("again", "BOF1", "CC1", 5000, dwell_s=2400, after="back"),
    )
    casts = (Cast("C1", 1500, ("A", "B", "again")),)
    scenario = replace(cast_case("cast-on-time"), jobs=jobs, casts=casts)
    assert audited(scenario)[0].plant.lost_s == 0
    assert audited(scenario.with_events(ev.SwapHeats(0, ("A", "again"))))[0].skipped


def test_a_caster_pours_slows_stops_and_foresees_it():
    history = history_of(Run(cast_case("cast-breaks")).advance())
    moments = {time_s: moment_of(history, time_s) for time_s in (100, 2000, 4000, 4600, 6000, 7600)}
    strands = [moment.casters["CC1"].strand for moment in moments.values()]
    assert [s.value for s in strands] == [
        "idle",
        "pouring",
        "slowed",
        "stopped",
        "stopped",
        "pouring",
    ]
    assert moments[4000].casters["CC1"].next.setback is Setback.BREAK
    so_far = [(m.score.casting.breaks, m.score.casting.lost_s) for m in moments.values()]
    assert so_far == [(0, 0), (0, 0), (0, 100), (1, 3600), (1, 3600), (1, 3600)]
    assert moment_of(history, 20_000).casters["CC1"].strand is Strand.IDLE


def test_the_forecast_does_not_know_a_true_release():
    scenario = cast_case("cast-on-time")
    late = replace(scenario.job["B"], release_s=9000)
    history = history_of(Run(replace(scenario, jobs=(scenario.job["A"], late))).advance())
    assert moment_of(history, 1600).casters["CC1"].next.setback is None


def test_the_audit_finds_a_wrong_order_a_wrong_crane_and_a_wrong_count():
    scenario = cast_case("empty-first")
    result = simulate(scenario)
    reordered = replace(scenario, casts=(Cast("C1", 1500, ("B", "A", "C")),))
    assert "CC1 must get job B before job A." in map(str, audit(reordered, result))
    weak = replace(scenario, cranes=tuple(replace(c, capacity_t=150) for c in scenario.cranes))
    assert "Crane 1 is not allowed to take job A." in map(str, audit(weak, result))
    single = replace(scenario, stations=tuple(replace(s, places=1) for s in scenario.stations))
    assert "Job B finds CC1 taken." in map(str, audit(single, result))
    assert audit(scenario, replace(result, plant=replace(result.plant, breaks=1)))


def test_a_result_without_casts_has_no_new_keys():
    written = msgspec.json.encode(simulate(example()))
    assert written.startswith(b'{"format":1,')
    assert not any(key in written for key in (b"plant", b"casting", b"heat", b"pour"))


@pytest.mark.parametrize("seed", range(100))
def test_a_tangled_shop_finishes_and_goes_on_the_same_from_any_moment(seed):
    scenario, scheduler = random_shop(seed), SCHEDULERS[seed % len(SCHEDULERS)]
    run = Run(scenario, *scheduler).advance()
    result = result_of(run)
    assert audit(scenario, result) == []
    if seed % 3 == 0:
        instants = run.trace.instants
        rest = Run(
            scenario, *scheduler, trace=run.trace.before(instants[len(instants) // 2] - 1e-4)
        )
        assert result_of(rest.advance()) == result
        for time_s in instants[::5]:
            assert moment_of(history_of(run), time_s + 1).casters.keys() == set(scenario.casters)


def test_a_recording_of_casts_opens_whole():
    session = Session.begin(example("melt-shop").with_events(ev.SwapHeats(60, ("H04-2", "H07-2"))))
    run = session.branch.completed()
    assert unpack(pack(session)).branch.run.trace == run.trace


def test_an_outage_at_one_caster_does_not_hold_up_the_others():
    run = Run(example("melt-shop").with_events(ev.StationDown(7000, "CC1", 3600))).advance(7900)
    assert [step.job for step in run.scheduler.steps if step.breaks] == ["H04-2"]
