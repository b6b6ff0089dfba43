"""The events of the current branch: those still to come can be changed, and so can past ones."""

from collections.abc import Collection

from PySide6.QtCore import Signal

from core.live.snapshot import Snapshot
from core.model.controls import Control
from core.model.events import Event
from core.model.trouble import is_disturbance
from core.simulation.trace import between
from cranegui.kit.language import tr
from cranegui.kit.table import Cell, Column, Row, Table
from cranegui.kit.theme import theme
from cranegui.kit.widgets import Card, button, column, row
from cranegui.link.engine import EngineLink


class EventsPanel(Card):
    edit_wanted = Signal(object)  # an Event

    def __init__(self, link: EngineLink, secret: Collection[Event] | None = None) -> None:
        """With `secret` events, such as a lesson's, it lists only the others, and read-only."""
        super().__init__()
        self._secret = set(secret or ())
        self._link = link
        self._script: object = None
        self._events: list[Event] = []
        columns = [Column(tr("Time"), 12), Column(tr("Event"), 0), Column(tr("Status"), 10)]
        empty = tr("No events. Add one in the Disturb panel, or right-click something in the bay.")
        self.table = Table(tr("Events"), columns, empty)
        self.edit = button(tr("Edit"), self._edit, "pencil-outline")
        self.remove = button(tr("Remove"), self._remove, "delete-outline")
        self.setLayout(row((self.table, 1), column(self.edit, self.remove, 1, margin=6)))
        if secret is None:
            self.table.picked.connect(self._pick)
            self.table.opened.connect(self._edit)
        else:
            self.edit.hide()
            self.remove.hide()
        link.follow(self, self._show)

    def _pick(self, place: int) -> None:
        self._link.select(self._events[place].main_job)
        self._link.redraw()

    def _edit(self) -> None:
        if self.table.current is not None:
            self.edit_wanted.emit(self._events[self.table.current])

    def _remove(self) -> None:
        if self.table.current is not None:
            event = self._events[self.table.current]
            self._link.send(lambda player: player.edit(event, None))

    def _show(self, snapshot: Snapshot) -> None:
        script = snapshot.history.scenario.events
        if script is not self._script:
            listed = (e for e in script if not isinstance(e, Control) and e not in self._secret)
            self._script, self._events = script, sorted(listed, key=lambda event: event.at_s)
            self.table.point_at(None)
        self.table.fill(len(self._events), lambda place: self._row(snapshot, self._events[place]))
        place = self.table.current
        self.remove.setEnabled(place is not None)
        self.edit.setEnabled(place is not None and is_disturbance(self._events[place]))

    def _row(self, snapshot: Snapshot, event: Event) -> Row:
        text, status = event.describe(), Cell(tr("Pending"))
        if event.at_s <= snapshot.time_s:
            status = Cell(tr("Done"), theme().muted)
            for entry in between(snapshot.history.trace.log, event.at_s - 1e-3, event.at_s):
                if entry.kind == "skipped" and entry.text.values.get("event") == text:
                    status = Cell(tr("Skipped"), theme().trouble, tip=self._link.read(entry.text))
        return [Cell(self._link.clock(event.at_s)), Cell(self._link.read(text)), status]
