"""Setting up a study, and reading its result."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QGridLayout, QLineEdit, QWidget

from core.live.snapshot import Snapshot
from core.model.scenario import Scenario
from core.model.schedulers import POLICIES, STRATEGIES
from core.model.trouble import DEFAULT_PER_HOUR, MOST_PER_HOUR
from core.study.answers import Findings, breaks, minutes_lost
from core.study.compare import SCHEDULERS, unscheduled
from core.study.study import MOST_RUNS, Design, Study, runs_within_a_wait, study
from core.study.sweep import PARAMETERS, read_values
from core.study.tables import CASTING_HEADINGS, STUDY_HEADINGS, arm_name
from cranegui.analyse.plots import ChangePlot, SpreadPlot
from cranegui.analyse.results import recall_prices, save_study, session_of
from cranegui.analyse.sheet_table import sheet_table, show_sheet
from cranegui.kit.dialogs import reporting
from cranegui.kit.language import render, tr
from cranegui.kit.widgets import (
    Card,
    Choice,
    button,
    column,
    form,
    label,
    number,
    row,
    scrolling,
    tip,
)
from cranegui.link.engine import EngineLink
from cranegui.link.tasks import Task, TaskBar
from cranegui.views.wording import policy_help, scheduler_names


class StudyPanel(Card):
    watch_wanted = Signal(object)  # a Session

    def __init__(self, link: EngineLink, task: Task) -> None:
        super().__init__()
        self._link = link
        self._task = task
        self.runs = number(tr("Runs"), 2, 2, MOST_RUNS)
        self._offered = self.runs.value()
        self.seed = number(tr("Seed"), 1, 0, 999_999_999)
        self.rate = number(tr("Disturbances"), DEFAULT_PER_HOUR, 0, MOST_PER_HOUR, tr("an hour"), 1)
        names = {key: render(parameter.name) for key, parameter in PARAMETERS.items()}
        self.sweep = Choice(tr("Vary"), {"": tr("Nothing"), **names})
        self.values = QLineEdit()
        self.values.setEnabled(False)
        self.values.setAccessibleName(tr("Values"))
        self.sweep.activated.connect(self._sweep_chosen)
        self.included = {name: QCheckBox(scheduler_names()[name]) for name in POLICIES + STRATEGIES}
        ticks = QGridLayout()
        for place, (name, check) in enumerate(self.included.items()):
            check.setChecked(name != "realtime")
            check.setToolTip(tip(policy_help()[name]))
            check.toggled.connect(self._offer_runs)
            ticks.addWidget(check, *divmod(place, 2))
        self.start = button(tr("Run the study"), self._start, "play", primary=True)
        self.save = button(tr("Save the study…"), self._save, "content-save-outline")
        purpose = tr(
            "Plays the open scenario many times with random disturbances, the same ones in every "
            "case. It compares schedulers, or several values of one parameter."
        )
        side = QWidget()
        side.setFixedWidth(side.fontMetrics().height() * 16)
        fields = form(self.runs, self.seed, self.rate, self.sweep, self.values)
        side.setLayout(
            column(
                label(purpose, "muted", wrap=True),
                fields,
                ticks,
                self.start,
                TaskBar(task),
                1,
                self.save,
            )
        )

        self.heading = label(tr("No study has been run yet."), size=1.15, bold=True, wrap=True)
        self.table = sheet_table(tr("Study"), STUDY_HEADINGS, [0, 10, 19, 9, 19, 16], 1)
        self.cast_table = sheet_table(tr("Study"), CASTING_HEADINGS, [0, 6, 16, 12, 16, 16], 1)
        self.spread, self.changes = SpreadPlot(), ChangePlot()
        self.notes = label(tone="muted", wrap=True)
        self.stale = label(
            tr("These results are not for the scenario that is open now."), "trouble", wrap=True
        )
        self.answer = label(bold=True, wrap=True)
        self.results = QWidget()
        plots = row((self.spread, 5), (self.changes, 2))
        self.results.setLayout(
            column(self.stale, self.answer, self.table, self.cast_table, (plots, 1), self.notes)
        )
        both = row(side, (column(self.heading, (self.results, 99), 1), 1), margin=12)
        both.setSpacing(16)
        self.setLayout(column(scrolling(Card(both))))
        self.spread.run_chosen.connect(self._watch)
        self.table.opened.connect(self._watch_worst)
        self.cast_table.opened.connect(self._watch_worst)
        self._offer_runs()
        task.finished.connect(self._show_result)
        self._show_result()
        self._seen: Scenario | None = None
        link.follow(self, self._show)

    def _show(self, snapshot: Snapshot) -> None:
        if snapshot.history.scenario is not self._seen:
            self._seen = snapshot.history.scenario
            self._offer_runs()
            if self._task.result is not None:
                self.stale.setVisible(unscheduled(self._seen) != self._done()[0])

    def _offer_runs(self) -> None:
        """A number that the user gave stays."""
        if self.runs.value() == self._offered:
            policies = (name for name in POLICIES if self.included[name].isChecked())
            self._offered = runs_within_a_wait(self._link.scenario, policies)
            self.runs.setValue(self._offered)

    def _sweep_chosen(self) -> None:
        parameter = PARAMETERS.get(self.sweep.value)
        self.values.setEnabled(parameter is not None)
        self.values.setText(", ".join(f"{v:g}" for v in parameter.usual) if parameter else "")
        if self.sweep.value == "cranes":
            count = len(self._link.scenario.cranes)
            self.values.setText(", ".join(str(n) for n in range(max(1, count - 1), count + 2)))

    def _start(self) -> None:
        with reporting(self, tr("The study cannot start")):
            chosen = {name for name, check in self.included.items() if check.isChecked()}
            design = Design(
                int(self.runs.value()),
                int(self.seed.value()),
                self.rate.value(),
                tuple(scheduler for scheduler in SCHEDULERS if chosen.issuperset(scheduler)),
                self.sweep.value or None,
                read_values(self.values.text()),
            )
            scenario = unscheduled(self._link.scenario)
            self._task.start(
                lambda progress: (scenario, study(scenario, design, progress=progress))
            )

    def _done(self) -> tuple[Scenario, Study]:
        scenario, done = self._task.result
        return scenario, done

    def _findings(self) -> Findings:
        return Findings(*self._done(), recall_prices())

    def _show_result(self) -> None:
        for part in (self.results, self.save):
            part.setVisible(self._task.result is not None)
        if self._task.result is not None:
            scenario, done = self._done()
            self.heading.setText(render(scenario.title) or tr("Untitled"))
            self.stale.setVisible(unscheduled(self._link.scenario) != scenario)
            self.answer.setText(" ".join(map(render, self._findings().answers())))
            self.answer.setVisible(bool(self.answer.text()))
            findings = self._findings()
            self.table.setVisible(not scenario.casts)
            self.cast_table.setVisible(bool(scenario.casts))
            show_sheet(self.cast_table if scenario.casts else self.table, findings.verdicts())
            self.spread.show_study([render(arm_name(done, arm)) for arm in done.arms], findings)
            self.changes.show_study(findings)
            hint = tr("Open a row to watch its worst run.")
            self.notes.setText(" ".join([*map(render, findings.verdict_notes()), hint]))

    def _watch(self, place: int, run: int) -> None:
        self.watch_wanted.emit(session_of(self._findings(), place, run))

    def _watch_worst(self, place: int) -> None:
        costs = [
            (breaks(run), minutes_lost(run) if run.plant else 0.0, run.total)
            for run in self._done()[1].arms[place].runs
        ]
        self._watch(place, costs.index(max(costs)))

    def _save(self) -> None:
        save_study(self, self._findings())
