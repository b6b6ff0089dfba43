"""The menu that a right click on a ladle, crane or station opens."""

from collections.abc import Callable
from functools import partial
from typing import Final

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMenu, QWidget

from core.live.overrun import overrun
from core.live.player import Player
from core.model import events as ev
from core.model.job import id_key
from core.simulation.states import Stage
from cranegui.kit.language import tr
from cranegui.kit.theme import icon
from cranegui.kit.widgets import action, menu_text
from cranegui.link.engine import EngineLink
from cranegui.views.picking import Entity
from cranegui.views.wording import crane_name

_SPANS_S: Final = (120, 300, 600, 1200, 1800)


class TroubleMenu(QMenu):
    """Quick choices act now. `open_form` is called for those that need the full form."""

    def __init__(
        self,
        parent: QWidget,
        link: EngineLink,
        entity: Entity,
        open_form: Callable[[str, Entity], object] | None = None,
    ) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._link = link
        self._open_form = open_form
        {"job": self._job, "crane": self._crane, "station": self._station}[entity.kind](entity)
        if link.snapshot.playing:
            # The entity must still be there when the user has chosen.
            link.send(Player.pause)
            self.aboutToHide.connect(lambda: link.send(Player.play))

    def _heading(self, text: str) -> None:
        self.addSeparator()
        self.addAction(menu_text(text)).setEnabled(False)

    def _spans(
        self, text: str, symbol: str, kind: str, entity: Entity, make: Callable[[float], ev.Event]
    ) -> None:
        menu = self.addMenu(icon(symbol), text)
        for span_s in _SPANS_S:
            chosen = partial(self._link.inject, make(span_s))
            menu.addAction(action(menu, tr("{span_s}", span_s=span_s), chosen))
        if self._open_form is not None:
            menu.addAction(action(menu, tr("Other…"), partial(self._open_form, kind, entity)))

    def _form(self, text: str, symbol: str, kind: str, entity: Entity) -> None:
        if self._open_form is not None:
            self.addAction(action(self, text, partial(self._open_form, kind, entity), symbol))

    def _job(self, entity: Entity) -> None:
        link, name = self._link, entity.id
        job = link.snapshot.history.trace.job_at(name, link.snapshot.time_s)
        self._heading(tr("Job {job}", job=name))
        if job is None or job.stage is Stage.CANCELLED:
            return
        if job.stage <= Stage.AT_ORIGIN:
            delay = partial(ev.Delay, 0, name)
            self._spans(tr("Delay by"), "clock-alert-outline", "delay", entity, delay)
            cancel = partial(link.inject, ev.Cancel(0, name))
            self.addAction(action(self, tr("Cancel job"), cancel, "cancel"))
        if job.stage <= Stage.CARRYING:
            menu = self.addMenu(icon("directions-fork"), tr("Reroute to"))
            for station in sorted((s.id for s in link.scenario.stations), key=id_key):
                if station not in (job.origin, job.destination):
                    reroute = partial(link.inject, ev.Reroute(0, name, station))
                    menu.addAction(action(menu, menu_text(station), reroute))
            self._form(tr("Swap planned time…"), "swap-horizontal", "swap", entity)
        if job.stage is Stage.DELIVERED:
            self._overrun(Entity("station", job.destination))

    def _crane(self, entity: Entity) -> None:
        self._heading(crane_name(entity.id))
        down = partial(ev.CraneDown, 0, entity.id)
        self._spans(tr("Break down for"), "wrench-outline", "breakdown", entity, down)
        self._form(tr("Initial workload…"), "scale-unbalanced", "workload", entity)

    def _station(self, entity: Entity) -> None:
        self._heading(entity.id)
        down = partial(ev.StationDown, 0, entity.id)
        self._spans(tr("Out of service for"), "power-plug-off-outline", "outage", entity, down)
        self._overrun(entity)
        self._form(tr("Rush job from here…"), "plus-box-outline", "rush", entity)

    def _overrun(self, station: Entity) -> None:
        snapshot = self._link.snapshot
        if (snapshot.moment.stations[station.id].treated_s or 0.0) > snapshot.time_s:
            longer = partial(overrun, snapshot.history, snapshot.time_s, station.id)
            self._spans(tr("Treatment overruns by"), "timer-sand", "overrun", station, longer)
