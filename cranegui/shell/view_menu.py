"""The View menu: the workspaces, their panels, and the user's settings."""

from collections.abc import Mapping, Sequence
from functools import partial

from PySide6.QtGui import QAction, QActionGroup
from PySide6.QtWidgets import QMenu

from cranegui.kit import settings
from cranegui.kit.language import tr
from cranegui.kit.translations import LANGUAGES
from cranegui.kit.widgets import action
from cranegui.shell.window import MainWindow
from cranegui.views.bay_view import switch_view


def fill_view_menu(menu: QMenu, window: MainWindow, offered: Sequence[QAction]) -> None:
    menu.addActions(list(window.tabs.values()))
    menu.addSeparator()
    menu.addActions([*window.full_screen_commands, *offered])
    menu.addSeparator()
    menu.addAction(
        switch := action(window, tr("Hall or side view"), switch_view, "cube-outline", "V")
    )
    window.addAction(switch)  # so that the key also works in full screen, without the menus
    panels = menu.addMenu(tr("Panels"))
    panels.aboutToShow.connect(partial(_list_panels, panels, window))
    follows = tr("Follow the system")
    # Both names stay, so that someone who cannot read the language on show still finds the way.
    _options(menu.addMenu("Language / 语言"), window, "language", {"": follows, **LANGUAGES})
    themes = {"": follows, "light": tr("Light"), "dark": tr("Dark")}
    _options(menu.addMenu(tr("Colours")), window, "theme", themes)
    menu.addAction(action(window, tr("Reset layout and settings"), window.reset_wanted.emit))


def _options(menu: QMenu, window: MainWindow, key: str, names: Mapping[str, str]) -> None:
    group = QActionGroup(menu)
    for value, name in names.items():
        option = action(menu, name, partial(window.option_chosen.emit, key, value))
        option.setCheckable(True)
        option.setChecked(value == settings.recall(key, ""))
        menu.addAction(group.addAction(option))


def _list_panels(menu: QMenu, window: MainWindow) -> None:
    def unlock() -> None:
        settings.remember("unlocked", unlocked.isChecked())
        for page in window.pages.values():
            page.lock_docks(not unlocked.isChecked())

    menu.clear()
    for key, dock in window.page.docks.items():
        if dock.toggleViewAction().isVisible():  # not a panel that this scenario has no use for
            menu.addAction(action(menu, dock.windowTitle(), partial(window.page.reveal, key)))
    menu.addSeparator()
    unlocked = action(menu, tr("Unlock to move them"), unlock)
    unlocked.setCheckable(True)
    unlocked.setChecked(settings.recall("unlocked", False))
    menu.addAction(unlocked)
