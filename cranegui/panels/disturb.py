"""The panel from which the shift is disturbed, and which says what that changed."""

from typing import Final

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QButtonGroup, QGridLayout, QSizePolicy, QToolButton

from core.errors import InputError
from core.live.snapshot import Notice, Snapshot, refusal
from cranegui.desk import Desk
from cranegui.language import tr
from cranegui.panels.forms import EventForm, all_forms
from cranegui.theme import icon
from cranegui.views.drawing import Thing
from cranegui.widgets.basic import Card, button, column, label, row, say_in, sized, tip

_KINDS_IN_A_ROW: Final = 5


class DisturbPanel(Card):
    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._desk = desk
        self.forms = all_forms()
        self.kinds: dict[str, QToolButton] = {}
        self.purpose = label(tone="muted", wrap=True)
        self.apply = button(tr("Apply"), self._apply, "flash", primary=True)
        self.outcome = label(wrap=True)
        self.outcome.setAccessibleName(tr("What changed"))
        self.setLayout(
            column(
                self._kind_buttons(),
                self.purpose,
                *self.forms.values(),
                row(1, self.apply),
                self.outcome,
                1,
                margin=10,
            )
        )
        self.choose("delay")
        desk.noticed.connect(self._notice)
        desk.selection_changed.connect(self._aim_at_selection)
        desk.follow(self, self._show)

    def _kind_buttons(self) -> QGridLayout:
        grid, group = QGridLayout(), QButtonGroup(self)
        grid.setSpacing(1)
        for place, (kind, form) in enumerate(self.forms.items()):
            shown = self.kinds[kind] = QToolButton()
            shown.setText(form.name)
            shown.setCheckable(True)
            shown.setIcon(icon(form.symbol))
            shown.setIconSize(QSize(20, 20))
            shown.setFont(sized(shown.font(), 0.88))
            shown.setToolTip(tip(form.purpose))
            shown.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextUnderIcon)
            shown.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
            shown.clicked.connect(lambda _=False, kind=kind: self.choose(kind))
            group.addButton(shown)
            grid.addWidget(shown, *divmod(place, _KINDS_IN_A_ROW))
        return grid

    def choose(self, kind: str, thing: Thing | None = None) -> None:
        self.form: EventForm = self.forms[kind]
        self.kinds[kind].setChecked(True)
        self.purpose.setText(self.form.purpose)
        for form in self.forms.values():
            form.setVisible(form is self.form)
        self.form.follow(self._desk.snapshot)
        if thing is not None:
            self.form.aim_at(thing)
        else:
            self._aim_at_selection()

    def _aim_at_selection(self) -> None:
        if self._desk.selected is not None:
            self.form.aim_at(Thing("job", self._desk.selected))

    def _show(self, snapshot: Snapshot) -> None:
        self.form.follow(snapshot, in_use=self.underMouse() and snapshot.playing)

    def _apply(self) -> None:
        snapshot = self._desk.snapshot
        try:
            events = self.form.events(snapshot, snapshot.time_s)
        except InputError as error:
            self._notice(refusal(error))
            return
        say_in(self.outcome, tr("Working out what changes…"), "muted")
        self._desk.inject(*events)

    def _notice(self, notice: Notice) -> None:
        if notice.kind != "paused":
            lines = "\n".join(map(self._desk.read, notice.lines))
            say_in(self.outcome, lines, "" if notice.kind == "changed" else "trouble")
