"""One line that says what is happening, or what the user's last action did."""

import time
from typing import Final

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from core.live.snapshot import Notice, Snapshot
from core.simulation.trace import count_until
from cranegui.desk import Desk
from cranegui.language import tr
from cranegui.names import points
from cranegui.theme import theme, tint
from cranegui.widgets.basic import tip
from cranegui.widgets.drawing import LEFT, Lettering

_NOTICE_STAYS_S: Final = 10.0


def latest_news(desk: Desk, snapshot: Snapshot) -> str:
    story, time_s = snapshot.story, snapshot.time_s
    if story.finished and time_s >= story.end_s:
        total = points(snapshot.moment.score.total)
        return tr("The shift is over, with a total of {total}.", total=total)
    count = count_until(story.trace.log, time_s)
    if not count:
        return tr("The cranes wait for the first ladle.")
    entry = story.trace.log[count - 1]
    return f"{desk.clock(entry.at_s)}   {desk.read(entry.text)}"


class Caption(QWidget):
    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self.setAccessibleName(tr("Latest news"))
        self._desk = desk
        self._lettering = Lettering(self.fontInfo().pixelSize() + 1)
        self.setFixedHeight(round(self._lettering.height + 8))
        self.kinds: tuple[str, ...] | None = None  # the notices that it shows, if not all
        self.text, self._kind = "", ""
        self._held = (0.0, 0)  # until when, and for how many commands, a notice stays
        desk.noticed.connect(self._notice)
        desk.follow(self, self._show)

    def _notice(self, notice: Notice) -> None:
        if self.kinds is None or notice.kind in self.kinds:
            self.tell(" ".join(map(self._desk.read, notice.lines)), notice.kind)

    def tell(self, text: str, kind: str = "changed") -> None:
        self._held = time.perf_counter() + _NOTICE_STAYS_S, self._desk.snapshot.handled
        self._set(tr("Paused: {reason}", reason=text) if kind == "paused" else text, kind)

    def _show(self, snapshot: Snapshot) -> None:
        until_s, handled = self._held
        if snapshot.handled > handled or time.perf_counter() > until_s:
            self._set(latest_news(self._desk, snapshot), "")

    def _set(self, text: str, kind: str) -> None:
        if (text, kind) != (self.text, self._kind):
            self.text, self._kind = text, kind
            self.setToolTip(tip(text))
            self.setAccessibleDescription(text)
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        t = theme()
        colour = t.trouble if self._kind in ("refused", "failed") else t.text
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), tint(t.chosen if self._kind else t.surface))
            rect = QRectF(self.rect()).adjusted(10, 0, -10, 0)
            self._lettering.write(painter, rect, self.text, colour, LEFT)
