import pytest
from msgspec.structs import replace

from core import audit, simulate
from core.insight.why import why
from core.live.history import history_of
from core.model.events import CraneDown
from core.model.job import Job
from core.model.schedulers import POLICIES
from core.simulation.outcome import result_of
from core.simulation.run import Run
from core.study.generate import generate
from tests.bays import example, line_bay


def test_it_beats_exhaustive_on_the_reference_shift():
    assert (
        simulate(example(), "lookahead").score.total < simulate(example(), "exhaustive").score.total
    )


def test_it_spends_no_travel_on_an_imbalance_that_later_jobs_even_out():
    left = [Job(f"L{n}", "AB"[n % 2], "BA"[n % 2], 2000 * n + 1000) for n in range(3)]
    right = [Job(f"R{n}", "DE"[n % 2], "ED"[n % 2], 2000 * n + 9000) for n in range(3)]
    scenario = line_bay(*left, *right, cranes=(40, 130))
    assert {job.id[0] + job.crane for job in simulate(scenario, "exhaustive").jobs} != {"L1", "R2"}
    assert {job.id[0] + job.crane for job in simulate(scenario, "lookahead").jobs} == {"L1", "R2"}


def test_it_parks_a_crane_for_a_tap_that_would_be_called_too_late():
    scenario = line_bay(Job("1", "B", "A", 1000), Job("2", "E", "D", 4000), cranes=(70,))
    assert simulate(scenario, "exhaustive", "realtime").jobs[1].delay_s == 180
    result = simulate(scenario, "lookahead", "realtime")
    assert result.jobs[1].delay_s == 0
    assert audit(scenario, result) == []


@pytest.mark.parametrize("strategy", ["rolling", "realtime"])
def test_it_sees_no_true_future_release_and_no_future_event(strategy):
    scenario = example()
    later = [replace(j, release_s=j.release_s + 500) if j.id == "13" else j for j in scenario.jobs]
    changed = replace(scenario, jobs=tuple(later)).with_events(CraneDown(15_475, "1", 900))
    one, other = (Run(s, "lookahead", strategy).advance(15_474).trace for s in (scenario, changed))
    assert (one.cranes, one.decisions) == (other.cranes, other.decisions)


def test_its_choices_are_explained_and_explaining_changes_nothing():
    run = Run(example(), "lookahead", explain=True).advance()
    assert result_of(run) == simulate(example(), "lookahead")
    sentences = [str(why(history_of(run), decision)) for decision in run.trace.decisions]
    assert any("the jobs still to come" in sentence for sentence in sentences)
    for decision in run.trace.decisions:
        totals = [candidate.total for candidate in decision.candidates]
        assert totals[0] == pytest.approx(min(totals))


@pytest.mark.parametrize("policy", POLICIES)
def test_twelve_cranes_work(policy):
    scenario = generate(3, jobs=12, cranes=12, hours=1)
    assert audit(scenario, simulate(scenario, policy)) == []
