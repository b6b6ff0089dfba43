"""The part of the lesson dialog that edits goals: their words, checks and bounds."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QObject
from PySide6.QtWidgets import QCheckBox, QLineEdit, QWidget

from core.errors import InputError
from core.text import say
from core.training.goals import CHECKS
from core.training.lesson import Goal
from cranegui.kit.language import render, tr
from cranegui.kit.widgets import Choice, button, column, number, row, scrolling, tip
from cranegui.train.library import worded


class GoalRow(QWidget):
    def __init__(self, goal: Goal, mode: str) -> None:
        super().__init__()
        self.text = QLineEdit(worded(goal.text), placeholderText=tr("What the trainee should do"))
        self.text.setAccessibleName(tr("Goal"))
        self.text.setCursorPosition(0)
        self.check = Choice(tr("Checked by"))
        places = 0 if goal.most == round(goal.most) else 2
        self.most = number(tr("At most"), goal.most, 0, 1e6, decimals=places)
        self.most.setFixedWidth(self.fontMetrics().height() * 8)
        self.most.setPrefix("≤ ")
        self.required = QCheckBox(tr("Required"))
        self.required.setToolTip(tip(tr("An attempt that misses this goal does not pass")))
        self.required.setChecked(goal.required)
        self.remove = button("", self.hide, "delete-outline")
        self.remove.setAccessibleName(tr("Remove the goal"))
        self.remove.setToolTip(tr("Remove the goal"))
        checking = row((self.check, 1), self.most, self.required)
        self.setLayout(column(row((self.text, 1), self.remove), checking, margin=4))
        self.check.currentIndexChanged.connect(self._arrange)
        self.offer_checks(mode, goal.check)
        for field in (self.check, self.most):
            field.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """The wheel scrolls the goals, and must not change those that pass under the pointer."""
        if event.type() == QEvent.Type.Wheel:
            event.ignore()
        return event.type() == QEvent.Type.Wheel

    def offer_checks(self, mode: str, chosen: str) -> None:
        """A check of the other mode stays until the instructor changes it, so none is lost."""
        keys = [key for key, check in CHECKS.items() if mode in check.modes or key == chosen]
        self.check.blockSignals(True)
        self.check.offer(
            {"": tr("The instructor judges it"), **{k: render(CHECKS[k].name) for k in keys}}
        )
        self.check.choose(chosen)
        self.check.blockSignals(False)
        self._arrange()

    def _arrange(self) -> None:
        check = CHECKS.get(self.check.value)
        self.most.setSuffix(f" {render(check.unit)}" if check else "")
        for field in (self.most, self.required):
            field.setEnabled(check is not None)

    def goal(self, mode: str) -> str | Goal:
        """A goal without a check stays plain words, which the last release can read too."""
        text, check = self.text.text().strip(), CHECKS.get(self.check.value)
        if check is None:
            return text
        if not text:
            raise InputError(say("Give words to the goal that checks “{check}”.", check=check.name))
        if mode not in check.modes:
            raise InputError(
                say(
                    "Goal “{goal}”: “{check}” does not suit this mode. Choose another check.",
                    goal=text,
                    check=check.name,
                )
            )
        return Goal(text, self.check.value, self.most.value(), self.required.isChecked())


class GoalFields(QWidget):
    def __init__(self, goals: Sequence[Goal], mode: str) -> None:
        super().__init__()
        self.setAccessibleName(tr("Goals"))
        self._mode = mode
        self._rows: list[GoalRow] = []
        self._lines = column(1)
        (content := QWidget()).setLayout(self._lines)
        for goal in goals or (Goal(""),):
            self._add(goal)
        self._area = scrolling(content)
        self._area.setMinimumHeight(self.fontMetrics().height() * 5)
        self.add = button(tr("Add a goal"), self._add_empty, "plus")
        self.setLayout(column((self._area, 1), row(self.add, 1)))

    @property
    def rows(self) -> list[GoalRow]:
        return [each for each in self._rows if each.isVisibleTo(self)]

    def _add(self, goal: Goal) -> None:
        self._rows.append(GoalRow(goal, self._mode))
        self._lines.insertWidget(len(self._rows) - 1, self._rows[-1])
        self._rows[-1].show()

    def _add_empty(self) -> None:
        self._add(Goal(""))
        self._rows[-1].text.setFocus()
        bar = self._area.verticalScrollBar()
        bar.setMaximum(self._lines.sizeHint().height())  # the layout has yet to make room
        bar.setValue(bar.maximum())

    def set_mode(self, mode: str) -> None:
        self._mode = mode
        for each in self._rows:
            each.offer_checks(mode, each.check.value)

    def goals(self) -> tuple[str | Goal, ...]:
        return tuple(filter(None, (each.goal(self._mode) for each in self.rows)))
