"""The Class tab: the way into a class, a trainee's place in it, and the instructor's board."""

from collections.abc import Callable

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QDialog, QMenu, QPushButton, QStackedWidget, QWidget

from core.classroom.membership import set_joined
from core.classroom.progress import course_state
from cranegui.kit.dialogs import ask, present, warn
from cranegui.kit.language import tr, translate
from cranegui.kit.widgets import Card, Item, action, button, column, label, row, say_in
from cranegui.train.class_board import ClassBoard
from cranegui.train.class_dialogs import CopyDialog, JoinDialog, MergeDialog, StartClassDialog
from cranegui.train.classroom import SYNC_MS, Classroom
from cranegui.train.pin import NewPinDialog
from cranegui.train.trainer import Trainer


def delivery_text(classroom: Classroom) -> str:
    """Nothing while all is well."""
    lines = []
    if classroom.is_away:
        lines.append(tr("The class folder cannot be reached just now."))
    elif classroom.folder_fault:
        lines.append(classroom.folder_fault.render(translate))
    if classroom.waiting:
        lines.append(tr("Attempts waiting to be delivered: {count}", count=classroom.waiting))
    return " ".join(lines)


def progress_text(classroom: Classroom) -> str:
    if (course := classroom.course) is None or not course.assignments:
        return tr("Nothing is assigned yet.")
    states = course_state(course, classroom.own_entries)
    done = sum(result.passed for state in states for result in state.results)
    if done == len(course.assignments):
        return tr("You have passed the course. Ask your instructor for your certificate.")
    return tr("Assignments passed: {done} of {count}", done=done, count=len(course.assignments))


def _centred(*items: Item) -> QWidget:
    made, inner = QWidget(), QWidget()
    inner.setLayout(stack := column(*items))
    stack.setSpacing(14)
    inner.setFixedWidth(inner.fontMetrics().height() * 38)
    made.setLayout(column(2, row(1, inner, 1), 3))
    return made


