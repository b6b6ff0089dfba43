import pytest
from msgspec.structs import replace

from core.insight.heats import HeatRows, has_heats, heats_of
from core.live.history import history_of
from core.live.moment import moment_of
from core.model import events as ev
from core.model.casting import Cast
from core.model.job import Job
from core.simulation.outcome import result_of
from core.simulation.run import Run
from tests.bays import cast_case, example, line_bay


def one_heat(*events):
    """Tapped at 1000, in LF1 from 1250 to 2450, on the turret at 2700, poured from 3000."""
    jobs = (
        Job("1", "BOF1", "LF1", 1000, dwell_s=1200, heat="H1"),
        Job("2", "LF1", "CC1", 2450, dwell_s=2400, after="1"),
        Job("3", "CC1", "Slag", 5400, after="2", empty=True),
    )
    casts = (Cast("C1", 3000, ("2",)),)
    return replace(cast_case("cast-slows"), jobs=jobs, casts=casts, events=events)


def rows_at(scenario, time_s):
    history = history_of(Run(scenario).advance())
    return HeatRows(scenario).all(history, moment_of(history, time_s))


@pytest.mark.parametrize(
    ("time_s", "status", "job", "waited_s"),
    [
        (0, "Planned", "1", None),
        (500, "Forecast", "1", None),
        (1100, "On its way to LF1", "1", 100),
        (2000, "In treatment at LF1", "2", 250),
        (2800, "On the turret", "2", 600),
        (4000, "Pouring", "2", 800),
        (5500, "Poured", "2", 800),
    ],
)
def test_a_heat_from_tapping_to_pouring(time_s, status, job, waited_s):
    (row,) = rows_at(one_heat(), time_s)
    assert (str(row.status), row.job, row.waited_s) == (status, job, waited_s)
    assert (row.name, row.route, row.cast, row.place) == ("H1", ("BOF1", "LF1", "CC1"), "C1", 1)
    assert (row.tapped_s, row.pour.margin_s, row.pour.opens_s) == (1000, 300, 3000)


def test_a_held_ladle_waits_and_cools():
    (row,) = rows_at(one_heat(ev.Delay(2000, "2", 600)), 2750)
    assert (str(row.status), row.waited_s, row.pour.lost_s) == ("Waiting at LF1", 550, 300)


def test_a_delay_after_the_tapping_does_not_move_it():
    scenario = one_heat(ev.CraneDown(0, "1", 1200), ev.Delay(1100, "1", 300))
    assert rows_at(scenario, 1300)[0].tapped_s == 1000


@pytest.mark.parametrize(
    ("event", "route"),
    [
        (ev.Cancel(0, "1"), ("BOF1", "LF1", "CC1")),
        (ev.Cancel(2000, "2"), ("BOF1", "LF1")),
        (ev.Reroute(2000, "2", "BOF2"), ("BOF1", "LF1", "BOF2")),
    ],
)
def test_a_heat_that_is_not_cast(event, route):
    (row,) = rows_at(one_heat(event), 4000)
    assert (str(row.status), row.not_cast, row.pour, row.route) == ("Not cast", True, None, route)


def test_a_swap_shows_in_the_places():
    rows = rows_at(cast_case("cast-swapped"), 5000)
    assert {row.name: row.place for row in rows} == {"A": 2, "B": 1}


def test_the_rows_of_a_finished_day_agree_with_its_result():
    run = Run(example("melt-shop"), "nearest").advance()
    history, result = history_of(run), result_of(run)
    rows = HeatRows(run.scenario).all(history, moment_of(history, history.end_s))
    assert {r.name: r.pour.margin_s for r in rows} == {
        job.heat: job.margin_s for job in result.jobs if job.cast
    }
    assert sum(row.pour.lost_s for row in rows) == pytest.approx(result.plant.lost_s)


def test_heats_need_no_casts_and_other_jobs_are_no_heats():
    jobs = Job("1", "A", "B", 0, heat="H"), Job("2", "B", "C", 900, heat="H"), Job("3", "D", "E", 0)
    assert heats_of(line_bay(*jobs)) == [("H", ("1", "2"))]
    assert str(rows_at(line_bay(*jobs), 9000)[0].status) == "Treated"
    assert not has_heats(example())


def test_a_ladle_that_comes_back_carries_a_second_heat():
    scenario = one_heat()
    again = Job("4", "Slag", "CC1", 6000, dwell_s=600, after="3", heat="H2")
    casts = (Cast("C1", 3000, ("2", "4")),)
    scenario = replace(scenario, jobs=(*scenario.jobs, again), casts=casts)
    assert heats_of(scenario) == [("H1", ("1", "2")), ("H2", ("4",))]
