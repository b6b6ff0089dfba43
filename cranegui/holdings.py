"""All of the user's work in progress. It outlives the window, which is rebuilt for a new look."""

from pathlib import Path

from core.live.session import Session
from cranegui.desk import Desk
from cranegui.documents import Documents
from cranegui.tasks import Task


class Holdings:
    def __init__(self, session: Session, path: Path | None) -> None:
        self.desk = Desk(session)
        self.documents = Documents(self.desk, path)
        self.comparing = Task()
        self.studying = Task()

    def close(self, deliberate: bool) -> None:
        for task in (self.comparing, self.studying):
            task.close()
        self.documents.close(self.desk.close(), deliberate)
