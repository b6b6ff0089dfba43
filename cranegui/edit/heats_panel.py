"""The Heats tab: what can be done to heats as wholes, and to the pouring order."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Final

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtGui import QAction, QShowEvent
from PySide6.QtWidgets import QMenu, QPushButton

from core.editing.cast_changes import move_to_cast, start_cast
from core.editing.draft import Change
from core.editing.heat_changes import fit_times, misfits, remove_heats
from core.editing.heats import Heat, Plan
from core.editing.layout import add_station
from core.editing.proposals import Entry, neediest_cast, propose
from core.editing.way_back import add_ways_back, missing_kinds, without_way_back
from core.model.document import Document
from core.model.usual_sizes import MARGIN_S
from core.model.validation import Where
from cranegui.edit.heat_dialog import HeatDialog
from cranegui.edit.heat_list import HeatList
from cranegui.edit.problems import lost_with
from cranegui.kit.dialogs import ask, present, reporting
from cranegui.kit.language import render, tr
from cranegui.kit.widgets import Card, action, button, button_row, column, menu_text, row, tip
from cranegui.link.draft import DraftLink
from cranegui.views.wording import station_kinds

#: The menu offers the casts nearest in time. A heat's dialog offers them all.
_MOST_CASTS_OFFERED: Final = 20


class HeatsPanel(Card):
    noted = Signal(str)
    cast_wanted = Signal(int)

    def __init__(self, editing: DraftLink) -> None:
        super().__init__()
        self._editing = editing
        self._plan: Plan | None = None
        self.list = HeatList()
        self._commands: dict[QPushButton, QAction] = {}
        command = self._command
        self.add = command(tr("Add heat…"), self.add_heat, "plus", "Ins")
        self.change = command(tr("Change…"), self._change, "pencil-outline", "F2")
        self.remove = command(tr("Remove"), self._remove, "delete-outline", "Del")
        self.earlier = command(tr("Pour earlier"), partial(self._step, -1), "arrow-up", "Alt+Up")
        self.later = command(tr("Pour later"), partial(self._step, 1), "arrow-down", "Alt+Down")
        for arrow in (self.earlier, self.later):
            arrow.setAccessibleName(arrow.text())
            arrow.setText("")
        self.casts = QMenu(tr("Move to cast"), self)
        self.casts.aboutToShow.connect(self._offer_casts)
        self.transfer = QPushButton(tr("Move to cast"), autoDefault=False)
        self.transfer.setMenu(self.casts)
        self.fit = command(tr("Fit times"), self._fit, "clock-check-outline")
        purpose = tr(
            "Tap heats that are late, tight or far too early so that they arrive {margin_s} "
            "before their pour",
            margin_s=MARGIN_S,
        )
        self.fit.setToolTip(tip(purpose))
        self.empties = button(tr("Add empty ladles"), self._ask_for_ways_back, "keyboard-return")
        purpose = tr("Send every poured heat's ladle to a slag pot, and on to a car")
        self.empties.setToolTip(tip(purpose))
        order = (self.earlier, self.later, self.transfer, self.fit)
        buttons = row(self.add, self.change, self.remove, 1, *order, 1, self.empties)
        spare = self.remove, self.change, self.empties, self.fit, self.add
        self.setLayout(column(button_row(buttons, *spare), self.list, margin=8))

        self.list.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.list.customContextMenuRequested.connect(self._pop_up)
        self.list.opened.connect(self._change)
        self.list.dropped.connect(self._move)
        self.list.selectionModel().selectionChanged.connect(self._enable)
        editing.changed.connect(self._show)

    def _command(
        self, text: str, do: Callable[[], object], symbol: str, keys: str = ""
    ) -> QPushButton:
        """A button, with the same command on the list's keys and in its menu."""
        made, own = button(text, do, symbol), action(self.list, text, do, symbol, keys)
        own.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self.list.addAction(own)
        made.setToolTip(own.toolTip())
        self._commands[made] = own
        return made

    def _pop_up(self, point: QPoint) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addActions([*self._commands.values(), self.casts.menuAction()])
        menu.popup(self.list.viewport().mapToGlobal(point))

    @property
    def plan(self) -> Plan:
        document = self._editing.draft.document
        if self._plan is None or self._plan.document is not document:
            self._plan = Plan(document)
        return self._plan

    def mark(self, marks: Mapping[Where, str]) -> None:
        self.list.marks = {where[:2]: text for where, text in marks.items()}
        self._show()

    def showEvent(self, event: QShowEvent) -> None:
        self._show()

    def _show(self) -> None:
        if self.isVisible():  # reading a long plan's heats would slow the other tabs
            self.list.show_plan(self.plan)
            self._enable()

    def _enable(self) -> None:
        heats, plan = self.list.chosen(), self._plan
        for control, usable in (
            (self.change, bool(heats)),
            (self.remove, bool(heats)),
            (self.earlier, self._target(heats, -1) is not None),
            (self.later, self._target(heats, 1) is not None),
            (self.fit, bool(plan and plan.needed_s)),
        ):
            control.setEnabled(usable)
            # At a cast's end the keys must do nothing, rather than move the list's cursor.
            arrow = control in (self.earlier, self.later)
            self._commands[control].setEnabled(bool(heats) if arrow else usable)
        for menu in (self.transfer, self.casts.menuAction()):
            menu.setEnabled(bool(heats))
        self.empties.setEnabled(bool(plan and plan.heats))

    def _apply(self, do: Callable[[Change], object], note: str = "") -> None:
        before = self._editing.draft.document
        with reporting(self, tr("Nothing was changed")):
            with self._editing.changing() as change:
                do(change)
            self._tell(before, note)

    def _tell(self, before: Document, note: str = "") -> None:
        lost = lost_with(before, self._editing.draft.document, "jobs")
        self.noted.emit(f"{note} {lost}".strip())

    # Whole heats

    def add_heat(self, new_cast: bool = False) -> None:
        def with_caster() -> None:
            self._apply(lambda change: add_station(change, "caster"))
            self._propose(new_cast)

        if self.plan.casters or self.plan.heats:
            self._propose(new_cast)
        else:
            answers = {tr("Add a caster"): with_caster, tr("Go on without"): self._propose}
            ask(self, tr("Add heat"), tr("The bay has no caster to pour a heat."), answers)

    def _propose(self, new_cast: bool = False) -> None:
        line = self.list.chosen_line()
        cast = neediest_cast(self.plan) if line is None or line.cast is None else line.cast
        with reporting(self, tr("Add heat")):
            self._open(propose(self.plan, None if new_cast else cast))

    def _change(self) -> None:
        match self.list.chosen_line():
            case (_, Heat() as heat):
                self._open(Entry(heat.route, heat.cast), heat)
            case (int() as cast, None):
                self.cast_wanted.emit(cast)

    def _open(self, entry: Entry, old: Heat | None = None) -> None:
        before = self._editing.draft.document

        def entered(jobs: list[str]) -> None:
            self.list.choose(jobs)
            self.list.setFocus()
            self._tell(before)

        present(HeatDialog(self, self._editing, self.plan, entry, old, entered))

    def _remove(self) -> None:
        heats = self.list.chosen()
        self.list.clearSelection()
        self._apply(lambda change: remove_heats(change, heats))

    def _fit(self) -> None:
        if not (heats := misfits(self.plan)):
            self.noted.emit(tr("The times already fit."))
            return
        note = tr("Heats given new times: {count}.", count=len(heats))
        self._apply(lambda change: fit_times(change, heats), note)
        if misfits(self.plan):
            self.noted.emit(
                tr("A heat would have to be tapped before the shift. Start its cast later.")
            )

    # The pouring order

    def _target(self, heats: list[Heat], step: int) -> tuple[int, str | None] | None:
        """Where a step takes heats of one cast, if they are not at its end."""
        if not heats or (cast := heats[0].cast) is None or any(it.cast != cast for it in heats):
            return None
        order = [heat.last_job for heat in self.plan.casts[cast].heats]
        place = order.index(heats[0 if step < 0 else -1].last_job) + step
        if not 0 <= place < len(order):
            return None
        return cast, [*order, None][place + (step > 0)]

    def _step(self, step: int) -> None:
        if (target := self._target(self.list.chosen(), step)) is not None:
            self._move(*target)

    def _move(self, cast: int | None, before: str | None = None) -> None:
        """To a new cast if `cast` is None."""
        jobs, document = self.list.chosen_jobs(), self._editing.draft.document

        def move(change: Change) -> None:
            if cast is None:
                jobs[:] = start_cast(change, jobs)
            else:
                jobs[:] = move_to_cast(change, jobs, cast, before)

        self._apply(move)
        self.list.choose(jobs)
        if self.plan.document is not document and misfits(self.plan):
            self._tell(document, tr("Tap times have stayed. Fit times suits them to this order."))

    def _offer_casts(self) -> None:
        self.casts.clear()
        if not (heats := self.list.chosen()):
            return
        plan, own = self.plan, {heat.cast for heat in heats}
        others = [cast for cast in plan.casts.values() if {cast.row} != own]
        others.sort(key=lambda cast: abs(cast.end_s - plan.emptied_s(heats[0])))
        for cast in sorted(others[:_MOST_CASTS_OFFERED], key=lambda cast: cast.start_s):
            title = menu_text(self.list.heading(cast.row))
            self.casts.addAction(action(self.casts, title, partial(self._move, cast.row)))
        self.casts.addSeparator()
        self.casts.addAction(action(self.casts, tr("A new cast"), partial(self._move, None)))

    # Empty ladles

    def _ask_for_ways_back(self) -> None:
        missing = missing_kinds(self.plan)
        if not without_way_back(self.plan):
            self.noted.emit(tr("No poured heat lacks its empty ladle's way back."))
        elif not missing:
            self._add_ways_back([])
        else:
            text = tr(
                "An empty ladle is tipped at a slag pot, and then leaves on a transfer car. "
                "This bay lacks: {kinds}.",
                kinds=", ".join(station_kinds()[kind] for kind in missing),
            )
            answers = {tr("Add to the bay"): partial(self._add_ways_back, missing)}
            if len(missing) == 1:
                answers[tr("Go on without")] = partial(self._add_ways_back, [])
            ask(self, tr("Add empty ladles"), text, answers)

    def _add_ways_back(self, kinds: list[str]) -> None:
        with self._editing.changing() as change:
            stations = [add_station(change, kind) for kind in kinds]
            notes = add_ways_back(change).notes(stations)
        self.noted.emit(" ".join(map(render, notes)))
