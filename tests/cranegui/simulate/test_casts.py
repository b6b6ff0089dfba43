"""A shop with casts, through the window."""

import re

import pytest
from msgspec.structs import replace
from PySide6.QtCore import Qt
from PySide6.QtGui import QContextMenuEvent, QGuiApplication
from PySide6.QtWidgets import QApplication, QMenu

from core import simulate
from core.live.recording import pack, unpack
from core.live.session import Session
from core.model import events as ev
from core.model.job import Job
from core.simulation.outcome import result_of
from cranegui.views.controls.trouble_menu import TroubleMenu
from cranegui.views.picking import Entity
from tests.bays import cast_case, example

SHOP = example("melt-shop")
#: The first two heats of C1 and C3, and the third of C1.
HEATS = {"H01", "H02", "H04", "H05", "H07"}
SMALL = replace(
    SHOP,
    jobs=tuple(job for job in SHOP.jobs if job.heat in HEATS),
    casts=(
        replace(SHOP.casts[0], jobs=SHOP.casts[0].jobs[:3]),
        replace(SHOP.casts[2], jobs=SHOP.casts[2].jobs[:2]),
    ),
)


@pytest.fixture
def user(start):
    return start(SMALL)


def menu_of(user, kind, name):
    """Its items by their text, with the items of each submenu."""
    menu = TroubleMenu(user.page, user.link, Entity(kind, name))
    inner = {it.title(): it.actions() for it in menu.findChildren(QMenu)}
    return {item.text(): inner.get(item.text(), item) for item in menu.actions()}


def test_a_delay_that_breaks_a_cast_is_previewed_announced_and_scored(user):
    page, panel = user.page, user.page.disturb
    user.go_to(9000)
    assert page.alarms.banner.words.startswith("No slowdown or break is foreseen")
    user.fill(panel.form, job="H07-2", by=25)
    assert panel.form.job.currentText() == "H07 · LF1 → CC1"
    user.click(panel.preview)
    assert panel.outcome.text().splitlines()[1].startswith("This delay breaks cast C1 at 3:05:00")
    user.click(panel.apply)
    assert page.alarms.banner.isVisible() and page.alarms.visibleRegion().isEmpty()
    assert page.alarms.banner.words == (
        "Cast C1 will break at 3:05:00: heat H07 is 15.7 min late (held 25 min at LF1 by a delay)"
    )
    assert "~15.7 min late" in [line[6] for line in page.heats.table.texts()]
    user.click(page.alarms.banner)
    assert not page.alarms.visibleRegion().isEmpty() and user.link.selected == "H07-2"
    user.go_to(99_000)
    assert [figure.text() for figure in page.score.casts.figures] == ["1", "60.0 min", "-15.7 min"]
    assert replayed(user) == user.result()
    user.go_to(8000)
    assert page.alarms.banner.alarm is None and page.score.casts.figures[0].text() == "0"


def replayed(user):
    packed = []
    user.link.send(lambda player: packed.append(pack(player.session)))
    user.settle()
    return result_of(unpack(packed[0]).branch.completed())


def test_the_clock_pauses_for_a_cast_in_danger(start):
    user = start(SMALL.with_events(ev.Delay(6000, "H07-1", 1500)))
    user.tool(user.page.alarms.bell)
    user.click(user.page.alarms.on_cast)
    user.choose(user.page.transport.speed, "3600")
    user.tool(user.page.transport.play)
    user.wait(lambda: not user.link.snapshot.playing)
    user.settle()
    assert user.link.snapshot.time_s == 6000
    assert user.page.run_view.caption.text.startswith("Paused: Cast C1 will break")


def test_the_table_of_heats_shares_the_cooling_rate_and_the_selection(user):
    heats = user.page.heats
    user.go_to(6000)
    first, *_, last = heats.table.texts()
    assert first[:5] == ["H01", "BOF2→LF1→CC1", "C1 · 1", "Pouring", "0:25"]
    assert first[7:] == ["1:19", "", "9.1 °C"]
    assert (last[0], last[3], last[4]) == ("H07", "Planned", "~2:08")
    user.type(heats.cooling, 2)
    user.click_row(heats.table, 2)
    assert heats.table.texts()[0][-1] == "36.4 °C"
    assert user.page.disturb.form.job.currentText() == "H04 · LF1 → CC1"
    user.link.select("H01-E2")
    user.settle()
    assert heats.table.current == 0
    user.page.reveal("delays")
    user.settle()
    assert user.page.delays.cooling.value() == 2


def test_a_right_click_on_a_heat_opens_its_menu(user):
    user.go_to(6000)
    user.click_row(user.page.heats.table, 2)
    area = user.page.heats.table.viewport()
    point = area.rect().center()
    click = QContextMenuEvent(QContextMenuEvent.Reason.Mouse, point, area.mapToGlobal(point))
    QApplication.sendEvent(area, click)
    user.command("Cancel, and take it out of cast C1")
    assert user.page.heats.table.texts()[2][3] == "Not cast"


def test_a_layout_that_was_saved_without_the_heats_gets_them_among_its_tabs(start):
    before = start().page
    before.removeDockWidget(before.docks["heats"])
    before.docks["heats"].setParent(None)
    before.remember_layout()
    page = start(SMALL).page
    assert page.docks["heats"] in page.tabifiedDockWidgets(page.docks["jobs"])
    assert not page.heats.visibleRegion().isEmpty()


def test_what_is_about_casts_comes_and_goes_with_the_scenario(user):
    page = user.page
    parts = page.heats, page.alarms.banner, page.score.casts
    for scenario, shown in ((example(), False), (SMALL, True)):
        user.link.open(Session.begin(scenario), play=False)
        user.settle()
        assert [part.isVisible() for part in parts] == [shown] * 3
        assert page.heats.cooling.value() == 0.5 or not shown
        assert page.docks["heats"].toggleViewAction().isVisible() == shown


