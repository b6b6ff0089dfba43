from PySide6.QtCore import Qt

from core.live.tour import CHAPTERS
from core.model.events import CraneDown, Delay
from tests.bays import cast_case

Key = Qt.Key


def on_stage(user, command):
    user.command(command)
    page = user.window.page_of("present")
    user.link = page.link
    user.settle()
    return page


def press(user, key):
    user.qtbot.keyClick(user.window.page, key)
    user.settle()


def test_presenting_goes_full_screen_and_leaves_the_work_alone(user):
    user.go_to(1900)
    page = on_stage(user, "Present")
    assert user.window.isFullScreen() and not user.window.menuBar().isVisible()
    user.click(page.fail)
    assert isinstance(user.history.scenario.events[0], CraneDown)
    assert user.history.scenario.events[0].at_s >= 1900
    press(user, Key.Key_Escape)
    assert not user.window.isFullScreen() and user.window.page is user.page
    assert user.program.link.scenario.events == ()
    assert not page.link.snapshot.playing


def test_leaving_the_stage_never_goes_full_screen(user):
    on_stage(user, "Present")
    user.window.showNormal()
    press(user, Key.Key_Escape)
    assert not user.window.isFullScreen()


def test_a_clicker_leads_through_the_tour_and_a_chapter_waits_for_it(user):
    page = on_stage(user, "Guided tour")
    user.click(page.auto)
    page.guide.pace = 100
    for key in (Key.Key_PageDown, Key.Key_PageDown, Key.Key_PageUp):
        press(user, key)
    user.wait(lambda: not user.link.snapshot.playing)
    assert page.title.text() == "2/6  Giving way"
    assert "waits with its ladle" in page.caption.text()


def test_the_tour_runs_by_itself_and_loops(user):
    page = on_stage(user, "Guided tour")
    seen = []
    page.guide.changed.connect(lambda: seen.append(page.guide.place))
    user.click(page.loop)
    page.guide.pace = 300
    page.guide.go_to(0)
    user.wait(lambda: len(seen) > len(CHAPTERS))
    assert seen[:7] == [0, 1, 2, 3, 4, 5, 0]


def test_an_interrupted_chapter_plays_on_until_the_presenter_goes_on(user):
    page = on_stage(user, "Guided tour")
    user.click(page.delay)
    assert isinstance(user.history.scenario.events[0], Delay)
    user.go_to(CHAPTERS[0].until_s + 100)
    user.qtbot.wait(100)
    assert page.guide.place == 0
    user.click(page.next)
    assert (page.guide.place, user.history.scenario.events) == (1, ())


def test_a_race_shows_who_is_ahead_and_any_two_can_run(user):
    page = on_stage(user, "Race")
    user.go_to(1e6)
    user.settle()
    assert page.title.text().startswith("Heuristic has saved")
    assert page.race.above.bay.spots and page.race.below.bay.spots
    user.choose(page.race.above.policy, "heuristic")
    user.go_to(1e6)
    user.settle()
    assert page.title.text() == "Level so far"


def test_a_race_with_casts_is_led_by_breaks(start):
    user = start(cast_case("save-the-cast"))
    page = on_stage(user, "Present")
    user.click(page.racing)
    user.go_to(99_000)
    assert page.race.below.standing.text().startswith("Breaks: 0    Lost: 6.3 min")
    assert page.race.lead == "Heuristic has fewer breaks: 0 to 1"
