"""The full-screen page: a shift, the guided tour or a race, in large type.

It plays on an engine of its own, so that nothing done on stage changes the user's work.
"""

from functools import partial

from PySide6.QtCore import QPoint, QSize, Qt, Signal
from PySide6.QtGui import QFont, QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QPushButton, QSizePolicy, QStackedWidget, QWidget

from core.live.player import DEFAULT_SPEED, Player
from core.live.race import RacePlayer
from core.live.session import Session
from core.live.snapshot import Notice, Snapshot
from core.live.tour import CHAPTERS
from core.model.events import CraneDown, Delay
from core.simulation.states import Stage
from core.study.compare import unscheduled
from core.text import say
from cranegui.kit.language import render, tr
from cranegui.kit.theme import icon
from cranegui.kit.widgets import Card, button, column, label, row
from cranegui.link.engine import EngineLink
from cranegui.present.race import RaceView
from cranegui.present.tour import TourGuide
from cranegui.views.caption import Caption
from cranegui.views.charts.paths import PathChart
from cranegui.views.controls.trouble_menu import TroubleMenu
from cranegui.views.page import Page
from cranegui.views.picking import Entity
from cranegui.views.run_view import RunView

_NEXT = (Qt.Key.Key_PageDown, Qt.Key.Key_Right)
_PREVIOUS = (Qt.Key.Key_PageUp, Qt.Key.Key_Left)


