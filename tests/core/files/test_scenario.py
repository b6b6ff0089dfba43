import random

import pytest

from core import InputError
from core.files.encoding import decode
from core.files.scenario import load_scenario, parse_scenario
from tests.bays import DATA, EXAMPLES, example

TEXT = (EXAMPLES / "reference.toml").read_text("utf-8")


@pytest.mark.parametrize("page", ["utf-8-sig", "utf-16", "utf-16-be", "gbk", "cp932"])
def test_a_scenario_saved_by_notepad(tmp_path, page):
    path = tmp_path / "shift.toml"
    path.write_text(TEXT.replace('name = "', 'name = "夜班 ', 1), page, newline="\r\n")
    scenario = load_scenario(path)
    assert (scenario.name, scenario.jobs) == (f"夜班 {example().name}", example().jobs)


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("name\xa0= 'a'", r"line 2 has a no-break.*U\+00A0"),
        ("name\u3000= 'a'", r"line 2 .*U\+3000"),
        ("name ＝ 'a'", 'line 2 .*"＝". Type = '),
        ("name = “a”", 'line 2 .*"“". Type " '),
        ("rail_m = [0，208]", 'line 2 .*"，". Type , '),
        ("name = '，' x # ，", "not valid TOML"),
        ("a = " + "[" * 100_000, "line 2 is nested more than 20"),
        ("a." * 100_000 + "a = 1", "line 2 is nested more than 20"),
        ('"a".' * 100_000 + "a = 1", "line 2 is nested more than 20"),
    ],
    ids=range(9),
)
def test_a_refusal_names_the_real_cause(line, cause):
    with pytest.raises(InputError, match=cause):
        parse_scenario(f"format = 1\n{line}\n")


def test_brackets_in_text_and_comments_are_not_nesting():
    text = f"# {'[.' * 50}\n" + TEXT.replace('name = "', 'name = "' + "{." * 50, 1)
    assert parse_scenario(text).jobs == example().jobs


def test_a_damaged_scenario_loads_or_is_refused():
    rng, loaded = random.Random(1), set()
    for _ in range(500):
        data = bytearray((DATA / "cases" / "one-move.toml").read_bytes())
        for _ in range(rng.randint(1, 3)):
            data[rng.randrange(len(data))] = rng.choice([*b"\"'[]{}.\\9", rng.randrange(256)])
        try:
            loaded.add(bool(parse_scenario(decode(bytes(data))).cranes))
        except InputError:
            loaded.add(False)
    assert loaded == {True, False}
