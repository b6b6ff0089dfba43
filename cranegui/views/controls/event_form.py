"""What the forms of all disturbances have in common."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from core.live.snapshot import Snapshot
from core.model import events as ev
from cranegui.kit.widgets import Choice, form
from cranegui.views.controls.fields import CraneField, JobField, StationField
from cranegui.views.picking import Entity


class EventForm(QWidget):
    """`name` fits on a button; `purpose` says in a sentence what the event does."""

    chosen = Signal()  # the user has picked from one of its lists

    def __init__(self, symbol: str, name: str, purpose: str, *fields: QWidget) -> None:
        super().__init__()
        self.symbol, self.name, self.purpose = symbol, name, purpose
        self.fields = fields
        self.form = form(*fields)
        self.setLayout(self.form)
        for field in fields:
            if isinstance(field, Choice):
                field.activated.connect(self.chosen)

    def explain(self, snapshot: Snapshot) -> str:
        """Its purpose, with what the present choices mean for the casts."""
        return self.purpose

    def reset(self) -> None:
        """Go back to what a menu means by the form's name."""

    def focus(self) -> None:
        self.fields[-1].setFocus()

    def follow(self, snapshot: Snapshot, in_use: bool = False) -> None:
        """Keep the choices up to date. While `in_use`, none changes under the user's hand."""
        for field in self.fields:
            if isinstance(field, JobField | CraneField | StationField):
                field.follow(snapshot, in_use)

    def aim_at(self, entity: Entity) -> None:
        match entity.kind, self.fields[0]:
            case "job", JobField() as jobs:
                jobs.keep(entity.id)
            case ("crane", CraneField() as field) | ("station", StationField() as field):
                field.choose(entity.id)

    def events(self, snapshot: Snapshot, at_s: float) -> tuple[ev.Event, ...]:
        raise NotImplementedError

    def load(self, event: ev.Event | None) -> bool:
        """Show an event for editing, if it is of this form's kind. None ends the editing."""
        return False
