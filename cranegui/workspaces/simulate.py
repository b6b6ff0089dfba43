"""The page on which a shift is played and disturbed."""

from PySide6.QtCore import Qt

from core.model.events import Delay
from cranegui.desk import Desk
from cranegui.language import tr
from cranegui.panels.disturb import DisturbPanel
from cranegui.panels.transport import SchedulerChoice, Transport
from cranegui.views.charts.paths import PathChart
from cranegui.views.jobs import JobTable
from cranegui.views.log import LogTable
from cranegui.views.score import ScorePanel
from cranegui.widgets.basic import scrolling
from cranegui.workspaces.base import Workspace
from cranegui.workspaces.stage import Stage


class SimulatePage(Workspace):
    transport: Transport

    def __init__(self, desk: Desk) -> None:
        super().__init__("simulate")
        self._desk = desk
        self.transport = Transport(desk)
        self.transport.setObjectName("transport")
        self.transport.add_gap()
        self.scheduler = SchedulerChoice(desk, self.transport)
        self.addToolBar(self.transport)

        self.chart = PathChart()
        self.chart.job_delayed.connect(self._delay)
        self.stage = Stage(desk, self.key, {tr("Time–position"): self.chart})
        self.setCentralWidget(self.stage)

        self.disturb = DisturbPanel(desk)
        self.score = ScorePanel(desk)
        self.jobs = JobTable(desk)
        self.log = LogTable(desk)
        right, bottom = (
            Qt.DockWidgetArea.RightDockWidgetArea,
            Qt.DockWidgetArea.BottomDockWidgetArea,
        )
        self.add_docks(right, ("disturb", tr("Disturb"), scrolling(self.disturb)))
        self.add_docks(right, ("score", tr("Score"), scrolling(self.score)))
        self.add_docks(bottom, ("jobs", tr("Jobs"), self.jobs), ("log", tr("Log"), self.log))
        docks = self.docks
        self.resizeDocks([docks["disturb"]], [340], Qt.Orientation.Horizontal)
        self.resizeDocks([docks["disturb"], docks["score"]], [500, 200], Qt.Orientation.Vertical)
        self.resizeDocks([docks["jobs"]], [140], Qt.Orientation.Vertical)

    def _delay(self, job: str, by_s: float) -> None:
        self._desk.inject(Delay(0, job, by_s))
