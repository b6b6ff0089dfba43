"""The dialog that imports a plan. It shows what it has understood before anything is replaced."""

import threading
from collections.abc import Callable
from datetime import date
from functools import partial
from pathlib import Path
from typing import Final

from msgspec import structs
from PySide6.QtCore import QModelIndex, QSize, Qt, QTimer
from PySide6.QtWidgets import (
    QCheckBox,
    QLineEdit,
    QListWidget,
    QProgressBar,
    QSizePolicy,
    QSplitter,
    QWidget,
)

from core.errors import InputError, Problem
from core.model.scenario import Scenario
from core.tables.mappings import Corrections, Mapping, mapping_of, remember
from core.tables.preview import Preview, Wishes, preview, station_named, usable_mappings
from core.tables.sheet import column_name
from core.tables.source import Source, open_table
from core.tables.stays import Stay
from core.workers import Progress
from cranegui.edit.import_chart import HeatChart
from cranegui.edit.import_preview import SheetView
from cranegui.edit.import_questions import Questions
from cranegui.kit.dialogs import FormDialog, reporting, warn
from cranegui.kit.language import render, tr, translate
from cranegui.kit.theme import theme, tint
from cranegui.kit.widgets import Choice, button, label, room_on_screen, row, say_in, tip
from cranegui.link.tasks import Task

_MOST_LISTED: Final = 500
_NO_DATE: Final = date(2000, 1, 1)
#: A reading cannot be stopped halfway. Those that wait for it are dropped if they are out of date.
_TURN: Final = threading.Lock()


def _work(
    table: Path | Source, read: Callable[[Source], Preview], progress: Progress
) -> tuple[Source, Preview]:
    with _TURN:
        progress(0, 0)
        source = open_table(table) if isinstance(table, Path) else table
        progress(0, 0)
        return source, read(source)


