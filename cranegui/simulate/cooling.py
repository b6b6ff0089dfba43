"""The field for the cooling rate, which every estimate of lost heat shares."""

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QDoubleSpinBox

from core.insight.causes import usual_cooling
from cranegui.kit import settings
from cranegui.kit.language import tr
from cranegui.kit.widgets import tip
from cranegui.link.engine import EngineLink


class CoolingField(QDoubleSpinBox):
    def __init__(self, link: EngineLink) -> None:
        super().__init__(decimals=1, minimum=0, maximum=20, singleStep=0.1)
        self._link = link
        self._usual = usual_cooling(link.scenario)
        self.setSuffix(f" {tr('°C/min')}")
        self.setAccessibleName(tr("Cooling rate"))
        self.setToolTip(tip(tr("How fast a waiting ladle loses heat")))
        self._recall()
        self.valueChanged.connect(self._changed)
        link.follow(self, lambda _: self._follow())

    def _changed(self, rate: float) -> None:
        settings.remember("cooling", rate)
        self._link.redraw()

    def _recall(self) -> None:
        with QSignalBlocker(self):
            self.setValue(settings.recall("cooling", self._usual))

    def _follow(self) -> None:
        if (usual := usual_cooling(self._link.scenario)) != self._usual:
            self._usual = usual
            self._recall()
            self._link.redraw()

    def keep_up_with(self, other: "CoolingField") -> None:
        self.valueChanged.connect(other.setValue)
        other.valueChanged.connect(self.setValue)
