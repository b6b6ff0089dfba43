"""An engineer's question, answered in one sentence above one chart."""

from PySide6.QtCore import QLineF, QPointF, Qt, Signal
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QLineEdit, QWidget

from core.live.snapshot import Snapshot
from core.model.scenario import Scenario
from core.study.answers import MOST_PRICE, MOST_TONNES, Findings, Prices
from core.study.compare import unscheduled
from core.study.study import study
from cranegui.analyse.question_form import QuestionForm
from cranegui.analyse.results import recall_prices, remember_prices, save_study, session_of
from cranegui.export.study_chart import StudyChart
from cranegui.kit.dialogs import reporting
from cranegui.kit.language import render, tr
from cranegui.kit.widgets import Card, button, column, form, label, number, row, scrolling, tip
from cranegui.link.engine import EngineLink
from cranegui.link.tasks import Task, TaskBar

_WITHIN_PX = 10


class AnswerChart(QWidget):
    run_chosen = Signal(int, int)  # the arm and the run

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Runs"))
        self.setMinimumHeight(200)
        self.setMaximumHeight(520)
        self.findings: Findings | None = None

    def chart(self) -> StudyChart | None:
        if self.findings is None:
            return None
        return StudyChart(self.findings, (0, 1), self.width(), self.height())

    def paintEvent(self, event: QPaintEvent) -> None:
        if chart := self.chart():
            with QPainter(self) as painter:
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                chart.draw(painter)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        def away(dot: tuple[QPointF, int, int]) -> float:
            return QLineF(dot[0], event.position()).length()

        if event.button() == Qt.MouseButton.LeftButton and (chart := self.chart()):
            nearest = min(chart.dots(), key=away)
            if away(nearest) <= _WITHIN_PX:
                self.run_chosen.emit(*nearest[1:])


class QuestionPanel(Card):
    watch_wanted = Signal(object)  # a Session

    def __init__(self, link: EngineLink, task: Task) -> None:
        super().__init__()
        self._task = task
        self._seen: Scenario | None = None
        self._watched: Scenario | None = None
        self.form = QuestionForm(unscheduled(link.scenario))
        self.start = button(tr("Find out"), self._start, "play", primary=True)
        self.save = button(tr("Save the study…"), self._save, "content-save-outline")
        self.money = self._price_fields()
        side = column(self.form, self.start, TaskBar(task), 1, self.money, self.save)

        self.heading = label(tone="muted", wrap=True)
        self.stale = label(
            tr("These results are not for the scenario that is open now."), "trouble", wrap=True
        )
        self.answer = label(size=1.45, bold=True, wrap=True)
        self.answer.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.chart, self.notes = AnswerChart(), label(tone="muted", wrap=True)
        main = column(self.heading, self.stale, self.answer, (self.chart, 99), self.notes, 1)
        main.setSpacing(12)
        both = row(side, (main, 1), margin=16)
        both.setSpacing(28)
        side.setSpacing(8)
        self.setLayout(column(scrolling(Card(both))))
        self.chart.run_chosen.connect(self._watch)
        task.finished.connect(self._show_result)
        self._show_result()
        link.follow(self, self._show)

    def _price_fields(self) -> QWidget:
        prices = recall_prices()
        self.tonnes = number(
            tr("A caster pours"), prices.tonnes_per_min, 0, MOST_TONNES, tr("t/min"), 1
        )
        self.price = number(tr("A tonne is worth"), prices.per_tonne, 0, MOST_PRICE, decimals=2)
        self.price.setToolTip(tip(tr("Its price, or its margin if you want the profit.")))
        self.currency = QLineEdit(prices.currency, maxLength=12)
        self.currency.setAccessibleName(tr("Currency"))
        self.currency.textChanged.connect(self._priced)
        for field in (self.tonnes, self.price):
            field.valueChanged.connect(self._priced)
        fields = QWidget()
        note = label(tr("For tonnes and money, give your own figures."), "muted")
        fields.setLayout(column(note, form(self.tonnes, self.price, self.currency)))
        return fields

    def _prices(self) -> Prices:
        return Prices(self.tonnes.value(), self.price.value(), self.currency.text().strip())

    def _priced(self) -> None:
        remember_prices(self._prices())
        self._show_result()

    def _show(self, snapshot: Snapshot) -> None:
        if snapshot.history.scenario is not self._seen:
            self._seen = snapshot.history.scenario
            # After watching one of the runs, the next question is still about the bay as it is.
            if (scenario := unscheduled(self._seen)) not in (self.form.scenario, self._watched):
                self.form.offer(scenario)
                self._show_result()

    def _start(self) -> None:
        with reporting(self, tr("The study cannot start")):
            scenario, design = self.form.scenario, self.form.design()
            self._task.start(
                lambda progress: (scenario, study(scenario, design, progress=progress))
            )

    def _show_result(self) -> None:
        done, scenario = self._task.result, self.form.scenario
        self.chart.findings = findings = done and Findings(done[0], done[1], self._prices())
        self.money.setVisible(bool(scenario.casts))
        self.stale.setVisible(bool(findings) and findings.scenario != scenario)
        self.save.setEnabled(bool(findings))
        self.chart.setVisible(bool(findings))
        self.chart.update()
        if not findings:
            self.heading.setText(render(scenario.title))
            self.answer.setText(tr("Choose a question, and press Find out."))
            purpose = tr(
                "The open scenario is played many times with random trouble, as it is and with "
                "your change. Both sides meet the very same trouble."
            )
            self.notes.setText(purpose)
            return
        titles = map(render, (findings.title, findings.scenario.title))
        self.heading.setText(" · ".join(filter(None, titles)))
        self.answer.setText(render(findings.answers()[0]))
        self.answer.setToolTip(tip(render(findings.method())))
        notes = [*map(render, findings.notes()), tr("Click a dot to watch its run.")]
        self.notes.setText(" ".join(notes))

    def _watch(self, place: int, run: int) -> None:
        if findings := self.chart.findings:
            session = session_of(findings, place, run)
            self._watched = session.scenario
            self.watch_wanted.emit(session)

    def _save(self) -> None:
        if findings := self.chart.findings:
            save_study(self, findings)
