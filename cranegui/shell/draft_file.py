"""The file of the scenario under edit: reading it, saving it, and not losing changes."""

import uuid
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from PySide6.QtWidgets import QWidget

from core.editing.draft import is_editable
from core.errors import InputError
from core.files.disk import patiently, read_bytes
from core.files.encoding import decode
from core.files.places import data_folder
from core.files.scenario import parse_document
from core.files.scenario_text import save_document
from core.model.document import Document
from cranegui.kit.dialogs import ask, ask_file, reporting
from cranegui.kit.language import tr
from cranegui.link.draft import DraftLink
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


class DraftFile:
    def __init__(self, editing: DraftLink) -> None:
        self._editing = editing
        self._spare = data_folder() / "autosave" / f"edits-{uuid.uuid4().hex[:12]}.toml"
        self._spared: Document | None = None

    def keep_spare(self) -> None:
        """Keep unsaved edits on disk, in case the program ends without asking about them."""
        document = self._editing.draft.document if self._editing.unsaved else None
        if document is not self._spared:
            self._spared = document
            with suppress(OSError, InputError):
                if document is None:
                    patiently(self._spare.unlink)
                else:
                    self._spare.parent.mkdir(parents=True, exist_ok=True)
                    save_document(document, self._spare)

    def save(self, window: QWidget, then: Callable[[], object] = lambda: None) -> None:
        if self._editing.draft.path is None:
            self.save_as(window, then)
        else:
            self._write(window, self._editing.draft.path, then)

    def save_as(self, window: QWidget, then: Callable[[], object] = lambda: None) -> None:
        draft, kinds = self._editing.draft, {"toml": tr("Scenarios")}
        name = draft.path.stem if draft.path else str(draft.document.get("name") or tr("shift"))
        ask_file(window, tr("Save scenario"), kinds, lambda to: self._write(window, to, then), name)

    def _write(self, window: QWidget, path: Path, then: Callable[[], object]) -> None:
        draft = self._editing.draft
        with reporting(window, tr("The file cannot be saved")):
            draft.text = save_document(draft.document, path, draft.text)
            draft.path, draft.saved = path, draft.document
            note_recent(path)
            self._editing.changed.emit()
            then()

    def before_losing(self, window: QWidget, then: Callable[[], object]) -> None:
        """Do something that replaces the draft, once the user has dealt with unsaved changes."""

        def discard() -> None:
            self._editing.draft.saved = self._editing.draft.document
            then()

        if self._editing.unsaved:
            answers = {tr("Save"): lambda: self.save(window, then), tr("Discard"): discard}
            text = tr("The scenario has changes that are not saved.")
            ask(window, tr("Unsaved changes"), text, answers)
        else:
            then()
