"""The form for a scenario's name, start, constants and weights."""

from collections.abc import Mapping
from datetime import datetime
from functools import partial
from typing import Any

from msgspec.structs import asdict
from PySide6.QtCore import QDateTime
from PySide6.QtWidgets import QCheckBox, QDateTimeEdit, QDoubleSpinBox, QLineEdit, QWidget

from core.editing.cells import is_number
from core.editing.layout import sketch
from core.model.scenario import Bay, Objective
from cranegui.kit.language import tr
from cranegui.kit.theme import theme
from cranegui.kit.widgets import Card, column, form, label, number, tip
from cranegui.link.draft import DraftLink

_DEFAULTS = {"bay": asdict(Bay((0, 0))), "objective": asdict(Objective())}


class ConstantsForm(Card):
    def __init__(self, editing: DraftLink) -> None:
        super().__init__()
        self._editing = editing
        self._showing = False
        self.name = QLineEdit()
        self.name.setAccessibleName(tr("Name"))
        self.name.textEdited.connect(partial(self._put, ("name",)))
        self.dated = QCheckBox(tr("Show clock times, from"))
        self.start = QDateTimeEdit(calendarPopup=True, displayFormat="yyyy-MM-dd HH:mm")
        self.start.setAccessibleName(tr("Start of the shift"))
        self.start.setDateTime(_qt_time(datetime.now().replace(hour=8, minute=0, second=0)))
        self.dated.toggled.connect(self._put_start)
        self.start.dateTimeChanged.connect(self._put_start)
        metres, seconds = tr("m"), tr("s")
        self.left = number(tr("Rail from"), 0, -100_000, 100_000, metres, 1)
        self.right = number(tr("Rail to"), 0, -100_000, 100_000, metres, 1)
        for end in (self.left, self.right):
            end.valueChanged.connect(self._put_rail)
        self.numbers: dict[tuple[str, str], QDoubleSpinBox] = {
            ("bay", "safety_m"): number(tr("Safety distance"), 0, 0, 10_000, metres, 1),
            ("bay", "speed_mps"): number(tr("Speed"), 1, 0.01, 100, tr("m/s"), 3),
            ("bay", "lift_s"): number(tr("Lifting takes"), 1, 0.1, 86_400, seconds, 1),
            ("bay", "lower_s"): number(tr("Lowering takes"), 1, 0.1, 86_400, seconds, 1),
            ("objective", "delay_base"): number(tr("Growth of delay"), 1, 1, 1.1, decimals=4),
            ("objective", "empty_weight"): number(tr("Empty travel"), 0, 0, 1000, decimals=2),
            ("objective", "balance_weight"): number(tr("Imbalance"), 0, 0, 1000, decimals=2),
        }
        fields = list(self.numbers.values())
        for (where, field), step in zip(
            self.numbers.items(), (1, 0.1, 10, 10, 5e-4, 0.1, 0.1), strict=True
        ):
            field.setSingleStep(step)
            field.valueChanged.connect(partial(self._put, where))
        fields[4].setToolTip(tip(tr("A delay costs this much more for each second behind plan")))
        lines = form(self.name)
        lines.addRow(self.dated)
        lines.addRow(self.start)
        lines.addRow(label(tr("Bay"), bold=True))
        for field in (self.left, self.right, *fields):
            if field is fields[4]:
                lines.addRow(label(tr("Weights of the score"), bold=True))
            lines.addRow(field.accessibleName(), field)
        self.setLayout(column(lines, 1, margin=10))
        editing.changed.connect(self._show)
        self._show()

    def _put(self, where: tuple[str, ...], value: object) -> None:
        if not self._showing:
            with self._editing.changing(gesture=where) as change:
                change.put(where, _whole(value))

    def _put_rail(self) -> None:
        self._put(("bay", "rail_m"), [_whole(self.left.value()), _whole(self.right.value())])

    def _put_start(self) -> None:
        start = datetime.fromisoformat(self.start.dateTime().toString("yyyy-MM-ddTHH:mm:ss"))
        self._put(("start",), start if self.dated.isChecked() else None)

    def _show(self) -> None:
        document, self._showing = self._editing.draft.document, True
        bay = sketch(document)
        if self.name.text() != (name := str(document.get("name", ""))):
            self.name.setText(name)
            self.name.setCursorPosition(0)
        self.dated.setChecked(bay.start is not None)
        self.start.setEnabled(bay.start is not None)
        if bay.start is not None:
            self.start.setDateTime(_qt_time(bay.start))
        rail = document.get("bay", {}).get("rail_m")
        ends = rail if isinstance(rail, list) and len(rail) == 2 else bay.bay.rail_m
        values: list[tuple[QDoubleSpinBox, Any]] = [(self.left, ends[0]), (self.right, ends[1])]
        for (table, key), field in self.numbers.items():
            values.append((field, document.get(table, {}).get(key, _DEFAULTS[table][key])))
        for field, value in values:
            if is_number(value) and field.value() != value:  # setting it would undo half-typed text
                field.setValue(value)
        self._showing = False

    def mark(self, marks: Mapping[Any, str]) -> None:
        fields: list[tuple[tuple[str, ...], QWidget]] = [(("bay", "rail_m"), self.right)]
        for where, field in (*fields, *self.numbers.items()):
            field.setStyleSheet(f"color: {theme().trouble};" if where in marks else "")


def _whole(value: object) -> object:
    return int(value) if isinstance(value, float) and value.is_integer() else value


def _qt_time(moment: datetime) -> QDateTime:
    return QDateTime.fromString(moment.strftime("%Y-%m-%dT%H:%M:%S"), "yyyy-MM-ddTHH:mm:ss")
