"""What Edit offers the shell."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from cranegui.kit.language import tr
from cranegui.link.tasks import Task
from cranegui.views.workspace import ImportPlan, MenuItem, Request, Shell, Workspace

if TYPE_CHECKING:
    from cranegui.edit.page import EditPage


class EditWorkspace(Workspace["EditPage"]):
    key = "edit"
    symbol = "pencil-ruler"
    manual_page = "editor"
    edits_scenario = True

    def __init__(self) -> None:
        self._reading = Task()

    def title(self) -> str:
        return tr("Edit")

    def new_page(self, shell: Shell) -> "EditPage":
        from cranegui.edit.page import EditPage

        page = EditPage(shell.editing, self._reading)
        page.run_wanted.connect(shell.run_draft)
        page.save_wanted.connect(shell.save)
        return page

    def menu_items(self, shell: Shell) -> list[MenuItem]:
        bring = partial(self.take, shell, ImportPlan())
        return [MenuItem("import", tr("Import a plan…"), bring, "microsoft-excel", "Ctrl+I")]

    def take(self, shell: Shell, request: Request) -> bool:
        if isinstance(request, ImportPlan):
            shell.visit(self).choose_table()
            return True
        if not isinstance(request, Path):
            return False
        from core.tables import TABLE_ENDINGS

        if request.suffix.lower() not in TABLE_ENDINGS:
            return False
        shell.visit(self).import_table(request)
        return True

    def close(self) -> None:
        self._reading.close()
