"""What the engine hands to whoever draws it."""

from msgspec import Struct
from msgspec.structs import replace

from core.errors import InputError
from core.live.difference import Difference
from core.live.history import History
from core.live.moment import Moment, moment_of
from core.live.session import Bookmark
from core.simulation.score import Score
from core.text import Text, say


class BranchInfo(Struct, frozen=True):
    id: int
    name: Text
    parent: int | None
    fork_s: float
    score: Score | None  # None until it has been simulated to its end


class Overlay(Struct, frozen=True):
    """A second run drawn over the current one: another branch, or a preview (`branch` is None)."""

    branch: int | None
    name: Text
    history: History
    moment: Moment
    difference: Difference | None  # from the current run to this one, once both are finished


class Snapshot(Struct, frozen=True, kw_only=True):
    history: History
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

    def later(self, by_s: float) -> "Snapshot":
        """The same run a little further on, as far as it had been simulated."""
        histories = [self.history, *([self.overlay.history] if self.overlay else [])]
        known_s = min(self.history.end_s, *(history.simulated_s - 1e-3 for history in histories))
        if (time_s := min(self.time_s + by_s, known_s)) <= self.time_s:
            return self
        overlay = self.overlay and replace(self.overlay, moment=moment_of(histories[-1], time_s))
        return replace(self, moment=moment_of(self.history, time_s), overlay=overlay)


class Notice(Struct, frozen=True):
    """Something to tell the user once. `kind` is changed, saved, paused, refused or failed."""

    kind: str
    lines: tuple[Text, ...]
    source: str = ""


def refusal(error: InputError) -> Notice:
    return Notice("refused", tuple(problem.text for problem in error.problems), error.source)


def saved(name: str) -> Notice:
    return Notice("saved", (say("Saved as {name}.", name=name),))
