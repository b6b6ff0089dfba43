"""Things that happen to a shift. Scripted events and live ones are the same objects."""

from msgspec import Struct

from core.model.controls import Control, Dispatch, Drive, HandOver
from core.model.job import Job
from core.model.schedulers import scheduler_name
from core.text import Text, say


class _Event(Struct, frozen=True, tag_field="kind"):
    at_s: float


class Delay(_Event, frozen=True, tag="delay"):
    job: str
    by_s: float


class SwapPlanned(_Event, frozen=True, tag="swap_planned"):
    jobs: tuple[str, str]


class SetWorkload(_Event, frozen=True, tag="set_workload"):
    crane: str
    workload_s: float


class CraneDown(_Event, frozen=True, tag="crane_down"):
    crane: str
    for_s: float


class StationDown(_Event, frozen=True, tag="station_down"):
    station: str
    for_s: float


class AddJob(_Event, frozen=True, tag="add_job"):
    job: Job


class Cancel(_Event, frozen=True, tag="cancel"):
    job: str


class Reroute(_Event, frozen=True, tag="reroute"):
    job: str
    to: str


class SetPolicy(_Event, frozen=True, tag="set_policy"):
    """Another scheduler takes over in the middle of a run."""

    policy: str
    strategy: str


Event = (
    Delay
    | SwapPlanned
    | SetWorkload
    | CraneDown
    | StationDown
    | AddJob
    | Cancel
    | Reroute
    | SetPolicy
    | Control
)


def job_of(event: Event) -> str | None:
    """The job an event is mainly about."""
    match event:
        case Delay() | Cancel() | Reroute() | Dispatch():
            return event.job
        case SwapPlanned():
            return event.jobs[0]
        case AddJob():
            return event.job.id
    return None


def describe(event: Event) -> Text:
    match event:
        case Delay():
            return say("Job {job} is delayed by {by_s}", job=event.job, by_s=event.by_s)
        case SwapPlanned(jobs=(first, second)):
            return say("Jobs {first} and {second} swap planned times", first=first, second=second)
        case SetWorkload(crane=crane, workload_s=work_s):
            return say("Crane {crane} starts with {work_s} of work", crane=crane, work_s=work_s)
        case CraneDown(crane=crane, for_s=for_s):
            return say("Crane {crane} breaks down for {for_s}", crane=crane, for_s=for_s)
        case StationDown(station=station, for_s=for_s):
            return say("{station} is out of service for {for_s}", station=station, for_s=for_s)
        case AddJob(job=job):
            return say(
                "Rush job {job} from {origin} to {destination}",
                job=job.id,
                origin=job.origin,
                destination=job.destination,
            )
        case Cancel():
            return say("Job {job} is cancelled", job=event.job)
        case Reroute():
            return say("Job {job} is rerouted to {station}", job=event.job, station=event.to)
        case HandOver():
            return say("The trainee takes over")
        case Dispatch():
            return say("The trainee dispatches job {job}", job=event.job)
        case Drive():
            return say("The trainee drives")
    return say("The scheduler becomes {name}", name=scheduler_name(event.policy, event.strategy))
