"""The window on the smallest laptop: 1366×768 at 150 %, less a taskbar and a title bar."""

import pytest
from PySide6.QtCore import QPoint, QRect, QSize, Qt
from PySide6.QtGui import QImage, QPainter, QScreen
from PySide6.QtWidgets import QAbstractButton, QScrollArea, QToolBar

from core.classroom.membership import set_joined
from core.live.history import history_of
from core.live.moment import moment_of
from core.presenting.tour import TOUR
from core.simulation.run import Run
from cranegui.export.video_dialog import VideoDialog
from cranegui.kit.dialogs import present
from cranegui.kit.table import Column, Table
from cranegui.shell.new_shift import NewShiftDialog
from cranegui.train import library
from cranegui.train.instructor import InstructorWindow
from cranegui.views.sights import VIEWS, new_sight
from cranegui.views.workspace import Presentation
from tests.bays import DATA, example
from tests.classes import TINY, new_class
from tests.cranegui.train.test_class import PIN, Member

DESKTOP, CLIENT, FULL_SCREEN = QRect(0, 0, 911, 464), QSize(911, 440), QSize(911, 512)
ROOMY = QSize(1536, 792)


@pytest.fixture
def laptop(start, monkeypatch):
    monkeypatch.setattr(QScreen, "availableGeometry", lambda _: QRect(DESKTOP))

    def open_window(language="en"):
        user = start(example("melt-shop"), language=language)
        resize(user, CLIENT)
        return user

    return open_window


@pytest.fixture(params=["en", "zh"])
def user(request, laptop):
    return laptop(request.param)


def resize(user, size):
    """Twice, as a desktop does: the first lets the page find its least size."""
    for _ in range(2):
        user.window.resize(size)
        user.settle()


def assert_fits(user, window=None, room=CLIENT):
    """It is no larger than the room, and no button is cut short or pushed off its toolbar."""
    if window is None:
        resize(user, room)
    user.settle()
    window = window or user.window
    assert window.size().boundedTo(room) == window.size()
    for button in window.findChildren(QAbstractButton):
        if button.isVisible() and button.window() is window and button.text():
            assert button.objectName() != "qt_toolbar_ext_button"
            assert button.width() >= button.minimumSizeHint().width() - 8, button.text()
    for bar in window.findChildren(QToolBar):
        if bar.isVisible():
            commands = [it for it in bar.actions() if it.isVisible()]
            assert bar.widgetForAction(commands[-1]).isVisible(), bar.windowTitle()
    for area in window.findChildren(QScrollArea):
        if area.isVisible() and not area.horizontalScrollBar().isVisible():
            assert area.widget().width() <= area.viewport().width() + 8


def assert_dialog_fits(user):
    dialog = user.dialog()
    assert_fits(user, dialog)
    assert dialog.rect().contains(dialog.ok.geometry())
    dialog.reject()


def test_simulate_fits_with_the_welcome_line_and_each_panel(user):
    page = user.page
    user.window.greet()
    for key, dock in page.docks.items():
        page.reveal(key)
        assert_fits(user)
        assert not (dock.widget() or getattr(page, key)).visibleRegion().isEmpty(), key
    page.reveal("disturb")
    for kind in page.disturb.kinds:
        page.disturb.choose(kind)
        assert_fits(user)


def test_a_low_window_keeps_the_tables_beside_the_charts_until_it_grows(laptop):
    user = laptop()
    page = user.page
    assert page.run_view.bay.height() > page.run_view.tabs.height()
    user.tool(page.alarms.bell)
    assert page.run_view.tabs.currentWidget() is page.alarms and not page.chart.isVisible()
    for _ in range(2):  # the second time from the layout that it remembers
        resize(user, ROOMY)
        assert page.run_view.tabs.count() == 3
        assert not page.heats.visibleRegion().isEmpty() and page.heats.height() > 90
        resize(user, CLIENT)
        assert page.run_view.tabs.count() == 9 and not page.docks["jobs"].isVisible()


def test_a_layout_left_in_a_low_window_does_not_hide_the_tables_of_a_high_one(laptop, start):
    laptop().window.remember_layout()
    page = start().page
    assert page.jobs.isVisible() and page.chart.isVisible()


def test_buttons_give_up_their_words_only_while_there_is_no_room(laptop):
    user = laptop()
    user.window.go_to("edit")
    user.window.page.show_tab("heats")
    remove = user.window.page.heats.remove
    resize(user, QSize(800, 440))
    assert (remove.text(), remove.accessibleName()) == ("", "Remove")
    resize(user, ROOMY)
    assert remove.text() == "Remove"


