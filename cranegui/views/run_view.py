"""The bay above its charts: the middle of every page that plays a shift."""

from collections.abc import Mapping

from PySide6.QtCore import QByteArray, Qt
from PySide6.QtWidgets import QSplitter, QTabWidget, QWidget

from core.live.snapshot import Snapshot
from cranegui.kit import settings
from cranegui.kit.widgets import column, row, tip
from cranegui.link.engine import EngineLink
from cranegui.views.bay_view import BayView
from cranegui.views.caption import Caption
from cranegui.views.charts.time_chart import TimeChart
from cranegui.views.picking import Entity
from cranegui.views.timeline import Timeline


class RunView(QSplitter):
    def __init__(
        self, link: EngineLink, key: str, charts: Mapping[str, TimeChart], selects: bool = True
    ) -> None:
        super().__init__(Qt.Orientation.Vertical, childrenCollapsible=False, handleWidth=6)
        self._link = link
        self._key = f"layout/{key}-stage"
        self.bay = BayView()
        self.caption = Caption(link)
        self.tabs = QTabWidget(tabBarAutoHide=True)
        top = QWidget()
        top.setLayout(lines := column((self.bay, 1), self.caption))
        lines.setSpacing(0)
        self.addWidget(top)
        self.timeline = Timeline(link)
        bottom = QWidget()
        self.beside_charts = row((self.tabs, 1))  # a page may add a panel here
        bottom.setLayout(lines := column((self.beside_charts, 1), self.timeline))
        lines.setSpacing(0)
        self.addWidget(bottom)
        self.setStretchFactor(0, 2)
        self.setStretchFactor(1, 1)
        self.setSizes([640, 360])
        self.restoreState(settings.recall(self._key, QByteArray()))
        self.splitterMoved.connect(lambda: settings.remember(self._key, self.saveState()))
        for picked in (self.bay.picked, *(chart.picked for chart in charts.values())):
            if selects:
                picked.connect(self.select)
        link.follow(self.bay, self._show_bay, every_frame=True)
        for title, chart in charts.items():
            self._add_chart(title, chart)

    def _add_chart(self, title: str, chart: TimeChart) -> None:
        link = self._link

        def show(snapshot: Snapshot) -> None:
            other = snapshot.overlay.history if snapshot.overlay else None
            chart.show_scene(snapshot.history, snapshot.moment, other, link.selected)

        tab = self.tabs.addTab(chart, title)

        def explain(snapshot: Snapshot) -> None:
            self.tabs.setTabToolTip(tab, tip(chart.key(snapshot.history.scenario)))

        link.follow(self.tabs.tabBar(), explain)
        link.follow(chart, show, every_frame=True, yields=True)

    def _show_bay(self, snapshot: Snapshot) -> None:
        overlay = snapshot.overlay
        ghost = (overlay.history, overlay.moment) if overlay else None
        self.bay.show_scene((snapshot.history, snapshot.moment), ghost, self._link.selected)

    def select(self, entity: Entity | None) -> None:
        """Select a job, or the one that a crane or station holds."""
        snapshot = self._link.snapshot
        held = {
            Entity("crane", crane.id): now.state.job
            for crane, now in zip(self._link.scenario.cranes, snapshot.moment.cranes, strict=True)
        } | {
            Entity("station", name): next((it.job for it in now.ladles), None)
            for name, now in snapshot.moment.stations.items()
        }
        self._link.select(entity and held.get(entity, entity.id))
