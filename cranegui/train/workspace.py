"""What Train offers the shell, and the attempt that outlives its page."""

from typing import TYPE_CHECKING, Final

from PySide6.QtCore import QTimer

from core.training.lesson import Lesson
from cranegui.kit.language import tr
from cranegui.views.workspace import MenuItem, Request, Shell, Workspace

if TYPE_CHECKING:
    from cranegui.train.classroom import Classroom
    from cranegui.train.page import TrainPage
    from cranegui.train.trainer import Trainer

#: Waiting attempts are delivered this long after the start, so as not to slow it.
_DELIVER_MS: Final = 3000


class TrainWorkspace(Workspace["TrainPage"]):
    key = "train"
    symbol = "school-outline"
    manual_page = "training"

    def __init__(self) -> None:
        self._trainer: Trainer | None = None
        self._classroom: Classroom | None = None  # until there is a trainer to own it
        self._delivering = QTimer(singleShot=True)
        self._delivering.timeout.connect(self._deliver)
        self._delivering.start(_DELIVER_MS)

    def _deliver(self) -> None:
        """A computer in a class hands in what waits, whether or not anyone opens Train."""
        from core.classroom.membership import joined

        if self._trainer is None and joined() is not None:
            from cranegui.train.classroom import Classroom

            self._classroom = Classroom()

    def title(self) -> str:
        return tr("Train")

    def new_page(self, shell: Shell) -> "TrainPage":
        from cranegui.train.page import TrainPage
        from cranegui.train.trainer import Trainer

        if self._trainer is None:
            self._trainer, self._classroom = Trainer(self._classroom), None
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
        self._delivering.stop()
        if owner := self._trainer or self._classroom:
            owner.close()
