"""What each event does, and each reason to skip one."""

import pytest
from msgspec.structs import replace

from core import audit, simulate
from core.model import events as ev
from core.model.job import Job
from core.model.scenario import Station
from core.simulation.run import Run
from tests.bays import line_bay

# Undisturbed, job 1 is lifted from 1000 to 1180 and lowered from 1225 to 1465.
FIRST = Job("1", "A", "B", 1000, dwell_s=600)
ONWARD = Job("2", "B", "C", 2065, after="1")


def outcome(*events, jobs=(FIRST,)):
    bay = line_bay(*jobs, cranes=(40,), events=events)
    result = simulate(bay)
    assert audit(bay, result) == []
    return result


@pytest.mark.parametrize(
    ("events", "lift_s", "lower_s"),
    [
        ([], (1000, 1180), (1225, 1465)),
        ([ev.Delay(500, "1", 300)], (1300, 1480), (1525, 1765)),
        ([ev.CraneDown(900, "1", 200)], (1100, 1280), (1325, 1565)),
        ([ev.CraneDown(1100, "1", 100)], (1000, 1280), (1325, 1565)),
        ([ev.CraneDown(1200, "1", 100)], (1000, 1180), (1325, 1565)),
        ([ev.CraneDown(1300, "1", 100)], (1000, 1180), (1225, 1565)),
        ([ev.CraneDown(1100, "1", 100), ev.CraneDown(1150, "1", 100)], (1000, 1330), (1375, 1615)),
        ([ev.StationDown(900, "A", 300)], (1200, 1380), (1425, 1665)),
        ([ev.StationDown(1100, "B", 300)], (1000, 1180), (1400, 1640)),
        ([ev.StationDown(1300, "B", 300)], (1000, 1180), (1225, 1465)),
        ([ev.Reroute(1200, "1", "C")], (1000, 1180), (1270, 1510)),
    ],
)
def test_effect_on_times(events, lift_s, lower_s):
    (job,) = outcome(*events).jobs
    assert (*job.lift_s, *job.lower_s) == pytest.approx((*lift_s, *lower_s))


def test_a_ready_ladle_is_delayed_from_now_and_stays_at_its_origin():
    (job,) = outcome(ev.CraneDown(900, "1", 200), ev.Delay(1050, "1", 300)).jobs
    assert (job.arrive_s, job.ready_s) == (1000, 1350)


def test_a_swap_leaves_the_true_releases():
    swap = ev.SwapPlanned(0, ("1", "2"))
    jobs = Run(line_bay(FIRST, Job("2", "D", "E", 4000), events=[swap])).advance().floor.jobs
    assert [(jobs[j].planned_s, jobs[j].ready_s) for j in "12"] == [(4000, 1000), (1000, 4000)]


def test_a_workload_replaces_the_one_before():
    result = outcome(ev.SetWorkload(0, "1", 900), ev.SetWorkload(5000, "1", 100))
    assert result.cranes[0].workload_s == pytest.approx(100 + 465)


def test_an_added_job_is_unknown_until_its_event():
    result = outcome(ev.AddJob(3000, Job("rush", "D", "E", 3000)))
    assert result.jobs[1].lift_s[0] == pytest.approx(3000 + 60 * 1.5)


def test_cancelling_drops_the_jobs_after_too():
    result = outcome(ev.Cancel(500, "1"), jobs=(FIRST, ONWARD))
    assert (result.jobs, result.cancelled) == ((), ("1", "2"))


def test_rerouting_moves_the_origin_of_the_next_job():
    bay = line_bay(FIRST, ONWARD, events=[ev.Reroute(500, "1", "E")])
    jobs = Run(bay).advance().floor.jobs
    assert (jobs["1"].destination, jobs["2"].origin) == ("E", "E")


def test_another_policy_takes_over():
    bay = line_bay(FIRST, ONWARD, events=[ev.SetPolicy(1500, "rule", "realtime")])
    decisions = Run(bay).advance().trace.decisions
    assert {(d.at_s >= 1500, d.policy) for d in decisions} == {(False, "heuristic"), (True, "rule")}


@pytest.mark.parametrize(
    ("events", "reason"),
    [
        ([ev.Delay(1001, "1", 60)], "lift has already begun"),
        ([ev.Cancel(1001, "1")], "lift has already begun"),
        ([ev.Reroute(1226, "1", "D")], "lowering has already begun"),
        ([ev.Cancel(0, "1"), ev.Delay(5, "1", 60)], "job 1 is cancelled"),
        ([ev.AddJob(9, Job("x", "D", "E", 9)), ev.Delay(5, "x", 60)], "job x has not been added"),
        ([ev.AddJob(9, Job("x", "B", "E", 9, after="1"))], "already has a next move"),
        ([ev.AddJob(9, Job("x", "D", "E", 9, after="2"))], "ends at another station"),
        ([ev.AddJob(9000, Job("x", "C", "E", 9, after="2"))], "has left the bay"),
    ],
)
def test_skipped_with_the_reason(events, reason):
    result = outcome(*events, jobs=(FIRST, ONWARD))
    (skipped,) = result.skipped
    assert skipped.event == len(events) - 1
    assert reason in skipped.reason
    assert result.jobs == outcome(*events[:-1], jobs=(FIRST, ONWARD)).jobs


def test_a_reroute_out_of_reach_is_skipped():
    bay = line_bay()
    stations = (*bay.stations, Station("left", 0), Station("right", 200))
    bay = replace(bay, stations=stations, jobs=(Job("1", "left", "A", 1000),))
    (skipped,) = simulate(bay.with_events(ev.Reroute(0, "1", "right"))).skipped
    assert "no crane could reach" in skipped.reason


def test_a_reroute_that_would_lock_the_bay_is_skipped():
    """The only crane is loaded, so it could never clear the new destination."""
    result = outcome(ev.Reroute(1100, "1", "D"), jobs=(FIRST, Job("2", "D", "E", 1050)))
    (skipped,) = result.skipped
    assert "would lock each other" in skipped.reason


@pytest.mark.parametrize("at_s", [500, 1100])
@pytest.mark.parametrize(
    ("to", "reason"),
    [(FIRST.origin, "the move starts at"), (ONWARD.destination, "next move already goes to")],
)
def test_a_reroute_never_leaves_a_move_from_a_station_to_itself(at_s, to, reason):
    bay = line_bay(FIRST, ONWARD)
    result = simulate(bay.with_events(ev.Reroute(at_s, "1", to)))
    assert [reason in str(it) for it in result.skipped] == [True]
    assert result.jobs == simulate(bay).jobs
