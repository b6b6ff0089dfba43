"""Help ▸ About: the version, and other people's work in the program."""

from importlib.metadata import version

from PySide6.QtCore import QSize
from PySide6.QtGui import QFontDatabase
from PySide6.QtWidgets import QDialog, QListWidget, QPlainTextEdit, QWidget

from cranegui.kit.language import render, tr
from cranegui.kit.licences import parts, preface
from cranegui.kit.widgets import button, column, label, room_on_screen, row


class About(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("About cranegui"))
        self._parts = parts()
        self.names, self.reader = QListWidget(), QPlainTextEdit(readOnly=True)
        self.names.setAccessibleName(tr("Contents"))
        self.names.addItems([part.title for part in self._parts])
        self.names.setFixedWidth(self.names.sizeHintForColumn(0) + 32)
        self.names.setSpacing(2)
        self.names.currentRowChanged.connect(self._read)
        self.reader.setAccessibleName(tr("Licence"))
        self.reader.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
        purpose = tr(
            "It simulates overhead cranes that share one rail in a steelmaking bay. Its scheduler "
            "follows Li Ji and Xu An-jun, Journal of Northeastern University 41(12), 2020."
        )
        self.setLayout(
            column(
                label(f"cranegui {version('cranegui')}", size=1.4, bold=True),
                label(purpose, wrap=True),
                label(render(preface()), "muted", wrap=True),
                (row(self.names, (self.reader, 1)), 1),
                row(1, button(tr("Close"), self.accept)),
                margin=14,
            )
        )
        self.resize(QSize(900, 600).boundedTo(room_on_screen(self)))
        self.names.setCurrentRow(next((n for n, p in enumerate(self._parts) if p.name == "Qt"), 0))

    def _read(self, place: int) -> None:
        part = self._parts[place]
        self.reader.setPlainText(f"{render(part.terms)}\n\n{part.text}")
