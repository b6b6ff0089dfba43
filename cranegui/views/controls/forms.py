"""One small form for each kind of disturbance."""

from statistics import median_low

from msgspec.structs import replace

from core.errors import InputError
from core.live.difference import pour_goes_on
from core.live.ladles import coming_pour
from core.live.overrun import overrun
from core.live.snapshot import Snapshot
from core.model import events as ev
from core.model.job import Job
from core.model.trouble import DEFAULT_PER_HOUR, MOST_PER_HOUR, random_events, rush_ids
from core.simulation.states import Stage
from core.text import say
from cranegui.kit.language import render, tr
from cranegui.kit.widgets import number
from cranegui.views.controls.event_form import EventForm
from cranegui.views.controls.fields import CraneField, JobField, StationField, minutes_field
from cranegui.views.controls.swap_form import SwapForm
from cranegui.views.wording import read


def _leaves_its_cast(snapshot: Snapshot, job: str, only_itself: bool = False) -> str:
    pour = coming_pour(snapshot.history, snapshot.time_s, job)
    if pour is None or (only_itself and pour[0] != job):
        return ""
    text = say("This takes job {job} out of cast {cast}.", job=pour[0], cast=pour[1])
    return " " + read(snapshot.history.scenario, text)


class DelayForm(EventForm):
    def __init__(self) -> None:
        self.job, self.by = JobField(tr("Job")), minutes_field(tr("Late by"), 5)
        purpose = tr("The ladle is ready later than forecast.")
        super().__init__("clock-alert-outline", tr("Delay"), purpose, self.job, self.by)

    def events(self, snapshot: Snapshot, at_s: float) -> tuple[ev.Event, ...]:
        return (ev.Delay(at_s, self.job.value, self.by.value() * 60),)

    def load(self, event: ev.Event | None) -> bool:
        if isinstance(event, ev.Delay):
            self.job.keep(event.job)
            self.by.setValue(event.by_s / 60)
        return isinstance(event, ev.Delay)


class WorkloadForm(EventForm):
    def __init__(self) -> None:
        self.crane, self.work = CraneField(), minutes_field(tr("Initial workload"), 50, least=0)
        purpose = tr("The work that a crane had already done when the shift began.")
        super().__init__("scale-unbalanced", tr("Workload"), purpose, self.crane, self.work)

    def events(self, snapshot: Snapshot, at_s: float) -> tuple[ev.Event, ...]:
        return (ev.SetWorkload(at_s, self.crane.value, self.work.value() * 60),)

    def load(self, event: ev.Event | None) -> bool:
        if isinstance(event, ev.SetWorkload):
            self.crane.choose(event.crane)
            self.work.setValue(event.workload_s / 60)
        return isinstance(event, ev.SetWorkload)


class BreakdownForm(EventForm):
    def __init__(self) -> None:
        self.crane, self.lasts = CraneField(), minutes_field(tr("For"), 10)
        purpose = tr("The crane freezes where it is, and no other can pass it.")
        super().__init__("wrench-outline", tr("Breakdown"), purpose, self.crane, self.lasts)

    def events(self, snapshot: Snapshot, at_s: float) -> tuple[ev.Event, ...]:
        return (ev.CraneDown(at_s, self.crane.value, self.lasts.value() * 60),)

    def load(self, event: ev.Event | None) -> bool:
        if isinstance(event, ev.CraneDown):
            self.crane.choose(event.crane)
            self.lasts.setValue(event.for_s / 60)
        return isinstance(event, ev.CraneDown)


class OutageForm(EventForm):
    def __init__(self) -> None:
        self.station, self.lasts = StationField(tr("Station")), minutes_field(tr("For"), 20)
        purpose = tr("No lift or lowering can start at the station.")
        super().__init__("power-plug-off-outline", tr("Outage"), purpose, self.station, self.lasts)

    def explain(self, snapshot: Snapshot) -> str:
        pours = self.station.value in snapshot.history.scenario.casters
        return render(pour_goes_on(self.station.value)) if pours else self.purpose

    def events(self, snapshot: Snapshot, at_s: float) -> tuple[ev.Event, ...]:
        return (ev.StationDown(at_s, self.station.value, self.lasts.value() * 60),)

    def load(self, event: ev.Event | None) -> bool:
        if isinstance(event, ev.StationDown):
            self.station.choose(event.station)
            self.lasts.setValue(event.for_s / 60)
        return isinstance(event, ev.StationDown)


class OverrunForm(EventForm):
    def __init__(self) -> None:
        self.station = StationField(tr("Station"), with_casts=False)
        self.by = minutes_field(tr("Longer by"), 10)
        purpose = tr("The treatment under way at the station takes longer.")
        super().__init__("timer-sand", tr("Overrun"), purpose, self.station, self.by)
        self._chosen = False
        self.station.activated.connect(lambda: setattr(self, "_chosen", True))

    def follow(self, snapshot: Snapshot, in_use: bool = False) -> None:
        """Until the user chooses, it offers a station with a treatment under way."""
        super().follow(snapshot, in_use)
        busy = [
            name
            for name, now in snapshot.moment.stations.items()
            if (now.treated_s or 0.0) > snapshot.time_s and name not in snapshot.moment.casters
        ]
        if busy and self.station.value not in busy and not (in_use or self._chosen):
            self.station.choose(busy[0])

    def explain(self, snapshot: Snapshot) -> str:
        station = snapshot.history.scenario.station.get(self.station.value)
        if station is None or station.places == 1:
            return self.purpose
        return tr("The ladle in treatment is held longer. The next treatment starts on time.")

    def events(self, snapshot: Snapshot, at_s: float) -> tuple[ev.Event, ...]:
        return (overrun(snapshot.history, at_s, self.station.value, self.by.value() * 60),)


