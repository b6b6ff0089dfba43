"""The moments at which the clock pauses by itself."""

from collections.abc import Callable, Iterator
from itertools import pairwise

from msgspec import Struct

from core.live.history import History
from core.live.ladles import is_late
from core.simulation.trace import between, count_until
from core.text import Text, say

Stop = tuple[float, Text]


class Stops(Struct, frozen=True):
    on_rescheduling: bool = False
    on_disturbance: bool = False
    on_delay_s: float | None = None  # when a plan first has a ladle later than this
    on_alarm: Callable[[History, float, float], Stop | None] | None = None  # works like `first`

    def first(self, history: History, after_s: float, until_s: float) -> Stop | None:
        """The first stop after `after_s`, up to and including `until_s`, with its reason."""
        return min(self._all(history, after_s, until_s), key=lambda stop: stop[0], default=None)

    def _all(self, history: History, after_s: float, until_s: float) -> Iterator[Stop]:
        trace, late_s = history.trace, self.on_delay_s
        if self.on_alarm is not None and (alarm := self.on_alarm(history, after_s, until_s)):
            yield alarm
        for entry in trace.log[count_until(trace.log, after_s) : count_until(trace.log, until_s)]:
            if {"plan": self.on_rescheduling, "event": self.on_disturbance}.get(entry.kind):
                yield entry.at_s, entry.text
        if late_s is not None:
            for old, new in pairwise(between(trace.plans, after_s, until_s)):
                late = {step.job for step in old.steps if is_late(history, old.at_s, step, late_s)}
                for step in new.steps:
                    if step.job not in late and is_late(history, new.at_s, step, late_s):
                        text = say("Job {job} will be {by_s} late", job=step.job, by_s=step.delay_s)
                        yield new.at_s, text
