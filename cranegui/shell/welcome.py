"""The line above the simulator that offers a newcomer four ways in."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QFrame, QToolButton

from cranegui.kit import settings
from cranegui.kit.bundled import DEFAULT_SCENARIO
from cranegui.kit.language import tr
from cranegui.kit.theme import theme
from cranegui.kit.widgets import action, button, label, row
from cranegui.views.workspace import ImportPlan, Presentation, Request


def is_dismissed() -> bool:
    return settings.recall("welcomed", False)


class Welcome(QFrame):
    dismissed = Signal()

    def __init__(
        self,
        offer: Callable[[Request], object],
        open_file: Callable[[Path], object],
        show_lessons: Callable[[], object],
    ) -> None:
        super().__init__()
        self.setObjectName("welcome")
        self.setStyleSheet(f"#welcome {{ background: {theme().chosen}; }}")
        self.setAccessibleName(tr("Getting started"))
        self.tour = button(
            tr("Take the tour"), partial(offer, Presentation("tour")), "play", primary=True
        )
        self.paper = button(
            tr("The paper's shift"), partial(open_file, DEFAULT_SCENARIO), "file-document-outline"
        )
        self.lessons = button(tr("Try a lesson"), show_lessons, "school-outline")
        self.plan = button(tr("Import your plan…"), partial(offer, ImportPlan()), "microsoft-excel")
        for way, about in (
            (self.tour, tr("Three minutes, full screen. Esc comes back.")),
            (self.paper, tr("Reference shift: two cranes, 30 moves")),
            (self.lessons, tr("Dispatch or drive the cranes yourself.")),
            (self.plan, tr("Simulate your own heats or jobs, from Excel or CSV.")),
        ):
            way.setToolTip(about)
        self.dismiss = QToolButton()
        self.dismiss.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        hide = tr("Hide this line. Help ▸ Getting started shows it again.")
        self.dismiss.setDefaultAction(action(self, hide, self._dismiss, "close"))
        ways = self.tour, self.paper, self.lessons, self.plan
        self.setLayout(line := row(label(tr("New here?"), bold=True), *ways, 1, self.dismiss))
        line.setContentsMargins(12, 5, 6, 5)
        line.setSpacing(10)

    def _dismiss(self) -> None:
        settings.remember("welcomed", True)
        self.dismissed.emit()
