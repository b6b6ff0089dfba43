"""Things that happen to a shift. Scripted events and live ones are the same objects."""

from collections.abc import Iterator, Sequence
from typing import ClassVar, Final, get_args

from core.model.controls import Control
from core.model.event_base import BaseEvent, Mention
from core.model.job import Job
from core.model.schedulers import scheduler_name
from core.text import Text, say


class Delay(BaseEvent, frozen=True, tag="delay"):
    job: str
    by_s: float
    only_harms: ClassVar[bool] = True

    def describe(self) -> Text:
        return say("Job {job} is delayed by {by_s}", job=self.job, by_s=self.by_s)


class SwapPlanned(BaseEvent, frozen=True, tag="swap_planned"):
    jobs: tuple[str, str]

    def describe(self) -> Text:
        first, second = self.jobs
        return say("Jobs {first} and {second} swap planned times", first=first, second=second)


class SwapHeats(BaseEvent, frozen=True, tag="swap_heats"):
    jobs: tuple[str, str]

    def describe(self) -> Text:
        first, second = self.jobs
        return say(
            "Jobs {first} and {second} swap places in the pouring order", first=first, second=second
        )


class SetWorkload(BaseEvent, frozen=True, tag="set_workload"):
    crane: str
    workload_s: float

    def describe(self) -> Text:
        return say(
            "Crane {crane} starts with {work_s} of work", crane=self.crane, work_s=self.workload_s
        )


class CraneDown(BaseEvent, frozen=True, tag="crane_down"):
    crane: str
    for_s: float
    only_harms: ClassVar[bool] = True

    def describe(self) -> Text:
        return say("Crane {crane} breaks down for {for_s}", crane=self.crane, for_s=self.for_s)


class StationDown(BaseEvent, frozen=True, tag="station_down"):
    station: str
    for_s: float
    only_harms: ClassVar[bool] = True

    def describe(self) -> Text:
        return say(
            "{station} is out of service for {for_s}", station=self.station, for_s=self.for_s
        )


class AddJob(BaseEvent, frozen=True, tag="add_job"):
    job: Job

    def describe(self) -> Text:
        return say(
            "Rush job {job} from {origin} to {destination}",
            job=self.job.id,
            origin=self.job.origin,
            destination=self.job.destination,
        )

    def mentions(self) -> Iterator[Mention]:
        return iter(())  # its job is held to the rules of any other

    @property
    def named_jobs(self) -> list[str]:
        return [self.job.id]


class Cancel(BaseEvent, frozen=True, tag="cancel"):
    job: str

    def describe(self) -> Text:
        return say("Job {job} is cancelled", job=self.job)


class Reroute(BaseEvent, frozen=True, tag="reroute"):
    job: str
    to: str

    def describe(self) -> Text:
        return say("Job {job} is rerouted to {station}", job=self.job, station=self.to)


class SetPolicy(BaseEvent, frozen=True, tag="set_policy"):
    """Another scheduler takes over in the middle of a run."""

    policy: str
    strategy: str

    def describe(self) -> Text:
        return say("The scheduler becomes {name}", name=scheduler_name(self.policy, self.strategy))


#: What a scenario file may hold.
Scripted = (
    Delay
    | SwapPlanned
    | SwapHeats
    | SetWorkload
    | CraneDown
    | StationDown
    | AddJob
    | Cancel
    | Reroute
    | SetPolicy
)
Event = Scripted | Control

KINDS: Final[dict[str, type[BaseEvent]]] = {
    kind.__struct_config__.tag: kind for kind in get_args(Scripted)
}


def name_of(events: Sequence[Event]) -> Text:
    """What a branch or a preview that adds these events is called."""
    if len(events) == 2:
        return say("{first}; {second}", first=events[0].describe(), second=events[1].describe())
    return events[0].describe() if len(events) == 1 else say("Random disturbances")
