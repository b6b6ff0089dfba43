import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication

from core import load_scenario
from core.editing.columns import FIELDS
from core.model.document import _KEYS_2
from core.model.events import KINDS, SwapHeats
from cranegui.edit.event_dialog import kind_names
from tests.bays import EVENT_SAMPLES, example, random_shop, sample_bay
from tests.cranegui.edit.test_page import CTRL, draft, editor, paste, type_in

SHOP = example("melt-shop")


def column(section, key):
    return [field.key for field in FIELDS[section]].index(key)


def test_every_key_has_a_column_or_a_field(user):
    for section in ("stations", "cranes", "jobs"):
        assert {field.key for field in FIELDS[section]} >= _KEYS_2[section]
    assert {key for _, key in editor(user).constants.numbers} >= _KEYS_2["objective"]
    assert all(name != kind for kind, name in kind_names().items())


def test_a_plain_scenario_shows_the_new_columns_only_when_asked(user, tmp_path):
    page = editor(user)
    weight = page.constants.numbers["objective", "behind_cap_s"]
    assert (page.grids["cranes"].cells.columnCount(), weight.isVisible()) == (3, False)
    user.click(page.melt_shop)
    assert not draft(user).unsaved
    user.type(weight, 12)
    type_in(user, "cranes", 0, column("cranes", "capacity_t"), "450")
    type_in(user, "cranes", 1, column("cranes", "reach_m"), "20")
    type_in(user, "stations", 4, column("stations", "buffer_s"), "7,5")
    type_in(user, "jobs", 0, column("jobs", "cranes"), "1 2")
    type_in(user, "jobs", 0, column("jobs", "empty"), "y")
    user.command("Save")
    user.give_file(tmp_path / "a.toml")
    saved = load_scenario(tmp_path / "a.toml")
    assert (saved.cranes[0].capacity_t, saved.cranes[1].reach_m) == (450, (20, 208))
    assert (saved.stations[4].buffer_s, saved.objective.behind_cap_s) == (450, 720)
    assert (saved.jobs[0].cranes, saved.jobs[0].empty) == (("1", "2"), True)
    type_in(user, "cranes", 1, column("cranes", "reach_m"), " ")
    assert "reach_m" not in draft(user).document["cranes"][1]


def test_a_new_caster_gets_two_places_unless_it_is_pasted_with_its_own(user):
    cells = editor(user).grids["stations"].cells
    cells.enter([(4, 1, "Caster"), (5, 1, "caster"), (5, 3, "")])
    assert [it.places for it in draft(user).review()[0].stations[4:6]] == [2, 1]
    assert cells.columnCount() == len(FIELDS["stations"])


def test_a_heat_is_renamed_in_all_of_its_moves(start):
    user = start(SHOP)
    editor(user)
    type_in(user, "jobs", 0, column("jobs", "heat"), "A1")
    assert [job.heat for job in draft(user).review()[0].jobs if "H03" in job.id] == ["A1"] * 5


@pytest.mark.parametrize(
    ("section", "key", "text", "words"),
    [
        ("stations", "places", "1.5", "Places = 1.5 is not a whole"),
        ("cranes", "reach_m", "400", "must end to the right"),
        ("cranes", "reach_m", "far", "not a plain number"),
        ("jobs", "empty", "maybe", "neither Yes nor No"),
        ("jobs", "cranes", "9", 'Cranes = "9" is unknown'),
        ("casts", "start_s", "noon", "not a time"),
    ],
)
def test_a_problem_points_at_its_cell(start, section, key, text, words):
    user = start(SHOP)
    page = editor(user)
    type_in(user, section, 1, column(section, key), text)
    page.show_tab("events")
    assert words in page.problems.texts()[0][0]
    user.click_row(page.problems, 0)
    grid = page.grids[section]
    cell = grid.currentIndex()
    assert (grid.isVisible(), cell.row(), cell.column()) == (True, 1, column(section, key))
    assert cell.data(Qt.ItemDataRole.BackgroundRole) is not None


