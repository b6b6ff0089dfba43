"""The page on which a shift is played, disturbed and rewound."""

from collections.abc import Callable
from typing import Final

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QAction, QKeySequence, QResizeEvent
from PySide6.QtWidgets import QDialog, QWidget

from core.insight.heats import has_heats
from core.live.player import Player
from core.live.snapshot import Snapshot
from core.model.events import Delay, Event
from core.planning.plan import Step
from cranegui.kit.language import tr
from cranegui.kit.widgets import action, column, gap, row, scrolling
from cranegui.link.engine import EngineLink
from cranegui.simulate.alarms import AlarmPanel
from cranegui.simulate.bookmarks import BookmarkMenu
from cranegui.simulate.branches import BranchPanel
from cranegui.simulate.delays import DelayPanel
from cranegui.simulate.heats import HeatPanel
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

#: The height that the panels above the score keep, however much it has to show.
_ABOVE_SCORE_PX: Final = 470
_LEAST_SCORE_PX: Final = 216
#: What a disturbance's form needs, with its tabs. On the lowest screens the score gives way to it.
_FORM_PX: Final = 330
#: A lower window has no room for the bay, a chart and a table one above another.
_LOW_WINDOW_PX: Final = 730
_TABLES: Final = ("jobs", "heats", "events", "delays", "alarms", "log")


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
        self.disturb = DisturbPanel(link)
        self.branches = BranchPanel(link, save_branch)
        self.why = WhyPanel(link)
        self.score = ScorePanel(link)
        self.heats = HeatPanel(link)
        self.jobs = JobTable(link)
        self.events = EventsPanel(link)
        self.delays = DelayPanel(link)
        self.alarms = AlarmPanel(link, self)
        self.log = LogTable(link)
        self._has_heats: bool | None = None
        self._score_px = 0
        self._beside_charts: dict[str, QWidget] = {}  # the tables that have left their docks
        middle = QWidget()
        strip = row((self.alarms.banner, 1), self.alarms.rescue)
        strip.setSpacing(0)
        middle.setLayout(lines := column(strip, (self.run_view, 1)))
        lines.setSpacing(0)
        self.setCentralWidget(middle)
        self._add_toolbar()
        self._arrange()
        if self.screen().availableGeometry().height() < _LOW_WINDOW_PX:
            self._move_tables(True)  # or the window would open at the taller form's least size

        for chart in (self.chart, self.gantt):
            chart.job_delayed.connect(lambda job, by_s: link.inject(Delay(0, job, by_s)))
        for view in (self.run_view.bay, self.chart, self.gantt, self.jobs, self.heats):
            view.menu_wanted.connect(self._open_menu)
        self.heats.cooling.keep_up_with(self.delays.cooling)
        self.alarms.banner.clicked.connect(self._open_alarm)
        self.alarms.rescue.clicked.connect(self._rescue)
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
            ("heats", tr("Heats"), self.heats),
            ("events", tr("Events"), self.events),
            ("delays", tr("Delays"), self.delays),
            ("alarms", tr("Alarms"), self.alarms),
            ("log", tr("Log"), self.log),
        )

    def share_out(self) -> None:
        docks, height = self.docks, self.height()
        width = max(min(340, self.width() // 3), self.width() // 5)
        self.resizeDocks([docks["disturb"]], [width], Qt.Orientation.Horizontal)
        score = self._least_score_px
        right = [docks["disturb"], docks["score"]]
        self.resizeDocks(right, [height - score - 50, score], Qt.Orientation.Vertical)
        self.resizeDocks([docks["jobs"]], [max(140, height // 5)], Qt.Orientation.Vertical)

    @property
    def _least_score_px(self) -> int:
        return max(70, min(_LEAST_SCORE_PX, self.height() - _FORM_PX))

    def _fit_score(self) -> None:
        """Give the score the height of all its rows, where the window has it to spare."""
        dock = self.docks["score"]
        needed = self.score.sizeHint().height() + dock.height() - (dock.widget() or dock).height()
        wanted = max(self._least_score_px, min(needed + 4, self.height() - _ABOVE_SCORE_PX))
        if wanted != self._score_px:
            self._score_px = wanted
            if dock.height() < wanted or wanted < _LEAST_SCORE_PX:
                # Qt shares the column out in proportion, so the dock above must give way by name.
                above = self.docks["disturb"]
                heights = [above.height() + dock.height() - wanted, wanted]
                self.resizeDocks([above, dock], heights, Qt.Orientation.Vertical)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if (low := self.window().height() < _LOW_WINDOW_PX) != bool(self._beside_charts):
            self._move_tables(low)
        self._link.redraw()  # a paused run sends no snapshot that would fit the score again

    def _move_tables(self, low: bool) -> None:
        """In a low window they are tabs beside the charts. Each form remembers its own layout."""
        if self.height() > self.minimumSizeHint().height():  # or its panels have been squeezed
            self.remember_layout()
        self._layout_key = f"layout/{self.key}{'-low' * low}"
        tabs = self.run_view.tabs
        tabs.setDocumentMode(low)  # so many tabs share the whole width, with little padding
        tabs.tabBar().setExpanding(low)
        tabs.tabBar().setStyleSheet("QTabBar::tab { padding: 5px 3px; }" * low)
        for key in _TABLES:
            dock = self.docks[key]
            if not low:
                panel = self._beside_charts.pop(key)
                tabs.removeTab(tabs.indexOf(panel))
                dock.setWidget(panel)
                panel.show()
            elif (docked := dock.widget()) is not None:
                self._beside_charts[key] = docked
                tabs.addTab(docked, dock.windowTitle())
            dock.setVisible(not low)
        if self._arranged:
            self._recall_layout()
        self._has_heats, self._score_px = None, 0

    def reveal(self, key: str) -> None:
        if key in self._beside_charts:
            self.run_view.tabs.setCurrentWidget(self._beside_charts[key])
        else:
            super().reveal(key)

    def run_commands(self) -> list[QAction]:
        return [*super().run_commands(), self.alarms.bell]

    def edit_commands(self) -> list[QAction]:
        return [self.undo, self.redo, self.bookmarks.menuAction(), self.hide_overlay]

    def _show(self, snapshot: Snapshot) -> None:
        self.undo.setEnabled(snapshot.can_undo)
        self.redo.setEnabled(snapshot.can_redo)
        self.hide_overlay.setVisible(snapshot.overlay is not None)
        if (heats := has_heats(snapshot.history.scenario)) != self._has_heats:
            self._has_heats = heats
            self._offer_heats(heats)
        self._fit_score()

    def _offer_heats(self, offered: bool) -> None:
        dock, tabs = self.docks["heats"], self.run_view.tabs
        dock.toggleViewAction().setVisible(offered)
        if self._beside_charts:
            tabs.setTabVisible(tabs.indexOf(self.heats), offered)
        else:
            dock.setVisible(offered)
            if offered:
                dock.raise_()

    def _rescue(self) -> None:
        from cranegui.simulate.rescue import RescueDialog

        shown = [dialog for dialog in self.findChildren(RescueDialog) if dialog.isVisible()]
        dialog = shown[0] if shown else RescueDialog(self._link, self)
        dialog.show()
        dialog.raise_()

    def leave(self) -> None:
        super().leave()
        for dialog in self.findChildren(QDialog):
            dialog.close()

    def _open_alarm(self) -> None:
        self.reveal("alarms")
        if (alarm := self.alarms.banner.alarm) is not None:
            self._link.select(alarm.job)

    def _open_menu(self, entity: Entity, point: QPoint) -> None:
        TroubleMenu(self, self._link, entity, self._open_form).popup(point)

    def _open_form(self, kind: str, entity: Entity) -> None:
        self._link.send(Player.pause)
        self.reveal("disturb")
        self.disturb.choose(kind, entity)
        self.disturb.form.focus()

    def _edit(self, event: Event) -> None:
        self.reveal("disturb")
        self.disturb.edit(event)

    def _draw_candidate(self, candidate: tuple[float, tuple[Step, ...]] | None) -> None:
        if candidate != self.chart.candidate:
            self.chart.candidate = self.gantt.candidate = candidate
            self._link.redraw()
