"""Summaries of many runs. Totals have a long upper tail, so they are compared as ratios."""

from collections.abc import Sequence
from math import exp, log, sqrt
from statistics import NormalDist, fmean, quantiles, stdev
from typing import Final

from msgspec import Struct

_Z: Final = NormalDist().inv_cdf(0.975)
#: The 97.5 % points of Student's t for few degrees of freedom, where the series is too rough.
_SMALL_T: Final = {1: 12.7062, 2: 4.3027, 3: 3.1824, 4: 2.7764}


class Spread(Struct, frozen=True):
    mean: float
    geometric_mean: float
    percentiles: tuple[float, ...]  # the 5th, 25th, 50th, 75th and 95th

    @property
    def median(self) -> float:
        return self.percentiles[2]


class Estimate(Struct, frozen=True):
    """A mean with its 95 % confidence interval, which a single run does not have."""

    value: float
    low: float | None
    high: float | None


def spread_of(values: Sequence[float]) -> Spread:
    cuts = quantiles(values, n=20, method="inclusive") if len(values) > 1 else [values[0]] * 19
    picked = tuple(cuts[place] for place in (0, 4, 9, 14, 18))
    return Spread(fmean(values), exp(fmean(map(_log, values))), picked)


def mean_of(values: Sequence[float]) -> Estimate:
    mean = fmean(values)
    if len(values) < 2:
        return Estimate(mean, None, None)
    margin = _student(len(values) - 1) * stdev(values) / sqrt(len(values))
    return Estimate(mean, mean - margin, mean + margin)


def paired_change(values: Sequence[float], baseline: Sequence[float]) -> Estimate:
    """The geometric mean of each value over its own baseline, as a change in per cent."""
    logs = mean_of([_log(a) - _log(b) for a, b in zip(values, baseline, strict=True)])

    def percent(value: float) -> float:
        return 100 * (exp(min(value, 700.0)) - 1)

    if logs.low is None or logs.high is None:
        return Estimate(percent(logs.value), None, None)
    return Estimate(percent(logs.value), percent(logs.low), percent(logs.high))


def _log(total: float) -> float:
    return log(max(total, 1.0))  # a shift whose jobs are all cancelled totals nothing


def _student(freedom: int) -> float:
    """The 97.5 % point, by the Cornish–Fisher expansion."""
    terms = (
        (_Z**3 + _Z) / 4,
        (5 * _Z**5 + 16 * _Z**3 + 3 * _Z) / 96,
        (3 * _Z**7 + 19 * _Z**5 + 17 * _Z**3 - 15 * _Z) / 384,
    )
    series: float = _Z + sum(term / freedom**power for power, term in enumerate(terms, 1))
    return _SMALL_T.get(freedom, series)
