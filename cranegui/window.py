"""The main window: its menus, and the pages it switches between."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QKeySequence
from PySide6.QtWidgets import QMainWindow

from core.live.snapshot import Notice, Snapshot
from cranegui.autosave import shelved
from cranegui.documents import Documents, examples, recent_files, saved_at
from cranegui.language import tr
from cranegui.widgets.basic import action, menu_text
from cranegui.widgets.dialogs import warn
from cranegui.workspaces.simulate import SimulatePage


class MainWindow(QMainWindow):
    closed = Signal()

    def __init__(self, documents: Documents) -> None:
        super().__init__()
        self.documents = documents
        self.desk = documents.desk
        self.simulate = SimulatePage(documents)
        self.simulate.lock_docks(True)
        self.setCentralWidget(self.simulate)
        self.setAcceptDrops(True)
        self._add_menus()
        self.resize(self.screen().availableSize() * 0.92)
        self.desk.noticed.connect(self._notice)
        self.desk.follow(self, self._show)
        self.simulate.setFocus()

    def _add_menus(self) -> None:
        keys, documents = QKeySequence.StandardKey, self.documents
        file = self.menuBar().addMenu(tr("&File"))
        choose = partial(documents.choose_and_open, self)
        file.addAction(action(self, tr("Open…"), choose, "folder-open-outline", keys.Open))
        self._recent = file.addMenu(tr("Recent"))
        self._recent.aboutToShow.connect(self._list_recent)
        file.addSeparator()
        save, save_as = partial(documents.save, self), partial(documents.save_as, self)
        file.addAction(action(self, tr("Save recording"), save, "content-save-outline", keys.Save))
        file.addAction(action(self, tr("Save recording as…"), save_as, keys="Ctrl+Shift+S"))
        save_branch = partial(documents.save_branch, self)
        file.addAction(action(self, tr("Save branch as scenario…"), save_branch))
        file.addSeparator()
        file.addAction(action(self, tr("Quit"), self.close, keys="Ctrl+Q"))
        self.menuBar().addMenu(tr("&Edit")).addActions(self.simulate.edit_commands())
        self.menuBar().addMenu(tr("&Run")).addActions(self.simulate.run_commands())
        self.examples = self.menuBar().addMenu(tr("E&xamples"))
        for title, path in examples().items():
            self.examples.addAction(action(self, title, partial(documents.open, self, path)))

    def _list_recent(self) -> None:
        menu, documents = self._recent, self.documents
        menu.clear()
        for path in recent_files():
            menu.addAction(action(menu, menu_text(path.name), partial(documents.open, self, path)))
        menu.addSeparator()
        for path in shelved():
            text = tr("Unsaved work of {time}", time=saved_at(path))
            menu.addAction(action(menu, text, partial(documents.recover, self, path)))
        if menu.isEmpty():
            menu.addAction(tr("No recent files")).setEnabled(False)

    def _show(self, snapshot: Snapshot) -> None:
        path = self.documents.path
        name = snapshot.story.scenario.name or (path.name if path else tr("Untitled"))
        self.setWindowTitle(f"{'• ' * snapshot.unsaved}{name[:120]} – cranegui")

    def _notice(self, notice: Notice) -> None:
        if notice.source:
            lines = map(self.desk.read, notice.lines)
            warn(self, tr("The file cannot be saved"), "\n".join([notice.source, *lines]))
        elif notice.kind == "failed":
            warn(
                self, tr("The simulation has stopped"), "\n".join(map(self.desk.read, notice.lines))
            )

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        files = [url.toLocalFile() for url in event.mimeData().urls() if url.isLocalFile()]
        self.documents.open(self, Path(files[0]))

    def closeEvent(self, event: QCloseEvent) -> None:
        self.closed.emit()
