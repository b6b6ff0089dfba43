"""The full-screen page: a shift, the guided tour or a race, in large type.

It plays on an engine of its own, so that nothing done on stage changes the user's work.
"""

from functools import partial

from PySide6.QtCore import QPoint, QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QPushButton, QStackedWidget

from core.live.player import Player
from core.live.session import Session
from core.live.snapshot import Notice, Snapshot
from core.model.events import CraneDown, Delay
from core.presenting.race import commentary, disturbed_day, is_over
from core.presenting.tour import TOUR
from core.simulation.states import Stage
from core.study.compare import unscheduled
from core.text import say
from cranegui.kit.language import render, tr
from cranegui.kit.theme import icon
from cranegui.kit.widgets import Card, Choice, button, button_row, column, row
from cranegui.link.engine import EngineLink
from cranegui.link.tasks import Task
from cranegui.present.heading import Heading
from cranegui.present.lettering import stage_font
from cranegui.present.race import RaceView
from cranegui.present.summary import SummaryCard
from cranegui.present.tour import RACE, TourGuide
from cranegui.views.caption import Caption
from cranegui.views.charts.paths import PathChart
from cranegui.views.controls.trouble_menu import TroubleMenu
from cranegui.views.page import Page
from cranegui.views.picking import Entity
from cranegui.views.run_view import RunView
from cranegui.views.sights import chosen_view
from cranegui.views.wording import read

_NEXT = (Qt.Key.Key_PageDown, Qt.Key.Key_Right)
_PREVIOUS = (Qt.Key.Key_PageUp, Qt.Key.Key_Left)
#: An eight-hour day in about a minute.
_RACE_SPEED = 600.0


