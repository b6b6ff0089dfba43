"""What the engine hands to whoever draws it."""

from msgspec import Struct

from core.errors import InputError
from core.live.difference import Difference
from core.live.session import Bookmark
from core.live.story import Moment, Story
from core.text import Text


class BranchInfo(Struct, frozen=True):
    id: int
    name: Text
    parent: int | None
    fork_s: float
    total: float | None  # None until it has been simulated to its end


class Overlay(Struct, frozen=True):
    """A second run drawn over the current one: another branch, or a preview (`branch` is None)."""

    branch: int | None
    name: Text
    story: Story
    moment: Moment
    difference: Difference | None  # from the current run to this one, once both are finished


class Snapshot(Struct, frozen=True, kw_only=True):
    story: Story
    moment: Moment
    playing: bool
    speed: float
    skips_idle: bool
    overlay: Overlay | None
    branches: tuple[BranchInfo, ...]
    branch: int
    bookmarks: tuple[Bookmark, ...]
    can_undo: bool
    can_redo: bool
    revision: int
    unsaved: bool
    settled: bool  # nothing is left to simulate or compare
    handled: int  # how many commands the engine has carried out

    @property
    def time_s(self) -> float:
        return self.moment.time_s


class Notice(Struct, frozen=True):
    """Something to tell the user once. `kind` is changed, saved, paused, refused or failed."""

    kind: str
    lines: tuple[Text, ...]
    source: str = ""


def refusal(error: InputError) -> Notice:
    return Notice("refused", tuple(problem.text for problem in error.problems), error.source)