class PresentPage(Page):
    left = Signal()

    def __init__(self, link: EngineLink, simulated: EngineLink) -> None:
        super().__init__("present")
        self.link, self._simulated = link, simulated
        self.guide = TourGuide(link, self)
        self.guide.changed.connect(self._arrange)
        self.chart = PathChart(max(13.0, self.screen().size().height() / 60))
        self.chart.job_delayed.connect(lambda job, by_s: self._disturb(Delay(0, job, by_s)))
        self.run_view = RunView(link, self.key, {tr("Time–position"): self.chart})
        self.run_view.caption.hide()
        self.run_view.timeline.hide()
        self.run_view.setSizes([560, 440])
        self.race = RaceView(link)
        self.race.chosen.connect(self.start_race)
        for view in (self.run_view.bay, self.chart, self.race.above.bay, self.race.below.bay):
            view.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # the clicker's keys belong to the page
            view.menu_wanted.connect(self._open_menu)
        self._views = QStackedWidget()
        self._views.addWidget(self.run_view)
        self._views.addWidget(self.race)

        self.title, self.time, self.caption = label(), label(), label(wrap=True)
        self.title.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.time.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.caption.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.news = Caption(link)
        self.controls = QWidget()
        self._add_controls()
        heading = column(row((self.title, 1), self.time), self.caption, margin=10)
        self.setCentralWidget(
            Card(lines := column(heading, (self._views, 1), self.news, self.controls))
        )
        lines.setSpacing(0)
        self._playing: bool | None = None
        link.follow(self, self._show, every_frame=True)
        self._arrange()

    def _add_controls(self) -> None:
        def switch(text: str, symbol: str, name: str) -> QPushButton:
            made = button(text, lambda: setattr(self.guide, name, made.isChecked()), symbol)
            made.setCheckable(True)
            return made

        self.play = button(tr("Pause"), self._toggle, "pause")
        self.previous = button("", lambda: self.guide.step(-1), "chevron-left")
        self.next = button("", lambda: self.guide.step(1), "chevron-right")
        self.slower = button("", partial(self._pace, 0.5), "rewind")
        self.faster = button("", partial(self._pace, 2.0), "fast-forward")
        for key, name in (
            (self.previous, tr("Previous chapter")),
            (self.next, tr("Next chapter")),
            (self.slower, tr("Slower")),
            (self.faster, tr("Faster")),
        ):
            key.setAccessibleName(name)
            key.setToolTip(name)
        self.auto = switch(tr("Auto"), "autorenew", "runs_itself")
        self.loop = switch(tr("Loop"), "repeat", "loops")
        self.delay = button(tr("Delay a ladle"), self._delay_next, "clock-alert-outline")
        self.fail = button(tr("Break a crane"), self._break_one, "wrench-outline")
        self.tour = button(tr("Tour"), self.start_tour, "map-marker-path")
        self.racing = button(tr("Race"), self.start_race, "flag-checkered")
        self.leaving = button(tr("Leave"), self.left.emit, "fullscreen-exit")
        clock = (
            self.previous,
            self.slower,
            self.play,
            self.faster,
            self.next,
            self.auto,
            self.loop,
        )
        ways = (self.tour, self.racing, self.leaving)
        self.controls.setLayout(row(*clock, 1, self.delay, self.fail, 1, *ways, margin=10))

    def resizeEvent(self, event: QResizeEvent) -> None:
        """Type grows with the screen."""
        unit = max(12.0, min(self.height() / 44, self.width() / 80))

        def font(size: float, bold: bool = False) -> QFont:
            made = QFont()
            made.setPixelSize(round(unit * size))
            made.setWeight(QFont.Weight.DemiBold if bold else QFont.Weight.Normal)
            return made

        self.title.setFont(font(2.0, True))
        self.time.setFont(font(2.0, True))
        self.time.setFixedSize(round(unit * 16), self.time.fontMetrics().height())
        self.caption.setFont(font(1.3))
        self.caption.setFixedHeight(2 * self.caption.fontMetrics().lineSpacing())
        self.news.set_size(unit * 1.2)
        for lane in (self.race.above, self.race.below):
            for part in (lane.policy, lane.strategy, lane.standing):
                part.setFont(font(1.2, True))
        for key in self.controls.findChildren(QPushButton):
            key.setFont(font(1.0))
            key.setIconSize(QSize(round(unit * 1.5), round(unit * 1.5)))

    # What is on stage

    def start_shift(self) -> None:
        """The user's current branch, from where its clock stands."""
        now = self._simulated.snapshot
        session = Session.begin(now.history.scripted())
        session.time_s = 0.0 if now.time_s >= now.history.end_s else now.time_s

        def start(player: Player) -> None:
            player.open(session, play=True)
            player.speed, player.skips_idle = now.speed, now.skips_idle

        self.link.send(start)
        self._views.setCurrentWidget(self.run_view)
        self.guide.stop()

    def start_tour(self) -> None:
        self._views.setCurrentWidget(self.run_view)
        self.guide.go_to(0)

    def start_race(self) -> None:
        session = Session.begin(unscheduled(self._simulated.scenario), *self.race.below.scheduler)
        rival = self.race.above.scheduler

        def start(player: Player) -> None:
            assert isinstance(player, RacePlayer)
            player.open(session, play=True)
            player.race(*rival)
            player.speed, player.skips_idle = 2 * DEFAULT_SPEED, True

        self.link.send(start)
        self._views.setCurrentWidget(self.race)
        self.guide.stop()

    def leave(self) -> None:
        self.guide.stop()
        self.link.send(Player.pause)

    def _arrange(self) -> None:
        chapter, races = self.guide.chapter, self._views.currentWidget() is self.race
        for key in (self.previous, self.next, self.auto, self.loop, self.caption):
            key.setVisible(chapter is not None)
        for key in (self.slower, self.faster):
            key.setVisible(chapter is None)
        self.auto.setChecked(self.guide.runs_itself)
        self.loop.setChecked(self.guide.loops)
        self.caption.setText(render(chapter.caption) if chapter else "")
        if self.guide.is_interrupted:
            self.caption.setText(tr("The shift is in your hands. Page Down goes on with the tour."))
        self.news.follows_log = not races
        self.chart.shows_outcomes = chapter is None
        self.setFocus()

    def _show(self, snapshot: Snapshot) -> None:
        self.time.setText(f"{self.link.clock(snapshot.time_s)}  {snapshot.speed:.0f}×")
        title = render(snapshot.history.scenario.title)
        if (chapter := self.guide.chapter) is not None:
            title = f"{CHAPTERS.index(chapter) + 1}/{len(CHAPTERS)}  {render(chapter.title)}"
        elif self.race.isVisible():
            title = self.race.lead
        self.title.setText(title)
        if snapshot.playing != self._playing:
            self._playing = snapshot.playing
            self.play.setText(tr("Pause") if snapshot.playing else tr("Play"))
            self.play.setIcon(icon("pause" if snapshot.playing else "play"))

    # The presenter's hands

    def _toggle(self) -> None:
        if self.link.snapshot.playing and self.guide.loops:
            self.guide.interrupt()
        self.link.send(Player.toggle)

    def _pace(self, factor: float) -> None:
        self.link.send(lambda player: player.set_speed(player.speed * factor))

    def _disturb(self, event: Delay | CraneDown) -> None:
        self.guide.interrupt()
        self.link.inject(event)

    def _delay_next(self) -> None:
        snapshot = self.link.snapshot
        states = (
            (job, snapshot.history.trace.job_at(job, snapshot.time_s))
            for job in snapshot.history.trace.jobs
        )
        coming = [
            (snapshot.history.scenario.job[job].empty, state.planned_s, job)
            for job, state in states
            if state and state.stage <= Stage.AT_ORIGIN
        ]
        if coming:
            self._disturb(Delay(0, min(coming)[-1], 300))
        else:
            self.link.noticed.emit(Notice("refused", (say("No ladle is left to delay."),)))

    def _break_one(self) -> None:
        """The busiest that still works."""
        cranes = zip(self.link.scenario.cranes, self.link.snapshot.moment.cranes, strict=True)
        crane, _ = max(cranes, key=lambda pair: (not pair[1].down, pair[1].state.phase))
        self._disturb(CraneDown(0, crane.id, 600))

    def _open_menu(self, entity: Entity, point: QPoint) -> None:
        self.guide.interrupt()
        TroubleMenu(self, self.link, entity).popup(point)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = event.key()
        if key == Qt.Key.Key_Escape:
            self.left.emit()
        elif key in (Qt.Key.Key_Space, Qt.Key.Key_B, Qt.Key.Key_Period):  # a clicker's third key
            self._toggle()
        elif key in (*_NEXT, *_PREVIOUS) and self.guide.chapter is not None:
            self.guide.step(1 if key in _NEXT else -1)
        elif key in (*_NEXT, *_PREVIOUS):
            self.link.send(lambda player: player.step(backwards=key in _PREVIOUS))
        elif key in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            self._pace(2.0 if key == Qt.Key.Key_Up else 0.5)
        else:
            super().keyPressEvent(event)
