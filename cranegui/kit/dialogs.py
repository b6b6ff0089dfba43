"""Messages and questions. None of them blocks: the answer comes back through a callback."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Final

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QFileDialog, QInputDialog, QMessageBox, QWidget

from core.errors import InputError
from core.files.disk import write_bytes
from cranegui.kit import settings
from cranegui.kit.language import tr, translate
from cranegui.kit.widgets import Item, button, column, label, row

_MOST_LINES: Final = 12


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


def warn(parent: QWidget | None, title: str, text: str) -> None:
    present(_box(parent, QMessageBox.Icon.Warning, title, text))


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
    warns: bool = False,
) -> None:
    """A question with a button for each answer, and one that does nothing."""
    box = _box(
        parent, QMessageBox.Icon.Warning if warns else QMessageBox.Icon.Question, title, text
    )
    actions = {box.addButton(name, box.ButtonRole.AcceptRole): do for name, do in answers.items()}
    box.setDefaultButton(next(iter(actions)))
    box.setEscapeButton(box.addButton(decline or tr("Cancel"), box.ButtonRole.RejectRole))

    def answered() -> None:
        for pressed, do in actions.items():
            if pressed is box.clickedButton():
                do()

    box.finished.connect(answered)
    present(box)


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
    dialog = QFileDialog(parent, title, settings.recall("folder", str(Path.home())))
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


class FormDialog(QDialog):
    """Stays open, with the reason, if `carry_out` meets bad input."""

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
        self.setLayout(column(*items, self.problem, buttons, margin=14))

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

    def accept(self) -> None:
        with self.objecting():
            self.carry_out()
            super().accept()
