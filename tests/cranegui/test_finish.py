"""What holds for every workspace: names, keys, fit, remembered layout and the manual."""

import re

import pytest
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
from cranegui.kit.bundled import MANUAL
from cranegui.kit.theme import DARK, LIGHT, theme
from cranegui.shell.manual import ManualWindow
from cranegui.train.library import shipped
from cranegui.views.workspace import Presentation
from tests.bays import ROOT

CONTROLS = (QAbstractButton, QAbstractItemView, QAbstractSpinBox, QComboBox, QLineEdit)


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
    second.command("Reset layout")
    assert theme() is LIGHT
    assert not second.page.disturb.visibleRegion().isEmpty()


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


@pytest.mark.parametrize("page", [ROOT / "README.md", *MANUAL.glob("*.md")], ids=lambda p: p.name)
def test_every_link_in_the_docs_leads_somewhere(page):
    targets = re.findall(r"\]\((?!http)([^)#]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
    if page.parent == MANUAL:
        assert f"docs/{page.name}" in (ROOT / "README.md").read_text("utf-8")