class ImportDialog(FormDialog):
    """`then` gets the scenario, and whether its bay is a proposed one."""

    def __init__(
        self,
        parent: QWidget,
        path: Path,
        bay: Scenario | None,
        is_own_bay: bool,
        task: Task,
        then: Callable[[Scenario, bool], object],
    ) -> None:
        super().__init__(parent, tr("Import {name}", name=path.name), tr("Import"))
        self._table: Path | Source = path
        self._bay, self._task, self._then, self._is_own_bay = bay, task, then, is_own_bay
        self._given, self._bay_is_settled, self._is_open = Corrections(), False, True
        self._mappings, self._mapping_notes = usable_mappings()
        self._problems: list[Problem] = []
        self.found: Preview | None = None
        self._add_options()
        self._add_views()
        # A short reading shows no progress, which would only flicker.
        self._slow = QTimer(self, singleShot=True, interval=250)
        self._slow.timeout.connect(self._show_progress)
        task.finished.connect(self._show)
        task.failed.connect(self._fail)
        self.resize(room_on_screen(self).boundedTo(QSize(1500, 900)))
        self._read()

    def _add_options(self) -> None:
        bays = {"given": tr("The bay in the editor")} if self._bay else {}
        self.bay = Choice(tr("Bay"), bays | {"proposed": tr("A bay proposed from the plan")})
        self.bay.choose("given" if self._is_own_bay else "proposed")
        if self._bay is None:
            self.bay.setToolTip(tip(tr("To import into the editor's bay, mend it first.")))
        self.bay.activated.connect(self._choose_bay)
        self.sheet = Choice(tr("Sheet")).narrow(14)
        self.sheet.activated.connect(self._choose_sheet)
        self.date = QLineEdit(placeholderText=tr("Date, like {date}", date=str(date.today())))
        self.date.setAccessibleName(tr("Date"))
        self.date.setFixedWidth(self.fontMetrics().horizontalAdvance("0" * 24))
        self.date.editingFinished.connect(self._set_date)
        self.turrets = QCheckBox(tr("Two places at casters with casts"))
        self.turrets.setChecked(True)
        self.turrets.setToolTip(tip(tr("As on a turret, the next ladle waits beside the pour.")))
        self.ways_back = QCheckBox(tr("Add the empty ladles' way back"))
        self.ways_back.setToolTip(tip(tr("Cranes also take each empty ladle off its caster.")))
        for tick in (self.turrets, self.ways_back):
            tick.clicked.connect(self._read)
        self.recalled = label(tr("Your corrections to these headers are remembered."), "muted")
        self.forget = button(tr("Forget them"), self._forget)
        self._sheet_caption = label(tr("Sheet"))

    def _add_views(self) -> None:
        self.hint = label(tr("Check what each column holds."), "muted")
        self.preview, self.chart, self.questions = SheetView(), HeatChart(), Questions()
        self.preview.assigned.connect(self._assign)
        self.preview.clicked.connect(self._mark_heat)
        self.chart.picked.connect(self._point_at_stay)
        self.questions.answered.connect(self._answer)
        self.questions.mapped.connect(self._map)
        self.status, self.progress = label(bold=True, wrap=True), QProgressBar(maximum=0)
        self.progress.setAccessibleName(tr("Progress"))
        self.findings = QListWidget()
        self.findings.setWordWrap(True)
        self.findings.setAccessibleName(tr("Problems and notes"))
        half_lines = 9 if room_on_screen(self).height() > 600 else 5
        self.findings.setFixedHeight(half_lines * self.fontMetrics().height() // 2)
        self.findings.currentRowChanged.connect(self._point_at_problem)
        views = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False, handleWidth=6)
        views.addWidget(self.preview)
        views.addWidget(self.chart)
        views.setSizes([2000, 3200])
        # They shrink to their least before the dialog scrolls.
        views.setMinimumHeight(views.minimumSizeHint().height())
        for view in (views, self.questions):
            view.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Ignored)
        top = row(self.hint, self.recalled, self.forget, 1, self.date, self._sheet_caption)
        top.addWidget(self.sheet)
        self.lay_out(
            top,
            (row((views, 1), self.questions), 1),
            row(label(tr("Import into")), self.bay, self.turrets, self.ways_back, 1),
            row((self.status, 1), self.progress),
            self.findings,
        )
        for part in (self.recalled, self.forget, self.date, self._sheet_caption, self.sheet):
            part.hide()
        for later in (self.turrets, self.ways_back, self.progress, self.findings):
            later.hide()

    # Corrections

    def _correct(self, corrections: Corrections) -> None:
        self._given = corrections.over(self._given)
        self._read()

    def _assign(self, place: int, field: str) -> None:
        self._correct(Corrections(fields={column_name(place): field}))

    def _answer(self, key: str, answer: str) -> None:
        self._correct(Corrections({key: answer}))

    def _map(self, name: str, station: str) -> None:
        self._bay_is_settled = True
        self._correct(Corrections(stations={name: station}))

    def _set_date(self) -> None:
        if (word := self.date.text().strip()) != self._given.answers.get("date", ""):
            self._answer("date", word)

    def _choose_bay(self) -> None:
        self._bay_is_settled = True
        self._read()

    def _choose_sheet(self) -> None:
        self._given = Corrections({"sheet": self.sheet.value}, {}, self._given.stations)
        self.date.clear()
        self._read()

    def _forget(self) -> None:
        if self.found is not None:
            layout = self.found.outcome.layout
            self._mappings = [it for it in self._mappings if not it.fits(layout)]
            self._read()
            with self.objecting():
                remember(layout, None)

    # Reading

    def _read(self) -> None:
        if not self._is_open:
            return
        wishes = Wishes(self._given, "given", self.turrets.isChecked(), self.ways_back.isChecked())
        if self._is_own_bay and not self._bay_is_settled:
            wishes = structs.replace(wishes, bay="fitter")
        elif self.bay.value == "proposed":
            corrections = structs.replace(self._given, stations={})
            wishes = structs.replace(wishes, bay="proposed", corrections=corrections)
        read = partial(preview, bay=self._bay, wishes=wishes, mappings=self._mappings)
        self.ok.setEnabled(False)
        self._task.start(partial(_work, self._table, read))
        self._slow.start()

    def _show_progress(self) -> None:
        say_in(self.status, tr("Reading the table…"))
        self.progress.show()

    def _fail(self, error: InputError) -> None:
        self._slow.stop()
        self.progress.hide()
        if self.found is None:
            self.reject()
        else:
            say_in(self.status, "")
        parent = self.parentWidget() if self.found is None else self
        warn(parent, tr("The table cannot be imported"), error.render(translate))

    def _show(self) -> None:
        (source, found), self._task.result = self._task.result, None
        self._table, self.found, outcome = source, found, found.outcome
        self.sheet.offer({sheet.name: sheet.name for sheet in source.sheets})
        self.sheet.choose(outcome.sheet.name)
        for part in (self._sheet_caption, self.sheet):
            part.setVisible(not source.samples and len(source.sheets) > 1)
        if any(question.key == "sheet" for question in outcome.questions):
            # The sheet is on show and can be changed, so it needs no question of its own.
            text = tr("Several sheets hold jobs. Check that this is the right one.")
            say_in(self.hint, text, "trouble")
            self._answer("sheet", outcome.sheet.name)
            return
        self._slow.stop()
        self.progress.hide()
        self.bay.choose("proposed" if found.proposed else "given")
        self._bay_is_settled |= bool(found.stays)  # it must not change under the user's hands
        self.preview.show_outcome(outcome)
        if_none = tr("The heats appear here once their stations and times can be read.")
        self.chart.show_stays(found.stays, found.start, if_none)
        mapped = self._given.over(found.recalled).stations
        names = {name: mapped.get(name, "") for name in outcome.unknown_stations}
        self.questions.ask(outcome.questions, names, self._bay.station if self._bay else ())
        self.turrets.setVisible(bool(found.short_turrets))
        self.ways_back.setVisible(found.lacks_way_back)
        undated = found.start is not None and found.start.date() == _NO_DATE
        self.date.setVisible(undated or "date" in self._given.answers)
        for sign in (self.recalled, self.forget):
            sign.setVisible(found.recalled != Corrections())
        self._list_findings(found)
        self.ok.setEnabled(found.scenario is not None)
        say_in(self.status, self._verdict(found), "" if found.scenario else "trouble")

    def _list_findings(self, found: Preview) -> None:
        outcome = found.outcome
        self._problems = [
            it for it in outcome.problems if not (found.unmapped and station_named(outcome, it))
        ]
        self.findings.clear()
        self.findings.addItems([render(it.text) for it in self._problems[:_MOST_LISTED]])
        for place in range(self.findings.count()):
            self.findings.item(place).setForeground(tint(theme().trouble))
        notes = (*self._mapping_notes, *found.notes, *outcome.notes)
        self.findings.addItems([render(note) for note in notes])
        self.findings.setVisible(self.findings.count() > 0)

    def _verdict(self, found: Preview) -> str:
        if found.unmapped:
            return tr(
                "Station names that the bay lacks: {count}. Choose their stations on the right, "
                "or import into a proposed bay.",
                count=len(found.unmapped),
            )
        if self._problems:
            return tr("Problems to mend first: {count}", count=len(self._problems))
        if found.scenario is None:
            return tr("The file leaves something open. Choose on the right what it means.")
        jobs, casts = found.scenario.jobs, len(found.scenario.casts)
        text = tr("Jobs: {count}.", count=len(jobs))
        if heats := len({job.heat for job in jobs if job.heat}):
            text = tr(
                "Heats: {heats}. Casts: {casts}. Jobs: {jobs}.",
                heats=heats,
                casts=casts,
                jobs=len(jobs),
            )
        if found.proposed:
            return text + " " + tr("They replace the present bay and jobs. Undo brings those back.")
        return text + " " + tr("They replace the present jobs. Undo brings those back.")

    # From one view to another

    def _point_at_problem(self, place: int) -> None:
        if 0 <= place < min(len(self._problems), _MOST_LISTED):
            match (*self._problems[place].where, 0):
                case (int(number), int(column), *_):
                    self.preview.point_at(number, column)

    def _point_at_stay(self, stay: Stay) -> None:
        fields = [meaning.value for meaning in self.preview.fields]
        wanted = (f"station{stay.stage}", f"start{stay.stage}", "to")
        place = next((fields.index(it) for it in wanted if it in fields), 0)
        self.preview.point_at(stay.row, place)

    def _mark_heat(self, index: QModelIndex) -> None:
        self.chart.mark_row(index.row() + 1)

    # Ending

    def carry_out(self) -> None:
        if (found := self.found) is None or found.scenario is None:
            return
        self._then(found.scenario, found.proposed)
        layout = found.outcome.layout
        old = next((it for it in self._mappings if it.fits(layout)), Mapping([]))
        kept = Corrections(old.answers, found.recalled.fields, old.stations)
        if mapping_of(layout, self._given):
            with reporting(self.parentWidget() or self, tr("The corrections are not remembered")):
                remember(layout, mapping_of(layout, self._given.over(kept)))

    def done(self, result: int) -> None:
        if self._is_open:
            self._is_open = False
            self._task.finished.disconnect(self._show)
            self._task.failed.disconnect(self._fail)
            self._task.cancel()
        super().done(result)
