"""One line that says what is happening, or what the user's last action did."""

import time
from typing import Final

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from core.live.history import History
from core.live.setbacks import in_brief
from core.live.snapshot import Notice, Snapshot
from core.simulation.score import score_at
from core.simulation.trace import count_until
from core.text import Text, say
from cranegui.kit.drawing import LEFT, Lettering
from cranegui.kit.language import tr
from cranegui.kit.theme import theme, tint
from cranegui.kit.widgets import tip
from cranegui.link.engine import EngineLink
from cranegui.views.wording import points

_NOTICE_STAYS_S: Final = 10.0


def latest_entry(history: History, time_s: float) -> Text:
    if history.finished and time_s >= history.end_s:
        score = score_at(history.scenario, history.trace, time_s, over=True)
        total = points(score.total)
        if score.casting is None:
            return say("The shift is over, with a total of {total}.", total=total)
        return say(
            "The shift is over: {figures}; total {total}.",
            figures=in_brief(score.casting),
            total=total,
        )
    if not (count := count_until(history.trace.log, time_s)):
        return say("The cranes wait for the first ladle.")
    entry = history.trace.log[count - 1]
    return say("{then_at}   {news}", then_at=entry.at_s, news=entry.text)


class Caption(QWidget):
    def __init__(self, link: EngineLink) -> None:
        super().__init__()
        self.setAccessibleName(tr("Latest news"))
        self._link = link
        self.set_size(self.fontInfo().pixelSize() + 1)
        self.kinds: tuple[str, ...] | None = None  # the notices that it shows, if not all
        self.follows_log = True
        self.text, self._kind = "", ""
        self._held = (0.0, link.snapshot)  # until when a notice stays, and what it was about
        link.noticed.connect(self._notice)
        link.follow(self, self._show)

    def set_size(self, pixels: float) -> None:
        self._lettering = Lettering(pixels)
        self.setFixedHeight(round(self._lettering.height + 8))

    def _notice(self, notice: Notice) -> None:
        if self.kinds is None or notice.kind in self.kinds:
            lines = (*notice.lines[:2], *notice.lines[2:][-1:])  # there is room for the gist only
            self.tell(" ".join(map(self._link.read, lines)), notice.kind)

    def tell(self, text: str, kind: str = "changed") -> None:
        self._held = time.perf_counter() + _NOTICE_STAYS_S, self._link.snapshot
        self._set(tr("Paused: {reason}", reason=text) if kind == "paused" else text, kind)

    def _show(self, snapshot: Snapshot) -> None:
        until_s, then = self._held
        moved = (snapshot.time_s, snapshot.revision) != (then.time_s, then.revision)
        if (moved and snapshot.handled > then.handled) or time.perf_counter() > until_s:
            news = latest_entry(snapshot.history, snapshot.time_s)
            self._set(self._link.read(news) if self.follows_log else "", "")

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
