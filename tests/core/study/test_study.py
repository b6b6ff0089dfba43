import multiprocessing

import pytest

from core import InputError, simulate
from core.model.events import SetPolicy
from core.study.compare import SCHEDULERS, Scheduler, compare
from core.study.generate import generate
from core.study.statistics import mean_of, paired_change, spread_of
from core.study.study import Design, shift_of, study
from core.study.sweep import PARAMETERS, read_values, varied
from core.study.tables import change, study_notes, study_sheet
from core.workers import Cancelled
from tests.bays import example

SMALL = generate(2, jobs=8, hours=1.5)
TWO = (Scheduler("heuristic", "rolling"), Scheduler("rule", "rolling"))


def test_a_comparison_holds_every_scheduler_whatever_the_scenario_asks_for():
    rows = compare(SMALL.with_events(SetPolicy(0, "rule", "realtime")), workers=0).rows
    assert len(rows) == len(SCHEDULERS)
    assert [row.total for row in rows] == [simulate(SMALL, *s).score.total for s in SCHEDULERS]


def test_results_are_the_same_for_any_number_of_workers():
    design = Design(runs=3, seed=1, per_hour=3)
    assert study(SMALL, design, 0) == study(SMALL, design, 1) == study(SMALL, design, 3)


def test_any_run_can_be_played_again():
    design = Design(4, 9, 3, TWO, "cranes", (2, 3))
    arm = study(SMALL, design, 0).arms[3]
    shift = shift_of(SMALL, design, 2, arm.value)
    assert len(shift.cranes) == 3
    assert simulate(shift, "rule").score.total == arm.runs[2].total


def test_every_case_meets_the_same_trouble_and_every_run_other_trouble():
    design = Design(4, 9, 6, TWO, "cranes", (2, 3))

    def trouble(run, cranes):
        return [(type(e), e.at_s) for e in shift_of(SMALL, design, run, cranes).events]

    assert trouble(0, 2) == trouble(0, 3) != trouble(1, 2)


def test_cancel_ends_the_workers():
    def cancel(done, count):
        if done:
            raise Cancelled

    with pytest.raises(Cancelled):
        study(example(), Design(runs=5000, seed=1), 2, cancel)
    assert multiprocessing.active_children() == []


@pytest.mark.parametrize("parameter", PARAMETERS)
def test_each_parameter_changes_the_result(parameter):
    usual = PARAMETERS[parameter].usual
    low, high = (varied(example("disturbed"), parameter, v) for v in (usual[0], usual[-1]))
    assert simulate(low).score.total != simulate(high).score.total


def test_the_rail_grows_only_if_more_cranes_need_it_and_the_study_says_so():
    assert varied(example(), "cranes", 3).bay.rail_m == (0, 208)
    done = study(example(), Design(2, 1, 0, TWO[:1], "cranes", (2, 5)), 0)
    assert done.arms[1].rail_m != (0, 208)
    assert "At 5, the rail must run from" in str(study_notes(done)[1])
    assert str(study_sheet(done).rows[0][-1]) == "baseline"


@pytest.mark.parametrize(("parameter", "value"), [("cranes", 2.5), ("cranes", 13), ("speed", 0)])
def test_a_value_that_cannot_be_used(parameter, value):
    with pytest.raises(InputError, match="cannot be used"):
        study(SMALL, Design(2, 1, parameter=parameter, values=(value,)))


def test_values_as_people_list_them():
    assert read_values("1, 2 3") == read_values("１，２、３") == (1, 2, 3)
    assert read_values("0,5; 1,5") == (0.5, 1.5)
    with pytest.raises(InputError, match="not a list of numbers"):
        read_values("two")


def test_statistics_against_textbook_values():
    estimate = mean_of([2, 4, 4, 4, 5, 5, 7, 9])  # s = 2.138, t(7) = 2.365
    assert (estimate.value, estimate.high) == pytest.approx((5, 6.787), abs=0.005)
    assert mean_of([3]).low is None
    assert paired_change([50, 400], [100, 200]).value == pytest.approx(0)
    assert spread_of(list(range(1, 102))).percentiles == (6, 26, 51, 76, 96)


def test_a_change_too_small_to_show_has_no_minus_sign():
    assert (change(-0.01), change(-0.06)) == ("+0.0 %", "-0.1 %")
