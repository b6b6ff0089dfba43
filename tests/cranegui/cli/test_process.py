"""The command line as a process: its imports, its console and its signals."""

import os
import signal
import subprocess
import sys
import tomllib

import pytest

from tests.bays import EXAMPLES, ROOT

CRANEGUI = [sys.executable, "-m", "cranegui"]
REFERENCE = EXAMPLES / "reference.toml"


def call(*words, **variables):
    return subprocess.run(
        [*CRANEGUI, *words], cwd=ROOT, env=os.environ | variables, capture_output=True
    )


def test_the_version_is_the_projects():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    assert call("--version").stdout.decode().split() == ["cranegui", project["version"]]


@pytest.mark.parametrize(
    "words", [["run", REFERENCE], ["check", REFERENCE], ["--help"], ["absent.toml"]]
)
def test_nothing_heavy_is_loaded_without_a_window(words):
    listing = call(*words, PYTHONPROFILEIMPORTTIME="1").stderr.decode()
    loaded = {line.rpartition("|")[2].strip().split(".")[0] for line in listing.splitlines()}
    assert "core" in loaded
    assert not loaded & {"PySide6", "shiboken6", "pyqtgraph", "numpy"}


@pytest.mark.parametrize(
    ("encoding", "name"),
    [("utf-8", "夜班é?"), ("gbk", "夜班é?"), ("cp1252", r"\u73edé?"), ("ascii", r"\u73ed\xe9?")],
)
def test_any_console_can_take_any_name(tmp_path, encoding, name):
    text = REFERENCE.read_text("utf-8").replace('name = "', 'name = "夜班é\\u001b', 1)
    (tmp_path / "shift.toml").write_text(text, "utf-8")
    done = call("run", tmp_path / "shift.toml", PYTHONIOENCODING=encoding)
    assert done.returncode == 0
    assert name in done.stdout.decode(encoding)
    assert call("check", "夜班.toml", PYTHONIOENCODING=encoding).returncode == 2


def test_a_closed_pipe_is_no_error_and_the_result_is_still_saved(tmp_path):
    reading, writing = os.pipe()
    os.close(reading)
    command = [*CRANEGUI, "run", REFERENCE, "--out", tmp_path / "result.json"]
    done = subprocess.run(command, cwd=ROOT, stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert (done.returncode, done.stderr) == (0, b"")
    assert (tmp_path / "result.json").read_bytes().startswith(b'{"format":1')


@pytest.mark.skipif(sys.platform == "win32", reason="needs a named pipe and POSIX signals")
def test_ctrl_c_is_quiet(tmp_path):
    os.mkfifo(tmp_path / "slow.toml")
    program = subprocess.Popen(
        [*CRANEGUI, "run", tmp_path / "slow.toml"],
        cwd=ROOT,
        stderr=subprocess.PIPE,
        # A job in the background inherits an ignored SIGINT.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    with (tmp_path / "slow.toml").open("wb"):  # returns once the program is reading
        program.send_signal(signal.SIGINT)
    assert program.communicate()[1] == b""
    assert program.returncode == 130
