"""Opening and saving the user's files."""

from datetime import datetime
from functools import partial
from pathlib import Path
from typing import Final

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QWidget

from core.errors import InputError
from core.files.scenario_text import save_scenario
from core.live.player import Player
from core.live.recording import ENDING, load_recording, save_recording
from core.live.session import Session
from core.live.snapshot import saved
from core.model.scenario import Scenario
from core.opening import is_recording, open_file
from cranegui.kit.bundled import RESOURCES
from cranegui.kit.dialogs import ask, ask_file, reporting, warn
from cranegui.kit.language import tr, translate
from cranegui.link.draft import DraftLink
from cranegui.link.engine import EngineLink
from cranegui.shell import autosave
from cranegui.shell.draft_file import DraftFile, file_text, mendable
from cranegui.shell.examples import note_example
from cranegui.shell.recent import note_recent
from cranegui.shell.workspaces import FOR_DRAFTS, FOR_RUNS

_AUTOSAVE_MS: Final = 1000
#: With no new action, the place of the clock is still saved after this many rounds.
_ROUNDS_FOR_CLOCK: Final = 5


def saved_at(path: Path) -> str:
    return datetime.fromtimestamp(path.stat().st_mtime).strftime("%Y-%m-%d %H:%M")


class Documents(QObject):
    """Knows which file is open, and autosaves. It outlives its windows."""

    #: Something has been opened, to be shown in the workspace with this key.
    opened = Signal(str)
    lesson_opened = Signal(object)

    def __init__(self, link: EngineLink, path: Path | None) -> None:
        super().__init__()
        self.link = link
        self.path = path
        source = None if path and is_recording(path) else path
        self.editing = DraftLink(link.scenario, source, file_text(source))
        self.draft_file = DraftFile(self.editing)
        self._autosave = autosave.Autosave()
        self._autosaved = (link.snapshot.revision, 0.0)
        self._rounds = 0
        self._timer = QTimer(self, interval=_AUTOSAVE_MS)
        self._timer.timeout.connect(self._keep_changes)
        self._timer.start()
        if path is not None:
            note_recent(path)

    def close(self, session: Session, deliberate: bool) -> None:
        """Once the engine has stopped. Work that the user did not leave is offered next time."""
        self._timer.stop()
        self.draft_file.keep_spare()
        if deliberate:
            self._autosave.shelve(session)
        else:
            self._autosave.write(session)
        self._autosave.release()

    def keep(self) -> None:
        """Autosave without waiting for the next round."""
        self._autosave_run()
        self.draft_file.keep_spare()

    def _keep_changes(self) -> None:
        snapshot, self._rounds = self.link.snapshot, self._rounds + 1
        revision, time_s = self._autosaved
        if self._rounds % _ROUNDS_FOR_CLOCK == 0:
            self.draft_file.keep_spare()
        moved = snapshot.time_s != time_s and self._rounds % _ROUNDS_FOR_CLOCK == 0
        if snapshot.revision != revision or (moved and snapshot.unsaved):
            self._autosaved = snapshot.revision, snapshot.time_s
            self._autosave_run()

    def _autosave_run(self) -> None:
        self.link.send(lambda player: self._autosave.write(player.session), quiet=True)

    # Opening

    def open(self, window: QWidget, path: Path) -> None:
        self.draft_file.before_losing(window, partial(self._open, window, path))

    def _open(self, window: QWidget, path: Path) -> None:
        title, spare = tr("The file cannot be opened"), path in autosave.spare_edits()
        own = None if spare or path.is_relative_to(RESOURCES) else path
        try:
            session = open_file(path)
        except InputError as error:
            if (document := mendable(path, error)) is None:
                warn(window, title, error.render(translate))
                return

            def mend() -> None:
                self.editing.load(document, own, file_text(own), saved=not spare)
                self.opened.emit(FOR_DRAFTS)

            ask(window, title, error.render(translate), {tr("Mend it in the editor"): mend})
            return
        if not isinstance(session, Session):
            self.lesson_opened.emit(session)
            note_recent(path)
            return
        source = None if is_recording(path) else own
        self.editing.load(session.scenario, source, file_text(source), saved=not spare)
        self.show(session, own)
        if own:
            note_recent(path)
        else:
            note_example(path)

    def begin(self, window: QWidget, scenario: Scenario, page: str) -> None:
        """Start on a scenario that has no file yet."""

        def begin() -> None:
            self.editing.load(scenario)
            self.show(Session.begin(scenario), play=page == FOR_RUNS)
            self.opened.emit(page)

        self.draft_file.before_losing(window, begin)

    def play_draft(self, play: bool) -> None:
        """Give the simulator the edited scenario, if it can be run and is not there already."""
        draft = self.editing.draft
        if (play or not self.editing.is_played) and (scenario := draft.review()[0]):
            self.editing.mark_played()
            self._replace(Session.begin(scenario), draft.path, play)

    def show(self, session: Session, path: Path | None = None, play: bool = True) -> None:
        self._replace(session, path, play)
        self.opened.emit(FOR_RUNS)

    def _replace(self, session: Session, path: Path | None, play: bool) -> None:
        """Unsaved work in the old session goes to the recent files."""
        self.link.send(lambda player: self._autosave.shelve(player.session))
        self.link.open(session, play)
        self.path, self._autosaved = path, (-1, 0.0)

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
                "cranegui ended before you had saved. Your work of {time} was kept. Open it "
                "again?\nIt also stays under File ▸ Recent.",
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
            player.notices.append(saved(path.name))

        self.link.send(record)
        note_recent(path)

    def save_branch(self, window: QWidget) -> None:
        def write(path: Path) -> None:
            def save(player: Player) -> None:
                save_scenario(player.session.branch.history.scripted(), path)
                player.notices.append(saved(path.name))

            self.link.send(save)
            note_recent(path)

        name = tr("{name} with events", name=self.stem)
        ask_file(window, tr("Save branch as scenario"), {"toml": tr("Scenarios")}, write, name)
