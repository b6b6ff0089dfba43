import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QMessageBox

from core.model.events import SwapHeats
from cranegui.edit.heat_dialog import HeatDialog
from tests.bays import example
from tests.cranegui.edit.test_page import draft, editor, type_in

SHOP = example("melt-shop")
KEY, ALT = Qt.Key, Qt.KeyboardModifier.AltModifier


@pytest.fixture
def planner(start):
    user = start(SHOP.with_events(SwapHeats(60, ("H04-2", "H07-2"))))
    editor(user).show_tab("heats")
    user.settle()
    return user


def page(user):
    return user.window.page_of("edit")


def shop(user):
    scenario, problems = draft(user).review()
    assert not problems
    return scenario


def order(user, cast):
    return " ".join(job[:3] for it in shop(user).casts if it.id == cast for job in it.jobs)


def place(user, heat):
    return [line[0] for line in page(user).heats.list.texts()].index(heat)


def drag(user, source, target, lower=False):
    table = page(user).heats.list
    start, end = (
        table.visualRect(table.model().index(row, 1)).center() for row in (source, target)
    )
    user.drag(table.viewport(), start, end + QPoint(0, 6 if lower else -6))


def test_from_an_empty_bay_to_a_cast_that_is_poured(user):
    user.command("Empty bay")
    page(user).show_tab("heats")
    panel = page(user).heats
    user.click(panel.add)
    user.answer("Add a caster")
    dialog = user.dialog(HeatDialog)
    user.type(dialog.start, "2:00")
    user.type(dialog.count, 3)
    assert "before it is needed" in dialog.outlook.text()
    user.click(dialog.ok)
    user.click(panel.empties)
    assert "Slag pot, Transfer car" in user.answer("Add to the bay")
    assert "Empty ladles added: 3" in page(user).status.text()
    once = draft(user).document
    user.click(panel.empties)
    assert draft(user).document is once
    assert (order(user, "C1"), shop(user).casts[0].start_s) == ("H01 H02 H03", 7200)
    user.click(page(user).run)
    assert (user.result().plant.lost_s, len(user.result().jobs)) == (0, 12)


def test_a_new_heat_follows_its_caster_until_the_user_sets_its_times(planner):
    planner.click(page(planner).heats.add)
    dialog = planner.dialog(HeatDialog)
    planner.choose(dialog.route.pour.station, "CC2")
    assert [stop.station for stop in dialog.route.stops] == ["LF3", "RH1", "CC2"]
    tap_s, furnace = dialog.route.tap.value(), dialog.route.treatments[0].dwell
    planner.type(furnace.field, furnace.field.value() + 10)
    assert dialog.route.tap.value() == tap_s - 600
    planner.type(dialog.route.tap, "9:00")
    planner.click(dialog.route.treatments[1].widgets[-1])
    assert "too late" in dialog.outlook.text()
    planner.click(dialog.ok)
    assert shop(planner).casts[1].jobs[-1] == "H22-2"
    assert shop(planner).job["H22-1"].planned_s == 9 * 3600


def test_a_heat_is_changed_as_a_whole_and_a_bad_one_is_refused(planner):
    before = shop(planner)
    planner.click_row(page(planner).heats.list, place(planner, "H04"))
    planner.click(page(planner).heats.change)
    dialog = planner.dialog(HeatDialog)
    planner.type(dialog.load.field, 500)
    planner.click(dialog.ok)
    assert "Correct Load (t)" in dialog.problem.text() and shop(planner) == before
    planner.type(dialog.load.field, 380)
    planner.type(dialog.name, "<b>7")
    planner.click(dialog.route.more)
    planner.click(dialog.ok)
    jobs = [job for job in shop(planner).jobs if job.heat == "<b>7"]
    assert [(job.destination, job.load_t) for job in jobs] == [
        ("LF1", 380),
        ("RH1", 380),
        ("CC1", 380),
        ("Slag", 140),
        ("Car", 140),
    ]
    planner.tool(page(planner).undo)
    assert shop(planner) == before


def test_a_cast_is_ordered_by_dragging_and_keys_and_then_fitted(planner):
    panel = page(planner).heats
    drag(planner, place(planner, "H10"), place(planner, "H04"))
    assert order(planner, "C1") == "H01 H10 H04 H07 H13 H16"
    assert "Fit times" in page(planner).status.text()
    planner.window.activateWindow()
    planner.wait(panel.list.hasFocus)
    for key in (KEY.Key_Up, KEY.Key_Up, KEY.Key_Down, KEY.Key_Down):
        planner.qtbot.keyClick(panel.list, key, ALT)
    assert order(planner, "C1") == "H01 H04 H10 H07 H13 H16"
    planner.click(panel.fit)
    assert page(planner).status.text() == "Heats given new times: 2."
    assert shop(planner).job["H10-1"].planned_s < shop(planner).job["H07-1"].planned_s


def test_heats_are_dragged_or_sent_to_another_cast(planner):
    panel = page(planner).heats
    drag(planner, place(planner, "H04"), place(planner, "H02") - 1)
    assert order(planner, "C3").startswith("H04 H02")
    assert "Events removed" in page(planner).status.text()
    panel.list.choose(["H13-2", "H16-2"])
    drag(planner, place(planner, "H13"), place(planner, "H02"), lower=True)
    assert order(planner, "C3").startswith("H04 H02 H13 H16 H05")
    planner.command("A new cast")
    assert order(planner, "C4") == "H13 H16"
    planner.command("Cast C1 at CC1")
    assert order(planner, "C1") == "H01 H07 H10 H13 H16" and len(shop(planner).casts) == 3


def test_a_heading_stands_for_its_heats(planner):
    planner.click_row(page(planner).heats.list, 0)
    planner.click(page(planner).heats.remove)
    assert [cast.id for cast in shop(planner).casts] == ["C2", "C3"]
    assert "cast C1" in page(planner).status.text()


def test_casts_are_edited_added_and_removed_in_their_table(planner):
    type_in(planner, "casts", 0, 2, "45")
    assert shop(planner).casts[0].setup_s == 2700
    grid = page(planner).grids["casts"]
    planner.click(grid.add)
    planner.click(planner.dialog(HeatDialog).ok)
    assert order(planner, "C4") == "H22"
    page(planner).show_tab("casts")
    planner.click_row(grid, 3)
    planner.click(grid.remove)
    planner.dialog(QMessageBox)
    planner.answer("Keep the heats")
    assert order(planner, "C1").endswith("H16 H22")
    type_in(planner, "casts", 1, 3, "H03-3, H01-2")
    page(planner).show_tab("heats")
    texts = [line[0] for line in page(planner).problems.texts()]
    planner.click_row(page(planner).problems, next(n for n, t in enumerate(texts) if "also" in t))
    assert (grid.isVisible(), grid.currentIndex().row(), grid.currentIndex().column()) == (
        True,
        1,
        3,
    )
