"""Two halls, one above the other, each with its losses counting up."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QSizePolicy

from core.live.player import Player
from core.live.race import RacePlayer, delay_so_far_s
from core.live.session import Session
from core.live.setbacks import casting_gap
from core.live.snapshot import Overlay, Snapshot
from core.model.scenario import Scenario
from core.model.schedulers import BASELINE_POLICY, BEST_POLICY, SCHEDULER_NAMES
from core.presenting.race import figures, race_summary, runs_apart
from core.presenting.summary import Summary
from core.simulation.score import Casting
from core.study.compare import Scheduler
from core.text import Text
from cranegui.kit.language import render, tr
from cranegui.kit.widgets import Card, column, label, row, say_in
from cranegui.link.engine import EngineLink
from cranegui.link.tasks import Task
from cranegui.present.lettering import stage_font
from cranegui.views.bay_view import BayView
from cranegui.views.controls.transport import scheduler_choices
from cranegui.views.wording import minutes


class Lane(Card):
    def __init__(self, name: str, policy: str) -> None:
        super().__init__()
        self.policy, self.strategy = scheduler_choices()
        self.policy.choose(policy)
        self.bay = BayView()
        self.bay.setAccessibleName(name)
        self.bay.shows_buttons = False
        self.counters = [(label(tone="muted"), label()) for _ in range(2)]
        counters = (part for pair in self.counters for part in pair)
        # Beside the hall and not above it: two halls are short of height, and have width to spare.
        self._board = Card(lines := column(self.policy, self.strategy, 1, *counters, 2, margin=14))
        lines.setSpacing(4)
        # Its type follows the screen's size, and so must not hold the window at that size.
        self._board.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Ignored)
        self.setLayout(row(self._board, (self.bay, 1)))

    @property
    def scheduler(self) -> Scheduler:
        return Scheduler(self.policy.value, self.strategy.value)

    def fit(self, unit: float) -> None:
        self.policy.setFont(stage_font(unit * 1.4, True))
        self.strategy.setFont(stage_font(unit))
        for name, figure in self.counters:
            name.setFont(stage_font(unit * 1.3))
            figure.setFont(stage_font(unit * 2.6, True))
        # Wide enough for any day's figure, so that the halls stay still and in line as they count.
        widest = self.counters[0][1].fontMetrics().horizontalAdvance(minutes(59_940))
        self._board.setFixedWidth(max(widest, self.policy.sizeHint().width()) + 28)

    def count(self, run: Overlay | Snapshot) -> None:
        casting = run.moment.score.casting
        tone = "trouble" if casting and casting.breaks else ""
        for (name, figure), texts in zip(self.counters, figures(run), strict=False):
            name.setText(render(texts[0]))
            figure.setText(render(texts[1]))
            if figure.property("tone") != tone:
                font = figure.font()  # which a change of tone takes away
                say_in(figure, figure.text(), tone)
                figure.setFont(font)


class RaceView(Card):
    """The lower lane is the engine's own run, and the upper its rival."""

    chosen = Signal()

    def __init__(self, link: EngineLink, ahead: Task) -> None:
        """`ahead` simulates both sides to the end, while the race is already under way."""
        super().__init__()
        self._link, self._ahead = link, ahead
        ahead.finished.connect(self._hand_over)
        ahead.failed.connect(self._hand_over)  # the engine then simulates for itself
        self.above, self.below = (
            Lane(tr("The upper bay"), BASELINE_POLICY),
            Lane(tr("The lower bay"), BEST_POLICY),
        )
        self.lead = ""
        self.setLayout(lines := column((self.above, 1), (self.below, 1)))
        lines.setSpacing(8)
        for lane in (self.above, self.below):
            for choice in (lane.policy, lane.strategy):
                choice.activated.connect(self.chosen)
        link.follow(self, self._show_bays, every_frame=True)
        link.follow(self, self._show_standing)

    def start(self, day: Scenario, speed: float) -> None:
        own, rival = self.below.scheduler, self.above.scheduler

        def start(player: Player) -> None:
            assert isinstance(player, RacePlayer)
            player.open(Session.begin(day, *own), play=True)
            player.race(*rival)
            player.expect_runs()
            player.speed, player.skips_idle = speed, True

        self._link.send(start)
        kept = [(run.scenario, run.policy, run.strategy) for run in self._ahead.result or ()]
        if kept == [(day, *own), (day, *rival)]:
            self._ahead.cancel()
            self._hand_over()
        else:
            self._ahead.start(partial(runs_apart, day, (own, rival)))

    def _hand_over(self) -> None:
        histories = self._ahead.result or ()

        def adopt(player: Player) -> None:
            assert isinstance(player, RacePlayer)
            player.adopt(histories)

        self._link.send(adopt)

    def _name(self, lane: Lane) -> Text:
        """What sets it apart from the other lane."""
        same = self.above.policy.value == self.below.policy.value
        return SCHEDULER_NAMES[lane.strategy.value if same else lane.policy.value]

    def summary(self, snapshot: Snapshot) -> Summary:
        assert snapshot.overlay is not None
        above, below = self._name(self.above), self._name(self.below)
        return race_summary([(above, snapshot.overlay), (below, snapshot)])

    def _show_bays(self, snapshot: Snapshot) -> None:
        self.below.bay.show_scene((snapshot.history, snapshot.moment))
        if snapshot.overlay is not None:
            self.above.bay.show_scene((snapshot.overlay.history, snapshot.overlay.moment))

    def _show_standing(self, snapshot: Snapshot) -> None:
        if snapshot.overlay is None:
            return
        delays_s = []
        runs: list[Overlay | Snapshot] = [snapshot.overlay, snapshot]
        for lane, run in zip((self.above, self.below), runs, strict=True):
            delays_s.append(delay_so_far_s(run.history, run.moment))
            lane.count(run)
        gap_s = delays_s[0] - delays_s[1]
        upper, lower = (run.moment.score for run in runs)
        casts = casting_gap(lower, upper)
        name = render(self._name(self.below if (casts or gap_s) > 0 else self.above))
        if casts and upper.casting and lower.casting:
            self.lead = _casting_lead(name, upper.casting, lower.casting)
        elif abs(gap_s) < 3:
            self.lead = tr("Level so far")
        else:
            self.lead = tr("{name} has saved {span} of delay", name=name, span=minutes(abs(gap_s)))


def _casting_lead(name: str, one: Casting, other: Casting) -> str:
    if one.breaks != other.breaks:
        fewer, more = sorted((one.breaks, other.breaks))
        return tr("{name} has fewer breaks: {fewer} to {more}", name=name, fewer=fewer, more=more)
    if one.not_cast != other.not_cast:
        return tr("{name} has kept more heats in their casts", name=name)
    span = minutes(abs(one.lost_s - other.lost_s))
    return tr("{name} has saved {span} of casting", name=name, span=span)
