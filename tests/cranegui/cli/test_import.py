"""What `import` writes and refuses."""

import shutil
from pathlib import Path

import pytest

from core import load_scenario
from cranegui.cli import main
from tests.bays import DATA, EXAMPLES, example

CLEAN = (DATA / "tables" / "clean.csv").read_text("utf-8")


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def call(*words, out="new.toml"):
    return main(
        ["import", "t.txt", "--bay", str(EXAMPLES / "reference.toml"), "--out", out, *words]
    )


def imported():
    scenario = load_scenario("new.toml")
    assert scenario.stations == example().stations
    return [(job.planned_s, job.dwell_s) for job in scenario.jobs]


@pytest.mark.parametrize("name", ["chinese-gbk.csv", "past-midnight.csv", "old-excel.xls"])
def test_a_table_under_any_name_needs_no_option(name, capsys):
    shutil.copy(DATA / "tables" / name, "t.txt")
    assert call() == 0
    assert imported() == [(0, 1800), (600, 1500), (1200, 2130)]
    assert "Jobs imported: 3" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("old", "new", "named", "words"),
    [
        (
            "dwell_min",
            "dwell",
            "--duration-unit with one of: s, min, h",
            ["--duration-unit", "MIN"],
        ),
        ("from", "whence", "--column from=HEADER", ["--column", "from=Whence"]),
        ("from", "", "--column from=HEADER", ["--column", "from=B"]),
        ("101", "směna", "--encoding with one of: cp1252, cp1250", ["--encoding", "windows-1250"]),
    ],
)
def test_a_refusal_names_the_option_that_settles_it(capsys, old, new, named, words):
    Path("t.txt").write_text(CLEAN.replace(old, new), "cp1250")
    assert call() == 2
    assert named in capsys.readouterr().err and not Path("new.toml").exists()
    assert call(*words) == 0
    assert imported() == [(0, 1800), (600, 1500), (1200, 2130)]


@pytest.mark.parametrize(
    "words",
    [["--encoding", "hex"], ["--column", "form=A"], ["--column", "to=Z"], ["--column", "x"]],
)
def test_a_bad_option_leaves_the_old_file(words):
    Path("t.txt").write_text(CLEAN, "utf-8")
    Path("new.toml").write_text("old", "utf-8")
    assert (call(*words), Path("new.toml").read_text("utf-8")) == (2, "old")


def test_the_table_is_never_overwritten():
    Path("t.txt").write_text(CLEAN, "utf-8")
    assert (call(out="./t.txt"), Path("t.txt").read_text("utf-8")) == (2, CLEAN)
