"""What `import` writes and refuses."""

import shutil
from pathlib import Path

import pytest
from msgspec.structs import replace

from core import load_scenario
from core.files.scenario_text import save_scenario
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


ODD = "job,from,to,planned,dwell\n1,BOF1,Oven,0,30\n2,BOF3,Oven,3600,25\n"
MENDS = ("--station", "Oven=LF1", "--duration-unit", "min")


def test_an_unknown_station_is_named_once_and_mapped(capsys):
    Path("t.txt").write_text(ODD)
    assert call() == 2
    assert capsys.readouterr().err.count("--station NAME=ID") == 1
    assert call("--station", "Oven=LF99") == 2
    assert 'no station "LF99"' in capsys.readouterr().err
    assert call(*MENDS) == 0
    assert {job.destination for job in load_scenario("new.toml").jobs} == {"LF1"}


def test_a_remembered_mapping_is_named_and_can_be_switched_off(home, capsys):
    Path("t.txt").write_text(ODD)
    assert call(*MENDS, "--save-mapping", "ours.json") == 0
    assert call() == 2
    Path("t.txt").write_text("to,from,job,planned,dwell\nOven,BOF1,1,0,20\n")
    assert call("--mapping", "ours.json") == 0 and imported() == [(0, 1200)]
    shutil.copy("ours.json", home / "import-mappings.json")
    capsys.readouterr()
    assert call() == 0
    assert "--station Oven=LF1 --duration-unit min" in " ".join(capsys.readouterr().out.split())
    assert call("--duration-unit", "s") == 0 and imported() == [(0, 20)]
    assert call("--no-mapping") == 2
    Path("t.txt").write_text(CLEAN)
    assert call("--mapping", "ours.json") == 2


@pytest.mark.parametrize("text", ["", "[]", '{"format": 2}', '{"format": 1, "mappings": [3]}'])
def test_a_damaged_mapping_stops_only_the_import_that_names_it(text, home, capsys):
    Path("t.txt").write_text(CLEAN)
    (path := home / "import-mappings.json").write_text(text)
    assert call() == 0
    assert "No remembered mapping is used" in capsys.readouterr().out
    assert call("--mapping", str(path)) == 2


def test_a_plan_alone_gets_a_proposed_bay(capsys):
    plan = str(DATA / "tables" / "plant" / "plant-words.csv")
    assert main(["import", plan, "--out", "new.toml"]) == 0
    said = capsys.readouterr().out
    assert "proposed" in said and "--way-back" in said
    assert not any(job.empty for job in load_scenario("new.toml").jobs)
    assert main(["import", plan, "--out", "new.toml", "--way-back"]) == 0
    assert any(job.empty for job in load_scenario("new.toml").jobs)


@pytest.mark.parametrize("column", ["from=Whence", "from=D"])
def test_a_column_is_assigned_by_header_or_letter(column):
    Path("t.txt").write_text("from,to,planned,whence\nBOF1,LF1,0,BOF3\n")
    assert call("--column", column) == 0
    assert load_scenario("new.toml").jobs[0].origin == "BOF3"


def test_a_missing_column_names_its_option(capsys):
    Path("t.txt").write_text("job,to,planned\n1,LF1,0\n")
    assert call() == 2
    assert "--column from=HEADER" in capsys.readouterr().err


def test_a_date_is_given_and_a_caster_gets_two_places_only_if_asked(capsys):
    plant = DATA / "tables" / "plant"
    bay = load_scenario(plant / "bay.toml")
    single = tuple(replace(station, places=1) for station in bay.stations)
    save_scenario(replace(bay, stations=single), Path("bay.toml"))
    Path("t.txt").write_text(
        "Heat,Cast,BOF,BOF start,BOF end,CC,CC start,CC end\n"
        "H1,A,BOF1,08:00,08:40,CC1,09:00,09:45\nH2,A,BOF2,08:40,09:20,CC1,09:45,10:30\n"
    )
    words = ["import", "t.txt", "--bay", "bay.toml", "--out", "new.toml", "--date", "2026-05-01"]
    assert main(words) == 0 and "--two-places" in capsys.readouterr().out
    day = load_scenario("new.toml")
    assert day.station["CC1"].places == 1 and str(day.start).startswith("2026-05-01")
    assert main([*words, "--two-places"]) == 0
    assert load_scenario("new.toml").station["CC1"].places == 2
