"""What Simulate offers the shell."""

from typing import TYPE_CHECKING

from cranegui.kit.language import tr
from cranegui.views.workspace import Shell, Workspace

if TYPE_CHECKING:
    from cranegui.simulate.page import SimulatePage


class SimulateWorkspace(Workspace["SimulatePage"]):
    key = "simulate"
    symbol = "crane"
    manual_page = "simulate"
    shows_open_run = True
    shows_notices = True

    def title(self) -> str:
        return tr("Simulate")

    def new_page(self, shell: Shell) -> "SimulatePage":
        from cranegui.simulate.page import SimulatePage

        return SimulatePage(shell.link, shell.save_branch)
