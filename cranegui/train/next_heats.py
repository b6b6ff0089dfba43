"""The dispatcher's view of the casts: each one's next heats, and the swap of two of them."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent

from core.live.casters import TIGHT_MARGIN_S
from core.live.ladles import pouring_order, swap_partners
from core.live.moment import has_come
from core.live.snapshot import Snapshot
from core.model.casting import Setback
from core.model.scenario import Scenario
from core.simulation.forecast import Pour
from cranegui.kit.language import tr
from cranegui.kit.table import Cell, Column, Row
from cranegui.kit.theme import theme
from cranegui.kit.widgets import Card, Choice, button, column, label, row, tip
from cranegui.train.key_repeat import is_fresh_press
from cranegui.train.steady import WholeTable, count_double_click_once
from cranegui.train.trainer import Trainer
from cranegui.views.wording import minutes


class NextHeats(Card):
    """Its figures are the forecast of the caster cards, which knows nothing of the future."""

    def __init__(self, trainer: Trainer) -> None:
        super().__init__()
        self._trainer = trainer
        self._listed: list[str] = []  # each heat as its move to the caster
        self._heat: str | None = None
        self._paired: str | None = None  # the heat for which the partner was chosen
        margin = tr("How long before it is needed the ladle is expected there")
        columns = [
            Column(tr("Cast"), 0),
            Column(tr("Heat"), 5),
            Column(tr("Needed"), 6, True, tr("When the caster needs it")),
            Column(tr("Margin"), 9, True, margin),
        ]
        self.table = WholeTable(tr("Next heats"), columns, tr("No more heats"))
        self.table.picked.connect(self._choose)
        self.partner = Choice(tr("With heat")).narrow()
        self.swap = button(tr("Swap"), self._swap, "swap-vertical")
        self.swap.setToolTip(
            tip(tr("Two heats for one caster exchange places in the pouring order."))
        )
        count_double_click_once(self.swap)
        keys = tr("Page Up and Page Down choose a heat, W the other one, and S swaps them.")
        swapping = row(label(tr("With heat")), (self.partner, 1), self.swap)
        self.keys = label(keys, "muted", wrap=True)
        self.setToolTip(tip(keys))
        self.table.setMinimumHeight(4 * self.table.verticalHeader().defaultSectionSize() + 4)
        self.setLayout(column((self.table, 1), swapping, self.keys, margin=6))
        trainer.link.follow(self, self._show)

    def prepare(self, scenario: Scenario) -> None:
        self._heat = self._paired = None
        self.table.expect(
            [_cast_name(scenario, cast.id, cast.jobs[0]) for cast in scenario.casts if cast.jobs],
            [scenario.label(job) for job in scenario.turns],
            ["00:00"],
            [f"{tr('Break')} {minutes(-2222)}", tr("on the turret")],
        )
        self.setFixedWidth(min(self.table.wanted_width + 12, self.fontMetrics().height() * 26))

    def _show(self, snapshot: Snapshot) -> None:
        history, time_s = snapshot.history, snapshot.time_s
        pours = [pour for caster in snapshot.moment.casters.values() for pour in caster.coming]
        self._listed = [pour.job for pour in pours]
        self.table.show_rows([self._row(snapshot, pour) for pour in pours])
        heat = self._heat if self._heat in self._listed else None
        self.table.point_at(None if heat is None else self._listed.index(heat))
        if self.partner.view().isVisible():
            return
        order, chosen = pouring_order(history, time_s), self.partner.value
        partners = swap_partners(history, order, heat or "")
        self.partner.offer({job: history.scenario.label(job) for job in partners})
        if heat and partners and (heat != self._paired or chosen not in partners):
            waiting = order[history.scenario.job[heat].destination]
            later = (job for job in waiting[waiting.index(heat) :] if job in partners)
            self.partner.choose(next(later, partners[-1]))
        self._paired = heat
        for control in (self.partner, self.swap):
            control.setEnabled(bool(partners))

    def _row(self, snapshot: Snapshot, pour: Pour) -> Row:
        scenario, t = snapshot.history.scenario, theme()
        margin = Cell(minutes(pour.margin_s))
        if has_come(pour.lowered_s, snapshot.time_s):
            margin = Cell(tr("on the turret"), t.muted)
        elif pour.setback is Setback.BREAK:
            margin = Cell(f"{tr('Break')} {margin.text}", t.trouble)
        elif pour.setback is not None:
            margin = Cell(margin.text, t.trouble)
        elif pour.margin_s < TIGHT_MARGIN_S:
            margin = Cell(f"⚠ {margin.text}")
        return [
            Cell(_cast_name(scenario, pour.cast, pour.job)),
            Cell(scenario.label(pour.job)),
            Cell(self._trainer.link.clock.minutes(pour.needed_s)),
            margin,
        ]

    def _choose(self, place: int) -> None:
        self._heat = self._listed[place]
        self._show(self._trainer.link.snapshot)

    def _swap(self) -> None:
        if (heat := self._heat) and (other := self.partner.value):
            # The choice is spent, so that a second press cannot swap them back.
            self._heat = None
            self._trainer.tell(lambda coach: coach.swap(heat, other))

    def take_key(self, event: QKeyEvent) -> bool:
        if event.type() is not QKeyEvent.Type.KeyPress or not self._listed:
            return False
        if event.key() in (Qt.Key.Key_PageUp, Qt.Key.Key_PageDown):
            down, now = event.key() == Qt.Key.Key_PageDown, self.table.current
            place = (0 if down else -1) if now is None else now + (1 if down else -1)
            self._choose(place % len(self._listed))
        elif event.key() == Qt.Key.Key_W and self.partner.count():
            self.partner.setCurrentIndex((self.partner.currentIndex() + 1) % self.partner.count())
        elif event.key() == Qt.Key.Key_S and is_fresh_press(event):
            self.swap.click()
        else:
            return False
        return True


def _cast_name(scenario: Scenario, cast: str, job: str) -> str:
    return f"{scenario.job[job].destination} · {cast}"
