"""The controls of the clock."""

from typing import Final

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QToolBar, QToolButton

from core.live.player import MAX_SPEED, MIN_SPEED, Player
from core.live.snapshot import Snapshot
from core.model.schedulers import POLICIES, STRATEGIES
from cranegui.kit.language import tr
from cranegui.kit.theme import icon
from cranegui.kit.widgets import Choice, SpareWords, action, label, tip
from cranegui.link.engine import EngineLink
from cranegui.views.wording import policy_help, scheduler_names

_SPEEDS: Final = (MIN_SPEED, 2, 5, 10, 30, 60, 120, 300, 600, 1200, MAX_SPEED)


class Transport(QToolBar):
    """Unless it `travels`, it has no controls that jump in time."""

    def __init__(self, link: EngineLink, travels: bool = True) -> None:
        super().__init__(tr("Clock"))
        self._link = link
        self._playing: bool | None = None
        self.least_speed = MIN_SPEED  # slower ones are not offered
        self._speeds = (0.0, 0.0)
        self.setObjectName("transport")
        self.setMovable(False)
        self.setIconSize(QSize(22, 22))
        self.reset = action(self, tr("Reset"), lambda: link.send(Player.reset), "restart", "Ctrl+R")
        self.back = action(
            self, tr("Previous event"), lambda: self._step(True), "skip-previous", "Ctrl+Left"
        )
        self.play = action(self, tr("Play"), self.toggle, "play", "F5")
        self.step = action(
            self, tr("Next event"), lambda: self._step(False), "skip-next", "Ctrl+Right"
        )
        self.slower = action(self, tr("Slower"), lambda: self._shift(-1), keys="Ctrl+Down")
        self.faster = action(self, tr("Faster"), lambda: self._shift(1), keys="Ctrl+Up")
        self.skip_idle = action(self, tr("Skip idle time"), self._skip, "fast-forward-outline")
        self.skip_idle.setCheckable(True)
        self.skip_idle.setToolTip(tr("Wind on quickly while every crane stands idle"))
        self.time = label(size=1.6, bold=True)
        self.time.setAccessibleName(tr("Time"))
        self.time.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._digits = 0
        self.speed = Choice(tr("Speed"))
        self.speed.setToolTip(tr("Speed: 1× is real time"))
        self.speed.activated.connect(lambda: self._set_speed(float(self.speed.value)))

        self._moves = [self.reset, self.back, self.play, self.step] if travels else [self.play]
        self.addActions(self._moves)
        self.addWidget(self.time)
        self.addWidget(self.speed)
        self.words = SpareWords(self)
        self.add_named(self.skip_idle)
        link.follow(self, self._show, every_frame=True)

    def commands(self) -> list[QAction]:
        return [*self._moves, self.faster, self.slower, self.skip_idle]

    def add_named(self, command: QAction) -> QToolButton:
        self.addAction(command)
        shown = self.widgetForAction(command)
        assert isinstance(shown, QToolButton)
        shown.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.words.spare.append(shown)
        return shown

    def add_menu(self, menu: QMenu) -> None:
        shown = QToolButton()
        shown.setIcon(menu.icon())
        shown.setText(menu.title())
        shown.setToolTip(menu.title())
        shown.setMenu(menu)
        shown.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.addWidget(shown)

    def pause(self) -> None:
        self._link.send(Player.pause)

    def toggle(self) -> None:
        self._link.send(Player.toggle)

    def _step(self, backwards: bool) -> None:
        self._link.send(lambda player: player.step(backwards))

    def _skip(self) -> None:
        skips = self.skip_idle.isChecked()
        self._link.send(lambda player: player.set_skips_idle(skips))

    def _set_speed(self, speed: float) -> None:
        self._link.send(lambda player: player.set_speed(speed))

    def _shift(self, by: int) -> None:
        place = self.speed.currentIndex() + by
        if 0 <= place < self.speed.count():
            self.speed.setCurrentIndex(place)
            self._set_speed(float(self.speed.value))

    def _show(self, snapshot: Snapshot) -> None:
        text = self._link.clock(snapshot.time_s)
        if len(text) > self._digits:
            # A fixed size keeps the running clock from laying out the window again each frame.
            self._digits = max(8, len(text))
            metrics = self.time.fontMetrics()
            self.time.setFixedSize(metrics.horizontalAdvance("0" * self._digits), metrics.height())
        self.time.setText(text)
        if snapshot.playing != self._playing:
            self._playing = snapshot.playing
            self.play.setText(tr("Pause") if snapshot.playing else tr("Play"))
            self.play.setToolTip(tr("Pause (Space)") if snapshot.playing else tr("Play (Space)"))
            self.play.setIcon(icon("pause" if snapshot.playing else "play"))
        if self._link.caught_up:
            self.skip_idle.setChecked(snapshot.skips_idle)
            if (snapshot.speed, self.least_speed) != self._speeds:
                self._speeds = snapshot.speed, self.least_speed
                speeds = {snapshot.speed, *(s for s in _SPEEDS if s >= self.least_speed)}
                self.speed.offer({f"{s:g}": f"{s:g}×" for s in sorted(speeds)})
                self.speed.choose(f"{snapshot.speed:g}")


def scheduler_choices() -> tuple[Choice, Choice]:
    """A choice of policy, and one of strategy."""
    names = scheduler_names()
    policy = Choice(tr("Policy"), {name: names[name] for name in POLICIES})
    strategy = Choice(tr("Strategy"), {name: names[name] for name in STRATEGIES})
    for choice in (policy, strategy):
        choice.explain(policy_help())
        choice.setToolTip(tip(choice.accessibleName()))
    return policy, strategy


class SchedulerChoice:
    """Puts the policy and strategy in force on a toolbar. A change holds from that moment on."""

    def __init__(self, link: EngineLink, bar: Transport) -> None:
        self._link = link
        self.policy, self.strategy = scheduler_choices()
        bar.addWidget(title := label(tr("Scheduler") + " ", "muted"))
        bar.words.spare.insert(0, title)
        for choice in (self.policy, self.strategy):
            bar.addWidget(choice)
            choice.activated.connect(self._change)
        link.follow(self.policy, self._show)

    def _change(self) -> None:
        policy, strategy = self.policy.value, self.strategy.value
        self._link.send(lambda player: player.schedule_by(policy, strategy))

    def _show(self, snapshot: Snapshot) -> None:
        if self._link.caught_up:
            in_force = snapshot.history.scheduler_at(snapshot.time_s)
            for choice, value in zip((self.policy, self.strategy), in_force, strict=True):
                if not choice.view().isVisible():
                    choice.choose(value)
