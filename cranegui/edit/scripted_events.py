"""The scripted events of a draft, which can be removed here and are added in Simulate."""

from core.clock import Clock
from core.editing.layout import sketch
from core.files.scenario_text import inline
from core.model.document import read_event
from cranegui.kit.language import render, tr
from cranegui.kit.table import Cell, Column, Row, Table
from cranegui.kit.widgets import Card, button, column, label, row
from cranegui.link.draft import DraftLink


class ScriptedEvents(Card):
    def __init__(self, editing: DraftLink) -> None:
        super().__init__()
        self._editing = editing
        self.table = Table(tr("Events"), [Column(tr("Time"), 14), Column(tr("Event"), 0)])
        self.remove = button(tr("Remove"), self._remove, "delete-outline")
        note = tr("To script events, apply them in Simulate and save the branch as a scenario.")
        self.setLayout(column(row(label(note, "muted"), 1, self.remove), self.table, margin=8))
        editing.changed.connect(self._show)
        self._show()

    def _show(self) -> None:
        document = self._editing.draft.document
        events, clock = document["events"], Clock(sketch(document).start)

        def line(place: int) -> Row:
            if (event := read_event(events[place])) is None:
                return [Cell(), Cell(inline(events[place]))]
            return [Cell(clock(event.at_s)), Cell(render(event.describe(), clock))]

        self.table.fill(len(events), line)

    def _remove(self) -> None:
        places = {index.row() for index in self.table.selectionModel().selectedRows()}
        with self._editing.changing() as change:
            change.remove("events", places)
