"""Starting a class, joining one, assigning to it, and carrying attempts on a stick."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QCheckBox, QDoubleSpinBox, QFileDialog, QLineEdit, QWidget

from core.classroom.delivery import copy_out, merge
from core.classroom.folder import ClassFolder, Course
from core.classroom.membership import set_joined
from core.classroom.pin import hashed
from core.errors import InputError
from core.text import say
from core.training.lesson import Lesson
from core.training.records import Person
from cranegui.kit.dialogs import inform, present
from cranegui.kit.language import tr, translate
from cranegui.kit.widgets import button, form, label, number, row, tip
from cranegui.train.classroom import Classroom
from cranegui.train.errand_dialog import ErrandDialog, field
from cranegui.train.library import worded
from cranegui.train.pin import Lock, agreed, pin_field


class FolderField(QWidget):
    """A path can be pasted too, which is how a network folder is usually passed round."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.text = QLineEdit()
        self.text.setAccessibleName(name)
        self.browse = button(tr("Choose…"), self._browse, "folder-outline")
        self.setLayout(row((self.text, 1), self.browse))
        self.setFocusProxy(self.text)

    def _browse(self) -> None:
        dialog = QFileDialog(self, self.accessibleName(), str(Path.home()))
        dialog.setFileMode(QFileDialog.FileMode.Directory)
        dialog.setOption(QFileDialog.Option.ShowDirsOnly)
        dialog.accepted.connect(lambda: self.text.setText(str(Path(dialog.selectedFiles()[0]))))
        present(dialog)

    @property
    def path(self) -> Path:
        path = Path(self.text.text().strip().strip('"'))  # Explorer's Copy as path adds quotes
        if not path.is_absolute():
            raise InputError(say("Choose a folder, or type its whole path."))
        return path


def identified(name: str, number: str) -> Person:
    person = Person(name, number).tidied()
    if not person.number:
        raise InputError(say("Give your employee number too, since names repeat in a class."))
    return person


class StartClassDialog(ErrandDialog):
    def __init__(self, parent: QWidget, classroom: Classroom, lock: Lock) -> None:
        def started(course: Course) -> None:
            lock.open(course.pin)
            classroom.load()

        super().__init__(parent, tr("Start a class"), tr("Start the class"), started)
        self.folder, self.name = FolderField(tr("Shared folder")), field(tr("Course name"))
        self.pin, self.again = pin_field(tr("PIN")), pin_field(tr("PIN again"))
        note = tr(
            "Choose a folder that every trainee's computer can write to. The course's name is "
            "printed on the certificates, and the PIN is yours alone."
        )
        self.lay_out(label(note, wrap=True), form(self.folder, self.name, self.pin, self.again))

    def errand(self) -> Callable[[], object]:
        return partial(_start, self.folder.path, self.name.text(), agreed(self.pin, self.again))


def _start(path: Path, name: str, pin: str) -> Course:
    hashed(pin)  # one that is too short is refused before there is a class without it
    folder = ClassFolder(path)
    folder.create(name)
    folder.set_pin(pin)
    set_joined(folder)
    return folder.read()


class JoinDialog(ErrandDialog):
    def __init__(self, parent: QWidget, classroom: Classroom, then: Callable[[], object]) -> None:
        def joined(person: Person | None) -> None:
            classroom.load()
            if person is not None:
                classroom.seat(person)
                classroom.remember_person()
                then()

        super().__init__(parent, tr("Join a class"), tr("Join"), joined)
        self.folder = FolderField(tr("Class folder"))
        self.name = field(tr("Trainee"), classroom.person.name)
        self.number = field(tr("Employee number"), classroom.person.number)
        self.teaches = QCheckBox(tr("I am the instructor"))
        for part in (self.name, self.number):
            self.teaches.toggled.connect(part.setDisabled)
        note = label(tr("Your instructor tells you which folder the class uses."), wrap=True)
        self.lay_out(note, form(self.folder, self.name, self.number), self.teaches)

    def errand(self) -> Callable[[], object]:
        path, teaches = self.folder.path, self.teaches.isChecked()
        person = None if teaches else identified(self.name.text(), self.number.text())
        return partial(_join, path, person)


def _join(path: Path, person: Person | None) -> Person | None:
    folder = ClassFolder(path)
    if not folder.holds_class():
        text = say("no class was found in this folder. Check the network, or ask your instructor.")
        raise InputError(text, str(path))
    folder.read()
    folder.tries()
    set_joined(folder)
    return person


class AssignDialog(ErrandDialog):
    def __init__(
        self, parent: QWidget, folder: ClassFolder, lesson: Lesson, then: Callable[[], object]
    ) -> None:
        super().__init__(parent, tr("Assign to the class"), tr("Assign"), lambda _: then())
        self._folder, self._lesson = folder, lesson
        self.exam = QCheckBox(tr("As an exam: no hints, take-backs or pauses"))
        self.tries = number(tr("Tries"), 2, 1, 99)
        self.tries.setEnabled(False)
        self.exam.toggled.connect(self.tries.setEnabled)
        self.seed = seed_field()
        title = label(worded(lesson.brief.title), size=1.2, bold=True, wrap=True)
        self.lay_out(title, self.exam, form(self.tries, self.seed))

    def errand(self) -> Callable[[], object]:
        exam, tries, seed = self.exam.isChecked(), self.tries.value(), self.seed.value()
        return partial(self._folder.assign, self._lesson, exam, int(tries), int(seed) or None)


def seed_field() -> QDoubleSpinBox:
    made = number(tr("Version"), 0, 0, 999_999)
    made.setSpecialValueText(tr("a new one"))
    made.setToolTip(tip(tr("The same number gives a whole class the same shift")))
    return made


class CopyDialog(ErrandDialog):
    def __init__(self, parent: QWidget, classroom: Classroom, person: Person | None) -> None:
        title = tr("Copy to a stick")

        def copied(count: int) -> None:
            text = tr("Attempts copied: {count}. Give the stick to your instructor.", count=count)
            inform(parent, title, text)

        super().__init__(parent, title, tr("Copy"), copied)
        self._copy = partial(copy_out, classroom.records, person)
        self.folder = FolderField(tr("Stick"))
        note = (
            tr("Copies the attempts of {name}.", name=person.label)
            if person
            else tr("Copies every attempt on this computer.")
        )
        self.lay_out(label(note, wrap=True), form(self.folder))

    def errand(self) -> Callable[[], object]:
        return partial(self._copy, self.folder.path / "cranegui-attempts")


class MergeDialog(ErrandDialog):
    def __init__(self, parent: QWidget, folder: ClassFolder, then: Callable[[], object]) -> None:
        title = tr("Merge from a stick")

        def merged(found: tuple[int, list[InputError]]) -> None:
            then()
            lines = [tr("New attempts: {count}", count=found[0])]
            inform(parent, title, "\n".join(lines + [it.render(translate) for it in found[1]]))

        super().__init__(parent, title, tr("Merge"), merged)
        self._class = folder
        self.folder = FolderField(tr("Stick"))
        note = label(tr("Attempts that the class already has are not counted twice."), wrap=True)
        self.lay_out(note, form(self.folder))

    def errand(self) -> Callable[[], object]:
        return partial(_merge, self.folder.path, self._class)


def _merge(path: Path, folder: ClassFolder) -> tuple[int, list[InputError]]:
    skipped: list[InputError] = []
    return merge(path, folder, skipped.append), skipped