def test_edit_and_its_dialogs_fit(user):
    user.window.go_to("edit")
    page = user.window.page
    for tab in range(page.tabs.count()):
        page.tabs.setCurrentIndex(tab)
        assert_fits(user)
    page.script.add.click()
    assert_dialog_fits(user)
    page.heats.add_heat()
    for _ in range(8):
        user.dialog().route.more.click()
    assert_dialog_fits(user)
    user.window.open(DATA / "tables" / "plant" / "plant-words.csv")
    user.wait(lambda: user.dialog().found)
    assert_dialog_fits(user)
    present(NewShiftDialog(user.window, print))
    assert_dialog_fits(user)
    present(VideoDialog(user.window, user.link, "shift"))
    assert_dialog_fits(user)


def test_analyse_fits(user):
    user.window.go_to("analyse")
    tabs = user.window.page.tabs
    for tab in range(tabs.count()):
        tabs.setCurrentIndex(tab)
        assert_fits(user)


def test_lessons_and_their_review_fit(user):
    me = Member(user)
    page, lessons = me.page, library.shipped()
    page.make_lesson()
    assert_dialog_fits(me)
    for mode in ("drive", "dispatch"):
        of_mode = [lesson for lesson in lessons if lesson.brief.mode == mode]
        page.offer(of_mode[-1])
        assert_fits(me)
        me.begin()
        assert_fits(me)
    me.tool(page.instructor)
    assert_fits(me, instructor := page.findChild(InstructorWindow))
    instructor.close()
    page.offer(TINY)
    me.begin()
    me.play()
    me.reviewed()
    assert_fits(me)
    me.back()
    me.tab(page.records)
    assert_fits(me)


def test_a_class_fits(user, tmp_path):
    me = Member(user)
    for opener in (me.tab(me.panel).start, me.panel.join, me.panel.own_pin):
        assert_fits(me)
        opener.click()
        assert_dialog_fits(me)
    folder = new_class(tmp_path / "class")
    folder.set_pin(PIN)
    folder.assign(TINY)
    set_joined(folder)
    me.classroom.load()
    me.rest()
    me.click(me.panel.unlock)
    me.give_pin()
    assert me.panel.board.isVisible()
    assert_fits(me)
    me.tab(me.picker)
    assert_fits(me)


def test_the_stage_fits_and_does_not_hold_the_window_afterwards(user):
    for what in ("shift", "tour"):
        user.window.offer(Presentation(what))
        user.window.showNormal()
        assert_fits(user, room=FULL_SCREEN)
    page = user.window.page
    for chapter in range(len(TOUR)):
        page.guide.go_to(chapter)
        assert_fits(user, room=FULL_SCREEN)
    resize(user, QSize(2560, 1440))
    user.window.go_back()
    assert_fits(user)


def test_a_narrow_table_scrolls_rather_than_squeeze_a_column_away(qtbot):
    table = Table("Jobs", [Column("Job", 20), Column("Route", 0, least=10), Column("Note", 0)])
    qtbot.addWidget(table)
    table.resize(900, 200)
    table.show()
    assert table.horizontalHeader().length() == table.viewport().width()
    table.resize(200, 200)
    assert table.columnWidth(1) > table.fontMetrics().horizontalAdvance("0" * 10)
    qtbot.waitUntil(table.horizontalScrollBar().isVisible)


@pytest.mark.parametrize("view", VIEWS)
@pytest.mark.parametrize(("ratio", "corner"), [(1.25, 6), (1.25, 7), (1.5, 7), (1.75, 2)])
def test_the_bay_has_no_seam_where_it_begins_between_two_pixels(qapp, view, ratio, corner):
    """Whatever lay under the picture must not show through it."""
    history = history_of(Run(example("melt-shop")))
    size, pictures = QSize(1001, 301), []
    for under in ("black", "magenta"):
        image = QImage(QSize(1020, 320) * ratio, QImage.Format.Format_RGB32)
        image.setDevicePixelRatio(ratio)
        image.fill(under)
        with QPainter(image) as painter:
            painter.translate(corner, corner)
            new_sight(view).paint(painter, *size.toTuple(), (history, moment_of(history, 0)), True)
        first = QPoint(corner, corner)
        beyond = first + QPoint(*size.toTuple())
        pictures.append(image.copy(QRect(first * ratio, beyond * ratio - QPoint(1, 1))))
    assert pictures[0] == pictures[1]


def test_a_panels_width_survives_a_low_window(laptop):
    user = laptop()
    resize(user, ROOMY)
    dock = user.page.docks["disturb"]
    user.page.resizeDocks([dock], [520], Qt.Orientation.Horizontal)
    user.settle()
    resize(user, QSize(ROOMY.width(), 700))
    resize(user, ROOMY)
    assert dock.width() == 520
