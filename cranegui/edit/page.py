"""The page on which a bay is drawn and its jobs are entered."""

from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QSize, Qt, QTimer, Signal
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QCheckBox, QSplitter, QTabWidget, QToolBar, QWidget

from core.editing.columns import FIELDS
from core.editing.draft import Change, review
from core.errors import InputError
from core.model.document import to_document, with_format
from core.model.scenario import Scenario
from core.model.validation import Where
from cranegui.edit.bay_editor import BayEditor
from cranegui.edit.constants import ConstantsForm
from cranegui.edit.grid import MOST_CHECKED_AT_ONCE, Grid
from cranegui.edit.heats_panel import HeatsPanel
from cranegui.edit.import_files import ask_for_plan, save_template
from cranegui.edit.problems import located
from cranegui.edit.scripted_events import ScriptedEvents
from cranegui.kit.dialogs import present, reporting
from cranegui.kit.language import tr
from cranegui.kit.table import Cell, Column, Table
from cranegui.kit.theme import theme
from cranegui.kit.widgets import Card, action, button, column, gap, label, say_in, scrolling, tip
from cranegui.link.draft import DraftLink
from cranegui.link.tasks import Task
from cranegui.views.page import Page


class EditPage(Page):
    run_wanted = Signal()
    save_wanted = Signal()

    def __init__(self, editing: DraftLink, reading: Task) -> None:
        super().__init__("edit")
        self._editing, self._reading = editing, reading
        self._problems: list[tuple[Where, str]] = []
        self.bay_editor = BayEditor(editing)
        self.constants = ConstantsForm(editing)
        self.heats = HeatsPanel(editing)
        self.script = ScriptedEvents(editing)
        self.status = label(wrap=True)
        self.problems = Table(tr("Problems"), [Column(tr("Problem"), 0)])
        self.problems.horizontalHeader().hide()
        self.problems.setMinimumHeight(line := self.problems.verticalHeader().defaultSectionSize())
        self.problems.setMaximumHeight(4 * line)
        self._add_toolbar()

        self._add_tabs()
        middle = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False, handleWidth=6)
        for part in (
            self.bay_editor,
            self.tabs,
            Card(column(self.status, self.problems, margin=6)),
        ):
            middle.addWidget(part)
        middle.setStretchFactor(1, 1)
        self.setCentralWidget(middle)
        self._middle = middle
        area = Qt.DockWidgetArea.RightDockWidgetArea
        self.add_docks(area, ("constants", tr("Constants"), scrolling(self.constants)))

        self._later = QTimer(self, singleShot=True, interval=400)
        self._later.timeout.connect(self._review)
        self.bay_editor.picked.connect(self._show_cell)
        # Not `picked`: a change of tab passes the focus through this list, which picks its first.
        for chosen in (self.problems.clicked, self.problems.activated):
            chosen.connect(lambda index: self._show_cell(*self._problems[index.row()][0]))
        self.grids["jobs"].foreign_table_pasted.connect(self._paste_table)
        for grid in self.grids.values():
            grid.typing.objected.connect(self._say)
            grid.noted.connect(self._note)
        self.heats.noted.connect(self._note)
        self.heats.cast_wanted.connect(lambda place: self._show_cell("casts", place, "start_s"))
        self.grids["casts"].cast_wanted.connect(self._add_cast)
        self.melt_shop.toggled.connect(self._show_melt_shop)
        editing.changed.connect(self._changed)
        self._changed()

    def _add_tabs(self) -> None:
        titles = {
            "stations": tr("Stations"),
            "cranes": tr("Cranes"),
            "heats": tr("Heats"),
            "casts": tr("Casts"),
            "jobs": tr("Jobs"),
            "events": tr("Events"),
        }
        hint = tr("Copy and paste work with Excel. Empty cells take their defaults.")
        self.grids = {section: Grid(self._editing, section, titles[section]) for section in FIELDS}
        self._tab_of: dict[object, QWidget] = {"heats": self.heats, "events": self.script}
        self._tab_of |= {section: grid.framed(hint) for section, grid in self.grids.items()}
        self.tabs = QTabWidget()
        for key, title in titles.items():
            self.tabs.addTab(self._tab_of[key], title)
        self.melt_shop = QCheckBox(tr("Melt-shop columns"))
        purpose = tr("Places, hoist times, tundishes, capacities, reaches, heats and loads")
        self.melt_shop.setToolTip(tip(purpose))
        self.melt_shop.setStyleSheet("QCheckBox { padding: 3px 8px; }")
        self.tabs.setCornerWidget(self.melt_shop)

    def show_tab(self, key: object) -> None:
        self.tabs.setCurrentWidget(self._tab_of[key])

    def _add_cast(self) -> None:
        self.show_tab("heats")
        self.heats.add_heat(new_cast=True)

    def _show_melt_shop(self) -> None:
        """A scenario that uses none of the melt shop's keys shows them only when asked to."""
        document = self._editing.draft.document
        used = with_format(document)["format"] > 1
        self.melt_shop.setVisible(not used)
        shown = used or self.melt_shop.isChecked()
        self.constants.show_melt_shop(shown)
        for grid in self.grids.values():
            grid.cells.show_melt_shop(shown)
        casts = self.tabs.indexOf(self._tab_of["casts"])
        if not document["casts"] and self.tabs.currentIndex() == casts:
            self.show_tab("heats")
        self.tabs.setTabVisible(casts, bool(document["casts"]))

    def _add_toolbar(self) -> None:
        editing, keys = self._editing, QKeySequence.StandardKey
        self.undo = action(self, tr("Undo"), editing.undo, "undo", keys.Undo)
        self.redo = action(self, tr("Redo"), editing.redo, "redo", "Ctrl+Y")
        self.save = action(self, tr("Save"), self.save_wanted.emit, "content-save-outline")
        self.bring = action(self, tr("Import a plan…"), self.choose_table, "microsoft-excel")
        self._blank = action(self, tr("Excel template…"), self._template, "file-table-outline")
        self.run_command = action(self, tr("Run this shift"), self.run_wanted.emit, keys="F5")
        self.run = button(tr("Run this shift"), self.run_wanted.emit, "play", primary=True)
        bar = QToolBar(tr("Edit"))
        bar.setObjectName("tools")
        bar.setMovable(False)
        bar.setIconSize(QSize(22, 22))
        bar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        bar.addActions([self.save, self.undo, self.redo])
        bar.addSeparator()
        bar.addActions([self.bring, self._blank])
        bar.addWidget(gap())
        bar.addWidget(self.run)
        self.addToolBar(bar)

    def edit_commands(self) -> list[QAction]:
        return [self.undo, self.redo, self.save, self.bring, self._blank]

    def run_commands(self) -> list[QAction]:
        return [self.run_command]

    def share_out(self) -> None:
        self.resizeDocks([self.docks["constants"]], [290], Qt.Orientation.Horizontal)
        bay, tables, problems = self._middle.sizes()
        lower = min(self.bay_editor.sizeHint().height(), self.height() * 2 // 5)
        self._middle.setSizes([lower, tables + bay - lower, problems])

    # Problems

    def _changed(self) -> None:
        draft = self._editing.draft
        self.undo.setEnabled(draft.can_undo)
        self.redo.setEnabled(draft.can_redo)
        self._noted = ""
        self._show_melt_shop()
        if len(draft.document["jobs"]) <= MOST_CHECKED_AT_ONCE:
            self._review()
        else:
            self._later.start()

    def _review(self) -> None:
        draft = self._editing.draft
        problems = self._problems = list(located(draft.document, draft.review()[1]))
        marks = dict(problems)
        for grid in self.grids.values():
            grid.cells.marks = marks
            grid.viewport().update()
        for part in (self.constants, self.heats, self.script):
            part.mark(marks)
        self.bay_editor.troubled = {
            (str(w[0]), w[1]) for w in marks if w[1:] and isinstance(w[1], int)
        }
        self.bay_editor.update()
        self.problems.fill(len(problems), lambda place: [Cell(problems[place][1], theme().trouble)])
        self.problems.setVisible(bool(problems))
        for control in (self.run, self.run_command):
            control.setEnabled(not problems)
        self._say("")

    def _note(self, text: str) -> None:
        """Tell what the last change did, until the next."""
        self._noted = text
        self._say("")

    def _say(self, objection: str) -> None:
        if objection:
            say_in(self.status, objection, "trouble")
        elif self._noted:
            say_in(self.status, self._noted)
        elif self._problems:
            text = tr(
                "Problems to mend: {count}. Click one to go to it.", count=len(self._problems)
            )
            say_in(self.status, text)
        elif not self._editing.draft.document["jobs"]:
            say_in(self.status, tr("There are no jobs yet. Import them, or add heats or jobs."))
        else:
            say_in(self.status, tr("No problems. The shift can be run."), "muted")

    def _show_cell(self, section: object = "", place: object = 0, key: object = "id") -> None:
        if section in self.grids and isinstance(place, int):
            self.show_tab(section)
            self.grids[str(section)].go_to(place, key)
        elif section == "events" and isinstance(place, int):
            self.show_tab(section)
            self.script.table.point_at(place)
        elif (field := self.constants.numbers.get((str(section), str(place)))) is not None:
            self.reveal("constants")
            field.setFocus()

    # Tables from elsewhere

    def _bay(self) -> Scenario:
        """What an import starts from. Problems in the jobs that it replaces do not stop it."""
        draft = self._editing.draft
        if (whole := draft.review()[0]) is not None:
            return whole
        bare, problems = review({**draft.document, "jobs": [], "casts": [], "events": []})
        if bare is None:
            raise InputError(problems)
        return bare

    def choose_table(self) -> None:
        ask_for_plan(self, self.import_table)

    def import_table(self, path: Path) -> None:
        from cranegui.edit.import_dialog import ImportDialog

        draft, bay = self._editing.draft, None
        with suppress(InputError):  # a bay with problems leaves the proposed one
            bay = self._bay()
        is_own = draft.path is not None or draft.unsaved or draft.can_undo or draft.can_redo
        present(ImportDialog(self, path, bay, is_own, self._reading, self._take_plan))

    def _take_plan(self, scenario: Scenario, proposed: bool) -> None:
        draft, document = self._editing.draft, to_document(scenario)
        if proposed:
            draft.path, draft.text = None, ""  # so that Save cannot overwrite the bay that was open
        with self._editing.changing() as change:
            change.document = Change(document).document
        self.show_tab("heats" if any(job.heat for job in scenario.jobs) else "jobs")
        if proposed:
            self._note(
                tr(
                    "The bay is a proposal. Drag the stations and cranes to where they stand in "
                    "your shop, or run the shift as it is."
                )
            )
        else:
            self._note(tr("Jobs imported: {count}.", count=len(scenario.jobs)))

    def _paste_table(self, text: str) -> None:
        from core.tables.pasted import jobs_from_text

        with reporting(self, tr("Nothing was pasted")):
            self._take_jobs(jobs_from_text(text, self._bay()))

    def _template(self) -> None:
        with reporting(self, tr("Mend the bay first")):
            save_template(self, self._bay())

    def _take_jobs(self, scenario: Scenario) -> None:
        document = to_document(scenario)
        with self._editing.changing() as change:
            for key in ("name", "start", "casts", "jobs", "events"):
                change.put((key,), document.get(key, [] if key == "casts" else None))
        self.show_tab("jobs")
