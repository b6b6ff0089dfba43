import multiprocessing

from msgspec.structs import replace
from PySide6.QtCore import QPointF

from core import simulate
from core.model.schedulers import POLICIES
from core.study.answers import Prices
from core.study.generate import generate
from cranegui.analyse.results import recall_prices
from cranegui.link.tasks import TaskBar
from tests.bays import cast_case

SMALL = generate(2, jobs=8, hours=1.5)


def panel_of(user, name):
    user.tool(user.window.tabs["analyse"])
    page = user.window.page_of("analyse")
    page.tabs.setCurrentWidget(getattr(page, name))
    return getattr(page, name)


def study_panel(user):
    return panel_of(user, "study")


def test_analyse_opens_on_a_question_whose_answer_is_priced_and_watched(start):
    user = start(replace(cast_case("save-the-cast"), name="Shop"))
    user.tool(user.window.tabs["analyse"])
    panel = user.window.page_of("analyse").questions
    assert panel.isVisible() and panel.form.capacity.value() == 450
    panel.form.kinds["scheduler"].click()
    user.fill(panel.form, better="heuristic", runs=8)
    user.click(panel.start)
    user.wait(panel.chart.isVisible)
    assert panel.answer.text().startswith("With Heuristic instead of Nearest crane: ")
    user.fill(panel, tonnes=5, price=100, currency="EUR")
    assert panel.answer.text().endswith(" EUR.") and "confidence" in panel.answer.toolTip()
    assert recall_prices() == Prices(5, 100, "EUR")
    user.settle()
    spot, place, run = list(panel.chart.chart().dots())[-1]
    user.click(panel.chart, spot.toPoint())
    assert user.result().score.total == panel.chart.findings.study.arms[place].runs[run].total
    user.wait(lambda: "Run 8: With Heuristic · Shop" in user.window.windowTitle())
    user.tool(user.window.tabs["analyse"])
    user.settle()
    assert panel.form.scenario.name == "Shop" and not panel.stale.isVisible()


def test_the_comparison_runs_by_itself_and_a_row_can_be_watched(start):
    user = start(SMALL)
    panel = panel_of(user, "compare")
    user.wait(panel.table.texts)
    total = simulate(SMALL, "rule").score.total
    assert panel.table.texts()[2][:8] == ["Shop rule", "Rolling", *[""] * 5, f"{total:,.0f}"]
    assert panel.table.isColumnHidden(2) and not panel.lost.isVisible()
    user.click_row(panel.table, 2)
    user.click(panel.watch)
    assert user.window.page is user.page
    assert user.result().score.total == total


def test_the_comparison_of_casts_begins_with_breaks_and_minutes(start):
    user = start(cast_case("save-the-cast"))
    panel = panel_of(user, "compare")
    user.wait(panel.table.texts)
    assert panel.table.texts()[0][2:5] == ["0", "6.3", "-6.3"]
    assert panel.table.texts()[POLICIES.index("nearest")][2:4] == ["1", "60.0"]
    assert panel.lost.isVisible() and not panel.table.isColumnHidden(2)


def test_a_study_of_a_third_crane_and_a_click_on_one_of_its_runs(start):
    user = start(SMALL)
    panel = study_panel(user)
    user.fill(panel, runs=4, rate=4, sweep="cranes")
    for name in POLICIES[1:]:
        user.click(panel.included[name])
    user.click(panel.start)
    user.wait(panel.results.isVisible)
    user.settle()
    assert [row[0] for row in panel.table.texts()] == ["Cranes = 1", "Cranes = 2", "Cranes = 3"]
    dot = panel.spread.dots.points()[-1]
    place = panel.spread.getViewBox().mapViewToScene(QPointF(dot.pos()))
    user.click(panel.spread.viewport(), panel.spread.mapFromScene(place))
    studied = user.program.workspaces["analyse"].studying.result[1]
    assert user.result().score.total == studied.arms[2].runs[3].total
    user.wait(lambda: "Run 4: Cranes = 3" in user.window.windowTitle())


def test_a_study_can_be_cancelled(user):
    panel = study_panel(user)
    user.fill(panel, runs=5000)
    user.click(panel.start)
    bar = panel.findChild(TaskBar)
    user.wait(lambda: bar.bar.value() > 0)
    user.click(bar.cancel)
    user.wait(lambda: not multiprocessing.active_children())
    assert not bar.isVisible() and not panel.results.isVisible()


def test_a_study_that_cannot_be_done_says_why(user):
    panel = study_panel(user)
    user.fill(panel, sweep="cranes", values="2, 40")
    user.click(panel.start)
    assert "Cranes = 40 cannot be used" in user.answer()


def test_a_study_with_casts_shows_minutes_and_no_totals(start):
    user = start(cast_case("save-the-cast"))
    panel = study_panel(user)
    user.fill(panel, runs=2, rate=0)
    for name in set(POLICIES) - {"heuristic", "nearest"}:
        user.click(panel.included[name])
    user.click(panel.start)
    user.wait(panel.cast_table.isVisible)
    assert panel.cast_table.texts()[1][1:3] == ["1", "60"] and not panel.table.isVisible()
    assert [round(dot.pos().x()) for dot in panel.spread.dots.points()] == [6, 6, 60, 60]


def test_a_study_is_saved_in_the_background(start, tmp_path):
    user = start(cast_case("save-the-cast"))
    panel = study_panel(user)
    user.fill(panel, runs=2, rate=0)
    user.click(panel.start)
    user.wait(panel.cast_table.isVisible)
    for name, begins in (("a.pdf", b"%PDF"), ("a.xlsx", b"PK"), ("a.json", b"{")):
        user.click(panel.save)
        user.give_file(tmp_path / name)
        assert (tmp_path / name).read_bytes().startswith(begins)
