"""The scenario under edit: who hears of its changes, and its file."""

import uuid
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from core.editing.draft import Change, Draft, is_editable
from core.errors import InputError
from core.files.disk import read_bytes
from core.files.encoding import decode
from core.files.places import data_folder
from core.files.scenario import parse_document
from core.files.scenario_text import save_document
from core.model.document import Document
from core.model.scenario import Scenario
from cranegui.kit.dialogs import ask, ask_file, reporting
from cranegui.kit.language import tr
from cranegui.shell.recent import note_recent


def file_text(path: Path | None) -> str:
    with suppress(InputError):
        return decode(read_bytes(path)) if path else ""
    return ""


def mendable(path: Path, error: InputError) -> Document | None:
    """The tables of a scenario file whose only problems are in its values."""
    if all(problem.where for problem in error.problems):
        with suppress(InputError):
            document = parse_document(file_text(path))
            if is_editable(document) and "bay" in document:
                return document
    return None


class DraftLink(QObject):
    changed = Signal()

    def __init__(self, scenario: Scenario, path: Path | None) -> None:
        super().__init__()
        self._spare = data_folder() / "autosave" / f"edits-{uuid.uuid4().hex[:12]}.toml"
        self._spared: Document | None = None
        self.load(scenario, path)

    def load(
        self, start: Scenario | Document, path: Path | None = None, saved: bool = True
    ) -> None:
        self.draft = Draft(start, path, file_text(path))
        #: The version that the simulator has.
        self.played = self.draft.document if isinstance(start, Scenario) else None
        if not saved:
            self.draft.saved = None
        self.changed.emit()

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

    def keep_spare(self) -> None:
        """Keep unsaved edits on disk, in case the program ends without asking about them."""
        document = self.draft.document if self.draft.unsaved else None
        if document is not self._spared:
            self._spared = document
            with suppress(OSError, InputError):
                if document is None:
                    self._spare.unlink()
                else:
                    self._spare.parent.mkdir(parents=True, exist_ok=True)
                    save_document(document, self._spare)

    def save(self, window: QWidget, then: Callable[[], object] = lambda: None) -> None:
        if self.draft.path is None:
            self.save_as(window, then)
        else:
            self._write(window, self.draft.path, then)

    def save_as(self, window: QWidget, then: Callable[[], object] = lambda: None) -> None:
        draft, kinds = self.draft, {"toml": tr("Scenarios")}
        name = draft.path.stem if draft.path else str(draft.document.get("name") or tr("shift"))
        ask_file(window, tr("Save scenario"), kinds, lambda to: self._write(window, to, then), name)

    def _write(self, window: QWidget, path: Path, then: Callable[[], object]) -> None:
        draft = self.draft
        with reporting(window, tr("The file cannot be saved")):
            draft.text = save_document(draft.document, path, draft.text)
            draft.path, draft.saved = path, draft.document
            note_recent(path)
            self.changed.emit()
            then()

    def before_losing(self, window: QWidget, then: Callable[[], object]) -> None:
        """Do something that replaces the draft, once the user has dealt with unsaved changes."""

        def discard() -> None:
            self.draft.saved = self.draft.document
            then()

        if self.draft.unsaved:
            answers = {tr("Save"): lambda: self.save(window, then), tr("Discard"): discard}
            text = tr("The scenario has changes that are not saved.")
            ask(window, tr("Unsaved changes"), text, answers)
        else:
            then()
