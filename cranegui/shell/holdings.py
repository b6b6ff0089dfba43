"""All of the user's work in progress. It outlives the window, which is rebuilt for a new look."""

from pathlib import Path
from typing import TYPE_CHECKING

from core.live.race import RacePlayer
from core.live.session import Session
from cranegui.link.engine import EngineLink
from cranegui.link.tasks import Task
from cranegui.shell.documents import Documents

if TYPE_CHECKING:
    from cranegui.train.trainer import Trainer


class Holdings:
    def __init__(self, session: Session, path: Path | None) -> None:
        self.link = EngineLink(session)
        self.documents = Documents(self.link, path)
        self.comparing = Task()
        self.studying = Task()
        self._trainer: Trainer | None = None
        self._stage_link: EngineLink | None = None

    @property
    def trainer(self) -> "Trainer":
        if self._trainer is None:
            from cranegui.train.trainer import Trainer

            self._trainer = Trainer()
        return self._trainer

    @property
    def stage_link(self) -> EngineLink:
        if self._stage_link is None:
            self._stage_link = EngineLink(Session.begin(self.link.scenario), RacePlayer)
        return self._stage_link

    def close(self, deliberate: bool) -> None:
        for part in (self._trainer, self._stage_link):
            if part is not None:
                part.close()
        for task in (self.comparing, self.studying):
            task.close()
        self.documents.close(self.link.close(), deliberate)
