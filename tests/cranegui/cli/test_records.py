import json
import shutil

import pytest

from core.classroom.delivery import deliver
from core.training.records import Records
from cranegui.cli import main
from tests.bays import DATA
from tests.classes import attempt, new_class


@pytest.fixture
def listed(tmp_path):
    def run(*words):
        assert main(["records", *map(str, words), "--out", str(tmp_path / "out.json")]) == 0
        return json.loads((tmp_path / "out.json").read_bytes())

    return run


def test_a_computer_with_no_records_lists_none(listed):
    assert listed() == {"format": 1, "attempts": [], "problems": []}


def test_own_records_and_a_class_are_listed_alike(listed, tmp_path, capsys):
    records, folder = Records(), new_class(tmp_path / "class")
    shutil.copy(DATA / "records" / "schema-1.sqlite3", records.path)
    old = [(e.trainee, e.lesson, e.score, e.passed, None) for e in records.entries()]
    records.add(*attempt())
    records.add(*attempt(score=71))
    deliver(records, folder)
    (folder.path / "attempts" / "notes.txt").write_text("hello")
    for saved in (listed(), listed(folder.path)):
        keys = ("trainee", "lesson", "score", "passed", "verified")
        rows = {tuple(row[key] for key in keys) for row in saved["attempts"]}
        assert rows == {*old, ("李娜", "Tiny", 100, True, True), ("李娜", "Tiny", 71, True, False)}
    assert saved["problems"][0]["file"].endswith("notes.txt")
    said = capsys.readouterr()
    assert "Flagged: It claims a score of 71" in said.out and "notes.txt" in said.err


def test_a_folder_with_no_class_is_refused_and_nothing_is_written(tmp_path, capsys):
    assert main(["records", str(tmp_path / "away"), "--out", str(tmp_path / "out.json")]) == 2
    assert "there is no class here" in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == []
