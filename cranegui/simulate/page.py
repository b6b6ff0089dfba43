"""The page on which a shift is played, disturbed and rewound."""

from collections.abc import Callable

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QAction, QKeySequence

from core.live.player import Player
from core.live.snapshot import Snapshot
from core.model.events import Delay, Event
from core.planning.plan import Step
from cranegui.kit.language import tr
from cranegui.kit.widgets import action, gap, scrolling
from cranegui.link.engine import EngineLink
from cranegui.simulate.alarms import AlarmPanel
from cranegui.simulate.bookmarks import BookmarkMenu
from cranegui.simulate.branches import BranchPanel
from cranegui.simulate.delays import DelayPanel
from cranegui.simulate.why import WhyPanel
from cranegui.views.charts.gantt import GanttChart
from cranegui.views.charts.paths import PathChart
from cranegui.views.charts.trends import TrendChart
from cranegui.views.controls.disturb import DisturbPanel
from cranegui.views.controls.events import EventsPanel
from cranegui.views.controls.transport import SchedulerChoice, Transport
from cranegui.views.controls.trouble_menu import TroubleMenu
from cranegui.views.jobs import JobTable
from cranegui.views.log import LogTable
from cranegui.views.page import Page
from cranegui.views.picking import Entity
from cranegui.views.run_view import RunView
from cranegui.views.score import ScorePanel


class SimulatePage(Page):
    transport: Transport

    def __init__(self, link: EngineLink, save_branch: Callable[[], None]) -> None:
        super().__init__("simulate")
        self._link = link
        self.chart, self.gantt, self.trends = PathChart(), GanttChart(), TrendChart()
        charts = {
            tr("Time–position"): self.chart,
            tr("Gantt"): self.gantt,
            tr("Delay and workload"): self.trends,
        }
        self.run_view = RunView(link, self.key, charts)
        self.setCentralWidget(self.run_view)
        self.disturb = DisturbPanel(link)
        self.branches = BranchPanel(link, save_branch)
        self.why = WhyPanel(link)
        self.score = ScorePanel(link)
        self.jobs = JobTable(link)
        self.events = EventsPanel(link)
        self.delays = DelayPanel(link)
        self.alarms = AlarmPanel(link, self)
        self.log = LogTable(link)
        self._add_toolbar()
        self._arrange()

        for chart in (self.chart, self.gantt):
            chart.job_delayed.connect(lambda job, by_s: link.inject(Delay(0, job, by_s)))
        for view in (self.run_view.bay, self.chart, self.gantt, self.jobs):
            view.menu_wanted.connect(self._open_menu)
        self.why.candidate_chosen.connect(self._draw_candidate)
        self.events.edit_wanted.connect(self._edit)
        link.follow(self, self._show)

    def _add_toolbar(self) -> None:
        link, keys = self._link, QKeySequence.StandardKey
        self.undo = action(self, tr("Undo"), lambda: link.send(Player.undo), "undo", keys.Undo)
        self.redo = action(self, tr("Redo"), lambda: link.send(Player.redo), "redo", "Ctrl+Y")
        self.bookmarks = BookmarkMenu(link, self)
        self.hide_overlay = action(
            self, tr("Hide overlay"), lambda: link.send(lambda p: p.overlay(None)), "layers-off"
        )
        bar = self.transport = Transport(link)
        bar.addSeparator()
        bar.addActions([self.undo, self.redo])
        bar.add_menu(self.bookmarks)
        bar.add_named(self.hide_overlay)
        bar.addWidget(gap())
        bar.add_named(self.alarms.bell)
        self.alarms.bell.triggered.connect(lambda: self.reveal("alarms"))
        bar.addSeparator()
        self.scheduler = SchedulerChoice(link, bar)
        self.addToolBar(bar)

    def _arrange(self) -> None:
        self.add_docks(
            Qt.DockWidgetArea.RightDockWidgetArea,
            ("disturb", tr("Disturb"), scrolling(self.disturb)),
            ("branches", tr("What-if"), self.branches),
            ("why", tr("Why"), self.why),
        )
        self.add_docks(
            Qt.DockWidgetArea.RightDockWidgetArea, ("score", tr("Score"), scrolling(self.score))
        )
        self.add_docks(
            Qt.DockWidgetArea.BottomDockWidgetArea,
            ("jobs", tr("Jobs"), self.jobs),
            ("events", tr("Events"), self.events),
            ("delays", tr("Delays"), self.delays),
            ("alarms", tr("Alarms"), self.alarms),
            ("log", tr("Log"), self.log),
        )

    def share_out(self) -> None:
        docks, height = self.docks, self.height()
        self.resizeDocks(
            [docks["disturb"]], [max(340, self.width() // 5)], Qt.Orientation.Horizontal
        )
        score = max(216, height // 4)
        right = [docks["disturb"], docks["score"]]
        self.resizeDocks(right, [height - score - 50, score], Qt.Orientation.Vertical)
        self.resizeDocks([docks["jobs"]], [max(140, height // 5)], Qt.Orientation.Vertical)

    def run_commands(self) -> list[QAction]:
        return [*super().run_commands(), self.alarms.bell]

    def edit_commands(self) -> list[QAction]:
        return [self.undo, self.redo, self.bookmarks.menuAction(), self.hide_overlay]

    def _show(self, snapshot: Snapshot) -> None:
        self.undo.setEnabled(snapshot.can_undo)
        self.redo.setEnabled(snapshot.can_redo)
        self.hide_overlay.setVisible(snapshot.overlay is not None)

    def _open_menu(self, entity: Entity, point: QPoint) -> None:
        TroubleMenu(self, self._link, entity, self._open_form).popup(point)

    def _open_form(self, kind: str, entity: Entity) -> None:
        self._link.send(Player.pause)
        self.reveal("disturb")
        self.disturb.choose(kind, entity)
        self.disturb.form.fields[-1].setFocus()

    def _edit(self, event: Event) -> None:
        self.reveal("disturb")
        self.disturb.edit(event)

    def _draw_candidate(self, candidate: tuple[float, tuple[Step, ...]] | None) -> None:
        if candidate != self.chart.candidate:
            self.chart.candidate = self.gantt.candidate = candidate
            self._link.redraw()
