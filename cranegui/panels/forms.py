"""One small form for each kind of disturbance."""

from PySide6.QtWidgets import QWidget

from core.live.snapshot import Snapshot
from core.model import events as ev
from cranegui.language import tr
from cranegui.panels.fields import CraneField, JobField, StationField, minutes_field
from cranegui.views.drawing import Thing
from cranegui.widgets.basic import form


class EventForm(QWidget):
    """`name` fits on a button; `purpose` says in a sentence what the event does."""

    def __init__(self, symbol: str, name: str, purpose: str, *fields: QWidget) -> None:
        super().__init__()
        self.symbol, self.name, self.purpose = symbol, name, purpose
        self.fields = fields
        self.form = form(*fields)
        self.setLayout(self.form)

    def follow(self, snapshot: Snapshot, in_use: bool = False) -> None:
        """Keep the choices up to date. While `in_use`, none changes under the user's hand."""
        for field in self.fields:
            if isinstance(field, JobField | CraneField | StationField):
                field.follow(snapshot, in_use)

    def aim_at(self, thing: Thing) -> None:
        first = self.fields[0]
        if thing.kind == "job" and isinstance(first, JobField):
            first.keep(thing.id)
        elif isinstance(first, {"crane": CraneField, "station": StationField}.get(thing.kind, ())):
            assert isinstance(first, CraneField | StationField)
            first.choose(thing.id)

    def events(self, snapshot: Snapshot, at_s: float) -> tuple[ev.Event, ...]:
        raise NotImplementedError

    def load(self, event: ev.Event) -> bool:
        """Show an event for editing, if it is of this form's kind."""
        return False


class DelayForm(EventForm):
    def __init__(self) -> None:
        self.job, self.by = JobField(tr("Job")), minutes_field(tr("Late by"), 5)
        purpose = tr("The ladle is ready later than forecast.")
        super().__init__("clock-alert-outline", tr("Delay"), purpose, self.job, self.by)

    def events(self, snapshot: Snapshot, at_s: float) -> tuple[ev.Event, ...]:
        return (ev.Delay(at_s, self.job.value, self.by.value() * 60),)

    def load(self, event: ev.Event) -> bool:
        if isinstance(event, ev.Delay):
            self.job.keep(event.job)
            self.by.setValue(event.by_s / 60)
        return isinstance(event, ev.Delay)


class SwapForm(EventForm):
    def __init__(self) -> None:
        self.first, self.second = JobField(tr("Job"), skip=1), JobField(tr("With job"), skip=2)
        purpose = tr("Two jobs exchange their planned release times, and so their urgency.")
        super().__init__("swap-horizontal", tr("Swap"), purpose, self.first, self.second)

    def events(self, snapshot: Snapshot, at_s: float) -> tuple[ev.Event, ...]:
        return (ev.SwapPlanned(at_s, (self.first.value, self.second.value)),)

    def load(self, event: ev.Event) -> bool:
        if isinstance(event, ev.SwapPlanned):
            self.first.keep(event.jobs[0])
            self.second.keep(event.jobs[1])
        return isinstance(event, ev.SwapPlanned)


class WorkloadForm(EventForm):
    def __init__(self) -> None:
        self.crane, self.work = CraneField(), minutes_field(tr("Initial workload"), 50, least=0)
        purpose = tr("The work that a crane had already done when the shift began.")
        super().__init__("scale-unbalanced", tr("Workload"), purpose, self.crane, self.work)

    def events(self, snapshot: Snapshot, at_s: float) -> tuple[ev.Event, ...]:
        return (ev.SetWorkload(at_s, self.crane.value, self.work.value() * 60),)

    def load(self, event: ev.Event) -> bool:
        if isinstance(event, ev.SetWorkload):
            self.crane.choose(event.crane)
            self.work.setValue(event.workload_s / 60)
        return isinstance(event, ev.SetWorkload)


def all_forms() -> dict[str, EventForm]:
    return {"delay": DelayForm(), "swap": SwapForm(), "workload": WorkloadForm()}
