import time

import pytest

from core import simulate
from core.live.engine import Engine
from core.live.player import Player
from core.live.session import Session
from core.model.events import Delay
from core.simulation.outcome import result_of
from tests.bays import example


@pytest.fixture
def engine():
    running = Engine(Session.begin(example()))
    running.start()
    yield running
    running.stop()


def settled(engine):
    while engine.snapshot.handled < engine.sent or not engine.snapshot.settled:
        time.sleep(0.002)
    return engine.snapshot


def test_the_clock_is_paced_by_the_wall_time_it_is_given():
    player = Player(Session.begin(example()))
    player.set_speed(600)
    player.play()
    for _ in range(100):
        player.advance(0.016)
    assert player.snapshot().time_s == pytest.approx(960)


@pytest.mark.parametrize(("speed", "tick_s"), [(1, 61.3), (600, 0.017), (3600, 0.5)])
def test_any_pace_gives_the_same_run(speed, tick_s):
    player = Player(Session.begin(example("disturbed")))
    player.set_speed(speed)
    player.play()
    while player.playing:
        player.advance(tick_s)
    player.work_ahead()
    assert result_of(player.session.branch.run) == simulate(example("disturbed"))


def test_the_thread_plays_and_publishes_frozen_snapshots(engine):
    first = engine.snapshot
    engine.send(Player.play)
    while engine.snapshot.time_s < 5:
        time.sleep(0.002)
    assert first.time_s == 0
    with pytest.raises(AttributeError):
        engine.snapshot.playing = False


def test_a_refused_event_is_a_notice_and_changes_nothing(engine):
    engine.send(lambda player: player.inject(Delay(0, "no such job", 60)))
    assert settled(engine).history.scenario == example()
    assert [notice.kind for notice in engine.news()[1]] == ["refused"]


def test_a_fault_in_a_command_pauses_and_keeps_the_work(engine):
    engine.send(lambda player: player.inject(Delay(0, "5", 60)))
    engine.send(Player.play)
    engine.send(lambda player: 1 / 0)
    snapshot = settled(engine)
    assert not snapshot.playing
    assert snapshot.history.scenario.events == (Delay(0, "5", 60),)
    assert "ZeroDivisionError" in "".join(str(notice.lines[0]) for notice in engine.news()[1])
