"""The dialog in which a scripted event is added or changed. Its fields follow from the kind's."""

from collections.abc import Callable
from typing import Final

from PySide6.QtWidgets import QLayout, QLineEdit, QWidget

from core.clock import Clock
from core.editing.draft import review
from core.editing.heats import Plan
from core.editing.mentions import follow, job_ids
from core.editing.values import name_in, names_in, next_name, number_in, whole
from core.errors import InputError
from core.model.document import Document
from core.model.events import KINDS
from core.model.scenario import MAX_TIME_S
from core.model.schedulers import POLICIES, STRATEGIES
from core.text import say
from cranegui.edit.route_fields import ExactNumber
from cranegui.kit.dialogs import FormDialog
from cranegui.kit.language import tr
from cranegui.kit.time_field import TimeField
from cranegui.kit.widgets import Choice, form
from cranegui.link.draft import DraftLink
from cranegui.views.wording import scheduler_names

#: An added job's other keys are kept as they are.
_ADDED_JOB_KEYS: Final = ("id", "from", "to", "planned_s", "dwell_s")


def kind_names() -> dict[str, str]:
    names = {
        "delay": tr("Delay"),
        "swap_planned": tr("Swap planned times"),
        "swap_heats": tr("Swap heats in the pouring order"),
        "set_workload": tr("Workload"),
        "crane_down": tr("Breakdown"),
        "station_down": tr("Outage"),
        "add_job": tr("Rush job"),
        "cancel": tr("Cancel job"),
        "reroute": tr("Reroute"),
        "set_policy": tr("Another scheduler"),
    }
    return {kind: names.get(kind, kind) for kind in KINDS}


def _title(key: str) -> str:
    return {
        "job": tr("Job"),
        "id": tr("Job"),
        "crane": tr("Crane"),
        "station": tr("Station"),
        "from": tr("From"),
        "to": tr("To"),
        "by_s": tr("Late by"),
        "for_s": tr("For"),
        "workload_s": tr("Initial workload"),
        "planned_s": tr("Planned"),
        "dwell_s": tr("Treatment"),
        "policy": tr("Policy"),
        "strategy": tr("Strategy"),
    }.get(key, key)


class EventDialog(FormDialog):
    def __init__(self, parent: QWidget, editing: DraftLink, row: int | None) -> None:
        title = tr("Add event") if row is None else tr("Change event")
        super().__init__(parent, title, tr("Add") if row is None else tr("Apply"))
        self._editing, self._row, self._plan = editing, row, Plan(editing.draft.document)
        self._old: Document = {} if row is None else editing.draft.document["events"][row]
        kinds = kind_names()
        if not self._plan.casts and self._old.get("kind") != "swap_heats":
            del kinds["swap_heats"]
        self.kind = Choice(tr("Event"), kinds)
        self.kind.choose(name_in(self._old.get("kind")))
        self.at = self._time(tr("Time"), self._old.get("at_s"))
        self.fields: dict[str, QWidget] = {}
        self._readers: dict[str, Callable[[], object]] = {}
        self._form = form(self.kind, self.at)
        self.lay_out(self._form)
        self.problem.setMinimumWidth(360)
        if (layout := self.layout()) is not None:
            layout.setSizeConstraint(QLayout.SizeConstraint.SetFixedSize)
        self.kind.activated.connect(self._build)
        self._build()

    def _time(self, name: str, value: object) -> TimeField:
        field = TimeField(name)
        field.use_clock(Clock(self._plan.bay.start))
        field.setValue(number_in(value))
        return field

    def _build(self) -> None:
        while self._form.rowCount() > 2:
            self._form.removeRow(2)
        self.fields, self._readers, kind = {}, {}, self.kind.value
        self.problem.hide()
        for key in _ADDED_JOB_KEYS if kind == "add_job" else KINDS[kind].__struct_fields__[1:]:
            if key == "jobs":
                self._add_pair()
            else:
                self.fields[key], self._readers[key] = self._field(key, self._old.get(key))
        before: QWidget = self.at
        for field in self.fields.values():
            self._form.addRow(field.accessibleName(), field)
            self.setTabOrder(before, before := field)

    def _field(self, key: str, value: object) -> tuple[QWidget, Callable[[], object]]:
        if key == "planned_s":
            time = self._time(_title(key), number_in(value, self.at.value()))
            return time, lambda: whole(time.value())
        if key.endswith("_s"):
            usual_s = 0 if self._old.get("kind") == self.kind.value else 600
            minutes = ExactNumber(_title(key), number_in(value, usual_s), MAX_TIME_S, tr("min"), 60)
            return minutes.field, lambda: whole(minutes.value)
        if key == "id":
            text = QLineEdit(name_in(value) or next_name((), "R1", job_ids(self._plan.document)))
            text.setAccessibleName(_title(key))
            return text, lambda: text.text().strip()
        choice = Choice(_title(key), self._options(key)).narrow(28)
        choice.setCurrentIndex(min(key == "to", choice.count() - 1))
        choice.choose(name_in(value))
        return choice, lambda: choice.value

    def _options(self, key: str) -> dict[str, str]:
        document, bay = self._plan.document, self._plan.bay
        if key in ("policy", "strategy"):
            return {
                it: scheduler_names()[it] for it in (POLICIES if key == "policy" else STRATEGIES)
            }
        if key == "job":
            return {
                name: f"{name}   {name_in(job.get('from'))} → {name_in(job.get('to'))}"
                for job in (*document["jobs"], *document["events"])
                if (name := name_in(job.get("id")))
            }
        return {it.id: it.id for it in (bay.cranes if key == "crane" else bay.stations)}

    def _add_pair(self) -> None:
        """Heats swap only at one caster, so the second choice follows the first."""
        plan, heats = self._plan, self.kind.value == "swap_heats"
        options = self._options("job")
        if heats:
            options = {
                heat.last_job: f"{heat.name}   {cast.name}, {cast.caster}"
                for cast in plan.casts.values()
                for heat in cast.heats
            }
        first = Choice(tr("Heat") if heats else tr("Job"), options).narrow(28)
        second = Choice(tr("With heat") if heats else tr("With job")).narrow(28)

        def stop(job: str) -> str:
            return plan.heats[job].last_stop.station if heats and job else ""

        def offer() -> None:
            own = first.value
            second.offer({k: v for k, v in options.items() if k != own and stop(k) == stop(own)})

        old = [*names_in(self._old.get("jobs")), "", ""]
        first.choose(old[0])
        offer()
        second.choose(old[1])
        first.activated.connect(offer)
        self.fields |= {"first": first, "second": second}
        self._readers["jobs"] = lambda: [first.value, second.value]

    def carry_out(self) -> None:
        for field in self.fields.values():
            if isinstance(field, Choice) and not field.value:
                name = field.accessibleName()
                raise InputError(say("{field}: there is none to choose from.", field=name))
        event: Document = {"at_s": whole(self.at.value()), "kind": self.kind.value}
        if self._old.get("kind") == self.kind.value == "add_job":
            event = {**self._old, **event}
        event |= {key: read() for key, read in self._readers.items()}
        with self._editing.changing() as change:
            row = len(change.document["events"]) if self._row is None else self._row
            if "id" in self._old and "id" in event:
                follow(change.document, "jobs", {name_in(self._old["id"]): event["id"]})
            elif "id" in self._old:
                change.remove("events", {row})  # with what mentions its job
                row = len(change.document["events"])
            change.document["events"][row : row + 1] = [event]
            if own := [it for it in review(change.document)[1] if it.where[:2] == ("events", row)]:
                raise InputError(own)
