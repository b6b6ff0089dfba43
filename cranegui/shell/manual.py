"""The manual, read in a window of its own."""

from typing import Any, Final

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QImage, QTextDocument
from PySide6.QtWidgets import QListWidget, QTextBrowser, QWidget

from cranegui.kit.bundled import MANUAL
from cranegui.kit.language import tr
from cranegui.kit.widgets import row, sized

#: The pages for users, in the order of reading. The others are reached by links.
_PAGES: Final = (
    "simulate",
    "what-if",
    "training",
    "class",
    "editor",
    "import",
    "export",
    "analysis",
    "presenting",
    "recordings",
    "model",
    "scenarios",
    "command-line",
)
_PICTURE_PX: Final = 720


class _Reader(QTextBrowser):
    def loadResource(self, kind: int, name: QUrl | str) -> Any:
        if kind != QTextDocument.ResourceType.ImageResource.value:
            return super().loadResource(kind, name)
        image = QImage(str(MANUAL / "pictures" / QUrl(name).fileName()))
        ratio, smooth = self.devicePixelRatioF(), Qt.TransformationMode.SmoothTransformation
        if not image.isNull():
            image = image.scaledToWidth(round(_PICTURE_PX * ratio), smooth)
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
        for name in _PAGES:
            heading = (MANUAL / f"{name}.md").read_text("utf-8").partition("\n")[0]
            self.contents.addItem(heading.lstrip("# "))
        self.contents.setFixedWidth(self.contents.sizeHintForColumn(0) + 24)
        self.contents.setSpacing(3)
        self.contents.currentRowChanged.connect(self._read)
        self.setLayout(row(self.contents, (self.reader, 1), margin=6))
        self.resize(1020, 660)

    def turn_to(self, name: str) -> None:
        self.contents.setCurrentRow(_PAGES.index(name))
        self.show()
        self.raise_()

    def _read(self, place: int) -> None:
        page = QUrl.fromLocalFile(str(MANUAL / f"{_PAGES[place]}.md"))
        self.reader.setSource(page, QTextDocument.ResourceType.MarkdownResource)
