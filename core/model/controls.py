"""What a trainee does. These join a run's events, but never those of a scenario file."""

from collections.abc import Iterator
from typing import Literal

from core.model.event_base import BaseEvent, Mention
from core.text import Text, say

Action = Literal["left", "right", "stop", "lift", "lower"]


class HandOver(BaseEvent, frozen=True, tag="hand_over"):
    """The trainee drives this crane, or dispatches all if it is None, until a `set_policy`."""

    crane: str | None

    def describe(self) -> Text:
        return say("The trainee takes over")


class Dispatch(BaseEvent, frozen=True, tag="dispatch"):
    """The whole plan after a decision about `job`: jobs and their cranes, by priority."""

    job: str
    order: tuple[tuple[str, str], ...]

    def describe(self) -> Text:
        return say("The trainee dispatches job {job}", job=self.job)

    def mentions(self) -> Iterator[Mention]:
        for job, crane in self.order:
            yield Mention("job", "jobs", job)
            yield Mention("crane", "cranes", crane)

    @property
    def named_jobs(self) -> list[str]:
        return [self.job]


class Drive(BaseEvent, frozen=True, tag="drive"):
    action: Action

    def describe(self) -> Text:
        return say("The trainee drives")


class Swap(BaseEvent, frozen=True, tag="trainee_swap"):
    """A dispatcher's own `swap_heats`."""

    jobs: tuple[str, str]

    def describe(self) -> Text:
        first, second = self.jobs
        return say("The trainee swaps job {first} and job {second}", first=first, second=second)


Control = HandOver | Dispatch | Drive | Swap
