"""Short ways to make common widgets. Each shows a user's text as plain text."""

from collections.abc import Callable, Mapping
from html import escape

from PySide6.QtCore import QEvent, QObject, QSize, Qt
from PySide6.QtGui import QAction, QFont, QKeySequence
from PySide6.QtWidgets import (
    QBoxLayout,
    QComboBox,
    QDoubleSpinBox,
    QFormLayout,
    QFrame,
    QLabel,
    QLayout,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QToolButton,
    QWidget,
)

from cranegui.kit.theme import icon, theme

#: An item of a row or column: a number is stretch, and a pair is a widget with its stretch.
Item = QWidget | QLayout | int | tuple[QWidget | QLayout, int]


def tip(text: str) -> str:
    """A tooltip. Qt would otherwise read anything that looks like markup as markup."""
    return f"<qt>{escape(text).replace(chr(10), '<br>')}</qt>" if text else ""


def menu_text(text: str) -> str:
    """Text for a menu, tab or button, where a lone ampersand would mark a shortcut."""
    return text.replace("&", "&&")


def sized(font: QFont, factor: float, bold: bool = False) -> QFont:
    result = QFont(font)
    result.setPointSizeF(font.pointSizeF() * factor)
    result.setWeight(QFont.Weight.DemiBold if bold else QFont.Weight.Normal)
    return result


def label(
    text: str = "", tone: str = "", size: float = 1.0, bold: bool = False, wrap: bool = False
) -> QLabel:
    made = QLabel(textFormat=Qt.TextFormat.PlainText, wordWrap=wrap)
    made.setText(text)
    made.setProperty("tone", tone)
    if bold or size != 1:
        made.setFont(sized(made.font(), size, bold))
    return made


def aside(text: str) -> QLabel:
    """A muted remark at the end of a row, which wraps rather than widen it. Give it stretch."""
    made = label(text, "muted", wrap=True)
    made.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
    return made


def say_in(shown: QLabel, text: str, tone: str = "") -> None:
    shown.setText(text)
    if shown.property("tone") != tone:
        shown.setProperty("tone", tone)
        shown.style().polish(shown)


def button(
    text: str, clicked: Callable[[], object], symbol: str = "", primary: bool = False
) -> QPushButton:
    made = QPushButton(text, autoDefault=False)
    made.setProperty("primary", primary)
    # A click leaves the focus where it was, so that the space bar still pauses.
    made.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    if symbol:
        made.setIcon(icon(symbol, theme().on_colour if primary else None))
    made.clicked.connect(lambda: clicked())
    return made


def action(
    parent: QWidget,
    text: str,
    triggered: Callable[[], object],
    symbol: str = "",
    keys: str | QKeySequence.StandardKey = "",
) -> QAction:
    made = QAction(text, parent)
    if symbol:
        made.setIcon(icon(symbol))
    if keys:
        made.setShortcut(QKeySequence(keys))
        shown = made.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
        made.setToolTip(f"{made.toolTip()} ({shown})")
    made.triggered.connect(lambda: triggered())
    return made


class Choice(QComboBox):
    """A drop-down list of values, each under a name."""

    def __init__(self, name: str, options: Mapping[str, str] | None = None) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setMaxVisibleItems(16)
        self._options: dict[str, str] = {}
        self.offer(options or {})

    def narrow(self, characters: int = 8) -> "Choice":
        """Keep long names from widening the panel."""
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(characters)
        return self

    def offer(self, options: Mapping[str, str]) -> None:
        """Replace the options, keeping the chosen value if it is still among them."""
        if list(options.items()) != list(self._options.items()):
            kept = self.value if self._options else None
            self._options = dict(options)
            self._values = list(options)
            self._places = {value: place for place, value in enumerate(options)}
            self.clear()
            self.addItems(list(options.values()))
            self.choose(kept)

    @property
    def value(self) -> str:
        return self._values[self.currentIndex()] if self.currentIndex() >= 0 else ""

    def choose(self, value: str | None) -> None:
        if value in self._options:
            self.setCurrentIndex(self._places[value])

    def explain(self, tips: Mapping[str, str]) -> None:
        for value, place in self._places.items():
            self.setItemData(place, tip(tips.get(value, "")), Qt.ItemDataRole.ToolTipRole)