def test_no_table_shows_a_job_number(user):
    user.go_to(9000)
    page = user.page
    for key, table in (
        ("jobs", page.jobs),
        ("log", page.log),
        ("delays", page.delays.table),
        ("why", page.why.table),
    ):
        page.reveal(key)
        user.settle()
        words = " ".join(cell for line in table.texts() for cell in line)
        assert "H0" in words and not any(job.id in words for job in SMALL.jobs)


def test_why_shows_and_copies_the_casts_figures(start):
    user = start(Session.begin(cast_case("save-the-cast"), "exhaustive"))
    user.page.reveal("why")
    user.go_to(3700)
    table = user.page.why.table
    user.click_row(table, 1)
    user.qtbot.keyClick(table, Qt.Key.Key_C, Qt.KeyboardModifier.ControlModifier)
    titles, rival = (line.split("\t") for line in QGuiApplication.clipboard().text().splitlines())
    assert titles == ["Job→crane", "Breaks", "Lost", "Margin", "Total"]
    assert rival[:3] == ["X→1  B→1", "1", "60.0"]


def test_why_names_an_empty_ladles_crane_before_saying_that_it_is_empty(user):
    user.page.reveal("why")
    user.go_to(9000)
    empties = {job.id for job in SMALL.jobs if job.empty}
    user.go_to(
        next(
            decision.at_s
            for decision in user.link.snapshot.history.trace.decisions
            if {step.job for step in decision.candidates[0].steps} & empties
        )
    )
    plans = " ".join(line[0] for line in user.page.why.table.texts())
    assert re.search(r"H01→\d \(empty\)", plans)


def test_a_branch_that_drops_a_heat_is_worse_whatever_its_total(user):
    user.go_to(9000)
    user.go_to(6000)
    user.click(user.page.disturb.kinds["cancel"])
    user.fill(user.page.disturb.form, job="H07-1")
    assert user.page.disturb.purpose.text().endswith("This takes heat H07 out of cast C1.")
    user.click(user.page.disturb.apply)
    assert user.page.score.casts.counts.text().endswith("Not cast: 1")
    assert user.result().score.total < simulate(SMALL).score.total
    panel = user.page.branches
    user.page.reveal("branches")
    user.settle()
    assert panel.table.texts()[1][1].startswith("Breaks 0, lost 0.0, margin")
    user.click_row(panel.table, 1, 1)
    user.click(panel.overlay)
    assert panel.summary.text().startswith("“Original” ends better.")
    assert "Heats not cast: 1 → 0" in panel.summary.text()


def test_swap_offers_the_pouring_order_and_the_event_can_be_edited(user):
    panel, form = user.page.disturb, user.page.disturb.forms["swap"]
    user.click(panel.kinds["swap"])
    assert form.heat.isVisible() and not form.first.isVisible()
    user.fill(form, heat="H04-2")
    partners = [form.partner.itemText(place) for place in range(form.partner.count())]
    assert partners == ["H01 · CC1, no. 1 of C1", "H07 · CC1, no. 3 of C1"]
    user.click(panel.apply)
    assert user.history.scenario.events == (ev.SwapHeats(0, ("H04-2", "H07-2")),)
    user.go_to(99_000)
    user.click(panel.apply)
    assert panel.outcome.text().startswith("No caster has two heats left")
    user.click(panel.kinds["delay"])
    panel.edit(user.history.scenario.events[0])
    user.settle()
    assert (form.heat.value, form.partner.value) == ("H04-2", "H07-2")


def test_planned_times_are_swapped_as_before(user):
    user.disturb("swap", what="planned", first="H01-1", second="H02-1")
    assert user.history.scenario.events == (ev.SwapPlanned(0, ("H01-1", "H02-1")),)


def test_a_rush_job_has_a_load_and_cannot_go_to_a_caster(user):
    user.disturb("rush", origin="BOF1", destination="LF3", ready_in=2, dwell=20)
    rush = Job("R1", "BOF1", "LF3", 120, dwell_s=1200, load_t=400)
    assert user.history.scenario.events == (ev.AddJob(0, rush),)
    form = user.page.disturb.form
    assert form.destination.findText("CC1") < 0 <= form.destination.findText("CC2")
    user.disturb("rush", weight=900)
    assert "it weighs 900 t" in user.page.disturb.outcome.text()


def test_an_outage_of_a_caster_says_that_the_pour_goes_on(user):
    user.go_to(5000)
    user.disturb("outage", station="CC1", lasts=5)
    for text in (user.page.disturb.purpose, user.page.disturb.outcome):
        assert "A pour at CC1 goes on" in text.text()


def test_an_overrun_is_offered_for_a_treatment_and_never_for_a_pour(user):
    user.go_to(6000)
    user.disturb("overrun")
    assert user.history.scenario.events == (ev.Delay(6000, "H04-2", 600),)
    assert list(menu_of(user, "station", "CC1"))[-1] == "Stop the hoists (a pour goes on) for"


def test_the_menu_of_a_heat_in_treatment_leads_to_its_pour(user):
    user.go_to(6000)
    items = menu_of(user, "job", "H04-1")
    assert {"H04 · LF1 → CC1", "Cancel, and take it out of cast C1"} <= items.keys()
    assert "CC3" not in [item.text() for item in items["Take it out of cast C1, and reroute to"]]
    (partner,) = items["Swap in the pouring order with"]
    partner.trigger()
    user.settle()
    assert user.history.scenario.events == (ev.SwapHeats(6000, ("H04-2", "H07-2")),)
