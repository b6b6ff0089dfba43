"""What a user sees and keeps when the program fails, or Windows ends it."""

import subprocess
import sys
import threading

import pytest
from PySide6.QtCore import QObject, QUrl, Slot
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QMessageBox

from core.live.recording import load_recording
from cranegui.cli import console, main
from cranegui.kit.error_log import MOST_BYTES, log_path, logging_faults
from cranegui.shell import autosave
from tests.bays import ROOT

#: Runs the real command line, and does something once the window is up.
PROGRAM = """
import faulthandler, os, sys
from PySide6.QtCore import QMetaObject, QTimer
from PySide6.QtWidgets import QApplication, QMessageBox
from cranegui.cli import main
from cranegui.shell import application
from core.model.events import Delay

def started(*arguments):
    program = begin(*arguments)
    def act():
        program.link.inject(Delay(0.0, program.link.scenario.jobs[-1].id, 77.0))
        {}
    QTimer.singleShot(0, act)
    return program

begin, application.begin = application.begin, started
sys.stdout = sys.stderr = None  # as after a double-click
os._exit(main(["--lang", "en", *sys.argv[1:]]))
"""


def run_until(ending, file=ROOT / "resources" / "scenarios" / "reference.toml"):
    command = [sys.executable, "-c", PROGRAM.format(ending), file]
    return subprocess.run(command, cwd=ROOT, timeout=120).returncode


def kept_delays():
    [path] = autosave.abandoned()
    return [event.by_s for event in load_recording(path).branch.history.scenario.events]


def fault(text="天车 <b>"):
    try:
        raise RuntimeError(text)
    except RuntimeError as error:
        return RuntimeError, error, error.__traceback__


class Notepad(QObject):
    opened = None

    @Slot(QUrl)
    def open(self, url):
        self.opened = log_path().samefile(url.toLocalFile())


def test_logging_off_keeps_the_last_action():
    # Windows ends the process as soon as Qt has sent this signal.
    assert (
        run_until('QMetaObject.invokeMethod(QApplication.instance(), "aboutToQuit"); os._exit(7)')
        == 7
    )
    assert kept_delays() == [77]


def test_a_fault_without_a_console_is_logged_and_the_work_kept():
    assert run_until("QTimer.singleShot(0, lambda: QApplication.exit(5)); 1 / 0") == 5
    assert kept_delays() == [77]
    log = log_path().read_text("utf-8")
    assert "in act" in log and "ZeroDivisionError" in log and ", Qt 6." in log


@pytest.mark.skipif(sys.platform == "win32", reason="Windows keeps its own record of crashes")
def test_a_hard_crash_is_logged():
    assert run_until("faulthandler._sigsegv()") != 0
    assert "in act" in log_path().read_text("utf-8")


def test_a_damaged_file_that_is_double_clicked_is_explained_in_the_window(tmp_path):
    (path := tmp_path / "夜班.cranerec").write_bytes(b"\x1f\x8b spoilt")
    box = "program.window.findChild(QMessageBox)"
    assert (
        run_until(f"os._exit(7 if {box}.isVisible() and '.cranerec' in {box}.text() else 1)", path)
        == 7
    )


def test_a_fault_is_shown_and_its_log_opens(user):
    QDesktopServices.setUrlHandler("file", notepad := Notepad(), "open")
    try:
        with logging_faults():
            user.command("Open the error log")
            assert "No error has been logged" in user.answer()
            user.program.report(*fault())
            assert "(RuntimeError: 天车 <b>). Your work is kept" in user.answer(
                "Open the error log"
            )
    finally:
        QDesktopServices.unsetUrlHandler("file")
    assert notepad.opened
    assert "RuntimeError: 天车 <b>" in log_path().read_text("utf-8")


def test_with_an_unwritable_data_folder_no_promise_is_made(user):
    log_path().mkdir()
    with logging_faults():
        user.program.report(*fault())
        assert "Save your work now" in user.answer()


def test_a_fault_in_every_frame_is_told_once(user, monkeypatch):
    monkeypatch.setattr("cranegui.shell.faults.QUIET_S", 600)
    with logging_faults():
        user.program.report(*fault())
        user.answer("Close")
        user.program.report(*fault())
        user.settle()
        assert not any(box.isVisible() for box in user.window.findChildren(QMessageBox))
        monkeypatch.setattr("cranegui.shell.faults.QUIET_S", 0)
        user.program.report(*fault())
        user.answer("Close")
    assert log_path().read_text("utf-8").count("Traceback") == 2


def test_a_start_that_fails_without_a_console_says_so_but_a_command_does_not(monkeypatch):
    boxes = []
    monkeypatch.setattr("cranegui.shell.application.launch", lambda start: 1 / 0)
    monkeypatch.setattr(console, "alert", lambda text: boxes.append(console.render(text)))
    monkeypatch.setattr(sys, "stderr", None)
    assert main(["run", "nowhere.toml"]) == 2
    assert main(["--lang", "en"]) == 1
    assert len(boxes) == 1 and "ZeroDivisionError" in boxes[0] and str(log_path()) in boxes[0]
    assert "Traceback" in log_path().read_text("utf-8")


def test_the_log_takes_any_threads_fault_and_stays_small():
    def fail():
        raise ValueError("x" * (MOST_BYTES // 3))

    with logging_faults():
        for _ in range(9):
            (thread := threading.Thread(target=fail)).start()
            thread.join()
    assert MOST_BYTES < log_path().stat().st_size < 1.5 * MOST_BYTES
    with logging_faults():
        assert log_path().stat().st_size == 0
    assert log_path().with_stem("error-log-earlier").stat().st_size > MOST_BYTES


def test_a_log_that_cannot_be_written_hides_no_fault():
    log_path().mkdir()
    with pytest.raises(ZeroDivisionError), logging_faults():
        print(1 / 0)
