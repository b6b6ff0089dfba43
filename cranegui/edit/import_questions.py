"""What the import dialog asks: the file's open points, and the stations that the bay lacks."""

from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from typing import Final

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QGridLayout, QScrollArea, QWidget

from core.tables.reading import Question
from core.tables.stations import LEFT_OUT
from cranegui.kit.language import render, tr
from cranegui.kit.widgets import Choice, column, label, tip

#: More than these, and a column holds something else. The rest follow as these are mapped.
_MOST_NAMES: Final = 60


class Questions(QScrollArea):
    """It shows only while there is something to ask."""

    answered = Signal(str, str)  # a question's key, and the answer
    mapped = Signal(str, str)  # a name in the table, and the bay's station

    def __init__(self) -> None:
        super().__init__(widgetResizable=True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setFixedWidth(self.fontMetrics().horizontalAdvance("0" * 40))
        self.answers: dict[str, Choice] = {}
        self.stations: dict[str, Choice] = {}
        self._shown: object = None
        self.hide()

    def ask(
        self, questions: Sequence[Question], names: Mapping[str, str], stations: Iterable[str]
    ) -> None:
        """`names` are those that the bay lacks, each with its station if it has been given one."""
        listed = list(names)[: _MOST_NAMES + sum(map(bool, names.values()))]
        shown = [(question.key, question.text) for question in questions], listed
        if shown != self._shown:  # else the focus stays on the list just used
            self._shown = shown
            self._build(questions, listed, stations)
        for question in questions:
            self.answers[question.key].choose(question.answer)
        for name, choice in self.stations.items():
            choice.choose(names[name])
        self.setVisible(bool(questions or names))

    def _build(
        self, questions: Sequence[Question], names: Sequence[str], stations: Iterable[str]
    ) -> None:
        self.answers, self.stations, lines, grid = {}, {}, column(margin=6), QGridLayout()
        for question in questions:
            text = render(question.text)
            options = {value: render(name) for value, name in question.options.items()}
            choice = Choice(text, {"": tr("Choose…"), **options}).narrow()
            choice.activated.connect(partial(self._answer, question.key))
            self.answers[question.key] = choice
            lines.addWidget(label(text[:1].upper() + text[1:], wrap=True))
            lines.addWidget(choice)
        if names:
            lines.addWidget(label(tr("Which stations of the bay are these?"), bold=True, wrap=True))
        options = {"": tr("Choose…"), **{it: it for it in stations}, LEFT_OUT: tr("Leave it out")}
        for place, name in enumerate(names):
            choice = self.stations[name] = Choice(name, options).narrow()
            choice.activated.connect(partial(self._map, name))
            short = self.fontMetrics().elidedText(name, Qt.TextElideMode.ElideMiddle, 130)
            grid.addWidget(caption := label(short), place, 0)
            caption.setToolTip(tip(name))
            grid.addWidget(choice, place, 1)
        grid.setColumnStretch(1, 1)
        lines.addLayout(grid)
        lines.addStretch(1)
        if old := self.takeWidget():
            old.deleteLater()  # one of its lists may be open
        content = QWidget()
        content.setLayout(lines)
        self.setWidget(content)

    def _answer(self, key: str, _: int) -> None:
        self.answered.emit(key, self.answers[key].value)

    def _map(self, name: str, _: int) -> None:
        self.mapped.emit(name, self.stations[name].value)
