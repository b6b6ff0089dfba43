"""What holds for every workspace: names, keys, fit, remembered layout and the manual."""

import subprocess
import sys

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSpinBox,
    QComboBox,
    QHeaderView,
    QLineEdit,
    QMenu,
    QTabBar,
    QToolButton,
    QWidget,
)

from cranegui.kit import settings
from cranegui.kit.theme import DARK, LIGHT, theme
from cranegui.shell import application
from cranegui.shell.manual import ManualWindow
from cranegui.train.library import shipped
from cranegui.views.page import Page
from cranegui.views.workspace import MenuItem, Presentation, Workspace
from tests.bays import ROOT

CONTROLS = (QAbstractButton, QAbstractItemView, QAbstractSpinBox, QComboBox, QLineEdit)
STARTS = """
import sys
from PySide6.QtWidgets import QApplication
from core.editing import draft
from core.live.session import Session
from tests.bays import example

draft.Draft.__init__ = None  # so that making one fails
from cranegui.shell.application import Program

app = QApplication([])
program = Program(Session.begin(example()))
program.close()
print(*sys.modules)
"""


class NotesWorkspace(Workspace):
    key, symbol, manual_page = "notes", "pencil", "simulate"

    def title(self):
        return "Notes"

    def new_page(self, shell):
        return Page(self.key)

    def menu_items(self, shell):
        return [MenuItem("make", "Make a note", lambda: shell.visit(self))]


def every_screen(user):
    """Shows each tab of each workspace in turn."""
    window = user.window
    for key in window.tabs:
        window.go_to(key)
        user.settle()
        yield
        for bar in [bar for bar in window.page.findChildren(QTabBar) if bar.isVisible()]:
            for place in range(bar.count()):
                bar.setCurrentIndex(place)
                yield
    window.go_to("train")
    for lesson in (shipped()[0], shipped()[-1]):
        window.page_of("train").trainer.begin(lesson)
        user.settle()
        yield
    for what in ("tour", "race"):
        window.offer(Presentation(what))
        yield


def controls(window):
    for widget in window.findChildren(QWidget):
        inner = isinstance(widget.parent(), (*CONTROLS, QTabBar)) or isinstance(widget, QHeaderView)
        if isinstance(widget, CONTROLS) and widget.isVisible() and not inner:
            yield widget


def test_every_control_has_a_name_and_a_way_from_the_keyboard(user):
    seen = set()
    for _ in every_screen(user):
        in_menus = {a for menu in user.window.findChildren(QMenu) for a in menu.actions()}
        for widget in controls(user.window):
            name = widget.accessibleName() or (
                isinstance(widget, QAbstractButton) and widget.text()
            )
            assert name, f"{type(widget).__name__} in {type(widget.parent()).__name__}"
            command = isinstance(widget, QToolButton) and widget.defaultAction()
            tabbed = widget.focusPolicy() & Qt.FocusPolicy.TabFocus
            assert tabbed or command in in_menus or not command.shortcut().isEmpty(), name
            seen.add(name)
    assert len(seen) > 80


def test_every_screen_fits_a_small_laptop(user):
    for _ in every_screen(user):
        least = user.window.minimumSizeHint()
        assert least.width() <= 1366 and least.height() <= 690


def test_the_layout_is_remembered_until_it_is_reset(start):
    first = start()
    first.page.reveal("why")
    first.page.resizeDocks([first.page.docks["jobs"]], [260], Qt.Orientation.Vertical)
    first.command("Dark")
    first.window.close()
    second = start()
    assert theme() is DARK
    assert second.page.docks["jobs"].height() > 230
    assert not second.page.why.visibleRegion().isEmpty()
    settings.remember("trainee", "王")
    second.command("Reset layout")
    assert settings.recall("trainee", "") == "王"
    assert theme() is LIGHT
    assert not second.page.disturb.visibleRegion().isEmpty()


def test_the_start_loads_one_page_and_makes_no_draft():
    loaded = subprocess.check_output([sys.executable, "-c", STARTS], cwd=ROOT, text=True).split()
    for key in ("train", "edit", "analyse", "present"):
        own = [name for name in loaded if name.startswith(f"cranegui.{key}.")]
        assert own == [f"cranegui.{key}.workspace"]


def test_a_new_workspace_needs_only_a_line_in_the_table(start, monkeypatch):
    monkeypatch.setattr(application, "WORKSPACES", (*application.WORKSPACES, NotesWorkspace))
    user = start()
    user.command("Make a note")
    assert user.window.page.key == "notes" and user.window.tabs["notes"].isChecked()


def test_damaged_settings_are_ignored(start, home):
    (home / "settings.ini").write_bytes(b"\xff[General]\nlate=soon\ntheme=7\n[layout]\nsimulate=x")
    assert start().page.alarms.late.value() in (0, 5)
    settings.remember("theme", "dark")
    assert settings.recall("theme", "") == "dark"


def test_help_opens_the_manual_at_the_workspaces_page(user):
    user.tool(user.window.tabs["edit"])
    user.command("Manual")
    manual = user.window.findChild(ManualWindow)
    assert manual.reader.toPlainText().startswith("Your own plant")
    manual.close()
