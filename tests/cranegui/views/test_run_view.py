import pytest
from PySide6.QtCore import QPoint, Qt

from tests.bays import example


def test_all_views_follow_the_timeline(user):
    timeline = user.page.run_view.timeline
    user.drag(timeline, QPoint(60, 22), QPoint(round(timeline.x_of(20_000)), 22))
    time_s = user.link.snapshot.time_s
    assert time_s == pytest.approx(20_000, abs=60)
    assert user.page.chart.moment.time_s == time_s
    assert user.page.score.progress.text().startswith("16 of 30")
    user.qtbot.keyClick(timeline, Qt.Key.Key_Home)
    user.settle()
    assert user.page.jobs.texts()[0][3] == "Planned"


def test_every_chart_paints_through_a_troubled_shift(start):
    user = start(example("disturbed"))
    for chart in (user.page.gantt, user.page.trends):
        user.page.run_view.tabs.setCurrentWidget(chart)
        pictures = []
        for time_s in (0, 16_500, 19_000, 1e6):
            user.go_to(time_s)
            picture = chart.grab().toImage()
            assert picture not in pictures
            pictures.append(picture)
