import openpyxl
import pytest
from pypdf import PdfReader
from PySide6.QtGui import QPdfWriter

from cranegui.cli import main
from cranegui.kit import settings
from tests.bays import EXAMPLES, example


def test_the_window_exports_the_whole_shift_with_its_cooling_rate(start, tmp_path):
    user = start(example("disturbed"))
    settings.remember("cooling", 3.0)
    user.command("Results for Excel")
    user.give_file(tmp_path / "a.xlsx")
    rows = list(openpyxl.load_workbook(tmp_path / "a.xlsx")["Jobs"].values)[1:]
    delay_s = sum(job.delay_s for job in user.result().jobs)
    assert sum(row[-1] or 0 for row in rows) == pytest.approx(delay_s / 20) != 0
    user.command("Shift report")
    user.give_file(tmp_path / "a.pdf")
    first_page = " ".join(PdfReader(tmp_path / "a.pdf").pages[0].extract_text().split())
    assert f"{user.result().score.total:,.0f} s" in first_page


def test_a_writer_that_fails_leaves_the_old_file(qapp, tmp_path, monkeypatch):
    monkeypatch.setattr(QPdfWriter, "newPage", lambda self: False)
    path = tmp_path / "a.pdf"
    path.write_bytes(b"old")

    assert main(["export", str(EXAMPLES / "reference.toml"), "--out", str(path)]) == 2
    assert path.read_bytes() == b"old"
