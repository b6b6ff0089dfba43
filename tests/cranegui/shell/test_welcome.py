import pytest
from PySide6.QtWidgets import QApplication, QFileDialog

from core.live.casters import Strand
from core.live.history import history_of
from core.live.moment import moment_of
from core.live.player import Player
from core.simulation.states import Phase
from cranegui.kit import settings
from cranegui.shell.application import begin
from cranegui.shell.examples import MELT_SHOP, last_example, opening_session
from tests.bays import example
from tests.cranegui.user import User, session_of


@pytest.fixture
def launched(qtbot, start):
    """Starts as the command does, having closed the window before. `start` checks for leaks."""
    programs = []

    def close():
        for program in programs:
            program.close()
            program.window.hide()
            program.window.deleteLater()
        programs.clear()

    def launch(opened=None):
        close()
        programs.append(begin(opened))
        user = User(qtbot, programs[-1])
        user.wait(lambda: user.link.snapshot.playing)
        user.link.send(Player.pause)
        user.settle()
        return user

    yield launch
    close()


def test_the_melt_shop_opens_with_every_caster_pouring_and_a_ladle_on_a_hook():
    session = opening_session()
    moment = moment_of(history_of(session.branch.completed()), session.time_s)
    assert [caster.strand for caster in moment.casters.values()] == [Strand.POURING] * 3
    assert any(crane.state.phase >= Phase.LIFTING for crane in moment.cranes)


def test_a_first_start_offers_four_ways_in_and_asks_nothing(launched):
    user = launched()
    window, welcome = user.window, user.window.welcome
    assert user.link.scenario == example("melt-shop")
    assert not user.link.snapshot.unsaved
    assert QApplication.activeModalWidget() is None
    user.click(welcome.lessons)
    assert (window.page.key, welcome.isVisible()) == ("train", False)
    user.command("Getting started")
    user.click(welcome.tour)
    assert (window.page.key, welcome.isVisible()) == ("present", False)
    window.go_back()
    user.click(welcome.paper)
    assert user.link.scenario == example()
    user.click(welcome.plan)
    user.dialog(QFileDialog).reject()
    assert window.page.key == "edit"


def test_later_starts_play_the_example_last_chosen_and_greet_until_dismissed(launched):
    launched().command("A bay with three cranes")
    user = launched()
    assert user.link.scenario == example("three-cranes")
    user.command("Dark")
    user.click(user.window.welcome.dismiss)
    assert user.window.welcome is None
    user = launched()
    assert user.window.welcome is None
    user.command("Getting started")
    assert user.window.welcome.isVisible()


def test_a_start_with_a_file_begins_at_its_beginning_without_a_greeting(launched):
    user = launched(session_of(example("melt-shop")))
    assert user.window.welcome is None
    assert user.link.snapshot.time_s < opening_session().time_s


@pytest.mark.parametrize("name", ["gone", "../lessons/a", "", 7])
def test_an_example_that_is_not_there_gives_the_melt_shop(name):
    settings.remember("example", name)
    assert last_example() == MELT_SHOP
