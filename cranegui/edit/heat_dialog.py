"""The dialog in which a heat is added or changed by its route and times."""

from collections.abc import Callable
from typing import Final

from PySide6.QtWidgets import QLayout, QLineEdit, QWidget

from core.clock import Clock
from core.editing.cast_changes import earliest_start_s
from core.editing.draft import review
from core.editing.heats import Heat, Plan
from core.editing.proposals import Entry, enter, opening_s, propose
from core.editing.routes import Route, arrives_s, fitted
from core.errors import InputError, Problem
from core.model.document import MAX_ID_LENGTH, Document
from core.text import literal
from cranegui.edit.problems import located
from cranegui.edit.route_fields import ExactNumber, RouteFields
from cranegui.kit.dialogs import FormDialog
from cranegui.kit.language import tr
from cranegui.kit.time_field import TimeField
from cranegui.kit.widgets import Choice, form, label, number, say_in, tip
from cranegui.link.draft import DraftLink

_NEW, _NONE = "new", "none"
_MOST_AT_ONCE: Final = 99


class HeatDialog(FormDialog):
    """A new heat's route suits its caster, and its tap its pour, until the user sets them."""

    def __init__(
        self,
        parent: QWidget,
        editing: DraftLink,
        plan: Plan,
        entry: Entry,
        old: Heat | None,
        then: Callable[[list[str]], object],
    ) -> None:
        title = tr("Change heat") if old else tr("Add heat")
        super().__init__(parent, title, tr("Apply") if old else tr("Add"))
        self._editing, self._plan, self._old, self._then = editing, plan, old, then
        self._tap_given, self._start_given, self._following = old is not None, False, False
        self._route_given = old is not None
        self._clock = Clock(plan.bay.start)
        self.name = QLineEdit(entry.route.heat, maxLength=MAX_ID_LENGTH)
        self.name.setAccessibleName(tr("Heat"))
        self.load = ExactNumber(tr("Full ladle"), entry.route.load_t, 100_000, tr("t"))
        self.load.field.setToolTip(tip(tr("The ladle and what is in it")))
        self.route = RouteFields(plan.bay, entry.route)
        self.cast = Choice(tr("Cast")).narrow(24)
        self.start = TimeField(tr("Cast starts"))
        self.start.use_clock(self._clock)
        self.start.setValue(entry.opens_s or 0.0)
        self.count = number(tr("Heats to add"), 1, 1, _MOST_AT_ONCE)
        self.count.setToolTip(tip(tr("More of the same route follow, one pour apart")))
        self.outlook = label(wrap=True)
        self.outlook.setMinimumSize(420, 2 * self.fontMetrics().lineSpacing())
        self._casting = form(self.cast, self.start, self.count)
        top = form(self.name, self.load.field)
        self.lay_out(top, self.route, self._casting, self.outlook)
        self._casting.setRowVisible(self.count, old is None)
        self.route.align(
            [top.labelForField(it) for it in (self.name, self.load.field)]
            + [self._casting.labelForField(it) for it in (self.cast, self.start, self.count)]
        )
        if (layout := self.layout()) is not None:
            layout.setSizeConstraint(QLayout.SizeConstraint.SetFixedSize)

        self._offer_casts()
        self.cast.choose(_NONE if entry.opens_s is None else _NEW)
        self.cast.choose(str(entry.cast))
        self._describe()
        self.route.pour.station.activated.connect(self._caster_changed)
        self.route.changed.connect(self._route_changed)
        self.cast.activated.connect(self._follow)
        self.route.tap.valueChanged.connect(self._tap_changed)
        self.start.valueChanged.connect(self._start_changed)

    def _offer_casts(self) -> None:
        caster, plan, before = self.route.pour.station.value, self._plan, self.cast.value
        options = {
            str(cast.row): tr(
                "{cast}, {start} to {end}",
                cast=cast.name,
                start=self._clock.minutes(cast.start_s),
                end=self._clock.minutes(cast.end_s),
            )
            for cast in (plan.casts_at(caster) if caster else ())
        }
        usual = list(options)[-1] if options else _NEW
        if not options or (self._old is not None and self._old.cast is None):
            options[_NONE] = tr("In no cast")
        if caster:
            options[_NEW] = tr("A new cast")
        self.cast.offer(options)
        if before not in options or before == _NONE:
            self.cast.choose(usual)

    def _route(self) -> Route:
        fields, name = self.route, self.name.text().strip()
        return Route(name, fields.origin.value, fields.tap.value(), fields.stops, self.load.value)

    def _needed_s(self) -> float | None:
        if not self.cast.value.isdigit():
            return self.start.value() if self.cast.value == _NEW else None
        cast, old = self._plan.casts[int(self.cast.value)], self._old
        return self._plan.needed_s[old.last_job] if old and old.cast == cast.row else cast.end_s

    def _caster_changed(self) -> None:
        self._offer_casts()
        if (caster := self.route.pour.station.value) and not self._route_given:
            cast = int(self.cast.value) if self.cast.value.isdigit() else None
            self.route.replace(propose(self._plan, cast, caster).route)
        self._follow()

    def _route_changed(self) -> None:
        self._route_given = True
        self._follow()

    def _tap_changed(self) -> None:
        if not self._following:
            self._tap_given = True
            self._follow()

    def _start_changed(self) -> None:
        if not self._following:
            self._start_given = True
            self._follow()

    def _follow(self) -> None:
        route, bay, self._following = self._route(), self._plan.bay, True
        if route.stops and not self._start_given:
            self.start.setValue(
                earliest_start_s(bay, route) if self._tap_given else opening_s(self._plan, route)
            )
        if not self._tap_given and (needed_s := self._needed_s()) is not None:
            self.route.tap.setValue(fitted(bay, route, needed_s).tap_s)
        self._following = False
        self._describe()

    def _describe(self) -> None:
        route, needed_s = self._route(), self._needed_s()
        self.problem.hide()
        self._casting.setRowVisible(self.start, self.cast.value == _NEW)
        self.route.pour.dwell.field.setEnabled(bool(self.route.pour.station.value))
        if not route.stops:
            say_in(self.outlook, "")
            return
        at_s = arrives_s(self._plan.bay, route)
        station, time = route.stops[-1].station, self._clock.minutes(at_s)
        text = tr("It can be at {station} by {time}.", station=station, time=time)
        if needed_s is None:
            say_in(self.outlook, text, "muted")
        elif at_s <= needed_s:
            margin = tr("That is {margin_s} before it is needed.", margin_s=needed_s - at_s)
            say_in(self.outlook, f"{text} {margin}", "muted")
        else:
            late = tr("That is {late_s} too late for its pour.", late_s=at_s - needed_s)
            say_in(self.outlook, f"{text} {late}", "trouble")

    def carry_out(self) -> None:
        chosen, sound = self.cast.value, not self._editing.draft.review()[1]
        cast, opens_s = int(chosen) if chosen.isdigit() else None, self.start.value()
        entry = Entry(self._route(), cast, opens_s if chosen == _NEW else None)
        with self._editing.changing() as change:
            jobs = enter(change, entry, self._old, int(self.count.value()))
            if sound:  # else a problem may be an old one, which must not bar the way
                _refuse_faults(change.document, jobs[0])
        self._then(jobs)


def _refuse_faults(document: Document, job: str) -> None:
    """Those of the heat's own moves, such as a load that no crane can take."""
    if problems := review(document)[1]:
        heat = Plan(document).heats[job]
        own: set[object] = {("jobs",), *(("jobs", row) for row in (*heat.rows, *heat.back))}
        if faults := [text for where, text in located(document, problems) if where[:2] in own]:
            raise InputError([Problem(literal(faults[0]))])
