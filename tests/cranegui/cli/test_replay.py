from cranegui.cli import main
from tests.bays import EXAMPLES

SCENARIO = str(EXAMPLES / "disturbed.toml")


def test_replay_gives_the_result_of_the_recorded_run(tmp_path):
    first, record, again = (str(tmp_path / name) for name in ("a.json", "run.rec", "b.json"))
    assert main(["run", SCENARIO, "--policy", "rule", "--out", first, "--record", record]) == 0
    assert main(["replay", record, "--out", again]) == 0
    assert (tmp_path / "a.json").read_bytes() == (tmp_path / "b.json").read_bytes()


def test_if_one_output_cannot_be_written_neither_is(tmp_path):
    out, record = str(tmp_path / "no" / "a.json"), str(tmp_path / "run.cranerec")
    assert main(["run", SCENARIO, "--out", out, "--record", record]) == 2
    assert list(tmp_path.iterdir()) == []


def test_a_scenario_is_no_recording(tmp_path, capsys):
    assert main(["replay", SCENARIO, "--out", str(tmp_path / "a.json")]) == 2
    assert "not a cranegui recording" in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == []
