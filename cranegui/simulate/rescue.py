"""The list of what would help a cast in danger."""

from PySide6.QtCore import QCoreApplication, Qt
from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import QDialog, QWidget

from core.errors import InputError
from core.insight.rescue import Remedy, remedies
from core.live.player import Player
from core.live.snapshot import Snapshot
from cranegui.kit.language import tr
from cranegui.kit.table import Cell, Column, Table
from cranegui.kit.widgets import button, column, gap, label, row, say_in
from cranegui.link.engine import EngineLink
from cranegui.link.tasks import Task, TaskBar
from cranegui.views.wording import minutes


class RescueDialog(QDialog):
    """It pauses the clock. A seek or a new event makes it search again, and playing closes it."""

    def __init__(self, link: EngineLink, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Rescue"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._link = link
        self._found: list[Remedy] = []
        self._chosen: Remedy | None = None
        self._searched: tuple[object, float] | None = None
        self._previews = False
        self.task = Task()
        self.task.setParent(self)
        self.task.finished.connect(self._list)
        self.task.failed.connect(self._fail)
        if (program := QCoreApplication.instance()) is not None:
            program.aboutToQuit.connect(self.task.close)
        self.note = label("")
        self.note.setWordWrap(True)
        columns = [
            Column(tr("What would help"), 0),
            Column(tr("Saves"), 10, numeric=True),
            Column(tr("Breaks avoided"), 15, numeric=True),
        ]
        self.table = Table(tr("What would help"), columns, "")
        self.table.picked.connect(self._pick)
        self.preview = button(tr("Preview"), self._preview)
        self.apply = button(tr("Apply"), self._apply)
        buttons = row(gap(), self.preview, self.apply, button(tr("Close"), self.close))
        bar = TaskBar(self.task)
        bar.cancel.clicked.connect(self.close)
        self.setLayout(column(self.note, bar, (self.table, 1), buttons, margin=12))
        self.resize(680, 280)
        self._offer([], tr("Trying each remedy on what is known now…"))
        link.send(Player.pause)
        link.follow(self, self._show)

    def _show(self, snapshot: Snapshot) -> None:
        if not self._link.caught_up:
            return
        history, time_s = snapshot.history, snapshot.time_s
        if snapshot.playing:
            self.close()
        elif not (
            self._searched
            and self._searched[0] is history.trace
            and abs(self._searched[1] - time_s) < 0.01
        ):
            self._searched = history.trace, time_s
            self._offer([], tr("Trying each remedy on what is known now…"))
            self.task.start(lambda progress: remedies(history, time_s, progress=progress))
        elif self._previews and (overlay := snapshot.overlay) and overlay.branch is None:
            outcome = tr("Simulating…")
            if overlay.difference is not None:
                outcome = " ".join(map(self._link.read, overlay.difference.sentences[:3]))
            say_in(self.note, tr("Over the whole scenario: {outcome}", outcome=outcome))

    def _list(self) -> None:
        if self.task.result:
            self._offer(
                self.task.result,
                tr("Casting saved over the next heats, if ladles come as forecast."),
            )
        else:
            self._offer(
                [],
                tr(
                    "Nothing helps: no single swap of heats, other refining station or other "
                    "scheduler saves casting time."
                ),
            )

    def _fail(self, error: InputError) -> None:
        self._offer([], self._link.read(error.problems[0].text))

    def _offer(self, found: list[Remedy], note: str) -> None:
        self._found = found
        say_in(self.note, note)
        self.table.fill(len(found), self._cells)
        self._chosen = found[0] if found else None
        if found:
            self.table.selectRow(0)
        for control in (self.preview, self.apply):
            control.setEnabled(bool(found))

    def _cells(self, place: int) -> list[Cell]:
        remedy = self._found[place]
        words = (
            self._link.read(remedy.text),
            minutes(remedy.saved_s),
            str(remedy.breaks_saved or "–"),
        )
        return [Cell(text) for text in words]

    def _pick(self, place: int) -> None:
        self._chosen = self._found[place]
        self._link.select(self._chosen.events[0].main_job)

    def _preview(self) -> None:
        if (remedy := self._chosen) is not None:
            self._previews = True
            self._link.send(lambda player: player.preview(*remedy.events))

    def _apply(self) -> None:
        if (remedy := self._chosen) is not None:
            self._chosen, self._previews = None, False
            self._link.inject(*remedy.events)
            self.close()

    def hideEvent(self, event: QHideEvent) -> None:
        if event.spontaneous():  # only minimised
            return
        self.task.close()
        if self._previews:
            self._link.send(lambda player: player.overlay(None))
