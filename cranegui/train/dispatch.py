"""The dispatcher's panel: the jobs in view, their cranes and their priority."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QGridLayout, QPushButton

from core.live.moment import has_come
from core.model.scenario import MAX_CRANES, Scenario
from core.simulation.trace import at
from core.training.advice import undecided
from core.training.coach import Coach, TrainingSnapshot
from cranegui.kit.language import tr
from cranegui.kit.table import Cell, Column, Row
from cranegui.kit.theme import theme
from cranegui.kit.widgets import button, menu_text, row, tip
from cranegui.train.controls import Controls
from cranegui.train.key_repeat import is_fresh_press
from cranegui.train.steady import WholeTable, count_double_click_once
from cranegui.train.trainer import Trainer
from cranegui.views.picking import Entity
from cranegui.views.wording import crane_name, ladle_label, short_wait


class DispatchPanel(Controls):
    def __init__(self, trainer: Trainer) -> None:
        super().__init__(trainer)
        self._jobs: list[str] = []
        self._planned = 0
        self._asked: list[str] = []
        columns = [
            Column(tr("Job"), 3),
            Column(tr("Route"), 0),
            Column(tr("Ready"), 6, True),
            Column(tr("Behind"), 7, True, tr("How far the ladle is behind the production plan")),
            Column(tr("Crane"), 3, True),
            Column(tr("Delay"), 6, True, tr("The delay that your plan gives it")),
        ]
        self.table = WholeTable(tr("Jobs in order of priority"), columns, tr("No job is in view."))
        self.table.setMinimumHeight(4 * self.table.verticalHeader().defaultSectionSize())
        self.table.picked.connect(lambda place: trainer.link.select(self._jobs[place]))
        self.cranes: list[QPushButton] = []
        grid = QGridLayout()
        for place in range(MAX_CRANES):
            self.cranes.append(button("", partial(self._assign_number, place)))
            colours = f"background: {theme().crane(place)}; color: {theme().on_colour};"
            self.cranes[-1].setStyleSheet(f"QPushButton:enabled {{ {colours} font-weight: 600; }}")
            grid.addWidget(self.cranes[-1], *divmod(place, 4))
        self.earlier = button(tr("Earlier"), lambda: self._move(-1), "arrow-up")
        self.later = button(tr("Later"), lambda: self._move(1), "arrow-down")
        self.go_on = button(tr("Go on"), lambda: trainer.tell(Coach.play), "play", primary=True)
        self.follow = button(tr("Follow it"), lambda: trainer.tell(Coach.follow_hint))
        self.follow.setToolTip(tip(tr("Do as the hint says. (F)")))
        self.helps.insert(1, self.follow)
        count_double_click_once(self.follow, self.go_on, *self.cranes)
        order = row(self.earlier, self.later, 1, self.go_on)
        self.lay_out((self.table, 3), grid, order, prompt_lines=2)

    def prepare(self, scenario: Scenario) -> None:
        """Make room for all of a lesson's names, so that the columns keep still."""
        self._asked = []
        spans = [short_wait(59), short_wait(3540)]
        self.table.expect(
            [ladle_label(scenario, job.id) for job in scenario.jobs],
            [f"{job.origin}→{job.destination}" for job in scenario.jobs],
            [*spans, short_wait(5940)],
            spans,
            [crane.id for crane in scenario.cranes],
            [*spans, short_wait(5940)],
        )

    def show_snapshot(self, snapshot: TrainingSnapshot) -> None:
        link, moment = self.trainer.link, snapshot.moment
        self._jobs = [*(step.job for step in moment.steps), *moment.plan.waiting]
        self._planned = len(moment.steps)
        asked = undecided(snapshot.history.trace, snapshot.time_s)
        if asked and asked[0] not in self._asked[:1]:
            link.select(asked[0])
        elif self._jobs and link.selected not in self._jobs:
            link.select(self._jobs[min(self._planned, len(self._jobs) - 1)])
        self._asked = asked
        self.table.show_rows([self._row(snapshot, place) for place in range(len(self._jobs))])
        place = self._jobs.index(link.selected) if link.selected in self._jobs else None
        self.table.point_at(place)
        cranes = snapshot.history.scenario.cranes
        for number, choice in enumerate(self.cranes):
            choice.setVisible(number < len(cranes))
            choice.setText(menu_text(crane_name(cranes[number].id)) if cranes[number:] else "")
            choice.setEnabled(place is not None)
        self.earlier.setEnabled(place is not None and 0 < place < self._planned)
        self.later.setEnabled(place is not None and place < self._planned - 1)
        self.go_on.setEnabled(not snapshot.playing)
        self.follow.setEnabled(snapshot.hint is not None)

    def _row(self, snapshot: TrainingSnapshot, place: int) -> Row:
        name, time_s, t = self._jobs[place], snapshot.time_s, theme()
        job = at(snapshot.history.trace.jobs[name], time_s)
        expected_s = job.forecast_s if has_come(job.known_s, time_s) else None
        expected_s = job.ready_s if has_come(job.ready_s, time_s) else expected_s
        ready = behind = Cell()
        if expected_s is not None:
            ready = Cell(short_wait(expected_s - time_s) if expected_s > time_s else tr("now"))
            if (late_s := expected_s - job.planned_s) >= 60:
                behind = Cell(short_wait(late_s), t.trouble)
        crane, delay = Cell("?", t.trouble if name in self._asked else t.muted), Cell()
        if place < self._planned:
            step = snapshot.moment.steps[place]
            crane = Cell(snapshot.history.scenario.cranes[step.crane].id, t.crane(step.crane))
            delay = Cell(short_wait(step.delay_s), t.trouble) if step.delay_s >= 1 else Cell("–")
        scenario, route = snapshot.history.scenario, f"{job.origin}→{job.destination}"
        if scenario.job[name].empty:  # it is in no hurry
            behind, delay = Cell(), delay._replace(colour=t.muted)
        return [Cell(ladle_label(scenario, name)), Cell(route), ready, behind, crane, delay]

    def _assign_number(self, place: int) -> None:
        link = self.trainer.link
        if link.selected is not None and place < len(link.scenario.cranes):
            self.drop(Entity("job", link.selected), Entity("crane", link.scenario.cranes[place].id))

    def _move(self, by: int) -> None:
        if (place := self.table.current) is not None and 0 <= place + by < self._planned:
            job, above = self._jobs[place], place - 1 if by < 0 else place + 2
            other = self._jobs[above] if above < self._planned else None
            self.trainer.tell(lambda coach: coach.put_before(job, other))

    def drop(self, dragged: Entity, target: Entity) -> None:
        """A ladle onto a crane or the reverse assigns it; onto another ladle, it goes first."""
        entities = {entity.kind: entity.id for entity in (target, dragged)}
        if entities.keys() == {"job", "crane"}:
            self.trainer.tell(lambda coach: coach.assign(entities["job"], entities["crane"]))
        elif dragged.kind == target.kind == "job":
            self.trainer.tell(lambda coach: coach.put_before(dragged.id, target.id))

    def take_key(self, event: QKeyEvent) -> bool:
        if event.type() is not QKeyEvent.Type.KeyPress:
            return False
        if event.key() in (Qt.Key.Key_Up, Qt.Key.Key_Down) and self._jobs:
            place = (self.table.current or 0) + (1 if event.key() == Qt.Key.Key_Down else -1)
            self.trainer.link.select(self._jobs[place % len(self._jobs)])
        elif not is_fresh_press(event):
            return False
        elif Qt.Key.Key_1 <= event.key() <= Qt.Key.Key_9:
            self._assign_number(event.key() - Qt.Key.Key_1)
        elif event.key() in (Qt.Key.Key_Plus, Qt.Key.Key_Equal, Qt.Key.Key_Minus):
            self._move(1 if event.key() == Qt.Key.Key_Minus else -1)  # + is on the key of =
        elif event.key() == Qt.Key.Key_F:
            self.follow.click()
        else:
            return super().take_key(event)
        return True
