"""Messages and questions. None of them blocks: the answer comes back through a callback."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Final

from PySide6.QtCore import QEvent, QSize, QStandardPaths, Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QDialog, QFileDialog, QInputDialog, QMessageBox, QScrollArea, QWidget

from core.errors import InputError
from core.files.disk import write_bytes
from cranegui.kit import settings
from cranegui.kit.language import tr, translate
from cranegui.kit.widgets import Item, button, column, label, room_on_screen, row

_MOST_LINES: Final = 12
_MARGIN: Final = 14


def present(dialog: QDialog) -> None:
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.open()


def _box(parent: QWidget | None, kind: QMessageBox.Icon, title: str, text: str) -> QMessageBox:
    box = QMessageBox(kind, title, "", parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    lines = text.splitlines()
    if len(lines) > _MOST_LINES:
        box.setDetailedText(text)
        text = "\n".join([*lines[:_MOST_LINES], "…"])
    box.setText(text)
    return box


def warn(parent: QWidget | None, title: str, text: str) -> QMessageBox:
    present(box := _box(parent, QMessageBox.Icon.Warning, title, text))
    return box


def inform(parent: QWidget, title: str, text: str) -> None:
    present(_box(parent, QMessageBox.Icon.Information, title, text))


@contextmanager
def reporting(parent: QWidget, title: str) -> Iterator[None]:
    """End the block with a message if it meets bad input."""
    try:
        yield
    except InputError as error:
        warn(parent, title, error.render(translate))


def ask(
    parent: QWidget,
    title: str,
    text: str,
    answers: Mapping[str, Callable[[], object]],
    decline: str = "",
) -> QMessageBox:
    """A question with a button for each answer, and one that does nothing."""
    box = _box(parent, QMessageBox.Icon.Question, title, text)
    actions = {box.addButton(name, box.ButtonRole.AcceptRole): do for name, do in answers.items()}
    box.setDefaultButton(next(iter(actions)))
    box.setEscapeButton(box.addButton(decline or tr("Cancel"), box.ButtonRole.RejectRole))

    def answered() -> None:
        for pressed, do in actions.items():
            if pressed is box.clickedButton():
                do()

    box.finished.connect(answered)
    present(box)
    return box


def ask_name(parent: QWidget, title: str, name: str, then: Callable[[str], object]) -> None:
    dialog = QInputDialog(parent)
    dialog.setWindowTitle(title)
    dialog.setLabelText(tr("Name"))
    dialog.setTextValue(name)
    dialog.textValueSelected.connect(lambda text: text.strip() and then(text.strip()))
    present(dialog)


def ask_file(
    parent: QWidget,
    title: str,
    kinds: Mapping[str, str],
    then: Callable[[Path], object],
    save_as: str | None = None,
) -> None:
    """Choose a file to open, or to write. `kinds` maps endings such as "csv txt" to names."""
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    first = documents if Path(documents).is_dir() else str(Path.home())
    dialog = QFileDialog(parent, title, settings.recall("folder", first))
    filters = {
        f"{name} ({' '.join(f'*.{end}' for end in ends.split())})": ends.split()[0]
        for ends, name in kinds.items()
    }
    if save_as is None:
        dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
        dialog.setNameFilters([*filters, tr("All files") + " (*)"])
    else:
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setNameFilters(list(filters))
        dialog.setDefaultSuffix(next(iter(filters.values())))
        dialog.filterSelected.connect(lambda name: dialog.setDefaultSuffix(filters.get(name, "")))
        dialog.selectFile("".join("-" if c in '<>:"/\\|?*.' else c for c in save_as)[:80])

    def chosen() -> None:
        path = Path(dialog.selectedFiles()[0])
        settings.remember("folder", str(path.parent))
        then(path)

    dialog.accepted.connect(chosen)
    present(dialog)


def ask_to_save(
    parent: QWidget, title: str, kinds: dict[str, str], name: str, make: Callable[[], bytes]
) -> None:
    """Ask for a file, and write to it what `make` then gives."""

    def write(path: Path) -> None:
        with reporting(parent, tr("The file cannot be saved")):
            write_bytes(path, make())

    ask_file(parent, title, kinds, write, name)


class _Fields(QScrollArea):
    """As large as its content, unless that would push what is `below` it off the screen."""

    def __init__(self, content: QWidget, *below: QWidget) -> None:
        super().__init__(widgetResizable=True)
        self._content, self._below = content, below
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setWidget(content)

    def _bounded(self, size: QSize) -> QSize:
        width = max(size.width(), self.window().minimumWidth() - 2 * _MARGIN)
        height = max(size.height(), self._content.heightForWidth(width))
        shown = [it for it in self._below if not it.isHidden()]
        taken = sum(
            max(it.heightForWidth(width), it.minimumSizeHint().height()) + 6 for it in shown
        )
        room = room_on_screen(self) - QSize(2 * _MARGIN, 2 * _MARGIN + taken)
        bar = self.verticalScrollBar().sizeHint().width() * (height > room.height())
        return QSize(size.width() + bar, height).boundedTo(room.expandedTo(QSize(60, 60)))

    def sizeHint(self) -> QSize:
        return self._bounded(self._content.sizeHint())

    def minimumSizeHint(self) -> QSize:
        return self._bounded(self._content.minimumSizeHint())

    def viewportEvent(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.LayoutRequest:
            self.updateGeometry()
        return super().viewportEvent(event)


class FormDialog(QDialog):
    """Stays open, with the reason, if `carry_out` meets bad input. Its buttons stay on screen."""

    def __init__(self, parent: QWidget, title: str, verb: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.problem = label(tone="trouble", wrap=True)
        self.problem.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.problem.hide()
        self.ok = button(verb, self.accept, primary=True)
        self.ok.setDefault(True)

    def lay_out(self, *items: Item) -> None:
        buttons = row(1, button(tr("Cancel"), self.reject), self.ok)
        (content := QWidget()).setLayout(column(*items))
        self._fields = _Fields(content, self.problem, self.ok)
        self.setLayout(column((self._fields, 1), self.problem, buttons, margin=_MARGIN))

    def resizeEvent(self, event: QResizeEvent) -> None:
        """A form that grows by itself grows upwards once it meets the foot of the screen."""
        if self.isVisible() and not event.spontaneous():
            screen = self.screen().availableGeometry()
            if (beyond := self.frameGeometry().bottom() - screen.bottom()) > 0:
                self.move(self.x(), max(screen.top(), self.y() - beyond))

    def carry_out(self) -> None:
        raise NotImplementedError

    @contextmanager
    def objecting(self) -> Iterator[None]:
        """End the block with the reason on show if it meets bad input."""
        self.problem.hide()
        try:
            yield
        except InputError as error:
            self.problem.setText("\n".join(error.render(translate).splitlines()[:_MOST_LINES]))
            self.problem.show()
            self._fields.updateGeometry()

    def accept(self) -> None:
        with self.objecting():
            self.carry_out()
            super().accept()
