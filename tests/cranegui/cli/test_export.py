import os
import subprocess
import sys

import pytest

from cranegui.cli import main
from tests.bays import DATA, EXAMPLES, ROOT

SCENARIO = str(EXAMPLES / "disturbed.toml")


def test_a_recording_exports_as_its_scenario_does(tmp_path):
    record, first, second = (tmp_path / name for name in ("run.cranerec", "a.csv", "b.CSV"))
    assert main(["run", SCENARIO, "--record", str(record)]) == 0
    assert main(["export", str(record), "--out", str(first), "--table", "cranes"]) == 0
    assert main(["export", SCENARIO, "--out", str(second), "--table", "Cranes"]) == 0
    assert first.read_bytes() == second.read_bytes()
    assert first.read_text("utf-8-sig").startswith("Crane,Move,Job,")


def test_a_melt_shop_cools_at_the_windows_rate_unless_one_is_given(tmp_path):
    def table(*more):
        source, out = DATA / "casts" / "save-the-cast.toml", tmp_path / "jobs.csv"
        assert main(["export", str(source), "--out", str(out), *more]) == 0
        return out.read_bytes()

    assert table() == table("--cooling", "0.5")
    assert len({table(), table("--cooling", "1"), table("--cooling", "0")}) == 3


@pytest.mark.parametrize(
    ("name", "more", "remedy"),
    [
        ("a.doc", [], ".xlsx, .csv, .png, .svg, .pdf"),
        ("a.pdf", ["--chart", "gantt"], "only for .png, .svg"),
        ("a.png", ["--chart", "gant"], 'Did you mean "gantt"'),
        ("a.png", ["--chart", "gantt", "--view", "hall"], "only for --chart bay"),
        ("a.png", ["--size", "1280x720"], "only for .mp4, .gif"),
        ("a.svg", ["--at", "999999"], "Give an earlier time"),
        ("a.xlsx", ["--view", "side"], "only for .png, .svg, .pdf, .mp4, .gif"),
        ("no/a.xlsx", [], "cannot be written"),
    ],
)
def test_bad_input_is_explained_and_writes_nothing(tmp_path, capsys, name, more, remedy):
    assert main(["export", SCENARIO, "--out", str(tmp_path / name), *more]) == 2
    assert remedy in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    ("name", "mark", "qt"),
    [("a.xlsx", b"PK", False), ("a.PNG", b"\x89PNG", True), ("a.pdf", b"%PDF", True)],
)
def test_no_display_is_needed_and_only_drawings_load_qt(tmp_path, name, mark, qt):
    hidden = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    variables = {key: value for key, value in os.environ.items() if key not in hidden}
    words = ["-X", "importtime", "-m", "cranegui", "export", SCENARIO, "--out", tmp_path / name]
    done = subprocess.run([sys.executable, *words], cwd=ROOT, env=variables, capture_output=True)
    assert done.returncode == 0
    assert (b"PySide6" in done.stderr) == qt
    assert (tmp_path / name).read_bytes().startswith(mark)
