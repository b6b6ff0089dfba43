import json

import pytest

from core import load_scenario
from core.study.compare import SCHEDULERS
from core.study.generate import generate
from cranegui.cli import main


@pytest.fixture
def shift(tmp_path):
    path = str(tmp_path / "班次.toml")
    assert main(["generate", "--seed", "4", "--jobs", "6", "--cranes", "3", "--out", path]) == 0
    return path


def test_generate_writes_the_generated_shift(shift):
    assert load_scenario(shift) == generate(4, 6, 3)


def test_compare_prints_and_saves_a_table(shift, tmp_path, capsys):
    assert main(["compare", shift, "--out", str(tmp_path / "c.json")]) == 0
    saved = json.loads((tmp_path / "c.json").read_bytes())
    assert (saved["format"], len(saved["rows"])) == (1, len(SCHEDULERS))
    assert f"{saved['rows'][0]['total']:,.0f}" in capsys.readouterr().out


def test_study_sweeps(shift, tmp_path, capsys):
    sweep = [
        "--sweep",
        "speed",
        "--values",
        "0.2,0.67",
        "--policy",
        "rule",
        "--strategy",
        "realtime",
    ]
    assert (
        main(["study", shift, "--runs", "8", "--seed", "1", *sweep, "--out", str(tmp_path / "s")])
        == 0
    )
    assert [len(arm["runs"]) for arm in json.loads((tmp_path / "s").read_bytes())["arms"]] == [8, 8]
    assert "worse" in capsys.readouterr().out


@pytest.mark.parametrize(
    "options", [["--runs", "0"], ["--values", "1"], ["--sweep", "cranes", "--values", "99"]]
)
def test_a_bad_study_writes_nothing(shift, tmp_path, options):
    assert main(["study", shift, *options, "--out", str(tmp_path / "s.json")]) == 2
    assert [path.suffix for path in tmp_path.iterdir()] == [".toml"]
