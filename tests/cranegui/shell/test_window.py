import threading

import pytest
from msgspec.structs import replace
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QLabel

from core.model.job import Job
from core.planning.planner import Planner
from core.planning.planners import PLANNERS
from cranegui.shell.examples import examples
from tests.bays import EXAMPLES, example, line_bay


def test_every_example_opens_from_the_menu_and_plays(user):
    assert sorted(examples().values()) == sorted(EXAMPLES.glob("*.toml"))
    for title, path in examples().items():
        user.command(title)
        assert user.history.scenario == example(path.stem)
        assert user.link.snapshot.playing


def test_open_from_the_file_menu(user):
    user.command("Open…")
    user.give_file(EXAMPLES / "three-cranes.toml")
    assert len(user.page.score.bars.bars) == 3
    assert user.window.windowTitle().startswith(example("three-cranes").name)


def drop(user, path):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(path))])
    arguments = Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier(0)
    user.window.dropEvent(QDropEvent(QPointF(50, 50), *arguments))
    user.settle()


def test_a_dropped_file_opens(user):
    drop(user, EXAMPLES / "disturbed.toml")
    assert user.history.scenario == example("disturbed")


def test_a_bad_file_is_named_and_the_open_work_stays(user, tmp_path):
    bad = tmp_path / "bad.toml"
    text = (EXAMPLES / "reference.toml").read_text("utf-8")
    bad.write_text(text.replace('to = "RH1"', 'to = "RH9"', 1), "utf-8")
    drop(user, bad)
    assert 'job 1: to = "RH9" is unknown' in user.answer("Cancel")
    assert user.history.scenario == example()


def test_closing_mid_run_stops_the_engine(user):
    user.tool(user.page.transport.play)
    with user.qtbot.waitSignal(user.program.ended):
        user.window.close()
    assert "engine" not in [thread.name for thread in threading.enumerate()]


def test_a_fault_in_the_engine_becomes_a_message_and_loses_nothing(user, monkeypatch):
    user.go_to(9000)
    monkeypatch.setitem(PLANNERS, "rule", Planner(lambda *_: 1 / 0))
    user.choose(user.page.scheduler.policy, "rule")
    assert "ZeroDivisionError" in user.answer()
    assert user.link.snapshot.moment.score.delivered == 6
    user.choose(user.page.scheduler.policy, "exhaustive")
    assert user.history.finished


@pytest.mark.parametrize("name", ["<b>1</b>", "=1+1", "a&b", "炉次{job}"])
def test_a_users_text_stays_text(start, name):
    user = start(replace(line_bay(Job(name, "A", "B", 600)), name=name))
    user.disturb("delay", job=name, by=1)
    assert f"Job {name} is delivered" in user.page.disturb.outcome.text()
    assert user.page.jobs.texts()[0][0] == name
    holding = [label for label in user.window.findChildren(QLabel) if name in label.text()]
    assert {label.textFormat() for label in holding} == {Qt.TextFormat.PlainText}


def test_the_window_can_be_built_again_over_the_same_work(user):
    user.disturb("swap", first="2", second="3")
    user.go_to(3000)
    before = user.page.jobs.texts()
    user.program.rebuild()
    user.settle()
    assert user.page.jobs.texts() == before
