"""Colours and icons. Colour means a crane's identity, hot steel or trouble, and nothing else."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Final

import qtawesome
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QIcon, QPalette
from PySide6.QtWidgets import QApplication

from cranegui.kit import settings


@dataclass(frozen=True)
class Theme:
    window: str
    surface: str
    raised: str
    field: str  # behind text that can be typed
    line: str
    text: str
    muted: str
    plant: str  # the fill of rail, floor and equipment
    plant_edge: str
    accent: str
    on_colour: str  # text on a crane's colour or on the accent
    chosen: str
    trouble: str
    cranes: tuple[str, ...]
    steel: str = "#ff8a1f"
    amber: str = "#ffc928"  # a fill that warns of trouble, with dark text on it

    def crane(self, index: int) -> str:
        """One for each of a bay's twelve cranes at most. Neighbours differ most."""
        return self.cranes[index % len(self.cranes)]


LIGHT: Final = Theme(
    window="#eef1f5",
    surface="#ffffff",
    raised="#f6f8fa",
    field="#ffffff",
    line="#d5dbe3",
    text="#1c2530",
    muted="#5f6c7b",
    plant="#dde3ea",
    plant_edge="#8e9bab",
    accent="#2b3f58",
    on_colour="#ffffff",
    chosen="#d9e5f5",
    trouble="#c62828",
    cranes=(
        *("#1668d4", "#0b8a6a", "#8447d1", "#086504", "#d6238f", "#225e6e"),
        *("#8b0454", "#0219af", "#2c3a12", "#5d0fa3", "#8e6e90", "#352e60"),
    ),
)
DARK: Final = Theme(
    window="#14181e",
    surface="#1d232b",
    raised="#262e38",
    field="#0e1116",
    line="#37414e",
    text="#e6ebf1",
    muted="#9aa7b6",
    plant="#323c49",
    plant_edge="#6d7c8e",
    accent="#c5d6ec",
    on_colour="#10151b",
    chosen="#33455e",
    trouble="#ff7068",
    cranes=(
        *("#5ea8ff", "#3fd0a4", "#c48bff", "#80dd0f", "#f551c2", "#0391ac"),
        *("#fcbfe4", "#029d00", "#93e1fd", "#b0749c", "#9cfcb0", "#8a9d6c"),
    ),
)

THEMES: Final = {"light": LIGHT, "dark": DARK}

_current = LIGHT


def theme() -> Theme:
    return _current


@contextmanager
def drawn_in(colours: Theme) -> Iterator[None]:
    """Paint in a theme, without restyling the windows that are open."""
    global _current
    before, _current = _current, colours
    try:
        yield
    finally:
        _current = before


def on_paper() -> AbstractContextManager[None]:
    return drawn_in(LIGHT)


def chosen_theme() -> Theme:
    return THEMES.get(settings.recall("theme", "")) or system_theme()


def system_theme() -> Theme:
    return DARK if QApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark else LIGHT


@cache
def tint(colour: str, opacity: float = 1.0) -> QColor:
    """A shared colour, which must not be changed."""
    result = QColor(colour)
    result.setAlphaF(opacity)
    return result


@cache
def _icon_font() -> qtawesome.IconicFont:
    """`qtawesome.icon` would load all of its twelve fonts, which slows the start.

    Unless it is told their folder, it also installs them for good in a Windows user's profile.
    """
    folder = Path(qtawesome.__file__).with_name("fonts")
    font, charmap = (next(folder.glob(f"materialdesignicons6*.{end}")) for end in ("ttf", "json"))
    return qtawesome.IconicFont(("mdi6", font.name, charmap.name, str(folder)))


def icon(name: str, colour: str | None = None) -> QIcon:
    """An icon of the Material Design set."""
    made: QIcon = _icon_font().icon(
        f"mdi6.{name}", color=colour or _current.text, color_disabled=_current.plant_edge
    )
    return made


