"""Choosing a stretch of the run to film, and the progress of filming it."""

from collections.abc import Generator
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QProgressBar, QWidget

from core.errors import InputError
from core.live.snapshot import saved
from cranegui.export.formats import ending_of
from cranegui.export.video import SHAPES, encoder, stretch_of
from cranegui.export.video_frames import film
from cranegui.kit.dialogs import FormDialog, ask_file
from cranegui.kit.language import tr
from cranegui.kit.time_field import TimeField
from cranegui.kit.widgets import form, label, number
from cranegui.link.engine import EngineLink


class VideoDialog(FormDialog):
    """Widgets can only be painted in the GUI thread, so it films one frame between events."""

    def __init__(self, parent: QWidget, link: EngineLink, name: str) -> None:
        super().__init__(parent, tr("Export a video"), tr("Choose the file…"))
        self._link, self._name, self._history = link, name, link.snapshot.history
        self._filming: tuple[Path, Generator[tuple[int, int], None, None]] | None = None
        self.start, self.end = TimeField(tr("Starts at")), TimeField(tr("Ends at"))
        from_s = max(0.0, min(link.snapshot.time_s // 60 * 60, self._history.end_s - 3600))
        for field, time_s in (
            (self.start, from_s),
            (self.end, min(from_s + 3600, self._history.end_s)),
        ):
            field.use_clock(link.clock)
            field.setValue(time_s)
        self.speed = number(tr("Speed"), 120, 1, 100_000, "×")
        self.length = label(tone="muted")
        self.progress = QProgressBar()
        self.progress.setAccessibleName(tr("Progress"))
        self.progress.hide()
        for changed in (self.start.valueChanged, self.end.valueChanged, self.speed.valueChanged):
            changed.connect(self._tell_length)
        self._tell_length()
        self.lay_out(form(self.start, self.end, self.speed), self.length, self.progress)
        self._timer = QTimer(self, interval=0)
        self._timer.timeout.connect(self._next_frame)
        self.finished.connect(self._stop)

    def _tell_length(self) -> None:
        length_s = max(0.0, self.end.value() - self.start.value()) / self.speed.value()
        self.length.setText(tr("The video lasts {length_s}.", length_s=length_s))

    def accept(self) -> None:
        with self.objecting():
            encoder()
            stretch = stretch_of(
                self._history.end_s, self.start.value(), self.end.value(), self.speed.value()
            )

            def begin(path: Path) -> None:
                with self.objecting():
                    ending_of(path, SHAPES)
                    self._filming = path, film(self._history, stretch, path)
                    self.ok.setEnabled(False)
                    self.progress.show()
                    self._timer.start()

            kinds = {"mp4": tr("MP4 video"), "gif": tr("GIF animation")}
            ask_file(self, tr("Export a video"), kinds, begin, self._name)

    def _next_frame(self) -> None:
        assert self._filming is not None
        path, frames = self._filming
        with self.objecting():
            try:
                counts = next(frames, None)
            except InputError:
                self._stop()
                raise
            if counts is None:
                self._link.noticed.emit(saved(path.name))
                self.done(1)
            else:
                self.progress.setRange(0, counts[1])
                self.progress.setValue(counts[0])

    def _stop(self) -> None:
        self._timer.stop()
        if self._filming is not None:
            self._filming[1].close()
        self._filming = None
        self.ok.setEnabled(True)
        self.progress.hide()
