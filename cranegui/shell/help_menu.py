"""The Help menu."""

from PySide6.QtWidgets import QMenu

from cranegui.kit.dialogs import present
from cranegui.kit.language import tr
from cranegui.kit.widgets import action
from cranegui.shell.faults import open_log
from cranegui.shell.window import MainWindow
from cranegui.shell.workspaces import FOR_RUNS


def fill_help_menu(menu: QMenu, window: MainWindow) -> None:
    def read() -> None:
        from cranegui.shell.manual import ManualWindow

        manual = window.findChild(ManualWindow) or ManualWindow(window)
        manual.turn_to(window.workspace.manual_page)

    def about() -> None:
        from cranegui.shell.about import About  # slow to import

        present(About(window))

    def welcome() -> None:
        window.greet()
        window.go_to(FOR_RUNS)

    menu.addAction(action(window, tr("Getting started"), welcome))
    menu.addAction(action(window, tr("Manual"), read, "book-open-outline", "F1"))
    menu.addSeparator()
    menu.addAction(action(window, tr("Open the error log"), lambda: open_log(window)))
    menu.addAction(action(window, tr("About cranegui"), about))
