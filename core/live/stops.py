"""The moments at which the clock pauses by itself."""

from collections.abc import Iterator
from itertools import pairwise

from msgspec import Struct

from core.simulation.trace import Trace, between, count_until
from core.text import Text, say


class Stops(Struct, frozen=True):
    on_rescheduling: bool = False
    on_disturbance: bool = False
    on_delay_s: float | None = None  # when a plan first has a ladle later than this

    def first(self, trace: Trace, after_s: float, until_s: float) -> tuple[float, Text] | None:
        """The first stop after `after_s`, up to and including `until_s`, with its reason."""
        return min(self._all(trace, after_s, until_s), key=lambda stop: stop[0], default=None)

    def _all(self, trace: Trace, after_s: float, until_s: float) -> Iterator[tuple[float, Text]]:
        for entry in trace.log[count_until(trace.log, after_s) : count_until(trace.log, until_s)]:
            if {"plan": self.on_rescheduling, "event": self.on_disturbance}.get(entry.kind):
                yield entry.at_s, entry.text
        if self.on_delay_s is not None:
            for old, new in pairwise(between(trace.plans, after_s, until_s)):
                late = {step.job for step in old.steps if step.delay_s > self.on_delay_s}
                for step in new.steps:
                    if step.delay_s > self.on_delay_s and step.job not in late:
                        text = say("Job {job} will be {by_s} late", job=step.job, by_s=step.delay_s)
                        yield new.at_s, text
