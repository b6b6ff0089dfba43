"""A careless trainee at the controls."""

import pytest
from msgspec.structs import replace
from PySide6.QtCore import QEvent, QPoint, Qt
from PySide6.QtGui import QFontMetricsF, QKeyEvent
from PySide6.QtWidgets import QApplication, QPushButton, QWidget

from core.live.ladles import pouring_order
from core.model.controls import Dispatch, Drive, Swap
from core.model.job import Job
from core.training.lesson import Brief, Lesson
from cranegui.kit.language import use_language
from tests.bays import cast_in_danger, example, line_bay
from tests.cranegui.train.test_page import Trainee

Key = Qt.Key
DISPATCH, DRIVE = Brief("Mine", "dispatch"), Brief("Mine", "drive", crane="1")


def two_calls():
    return line_bay(Job("1", "A", "D", 300), Job("2", "E", "B", 300), cranes=(0, 100, 200))


def play(user, brief, scenario, exam=False):
    """The clock crawls, so that nothing happens but what the test does."""
    trainee, lesson = Trainee(user), Lesson(brief, scenario)
    trainee.page.offer(lesson)
    trainee.begin()

    def begin(coach):
        coach.begin(lesson, 5, exam=exam)
        coach.speed, coach.skips_idle = 1e-9, False

    trainee.trainer.tell(begin)
    trainee.settle()
    return trainee


def actions(trainee, kind):
    return [event for event in trainee.history.scenario.events if isinstance(event, kind)]


def cut_short(table):
    """The texts that a table cannot show whole, or has pushed out of sight."""
    advance = QFontMetricsF(table.font()).horizontalAdvance
    return [
        text
        for line in table.texts()
        for place, text in enumerate(line)
        if advance(text) > table.columnWidth(place) - 9
        or table.columnViewportPosition(place) + table.columnWidth(place) > table.viewport().width()
    ]


@pytest.mark.parametrize("language", ["en", "zh"])
def test_no_column_is_cut_short_with_heats_on_a_small_screen(start, language):
    try:
        trainee = play(start(language=language), DISPATCH, example("melt-shop"))
        page = trainee.page
        assert trainee.next_call()
        assert (trainee.window.width(), trainee.window.height()) == (1366, 768)
        for table in (page.dispatch.table, page.heats.table):
            assert table.texts() and cut_short(table) == []
    finally:
        use_language("en")


@pytest.mark.parametrize("brief", [DISPATCH, DRIVE])
def test_no_button_moves_when_a_prompt_hint_or_refusal_changes(user, brief):
    trainee = play(user, brief, two_calls())
    panel = trainee.page.dispatch if brief is DISPATCH else trainee.page.drive

    def places():
        trainee.qtbot.wait(10)
        buttons = [it for it in panel.findChildren(QPushButton) if it.isVisible()]
        return [(it.text(), it.mapTo(trainee.window, QPoint()), it.size()) for it in buttons]

    before = places()
    box = panel.prompt.parentWidget().parentWidget().parentWidget()
    assert [
        it
        for it in panel.children()
        if isinstance(it, QWidget) and it.isVisible() and it.geometry().intersects(box.geometry())
    ] == [box]
    for key in (Key.Key_3, Key.Key_H, Key.Key_1, Key.Key_Up, Key.Key_Space):
        trainee.key(key)
        assert places() == before
    panel.refuse("A long reason. " * 80)
    panel.prompt.setText("A long prompt. " * 80)
    assert places() == before


def test_a_double_click_or_a_held_key_makes_one_decision(user):
    trainee = play(user, DISPATCH, two_calls())
    page = trainee.page
    trainee.click(page.dispatch.cranes[1])
    trainee.qtbot.mouseDClick(page.dispatch.cranes[1], Qt.MouseButton.LeftButton)
    for key in (Key.Key_2, Key.Key_H, Key.Key_Space):
        repeat = QKeyEvent(QEvent.Type.KeyPress, key, Qt.KeyboardModifier.NoModifier, "", True)
        QApplication.sendEvent(page, repeat)
    trainee.settle()
    snapshot = trainee.link.snapshot
    assert (len(actions(trainee, Dispatch)), snapshot.attempt.hints) == (1, 0)
    assert not snapshot.playing


@pytest.mark.parametrize(
    ("brief", "key", "kind", "count"),
    [(DISPATCH, Key.Key_2, Dispatch, 1), (DRIVE, Key.Key_Right, Drive, 2)],
)
def test_a_held_key_is_known_where_the_display_does_not_mark_it(user, brief, key, kind, count):
    trainee = play(user, brief, two_calls())
    press, release = QEvent.Type.KeyPress, QEvent.Type.KeyRelease
    repeats = [(way, at_ms) for at_ms in (700, 740, 780) for way in (release, press)]
    for way, at_ms in ((press, 40), *repeats, (release, 800)):
        event = QKeyEvent(way, key, Qt.KeyboardModifier.NoModifier)
        event.setTimestamp(at_ms)
        QApplication.sendEvent(trainee.page, event)
        if way == press:
            trainee.settle()
    trainee.wait(lambda: len(actions(trainee, kind)) >= count)
    trainee.settle()
    assert len(actions(trainee, kind)) == count


