from PySide6.QtCore import Qt

from core import simulate
from core.model.events import CraneDown, Delay
from core.model.job import Job
from core.model.scenario import Bay, Crane, Scenario, Station
from tests.bays import example


def test_play_and_pause(user):
    user.tool(user.page.transport.play)
    user.wait(lambda: user.link.snapshot.time_s > 10)
    user.qtbot.keyClick(user.page, Qt.Key.Key_Space)
    user.settle()
    stopped_s = user.link.snapshot.time_s
    user.qtbot.wait(60)
    assert not user.link.snapshot.playing
    assert user.link.snapshot.time_s == stopped_s
    assert user.page.transport.time.text() == user.link.clock(stopped_s)


def test_steps_go_from_event_to_event(user):
    transport = user.page.transport
    user.tool(transport.step)
    assert user.link.snapshot.time_s == 1542  # the first call
    user.tool(transport.step)
    assert user.link.snapshot.time_s == 1713
    user.tool(transport.back)
    assert user.link.snapshot.time_s == 1542


def test_idle_time_is_skipped_even_at_real_time(user):
    user.choose(user.page.transport.speed, "1")
    user.tool(user.page.transport.skip_idle)
    user.tool(user.page.transport.play)
    user.wait(lambda: user.link.snapshot.time_s >= 1542)
    assert user.link.snapshot.time_s < 1600


def test_real_time_and_full_speed_give_the_same_run(start):
    """The bay is so quick that its whole shift takes under two seconds at 1×."""
    jobs = (Job("1", "A", "B", 0.1), Job("2", "C", "A", 0.2))
    stations = (Station("A", 30), Station("B", 50), Station("C", 60))
    events = (Delay(0.05, "2", 0.1), CraneDown(0.15, "1", 0.1))
    bay = Bay((0, 90), speed_mps=100, lift_s=0.1, lower_s=0.1)
    scenario = Scenario(bay, stations, (Crane("1", 20), Crane("2", 70)), jobs, events)
    for speed in ("1", "3600"):
        user = start(scenario)
        user.choose(user.page.transport.speed, speed)
        user.tool(user.page.transport.play)
        user.wait(lambda user=user: user.link.snapshot.moment.score.delivered == 2)
        assert user.result() == simulate(scenario)


def test_reset_equals_a_fresh_start(user):
    def shown():
        page = user.page
        return page.jobs.texts(), page.score.total.text(), page.run_view.bay.grab().toImage()

    fresh = shown()
    user.go_to(1800)
    user.disturb("delay", job="2", by=9)
    user.go_to(9000)
    user.tool(user.page.transport.reset)
    assert user.link.snapshot.time_s == 0
    assert shown() == fresh
    assert user.result() == simulate(example())


def test_choosing_a_policy_and_strategy(user):
    user.choose(user.page.scheduler.policy, "rule")
    user.choose(user.page.scheduler.strategy, "realtime")
    assert user.result() == simulate(example(), "rule", "realtime")


def test_a_policy_chosen_mid_run_leaves_the_past_alone(user):
    user.go_to(9000)
    past = user.page.jobs.texts()[:6]
    user.choose(user.page.scheduler.policy, "rule")
    assert user.page.jobs.texts()[:6] == past
    policies = {decision.at_s >= 9000: decision.policy for decision in user.history.trace.decisions}
    assert policies == {False: "heuristic", True: "rule"}
