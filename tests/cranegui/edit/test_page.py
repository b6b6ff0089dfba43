from datetime import time

import openpyxl
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QLineEdit

from core import load_scenario, simulate
from core.model.job import Job
from tests.bays import EXAMPLES, example

CTRL = Qt.KeyboardModifier.ControlModifier


def editor(user):
    user.tool(user.window.tabs["edit"])
    return user.window.page_of("edit")


def draft(user):
    return user.program.documents.editing.draft


def begin_typing(user, section, row, column, text):
    page = user.window.page_of("edit")
    page.show_tab(section)
    grid = page.grids[section]
    user.click_row(grid, row, column)
    user.qtbot.keyClick(grid, Qt.Key.Key_F2)
    field = next(field for field in grid.findChildren(QLineEdit) if field.isVisible())
    field.selectAll()
    user.qtbot.keyClicks(field, text)
    return field


def type_in(user, *cell):
    user.qtbot.keyClick(begin_typing(user, *cell), Qt.Key.Key_Return)
    user.settle()


def paste(user, text):
    QGuiApplication.clipboard().setText(text)
    user.qtbot.keyClick(user.window.page_of("edit").grids["jobs"], Qt.Key.Key_V, CTRL)
    user.settle()


def test_from_an_empty_bay_and_a_workbook_to_a_report(user, tmp_path):
    book = openpyxl.Workbook()
    for line in (
        ["Job", "From", "To", "Planned", "Dwell (min)"],
        ["H1", "BOF1", "LF1", time(8, 10), 30],
        ["H2", "BOF1", "RH", time(8, 40), 25],
    ):
        book.active.append(line)
    book.save(tmp_path / "today.xlsx")

    user.command("Empty bay")
    page = user.window.page_of("edit")
    user.type(page.constants.right, 180)
    user.click(page.grids["stations"].add)
    type_in(user, "stations", 2, 0, "RH")
    type_in(user, "stations", 2, 2, "140")
    user.tool(page.bring)
    user.give_file(tmp_path / "today.xlsx")
    user.wait(user.dialog().ok.isEnabled)
    user.click(user.dialog().ok)
    user.click(page.run)
    assert user.link.snapshot.playing
    assert [(job.id, job.delay_s) for job in user.result().jobs] == [("H1", 15), ("H2", 0)]
    user.command("Shift report")
    user.give_file(tmp_path / "report.pdf")
    user.wait((tmp_path / "report.pdf").exists)
    assert (tmp_path / "report.pdf").read_bytes().startswith(b"%PDF")
    user.command("Save")
    user.give_file(tmp_path / "plant.toml")
    assert simulate(load_scenario(tmp_path / "plant.toml")) == user.result()


def test_dragging_a_station_and_undoing_it(user):
    page = editor(user)
    start = page.bay_editor.boxes["stations", 6].center().toPoint()
    user.drag(page.bay_editor, start, start + QPoint(40, 0))
    assert 88 < draft(user).review()[0].stations[6].x_m < 94
    user.tool(page.undo)
    assert draft(user).review()[0] == example()


def test_edits_are_in_force_on_going_back_to_simulate(user):
    user.type(editor(user).constants.numbers["bay", "speed_mps"], 1.5)
    user.tool(user.window.tabs["simulate"])
    assert user.history.scenario.bay.speed_mps == 1.5


def test_a_problem_is_shown_while_it_is_typed_and_marked_where_it_is(user):
    page = editor(user)
    field = begin_typing(user, "jobs", 2, 2, "LF22")
    assert 'Did you mean "LF2"?' in page.status.text()
    user.qtbot.keyClick(field, Qt.Key.Key_Return)
    type_in(user, "cranes", 1, 1, "10")
    assert not page.run.isEnabled()
    assert page.bay_editor.troubled >= {("cranes", 1)}
    user.click_row(page.problems, 1)
    cell = page.grids["jobs"].currentIndex()
    assert (page.grids["jobs"].isVisible(), cell.row(), cell.column()) == (True, 2, 2)
    assert cell.data(Qt.ItemDataRole.BackgroundRole) is not None


