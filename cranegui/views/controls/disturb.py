"""The panel from which the shift is disturbed, and which says what that changed."""

from typing import Final

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QButtonGroup, QCheckBox, QGridLayout, QSizePolicy, QToolButton

from core.errors import InputError
from core.live.ladles import next_move
from core.live.player import Player
from core.live.snapshot import Notice, Snapshot, refusal
from core.model.events import Event
from cranegui.kit.language import tr
from cranegui.kit.theme import icon
from cranegui.kit.time_field import TimeField
from cranegui.kit.widgets import Card, button, column, label, row, say_in, sized, tip
from cranegui.link.engine import EngineLink
from cranegui.views.controls.forms import all_forms
from cranegui.views.picking import Entity

_KINDS_IN_A_ROW: Final = 5


class DisturbPanel(Card):
    def __init__(self, link: EngineLink, previews: bool = True) -> None:
        super().__init__()
        self._link = link
        self._previews = previews
        self._editing: Event | None = None
        self._previewed: tuple[float, tuple[Event, ...]] | None = None
        self._awaits_preview = False
        self._told_of: object = None  # the state of the session that the outcome is about
        self.forms = all_forms()
        self.kinds: dict[str, QToolButton] = {}
        self.purpose = label(tone="muted", wrap=True)
        self.timed = QCheckBox(tr("Not now, but at"))
        self.time = TimeField(tr("Time of the event"))
        self.time.setEnabled(False)
        self.timed.toggled.connect(self.time.setEnabled)
        self.preview = button(tr("Preview"), self._preview, "eye-outline")
        self.preview.setToolTip(tip(tr("Show what it would change, without applying it")))
        self.apply = button(tr("Apply"), self._apply, "flash", primary=True)
        self.stop_editing = button(tr("Cancel"), lambda: self._edit(None))
        self.outcome = label(wrap=True)
        self.outcome.setAccessibleName(tr("What changed"))
        self.setLayout(
            column(
                self._kind_buttons(),
                self.purpose,
                *self.forms.values(),
                row(self.timed, (self.time, 1)),
                row(1, self.stop_editing, self.preview, self.apply),
                self.outcome,
                1,
                margin=8,
            )
        )
        self.choose("delay")
        for form in self.forms.values():
            form.chosen.connect(link.redraw)
        link.noticed.connect(self._notice)
        link.selection_changed.connect(self._aim_at_selection)
        link.follow(self, self._show)

    def _kind_buttons(self) -> QGridLayout:
        grid, group = QGridLayout(), QButtonGroup(self)
        grid.setSpacing(0)
        for place, (kind, form) in enumerate(self.forms.items()):
            shown = self.kinds[kind] = QToolButton()
            shown.setText(form.name)
            shown.setCheckable(True)
            shown.setIcon(icon(form.symbol))
            shown.setIconSize(QSize(18, 18))
            shown.setFont(sized(shown.font(), 0.85))
            shown.setStyleSheet("padding: 1px 0;")
            shown.setToolTip(tip(form.purpose))
            shown.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextUnderIcon)
            shown.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
            shown.clicked.connect(lambda _=False, kind=kind: self.choose(kind))
            group.addButton(shown)
            grid.addWidget(shown, *divmod(place, _KINDS_IN_A_ROW))
        return grid

    def choose(self, kind: str, entity: Entity | None = None) -> None:
        self._edit(None)
        if entity is not None:
            self.timed.setChecked(False)
        self.outcome.clear()
        self.form = self.forms[kind]
        self.kinds[kind].setChecked(True)
        for form in self.forms.values():
            form.setVisible(form is self.form)
        self.form.follow(self._link.snapshot)
        if entity is not None:
            self.form.reset()
            self.form.aim_at(entity)
        else:
            self._aim_at_selection()
        self.purpose.setText(self.form.explain(self._link.snapshot))

    def edit(self, event: Event) -> None:
        """Show an event, which Apply then replaces."""
        for kind, form in self.forms.items():
            if form.load(event):
                self.choose(kind)
                self._edit(event)
                self.timed.setChecked(True)
                self.time.setValue(event.at_s)
                return

    def _edit(self, event: Event | None) -> None:
        if self._editing is not None:
            self.timed.setChecked(False)
        self._editing = event
        for form in self.forms.values():
            form.load(event)
        self.apply.setText(tr("Apply") if event is None else tr("Update"))
        self.stop_editing.setVisible(event is not None)
        self.preview.setVisible(event is None and self._previews)

    def _aim_at_selection(self) -> None:
        snapshot, job = self._link.snapshot, self._link.selected
        if job is not None and self._editing is None:
            self.form.aim_at(Entity("job", next_move(snapshot.history, snapshot.time_s, job)))

    def _show(self, snapshot: Snapshot) -> None:
        overlay = snapshot.overlay
        previews = overlay is not None and overlay.branch is None
        in_use = self.timed.isChecked() or previews or (self.underMouse() and snapshot.playing)
        self.form.follow(snapshot, in_use)
        self.purpose.setText(self.form.explain(snapshot))
        self.time.use_clock(self._link.clock)
        if not self.timed.isChecked():
            self.time.setValue((snapshot.time_s // 60 + 10) * 60)
        if not self._link.caught_up:
            return
        if self._told_of not in (None, self._state()):
            self._told_of = None
            self.outcome.clear()
        if not previews:
            if self._previewed is not None and not self._awaits_preview:
                self.outcome.clear()
            self._previewed, self._awaits_preview = None, False
        elif overlay is not None and overlay.difference and self._awaits_preview:
            self._awaits_preview = False
            lines = map(self._link.read, overlay.difference.sentences)
            say_in(self.outcome, "\n".join([tr("If you apply it:"), *lines]))

    def _state(self) -> object:
        snapshot = self._link.snapshot
        return id(snapshot.history.scenario.jobs), snapshot.revision, snapshot.branch

    def _events(self, at_s: float) -> tuple[Event, ...]:
        """What the form says, or nothing after telling the user what is wrong with it."""
        try:
            events = self.form.events(self._link.snapshot, at_s)
        except InputError as error:
            self._notice(refusal(error))
            return ()
        self._told_of = None
        say_in(self.outcome, tr("Working out what changes…"), "muted")
        return events

    def _when_s(self) -> float:
        self.time.interpretText()
        return self.time.value() if self.timed.isChecked() else round(self._link.snapshot.time_s, 3)

    def _preview(self) -> None:
        if events := self._events(at_s := self._when_s()):
            self._previewed, self._awaits_preview = (at_s, events), True
            self._link.send(lambda player: player.preview(*events, now=False))

    def _apply(self) -> None:
        previewed, self._previewed, old = self._previewed, None, self._editing
        if previewed and not self.timed.isChecked() and self._events(previewed[0]) == previewed[1]:
            # The clock may have been moved to watch the preview; what was shown is what applies.
            self._link.send(Player.accept_preview)
        elif events := self._events(at_s := self._when_s()):
            if old is not None:
                self._link.send(lambda player: player.edit(old, events[0]))
                self._edit(None)
            else:
                now = not self.timed.isChecked() and [e.at_s for e in events] == [at_s]
                self._link.inject(*events, now=now)
                self.timed.setChecked(False)

    def _notice(self, notice: Notice) -> None:
        if notice.kind in ("changed", "refused") and not notice.source:
            self._told_of = self._state()
            lines = "\n".join(map(self._link.read, notice.lines))
            say_in(self.outcome, lines, "" if notice.kind == "changed" else "trouble")
