"""The form that exchanges two jobs' planned times, or two heats' places in the pouring order."""

from core.errors import InputError
from core.live.ladles import coming_pour, pouring_order, swap_partners
from core.live.snapshot import Snapshot
from core.model import events as ev
from core.simulation.trace import count_until
from core.text import say
from cranegui.kit.language import tr
from cranegui.kit.widgets import Choice
from cranegui.views.controls.event_form import EventForm
from cranegui.views.controls.fields import JobField
from cranegui.views.picking import Entity
from cranegui.views.wording import place_in_cast

#: How many of each caster's coming heats are listed. A right click reaches any other.
_MOST_LISTED = 40


class SwapForm(EventForm):
    def __init__(self) -> None:
        ways = {"planned": tr("Planned times"), "pouring": tr("Pouring order")}
        self.what = Choice(tr("Exchange"), ways)
        self.first, self.second = JobField(tr("Job"), skip=1), JobField(tr("With job"), skip=2)
        self.heat, self.partner = Choice(tr("Heat")).narrow(), Choice(tr("With heat")).narrow()
        purpose = tr("Two jobs exchange their planned release times, and so their urgency.")
        fields = self.what, self.heat, self.partner, self.first, self.second
        super().__init__("swap-horizontal", tr("Swap"), purpose, *fields)
        self._snapshot: Snapshot | None = None
        self._listed: tuple[object, int] = None, 0  # for which run, and how far into its log
        self._has_casts = False
        self._paired = ""  # the heat for which the partner was chosen
        self._order: dict[str, list[str]] = {}
        self._edited: tuple[str, ...] = ()  # they stay on offer, though they may be long poured
        self.what.currentIndexChanged.connect(self._arrange)
        self.heat.activated.connect(self._offer_partners)
        self._arrange()

    @property
    def _pours(self) -> bool:
        return self.what.value == "pouring"

    def _arrange(self) -> None:
        casts = self._snapshot is not None and bool(self._snapshot.history.scenario.casts)
        self.form.setRowVisible(self.what, casts)
        for field in (self.heat, self.partner, self.first, self.second):
            self.form.setRowVisible(field, isinstance(field, JobField) != self._pours)

    def explain(self, snapshot: Snapshot) -> str:
        if self._pours:
            return tr("Two heats for one caster exchange places in the pouring order.")
        return self.purpose

    def reset(self) -> None:
        self.what.choose("planned")

    def focus(self) -> None:
        (self.partner if self._pours else self.second).setFocus()

    def follow(self, snapshot: Snapshot, in_use: bool = False) -> None:
        super().follow(snapshot, in_use)
        history, self._snapshot = snapshot.history, snapshot
        if (casts := bool(history.scenario.casts)) != self._has_casts:
            self._has_casts = casts
            self.what.choose("pouring" if casts else "planned")
        self._arrange()
        if not self._pours:
            return
        held = in_use or self.heat.view().isVisible() or self.partner.view().isVisible()
        passed = count_until(history.trace.log, snapshot.time_s)
        if history.trace is not self._listed[0] or (passed != self._listed[1] and not held):
            self._list(snapshot, self.heat.value)

    def _list(self, snapshot: Snapshot, wanted: str) -> None:
        history, time_s = snapshot.history, snapshot.time_s
        self._listed = history.trace, count_until(history.trace.log, time_s)
        self._order = pouring_order(history, time_s)
        heats = [
            job
            for waiting in self._order.values()
            for place, job in enumerate(waiting)
            if len(waiting) > 1 and (place < _MOST_LISTED or job == wanted)
        ]
        self._offer(self.heat, heats)
        self.heat.choose(wanted)
        self._offer_partners()

    def _offer(self, field: Choice, heats: list[str]) -> None:
        if (snapshot := self._snapshot) is not None:
            history = snapshot.history
            jobs = [job for job in (*heats, *self._edited) if job in history.scenario.turns]
            field.offer({job: place_in_cast(history, snapshot.time_s, job) for job in jobs})

    def _offer_partners(self) -> None:
        """Until the user chooses another, it is the heat that follows."""
        if self._snapshot is None:
            return
        history, heat, chosen = self._snapshot.history, self.heat.value, self.partner.value
        partners = swap_partners(history, self._order, heat)
        self._offer(self.partner, partners)
        if partners and (heat != self._paired or chosen not in (*partners, *self._edited)):
            waiting = self._order[history.scenario.job[heat].destination]
            later = (job for job in waiting[waiting.index(heat) :] if job in partners)
            self.partner.choose(next(later, partners[-1]))
        self._paired = heat

    def aim_at(self, entity: Entity) -> None:
        snapshot = self._snapshot
        if entity.kind != "job":
            return
        self.first.keep(entity.id)
        if snapshot and (pour := coming_pour(snapshot.history, snapshot.time_s, entity.id)):
            self._list(snapshot, pour[0])

    def events(self, snapshot: Snapshot, at_s: float) -> tuple[ev.Event, ...]:
        if not self._pours:
            return (ev.SwapPlanned(at_s, (self.first.value, self.second.value)),)
        if not (self.heat.value and self.partner.value):
            raise InputError(say("No caster has two heats left to swap. Go back in time first."))
        return (ev.SwapHeats(at_s, (self.heat.value, self.partner.value)),)

    def load(self, event: ev.Event | None) -> bool:
        self._edited = event.jobs if isinstance(event, ev.SwapHeats) else ()
        if isinstance(event, ev.SwapPlanned):
            self.what.choose("planned")
            self.first.keep(event.jobs[0])
            self.second.keep(event.jobs[1])
        elif isinstance(event, ev.SwapHeats) and self._snapshot is not None:
            self.what.choose("pouring")
            self._list(self._snapshot, event.jobs[0])
            self.partner.choose(event.jobs[1])
        else:
            self._listed = None, 0
        return isinstance(event, ev.SwapPlanned | ev.SwapHeats)
