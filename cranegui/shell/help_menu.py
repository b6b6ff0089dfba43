"""The Help menu."""

from PySide6.QtWidgets import QMenu

from cranegui.kit.dialogs import inform
from cranegui.kit.language import tr
from cranegui.kit.widgets import action
from cranegui.shell.window import MainWindow
from cranegui.shell.workspaces import FOR_RUNS


def fill_help_menu(menu: QMenu, window: MainWindow) -> None:
    def read() -> None:
        from cranegui.shell.manual import ManualWindow

        manual = window.findChild(ManualWindow) or ManualWindow(window)
        manual.turn_to(window.workspace.manual_page)

    def about() -> None:
        from importlib.metadata import version  # slow to import

        text = tr(
            "cranegui {version} simulates overhead cranes that share one rail in a steelmaking "
            "bay.\n\nIts scheduler follows Li Ji and Xu An-jun, Journal of Northeastern "
            "University 41(12), 2020.",
            version=version("cranegui"),
        )
        inform(window, tr("About cranegui"), text)

    def welcome() -> None:
        window.greet()
        window.go_to(FOR_RUNS)

    menu.addAction(action(window, tr("Getting started"), welcome))
    menu.addAction(action(window, tr("Manual"), read, "book-open-outline", "F1"))
    menu.addAction(action(window, tr("About cranegui"), about))
