"""The tables of a scenario under edit, with undo and the problems that they have."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Final

from core.editing.mentions import follow, forget
from core.editing.values import name_in
from core.errors import InputError, Problem
from core.model.document import SECTION_LIMITS, Document, from_document, to_document
from core.model.scenario import Scenario
from core.undo import UndoStack

_UNDO_STEPS: Final = 200


def review(document: Document) -> tuple[Scenario | None, tuple[Problem, ...]]:
    try:
        return from_document(document), ()
    except InputError as error:
        return None, error.problems


def is_editable(document: Document) -> bool:
    """Whether it has a scenario's shape, whatever is wrong with its values."""
    lists = [document.get(section, []) for section in SECTION_LIMITS]
    tables = [document.get(key, {}) for key in ("bay", "objective")]
    return all(isinstance(rows, list) for rows in lists) and all(
        isinstance(row, dict) for rows in (*lists, tables) for row in rows
    )


class Change:
    """A new version of a document. Rows are replaced, never altered, so versions can share them."""

    def __init__(self, document: Document) -> None:
        self.document = {
            **{key: value for key, value in document.items() if key not in SECTION_LIMITS},
            **{name: list(document.get(name, [])) for name in SECTION_LIMITS},
        }

    def put(self, where: tuple[Any, ...], value: object) -> None:
        """Set a value, or remove it with None. `where` is as in a Problem."""
        document = self.document
        if len(where) == 1:
            self.document = _with(document, where[0], value)
        elif len(where) == 2:
            document[where[0]] = _with(document.get(where[0], {}), where[1], value)
        else:
            section, row, key = where
            document[section][row] = _with(document[section][row], key, value)

    def rename(self, section: str, row: int, name: str | None) -> None:
        """Mentions follow, unless either name is shared and it is unclear which thing they mean."""
        ids = [name_in(table.get("id")) for table in self.document[section]]
        if section == "jobs":
            ids += [name_in(event.get("id")) for event in self.document["events"]]
        old = ids[row]
        self.put((section, row, "id"), name)
        if name and old and name not in ids and ids.count(old) == 1:
            follow(self.document, section, {old: name})

    def remove(self, section: str, rows: set[int]) -> None:
        """Mentions go too, unless another row has the same name."""
        tables = self.document[section]
        self.document[section] = [table for row, table in enumerate(tables) if row not in rows]
        named = "jobs" if section == "events" else section  # an event may add a job
        kept = [*self.document[named], *(self.document["events"] if named == "jobs" else ())]
        gone = {name_in(table.get("id")) for row, table in enumerate(tables) if row in rows}
        forget(self.document, named, gone - {"", *(name_in(table.get("id")) for table in kept)})


def _with(table: Document, key: str, value: object) -> Document:
    return {k: v for k, v in {**table, key: value}.items() if v is not None}


class Draft:
    def __init__(
        self, start: Scenario | Document, path: Path | None = None, text: str = ""
    ) -> None:
        self.path = path
        self.text = text  # the file as it was last read or written, for its comments
        self.document = Change(
            to_document(start) if isinstance(start, Scenario) else start
        ).document
        self.saved: Document | None = self.document
        self._reviewed: tuple[Document, Scenario | None, tuple[Problem, ...]] | None = None
        self._versions = UndoStack[Document](_UNDO_STEPS)
        self._gesture: object = None

    @property
    def unsaved(self) -> bool:
        return self.document is not self.saved

    @property
    def can_undo(self) -> bool:
        return self._versions.can_undo

    @property
    def can_redo(self) -> bool:
        return self._versions.can_redo

    def review(self) -> tuple[Scenario | None, tuple[Problem, ...]]:
        """The scenario if it breaks no rule, and else the problems."""
        if self._reviewed is None or self._reviewed[0] is not self.document:
            self._reviewed = self.document, *review(self.document)
        return self._reviewed[1:]

    @property
    def reviewed(self) -> Scenario | None:
        """The scenario, if this version has been reviewed and found sound. It costs no time."""
        done = self._reviewed
        return done[1] if done is not None and done[0] is self.document else None

    @contextmanager
    def changing(self, gesture: object = None) -> Iterator[Change]:
        """One step of undo. Changes in a row with the same `gesture`, such as a drag, are one."""
        change = Change(self.document)
        yield change
        if change.document != self.document:
            if gesture is None or gesture != self._gesture:
                self._versions.push(self.document)
            self.document, self._gesture = change.document, gesture

    def undo(self) -> None:
        if self.can_undo:
            self.document, self._gesture = self._versions.undo(self.document), None

    def redo(self) -> None:
        if self.can_redo:
            self.document, self._gesture = self._versions.redo(self.document), None
