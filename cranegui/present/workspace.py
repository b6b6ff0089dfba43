"""What Present offers the shell, and the engine that outlives its page."""

from functools import partial
from typing import TYPE_CHECKING

from core.live.race import RacePlayer
from core.live.session import Session
from cranegui.kit.language import tr
from cranegui.link.engine import EngineLink
from cranegui.link.tasks import Task
from cranegui.views.workspace import MenuItem, Presentation, Request, Shell, Workspace

if TYPE_CHECKING:
    from cranegui.present.page import PresentPage


class PresentWorkspace(Workspace["PresentPage"]):
    key = "present"
    symbol = "presentation-play"
    manual_page = "presenting"
    full_screen = True

    def __init__(self) -> None:
        self._link: EngineLink | None = None
        self._writing = Task()  # of the tour's chapters
        self._racing = Task()

    def title(self) -> str:
        return tr("Present")

    def new_page(self, shell: Shell) -> "PresentPage":
        from cranegui.present.page import PresentPage

        if self._link is None:
            self._link = EngineLink(Session.begin(shell.link.scenario), RacePlayer)
        page = PresentPage(self._link, shell.link, self._writing, self._racing)
        page.left.connect(shell.go_back)
        return page

    def enter(self, shell: Shell) -> None:
        self.take(shell, Presentation("shift"))

    def menu_items(self, shell: Shell) -> list[MenuItem]:
        tour = partial(self.take, shell, Presentation("tour"))
        race = partial(self.take, shell, Presentation("race"))
        return [
            MenuItem("view", tr("Guided tour"), tour, "map-marker-path"),
            MenuItem("view", tr("Race"), race, "flag-checkered"),
        ]

    def take(self, shell: Shell, request: Request) -> bool:
        if not isinstance(request, Presentation):
            return False
        page = shell.visit(self)
        page.guide.loops = request.what == "loop"
        {"shift": page.start_shift, "race": page.start_race}.get(request.what, page.start_tour)()
        if request.set_pace is not None:
            page.link.send(request.set_pace)
        return True

    def close(self) -> None:
        self._writing.close()
        self._racing.close()
        if self._link is not None:
            self._link.close()