class RushForm(EventForm):
    def __init__(self) -> None:
        self.origin = StationField(tr("From"), "converter")
        self.destination = StationField(tr("To"), with_casts=False)
        self.ready_in = minutes_field(tr("Ready in"), 5, least=0)
        self.dwell = minutes_field(tr("Treatment"), 30, least=0)
        self.weight = number(tr("Load"), 0, 0, 100_000, tr("t"))
        self.editing: ev.AddJob | None = None
        self._planned: object = None
        fields = (self.origin, self.destination, self.weight, self.ready_in, self.dwell)
        super().__init__("plus-box-outline", tr("Rush job"), tr("A move nobody planned."), *fields)

    def follow(self, snapshot: Snapshot, in_use: bool = False) -> None:
        """Where loads matter, it offers that of the plan's usual full ladle."""
        super().follow(snapshot, in_use)
        scenario = snapshot.history.scenario
        if scenario.jobs is not self._planned:
            self._planned = scenario.jobs
            limited = any(crane.capacity_t is not None for crane in scenario.cranes)
            loads_t = [job.load_t for job in scenario.jobs if limited and not job.empty]
            self.weight.setValue(median_low(loads_t or [0.0]))
            self.form.setRowVisible(self.weight, limited)

    def explain(self, snapshot: Snapshot) -> str:
        if snapshot.history.scenario.casts:
            return tr("A move nobody planned. It cannot join a cast.")
        return self.purpose

    def events(self, snapshot: Snapshot, at_s: float) -> tuple[ev.Event, ...]:
        job = Job(
            next(rush_ids(snapshot.history.scenario)),
            self.origin.value,
            self.destination.value,
            at_s + self.ready_in.value() * 60,
            dwell_s=self.dwell.value() * 60,
            load_t=self.weight.value(),
        )
        if self.editing is not None:
            kept = ("id", "after", "heat", "empty", "cranes")
            job = replace(job, **{key: getattr(self.editing.job, key) for key in kept})
        return (ev.AddJob(at_s, job),)

    def load(self, event: ev.Event | None) -> bool:
        self.editing = event if isinstance(event, ev.AddJob) else None
        if isinstance(event, ev.AddJob):
            self.origin.choose(event.job.origin)
            self.destination.keep(event.job.destination)
            self.weight.setValue(event.job.load_t)
            self.ready_in.setValue((event.job.planned_s - event.at_s) / 60)
            self.dwell.setValue(event.job.dwell_s / 60)
        return self.editing is not None


class CancelForm(EventForm):
    def __init__(self) -> None:
        self.job = JobField(tr("Job"))
        purpose = tr("The job is dropped, with the later moves of its ladle.")
        super().__init__("cancel", tr("Cancel job"), purpose, self.job)

    def explain(self, snapshot: Snapshot) -> str:
        return self.purpose + _leaves_its_cast(snapshot, self.job.value)

    def events(self, snapshot: Snapshot, at_s: float) -> tuple[ev.Event, ...]:
        return (ev.Cancel(at_s, self.job.value),)

    def load(self, event: ev.Event | None) -> bool:
        if isinstance(event, ev.Cancel):
            self.job.keep(event.job)
        return isinstance(event, ev.Cancel)


class RerouteForm(EventForm):
    def __init__(self) -> None:
        self.job = JobField(tr("Job"), Stage.CARRYING)
        self.destination = StationField(tr("To"), with_casts=False)
        purpose = tr("The ladle goes to another station, even from the hook.")
        super().__init__("directions-fork", tr("Reroute"), purpose, self.job, self.destination)

    def explain(self, snapshot: Snapshot) -> str:
        return self.purpose + _leaves_its_cast(snapshot, self.job.value, only_itself=True)

    def events(self, snapshot: Snapshot, at_s: float) -> tuple[ev.Event, ...]:
        job = snapshot.history.trace.job_at(self.job.value, at_s)
        if job is not None and self.destination.value in (job.origin, job.destination):
            raise InputError(say("Choose a station other than the job's own two."))
        return (ev.Reroute(at_s, self.job.value, self.destination.value),)

    def load(self, event: ev.Event | None) -> bool:
        if isinstance(event, ev.Reroute):
            self.job.keep(event.job)
            self.destination.keep(event.to)
        return isinstance(event, ev.Reroute)


class RandomForm(EventForm):
    def __init__(self) -> None:
        self.seed = number(tr("Seed"), 1, 0, 999_999_999)
        self.rate = number(tr("Intensity"), DEFAULT_PER_HOUR, 0.1, MOST_PER_HOUR, tr("an hour"), 1)
        purpose = tr("Trouble of all kinds for the rest of the shift. A seed repeats it.")
        super().__init__("dice-multiple-outline", tr("Random"), purpose, self.seed, self.rate)

    def explain(self, snapshot: Snapshot) -> str:
        if snapshot.history.scenario.casts:
            return tr(
                "Delays, breakdowns and outages for the rest of the shift. A seed repeats it."
            )
        return self.purpose

    def events(self, snapshot: Snapshot, at_s: float) -> tuple[ev.Event, ...]:
        seed = int(self.seed.value())
        if events := random_events(snapshot.history.scenario, seed, self.rate.value(), at_s):
            return events
        raise InputError(say("This seed draws no event before the shift ends. Try another."))


def all_forms() -> dict[str, EventForm]:
    return {
        "delay": DelayForm(),
        "swap": SwapForm(),
        "workload": WorkloadForm(),
        "breakdown": BreakdownForm(),
        "outage": OutageForm(),
        "overrun": OverrunForm(),
        "rush": RushForm(),
        "cancel": CancelForm(),
        "reroute": RerouteForm(),
        "random": RandomForm(),
    }
