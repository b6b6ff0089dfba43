"""What Analyse offers the shell, and the tasks that outlive its page."""

from typing import TYPE_CHECKING

from cranegui.kit.language import tr
from cranegui.link.tasks import Task
from cranegui.views.workspace import Shell, Workspace

if TYPE_CHECKING:
    from cranegui.analyse.page import AnalysePage


class AnalyseWorkspace(Workspace["AnalysePage"]):
    key = "analyse"
    symbol = "chart-box-outline"
    manual_page = "analysis"
    shows_open_run = True

    def __init__(self) -> None:
        self.asking = Task()
        self.comparing = Task()
        self.studying = Task()

    def title(self) -> str:
        return tr("Analyse")

    def new_page(self, shell: Shell) -> "AnalysePage":
        from cranegui.analyse.page import AnalysePage

        page = AnalysePage(shell.link, self.asking, self.comparing, self.studying)
        page.watch_wanted.connect(shell.watch)
        return page

    def close(self) -> None:
        self.asking.close()
        self.comparing.close()
        self.studying.close()