def test_a_stray_click_on_start_again_loses_nothing(user):
    trainee = play(user, DISPATCH, two_calls())
    trainee.key(Key.Key_2)
    trainee.tool(trainee.page.again)
    trainee.answer("Cancel")
    assert len(actions(trainee, Dispatch)) == 1
    trainee.tool(trainee.page.again)
    trainee.answer("Start again")
    assert actions(trainee, Dispatch) == []


def test_no_control_takes_the_driving_keys(user):
    trainee = play(user, DRIVE, two_calls())
    page, window = trainee.page, trainee.window
    with trainee.qtbot.waitActive(window):
        window.activateWindow()
    page.transport.speed.showPopup()
    trainee.qtbot.keyClick(page.transport.speed.view(), Key.Key_Escape)
    for control in (*page.findChildren(QWidget), *window.rail.findChildren(QWidget)):
        if control.isVisible():
            control.setFocus()
            assert QApplication.focusWidget() is page
    for key in (Key.Key_Tab, Key.Key_Right):
        trainee.qtbot.keyClick(QApplication.focusWidget(), key)
    trainee.settle()
    assert actions(trainee, Drive)[-1].action == "stop"


def test_a_lowering_is_called_a_lowering(user):
    trainee = play(user, DRIVE, line_bay(Job("1", "A", "B", 30), cranes=(40, 200)))
    for action, seconds in (("stop", 40), ("lift", 200), ("right", 45), ("lower", 10)):

        def drive(coach, action=action, seconds=seconds):
            coach.drive(action)
            coach.session.time_s += seconds
            coach.advance(0)

        trainee.trainer.tell(drive)
    trainee.settle()
    causes = [trainee.link.read(it.cause) for it in trainee.history.trace.decisions]
    assert causes[-2:] == ["The trainee lifts job 1", "The trainee lowers job 1"]


def test_letting_go_of_one_of_two_keys_leaves_the_other_in_force(user):
    trainee = play(user, DRIVE, two_calls())
    trainee.qtbot.keyPress(trainee.page, Key.Key_Right)
    trainee.qtbot.keyClick(trainee.page, Key.Key_Left)
    trainee.settle()
    assert trainee.link.snapshot.moment.cranes[0].state.order == "right"


def test_the_clock_says_when_it_resumes_and_the_title_names_the_lesson(user):
    title = user.window.windowTitle()
    trainee = play(user, DISPATCH, line_bay(Job("1", "A", "D", 300)))
    assert trainee.window.windowTitle() == "Mine – cranegui"
    assert trainee.page.dispatch.sign.text() == "Paused. Space goes on."
    trainee.key(Key.Key_1)
    assert "The clock is running" in trainee.page.dispatch.sign.text()
    user.tool(user.window.tabs["simulate"])
    assert user.window.windowTitle() == title


def test_heats_are_swapped_by_mouse_and_by_key(user):
    trainee = play(user, DISPATCH, cast_in_danger())
    heats = trainee.page.heats

    def order():
        return pouring_order(trainee.history, trainee.link.snapshot.time_s)["CC1"]

    assert [line[1] for line in heats.table.texts()][:2] == ["A", "B"]
    trainee.key(Key.Key_S)
    assert not heats.swap.isEnabled() and actions(trainee, Swap) == []
    trainee.click_row(heats.table, 1)
    trainee.click(heats.swap)
    assert order() == ["A", "C2", "B"]
    for key in (Key.Key_PageDown, Key.Key_W, Key.Key_S, Key.Key_S):
        trainee.key(key)
    assert order() == ["B", "C2", "A"]


def test_the_next_heats_do_not_give_away_a_coming_delay(user):
    trainee = play(user, DISPATCH, cast_in_danger())
    shown = trainee.page.heats.table.texts()
    calm = play(user, DISPATCH, replace(cast_in_danger(), events=()))
    assert shown and calm.page.heats.table.texts() == shown


def test_an_exam_says_so_and_offers_no_help(user):
    trainee = play(user, DISPATCH, two_calls(), exam=True)
    page, bar = trainee.page, trainee.page.transport
    assert page.dispatch.sign.text().startswith("Exam")
    assert not any(it.isVisible() for it in (page.dispatch.hint, page.dispatch.follow))
    assert not page.dispatch.back.isVisible()
    assert not any(it.isEnabled() for it in (page.again, page.instructor, bar.play, bar.slower))
    assert bar.speed.findText("10×") < 0 <= bar.speed.findText("30×")
    for key in (Key.Key_H, Key.Key_F, Key.Key_Space):
        trainee.key(key)
    assert trainee.link.snapshot.playing and not page.dispatch.refusal.text()

    trainee.tool(page.to_lessons)
    trainee.answer("Leave")
    trainee = play(user, DISPATCH, two_calls())
    assert page.dispatch.hint.isVisible() and page.again.isEnabled() and bar.play.isEnabled()
    assert bar.speed.findText("10×") >= 0
