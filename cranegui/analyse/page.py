"""The page on which schedulers and bays are compared."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QTabWidget

from core.errors import InputError
from cranegui.analyse.compare import ComparePanel
from cranegui.analyse.questions import QuestionPanel
from cranegui.analyse.study import StudyPanel
from cranegui.kit.dialogs import warn
from cranegui.kit.language import tr, translate
from cranegui.link.engine import EngineLink
from cranegui.link.tasks import Task
from cranegui.views.page import Page


class AnalysePage(Page):
    watch_wanted = Signal(object)  # a Session

    def __init__(self, link: EngineLink, asking: Task, comparing: Task, studying: Task) -> None:
        super().__init__("analyse")
        self.questions = QuestionPanel(link, asking)
        self.compare = ComparePanel(link, comparing)
        self.study = StudyPanel(link, studying)
        self.tabs = QTabWidget()
        self.tabs.addTab(self.questions, tr("Questions"))
        self.tabs.addTab(self.compare, tr("Compare"))
        self.tabs.addTab(self.study, tr("Study"))
        self.setCentralWidget(self.tabs)
        for panel in (self.questions, self.compare, self.study):
            panel.watch_wanted.connect(self.watch_wanted)
        for task in (asking, comparing, studying):
            task.failed.connect(self._failed)

    def _failed(self, error: InputError) -> None:
        warn(self, tr("The analysis has stopped"), error.render(translate))
