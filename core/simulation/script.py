"""A scenario's events, applied as their times come."""

from math import inf
from operator import attrgetter

from msgspec import Struct, field

from core.model import events as ev
from core.model.controls import Control, Dispatch, Drive, HandOver, Swap
from core.simulation import disturbances, driving
from core.simulation.floor import Floor
from core.simulation.scheduling import Cause, Scheduling


class News(Struct, gc=False):
    """What has happened in one instant, as far as the plan and the cranes must answer it."""

    cause: Cause | None = None  # a reason to reschedule
    stale: bool = False  # the plan must be timed again
    moved: bool = False  # the cranes must be steered again
    called: list[str] = field(default_factory=list)
    wishes: list[Dispatch] = field(default_factory=list)


class Script:
    def __init__(self, floor: Floor, scheduler: Scheduling) -> None:
        self._floor = floor
        self._scheduler = scheduler
        self._pending = sorted(floor.scenario.events, key=attrgetter("at_s"))[::-1]
        while floor.has_passed(self.next_s):  # a continued trace holds what these did
            self._take()

    @property
    def next_s(self) -> float:
        return self._pending[-1].at_s if self._pending else inf

    def apply_due(self, news: News) -> None:
        floor = self._floor
        while self._pending and floor.has_passed(self.next_s):
            event = self._take()
            if isinstance(event, HandOver | Drive | ev.SetPolicy):
                news.moved |= driving.obey(floor, event)
            if isinstance(event, Dispatch):
                news.wishes.append(event)
            elif isinstance(event, Swap):
                if disturbances.obey_swap(floor, event):
                    news.cause = Cause(event.describe(), event.jobs[0])
            elif not isinstance(event, Control) and disturbances.apply(floor, event):
                news.cause = Cause(event.describe(), event.main_job)

    def _take(self) -> ev.Event:
        event = self._pending.pop()
        if isinstance(event, ev.SetPolicy | HandOver):
            self._scheduler.change_hands(event)
        return event
