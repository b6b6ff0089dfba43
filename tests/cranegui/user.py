"""Works the window as a person does: with the mouse and the keys."""

from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QDialog,
    QFileDialog,
    QLineEdit,
    QMenu,
    QMessageBox,
)

from core.live.session import Session
from core.simulation.outcome import result_of
from core.simulation.run import Run
from cranegui.export.saving import Saving
from tests.bays import example

LEFT = Qt.MouseButton.LeftButton


def session_of(scenario):
    return scenario if isinstance(scenario, Session) else Session.begin(scenario or example())


class User:
    def __init__(self, qtbot, program):
        self.qtbot = qtbot
        self.program = program
        self.link = program.link

    @property
    def window(self):
        return self.program.window

    @property
    def page(self):
        return self.window.page_of("simulate")

    @property
    def history(self):
        return self.link.snapshot.history

    def wait(self, condition, seconds=60):
        self.qtbot.waitUntil(lambda: bool(condition()), timeout=seconds * 1000)

    def settle(self):
        """Wait until the engine has done all it was asked, and the views show it."""
        self.wait(lambda: self.link.caught_up and self.link.snapshot.settled)
        self.link.redraw()
        self.link.send(
            lambda player: None
        )  # its answer comes with a frame, however slow the machine
        self.wait(lambda: self.link.caught_up)
        self.qtbot.wait(25)

    def click(self, widget, point=None):
        assert widget.isVisible() and widget.isEnabled()
        if point is None and isinstance(widget, QAbstractButton):
            point = QPoint(8, widget.height() // 2)
        self.qtbot.mouseClick(widget, LEFT, pos=point or widget.rect().center())
        self.settle()

    def tool(self, command):
        self.click(next(w for w in command.associatedObjects() if isinstance(w, QAbstractButton)))

    def drag(self, widget, start, end):
        self.qtbot.mousePress(widget, LEFT, pos=start)
        self.qtbot.mouseMove(widget, (start + end) / 2)
        self.qtbot.mouseMove(widget, end)
        self.qtbot.mouseRelease(widget, LEFT, pos=end)
        self.settle()

    def type(self, field, text):
        field.selectAll()
        self.qtbot.keyClicks(field, str(text))
        self.qtbot.keyClick(field, Qt.Key.Key_Tab)

    def choose(self, choice, value):
        """Step through a drop-down list's popup with the keys."""
        before = choice.currentIndex()
        choice.choose(value)
        assert choice.value == value
        wanted = choice.currentIndex()
        choice.setCurrentIndex(before)
        choice.showPopup()
        self.qtbot.keyClick(choice.view(), Qt.Key.Key_Home)
        for _ in range(wanted):
            self.qtbot.keyClick(choice.view(), Qt.Key.Key_Down)
        self.qtbot.keyClick(choice.view(), Qt.Key.Key_Return)
        self.settle()

    def click_row(self, table, place, column=0):
        index = table.model().index(place, column)
        table.scrollTo(index)
        self.click(table.viewport(), table.visualRect(index).center())

    def command(self, text):
        """Choose the item of the menu bar, or of an open menu, that starts with `text`."""
        popup = QApplication.activePopupWidget()
        menus = [popup] if popup else self.window.findChildren(QMenu)
        for menu in menus:
            menu.aboutToShow.emit()
        found = [a for m in menus for a in m.actions() if a.text().startswith(text)]
        found.sort(key=lambda command: command.text() != text)
        assert found and found[0].isEnabled(), text
        found[0].trigger()
        if popup:
            popup.close()
        self.settle()

    def dialog(self, kind=QDialog):
        def shown():
            return [
                w for w in QApplication.topLevelWidgets() if isinstance(w, kind) and w.isVisible()
            ]

        self.wait(shown)
        return shown()[-1]

    def answer(self, name=None):
        """Press a button of the message on show, or its default. Returns the message."""
        box = self.dialog(QMessageBox)
        text = box.text()
        buttons = [b for b in box.buttons() if name and b.text().startswith(name)]
        self.click(buttons[0] if name else box.defaultButton() or box.buttons()[0])
        return text

    def give_file(self, path, wait=True):
        dialog = self.dialog(QFileDialog)
        dialog.findChild(QLineEdit, "fileNameEdit").setText(str(path))
        dialog.accept()
        if wait:
            self.wait(lambda: not any(it.isVisible() for it in self.window.findChildren(Saving)))
        self.settle()

    def go_to(self, time_s):
        self.link.seek(time_s)
        self.settle()

    def spot(self, kind, name, bay=None):
        """Where an entity is drawn in the bay."""
        bay = bay or self.page.run_view.bay
        rect = next(rect for rect, entity in reversed(bay.spots) if entity == (kind, name))
        return QPoint(round(rect.center().x()), round(rect.top() + min(rect.height() / 2, 12)))

    def disturb(self, kind, **fields):
        panel = self.page.disturb
        self.click(panel.kinds[kind])
        self.fill(panel.form, **fields)
        self.click(panel.apply)

    def fill(self, owner, **fields):
        for name, value in fields.items():
            field = getattr(owner, name)
            (self.choose if hasattr(field, "choose") else self.type)(field, value)

    def result(self):
        """The result of the run that the window holds."""
        history = self.history
        return result_of(
            Run(history.scenario, history.policy, history.strategy, trace=history.trace)
        )

    def job(self, name):
        return self.history.trace.jobs[name][-1]