class ClassPanel(Card):
    joined = Signal()

    def __init__(self, trainer: Trainer) -> None:
        super().__init__()
        self._trainer, self._classroom, self._lock = trainer, trainer.classroom, trainer.lock
        self._pages = QStackedWidget()
        self._outside, self._inside = self._outside_page(), self._trainee_page()
        self._teaching = self._instructor_page()
        for page in (self._outside, self._inside, self._teaching):
            self._pages.addWidget(page)
        self.setLayout(column(self._pages, margin=12))
        self._renewing, self._ticking = QTimer(self, interval=SYNC_MS), QTimer(self, interval=300)
        self._renewing.timeout.connect(self._renew)
        self._ticking.timeout.connect(self._show_status)
        for source in (self._classroom, self._lock, trainer.roll):
            source.changed.connect(self._show)

    def _guarded(self, dialog: Callable[[], QDialog]) -> Callable[[], None]:
        return lambda: self._trainer.guard(self, lambda: present(dialog()))

    def _outside_page(self) -> QWidget:
        classroom, lock = self._classroom, self._lock
        join = self._guarded(lambda: JoinDialog(self, classroom, self.joined.emit))
        start = self._guarded(lambda: StartClassDialog(self, classroom, lock))
        self.join = button(tr("Join a class…"), join, "account-plus-outline", primary=True)
        self.start = button(tr("Start a class…"), start, "account-tie")
        self.own_pin = button(tr("Set the PIN…"), self._set_pin, "lock-outline")
        note = tr(
            "A class needs only a shared folder. The instructor assigns lessons and exams there, "
            "and each trainee's attempts are delivered to it."
        )
        return _centred(
            label(tr("This computer is not in a class"), size=1.8, bold=True),
            label(note, size=1.15, wrap=True),
            row(self.join, self.start, 1, self.own_pin),
        )

    def _trainee_page(self) -> QWidget:
        self.course = label(size=1.8, bold=True, wrap=True)
        self.progress, self.delivery = label(size=1.15, wrap=True), label(tone="muted", wrap=True)
        self.copy = button(tr("Copy to a stick…"), self._copy, "usb-flash-drive-outline")
        self.unlock = button(tr("Instructor…"), self._unlock, "lock-outline")
        self.leave = button(tr("Leave the class…"), self._leave)
        commands = row(self.copy, 1, self.leave, self.unlock)
        return _centred(self.course, self.progress, self.delivery, commands)

    def _instructor_page(self) -> QWidget:
        self.title, self.status = label(size=1.3, bold=True), label(tone="muted", wrap=True)
        self.status.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.title.setMaximumWidth(420)
        self.board = ClassBoard(self._trainer)
        self.export = button(tr("Export to Excel…"), self._export, "microsoft-excel")
        self.shut = button(tr("Lock"), self._lock.shut, "lock-open-variant-outline")
        self.more, menu = QPushButton(tr("More")), QMenu(self)
        for text, do in (
            (tr("Merge from a stick…"), self._merge),
            (tr("Copy to a stick…"), self._copy),
            (tr("Set the PIN…"), self._set_pin),
            (tr("Leave the class…"), self._leave),
        ):
            menu.addAction(action(self, text, do))
        self.more.setMenu(menu)
        top = row(self.title, (self.status, 1), self.export, self.more, self.shut)
        top.setSpacing(10)
        page = QWidget()
        page.setLayout(column(top, (self.board, 1)))
        return page

    def showEvent(self, event: QShowEvent) -> None:
        self._show()

    def hideEvent(self, event: QHideEvent) -> None:
        self._renewing.stop()
        self._ticking.stop()

    def _renew(self) -> None:
        self._lock.keep_open()  # the board may be watched for hours without a click
        self._trainer.roll.renew()

    def _show(self) -> None:
        if not self.isVisible():
            return
        classroom, course = self._classroom, self._classroom.course
        if classroom.folder is None or course is None or not self._lock.is_open:
            self._renewing.stop()
            self._ticking.stop()
            self._pages.setCurrentWidget(self._inside if classroom.folder else self._outside)
            self.course.setText(course.name if course else tr("Class"))
            self.progress.setText(f"{classroom.person.label}\n{progress_text(classroom)}".strip())
            self.delivery.setText(delivery_text(classroom) or tr("Every attempt is delivered."))
            return
        if not self._renewing.isActive():
            self._renewing.start()
            self._ticking.start()
            self._trainer.roll.renew(afresh=True)
        self._pages.setCurrentWidget(self._teaching)
        self.title.setText(course.name)
        self.shut.setVisible(bool(classroom.pin))
        self.board.show_course(course)
        self.export.setEnabled(bool(self._trainer.roll.entries))
        self._show_status()

    def _show_status(self) -> None:
        roll, folder = self._trainer.roll, self._classroom.folder
        done, count = roll.counts
        if trouble := delivery_text(self._classroom) or (
            roll.fault and roll.fault.render(translate)
        ):
            say_in(self.status, trouble, "trouble")
        elif done < count:
            text = tr("Checking the scores: {done} of {count}", done=done, count=count)
            say_in(self.status, text, "muted")
        else:
            path = str(folder.path) if folder else ""
            short = self.fontMetrics().elidedText(path, Qt.TextElideMode.ElideMiddle, 380)
            say_in(self.status, short, "muted")

    def _unlock(self) -> None:
        self._trainer.guard(self, self._show)

    def _set_pin(self) -> None:
        self._guarded(lambda: NewPinDialog(self, self._classroom, self._lock))()

    def _copy(self) -> None:
        person = None if self._lock.is_open else self._classroom.person
        present(CopyDialog(self, self._classroom, person))

    def _merge(self) -> None:
        if folder := self._classroom.folder:
            present(MergeDialog(self, folder, lambda: self._trainer.roll.renew(afresh=True)))

    def _export(self) -> None:
        from cranegui.train.workbook import ask_for_workbook

        ask_for_workbook(self, self._trainer.roll.entries, self._classroom.course)

    def _leave(self) -> None:
        classroom, title = self._classroom, tr("Leave the class")

        def leave() -> None:
            classroom.local.run(
                lambda: set_joined(None),
                lambda _: classroom.load(),
                lambda error: warn(self, title, error.render(translate)),
                self,
            )

        text = tr("Take this computer out of the class? Its records and the class folder are kept.")
        text = f"{text}\n\n{delivery_text(classroom)}".strip()
        self._trainer.guard(self, lambda: ask(self, title, text, {tr("Leave"): leave}))
