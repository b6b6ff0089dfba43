from core import simulate
from core.model.events import Delay
from tests.bays import example


def test_a_delay_moves_the_ladle_and_says_so(user):
    before = user.job("5")
    user.disturb("delay", job="5", by=7)
    assert user.job("5").ready_s == before.ready_s + 420
    assert user.job("5").lowered_s == before.lowered_s + 420
    assert "Job 5 is delivered 7 min later." in user.page.disturb.outcome.text()


def test_a_swap_reverses_the_order_of_delivery(user):
    assert user.job("2").lowered_s < user.job("3").lowered_s
    user.disturb("swap", first="2", second="3")
    assert user.job("3").lowered_s < user.job("2").lowered_s
    assert user.page.disturb.outcome.text().startswith("Job 3 now goes before job 2.")


def test_a_workload_moves_jobs_to_the_other_crane(user):
    def on_second_crane():
        return sum(job.crane == "2" for job in user.result().jobs)

    before = on_second_crane()
    user.disturb("workload", crane="1", work=50)
    assert on_second_crane() > before
    assert "moves to crane" in user.page.disturb.outcome.text()
    assert user.page.score.bars.bars[0][1] == 3000


def test_a_live_event_gives_what_a_scripted_one_does(user):
    user.go_to(1800)
    user.disturb("delay", job="2", by=5)
    assert user.result() == simulate(example().with_events(Delay(1800, "2", 300)))


def test_an_event_that_comes_too_late_says_why(user):
    user.go_to(1900)
    panel = user.page.disturb
    panel.form.job.choose("1")
    user.click(panel.apply)
    assert "its lift has already begun" in panel.outcome.text()


def test_swapping_a_job_with_itself_is_refused_and_changes_nothing(user):
    user.disturb("swap", first="2", second="2")
    assert "two different jobs" in user.page.disturb.outcome.text()
    assert user.story.scenario.events == ()


def test_the_panel_offers_a_job_that_is_still_to_come(user):
    user.go_to(6000)
    assert user.page.disturb.form.job.value == "6"
