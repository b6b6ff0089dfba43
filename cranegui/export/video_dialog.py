"""Choosing a stretch of the run to film."""

from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QWidget

from core.live.snapshot import saved
from cranegui.export.formats import ending_of
from cranegui.export.rendering import write_video
from cranegui.export.saving import Saving
from cranegui.export.video import SHAPES, Look, encoder, read_size, stretch_of
from cranegui.kit.dialogs import FormDialog, ask_file
from cranegui.kit.language import tr
from cranegui.kit.theme import DARK, theme
from cranegui.kit.time_field import TimeField
from cranegui.kit.widgets import Choice, form, label, number
from cranegui.link.engine import EngineLink
from cranegui.views.sights import chosen_view

#: Time for a cancelled video to end its frame and stop the encoder.
_GRACE_S = 5.0
_SIZES = ("1920×1080", "1280×720", "960×540", "640×360")


class VideoDialog(FormDialog):
    def __init__(self, parent: QWidget, link: EngineLink, name: str) -> None:
        super().__init__(parent, tr("Export a video"), tr("Choose the file…"))
        self._link, self._name, self._history = link, name, link.snapshot.history
        self._window = parent
        self.start, self.end = TimeField(tr("Starts at")), TimeField(tr("Ends at"))
        from_s = max(0.0, min(link.snapshot.time_s // 60 * 60, self._history.end_s - 3600))
        for field, time_s in (
            (self.start, from_s),
            (self.end, min(from_s + 3600, self._history.end_s)),
        ):
            field.use_clock(link.clock)
            field.setValue(time_s)
        self.speed = number(tr("Speed"), 120, 1, 100_000, "×")
        self.view = Choice(tr("View"), {"hall": tr("Hall"), "side": tr("Side view")})
        self.view.choose(chosen_view())
        self._usual = tr("Usual (MP4 1280×720, GIF 960×540)")
        self.frame = Choice(tr("Size"), {size: size for size in (self._usual, *_SIZES)})
        self.frame.setEditable(True)
        self.frame.setInsertPolicy(Choice.InsertPolicy.NoInsert)
        self.length = label(tone="muted")
        for changed in (self.start.valueChanged, self.end.valueChanged, self.speed.valueChanged):
            changed.connect(self._tell_length)
        self._tell_length()
        self.lay_out(form(self.start, self.end, self.speed, self.view, self.frame), self.length)

    def _tell_length(self) -> None:
        length_s = max(0.0, self.end.value() - self.start.value()) / self.speed.value()
        self.length.setText(tr("The video lasts {length_s}.", length_s=length_s))

    def accept(self) -> None:
        with self.objecting():
            encoder()
            stretch = stretch_of(
                self._history.end_s, self.start.value(), self.end.value(), self.speed.value()
            )
            typed = self.frame.currentText().strip()
            size = None if typed in ("", self._usual) else read_size(typed)
            look = Look(self.view.value, size, "dark" if theme() is DARK else "light")

            def begin(path: Path) -> None:
                with self.objecting():
                    ending_of(path, SHAPES)
                    link, write = self._link, partial(write_video, self._history, stretch, look)
                    saving = Saving(self._window, path, write, _GRACE_S)
                    saving.accepted.connect(lambda: link.noticed.emit(saved(path.name)))
                    self.done(1)

            kinds = {"mp4": tr("MP4 video"), "gif": tr("GIF animation")}
            ask_file(self, tr("Export a video"), kinds, begin, self._name)