class PresentPage(Page):
    left = Signal()

    def __init__(
        self, link: EngineLink, simulated: EngineLink, writing: Task, racing: Task
    ) -> None:
        super().__init__("present")
        self.link, self._simulated = link, simulated
        self.guide = TourGuide(link, writing, self)
        self.guide.race_reached.connect(partial(self._race_on, "typical"))
        self.guide.changed.connect(self._arrange)
        self.chart = PathChart(max(13.0, self.screen().size().height() / 60))
        self.chart.job_delayed.connect(lambda job, by_s: self._disturb(Delay(0, job, by_s)))
        self.run_view = RunView(link, self.key, {tr("Time–position"): self.chart})
        self.run_view.caption.hide()
        self.run_view.timeline.hide()
        self.run_view.bay.shows_buttons = False
        self.run_view.setSizes([720, 280])
        self._followed: Entity | None = None
        self.race = RaceView(link, racing)
        self.race.chosen.connect(self._race_again)
        for view in (self.run_view.bay, self.chart, self.race.above.bay, self.race.below.bay):
            view.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # the clicker's keys belong to the page
            view.menu_wanted.connect(self._open_menu)
        self._views = QStackedWidget()
        self._views.addWidget(self.run_view)
        self._views.addWidget(self.race)
        self.summary = SummaryCard(self._views)

        self.heading = Heading()
        self.news = Caption(link)
        self._add_controls()
        self.setCentralWidget(
            Card(lines := column(self.heading, (self._views, 1), self.news, self.controls))
        )
        lines.setSpacing(0)
        self._playing: bool | None = None
        self._unit = 12.0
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
        days = {"typical": tr("A typical day (synthetic)"), "open": tr("The open shift")}
        self.day = Choice(tr("The day of the race"), days)
        self.day.activated.connect(self._race_again)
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
        ways = (self.day, self.tour, self.racing, self.leaving)
        line = row(*clock, 1, self.delay, self.fail, 1, *ways, margin=6)
        self.controls = button_row(line, self.loop, self.auto, self.tour, self.racing)

    def resizeEvent(self, event: QResizeEvent) -> None:
        """Type grows with the screen."""
        unit = self._unit = max(12.0, min(self.height() / 44, self.width() / 80))
        self.news.set_size(unit * 1.2)
        for lane in (self.race.above, self.race.below):
            lane.fit(unit)
        self.day.setFont(stage_font(unit * 0.8))
        for key in self.controls.findChildren(QPushButton):
            key.setFont(stage_font(unit * 0.8))
            key.setIconSize(QSize(round(unit * 1.1), round(unit * 1.1)))
        self._fit_heading()

    def _fit_heading(self) -> None:
        self.heading.fit(self._unit, 1 if self._races else 0 if self.guide.place is None else 2)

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
        self.guide.go_to(0)

    def start_race(self) -> None:
        """On the user's own shift, or on the typical day if only an example is open."""
        examples = self.guide.day, self.guide.paper
        self.guide.stop()
        self._race_on("typical" if self._simulated.scenario in examples else "open")

    def _race_again(self) -> None:
        self._race_on(self.day.value)

    def _race_on(self, day: str) -> None:
        self.day.choose(day)
        scenario = disturbed_day() if day == "typical" else unscheduled(self._simulated.scenario)
        self.race.start(scenario, _RACE_SPEED * self.guide.pace)
        self._views.setCurrentWidget(self.race)
        self._arrange()

    @property
    def _races(self) -> bool:
        return self._views.currentWidget() is self.race

    def leave(self) -> None:
        self.guide.stop()
        self.link.send(Player.pause)

    def _arrange(self) -> None:
        guide, tours = self.guide, self.guide.place is not None
        if tours and guide.place != RACE:
            self._views.setCurrentWidget(self.run_view)
        for key in (self.previous, self.next, self.auto, self.loop):
            key.setVisible(tours)
        for key in (self.slower, self.faster):
            key.setVisible(not tours)
        self.auto.setChecked(guide.runs_itself)
        self.loop.setChecked(guide.loops)
        self.day.setVisible(self._races)
        self._fit_heading()
        self.news.setVisible(guide.is_interrupted or not (tours or self._races))
        self.news.follows_log = not self._races
        self.chart.shows_outcomes = not tours
        if (charts := self.run_view.widget(1)) is not None:
            charts.setVisible(guide.chapter.shows_chart if guide.chapter else not tours)
        if self.run_view.bay.view != (view := "hall" if tours else chosen_view()):
            self.run_view.bay.show_as(view)  # only the hall has a camera for the tour
        beat = None if guide.is_interrupted else guide.beat
        followed = Entity(*beat.follows) if beat and beat.follows else None
        if followed != self._followed:
            self._followed = followed
            self.run_view.bay.follow(followed)
            self.link.select(followed.id if followed and followed.kind == "job" else None)
        self.link.redraw()
        self.setFocus()

    def _words(self, snapshot: Snapshot) -> tuple[str, str]:
        """The title and the caption."""
        guide, scenario = self.guide, snapshot.history.scenario
        if self._races:
            news = commentary(snapshot.history, snapshot.time_s)
            if is_over(snapshot):
                news = say("The day is over. Both sides had the same plan and disturbances.")
            return self.race.lead, self.link.read(news)
        if guide.place is None:
            return render(scenario.title), ""
        title = f"{guide.place + 1}/{len(TOUR)}  {render(TOUR[guide.place].title)}"
        if guide.is_interrupted:
            return title, tr("The shift is in your hands. Page Down goes on with the tour.")
        if guide.chapter is None or guide.beat is None:
            return title, tr("This chapter is being simulated…")
        return title, read(guide.chapter.history.scenario, guide.beat.caption)

    def _show(self, snapshot: Snapshot) -> None:
        self.heading.show_clock(self.link.clock(snapshot.time_s), snapshot.speed)
        title, caption = self._words(snapshot)
        self.heading.title.setText(title)
        self.heading.caption.setText(caption)
        chapter = None if self.guide.is_interrupted else self.guide.chapter
        if self._races and is_over(snapshot):
            self.summary.present(self.race.summary(snapshot), self._unit)
        else:
            self.summary.present(chapter.summary if chapter else (), self._unit)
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
        elif key in (*_NEXT, *_PREVIOUS) and self.guide.place is not None:
            self.guide.step(1 if key in _NEXT else -1)
        elif key in (*_NEXT, *_PREVIOUS):
            self.link.send(lambda player: player.step(backwards=key in _PREVIOUS))
        elif key in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            self._pace(2.0 if key == Qt.Key.Key_Up else 0.5)
        else:
            super().keyPressEvent(event)
