"""The log of what has happened, the latest first."""

from core.live.snapshot import Snapshot
from core.simulation.states import Entry
from core.simulation.trace import count_until
from cranegui.kit.language import tr
from cranegui.kit.table import Cell, Column, Row, Table
from cranegui.kit.theme import theme
from cranegui.link.engine import EngineLink
from cranegui.views.picking import is_chosen


class LogTable(Table):
    def __init__(self, link: EngineLink) -> None:
        columns = [Column(tr("Time"), 12), Column(tr("What happened"), 0)]
        super().__init__(tr("Log"), columns, tr("Nothing has happened yet."))
        self._link = link
        self._log: list[Entry] = []
        self._count = 0
        self.picked.connect(lambda number: link.select(self._entry(number).job))
        self.opened.connect(lambda number: link.seek(self._entry(number).at_s))
        link.follow(self, self._show)

    def _entry(self, number: int) -> Entry:
        return self._log[self._count - 1 - number]

    def _show(self, snapshot: Snapshot) -> None:
        self._log = snapshot.history.trace.log
        count = count_until(self._log, snapshot.time_s)
        if count != self._count:
            self._count = count
            self.point_at(None)
        self.fill(count, self._row)

    def _row(self, number: int) -> Row:
        entry, t = self._entry(number), theme()
        troubles = dict.fromkeys(("event", "skipped", "cast"), t.trouble)
        colour = {"plan": t.muted, **troubles}.get(entry.kind)
        mark = "▸ " if is_chosen(self._link.scenario, entry.job, self._link.selected) else ""
        return [
            Cell(self._link.clock(entry.at_s), t.muted),
            Cell(mark + self._link.read(entry.text), colour),
        ]
