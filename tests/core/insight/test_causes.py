import pytest

from core.insight.alarms import alarms
from core.insight.causes import delay_by_cause, heat_lost
from core.insight.why import why
from core.live.history import history_of
from core.live.moment import moment_of
from core.model.events import CraneDown, StationDown
from core.model.job import Job
from core.simulation.run import Run
from core.simulation.states import Stage
from tests.bays import case, example, line_bay, random_bay


def told(scenario, policy="heuristic"):
    return history_of(Run(scenario, policy, explain=True).advance())


def main_cause(history, job):
    split = {cause: round(s) for cause, s in delay_by_cause(history, job).items() if s > 0.5}
    assert len(split) == 1, split
    return split.popitem()


def test_a_breakdown_in_a_lift():
    assert main_cause(told(case("breakdown-in-lift")), "1") == ("breakdown", 600)


def test_one_crane_for_two_ladles():
    history = told(line_bay(Job("1", "A", "B", 1000), Job("2", "C", "D", 1001), cranes=(40,)))
    assert main_cause(history, "2") == ("busy", 509)


def test_two_cranes_head_on():
    history = told(case("head-on"))
    late = max(history.trace.jobs, key=lambda job: history.trace.jobs[job][-1].delay_s)
    assert main_cause(history, late) == ("giving_way", 399)


def test_a_destination_that_is_taken_or_closed():
    taken = line_bay(Job("1", "A", "B", 400, dwell_s=2000), Job("2", "C", "B", 2000))
    assert main_cause(told(taken), "2") == ("station", 640)
    closed = line_bay(Job("1", "A", "B", 400), events=[StationDown(0, "B", 1000)])
    assert main_cause(told(closed), "1") == ("station", 375)


def test_a_neighbour_broken_down_in_the_way():
    scenario = line_bay(Job("1", "A", "E", 400), cranes=(0, 150), events=[CraneDown(0, "2", 2000)])
    assert main_cause(told(scenario), "1")[0] == "breakdown"


@pytest.mark.parametrize("seed", range(12))
def test_causes_add_up_and_every_decision_has_its_sentence(seed):
    history = told(random_bay(seed, ladles=4), ("heuristic", "exhaustive", "rule")[seed % 3])
    for job, states in history.trace.jobs.items():
        if states and states[-1].stage is Stage.DELIVERED:
            parts = delay_by_cause(history, job).values()
            assert sum(parts) == pytest.approx(states[-1].delay_s, abs=0.01)
            assert min(parts) >= 0
    for decision in history.trace.decisions:
        totals = [round(candidate.total, 3) for candidate in decision.candidates]
        assert totals[0] == min(totals)
        for rival in range(len(totals)):
            assert "{" not in str(why(history, decision, rival))


def test_the_sentence_names_the_wait_that_the_winner_avoids():
    scenario = line_bay(
        Job("1", "A", "B", 1000), Job("2", "E", "D", 1000), Job("3", "A", "C", 9000)
    )
    history = told(scenario, "exhaustive")
    assert str(why(history, history.trace.decisions[0])) == (
        "Crane 2 takes job 2: with crane 1, job 2 would wait 10 min longer at E."
    )


def test_the_shop_rule_is_explained_by_its_rule():
    history = told(line_bay(Job("1", "A", "B", 1000)), "rule")
    assert "a move to the right goes to the rightmost" in str(
        why(history, history.trace.decisions[0])
    )


def test_heat_lost_follows_the_rate():
    assert (heat_lost(300), heat_lost(300, 0.5)) == (5, 2.5)


def test_alarms_for_a_late_ladle_and_a_busy_crane():
    history = told(example())
    assert [alarm.job for alarm in alarms(history, moment_of(history, 2100))] == ["3"]
    assert alarms(history, moment_of(history, 2100), late_s=600) == []
    jobs = [Job(str(n), "A", "B", 520 * n) for n in range(8)]
    history = told(line_bay(*jobs, cranes=(40,)))
    assert "over the limit of 70 %" in str(alarms(history, moment_of(history, 3000))[-1].text)
