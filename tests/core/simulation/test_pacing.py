import pytest
from msgspec.structs import replace

from core import audit, simulate
from core.insight.lateness import why_late
from core.live.history import history_of
from core.live.moment import moment_of
from core.model.casting import Cast
from core.model.document import checked
from core.model.events import Delay
from core.model.job import Job
from core.simulation.outcome import result_of
from core.simulation.run import Run
from tests.bays import cast_case, example
from tests.no_waiting import loss_without_waiting


def three_heats(delay_s, at_s=3000):
    """C has 120 s in hand until it is delayed, which is known before B is lowered at 3700."""
    jobs = (
        Job("A", "BOF1", "CC1", 1000, dwell_s=2400),
        Job("B", "BOF1", "CC1", 3500, dwell_s=2400),
        Job("C", "BOF1", "CC1", 5880, dwell_s=2400),
    )
    casts = (Cast("C1", 1500, ("A", "B", "C")),)
    scenario = replace(cast_case("cast-on-time"), jobs=jobs, casts=casts)
    return checked(scenario.with_events(Delay(at_s, "C", delay_s)))


def test_two_slowdowns_take_the_place_of_a_break():
    scenario = three_heats(1020)
    assert simulate(scenario, "exhaustive").plant.breaks == 1
    result = simulate(scenario, "lookahead")
    assert audit(scenario, result) == []
    assert (result.plant.breaks, result.plant.slowdowns) == (0, 2)
    assert result.plant.lost_s == pytest.approx(900)


@pytest.mark.parametrize(("delay_s", "at_s"), [(420, 3000), (1800, 3000), (1020, 3800)])
def test_no_heat_is_held_where_it_is_needless_or_of_no_use(delay_s, at_s):
    scenario = three_heats(delay_s, at_s)
    assert simulate(scenario, "lookahead").jobs[1].margin_s == pytest.approx(100)


def test_the_window_is_told_why_and_a_rewind_keeps_the_hold():
    run = Run(three_heats(1020), "lookahead").advance()
    history = history_of(run)
    moment = moment_of(history, 3600)
    held, late = moment.casters["CC1"].coming
    assert (held.setback.value, late.setback.value) == ("slowdown", "slowdown")
    assert "on purpose" in str(why_late(history, 3600, moment.steps, held))
    rest = Run(run.scenario, "lookahead", trace=run.trace.before(3400)).advance()
    assert result_of(rest) == result_of(run)


def test_the_yardstick_agrees_where_no_ladle_waits():
    assert loss_without_waiting(three_heats(420)) == (300, 0)
    assert loss_without_waiting(three_heats(1020)) == (3600, 1)


def test_lookahead_keeps_the_melt_shop_pouring():
    ours, theirs = (simulate(example("melt-shop"), p).plant for p in ("lookahead", "nearest"))
    assert ours.breaks == 0
    assert ours.lost_s <= theirs.lost_s / 2
