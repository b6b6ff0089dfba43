"""What a user has done with a scenario: its branches, bookmarks and undo history."""

from collections.abc import Sequence
from math import inf
from typing import Final

from msgspec import Struct
from msgspec.structs import replace

from core.errors import InputError
from core.live.branch import Branch, first_change_s, resumed
from core.model.events import Event, SetPolicy, name_of
from core.model.scenario import Scenario
from core.model.schedulers import DEFAULT_POLICY, DEFAULT_STRATEGY
from core.simulation.run import Run
from core.text import Text, literal, say
from core.undo import UndoStack

_UNDO_STEPS: Final = 100
#: Each step holds a whole run, so a long shift gets fewer.
_JOBS_KEPT_FOR_UNDO: Final = 50_000
_SAME_TIME_S: Final = 0.01


class Bookmark(Struct, frozen=True):
    name: str
    branch: int
    at_s: float


class Work(Struct, frozen=True):
    """The part of a session that undo restores and a recording stores."""

    branches: tuple[Branch, ...]
    current: int
    bookmarks: tuple[Bookmark, ...] = ()


class Session:
    def __init__(self, scenario: Scenario, work: Work, time_s: float = 0.0) -> None:
        self.scenario = scenario  # as opened, before anything the user did
        self.work = work
        self.time_s = time_s
        self.revision = 0  # counts the changes worth saving
        self.saved_revision: int | None = 0
        steps = min(_UNDO_STEPS, 2 + _JOBS_KEPT_FOR_UNDO // max(1, len(scenario.jobs)))
        self._versions = UndoStack[Work](steps)

    @classmethod
    def begin(
        cls, scenario: Scenario, policy: str = DEFAULT_POLICY, strategy: str = DEFAULT_STRATEGY
    ) -> "Session":
        run = Run(scenario, policy, strategy, explain=True)
        return cls(scenario, Work((Branch(1, say("Original"), run),), 1))

    @classmethod
    def continuing(cls, scenario: Scenario, branch: Branch, time_s: float) -> "Session":
        """A session of one branch alone."""
        return cls(scenario, Work((replace(branch, parent=None),), branch.id), time_s)

    @property
    def branch(self) -> Branch:
        return self.find(self.work.current) or self.work.branches[0]

    def find(self, branch_id: int | None) -> Branch | None:
        return next((branch for branch in self.work.branches if branch.id == branch_id), None)

    @property
    def unsaved(self) -> bool:
        return self.revision != self.saved_revision

    @property
    def can_undo(self) -> bool:
        return self._versions.can_undo

    @property
    def can_redo(self) -> bool:
        return self._versions.can_redo

    def undo(self) -> None:
        if self.can_undo:
            self._show(self._versions.undo(self.work))

    def redo(self) -> None:
        if self.can_redo:
            self._show(self._versions.redo(self.work))

    def _show(self, work: Work) -> None:
        self.work = work
        self.revision += 1

    def _commit(self, work: Work) -> None:
        self._versions.push(self.work)
        self._show(work)

    def stamped(self, event: Event) -> Event:
        """The event as happening now. The clock moves to the millisecond it is filed under."""
        self.time_s = round(self.time_s, 3)
        return replace(event, at_s=self.time_s)

    def trial(self, events: Sequence[Event], name: Text) -> Branch:
        """The current branch as it would be with these events. The session is not changed."""
        old = self.branch
        from_s = first_change_s(old.run.scenario.events, events)
        run = resumed(old.run, events, from_s)
        return Branch(self._next_id(), name, run, old.id, min(from_s, self.time_s), self.time_s)

    def rescript(self, events: Sequence[Event], name: Text) -> None:
        """Give the current branch other events; a change to its past starts a new branch."""
        old = self.branch
        from_s = first_change_s(old.run.scenario.events, events)
        if from_s < inf:
            self._adopt(self.trial(events, name), keep_old=from_s < old.seen_s - _SAME_TIME_S)

    def add(self, *events: Event) -> None:
        if events:
            name = name_of(events)
            self.rescript((*self.branch.run.scenario.events, *events), name)

    def edit(self, old: Event, new: Event | None) -> None:
        """Replace an event, or remove it."""
        events = list(self.branch.run.scenario.events)
        if old not in events:
            raise InputError(say("That event is no longer part of this branch."))
        place = events.index(old)
        events[place : place + 1] = [] if new is None else [new]
        name = say("Without: {event}", event=old.describe()) if new is None else new.describe()
        self.rescript(events, name)

    def schedule_by(self, policy: str, strategy: str) -> None:
        """Change the scheduler from now on."""
        branch = self.branch
        if branch.history.scheduler_at(self.time_s) == (policy, strategy):
            return
        event = self.stamped(SetPolicy(0, policy, strategy))
        events = [
            other
            for other in branch.run.scenario.events
            if not (isinstance(other, SetPolicy) and other.at_s >= event.at_s)
        ]
        if self.time_s > 0:
            self.rescript([*events, event], event.describe())
        else:
            scenario = replace(branch.run.scenario, events=tuple(events))
            run = Run(scenario, policy, strategy, explain=True)
            new = Branch(self._next_id(), event.describe(), run, branch.id)
            self._adopt(new, keep_old=branch.seen_s > 0)

    def reset(self) -> None:
        """Start the scenario afresh under the scheduler in force. Other branches are kept."""
        policy, strategy = self.branch.history.scheduler_at(self.time_s)
        self.time_s = 0.0
        for branch in self.work.branches:
            run = branch.run
            if (run.scenario, run.policy, run.strategy) == (self.scenario, policy, strategy):
                branch.seen_s = 0.0
                self.switch(branch.id)
                return
        run = Run(self.scenario, policy, strategy, explain=True)
        self._adopt(Branch(self._next_id(), say("Fresh start"), run), keep_old=True)

    def _next_id(self) -> int:
        return max(branch.id for branch in self.work.branches) + 1

    def _adopt(self, new: Branch, keep_old: bool) -> None:
        old, branches = self.branch, self.work.branches
        if keep_old:
            branches = (*branches, new)
        else:
            name = say("Main line") if old.name == say("Original") else old.name
            new = replace(old, name=name, run=new.run, failure=None)
            branches = tuple(new if branch is old else branch for branch in branches)
        self._commit(replace(self.work, branches=branches, current=new.id))

    def switch(self, branch_id: int) -> None:
        if self.find(branch_id) is not None:
            self.work = replace(self.work, current=branch_id)

    def rename(self, branch_id: int, name: str) -> None:
        branches = tuple(
            replace(branch, name=literal(name)) if branch.id == branch_id else branch
            for branch in self.work.branches
        )
        self._commit(replace(self.work, branches=branches))

    def delete(self, branch_id: int) -> None:
        work = self.work
        branches = tuple(branch for branch in work.branches if branch.id != branch_id)
        if not branches:
            raise InputError(say("The only branch cannot be deleted."))
        current = branches[0].id if work.current == branch_id else work.current
        bookmarks = tuple(mark for mark in work.bookmarks if mark.branch != branch_id)
        self._commit(Work(branches, current, bookmarks))

    def bookmark(self, mark: Bookmark) -> None:
        if self.find(mark.branch) is None:
            return
        marks = (*self.work.bookmarks, mark)
        self._commit(replace(self.work, bookmarks=tuple(sorted(marks, key=lambda m: m.at_s))))

    def forget(self, bookmark: Bookmark) -> None:
        marks = tuple(mark for mark in self.work.bookmarks if mark != bookmark)
        self._commit(replace(self.work, bookmarks=marks))
