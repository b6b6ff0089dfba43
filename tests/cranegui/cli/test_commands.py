"""What `run` and `check` print, write and refuse."""

import json
import shutil

import msgspec
import pytest
from msgspec.structs import replace

from core import simulate
from cranegui.cli import main, results
from cranegui.cli.commands import COMMANDS
from tests.bays import DATA, EXAMPLES, case, example

ONE_MOVE = DATA / "cases" / "one-move.toml"


@pytest.fixture
def shift(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return shutil.copy(EXAMPLES / "reference.toml", tmp_path / "shift.toml")


@pytest.mark.parametrize("strategy", ["rolling", "realtime"])
@pytest.mark.parametrize("policy", ["heuristic", "exhaustive", "rule"])
def test_run_saves_and_prints_the_result(shift, capsys, policy, strategy):
    words = ["run", "shift.toml", "--policy", policy.upper(), "--strategy", strategy]
    assert main([*words, "--out", "结果.json"]) == 0
    expected = simulate(example(), policy, strategy)
    saved = shift.with_name("结果.json").read_bytes()
    assert msgspec.json.decode(saved, type=type(expected)) == expected
    assert json.loads(saved)["format"] == 1
    printed, score = capsys.readouterr().out, expected.score
    for line in (
        f"Total score: {score.total:.1f} s",
        f"Delay penalty: {score.delay_penalty:.1f} s",
        f"Workload penalty: {score.workload_penalty:.1f} s",
        f"Deviation from the plan: {score.deviation_s:.1f} s",
        f"Efficiency: {100 * score.efficiency:.1f} %",
        f"Utilisation of crane 2: {100 * expected.cranes[1].utilisation:.1f} %",
        f"Reschedulings: {expected.reschedulings}, bounded: 0",
        "Audit: passed",
    ):
        assert line in printed


def test_run_names_a_skipped_event(shift, capsys):
    late = '\n[[events]]\nat_s = 90000\nkind = "delay"\njob = "1"\nby_s = 60\n'
    shift.write_text(ONE_MOVE.read_text("utf-8") + late, "utf-8")
    assert main(["run", "shift.toml"]) == 0
    assert "Skipped events: 1\n  Event 1 at 25:00:00: " in capsys.readouterr().out


def test_a_failed_audit_gives_status_1(capsys):
    scenario = case("one-move")
    assert results.report(scenario, replace(simulate(scenario), jobs=())) == 1
    printed = capsys.readouterr()
    assert "Audit: FAILED\n  The result does not hold every job" in printed.out
    assert "Do not rely on it" in printed.err


def test_check_counts_what_it_read(shift, capsys):
    assert main(["check", "shift.toml"]) == 0
    assert "cranes: 2, jobs: 30, events: 0." in capsys.readouterr().out


def test_check_lists_every_problem(shift, capsys):
    text = shift.read_text("utf-8").replace('from = "', 'from = "nowhere-', 2)
    shift.write_text(text, "utf-8")
    assert main(["check", "shift.toml"]) == 2
    assert capsys.readouterr().err.count('"nowhere-') == 2


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("rnu shift.toml", 'Did you mean "run"?'),
        ("CHECK shift.toml", 'Did you mean "check"?'),
        ("zzz", "Use one of: run, check"),
        ("run", "required: SCENARIO"),
        ("run night shift.toml", "has spaces in quotes"),
        ("run absent.toml --out new.json", "absent.toml: there is no such file"),
        ("run . --out new.json", "cannot be read"),
        ("run shift.toml --polcy rule", 'Did you mean "--policy"?'),
        ("run shift.toml --policy heuristik --out new.json", 'Did you mean "heuristic"?'),
        ("run shift.toml --strategy 7", "Use one of: rolling, realtime."),
        ("run shift.toml --out", "expected one argument"),
        ("run shift.toml --out=", "a file name is empty"),
        ("run shift.toml --out ./shift.toml", "this is the input file"),
        ("run shift.toml --out absent/new.json", "cannot be written"),
        ("run shift.toml --out .", "cannot be written"),
        ("absent.toml", "absent.toml: there is no such file"),
        ("--sped 5", 'Did you mean "--speed"?'),
        *[(f"--speed {n}", "from 1 to 3600") for n in ("0.5", "3601", "-1", "nan", "inf", "fast")],
    ],
)
def test_bad_input_gets_one_message_and_writes_nothing(shift, capsys, words, message):
    before = shift.read_bytes()
    assert main(words.split()) == 2
    printed = capsys.readouterr()
    assert printed.out == ""
    assert message in printed.err
    assert printed.err.count("\n") == 1
    assert list(shift.parent.iterdir()) == [shift]
    assert shift.read_bytes() == before


def test_the_input_is_recognised_under_another_name(shift):
    shift.with_name("link.json").hardlink_to(shift)
    assert main(["run", "shift.toml", "--out", "link.json"]) == 2


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_is_in_the_help_and_has_its_own(capsys, command):
    for words, expected in (([], f"\n  {command} "), ([command], f"usage: cranegui {command}")):
        with pytest.raises(SystemExit) as stop:
            main([*words, "--help"])
        assert stop.value.code == 0
        assert expected in capsys.readouterr().out


def test_an_internal_fault_is_a_message_unless_details_are_asked_for(shift, capsys, monkeypatch):
    monkeypatch.setattr("cranegui.cli.run.simulate", lambda *_: 1 / 0)
    monkeypatch.delenv("CRANEGUI_DEBUG", raising=False)
    assert main(["run", "shift.toml"]) == 1
    assert "internal fault" in capsys.readouterr().err
    monkeypatch.setenv("CRANEGUI_DEBUG", "1")
    with pytest.raises(ZeroDivisionError):
        main(["run", "shift.toml"])
