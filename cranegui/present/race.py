"""Two bays, one above the other, with the running difference in delay between them."""

from PySide6.QtCore import Signal

from core.live.race import delay_so_far_s
from core.live.snapshot import Overlay, Snapshot
from core.model.schedulers import BASELINE_POLICY, DEFAULT_POLICY
from core.study.compare import Scheduler
from cranegui.kit.language import tr
from cranegui.kit.widgets import Card, column, label, row
from cranegui.link.engine import EngineLink
from cranegui.views.bay.view import BayView
from cranegui.views.controls.transport import scheduler_choices
from cranegui.views.wording import minutes, scheduler_names


class Lane(Card):
    def __init__(self, name: str, policy: str) -> None:
        super().__init__()
        self.policy, self.strategy = scheduler_choices()
        self.policy.choose(policy)
        self.bay = BayView()
        self.bay.setAccessibleName(name)
        self.standing = label()
        top = row(self.policy, self.strategy, 1, self.standing, margin=8)
        top.setSpacing(8)
        self.setLayout(lines := column(top, (self.bay, 1)))
        lines.setSpacing(0)

    @property
    def scheduler(self) -> Scheduler:
        return Scheduler(self.policy.value, self.strategy.value)


class RaceView(Card):
    """The lower lane is the engine's own run, and the upper its rival."""

    chosen = Signal()

    def __init__(self, link: EngineLink) -> None:
        super().__init__()
        self.above, self.below = (
            Lane(tr("The upper bay"), BASELINE_POLICY),
            Lane(tr("The lower bay"), DEFAULT_POLICY),
        )
        self.lead = ""
        self.setLayout(column((self.above, 1), (self.below, 1)))
        for lane in (self.above, self.below):
            for choice in (lane.policy, lane.strategy):
                choice.activated.connect(self.chosen)
        link.follow(self, self._show_bays, every_frame=True)
        link.follow(self, self._show_standing)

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
            done = run.moment.score.delivered
            text = tr("Delivered: {done}    Delay: {span}", done=done, span=minutes(delays_s[-1]))
            lane.standing.setText(text)
        gap_s = delays_s[0] - delays_s[1]
        ahead = (self.below if gap_s > 0 else self.above).scheduler
        same = self.above.policy.value == self.below.policy.value
        name = scheduler_names()[ahead.strategy if same else ahead.policy]
        self.lead = tr("{name} has saved {span} of delay", name=name, span=minutes(abs(gap_s)))
        if abs(gap_s) < 3:
            self.lead = tr("Level so far")
