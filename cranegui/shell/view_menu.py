"""The View and Help menus."""

from collections.abc import Mapping
from functools import partial
from typing import TYPE_CHECKING, Final

from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QMenu

from cranegui.kit import settings
from cranegui.kit.dialogs import inform
from cranegui.kit.language import tr
from cranegui.kit.translations import LANGUAGES
from cranegui.kit.widgets import action

if TYPE_CHECKING:
    from cranegui.shell.window import MainWindow

_MANUAL_PAGES: Final = {
    "simulate": "simulate",
    "train": "training",
    "edit": "editor",
    "analyse": "analysis",
    "present": "presenting",
}


def fill_view_menu(menu: QMenu, window: "MainWindow") -> None:
    menu.addActions(list(window.tabs.values()))
    menu.addSeparator()
    menu.addAction(window.presenting)
    menu.addAction(
        action(window, tr("Guided tour"), partial(window.present, "tour"), "map-marker-path")
    )
    menu.addAction(action(window, tr("Race"), partial(window.present, "race"), "flag-checkered"))
    menu.addSeparator()
    panels = menu.addMenu(tr("Panels"))
    panels.aboutToShow.connect(partial(_list_panels, panels, window))
    follows = tr("Follow the system")
    # Both names stay, so that someone who cannot read the language on show still finds the way.
    _options(menu.addMenu("Language / 语言"), window, "language", {"": follows, **LANGUAGES})
    themes = {"": follows, "light": tr("Light"), "dark": tr("Dark")}
    _options(menu.addMenu(tr("Colours")), window, "theme", themes)
    menu.addAction(action(window, tr("Reset layout and settings"), window.reset_wanted.emit))


def _options(menu: QMenu, window: "MainWindow", key: str, names: Mapping[str, str]) -> None:
    group = QActionGroup(menu)
    for value, name in names.items():
        option = action(menu, name, partial(window.option_chosen.emit, key, value))
        option.setCheckable(True)
        option.setChecked(value == settings.recall(key, ""))
        menu.addAction(group.addAction(option))


def _list_panels(menu: QMenu, window: "MainWindow") -> None:
    def unlock() -> None:
        settings.remember("unlocked", unlocked.isChecked())
        for page in window.pages.values():
            page.lock_docks(not unlocked.isChecked())

    menu.clear()
    for key, dock in window.page.docks.items():
        menu.addAction(action(menu, dock.windowTitle(), partial(window.page.reveal, key)))
    menu.addSeparator()
    unlocked = action(menu, tr("Unlock to move them"), unlock)
    unlocked.setCheckable(True)
    unlocked.setChecked(settings.recall("unlocked", False))
    menu.addAction(unlocked)


def fill_help_menu(menu: QMenu, window: "MainWindow") -> None:
    def read() -> None:
        from cranegui.shell.manual import ManualWindow

        manual = window.findChild(ManualWindow) or ManualWindow(window)
        manual.turn_to(_MANUAL_PAGES[window.page.key])

    def about() -> None:
        from importlib.metadata import version  # slow to import

        text = tr(
            "cranegui {version} simulates overhead cranes that share one rail in a steelmaking "
            "bay.\n\nIts scheduler follows Li Ji and Xu An-jun, Journal of Northeastern "
            "University 41(12), 2020.",
            version=version("cranegui"),
        )
        inform(window, tr("About cranegui"), text)

    menu.addAction(action(window, tr("Manual"), read, "book-open-outline", "F1"))
    menu.addAction(action(window, tr("About cranegui"), about))
