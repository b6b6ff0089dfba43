"""The Events tab: a draft's scripted events."""

from collections.abc import Mapping

from PySide6.QtCore import Qt

from core.clock import Clock
from core.editing.layout import sketch
from core.files.scenario_text import inline
from core.model.document import read_event
from core.model.validation import Where
from cranegui.edit.event_dialog import EventDialog
from cranegui.kit.dialogs import present
from cranegui.kit.language import render, tr
from cranegui.kit.table import Cell, Column, Row, Table
from cranegui.kit.theme import theme
from cranegui.kit.widgets import Card, action, aside, button, column, row
from cranegui.link.draft import DraftLink


class ScriptedEvents(Card):
    def __init__(self, editing: DraftLink) -> None:
        super().__init__()
        self._editing = editing
        self._marks: dict[Where, str] = {}
        self.table = Table(tr("Events"), [Column(tr("Time"), 14), Column(tr("Event"), 0)])
        self.add = button(tr("Add…"), lambda: self._open(None), "plus")
        self.change = button(
            tr("Change…"), lambda: self._open(self.table.current), "pencil-outline"
        )
        self.remove = button(tr("Remove"), self._remove, "delete-outline")
        delete = action(self.table, tr("Remove"), self._remove, keys="Del")
        delete.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self.table.addAction(delete)
        note = aside(tr("Or apply events in Simulate, and save the branch as a scenario."))
        buttons = row(self.add, self.change, self.remove, (note, 1))
        self.setLayout(column(buttons, self.table, margin=8))
        self.table.opened.connect(self._open)
        self.table.selectionModel().selectionChanged.connect(self._enable)
        editing.changed.connect(self._show)
        self._show()

    def mark(self, marks: Mapping[Where, str]) -> None:
        self._marks = {where[:2]: text for where, text in marks.items()}
        self._show()

    def _show(self) -> None:
        draft = self._editing.draft
        events, clock = draft.document["events"], Clock(sketch(draft.document).start)
        scenario = draft.reviewed
        ladles = scenario.ladle_name if scenario else None

        def line(place: int) -> Row:
            mark = self._marks.get(("events", place), "")
            colour = theme().trouble if mark else None
            if (event := read_event(events[place])) is None:
                return [Cell(), Cell(inline(events[place]), colour, tip=mark)]
            text = render(event.describe(), clock, ladles)
            return [Cell(clock(event.at_s)), Cell(text, colour, tip=mark)]

        self.table.fill(len(events), line)
        self._enable()

    def _enable(self) -> None:
        for control in (self.change, self.remove):
            control.setEnabled(self.table.selectionModel().hasSelection())

    def _open(self, place: int | None) -> None:
        present(EventDialog(self, self._editing, place))

    def _remove(self) -> None:
        places = {index.row() for index in self.table.selectionModel().selectedRows()}
        self.table.clearSelection()
        with self._editing.changing() as change:
            change.remove("events", places)
