"""What a trainee does. These join a run's events, but never those of a scenario file."""

from typing import Literal

from msgspec import Struct

Action = Literal["left", "right", "stop", "lift", "lower"]


class _Control(Struct, frozen=True, tag_field="kind"):
    at_s: float


class HandOver(_Control, frozen=True, tag="hand_over"):
    """The trainee drives this crane, or dispatches all if it is None, until a `set_policy`."""

    crane: str | None


class Dispatch(_Control, frozen=True, tag="dispatch"):
    """The whole plan after a decision about `job`: jobs and their cranes, by priority."""

    job: str
    order: tuple[tuple[str, str], ...]


class Drive(_Control, frozen=True, tag="drive"):
    action: Action


Control = HandOver | Dispatch | Drive
