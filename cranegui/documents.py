"""Opening and saving the user's files."""

from datetime import datetime
from functools import partial
from pathlib import Path
from typing import Final

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QWidget

from core.files.opening import is_recording, open_session
from core.files.recording import ENDING, load_recording, save_recording
from core.files.scenario_text import save_scenario
from core.live.player import Player
from core.live.session import Session
from core.live.snapshot import Notice
from core.text import say
from cranegui import autosave, settings
from cranegui.bundled import RESOURCES
from cranegui.desk import Desk
from cranegui.language import tr
from cranegui.widgets.dialogs import ask, ask_file, reporting

_AUTOSAVE_MS: Final = 1000
#: With no new action, the place of the clock is still saved after this many rounds.
_ROUNDS_FOR_CLOCK: Final = 5
_MOST_RECENT: Final = 8


def examples() -> dict[str, Path]:
    names = {
        "reference": tr("Reference shift: two cranes, 30 moves"),
        "swapped": tr("The paper's experiment: jobs 2 and 3 swapped"),
        "workload": tr("The paper's experiment: 50 min on crane 1"),
        "three-cranes": tr("A bay with three cranes"),
        "disturbed": tr("A shift full of trouble"),
    }
    return {title: RESOURCES / "scenarios" / f"{name}.toml" for name, title in names.items()}


def recent_files() -> list[Path]:
    return [Path(line) for line in settings.recall("recent", "").splitlines()]


def note_recent(path: Path) -> None:
    paths = dict.fromkeys([path.absolute(), *recent_files()])
    settings.remember("recent", "\n".join(map(str, list(paths)[:_MOST_RECENT])))


def saved_at(path: Path) -> str:
    return datetime.fromtimestamp(path.stat().st_mtime).strftime("%Y-%m-%d %H:%M")


class Documents(QObject):
    """Knows which file is open, and autosaves. Like the desk, it outlives its windows."""

    opened = Signal()

    def __init__(self, desk: Desk, path: Path | None) -> None:
        super().__init__()
        self.desk = desk
        self.path = path
        self._autosave = autosave.Autosave()
        self._autosaved = (desk.snapshot.revision, 0.0)
        self._rounds = 0
        self._timer = QTimer(self, interval=_AUTOSAVE_MS)
        self._timer.timeout.connect(self._keep)
        self._timer.start()
        if path is not None:
            note_recent(path)

    def close(self, session: Session, deliberate: bool) -> None:
        """Once the engine has stopped. Work that the user did not leave is offered next time."""
        self._timer.stop()
        if deliberate:
            self._autosave.shelve(session)
        else:
            self._autosave.write(session)
        self._autosave.release()

    def _keep(self) -> None:
        snapshot, self._rounds = self.desk.snapshot, self._rounds + 1
        revision, time_s = self._autosaved
        moved = snapshot.time_s != time_s and self._rounds % _ROUNDS_FOR_CLOCK == 0
        if snapshot.revision != revision or (moved and snapshot.unsaved):
            self._autosaved = snapshot.revision, snapshot.time_s
            self.desk.send(lambda player: self._autosave.write(player.session), quiet=True)

    # Opening

    def choose_and_open(self, window: QWidget) -> None:
        kinds = {f"toml {ENDING}": tr("Scenarios and recordings")}
        ask_file(window, tr("Open"), kinds, partial(self.open, window))

    def open(self, window: QWidget, path: Path) -> None:
        with reporting(window, tr("The file cannot be opened")):
            own = not path.is_relative_to(RESOURCES)
            self.show(open_session(path), path if own else None)
            if own:
                note_recent(path)

    def show(self, session: Session, path: Path | None = None, play: bool = True) -> None:
        """Play another session. Unsaved work in the old one goes to the recent files."""
        self.desk.send(lambda player: self._autosave.shelve(player.session))
        self.desk.open(session, play)
        self.path, self._autosaved = path, (-1, 0.0)
        self.opened.emit()

    def recover(self, window: QWidget, path: Path) -> None:
        with reporting(window, tr("The file cannot be opened")):
            session = load_recording(path)
            session.saved_revision = None
            self.show(session, play=False)

    def offer_recovery(self, window: QWidget) -> None:
        for path in reversed(found := autosave.abandoned()):
            autosave.shelve(path)
        if found and (latest := autosave.shelved()):
            text = tr(
                "cranegui was not closed properly. Your work of {time} was kept. Open it again?\n"
                "It also stays under File ▸ Recent.",
                time=saved_at(latest[0]),
            )
            answers = {tr("Recover"): partial(self.recover, window, latest[0])}
            ask(window, tr("Recover unsaved work"), text, answers, tr("Not now"))

    # Saving

    @property
    def stem(self) -> str:
        return self.path.stem if self.path else tr("shift")

    def save(self, window: QWidget) -> None:
        if self.path is not None and is_recording(self.path):
            self._record(self.path)
        else:
            self.save_as(window)

    def save_as(self, window: QWidget) -> None:
        ask_file(window, tr("Save recording"), {ENDING: tr("Recordings")}, self._record, self.stem)

    def _record(self, path: Path) -> None:
        def record(player: Player) -> None:
            save_recording(player.session, path)
            player.session.saved_revision = player.session.revision
            self._autosave.discard()
            self.path = path
            player.notices.append(Notice("saved", (say("Saved as {name}.", name=path.name),)))

        self.desk.send(record)
        note_recent(path)

    def save_branch(self, window: QWidget) -> None:
        def write(path: Path) -> None:
            def save(player: Player) -> None:
                save_scenario(player.session.branch.story.scripted(), path)
                player.notices.append(Notice("saved", (say("Saved as {name}.", name=path.name),)))

            self.desk.send(save)
            note_recent(path)

        name = tr("{name} with events", name=self.stem)
        ask_file(window, tr("Save branch as scenario"), {"toml": tr("Scenarios")}, write, name)
