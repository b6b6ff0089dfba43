"""How the window writes every export: in a process of its own, with progress and Cancel.

A thread would not do. Charts are widgets, which only a process's main thread may paint, and a
busy Python thread takes turns with the window's.
"""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QEvent, QObject, Qt
from PySide6.QtWidgets import QDialog, QWidget

from core.errors import InputError
from core.files.disk import replacing
from core.workers import Progress, apart
from cranegui.kit.dialogs import ask_file, warn
from cranegui.kit.language import language_in_use, tr, translate
from cranegui.kit.widgets import column, label
from cranegui.link.tasks import Task, TaskBar

#: These go to the other process, so they are a module's functions, or partials of such.
Make = Callable[[], bytes]
Write = Callable[[Path], object]


def ask_to_export(parent: QWidget, kinds: dict[str, str], name: str, make: Make) -> None:
    ask_file(parent, tr("Export"), kinds, lambda path: export(parent, path, make), name)


def export(parent: QWidget, path: Path, make: Make) -> "Saving":
    return Saving(parent, path, partial(_write_made, make))


class Saving(QDialog):
    """Shows while a file is written, and is accepted once it is there. The window stays in use."""

    def __init__(self, parent: QWidget, path: Path, write: Write, grace_s: float = 0.0) -> None:
        """After Cancel, `write` has `grace_s` to clear up what it has started."""
        super().__init__(window := parent.window())
        self.setWindowTitle(tr("Export"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setMinimumWidth(420)
        self.task = task = Task()
        self.progress = TaskBar(task)
        name = self.fontMetrics().elidedText(path.name, Qt.TextElideMode.ElideMiddle, 320)
        self.setLayout(column(label(tr("Writing {name}…", name=name)), self.progress, margin=14))
        self.progress.cancel.setAutoDefault(False)  # a second Enter must not undo the first
        self.progress.cancel.clicked.connect(self.reject)
        task.finished.connect(self.accept)
        task.failed.connect(self._fail)
        self.finished.connect(task.close)
        self.destroyed.connect(lambda: task.close())
        if application := QCoreApplication.instance():
            application.aboutToQuit.connect(self.reject)
        window.installEventFilter(self)
        task.start(partial(_save, path, partial(_in_worker, language_in_use(), write), grace_s))
        self.show()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        # A window may refuse to close, and one that is minimised is hidden spontaneously.
        if event.type() == QEvent.Type.Hide and not event.spontaneous():
            self.reject()
        return False

    def _fail(self, error: InputError) -> None:
        self.reject()
        warn(self.parentWidget(), tr("The file cannot be saved"), error.render(translate))


def _save(path: Path, write: Write, grace_s: float, progress: Progress) -> None:
    with replacing(path) as scratch:
        apart(partial(write, scratch), progress, grace_s)
        progress(1, 1)  # the last chance to cancel


def _in_worker(language: str, write: Write, path: Path) -> None:
    from cranegui.export.rendering import start_qt

    start_qt(language)
    write(path)


def _write_made(make: Make, path: Path) -> None:
    path.write_bytes(make())
