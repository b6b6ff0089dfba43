"""The rows of a heat's route: its tap, its treatments and its pour."""

from functools import partial
from typing import Final

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtWidgets import QDoubleSpinBox, QGridLayout, QWidget

from core.clock import Clock
from core.editing.layout import can_carry
from core.editing.routes import Route, Stop
from core.model import usual_sizes as usual
from core.model.job import id_key
from core.model.scenario import MAX_TIME_S, Scenario
from cranegui.kit.language import tr
from cranegui.kit.time_field import TimeField
from cranegui.kit.widgets import Choice, button, label, number

_MOST_TREATMENTS: Final = 8


class ExactNumber:
    """A number field that gives back the value it was handed until the user changes it."""

    def __init__(self, name: str, value: float, most: float, unit: str, scale: float = 1) -> None:
        self.field: QDoubleSpinBox = number(name, value / scale, 0, most / scale, unit, 1)
        self._scale, self._given, self._shown = scale, value, self.field.value()

    @property
    def value(self) -> float:
        now = self.field.value()
        return self._given if now == self._shown else round(now * self._scale, 3)


class StopFields:
    def __init__(self, name: str, options: dict[str, str], stop: Stop) -> None:
        self.title = label(name)
        self.station = Choice(
            name, {**options, stop.station: options.get(stop.station, stop.station)}
        )
        self.station.narrow(14).choose(stop.station)
        self.dwell = ExactNumber(name, stop.dwell_s, MAX_TIME_S, tr("min"), 60)
        self.widgets: list[QWidget] = [self.title, self.station, self.dwell.field]

    @property
    def stop(self) -> Stop:
        return Stop(self.station.value, self.dwell.value)


class RouteFields(QWidget):
    #: By the user, in anything but the tap's time and the caster.
    changed = Signal()

    def __init__(self, bay: Scenario, route: Route) -> None:
        super().__init__()
        self._bay = bay
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setColumnStretch(1, 1)
        self._tap_title = label(tr("Tapped at"))
        origins = {**self._stations("converter"), route.origin: route.origin}
        self.origin = Choice(tr("Tapped at"), origins).narrow(14)
        self.origin.choose(route.origin)
        self.tap = TimeField(tr("Tap"))
        self.tap.use_clock(Clock(bay.start))
        self.tap.setValue(route.tap_s)
        casters = {it.id: it.id for it in bay.stations if it.kind == "caster"}
        stops = list(route.stops)
        last = stops.pop() if stops[-1].station in casters else Stop("", usual.POUR_S)
        self.pour = StopFields(tr("Poured at"), {**casters, "": tr("Not poured")}, last)
        self.more = button(tr("Add a treatment"), self._add, "plus")
        self.treatments: list[StopFields] = []
        self.pour.dwell.field.valueChanged.connect(self.changed)
        self.origin.activated.connect(self.changed)
        for stop in stops:
            self._append(stop)
        self._arrange()

    def replace(self, route: Route) -> None:
        """Show another route to the caster that is chosen."""
        with QSignalBlocker(self):
            for fields in list(self.treatments):
                self._drop(fields)
            for stop in route.stops[:-1]:
                self._append(stop)
            self.origin.choose(route.origin)
            self.pour.dwell.field.setValue(route.stops[-1].dwell_s / 60)
        self._arrange()

    def _stations(self, likely: str) -> dict[str, str]:
        stations = sorted(self._bay.stations, key=lambda it: (it.kind != likely, id_key(it.id)))
        return {station.id: station.id for station in stations}

    def align(self, titles: list[QWidget]) -> None:
        """Line the fields up with those beside other titles."""
        titles = [*titles, self._tap_title, self.pour.title]
        width = max(title.sizeHint().width() for title in titles)
        for title in titles:
            title.setMinimumWidth(width)

    @property
    def stops(self) -> tuple[Stop, ...]:
        return tuple(it.stop for it in (*self.treatments, self.pour) if it.station.value)

    def _append(self, stop: Stop) -> None:
        fields = StopFields(tr("Treated at"), self._stations("refining"), stop)
        drop = button("", partial(self._drop, fields), "close")
        drop.setAccessibleName(tr("Remove"))
        drop.setToolTip(tr("Remove"))
        fields.widgets.append(drop)
        fields.station.activated.connect(self.changed)
        fields.dwell.field.valueChanged.connect(self.changed)
        self.treatments.append(fields)

    def _add(self) -> None:
        """Proposes the nearest refining station of a sort that the heat has not been to."""
        passed, bay = [self.origin.value, *(it.station.value for it in self.treatments)], self._bay
        sorts = {name.rstrip("0123456789") for name in passed}
        here = bay.station.get(passed[-1], bay.stations[0])
        station = min(
            bay.stations,
            key=lambda it: (
                it.kind != "refining",
                not can_carry(bay, here.id, it.id, 0),
                it.id.rstrip("0123456789") in sorts,
                abs(it.x_m - here.x_m),
            ),
        )
        self._append(Stop(station.id, usual.RH_S if self.treatments else usual.LF_S))
        self._arrange()
        self.changed.emit()

    def _drop(self, fields: StopFields) -> None:
        self.treatments.remove(fields)
        for widget in fields.widgets:
            widget.hide()
            widget.deleteLater()
        self._arrange()
        self.changed.emit()

    def _arrange(self) -> None:
        while self._grid.takeAt(0) is not None:
            pass
        lines: list[list[QWidget]] = [
            [self._tap_title, self.origin, self.tap],
            *(fields.widgets for fields in self.treatments),
            [self.more],
            self.pour.widgets,
        ]
        before: QWidget = self.origin
        for place, line in enumerate(lines):
            for across, widget in enumerate(line, len(line) == 1):
                self._grid.addWidget(widget, place, across)
                if across and widget is not before:
                    self.setTabOrder(before, before := widget)
        self.more.setEnabled(len(self.treatments) < _MOST_TREATMENTS)
