"""The scenario under edit: who hears of its changes, and whether the simulator has them."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from PySide6.QtCore import QObject, Signal

from core.editing.draft import Change, Draft
from core.model.document import Document
from core.model.scenario import Scenario


class DraftLink(QObject):
    """Shared by the editor, which changes the draft, and the shell, which saves and runs it."""

    changed = Signal()

    def __init__(self, scenario: Scenario, path: Path | None, text: str) -> None:
        super().__init__()
        self.load(scenario, path, text)

    def load(
        self,
        start: Scenario | Document,
        path: Path | None = None,
        text: str = "",
        saved: bool = True,
    ) -> None:
        """Begin anew. `text` is what the file at `path` holds, for the sake of its comments."""
        self._source = start, path, text
        self._draft: Draft | None = None
        self._played: Document | None = None  # the version that the simulator has
        if not saved:
            self.draft.saved = None
        self.changed.emit()

    @property
    def draft(self) -> Draft:
        """Made when first wanted, since most shifts are opened only to be played."""
        if self._draft is None:
            self._draft = Draft(*self._source)
            if isinstance(self._source[0], Scenario):
                self.mark_played()
        return self._draft

    @property
    def unsaved(self) -> bool:
        return self._draft is not None and self._draft.unsaved

    @property
    def is_played(self) -> bool:
        """Whether the simulator has this version."""
        if self._draft is None:
            return isinstance(self._source[0], Scenario)
        return self._draft.document is self._played

    def mark_played(self) -> None:
        self._played = self.draft.document

    @contextmanager
    def changing(self, gesture: object = None) -> Iterator[Change]:
        with self.draft.changing(gesture) as change:
            yield change
        self.changed.emit()

    def undo(self) -> None:
        self.draft.undo()
        self.changed.emit()

    def redo(self) -> None:
        self.draft.redo()
        self.changed.emit()
