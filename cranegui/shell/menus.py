"""The menu bar."""

from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu

from core.editing.layout import empty_bay
from core.live.recording import ENDING
from core.tables import TABLE_ENDINGS
from cranegui.kit.dialogs import ask_file, present
from cranegui.kit.language import tr
from cranegui.kit.widgets import action, menu_text
from cranegui.shell.autosave import shelved, spare_edits
from cranegui.shell.documents import saved_at
from cranegui.shell.examples import examples
from cranegui.shell.help_menu import fill_help_menu
from cranegui.shell.recent import recent_files
from cranegui.shell.view_menu import fill_view_menu
from cranegui.shell.window import MainWindow
from cranegui.shell.workspaces import FOR_DRAFTS, FOR_RUNS
from cranegui.views.workspace import Section


class Menus(QObject):
    """Fills a window's menu bar, and lives as long as that window."""

    def __init__(self, window: MainWindow) -> None:
        super().__init__(window)
        self._window = window
        self._items = [
            item
            for workspace in window.workspaces.values()
            for item in workspace.menu_items(window)
        ]
        bar = window.menuBar()
        self._file(bar.addMenu(tr("&File")))
        self._edit = bar.addMenu(tr("&Edit"))
        self._run = bar.addMenu(tr("&Run"))
        fill_view_menu(bar.addMenu(tr("&View")), window, self._offered("view"))
        shipped = bar.addMenu(tr("E&xamples"))
        for title, path in examples().items():
            shipped.addAction(action(window, title, partial(window.open, path)))
        fill_help_menu(bar.addMenu(tr("&Help")), window)
        window.page_shown.connect(self._serve)
        self._serve()

    def _offered(self, section: Section) -> list[QAction]:
        """The workspaces' items for one place in the menus."""
        return [
            action(self._window, item.text, item.chosen, item.symbol, item.keys)
            for item in self._items
            if item.section == section
        ]

    def _serve(self) -> None:
        """Fill the menus that act on the page on show."""
        page = self._window.page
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
        new.addAction(action(window, tr("Empty bay"), self._new_bay, keys=keys.New))
        new.addAction(action(window, tr("Random shift…"), self._new_shift))
        menu.addAction(action(window, tr("Open…"), self._open, "folder-open-outline", keys.Open))
        self._recent = menu.addMenu(tr("Recent"))
        self._recent.aboutToShow.connect(self._list_recent)
        menu.addSeparator()
        menu.addAction(action(window, tr("Save"), window.save, "content-save-outline", keys.Save))
        for text, save in (
            (tr("Save scenario as…"), documents.draft_file.save_as),
            (tr("Save recording as…"), documents.save_as),
            (tr("Save branch as scenario…"), documents.save_branch),
        ):
            menu.addAction(action(window, text, partial(save, window)))
        menu.addSeparator()
        menu.addActions([*self._offered("import"), *self._offered("make")])
        self._exports = menu.addMenu(tr("Export"))
        self._exports.aboutToShow.connect(self._list_exports)
        menu.addSeparator()
        menu.addAction(action(window, tr("Quit"), window.close, keys="Ctrl+Q"))

    def _list_exports(self) -> None:
        from cranegui.export.menu import export_commands

        window = self._window
        if self._exports.isEmpty():
            commands = export_commands(window, window.link, lambda: window.documents.stem)
            self._exports.addActions(commands)

    def _open(self) -> None:
        tables = " ".join(ending.lstrip(".") for ending in TABLE_ENDINGS)
        kinds = {
            f"toml {ENDING} {tables}": tr("Scenarios, recordings and plans"),
            f"toml {ENDING}": tr("Scenarios and recordings"),
            tables: tr("Tables"),
        }
        ask_file(self._window, tr("Open"), kinds, self._window.open)

    def _new_bay(self) -> None:
        self._window.documents.begin(self._window, empty_bay(), FOR_DRAFTS)

    def _new_shift(self) -> None:
        from cranegui.shell.new_shift import NewShiftDialog

        window = self._window
        present(NewShiftDialog(window, partial(window.documents.begin, window, page=FOR_RUNS)))

    def _list_recent(self) -> None:
        menu, window = self._recent, self._window
        menu.clear()
        for path in recent_files():
            menu.addAction(action(menu, menu_text(path.name), partial(window.open, path)))
        menu.addSeparator()
        for path in shelved():
            text = tr("Unsaved work of {time}", time=saved_at(path))
            menu.addAction(action(menu, text, partial(window.documents.recover, window, path)))
        for path in spare_edits():
            text = tr("Unsaved edits of {time}", time=saved_at(path))
            menu.addAction(action(menu, text, partial(window.open, path)))
        if menu.isEmpty():
            menu.addAction(tr("No recent files")).setEnabled(False)
