"""The page on which lessons are chosen, played and reviewed."""

from pathlib import Path
from typing import Final, cast

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QAction, QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QApplication, QMenuBar, QStackedWidget, QTabWidget, QWidget

from core.errors import InputError
from core.live.player import MIN_SPEED
from core.live.snapshot import Snapshot
from core.training.coach import TrainingSnapshot
from core.training.lesson import USUAL_SPEED, Lesson
from cranegui.kit.dialogs import ask, inform, present, warn
from cranegui.kit.language import tr, translate
from cranegui.kit.widgets import Card, action, column, gap, label, row, scrolling
from cranegui.link.engine import EngineLink
from cranegui.train.class_panel import ClassPanel
from cranegui.train.controls import Controls
from cranegui.train.dispatch import DispatchPanel
from cranegui.train.drive import DrivePanel
from cranegui.train.instructor import InstructorWindow
from cranegui.train.key_repeat import KeyRepeat, is_fresh_press
from cranegui.train.lesson_dialog import LessonDialog
from cranegui.train.lesson_picker import LessonPicker
from cranegui.train.library import worded
from cranegui.train.next_heats import NextHeats
from cranegui.train.records import RecordsPanel
from cranegui.train.review import ReviewPanel
from cranegui.train.steady import count_double_click_once
from cranegui.train.trainer import Trainer
from cranegui.views.charts.paths import PathChart
from cranegui.views.controls.transport import Transport
from cranegui.views.page import Page
from cranegui.views.picking import Entity
from cranegui.views.run_view import RunView
from cranegui.views.score import WorkloadBars
from cranegui.views.timeline import Mark

#: On a lower page the table of heats needs the room of the note under it.
_LOW_PX: Final = 560


