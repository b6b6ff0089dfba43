"""What a benchmark reports. Each `bench_*.py` has a `measure()` that yields these."""

import statistics
import time
from dataclasses import dataclass


@dataclass
class Figure:
    name: str
    value: float
    unit: str
    at_most: float | None = None
    at_least: float | None = None

    @property
    def met(self):
        too_high = self.at_most is not None and self.value > self.at_most
        return not too_high and (self.at_least is None or self.value >= self.at_least)

    def __str__(self):
        line = f"{self.name:<66}{self.value:>10.2f} {self.unit:<5}"
        for word, limit in (("at most", self.at_most), ("at least", self.at_least)):
            if limit is not None:
                line += f" {word} {limit:g}: {'met' if self.met else 'MISSED'}"
        return line


def median_s(work, repeats):
    times = []
    for _ in range(repeats):
        started = time.perf_counter()
        work()
        times.append(time.perf_counter() - started)
    return statistics.median(times)
