import pytest
from PySide6.QtCore import QPoint
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtWidgets import QApplication, QMenu

from core import simulate
from core.model import events as ev
from core.model.job import Job
from core.model.trouble import random_events
from tests.bays import example


def test_a_delay_moves_the_ladle_and_says_so(user):
    before = user.job("5")
    user.disturb("delay", job="5", by=7)
    assert user.job("5").ready_s == before.ready_s + 420
    assert user.job("5").lowered_s == before.lowered_s + 420
    assert "Job 5 is delivered 7 min later." in user.page.disturb.outcome.text()


def test_a_swap_reverses_the_order_of_delivery(user):
    assert user.job("2").lowered_s < user.job("3").lowered_s
    user.disturb("swap", first="2", second="3")
    assert user.job("3").lowered_s < user.job("2").lowered_s
    assert user.page.disturb.outcome.text().splitlines()[:2] == [
        "At 0:00:00: Jobs 2 and 3 swap planned times.",
        "Job 3 now goes before job 2.",
    ]
    user.tool(user.page.undo)
    assert user.page.disturb.outcome.text() == ""


def test_a_workload_moves_jobs_to_the_other_crane(user):
    def on_second_crane():
        return sum(job.crane == "2" for job in user.result().jobs)

    before = on_second_crane()
    user.disturb("workload", crane="1", work=50)
    assert on_second_crane() > before
    assert "moves to crane" in user.page.disturb.outcome.text()
    assert user.page.score.bars.bars[0][1] == 3000


def test_a_live_event_gives_what_a_scripted_one_does(user):
    user.go_to(1800)
    user.disturb("delay", job="2", by=5)
    assert user.result() == simulate(example().with_events(ev.Delay(1800, "2", 300)))


def test_an_event_that_comes_too_late_says_why(user):
    user.go_to(1900)
    panel = user.page.disturb
    panel.form.job.choose("1")
    user.click(panel.apply)
    assert "its lift has already begun" in panel.outcome.text()


def test_swapping_a_job_with_itself_is_refused_and_changes_nothing(user):
    user.disturb("swap", first="2", second="2")
    assert "two different jobs" in user.page.disturb.outcome.text()
    assert user.history.scenario.events == ()


def test_the_panel_offers_a_job_that_is_still_to_come(user):
    user.go_to(6000)
    assert user.page.disturb.form.job.value == "6"


@pytest.mark.parametrize(
    ("kind", "fields", "event"),
    [
        ("breakdown", {"crane": "2", "lasts": 4}, ev.CraneDown(3000, "2", 240)),
        ("outage", {"station": "RH2", "lasts": 45}, ev.StationDown(3000, "RH2", 2700)),
        ("overrun", {"station": "LF2", "by": 6}, ev.Delay(3000, "4", 360)),
        ("cancel", {"job": "6"}, ev.Cancel(3000, "6")),
        ("reroute", {"job": "5", "destination": "LF1"}, ev.Reroute(3000, "5", "LF1")),
        (
            "rush",
            {"origin": "BOF3", "destination": "CAS1", "ready_in": 2, "dwell": 20},
            ev.AddJob(3000, Job("R1", "BOF3", "CAS1", 3120, dwell_s=1200)),
        ),
    ],
)
def test_every_other_disturbance(user, kind, fields, event):
    user.go_to(3000)
    user.disturb(kind, **fields)
    assert user.history.scenario.events == (event,)
    assert user.result() == simulate(example().with_events(event)) != simulate(example())


def test_random_disturbances_repeat_from_their_seed(user):
    user.disturb("random", seed=7, rate=2)
    assert user.history.scenario.events == random_events(example(), 7, 2)


def test_a_pending_event_is_listed_edited_and_removed(user):
    panel, events = user.page.disturb, user.page.events
    user.click(panel.timed)
    user.type(panel.time, "1:10")
    user.disturb("delay", job="5", by=3)
    user.page.reveal("events")
    user.settle()
    assert events.table.texts() == [["1:10:00", "Job 5 is delayed by 3 min", "Pending"]]
    user.click_row(events.table, 0)
    user.click(events.edit)
    user.fill(panel.form, by=8)
    user.click(panel.apply)
    assert user.history.scenario.events == (ev.Delay(4200, "5", 480),)
    user.click_row(events.table, 0)
    user.click(events.remove)
    assert user.result() == simulate(example())


def test_a_preview_is_shown_and_then_applied_as_it_was_shown(user):
    panel = user.page.disturb
    user.go_to(1900)
    user.click(panel.kinds["breakdown"])
    user.click(panel.preview)
    assert panel.outcome.text().startswith("If you apply it:\nJob")
    assert user.history.scenario.events == ()
    assert user.page.chart.other.scenario.events == (ev.CraneDown(1900, "1", 600),)
    user.go_to(2500)
    user.click(panel.apply)
    assert user.history.scenario.events == (ev.CraneDown(1900, "1", 600),)


@pytest.mark.parametrize(
    ("entity", "path", "event"),
    [
        (("crane", "2"), ["Break down for", "5 min"], ev.CraneDown(2100, "2", 300)),
        (("station", "LF2"), ["Out of service for", "20 min"], ev.StationDown(2100, "LF2", 1200)),
        (("job", "3"), ["Delay by", "2 min"], ev.Delay(2100, "3", 120)),
        (("job", "3"), ["Cancel job"], ev.Cancel(2100, "3")),
        (("job", "1"), ["Reroute to", "CAS1"], ev.Reroute(2100, "1", "CAS1")),
    ],
)
def test_right_clicking_an_entity_in_the_bay(user, entity, path, event):
    user.go_to(2100)
    bay, point = user.page.run_view.bay, user.spot(*entity)
    click = QContextMenuEvent(QContextMenuEvent.Reason.Mouse, point, bay.mapToGlobal(point))
    QApplication.sendEvent(bay, click)
    menu = QApplication.activePopupWidget()
    for text in path[:-1]:
        inner = next(it for it in menu.findChildren(QMenu) if it.title() == text)
    next(a for a in (inner if path[1:] else menu).actions() if a.text() == path[-1]).trigger()
    menu.close()
    user.settle()
    assert user.history.scenario.events == (event,)


@pytest.mark.parametrize("name", ["chart", "gantt"])
def test_dragging_a_job_on_a_chart_delays_it(user, name):
    chart = getattr(user.page, name)
    user.page.run_view.tabs.setCurrentWidget(chart)
    user.go_to(1800)
    start = chart.point_of("3")
    user.drag(chart.viewport(), start, start + QPoint(round(600 * chart.px_per_s), 0))
    assert user.history.scenario.events == (ev.Delay(1800, "3", 600),)