def test_every_table_goes_to_a_spreadsheet_and_comes_back(start):
    shop = next(
        shop
        for shop in map(random_shop, range(99))
        if shop.casts
        and any(crane.reach_m for crane in shop.cranes)
        and any(job.cranes for job in shop.jobs)
        and any(job.empty for job in shop.jobs)
    )
    user = start(shop)
    page = editor(user)
    for section, grid in page.grids.items():
        page.show_tab(section)
        for key in (Qt.Key.Key_A, Qt.Key.Key_X):
            user.qtbot.keyClick(grid, key, CTRL)
        assert draft(user).review()[0] is None
        user.qtbot.keyClick(grid, Qt.Key.Key_V, CTRL)
        assert draft(user).review()[0] == shop


def test_a_pasted_column_keeps_its_blank_cells(user):
    page = editor(user)
    page.show_tab("jobs")
    user.click_row(page.grids["jobs"], 0, 4)
    paste(user, "\r\n11\r\n\r\n13\r\n\r\n")
    dwells = [job.dwell_s for job in draft(user).review()[0].jobs[:6]]
    assert dwells == [0, 660, 0, 780, 0, example().jobs[5].dwell_s]
    user.tool(page.undo)
    assert draft(user).review()[0] == example()


def test_a_pasted_table_of_jobs_replaces_the_casts_too(start):
    user = start(SHOP.with_events(SwapHeats(60, ("H04-2", "H07-2"))))
    editor(user).show_tab("jobs")
    paste(user, "Job\tFrom\tTo\tPlanned\n1\tBOF1\tLF1\t8:10\n")
    shop = draft(user).review()[0]
    assert (len(shop.jobs), shop.casts, shop.events) == (1, (), ())
    assert QGuiApplication.modalWindow() is None


def test_a_swap_of_heats_is_added_and_changed(start):
    user = start(SHOP)
    page = editor(user)
    page.show_tab("events")
    user.click(page.script.add)
    dialog = user.dialog()
    user.fill(dialog, kind="swap_heats", at="0:30")
    user.choose(dialog.fields["first"], "H05-2")
    assert dialog.fields["second"].count() == 5
    user.click(dialog.ok)
    user.click_row(page.script.table, 0)
    user.click(page.script.change)
    user.choose(user.dialog().fields["second"], "H08-2")
    user.click(user.dialog().ok)
    assert draft(user).review()[0].events == (SwapHeats(1800, ("H05-2", "H08-2")),)
    assert "H05" in page.script.table.texts()[0][1]


def test_every_kind_of_event_passes_through_its_dialog_unchanged(start):
    user = start(bay := sample_bay().with_events(*EVENT_SAMPLES.values()))
    page = editor(user)
    page.show_tab("events")
    for place in range(len(KINDS)):
        user.click_row(page.script.table, place)
        user.click(page.script.change)
        user.click(user.dialog().ok)
    assert draft(user).review()[0] == bay
    assert QGuiApplication.modalWindow() is None


def test_a_shape_is_picked_from_a_list_whose_default_follows_the_name(user):
    page = editor(user)
    user.click(page.melt_shop)
    page.show_tab("stations")
    grid, rows = page.grids["stations"], draft(user).document["stations"]
    row = next(row for row, station in enumerate(rows) if station["id"] == "LF1")
    cell = grid.cells.index(row, column("stations", "shape"))
    assert cell.data() == "By name: Ladle furnace"
    grid.setCurrentIndex(cell)
    grid.edit(cell)
    choices = grid.indexWidget(cell)
    assert choices.currentText() == choices.itemText(0) == cell.data()
    user.qtbot.keyClick(choices, Qt.Key.Key_Down)
    assert (draft(user).document["stations"][row]["shape"], cell.data()) == ("BOF", "Converter")
    user.qtbot.keyClick(choices, Qt.Key.Key_Up)
    assert "shape" not in draft(user).document["stations"][row]
    for typed, kept in (("rh", "RH"), ("tank DEGASSER", "VD"), ("teapot", "teapot")):
        grid.cells.setData(cell, typed)
        assert draft(user).document["stations"][row]["shape"] == kept
    assert "Use one of" in grid.cells.trial(cell, "kettle")
