"""The import dialog, worked as a person does."""

import threading
from datetime import time

import openpyxl
import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QMenu

from core.tables.mappings import remembered, remembered_file
from cranegui.edit import import_dialog
from cranegui.edit.import_dialog import ImportDialog
from cranegui.views.workspace import ImportPlan
from tests.bays import DATA, example

CLEAN = (DATA / "tables" / "clean.csv").read_text("utf-8")


def read(user):
    dialog = user.dialog(ImportDialog)
    user.wait(lambda: dialog.found and not dialog._task.running, 10)
    return dialog


def assign(user, dialog, place, field):
    menu = dialog.preview.fields[place].options
    menu.aboutToShow.emit()
    items = [item for it in (menu, *menu.findChildren(QMenu)) for item in it.actions()]
    next(item for item in items if item.data() == field).trigger()
    read(user)


def choose(user, choice, value):
    user.choose(choice, value)
    read(user)


def draft(user):
    return user.window.editing.draft.review()[0]


@pytest.fixture
def opened(user, tmp_path):
    """With the example as the user's own bay."""
    user.window.editing.load(example(), tmp_path / "bay.toml")

    def open_dialog(text=None, path=tmp_path / "plan.csv"):
        if text is not None:
            path.write_text(text, "utf-8")
        user.window.open(path)
        return read(user)

    return open_dialog


@pytest.fixture
def workbook(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["二炼钢 2026-03-14 白班"])
    book.active.append(
        ["熔炼号", "浇次号", "转炉", "兑铁", "出毕", "LF", "进", "出", "铸机", "开", "停"]
    )
    for n in range(6):
        minutes = [480 + 45 * n + step for step in (0, 35, 45, 80, 95, 140)]
        a, b, c, d, e, f = (time(*divmod(minute, 60)) for minute in minutes)
        unit = n % 2 + 1
        book.active.append([f"26A{n:03}", "J7", f"{unit}#", a, b, f"{unit}号", c, d, 1, e, f])
    book.save(path := tmp_path / "today.xlsx")
    return path


def test_from_an_unknown_workbook_and_no_bay_to_a_running_day_with_casts(user, workbook):
    before = draft(user)
    assert user.window.offer(ImportPlan())
    user.give_file(workbook)
    dialog = read(user)
    assert dialog.bay.value == "proposed" and draft(user) == before
    assert list(dialog.chart.rows) == ["BOF1", "BOF2", "LF1", "LF2", "CC1"]
    dialog.chart.viewport().repaint()
    bar = next(bar for bar, it in dialog.chart.bars if (it.heat, it.station) == ("26A003", "LF2"))
    user.click(dialog.chart.viewport(), bar.center().toPoint())
    cell = dialog.preview.currentIndex()
    assert (cell.row(), cell.data()) == (5, "2号")
    user.click(dialog.ways_back)
    user.click(read(user).ok)

    page, day = user.window.page, draft(user)
    assert "Drag the stations" in page.status.text()
    assert [len(cast.jobs) for cast in day.casts] == [6] and day.station["CC1"].places == 2
    assert any(job.empty for job in day.jobs) and str(day.start).startswith("2026-03-14")
    user.tool(page.undo)
    assert draft(user) == before
    user.tool(page.redo)
    user.click(page.run)
    assert user.link.snapshot.playing and user.history.scenario == day
    assert user.result().plant.breaks == 0


def test_a_plan_of_other_stations_gets_a_proposed_bay_and_spares_the_open_file(user, opened):
    dialog = opened(CLEAN.replace("BOF", "Mixer").replace("LF", "Stand"))
    assert dialog.bay.value == "proposed"
    choose(user, dialog.bay, "given")
    assert "Mixer1" in dialog.questions.stations and not dialog.ok.isEnabled()
    choose(user, dialog.bay, "proposed")
    user.click(dialog.ok)
    assert "Mixer1" in draft(user).station and user.window.editing.draft.path is None


def test_corrections_are_remembered_for_those_headers_until_forgotten(user, opened):
    text = "job,from,to,planned,whence,dwell\n1,BOF1,LF1,0,BOF3,30\n2,BOF1,Oven,600,BOF4,25\n"
    text += "3,BOF1,Oven,3600,BOF4,25\n"
    dialog = opened(text)
    assert not dialog.ok.isEnabled() and not dialog.forget.isVisible()
    assert list(dialog.questions.stations) == ["Oven"] and "Oven" in dialog.chart.rows
    assert not any("Oven" in it.text() for it in dialog.findings.findItems("*", Qt.MatchWildcard))
    assign(user, dialog, 4, "from")
    choose(user, dialog.questions.stations["Oven"], "RH1")
    choose(user, dialog.questions.answers["duration-unit"], "min")
    user.click(dialog.ok)
    moves = [("BOF3", "LF1", 1800), ("BOF4", "RH1", 1500), ("BOF4", "RH1", 1500)]
    assert [(job.origin, job.destination, job.dwell_s) for job in draft(user).jobs] == moves

    dialog = opened(text.replace("3600", "4000"))
    assert dialog.recalled.isVisible() and dialog.questions.stations["Oven"].value == "RH1"
    assert [(it.origin, it.destination, it.dwell_s) for it in dialog.found.scenario.jobs] == moves
    user.click(dialog.forget)
    assert not read(user).ok.isEnabled() and remembered() == []
    dialog.reject()


def test_damaged_mappings_are_named_and_stop_nothing(user, opened):
    remembered_file().write_text("{")
    dialog = opened(CLEAN)
    assert remembered_file().name in dialog.findings.item(0).text()
    user.click(dialog.ok)
    assert len(draft(user).jobs) == 3


def test_a_problem_leads_to_its_cell_and_nothing_is_imported(user, opened):
    dialog = opened("from,to,planned\nBOF1,LF1,0\nBOF1,LF1,60\nBOF3,RH1,<b>soon\n")
    problem = dialog.findings.item(0)
    assert 'row 4, planned: "<b>soon"' in problem.text() and not dialog.ok.isEnabled()
    user.click(dialog.findings.viewport(), dialog.findings.visualItemRect(problem).center())
    assert dialog.preview.currentIndex().data() == "<b>soon"
    dialog.reject()
    assert draft(user) == example()


def test_another_sheet_is_chosen(user, opened, workbook):
    book = openpyxl.load_workbook(workbook)
    night = book.copy_worksheet(book.active)
    night.title, night["A3"] = "Night", "n1"
    book.save(workbook)
    dialog = opened(path=workbook)
    assert dialog.sheet.value == "Sheet" and "sheet" not in dialog.questions.answers
    choose(user, dialog.sheet, "Night")
    assert dialog.found.stays[0].heat == "n1"
    dialog.reject()


def test_a_dropped_file_that_cannot_be_read_gives_a_warning(user, tmp_path):
    (path := tmp_path / "plan.xlsx").write_bytes(b"PK\x03\x04 cut short")
    (data := QMimeData()).setUrls([QUrl.fromLocalFile(str(path))])
    user.window.dropEvent(QDropEvent(QPointF(), Qt.CopyAction, data, Qt.NoButton, Qt.NoModifier))
    assert "damaged" in user.answer()


def test_cancelling_in_mid_read_changes_nothing_and_leaves_no_thread(user, workbook):
    before = draft(user)
    with import_dialog._TURN:  # holds the reading up
        user.window.open(workbook)
        dialog = user.dialog(ImportDialog)
        user.wait(dialog.progress.isVisible)
        assert not dialog.ok.isEnabled()
        dialog.reject()
    user.program.close()
    assert draft(user) == before
    assert [thread for thread in threading.enumerate() if thread.name == "task"] == []
