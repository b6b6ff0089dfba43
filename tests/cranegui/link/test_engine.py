import threading

from PySide6.QtCore import Qt

from core import simulate
from core.model.events import Delay
from core.planning.planner import Planner
from core.planning.planners import PLANNERS
from tests.bays import example


def test_a_flood_of_commands_during_a_rescheduling_leaves_the_window_working(user, monkeypatch):
    entered, release, plan = threading.Event(), threading.Event(), PLANNERS["heuristic"].plan

    def slow(*arguments):
        entered.set()
        release.wait()
        return plan(*arguments)

    monkeypatch.setitem(PLANNERS, "heuristic", Planner(slow))
    events = [Delay(0, str(number % 30 + 1), 1 + number) for number in range(200)]
    try:
        user.link.inject(events[0])
        user.wait(entered.is_set)
        for event in events[1:]:
            user.link.inject(event)
        table = user.page.jobs
        point = table.visualRect(table.model().index(1, 0)).center()
        user.qtbot.mouseClick(table.viewport(), Qt.MouseButton.LeftButton, pos=point)
        user.wait(lambda: user.page.chart.selected == "2")
    finally:
        release.set()
    user.settle()
    assert user.result() == simulate(example().with_events(*events))


def test_dropping_from_full_speed_to_real_time_leaves_no_backlog(user):
    user.choose(user.page.transport.speed, "3600")
    user.tool(user.page.transport.play)
    user.choose(user.page.transport.speed, "1")
    slowed_s = user.link.snapshot.time_s
    user.wait(lambda: user.link.snapshot.time_s > slowed_s)
    assert user.link.snapshot.time_s - slowed_s < 30


def test_every_view_gets_its_turn_when_frames_are_too_slow_for_the_pace(user, monkeypatch):
    monkeypatch.setattr("cranegui.link.engine._READING_PACE_S", 0.0)  # all are due in every frame
    times = set()
    user.link.follow(user.page, lambda snapshot: times.add(snapshot.time_s))
    user.tool(user.page.transport.play)
    user.wait(lambda: len(times) > 4)
    assert user.link.snapshot.playing
