"""The dialog that generates a shift."""

import random
from collections.abc import Callable
from typing import Final

from PySide6.QtWidgets import QWidget

from core.model.scenario import MAX_CRANES, MAX_JOBS, Scenario
from core.study.generate import BUSY_PACE, MOST_HOURS, ORDINARY_PACE, generate
from core.study.melt_shop import USUAL_HOURS, generate_day
from cranegui.kit.dialogs import FormDialog
from cranegui.kit.language import tr
from cranegui.kit.widgets import Choice, form, label, number

#: Cranes and hours, without casts and with them.
_USUAL: Final = {False: (2, 10), True: (3, USUAL_HOURS)}


class NewShiftDialog(FormDialog):
    def __init__(self, parent: QWidget, then: Callable[[Scenario], object]) -> None:
        super().__init__(parent, tr("New random shift"), tr("Create"))
        self._then = then
        self.cranes = number(tr("Cranes"), 2, 1, MAX_CRANES)
        self.hours = number(tr("Length"), 10, 1, MOST_HOURS, tr("h"))
        paces = {
            "ordinary": tr("Ordinary"),
            "busy": tr("Busy: a tap every 50 min per converter"),
            "casts": tr("Melt shop: heats, casts and empty ladles"),
        }
        self.pace = Choice(tr("Shop"), paces)
        self.jobs = number(tr("Jobs"), 30, 1, MAX_JOBS)
        self.seed = number(tr("Seed"), random.randrange(1000), 0, 999_999_999)
        self._usual = _USUAL[False]
        self._form = form(self.pace, self.cranes, self.hours, self.jobs, self.seed)
        self.pace.activated.connect(self._fit_shop)
        for changed in (self.cranes.valueChanged, self.hours.valueChanged):
            changed.connect(self._fit_jobs)
        note = tr("A synthetic shift. More cranes get a longer bay with more stations.")
        self.lay_out(label(note, "muted"), self._form, 1)

    def _fit_shop(self) -> None:
        """Sizes that the user has not changed become those usual for the shop."""
        casts = self.pace.value == "casts"
        sizes = zip((self.cranes, self.hours), self._usual, _USUAL[casts], strict=True)
        for field, before, usual in sizes:
            if field.value() == before:
                field.setValue(usual)
        self._usual = _USUAL[casts]
        self._form.setRowVisible(self.jobs, not casts)  # the casters set the pace
        self._fit_jobs()

    def _fit_jobs(self) -> None:
        pace = BUSY_PACE if self.pace.value == "busy" else ORDINARY_PACE
        self.jobs.setValue(self.cranes.value() * self.hours.value() * pace)

    def carry_out(self) -> None:
        seed, jobs, cranes = (int(field.value()) for field in (self.seed, self.jobs, self.cranes))
        if self.pace.value == "casts":
            self._then(generate_day(seed, cranes=cranes, hours=self.hours.value()))
        else:
            self._then(generate(seed, jobs, cranes, self.hours.value()))
