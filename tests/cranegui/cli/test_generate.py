import pytest

from core import load_scenario
from core.study.generate import generate
from core.study.melt_shop import generate_day
from cranegui.cli import main


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("", generate(4)),
        ("--casts", generate_day(4)),
        ("--heats 9 --cranes 2", generate_day(4, 9, 2)),
        ("--casts --jobs 50 --hours 6", generate_day(4, hours=6, jobs=50)),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_the_options_choose_the_kind_and_size(words, expected, tmp_path):
    assert main(["generate", "--seed", "4", *words.split(), "--out", str(tmp_path / "a.toml")]) == 0
    assert load_scenario(tmp_path / "a.toml") == expected


def test_two_sizes_are_refused(tmp_path, capsys):
    assert main(["generate", "--heats", "9", "--jobs", "9", "--out", str(tmp_path / "a.toml")]) == 2
    assert "Give one of them" in capsys.readouterr().err
    assert not list(tmp_path.iterdir())
