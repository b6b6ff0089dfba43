"""What Train offers the shell, and the attempt that outlives its page."""

from typing import TYPE_CHECKING

from core.training.lesson import Lesson
from cranegui.kit.language import tr
from cranegui.views.workspace import MenuItem, Request, Shell, Workspace

if TYPE_CHECKING:
    from cranegui.train.page import TrainPage
    from cranegui.train.trainer import Trainer


class TrainWorkspace(Workspace["TrainPage"]):
    key = "train"
    symbol = "school-outline"
    manual_page = "training"

    def __init__(self) -> None:
        self._trainer: Trainer | None = None

    def title(self) -> str:
        return tr("Train")

    def new_page(self, shell: Shell) -> "TrainPage":
        from cranegui.train.page import TrainPage
        from cranegui.train.trainer import Trainer

        if self._trainer is None:
            self._trainer = Trainer()
        return TrainPage(self._trainer, shell.link)

    def menu_items(self, shell: Shell) -> list[MenuItem]:
        def make_lesson() -> None:
            shell.visit(self).make_lesson()

        return [MenuItem("make", tr("Make a lesson…"), make_lesson, "school-outline")]

    def take(self, shell: Shell, request: Request) -> bool:
        if not isinstance(request, Lesson):
            return False
        shell.visit(self).offer(request)
        return True

    def close(self) -> None:
        if self._trainer is not None:
            self._trainer.close()
