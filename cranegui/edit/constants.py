"""The form for a scenario's name, start, constants and weights."""

from collections.abc import Mapping
from datetime import datetime
from functools import partial
from typing import Any

from msgspec.structs import asdict
from PySide6.QtCore import QDateTime
from PySide6.QtWidgets import QCheckBox, QDateTimeEdit, QDoubleSpinBox, QLineEdit, QWidget

from core.editing.layout import sketch
from core.editing.values import is_number, number_in, whole
from core.model.scenario import MAX_TIME_S, Bay, Objective
from cranegui.kit.language import tr
from cranegui.kit.theme import theme
from cranegui.kit.widgets import Card, column, form, label, number, tip
from cranegui.link.draft import DraftLink

_DEFAULTS = {"bay": asdict(Bay((0, 0))), "objective": asdict(Objective())}
_CAP = ("objective", "behind_cap_s")  # shown in minutes
_MELT_SHOP = (("objective", "casting_weight"), ("objective", "empty_ladle_weight"), _CAP)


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
            _MELT_SHOP[0]: number(tr("Casting lost"), 0, 0, 100_000, decimals=1),
            _MELT_SHOP[1]: number(tr("Empty ladle late"), 0, 0, 1000, decimals=2),
            _CAP: number(tr("Growth stops at"), 0, 0, MAX_TIME_S / 60, tr("min"), 1),
        }
        fields = list(self.numbers.values())
        for (where, field), step in zip(
            self.numbers.items(), (1, 0.1, 10, 10, 5e-4, 0.1, 0.1, 1, 0.05, 5), strict=True
        ):
            field.setSingleStep(step)
            field.valueChanged.connect(partial(self._put_number, where))
        purposes = (
            tr("A delay costs this much more for each second behind plan"),
            tr("What a second of travel without a ladle counts, against one with"),
            tr("What a second of difference between the busiest and the idlest crane counts"),
            tr("What a second of casting lost counts, against a second of delay"),
            tr("What a second of an empty ladle's delay counts"),
            tr("Further behind plan than this, a delay grows no dearer"),
        )
        for field, purpose in zip(fields[4:], purposes, strict=True):
            field.setToolTip(tip(purpose))
        lines = self._lines = form(self.name)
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
                change.put(where, value)

    def _put_number(self, where: tuple[str, str], value: float) -> None:
        self._put(where, whole(round(value * 60, 3) if where == _CAP else value))

    def show_melt_shop(self, shown: bool) -> None:
        for where in _MELT_SHOP:
            self._lines.setRowVisible(self.numbers[where], shown)

    def _put_rail(self) -> None:
        self._put(("bay", "rail_m"), [whole(self.left.value()), whole(self.right.value())])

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
            value = document.get(table, {}).get(key, _DEFAULTS[table][key])
            if (table, key) == _CAP:
                value = round(number_in(value, 600 if document["casts"] else 3600) / 60, 1)
            values.append((field, value))
        for field, value in values:
            if is_number(value) and field.value() != value:  # setting it would undo half-typed text
                field.setValue(value)
        self._showing = False

    def mark(self, marks: Mapping[Any, str]) -> None:
        fields: list[tuple[tuple[str, ...], QWidget]] = [(("bay", "rail_m"), self.right)]
        for where, field in (*fields, *self.numbers.items()):
            field.setStyleSheet(f"color: {theme().trouble};" if where in marks else "")


def _qt_time(moment: datetime) -> QDateTime:
    return QDateTime.fromString(moment.strftime("%Y-%m-%dT%H:%M:%S"), "yyyy-MM-ddTHH:mm:ss")
