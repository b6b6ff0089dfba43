"""Choosing a question, and its few details."""

from PySide6.QtWidgets import QRadioButton, QWidget

from core.model.scenario import Scenario
from core.model.schedulers import BASELINE_POLICY, DEFAULT_STRATEGY, POLICIES
from core.study import questions as ask
from core.study.compare import Scheduler
from core.study.study import MOST_RUNS, Design, asking, usual_runs
from cranegui.kit.language import render, tr
from cranegui.kit.widgets import Choice, column, form, number, tip
from cranegui.views.wording import crane_name, policy_help, scheduler_names


class QuestionForm(QWidget):
    def __init__(self, scenario: Scenario) -> None:
        super().__init__()
        self.kinds = {key: QRadioButton(render(it.title)) for key, it in ask.QUESTIONS.items()}
        self.capacity = number(tr("Capacity"), 0, 0, ask.MOST_CAPACITY_T, "t")
        self.capacity.setSpecialValueText(tr("No limit"))
        self.position = Choice(tr("Where")).narrow()
        faster = ask.Faster()
        self.travel = number(
            tr("Travel faster by"), faster.travel_percent, 0, ask.MOST_PERCENT, "%"
        )
        self.hoist = number(tr("Hoists faster by"), faster.hoist_percent, 0, ask.MOST_PERCENT, "%")
        self.station = Choice(tr("Station")).narrow()
        self.crane = Choice(tr("Crane")).narrow()
        self.away = number(tr("Hours away"), 0, 0, ask.MOST_AWAY_H, decimals=1)
        self.away.setSpecialValueText(tr("Throughout"))
        self.away_from = number(tr("From hour"), 0, 0, ask.MOST_AWAY_H, decimals=1)
        self.away_from.setEnabled(False)
        self.away.valueChanged.connect(lambda hours: self.away_from.setEnabled(hours > 0))
        policies = {name: scheduler_names()[name] for name in POLICIES}
        self.better = Choice(tr("New scheduler"), policies)
        self.policy = Choice(tr("Scheduler today"), policies)
        self.better.choose(ask.BetterScheduler().policy)
        self.policy.choose(BASELINE_POLICY)
        self.runs = number(tr("Runs"), 2, 2, MOST_RUNS)
        self.runs.setToolTip(tip(tr("More runs take longer, and can show a smaller difference.")))
        self._details: dict[str, list[QWidget]] = {
            "crane": [self.capacity, self.position],
            "faster": [self.travel, self.hoist],
            "place": [self.station],
            "maintenance": [self.crane, self.away, self.away_from],
            "scheduler": [self.better],
        }
        details = [field for fields in self._details.values() for field in fields]
        self._form = form(*details, self.policy, self.runs)
        self._form.setContentsMargins(0, 10, 0, 0)
        self.setLayout(column(*self.kinds.values(), self._form))
        self.kinds["crane"].setChecked(True)
        self.offer(scenario)
        for kind in self.kinds.values():
            kind.toggled.connect(self._chosen)
        for choice in (self.policy, self.better):
            choice.explain(policy_help())
            choice.currentIndexChanged.connect(self._chosen)

    def offer(self, scenario: Scenario) -> None:
        """Take the choices and their defaults from a scenario."""
        self.scenario, crane = scenario, ask.AnotherCrane.usual(scenario)
        self.capacity.setValue(crane.capacity_t)
        self.position.offer({str(k): render(it) for k, it in enumerate(ask.positions(scenario), 1)})
        self.position.choose(str(crane.position))
        self.station.offer({name: name for name in scenario.station})
        self.station.choose(ask.AnotherPlace.usual(scenario).station)
        self.crane.offer({it.id: crane_name(it.id) for it in scenario.cranes})
        self.crane.choose(ask.Maintenance.usual(scenario).crane)
        self._chosen()

    def design(self) -> Design:
        scheduler = Scheduler(self.policy.value, DEFAULT_STRATEGY)
        return asking(self._question(), scheduler, int(self.runs.value()))

    @property
    def _kind(self) -> str:
        return next(key for key, kind in self.kinds.items() if kind.isChecked())

    def _question(self) -> ask.Question:
        away_h = self.away.value()
        questions: dict[str, ask.Question] = {
            "crane": ask.AnotherCrane(self.capacity.value(), int(self.position.value)),
            "faster": ask.Faster(self.travel.value(), self.hoist.value()),
            "place": ask.AnotherPlace(self.station.value),
            "maintenance": ask.Maintenance(
                self.crane.value, away_h, away_h and self.away_from.value()
            ),
            "scheduler": ask.BetterScheduler(self.better.value),
        }
        return questions[self._kind]

    def _chosen(self) -> None:
        for key, fields in self._details.items():
            for field in fields:
                self._form.setRowVisible(field, key == self._kind)
        self.runs.setValue(usual_runs(self.scenario, self._question(), self.policy.value))
