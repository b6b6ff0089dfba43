from datetime import datetime

import pytest
from msgspec.structs import replace
from PySide6.QtCore import Qt

from core.model.events import CraneDown, Delay
from core.presenting.race import disturbed_day
from cranegui.present.tour import RACE
from tests.bays import cast_case, example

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


def cells(page):
    return [[cell.text() for cell in row] for row in page.summary.cells]


def test_a_clicker_leads_through_the_tour_and_a_chapter_waits_for_it(user):
    page = on_stage(user, "Guided tour")
    user.click(page.auto)
    page.guide.pace = 100
    for key in (Key.Key_PageDown, Key.Key_PageDown, Key.Key_PageDown, Key.Key_PageUp):
        press(user, key)
    user.wait(lambda: page.guide.chapter and not user.link.snapshot.playing)
    user.settle()
    assert page.heading.title.text() == "3/9  Giving way"
    assert "stands back" in page.heading.caption.text()
    assert page.run_view.bay.height() > 0.65 * page.height() and not page.summary.isVisible()

    page.guide.go_to(RACE - 1)
    user.settle()
    assert page.summary.isVisible() and cells(page)[3] == ["LF1 out for 30 min", "1", "60.0 min"]
    page.race.below.policy.choose("nearest")  # the quickest to simulate
    page.guide.pace = 1
    press(user, Key.Key_PageDown)
    assert page.race.isVisible() and not page.summary.isVisible()
    press(user, Key.Key_PageDown)
    assert page.summary.isVisible() and cells(page)[1] == ["Casts broken", "1", "1"]


def test_the_tour_runs_by_itself_into_the_race_and_loops(user):
    page = on_stage(user, "Guided tour")
    seen = []
    page.guide.changed.connect(lambda: seen.append(page.guide.place))
    page.race.below.policy.choose("nearest")  # the quickest to simulate
    user.click(page.loop)
    page.guide.pace = 300
    page.guide.go_to(0)
    user.wait(lambda: RACE in seen and seen[-1] != RACE)
    assert list(dict.fromkeys(seen)) == list(range(RACE + 1))
    assert seen[seen.index(RACE) + 1] == 0


@pytest.mark.parametrize("time_s", [36_000, 100_000])
def test_the_clock_shows_every_digit(start, time_s):
    day = replace(example(), start=datetime(2026, 3, 14, 10))
    user = start(day.with_events(CraneDown(200_000, "1", 60)))
    page = on_stage(user, "Present")
    user.click(page.play)
    user.go_to(time_s)
    clock = page.heading.time
    assert clock.text() == user.link.clock(time_s)
    assert clock.width() >= clock.fontMetrics().horizontalAdvance(clock.text())


def test_an_interrupted_chapter_plays_on_until_the_presenter_goes_on(user):
    page = on_stage(user, "Guided tour")
    user.click(page.delay)
    assert isinstance(user.history.scenario.events[0], Delay)
    user.go_to(page.guide.chapter.until_s + 100)
    user.qtbot.wait(100)
    assert page.guide.place == 0
    user.click(page.next)
    user.wait(lambda: page.guide.chapter)
    user.settle()
    assert (page.guide.place, user.history.scenario.events) == (1, ())


def test_a_race_shows_who_is_ahead_and_any_two_can_run(user):
    page = on_stage(user, "Present")
    page.race.below.policy.choose("heuristic")
    user.click(page.racing)
    assert user.history.scenario == disturbed_day() and not page.summary.isVisible()
    user.choose(page.day, "open")
    user.go_to(1e6)
    user.settle()
    assert page.heading.title.text().startswith("Heuristic has saved")
    assert page.race.above.bay.spots and page.race.below.bay.spots
    user.choose(page.race.above.policy, "heuristic")
    user.go_to(1e6)
    user.settle()
    assert page.heading.title.text() == "Level so far"


def test_a_race_with_casts_is_led_by_breaks(start):
    user = start(cast_case("save-the-cast"))
    page = on_stage(user, "Present")
    user.click(page.racing)
    user.go_to(99_000)
    assert [figure.text() for _, figure in page.race.above.counters] == ["1", "60.0 min"]
    upper, lower = (lane.counters[0][1] for lane in (page.race.above, page.race.below))
    assert upper.property("tone") == "trouble" and upper.font() == lower.font()
    assert page.race.lead == "Lookahead has fewer breaks: 0 to 1"
    assert page.summary.isVisible()
    assert cells(page)[:2] == [["", "Nearest crane", "Lookahead"], ["Casts broken", "1", "0"]]
