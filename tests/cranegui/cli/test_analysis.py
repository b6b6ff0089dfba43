import io
import json

import openpyxl
import pytest

from core import load_scenario
from core.study.compare import SCHEDULERS
from core.study.generate import generate
from cranegui.cli import main
from tests.bays import DATA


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


def test_compare_puts_the_casts_before_the_total(shift, tmp_path, capsys):
    saved = tmp_path / "c.json"
    assert main(["compare", str(DATA / "casts" / "save-the-cast.toml"), "--out", str(saved)]) == 0
    titles, best = capsys.readouterr().out.splitlines()[-len(SCHEDULERS) - 1 :][:2]
    assert titles.split()[:3] == ["Policy", "Strategy", "Breaks"]
    assert best.split()[2:6] == ["0", "6.3", "-6.3", "1"]
    row = json.loads(saved.read_bytes())["rows"][0]
    assert (row["plant"]["lost_s"], row["casting_penalty"]) == (380, 7600)
    assert main(["compare", shift, "--out", str(saved)]) == 0
    plain = json.loads(saved.read_bytes())["rows"][0]
    assert row.keys() - plain.keys() == {"plant", "casting_penalty"}


def test_run_puts_the_casts_before_the_total(capsys):
    assert main(["run", str(DATA / "casts" / "cast-breaks.toml")]) == 0
    lines = capsys.readouterr().out.splitlines()
    assert lines[1:3] == ["Breaks: 1, slowdowns: 0", "Casting lost: 60.0 min"]
    assert "Cast C1 has broken: job B" in lines[5]
    assert lines[7:9] == [
        "Total score: 72612.0 s (lower is better)",
        "  Casting penalty: 72000.0 s",
    ]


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


def test_a_question_is_answered_and_saved_by_the_files_ending(qapp, tmp_path, capsys):
    words = ["study", str(DATA / "casts" / "save-the-cast.toml"), "--question", "scheduler"]
    words += ["--better", "heuristic", "--runs", "2", "--intensity", "0", "--workers", "1"]
    words += ["--tonnes", "6", "--price", "100", "--currency", "=EUR"]
    for name in ("s.json", "s.XLSX", "s.pdf"):
        assert main([*words, "--out", str(tmp_path / name)]) == 0
    (answer,) = json.loads((tmp_path / "s.json").read_bytes())["answers"]
    assert "54 min less casting lost" in answer and "54 min less" in capsys.readouterr().out
    book = openpyxl.load_workbook(io.BytesIO((tmp_path / "s.XLSX").read_bytes()))
    assert ("Answer", answer) in book["Answer"].values
    assert list(book["Cases"].values)[2][-2:] == pytest.approx([322, 32_200])
    assert (tmp_path / "s.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize(
    ("options", "remedy"),
    [
        (["--station", "LF1"], "only for --question place"),
        (["--question", "place", "--station", "Moon"], "is unknown"),
        (["--question", "crane", "--position", "9"], "from 1 to 4"),
        (["--question", "crane", "--sweep", "speed"], "no --sweep"),
        (["--question", "scheduler", "--better", "nearest"], "Choose another"),
    ],
)
def test_a_bad_question_says_what_to_do(shift, tmp_path, capsys, options, remedy):
    assert main(["study", shift, *options, "--out", str(tmp_path / "s.xlsx")]) == 2
    assert remedy in capsys.readouterr().err
    assert [path.suffix for path in tmp_path.iterdir()] == [".toml"]
