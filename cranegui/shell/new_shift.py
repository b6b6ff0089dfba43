"""The dialog that generates a shift."""

import random
from collections.abc import Callable

from PySide6.QtWidgets import QWidget

from core.model.scenario import MAX_CRANES, MAX_JOBS, Scenario
from core.study.generate import BUSY_PACE, MOST_HOURS, ORDINARY_PACE, generate
from cranegui.kit.dialogs import FormDialog
from cranegui.kit.language import tr
from cranegui.kit.widgets import Choice, form, label, number


class NewShiftDialog(FormDialog):
    def __init__(self, parent: QWidget, then: Callable[[Scenario], object]) -> None:
        super().__init__(parent, tr("New random shift"), tr("Create"))
        self._then = then
        self.cranes = number(tr("Cranes"), 2, 1, MAX_CRANES)
        self.hours = number(tr("Length"), 10, 1, MOST_HOURS, tr("h"))
        paces = {"ordinary": tr("Ordinary"), "busy": tr("Busy: a tap every 50 min per converter")}
        self.pace = Choice(tr("Shop"), paces)
        self.jobs = number(tr("Jobs"), 30, 1, MAX_JOBS)
        self.seed = number(tr("Seed"), random.randrange(1000), 0, 999_999_999)
        for changed in (self.cranes.valueChanged, self.hours.valueChanged, self.pace.activated):
            changed.connect(self._fit_jobs)
        note = tr("A synthetic shift. More cranes get a longer bay with more stations.")
        self.lay_out(
            label(note, "muted"), form(self.cranes, self.hours, self.pace, self.jobs, self.seed)
        )

    def _fit_jobs(self) -> None:
        pace = BUSY_PACE if self.pace.value == "busy" else ORDINARY_PACE
        self.jobs.setValue(self.cranes.value() * self.hours.value() * pace)

    def carry_out(self) -> None:
        seed, jobs, cranes = (int(field.value()) for field in (self.seed, self.jobs, self.cranes))
        self._then(generate(seed, jobs, cranes, self.hours.value()))
