"""The menu that a right click on a ladle, crane or station opens."""

from collections.abc import Callable
from functools import partial
from typing import Final

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMenu, QWidget

from core.live.ladles import coming_pour, next_move, pouring_order, swap_partners
from core.live.overrun import overrun
from core.live.player import Player
from core.model import events as ev
from core.model.job import id_key
from core.simulation.states import JobState, Stage
from core.simulation.trace import at
from cranegui.kit.language import tr
from cranegui.kit.theme import icon
from cranegui.kit.widgets import action, menu_text
from cranegui.link.engine import EngineLink
from cranegui.views.picking import Entity
from cranegui.views.wording import crane_name, move_name, place_in_cast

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
        history, time_s = link.snapshot.history, link.snapshot.time_s
        job = history.trace.job_at(name, time_s)
        named = job is not None and name in link.scenario.heat_of
        self._heading(move_name(link.scenario, name, job) if named else tr("Job {job}", job=name))
        if job is None or job.stage is Stage.CANCELLED:
            return
        pour = coming_pour(history, time_s, name)
        if job.stage <= Stage.AT_ORIGIN:
            delay = partial(ev.Delay, 0, name)
            self._spans(tr("Delay by"), "clock-alert-outline", "delay", entity, delay)
            cancel = partial(link.inject, ev.Cancel(0, name))
            text = tr("Cancel, and take it out of cast {cast}", cast=pour[1]) if pour else ""
            self.addAction(action(self, menu_text(text) or tr("Cancel job"), cancel, "cancel"))
        if job.stage <= Stage.CARRYING:
            self._reroutes(name, job, pour[1] if pour and pour[0] == name else None)
            if pour is not None:
                self._swaps(pour[0])
            self._form(tr("Swap planned time…"), "swap-horizontal", "swap", entity)
        if job.stage is Stage.DELIVERED:
            treated = at(history.trace.stations[job.destination], time_s).in_treatment(time_s)
            if treated is not None and treated.job == name:
                self._overrun(Entity("station", job.destination))
        if (following := next_move(history, time_s, name)) != name:
            self._job(Entity("job", following))

    def _reroutes(self, name: str, job: JobState, cast: str | None) -> None:
        scenario = self._link.scenario
        text = tr("Take it out of cast {cast}, and reroute to", cast=cast) if cast else ""
        menu = self.addMenu(icon("directions-fork"), menu_text(text) or tr("Reroute to"))
        snapshot = self._link.snapshot
        onward = snapshot.history.trace.job_at(job.onward, snapshot.time_s) if job.onward else None
        stops = job.origin, job.destination, onward.destination if onward else None
        for station in sorted(scenario.station, key=id_key):
            if station not in (*stops, *scenario.casters):
                reroute = partial(self._link.inject, ev.Reroute(0, name, station))
                menu.addAction(action(menu, menu_text(station), reroute))
        menu.setEnabled(not menu.isEmpty())

    def _swaps(self, heat: str) -> None:
        history, time_s = self._link.snapshot.history, self._link.snapshot.time_s
        if partners := swap_partners(history, pouring_order(history, time_s), heat):
            menu = self.addMenu(icon("swap-vertical"), tr("Swap in the pouring order with"))
            for other in partners:
                swap = partial(self._link.inject, ev.SwapHeats(0, (heat, other)))
                menu.addAction(action(menu, menu_text(place_in_cast(history, time_s, other)), swap))

    def _crane(self, entity: Entity) -> None:
        self._heading(crane_name(entity.id))
        down = partial(ev.CraneDown, 0, entity.id)
        self._spans(tr("Break down for"), "wrench-outline", "breakdown", entity, down)
        self._form(tr("Initial workload…"), "scale-unbalanced", "workload", entity)

    def _station(self, entity: Entity) -> None:
        self._heading(entity.id)
        down = partial(ev.StationDown, 0, entity.id)
        pours = entity.id in self._link.scenario.casters
        text = tr("Stop the hoists (a pour goes on) for") if pours else tr("Out of service for")
        self._spans(text, "power-plug-off-outline", "outage", entity, down)
        self._overrun(entity)
        if not pours:
            self._form(tr("Rush job from here…"), "plus-box-outline", "rush", entity)

    def _overrun(self, station: Entity) -> None:
        snapshot = self._link.snapshot
        treats = (snapshot.moment.stations[station.id].treated_s or 0.0) > snapshot.time_s
        if treats and station.id not in snapshot.moment.casters:
            longer = partial(overrun, snapshot.history, snapshot.time_s, station.id)
            self._spans(tr("Treatment overruns by"), "timer-sand", "overrun", station, longer)