def use_theme(chosen: Theme, build: Callable[[], object] = lambda: None) -> None:
    """Restyle the application. Windows that are open must then be built again.

    Building is quicker in `build`: a style sheet is applied anew whenever a widget gets a parent.
    """
    global _current
    _current = t = chosen
    app = QApplication.instance()
    assert isinstance(app, QApplication)
    sheet = _SHEET.format(t=t)
    if app.styleSheet() == sheet:
        build()
        return
    app.setStyle("Fusion")
    palette, role = QPalette(QColor(t.raised), QColor(t.window)), QPalette.ColorRole
    for colour, roles in (
        (t.field, (role.Base, role.ToolTipBase)),
        (t.raised, (role.AlternateBase,)),
        (t.chosen, (role.Highlight,)),
        (t.muted, (role.PlaceholderText,)),
        (t.accent, (role.Accent,)),
        (t.cranes[0], (role.Link,)),
        (t.text, (role.Text, role.WindowText, role.ButtonText, role.ToolTipText)),
        (t.text, (role.HighlightedText,)),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    for each in (role.Text, role.WindowText, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, each, QColor(t.plant_edge))
    app.setPalette(palette)
    build()
    app.setStyleSheet(sheet)


_SHEET: Final = """
QToolBar {{ border: 0; padding: 3px; spacing: 3px; background: {t.window}; }}
QToolBar::separator {{ background: {t.line}; width: 1px; margin: 6px 4px; }}
QToolButton {{ border: 1px solid transparent; border-radius: 6px; padding: 3px; }}
QToolButton:hover {{ background: {t.plant}; }}
QToolButton:checked, QToolButton:pressed {{ background: {t.chosen}; }}
QToolButton:focus {{ border-color: {t.accent}; }}
QPushButton {{ border: 1px solid {t.plant_edge}; border-radius: 6px; padding: 5px 12px;
    background: {t.raised}; }}
QPushButton:hover {{ background: {t.plant}; }}
QPushButton:checked {{ background: {t.chosen}; }}
QPushButton[primary="true"] {{ background: {t.accent}; color: {t.on_colour}; font-weight: 600;
    border-color: {t.accent}; }}
QPushButton:disabled {{ background: {t.raised}; color: {t.plant_edge}; border-color: {t.line}; }}
QPushButton:focus {{ border: 2px solid {t.cranes[0]}; padding: 4px 11px; }}
QTabWidget::pane {{ border: 0; }}
QTabBar {{ qproperty-drawBase: 0; }}
QTabBar::tab {{ padding: 5px 10px; color: {t.muted}; border: 0; background: transparent; }}
QTabBar::tab:selected {{ color: {t.text}; background: {t.surface};
    border-top: 2px solid {t.accent}; }}
QTableView, QListView, QTreeView, QTextBrowser {{ border: 0; background: {t.surface}; }}
QHeaderView {{ background: {t.surface}; }}
QHeaderView::section {{ background: {t.surface}; color: {t.muted}; border: 0; padding: 3px 4px;
    border-bottom: 1px solid {t.line}; }}
QMainWindow::separator {{ background: {t.window}; width: 6px; height: 6px; }}
QSplitter::handle {{ background: {t.window}; }}
QCheckBox::indicator:unchecked {{ border: 1px solid {t.plant_edge}; border-radius: 2px;
    background: {t.field}; width: 12px; height: 12px; }}
QCheckBox::indicator:unchecked:focus {{ border-color: {t.cranes[0]}; }}
QScrollArea {{ border: 0; }}
QProgressBar {{ border: 0; border-radius: 4px; background: {t.plant}; text-align: center; }}
QProgressBar::chunk {{ border-radius: 4px; background: {t.plant_edge}; }}
#card {{ background: {t.surface}; }}
QLabel[tone="muted"] {{ color: {t.muted}; }}
QLabel[tone="trouble"] {{ color: {t.trouble}; }}
"""
