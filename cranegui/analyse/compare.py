"""Every scheduler on the open scenario."""

from PySide6.QtCore import Signal

from core.live.session import Session
from core.live.snapshot import Snapshot
from core.model.scenario import Scenario
from core.model.schedulers import scheduler_name
from core.study.compare import SCHEDULERS, Comparison, compare, unscheduled
from core.study.tables import COMPARISON_HEADINGS, Sheet, comparison_sheet
from cranegui.analyse.plots import LostPlot, TotalsPlot
from cranegui.analyse.sheet_table import sheet_table, show_sheet
from cranegui.kit.language import render, tr
from cranegui.kit.widgets import Card, button, column, label, row, scrolling
from cranegui.link.engine import EngineLink
from cranegui.link.tasks import Task, TaskBar


class ComparePanel(Card):
    """It compares by itself whenever it is on show and the scenario has changed."""

    watch_wanted = Signal(object)  # a Session

    def __init__(self, link: EngineLink, task: Task) -> None:
        super().__init__()
        self._task = task
        self._asked: Scenario | None = None
        self._seen: Scenario | None = None
        self.heading = label(size=1.15, bold=True, wrap=True)
        widths = [0, 0, 6, 10, 10, 6, 6, 10, 9, 10, 10, 10, 8, 0]
        self._headings = list(COMPARISON_HEADINGS.values())
        self.table = sheet_table(tr("Comparison"), self._headings, widths, 2)
        self.plot, self.lost = TotalsPlot(), LostPlot()
        self.watch = button(tr("Watch this run"), self._watch, "play")
        self.again = button(tr("Compare again"), self._compare, "refresh")
        note = tr("The open scenario with the events of its current branch, under each scheduler.")
        top = row(
            (column(self.heading, label(note, "muted", wrap=True)), 1), self.again, self.watch
        )
        plots = row((self.lost, 1), (self.plot, 1))
        lines = column(top, TaskBar(task), self.table, (plots, 99), 1, margin=12)
        self.setLayout(column(scrolling(Card(lines))))
        self.table.opened.connect(self._watch)
        self.table.picked.connect(self._enable)
        task.finished.connect(self._show_result)
        task.changed.connect(self._enable)
        link.follow(self, self._show)

    def _show(self, snapshot: Snapshot) -> None:
        if snapshot.history.scenario is not self._seen:
            self._seen = snapshot.history.scenario
            if (scenario := unscheduled(self._seen)) != self._asked:
                self._asked = scenario
                self.heading.setText(render(scenario.title) or tr("Untitled"))
                self._compare()

    def _compare(self) -> None:
        if (scenario := self._asked) is not None:
            self.table.show_rows([])
            for part in (self.table, self.plot, self.lost):
                part.hide()
            self._task.start(lambda progress: compare(scenario, progress=progress))

    def _enable(self) -> None:
        self.watch.setEnabled(self.table.current is not None)
        self.again.setVisible(not self._task.running and not self.table.model().rowCount())

    def _show_result(self) -> None:
        comparison: Comparison = self._task.result
        sheet, headings = comparison_sheet(comparison), self._headings
        for place, heading in enumerate(headings):
            self.table.setColumnHidden(place, heading not in sheet.headings)
        rows = [
            [cells[sheet.headings.index(h)] if h in sheet.headings else "" for h in headings]
            for cells in sheet.rows
        ]
        show_sheet(self.table, Sheet(headings, rows, sheet.named))
        self.table.show()
        names = [render(scheduler_name(*scheduler)) for scheduler in SCHEDULERS]
        plants = [measures.plant for measures in comparison.rows if measures.plant]
        self.lost.setVisible(bool(plants))
        if plants:
            self.lost.show_rows(names, plants)
        self.plot.show()
        self.plot.showAxis("left", not plants)
        self.plot.show_rows(names, comparison.rows)

    def _watch(self) -> None:
        if self._asked is not None and self.table.current is not None:
            self.watch_wanted.emit(Session.begin(self._asked, *SCHEDULERS[self.table.current]))
