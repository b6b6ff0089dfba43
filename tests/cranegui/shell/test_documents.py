import subprocess
import sys

from core import load_scenario, simulate
from core.model.events import Cancel
from cranegui.shell import autosave
from tests.bays import ROOT, example

CRASHES = """
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication
from core.live.session import Session
from core.model.events import Cancel
from cranegui.shell.application import Program
from tests.bays import example

app = QApplication([])
program = Program(Session.begin(example()))
program.link.seek(500)
program.link.inject(Cancel(0, "5"))
program.link.send(lambda player: player.play())
app.exec()
"""


def test_save_and_open_a_recording(user, tmp_path):
    user.disturb("cancel", job="5")
    assert user.window.windowTitle().startswith("•")
    user.command("Save recording")
    user.give_file(tmp_path / "lesson one")
    assert not user.window.windowTitle().startswith("•")
    user.command("A bay with three cranes")
    user.command("lesson one.cranerec")
    assert user.result().cancelled == ("5",)
    assert autosave.shelved() == []


def test_a_save_that_fails_says_so_and_keeps_the_work(user, tmp_path):
    user.disturb("cancel", job="5")
    (tmp_path / "gone").mkdir()
    user.command("Save recording")
    user.give_file(tmp_path / "gone" / "a.cranerec")
    (tmp_path / "gone").rename(tmp_path / "moved")
    user.disturb("cancel", job="6")
    user.command("Save")
    assert "cannot be written" in user.answer()
    assert user.link.snapshot.unsaved


def test_save_a_branch_as_a_scenario(user, tmp_path):
    user.go_to(1900)
    user.disturb("breakdown")
    user.command("Save branch as scenario")
    user.give_file(tmp_path / "broken.toml")
    assert simulate(load_scenario(tmp_path / "broken.toml")) == user.result()


def test_unsaved_work_stays_under_recent_when_another_file_opens(user):
    user.disturb("cancel", job="5")
    user.command("A bay with three cranes")
    user.command("Unsaved work of")
    assert user.result().cancelled == ("5",)


def test_work_is_offered_again_after_the_process_is_killed(user, home):
    with subprocess.Popen([sys.executable, "-c", CRASHES], cwd=ROOT) as other:
        try:
            user.wait(lambda: list(home.glob("autosave/open-*.cranerec")))
            assert autosave.abandoned() == []  # its program is still running
        finally:
            other.kill()
    user.program.documents.offer_recovery(user.window)
    assert "before you had saved" in user.answer("Recover")
    assert user.history.scenario == example().with_events(Cancel(500, "5"))
    assert user.link.snapshot.time_s >= 500
    assert autosave.abandoned() == []
