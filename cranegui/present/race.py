"""Two bays, one above the other, with the running difference in delay between them."""

from PySide6.QtCore import Signal

from core.live.race import delay_so_far_s
from core.live.setbacks import casting_gap
from core.live.snapshot import Overlay, Snapshot
from core.model.schedulers import BASELINE_POLICY, DEFAULT_POLICY
from core.simulation.score import Casting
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
            if (casting := run.moment.score.casting) is not None:
                text = tr(
                    "Breaks: {breaks}    Lost: {lost}    Least margin: {margin}",
                    breaks=casting.breaks,
                    lost=minutes(casting.lost_s),
                    margin=minutes(casting.least_margin_s),
                )
            lane.standing.setText(text)
        gap_s = delays_s[0] - delays_s[1]
        upper, lower = (run.moment.score for run in runs)
        casts = casting_gap(lower, upper)
        ahead = (self.below if (casts or gap_s) > 0 else self.above).scheduler
        same = self.above.policy.value == self.below.policy.value
        name = scheduler_names()[ahead.strategy if same else ahead.policy]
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