class TrainPage(Page):
    transport: Transport

    def __init__(self, trainer: Trainer, simulated: EngineLink) -> None:
        super().__init__("train")
        self.trainer, link = trainer, trainer.link
        self._simulated = simulated
        self._repeats = KeyRepeat(self, self._took)
        self.picker, self.records = LessonPicker(trainer), RecordsPanel(trainer)
        self.tabs = QTabWidget()
        self.tabs.addTab(self.picker, tr("Lessons"))
        self.tabs.addTab(self.records, tr("Records"))
        self.class_panel = ClassPanel(trainer)
        self.tabs.addTab(self.class_panel, tr("Class"))
        self.class_panel.joined.connect(self._joined)
        self.tabs.currentChanged.connect(self.picker.refresh)
        self.picker.make.clicked.connect(self.make_lesson)
        self.picker.edit_wanted.connect(self._edit_lesson)

        self.chart = PathChart()
        self.chart.box.setXRange(-60, 2700, padding=0)
        self.chart.drags_jobs = self.chart.shows_production_plan = False
        self.run_view = RunView(link, self.key, {tr("Time–position"): self.chart}, selects=False)
        self.run_view.caption.kinds = ("paused", "failed")  # an instructor's plans must not show
        for view in (self.chart, self.run_view.bay):
            view.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            view.picked.connect(self._pick)
        self.dispatch, self.drive, self.review = (
            DispatchPanel(trainer),
            DrivePanel(trainer),
            ReviewPanel(trainer),
        )
        self.run_view.bay.dropped.connect(self.dispatch.drop)
        count_double_click_once(self.run_view.bay)
        self.heats = NextHeats(trainer)
        self.run_view.beside_charts.addWidget(self.heats)
        self.bars = WorkloadBars()
        self._panels = QStackedWidget()
        for panel in (self.dispatch, self.drive, self.review):
            self._panels.addWidget(panel)
        self._side = scrolling(Card(column((self._panels, 1), row(self.bars, margin=10))))
        self._playing = Card(row((self.run_view, 1), (self._side, 99)))
        self._stack = QStackedWidget()
        self._stack.addWidget(self.tabs)
        self._stack.addWidget(self._playing)
        self.setCentralWidget(self._stack)
        self._add_toolbar()
        cast(QApplication, QApplication.instance()).focusChanged.connect(self._keep_keys)
        trainer.changed.connect(self._arrange)
        self.review.reworded.connect(self._arrange)
        trainer.reviewing.failed.connect(self._failed)
        link.follow(self.run_view, self._show, every_frame=True)
        link.follow(self.bars, self.bars.show_snapshot)
        self._arrange()

    def _add_toolbar(self) -> None:
        bar = self.transport = Transport(self.trainer.link, travels=False)
        bar.play.setAutoRepeat(False)
        self.title = label(size=1.15, bold=True)
        self.title.setMaximumWidth(360)
        self.again = action(self, tr("Start again"), self._ask_again, "restart")
        self.instructor = action(self, tr("Instructor"), self._ask_for_pin, "account-tie")
        self.to_lessons = action(self, tr("Lessons"), self._to_lessons, "format-list-checks")
        bar.addWidget(gap())
        bar.addWidget(self.title)
        bar.addWidget(gap())
        for command in (self.instructor, self.again, self.to_lessons):
            bar.add_named(command)
        self.addToolBar(bar)

    def run_commands(self) -> list[QAction]:
        return [*super().run_commands(), self.instructor, self.again, self.to_lessons]

    def _arrange(self) -> None:
        lesson, outcome, live = self.trainer.lesson, self.trainer.outcome, self.trainer.is_live
        self._stack.setCurrentWidget(self._playing if lesson else self.tabs)
        self.transport.setVisible(lesson is not None)
        for command in self.run_commands():
            command.setEnabled(lesson is not None)
        self.setWindowTitle(worded(lesson.brief.title) if lesson else tr("Lessons"))
        if not live and (window := self.findChild(InstructorWindow)):
            window.close()
        if lesson is None:
            self.picker.refresh()
            return
        controls = self.drive if lesson.brief.mode == "drive" else self.dispatch
        self._panels.setCurrentWidget(controls if live else self.review)
        self.title.setText(f"{worded(lesson.brief.title)} · {self.trainer.trainee}")
        self.heats.setVisible(live and controls is self.dispatch and bool(lesson.scenario.casts))
        self.heats.prepare(lesson.scenario)
        self.dispatch.prepare(lesson.scenario)
        self._fit_side()
        self.run_view.bay.drags_entities = live and controls is self.dispatch
        self.run_view.timeline.setVisible(not live)
        costliest = outcome.stored.review.costliest() if outcome else []
        self.run_view.timeline.extra = [
            Mark(verdict.at_s, self.trainer.link.read(verdict.why), str(rank))
            for rank, verdict in enumerate(costliest, 1)
        ]
        self.trainer.link.redraw()
        self.setFocus()

    def _fit_side(self) -> None:
        """As wide as its table needs, while the bay keeps over half of the page."""
        panel, line = self._panels.currentWidget(), self.fontMetrics().height()
        wanted = line * (30 if panel is self.review else 23)
        if isinstance(panel, DispatchPanel | ReviewPanel):
            wanted = max(wanted, panel.table.wanted_width + 24)
        least = self._panels.minimumSizeHint().width() + 16
        self._side.setMinimumWidth(least)
        self._side.setMaximumWidth(max(least, min(wanted, self.width() * 48 // 100)))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit_side()
        self.heats.keys.setVisible(self.height() >= _LOW_PX)

    @property
    def _in_exam(self) -> bool:
        snapshot = self.trainer.snapshot
        return snapshot is not None and snapshot.attempt.exam and self.trainer.is_live

    def _allow(self, snapshot: TrainingSnapshot) -> None:
        """Offer only the commands that the attempt allows."""
        exam, bar, in_exam = snapshot.attempt.exam, self.transport, self._in_exam
        for command in (self.again, self.instructor):
            command.setVisible(not exam)
        self.instructor.setEnabled(self.trainer.is_live)
        bar.play.setEnabled(not (in_exam and snapshot.playing))
        bar.least_speed = USUAL_SPEED[snapshot.attempt.lesson.brief.mode] if in_exam else MIN_SPEED
        bar.slower.setEnabled(snapshot.speed > bar.least_speed)

    def _show(self, _: Snapshot) -> None:
        flags, snapshot = [], self.trainer.snapshot
        if snapshot is not None:
            self._allow(snapshot)
        if snapshot is not None and (driven := snapshot.attempt.driven) is not None:
            flags.append((snapshot.moment.cranes[driven].state.x_m, tr("You"), False))
            if snapshot.hint is not None and snapshot.hint.x_m is not None:
                flags.append((snapshot.hint.x_m, tr("Here"), True))
        self.run_view.bay.flags = flags

    def _pick(self, entity: Entity | None) -> None:
        """A click on a ladle and then on a crane dispatches, as a drag does."""
        link = self.trainer.link
        if entity and entity.kind == "crane" and link.selected and self.run_view.bay.drags_entities:
            self.dispatch.drop(Entity("job", link.selected), entity)
        else:
            self.run_view.select(entity)
        self.setFocus()

    # Coming and going

    def leave(self) -> None:
        if not self._in_exam:  # its clock runs on behind other pages and questions
            super().leave()

    def offer(self, lesson: Lesson) -> None:
        if self._in_exam:  # to set it aside would be to pause it
            text = tr("The exam goes on. You will find this lesson in the list afterwards.")
            inform(self, tr("Exam"), text)
        else:
            self.trainer.leave(keep=True)
        self.tabs.setCurrentWidget(self.picker)
        self.picker.offer(lesson)

    def _joined(self) -> None:
        self.tabs.setCurrentWidget(self.picker)
        self.picker.choose_first()

    def make_lesson(self) -> None:
        present(LessonDialog(self, self._simulated.scenario, self.offer))

    def _edit_lesson(self, chosen: tuple[Lesson, Path | None]) -> None:
        present(LessonDialog(self, self._simulated.scenario, self.offer, *chosen))

    def _ask_again(self) -> None:
        if self.trainer.is_live:
            self.leave()
            text = tr("Start again? This attempt will not be recorded.")
            ask(self, tr("Start again"), text, {tr("Start again"): self._again})
        else:
            self._again()

    def _again(self) -> None:
        self.trainer.again(self)

    def _to_lessons(self) -> None:
        if self.trainer.is_live:
            self.leave()
            text = tr("Leave this attempt? It will not be recorded.")
            if self._in_exam:
                text = tr("Leave the exam? The try is spent, and nothing is recorded.")
            ask(self, tr("Lessons"), text, {tr("Leave"): self.trainer.leave})
        else:
            self.trainer.leave()

    def _ask_for_pin(self) -> None:
        self.trainer.guard(self, self._open_instructor)

    def _open_instructor(self) -> None:
        snapshot, link = self.trainer.snapshot, self.trainer.link
        scripted = snapshot.attempt.lesson.scenario.events if snapshot else ()
        window = self.findChild(InstructorWindow) or InstructorWindow(self, link, scripted)
        window.show()
        window.raise_()

    def _failed(self, error: InputError) -> None:
        warn(self, tr("The review has stopped"), error.render(translate))

    # Keys

    def _keep_keys(self, _: QWidget | None, new: QWidget | None) -> None:
        """During an attempt no control keeps the focus, since it would take the arrow keys."""
        if new is None or new is self or isinstance(new, QMenuBar):
            return
        if self.trainer.is_live and self.isVisible() and new.window() is self.window():
            self.setFocus()

    def focusNextPrevChild(self, next: bool) -> bool:
        return self.trainer.is_live or super().focusNextPrevChild(next)

    def _took(self, event: QKeyEvent) -> bool:
        panel = self._panels.currentWidget()
        if not self.trainer.is_live or not isinstance(panel, Controls):
            return False
        return panel.take_key(event) or (self.heats.isVisible() and self.heats.take_key(event))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        event = self._repeats.pressed(event)
        if self.trainer.lesson is None or self._took(event) or not is_fresh_press(event):
            return
        if not (event.key() == Qt.Key.Key_Space and self._in_exam):
            super().keyPressEvent(event)

    def keyReleaseEvent(self, event: QKeyEvent) -> None:
        self._repeats.released(event)

    def event(self, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.WindowDeactivate, QEvent.Type.FocusOut):
            self.drive.let_go()
        return super().event(event)
