"""The menu of named moments."""

from functools import partial

from PySide6.QtWidgets import QMenu, QWidget

from core.live.player import Player
from core.live.session import Bookmark
from cranegui.kit.dialogs import ask_name
from cranegui.kit.language import tr
from cranegui.kit.theme import icon
from cranegui.kit.widgets import action, menu_text
from cranegui.link.engine import EngineLink


class BookmarkMenu(QMenu):
    def __init__(self, link: EngineLink, page: QWidget) -> None:
        super().__init__(tr("Bookmarks"), page)
        self.setIcon(icon("bookmark-outline"))
        self._link = link
        self._page = page
        self.add = action(page, tr("Add bookmark…"), self._add, "bookmark-plus-outline", "Ctrl+B")
        self._removals = QMenu(tr("Remove"), self)
        self.aboutToShow.connect(self._list)
        self._list()

    def _list(self) -> None:
        self.clear()
        self._removals.clear()
        self.addAction(self.add)
        for mark in self._link.snapshot.bookmarks:
            text = menu_text(f"{self._link.clock(mark.at_s)}   {mark.name}")
            self.addAction(action(self, text, partial(self._go, mark)))
            self._removals.addAction(action(self._removals, text, partial(self._forget, mark)))
        if self._link.snapshot.bookmarks:
            self.addMenu(self._removals)

    def _add(self) -> None:
        snapshot = self._link.snapshot

        def add(name: str) -> None:
            mark = Bookmark(name, snapshot.branch, snapshot.time_s)
            self._link.send(lambda player: player.session.bookmark(mark))

        name = tr("Bookmark {number}", number=len(snapshot.bookmarks) + 1)
        ask_name(self._page, tr("Add bookmark"), name, add)

    def _go(self, mark: Bookmark) -> None:
        def go(player: Player) -> None:
            player.switch(mark.branch)
            player.pause()
            player.seek(mark.at_s)

        self._link.send(go)

    def _forget(self, mark: Bookmark) -> None:
        self._link.send(lambda player: player.session.forget(mark))
