"""The one interface between the shell and a workspace, in both directions."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from pathlib import Path
from typing import ClassVar, Generic, Literal, NamedTuple, Protocol, TypeVar

from core.live.engine import Command
from core.live.session import Session
from core.training.lesson import Lesson
from cranegui.link.draft import DraftLink
from cranegui.link.engine import EngineLink
from cranegui.views.page import Page

P = TypeVar("P", bound=Page)

#: The places in the menu bar for a workspace's items. The first two are in the File menu.
Section = Literal["import", "make", "view"]


class MenuItem(NamedTuple):
    section: Section
    text: str
    chosen: Callable[[], object]
    symbol: str = ""
    keys: str = ""


class Presentation(NamedTuple):
    """A wish to go full screen. "loop" is the tour, over and over."""

    what: Literal["shift", "tour", "loop", "race"]
    set_pace: Command | None = None


class ImportPlan:
    """A wish to choose a table and import it."""


#: What the shell cannot show itself, and offers to each workspace in turn.
Request = Path | Lesson | Presentation | ImportPlan


class Shell(Protocol):
    """All that a workspace may ask of the window."""

    link: EngineLink  # to the open run
    editing: DraftLink

    def visit(self, workspace: "Workspace[P]") -> P:
        """Show a workspace, and return its page."""

    def go_back(self) -> None:
        """Leave the full screen for the workspace that was on show before."""

    def watch(self, session: Session) -> None:
        """Make it the open run, and show it playing."""

    def run_draft(self) -> None:
        """Do the same with the scenario under edit."""

    def save(self) -> None:
        """Do as File ▸ Save does."""

    def save_branch(self) -> None:
        """Ask for a file, and save the open run's branch in it as a scenario."""


class Workspace(ABC, Generic[P]):
    """One thing that a user does.

    It lasts as long as the program, so it holds the work that must outlive its page: a new language
    or theme builds a new window. All are made at the start, so each imports its page only in
    `new_page`, which is called when the page is first wanted.
    """

    key: ClassVar[str]
    symbol: ClassVar[str]
    manual_page: ClassVar[str]
    #: It takes the whole screen, without the rail and the menus.
    full_screen: ClassVar[bool] = False
    #: It shows the open run, so the shell warns when that is behind the edited scenario.
    shows_open_run: ClassVar[bool] = False
    #: Its page says when a file has been saved, so the shell need not.
    shows_notices: ClassVar[bool] = False
    #: Save means the scenario here, and on leaving, the edited scenario becomes the open run.
    edits_scenario: ClassVar[bool] = False

    @abstractmethod
    def title(self) -> str: ...

    @abstractmethod
    def new_page(self, shell: Shell) -> P: ...

    def enter(self, shell: Shell) -> None:
        """Its button on the rail has been pressed."""
        shell.visit(self)

    def menu_items(self, shell: Shell) -> list[MenuItem]:
        """Those that are always there. The page on show fills the Edit and Run menus."""
        return []

    def take(self, shell: Shell, request: Request) -> bool:
        """Carry out a request if it is for this workspace, and say whether it was."""
        return False

    def close(self) -> None:
        """The program is ending: stop any engine or task."""