def test_tab_goes_from_cell_to_cell(user):
    grid = editor(user).grids["jobs"]
    user.qtbot.keyClick(begin_typing(user, "jobs", 0, 1, "bof2"), Qt.Key.Key_Tab)
    assert (grid.currentIndex().column(), draft(user).document["jobs"][0]["from"]) == (2, "BOF2")


def test_problems_speak_of_columns_and_other_pages_say_that_they_are_out_of_date(user):
    page = editor(user)
    type_in(user, "jobs", 0, 4, "-5")
    type_in(user, "stations", 0, 2, "400")
    listed = " ".join(line[0] for line in page.problems.texts())
    assert "Treatment (min)" in listed and "Position (m) = 400" in listed and "_" not in listed
    user.tool(user.window.tabs["simulate"])
    assert user.window.stale.isVisible()


def test_jobs_go_to_a_spreadsheet_and_come_back(user):
    page = editor(user)
    type_in(user, "jobs", 0, 0, "=1+1")
    before, grid = draft(user).review()[0], page.grids["jobs"]
    for key in (Qt.Key.Key_A, Qt.Key.Key_C):
        user.qtbot.keyClick(grid, key, CTRL)
    copied = QGuiApplication.clipboard().text()
    assert copied.splitlines()[1].startswith("'=1+1\tBOF1\tRH1\t0:28:00\t26\t")
    user.click(grid.remove)
    assert draft(user).document["jobs"] == []
    paste(user, copied.replace("\n", "\r\n"))
    assert draft(user).review()[0] == before


def test_pasted_rows_are_added_and_too_wide_a_block_is_refused(user):
    user.command("Empty bay")
    user.window.page_of("edit").show_tab("jobs")
    paste(user, "炉1\tbof1\tLF1\t0:10\t35,5\n")
    assert draft(user).review()[0].jobs == (Job("炉1", "BOF1", "LF1", 600, dwell_s=2130),)
    paste(user, "\t".join("x" * 15))
    assert "do not fit" in user.answer()


def test_changes_are_not_lost_without_asking(user, tmp_path):
    path = tmp_path / "mine.toml"
    path.write_text("# my note\n" + (EXAMPLES / "reference.toml").read_text("utf-8"), "utf-8")
    user.window.open(path)
    editor(user)
    type_in(user, "stations", 0, 0, "Converter 1")
    user.window.close()
    user.answer("Cancel")
    assert user.window.isVisible()
    user.command("A bay with three cranes")
    user.answer("Save")
    assert len(user.history.scenario.cranes) == 3
    assert load_scenario(path).jobs[0].origin == "Converter 1"
    assert path.read_text("utf-8").startswith("# my note\n")


def test_a_failed_save_keeps_the_work_and_the_question(user, tmp_path):
    editor(user)
    type_in(user, "stations", 0, 2, "31")
    draft(user).path = tmp_path / "gone" / "a.toml"
    user.command("A bay with three cranes")
    user.answer("Save")
    assert "cannot be written" in user.answer()
    assert draft(user).unsaved and len(draft(user).document["cranes"]) == 2


def test_a_file_with_problems_can_be_mended_in_the_editor(user, tmp_path):
    text = (EXAMPLES / "reference.toml").read_text("utf-8")
    (tmp_path / "bad.toml").write_text(text.replace('to = "RH1"', 'to = "RH9"', 1), "utf-8")
    user.window.open(tmp_path / "bad.toml")
    user.answer("Mend")
    type_in(user, "jobs", 0, 2, "rh1")
    user.command("Save")
    assert load_scenario(tmp_path / "bad.toml") == example()


def test_unsaved_edits_outlast_a_program_that_is_ended(start):
    first = start()
    editor(first)
    type_in(first, "stations", 0, 2, "31")
    first.program.close(deliberate=False)
    second = start()
    second.command("Unsaved edits of")
    assert second.history.scenario.stations[0].x_m == 31
    assert draft(second).unsaved
