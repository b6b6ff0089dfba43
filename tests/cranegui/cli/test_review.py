import json

import pytest

from cranegui.cli import main
from tests.bays import EXAMPLES


def test_review_of_a_rule_run(tmp_path, capsys):
    record, out = str(tmp_path / "run.cranerec"), tmp_path / "review.json"
    assert (
        main(["run", str(EXAMPLES / "reference.toml"), "--policy", "rule", "--record", record]) == 0
    )
    assert main(["review", record, "--out", str(out)]) == 0
    saved = json.loads(out.read_bytes())
    assert saved["decisions"][0].keys() >= {"at_s", "job", "cost"}
    gap = saved["total"] - saved["scheduler_total"]
    assert sum(decision["cost"] for decision in saved["decisions"]) == pytest.approx(gap)
    assert "Better: " in capsys.readouterr().out
