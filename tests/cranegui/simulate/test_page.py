"""Time travel, what-if and why, through the window."""

from PySide6.QtWidgets import QInputDialog

from core import simulate
from tests.bays import example


def name_it(user, name):
    dialog = user.dialog(QInputDialog)
    dialog.setTextValue(name)
    dialog.accept()
    user.settle()


def test_a_bookmark_leads_back_to_its_moment_and_branch(user):
    user.go_to(5000)
    user.command("Add bookmark")
    name_it(user, "Before the tap")
    user.go_to(1900)
    user.disturb("breakdown")
    assert "Before the tap" in [mark.text for mark in user.page.run_view.timeline.marks]
    user.command("1:23:20   Before the tap")
    assert (user.link.snapshot.time_s, user.link.snapshot.branch) == (5000, 1)


def test_two_branches_are_overlaid_and_compared(user):
    user.go_to(5000)
    user.go_to(1900)
    user.disturb("breakdown", crane="1", lasts=10)
    user.go_to(2400)
    alone = user.page.run_view.bay.grab().toImage()
    panel = user.page.branches
    user.page.reveal("branches")
    user.settle()
    user.click_row(panel.table, 0, 1)
    user.click(panel.overlay)
    gap = simulate(example()).score.total - user.result().score.total
    assert f"total {round(gap):,} s" in panel.summary.text()
    assert ["1", "1", "-10.0 min", "-10.0 min"] in panel.changes.texts()
    assert user.page.run_view.bay.grab().toImage() != alone
    user.click(panel.go)
    assert user.result() == simulate(example())
    user.tool(user.page.hide_overlay)
    assert user.page.chart.other is None


def test_undo_and_redo(user):
    user.disturb("cancel", job="5")
    user.tool(user.page.undo)
    assert user.result().cancelled == ()
    user.tool(user.page.redo)
    assert user.result().cancelled == ("5",)


def test_why_shows_the_candidates_and_draws_the_chosen_one(user):
    why = user.page.why
    user.page.reveal("why")
    for _ in range(3):
        user.click(why.later)
    assert why.heading.text() == "0:29:03  Job 3 is called"
    assert why.sentence.text().startswith("Crane 1 takes job 3: with crane 2")
    winner = user.page.chart.grab().toImage()
    user.click_row(why.table, 1)
    assert user.page.chart.candidate[1] == user.history.trace.decisions[2].candidates[1].steps
    assert user.page.chart.grab().toImage() != winner


def test_delays_are_split_by_cause_with_the_heat_lost(user):
    user.page.reveal("delays")
    user.go_to(3000)
    user.type(user.page.delays.cooling, 2)
    user.settle()
    assert user.page.delays.table.texts() == [["3", "6.5 min", "6.5 min", "", "", "", "13.1 °C"]]


def test_an_alarm_rings_and_the_clock_pauses_for_a_late_ladle(user):
    user.tool(user.page.alarms.bell)
    user.click(user.page.alarms.on_late)
    user.choose(user.page.transport.speed, "3600")
    user.tool(user.page.transport.play)
    user.wait(lambda: not user.link.snapshot.playing)
    user.settle()
    assert user.link.snapshot.time_s == 1542
    assert user.page.alarms.bell.text() == "Alarms: 1"
    assert user.page.run_view.caption.text.startswith("Paused: Job 3 will be")
