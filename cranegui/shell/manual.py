"""The manual, read in a window of its own."""

import re
from pathlib import Path
from typing import Any, Final

from PySide6.QtCore import QSignalBlocker, QSize, Qt, QUrl
from PySide6.QtGui import QImage, QTextDocument
from PySide6.QtWidgets import QListWidget, QTextBrowser, QWidget

from cranegui.kit.bundled import MANUAL
from cranegui.kit.language import language_in_use, tr
from cranegui.kit.widgets import room_on_screen, row, sized

#: The pages for users, in the order of reading. The others are reached by links.
_PAGES: Final = (
    "simulate",
    "melt-shop",
    "what-if",
    "training",
    "class",
    "editor",
    "import",
    "table-files",
    "export",
    "analysis",
    "presenting",
    "recordings",
    "model",
    "scenarios",
    "command-line",
    "install",
)
_PICTURE_PX: Final = 720


class _Reader(QTextBrowser):
    def doSetSource(self, name: QUrl | str, *kind: Any, **options: Any) -> None:
        """Qt gives Markdown's headings no anchors, so a link's section is looked for here."""
        super().doSetSource(name, *kind, **options)
        section, block = QUrl(name).fragment(), self.document().begin()
        while section and block.isValid():
            words = re.sub(r"[^\w -]", "", block.text().lower())
            if block.blockFormat().headingLevel() and words.replace(" ", "-") == section:
                top = self.document().documentLayout().blockBoundingRect(block).top()
                self.verticalScrollBar().setValue(round(top))
                break
            block = block.next()

    def loadResource(self, kind: int, name: QUrl | str) -> Any:
        if kind != QTextDocument.ResourceType.ImageResource.value:
            return super().loadResource(kind, name)
        image = QImage(str(MANUAL / "pictures" / QUrl(name).fileName()))
        ratio, smooth = self.devicePixelRatioF(), Qt.TransformationMode.SmoothTransformation
        if not image.isNull():
            image = image.scaledToWidth(round(min(_PICTURE_PX, self.width() - 60) * ratio), smooth)
            image.setDevicePixelRatio(ratio)
        return image


class ManualWindow(QWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.setWindowTitle(tr("Manual"))
        self.contents, self.reader = QListWidget(), _Reader()
        self.contents.setAccessibleName(tr("Contents"))
        self.reader.setAccessibleName(tr("Manual"))
        self.reader.setOpenExternalLinks(True)
        self.reader.setFont(sized(self.font(), 1.1))
        self.reader.document().setDocumentMargin(18)
        # The manual is in English. A language that has a quick start opens there.
        self._first = [page.stem for page in MANUAL.glob(f"quick-start.{language_in_use()}.md")]
        self._pages = [*self._first, *_PAGES]
        for name in self._pages:
            heading = (MANUAL / f"{name}.md").read_text("utf-8").partition("\n")[0]
            self.contents.addItem(heading.lstrip("# "))
        self.contents.setFixedWidth(self.contents.sizeHintForColumn(0) + 24)
        self.contents.setSpacing(3)
        self.contents.currentRowChanged.connect(self._read)
        self.reader.sourceChanged.connect(self._follow)
        self.setLayout(row(self.contents, (self.reader, 1), margin=6))
        self.resize(QSize(1020, 660).boundedTo(room_on_screen(self)))

    def turn_to(self, name: str) -> None:
        self.show()  # first, as the pictures are fitted to its width
        self.contents.setCurrentRow(0 if self._first else self._pages.index(name))
        self.raise_()

    def _follow(self, page: QUrl) -> None:
        name = Path(page.fileName()).stem
        with QSignalBlocker(self.contents):
            self.contents.setCurrentRow(self._pages.index(name) if name in self._pages else -1)

    def _read(self, place: int) -> None:
        page = QUrl.fromLocalFile(str(MANUAL / f"{self._pages[place]}.md"))
        self.reader.setSource(page, QTextDocument.ResourceType.MarkdownResource)
