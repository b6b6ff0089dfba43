"""Opening the user's files."""

from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from core.files.scenario import load_scenario
from core.live.session import Session
from cranegui.bundled import RESOURCES
from cranegui.desk import Desk
from cranegui.language import tr
from cranegui.widgets.dialogs import ask_file, reporting


def examples() -> dict[str, Path]:
    names = {
        "reference": tr("Reference shift: two cranes, 30 moves"),
        "swapped": tr("The paper's experiment: jobs 2 and 3 swapped"),
        "workload": tr("The paper's experiment: 50 min on crane 1"),
        "three-cranes": tr("A bay with three cranes"),
        "disturbed": tr("A shift full of trouble"),
    }
    return {title: RESOURCES / "scenarios" / f"{name}.toml" for name, title in names.items()}


class Documents(QObject):
    """Knows which file is open. Like the desk, it outlives its windows."""

    changed = Signal()

    def __init__(self, desk: Desk, path: Path | None) -> None:
        super().__init__()
        self.desk = desk
        self.path = path

    def choose_and_open(self, window: QWidget) -> None:
        ask_file(window, tr("Open"), {"toml": tr("Scenarios")}, lambda p: self.open(window, p))

    def open(self, window: QWidget, path: Path) -> None:
        with reporting(window, tr("The file cannot be opened")):
            self.desk.open(Session.begin(load_scenario(path)))
            self.path = None if path.is_relative_to(RESOURCES) else path
            self.changed.emit()
