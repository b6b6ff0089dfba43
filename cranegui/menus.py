"""The menu bar."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QMenu

from core.live.session import Session
from cranegui.autosave import shelved
from cranegui.documents import examples, recent_files, saved_at
from cranegui.language import tr
from cranegui.widgets.basic import action, menu_text
from cranegui.widgets.dialogs import present
from cranegui.workspaces.base import Workspace

if TYPE_CHECKING:
    from cranegui.window import MainWindow


class Menus:
    def __init__(self, window: "MainWindow") -> None:
        self._window = window
        bar = window.menuBar()
        self._file(bar.addMenu(tr("&File")))
        self._edit = bar.addMenu(tr("&Edit"))
        self._run = bar.addMenu(tr("&Run"))
        shipped = bar.addMenu(tr("E&xamples"))
        for title, path in examples().items():
            shipped.addAction(action(window, title, partial(window.open, path)))

    def serve(self, page: Workspace) -> None:
        """Fill the menus that act on the workspace on show."""
        for menu, commands in (
            (self._edit, page.edit_commands()),
            (self._run, page.run_commands()),
        ):
            for old in menu.actions():
                menu.removeAction(old)
            menu.addActions(commands)
            menu.menuAction().setEnabled(bool(commands))

    def _file(self, menu: QMenu) -> None:
        window, documents, keys = self._window, self._window.documents, QKeySequence.StandardKey
        new = menu.addMenu(tr("New"))
        new.addAction(action(window, tr("Random shift…"), self._new_shift, keys=keys.New))
        choose = partial(documents.choose_and_open, window)
        menu.addAction(action(window, tr("Open…"), choose, "folder-open-outline", keys.Open))
        self._recent = menu.addMenu(tr("Recent"))
        self._recent.aboutToShow.connect(self._list_recent)
        menu.addSeparator()
        save, save_as = partial(documents.save, window), partial(documents.save_as, window)
        menu.addAction(
            action(window, tr("Save recording"), save, "content-save-outline", keys.Save)
        )
        menu.addAction(action(window, tr("Save recording as…"), save_as, keys="Ctrl+Shift+S"))
        save_branch = partial(documents.save_branch, window)
        menu.addAction(action(window, tr("Save branch as scenario…"), save_branch))
        menu.addSeparator()
        menu.addAction(action(window, tr("Quit"), window.close, keys="Ctrl+Q"))

    def _new_shift(self) -> None:
        from cranegui.panels.new_shift import NewShiftDialog

        window = self._window
        present(NewShiftDialog(window, lambda scenario: window.watch(Session.begin(scenario))))

    def _list_recent(self) -> None:
        menu, window = self._recent, self._window
        menu.clear()
        for path in recent_files():
            menu.addAction(action(menu, menu_text(path.name), partial(window.open, path)))
        menu.addSeparator()
        for path in shelved():
            text = tr("Unsaved work of {time}", time=saved_at(path))
            menu.addAction(action(menu, text, partial(window.documents.recover, window, path)))
        if menu.isEmpty():
            menu.addAction(tr("No recent files")).setEnabled(False)
