from itertools import combinations

import numpy as np
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QColor, QGuiApplication, QImage

from core.model.scenario import Bay, Crane, Scenario, Station
from cranegui.kit.theme import theme
from cranegui.views.bay.layout import BayLayout
from cranegui.views.bay_view import switch_view
from tests.bays import example, random_bay


def pixels_of(widget, colour):
    """The x of every pixel close to a colour."""
    image = widget.grab().toImage().convertToFormat(QImage.Format.Format_RGBA8888)
    rgb = np.frombuffer(image.constBits(), np.uint8).reshape(image.height(), -1, 4)[..., :3]
    return np.nonzero(np.abs(rgb - np.array(QColor(colour).getRgb()[:3])).sum(axis=2) < 30)[1]


def test_cranes_are_painted_where_they_are(user):
    switch_view()
    for time_s in (0, 1900, 2300):
        user.go_to(time_s)
        bay = user.page.run_view.bay
        layout = BayLayout(user.history.scenario, bay.width(), bay.height())
        for index, crane in enumerate(user.link.snapshot.moment.cranes):
            middle = np.median(pixels_of(bay, theme().crane(index)))
            assert middle == pytest.approx(layout.x(crane.state.x_m), abs=12)


def test_a_ladle_really_rises_during_its_lift(user):
    switch_view()
    heights = []
    for time_s in (1850, 1950, 2020):
        user.go_to(time_s)
        heights.append(user.spot("job", "1").y())
    assert heights[0] > heights[1] > heights[2]


def test_the_chart_draws_the_past_and_the_plan(user):
    user.go_to(2100)
    chart = user.page.chart
    assert len(pixels_of(chart, theme().crane(0))) > 200
    assert chart.point_of("1").x() < chart.point_of("3").x()


def test_the_chart_follows_the_clock(user):
    user.go_to(30_000)
    low, high = user.page.chart.box.viewRange()[0]
    assert low < 30_000 < high


def test_selecting_a_job_anywhere_selects_it_everywhere(user):
    user.go_to(2100)
    page = user.page
    user.click(page.run_view.bay, user.spot("job", "3"))
    assert (page.jobs.current, page.chart.selected, page.disturb.form.job.value) == (2, "3", "3")
    user.click(page.chart.viewport(), page.chart.point_of("1"))
    assert page.jobs.current == 0
    user.click_row(page.jobs, 1)
    assert page.chart.selected == "2"
    user.click(page.run_view.bay, QPoint(3, 3))
    assert page.jobs.current is None


def test_the_job_table_shows_forecasts_and_never_a_true_future_release(user):
    user.go_to(1200)
    assert user.page.jobs.texts()[1][:7] == [
        "2",
        "BOF4",
        "LF3",
        "Forecast",
        "",
        "0:29:00",
        "~0:33:05",
    ]
    user.go_to(2020)
    assert user.page.jobs.texts()[1][3:7] == ["Lifting", "2", "0:29:00", "0:33:33"]


def test_the_job_table_sorts_and_copies(user):
    user.go_to(40_000)
    table = user.page.jobs
    header = table.horizontalHeader()
    for _ in range(2):
        user.click(header.viewport(), QPoint(header.sectionViewportPosition(9) + 20, 8))
    worst = max(user.result().jobs, key=lambda job: job.delay_s)
    user.click_row(table, 0)
    assert user.link.selected == worst.id
    user.qtbot.keyClick(table, Qt.Key.Key_C, Qt.KeyboardModifier.ControlModifier)
    assert QGuiApplication.clipboard().text().splitlines()[1].startswith(f"{worst.id}\t")


def test_the_score_and_log_reach_the_end_of_the_shift(user):
    user.go_to(1e6)
    assert user.page.score.total.text() == f"{round(user.result().score.total):,} s"
    user.page.reveal("log")
    user.settle()
    assert "is delivered" in user.page.log.texts()[0][1]
    assert user.page.run_view.caption.text.startswith("The shift is over")


@pytest.mark.parametrize("width", [500, 1000, 3800])
def test_station_names_never_overlap(qapp, width):
    crowd = tuple(Station(f"Ladle furnace {n}", n // 2) for n in range(200))
    bays = [example(), Scenario(Bay((0, 100)), crowd, (Crane("1", 0),))]
    for scenario in bays + [random_bay(seed) for seed in range(10)]:
        boxes = BayLayout(scenario, width, width / 4).name_boxes.values()
        assert boxes
        for one, other in combinations(boxes, 2):
            assert (one & other).width() * (one & other).height() < 0.1
        assert all(box.left() >= -0.1 and box.right() <= width + 0.1 for box in boxes)


@pytest.mark.parametrize("seed", range(4))
def test_any_bay_can_be_drawn_at_any_moment(start, seed):
    user = start(random_bay(seed, ladles=4))
    bay = user.page.run_view.bay
    for share in (0.1, 0.3, 0.5, 0.7, 1):
        user.go_to(share * user.history.end_s)
        drawn = {entity.id for _, entity in bay.spots if entity.kind == "crane"}
        assert drawn == {crane.id for crane in user.history.scenario.cranes}