def number(
    name: str, value: float, low: float, high: float, unit: str = "", decimals: int = 0
) -> QDoubleSpinBox:
    made = QDoubleSpinBox(decimals=decimals, minimum=low, maximum=high)
    made.setValue(value)
    made.setSuffix(f" {unit}" if unit else "")
    made.setAccessibleName(name)
    return made


def _box(direction: QBoxLayout.Direction, items: tuple[Item, ...], margin: int) -> QBoxLayout:
    box = QBoxLayout(direction)
    box.setContentsMargins(margin, margin, margin, margin)
    for item in items:
        part, stretch = item if isinstance(item, tuple) else (item, 0)
        if isinstance(part, int):
            box.addStretch(part)
        elif isinstance(part, QLayout):
            box.addLayout(part, stretch)
        else:
            box.addWidget(part, stretch)
    return box


def row(*items: Item, margin: int = 0) -> QBoxLayout:
    return _box(QBoxLayout.Direction.LeftToRight, items, margin)


def column(*items: Item, margin: int = 0) -> QBoxLayout:
    return _box(QBoxLayout.Direction.TopToBottom, items, margin)


def gap() -> QWidget:
    """Stretch for a toolbar."""
    made = QWidget()
    made.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
    return made


def form(*fields: QWidget) -> QFormLayout:
    """Fields under their accessible names."""
    layout = QFormLayout()
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
    for field in fields:
        layout.addRow(field.accessibleName(), field)
    return layout


class Card(QFrame):
    """A panel on the surface colour."""

    def __init__(self, layout: QLayout | None = None) -> None:
        super().__init__()
        self.setObjectName("card")
        if layout is not None:
            self.setLayout(layout)


class SpareWords(QObject):
    """While a row is too narrow, the `spare` parts give up their words in turn, and keep icons."""

    def __init__(self, holder: QWidget, *spare: QPushButton | QToolButton | QLabel) -> None:
        super().__init__(holder)
        self.spare = list(spare)
        self._shed: list[tuple[str, int]] = []  # the words of each that has, and the width saved
        holder.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        resized = event.type() in (QEvent.Type.Resize, QEvent.Type.LayoutRequest)
        if resized and isinstance(watched, QWidget) and (line := watched.layout()):
            self._fit(line, watched.width())
        return False

    def _fit(self, line: QLayout, width: int) -> None:
        while self._shed and line.sizeHint().width() + self._shed[-1][1] <= width:
            words, _ = self._shed.pop()
            _reword(self.spare[len(self._shed)], words)
        while len(self._shed) < len(self.spare) and (before := line.sizeHint().width()) > width:
            words = (part := self.spare[len(self._shed)]).text()
            _reword(part, "")
            self._shed.append((words, before - line.sizeHint().width()))


def _reword(part: QPushButton | QToolButton | QLabel, words: str) -> None:
    if isinstance(part, QToolButton):  # its words are its action's
        styles = Qt.ToolButtonStyle
        style = styles.ToolButtonTextBesideIcon if words else styles.ToolButtonIconOnly
        part.setToolButtonStyle(style)
    else:
        part.setText(words)


def button_row(line: QLayout, *spare: QPushButton) -> QWidget:
    """A row that does not widen its page: the `spare` buttons lose their words instead."""
    for each in spare:
        each.setAccessibleName(each.text())
        each.setToolTip(each.toolTip() or each.text())
    made = QWidget()
    made.setLayout(line)
    made.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
    SpareWords(made, *spare)
    return made


def room_on_screen(widget: QWidget) -> QSize:
    """The most that its window can measure, within a frame and a title bar."""
    return widget.screen().availableGeometry().size() - QSize(16, 40)


def scrolling(content: QWidget) -> QScrollArea:
    area = QScrollArea(widgetResizable=True)
    area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    area.setWidget(content)
    area.setMinimumWidth(content.minimumSizeHint().width() + 16)
    return area
