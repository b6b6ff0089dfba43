"""A plausible synthetic day in a melt shop, planned backwards from the casters."""

import random
from collections.abc import Iterator
from dataclasses import dataclass, field
from heapq import merge
from math import inf
from typing import Final, NamedTuple

from msgspec.structs import replace

from core.errors import InputError
from core.model import usual_sizes as usual
from core.model.casting import Cast
from core.model.job import Job, in_planned_order
from core.model.scenario import MAX_CRANES, MAX_JOBS, Scenario
from core.study.generate import FIRST_TAP_S, MOST_HOURS
from core.study.melt_shop_bay import Line, melt_shop_bay
from core.text import say

USUAL_HOURS: Final = 8
#: A heat makes at most five moves, its empty ladle's included.
MOST_HEATS: Final = MAX_JOBS // 5

#: The share of casts that are degassed, at a caster that has an RH.
_DEGASSED: Final = 0.7
#: The standard deviations of a true release from its plan, and of a forecast from the truth.
_PLAN_ERROR_S: Final = 130.0
_FORECAST_ERROR_S: Final = 20.0


class _Stop(NamedTuple):
    station: str
    start_s: float  # of the treatment or the pour
    dwell_s: float


@dataclass
class _Cast:
    line: Line
    start_s: float
    pour_s: float
    degassed: bool
    heats: list["_Heat"] = field(default_factory=list)


@dataclass
class _Heat:
    cast: _Cast
    turn: int
    stops: list[_Stop] = field(default_factory=list)  # from the tap to the pour

    @property
    def needed_s(self) -> float:
        return self.cast.start_s + self.turn * self.cast.pour_s


def generate_day(
    seed: int,
    heats: int | None = None,
    cranes: int = 3,
    hours: float | None = None,
    jobs: int | None = None,
) -> Scenario:
    """A day of exactly `heats`, or of as many as `jobs` moves allow, or else of `hours` of casting.

    With both a size and `hours`, the casts are spread out over that time if they need less.
    """
    sizes = ((heats, MOST_HEATS), (cranes, MAX_CRANES), (hours, MOST_HOURS), (jobs, MAX_JOBS))
    if not all(size is None or 0 < size <= most for size, most in sizes):
        text = say(
            "A day has 1 to {heats} heats, up to {jobs} jobs and 1 to {cranes} cranes, and lasts "
            "up to {hours} hours.",
            heats=MOST_HEATS,
            jobs=MAX_JOBS,
            cranes=MAX_CRANES,
            hours=MOST_HOURS,
        )
        raise InputError(text)
    rng = random.Random(f"melt shop {seed}")
    shop, lines = melt_shop_bay(rng, cranes)
    until_s = inf if heats or jobs else (hours or USUAL_HOURS) * 3600
    poured = _pours(rng, lines, heats or MAX_JOBS, jobs or MAX_JOBS, until_s)
    casts = [heat.cast for heat in poured if heat.turn == 0]
    if hours and (heats or jobs):
        _spread(casts, hours * 3600)
        poured.sort(key=lambda heat: heat.needed_s)
    _book_refining(rng, shop, poured)
    _book_taps(shop, poured)
    return _written(rng, shop, poured, seed)


def casting_hours(day: Scenario) -> float:
    """From the start of the first pour to the end of the last, as planned."""
    ends_s = [cast.start_s + sum(day.job[job].dwell_s for job in cast.jobs) for cast in day.casts]
    return (max(ends_s) - min(cast.start_s for cast in day.casts)) / 3600


def _pours(
    rng: random.Random, lines: list[Line], heats: int, jobs: int, until_s: float
) -> list[_Heat]:
    """The heats in the order in which the casters need them. The day's end cuts casts short."""

    def of_caster(line: Line, start_s: float) -> Iterator[_Heat]:
        degassed = line.degasser is not None
        while True:
            cast = _Cast(line, start_s, usual.POUR_S + 60 * rng.randint(-2, 4), degassed)
            count = rng.randint(6, 8)
            yield from (_Heat(cast, turn) for turn in range(count))
            start_s += count * cast.pour_s + usual.SETUP_S + 60 * rng.randint(0, 40)
            degassed = line.degasser is not None and rng.random() < _DEGASSED

    starts_s = [0, *(60 * rng.randint(5, 45) for _ in lines[1:])]
    rng.shuffle(starts_s)
    poured = list[_Heat]()
    for heat in merge(*map(of_caster, lines, starts_s), key=lambda heat: heat.needed_s):
        jobs -= 5 if heat.cast.degassed else 4
        too_late = heat.needed_s + heat.cast.pour_s / 2 > until_s
        if poured and (len(poured) == heats or jobs < 0 or too_late):
            break
        poured.append(heat)
        heat.cast.heats.append(heat)
    return poured


def _spread(casts: list[_Cast], span_s: float) -> None:
    """Later casts are put off by more, so that no setup gets shorter."""
    spare_s = span_s - max(cast.start_s + len(cast.heats) * cast.pour_s for cast in casts)
    for place, cast in enumerate(casts[1:] if spare_s > 0 else (), 1):
        cast.start_s += 60 * round(spare_s * place / (len(casts) - 1) / 60)


def _book_refining(rng: random.Random, shop: Scenario, poured: list[_Heat]) -> None:
    """From the last heat to the first, each treatment ends as late as it can."""
    taken_from_s: dict[str, float] = {}
    for heat in reversed(poured):
        line = heat.cast.line
        heat.stops = [_Stop(line.caster, heat.needed_s, heat.cast.pour_s)]
        treatments = [(line.furnace, usual.LF_S)]
        if heat.cast.degassed and line.degasser:
            treatments.insert(0, (line.degasser, usual.RH_S))
        slack_s = usual.MARGIN_S
        for station, usual_s in treatments:
            dwell_s, onward = usual_s + 60 * rng.randint(-4, 3), heat.stops[0]
            end_s = onward.start_s - slack_s - shop.ideal_s(station, onward.station)
            end_s = 60 * (min(end_s, taken_from_s.get(station, inf)) // 60)
            taken_from_s[station] = end_s - dwell_s
            heat.stops.insert(0, _Stop(station, end_s - dwell_s, dwell_s))
            slack_s = 60


def _book_taps(shop: Scenario, poured: list[_Heat]) -> None:
    """Each heat comes from the converter that lets it be tapped latest: a near one that is free."""
    free_until_s: dict[str, float] = {}
    for heat in sorted(poured, key=lambda heat: -heat.stops[0].start_s):
        furnace = heat.stops[0]
        tap_s, converter = max(
            (
                min(furnace.start_s - shop.ideal_s(it, furnace.station), free_until_s.get(it, inf)),
                it,
            )
            for it in heat.cast.line.converters
        )
        tap_s = 60 * (tap_s // 60)
        free_until_s[converter] = tap_s - usual.TAP_TO_TAP_S
        heat.stops.insert(0, _Stop(converter, tap_s, 0))


def _written(rng: random.Random, shop: Scenario, poured: list[_Heat], seed: int) -> Scenario:
    shift_s = FIRST_TAP_S - min(heat.stops[0].start_s for heat in poured)
    digits = max(2, len(str(len(poured))))
    jobs, orders = list[Job](), dict[int, list[str]]()
    for number, heat in enumerate(poured, 1):
        moves = list(_moves(shop, heat, f"H{number:0{digits}}", shift_s))
        error_s = max(-2.0, min(rng.gauss(0, 1), 2.4)) * _PLAN_ERROR_S
        release_s = moves[0].planned_s + round(error_s)
        forecast_s = release_s + round(rng.gauss(0, _FORECAST_ERROR_S))
        jobs += [replace(moves[0], release_s=release_s, forecast_s=forecast_s), *moves[1:]]
        orders.setdefault(id(heat.cast), []).append(moves[-3].id)
    casts = tuple(
        Cast(f"C{number}", cast.start_s + shift_s, tuple(orders[id(cast)]), usual.SETUP_S)
        for number, cast in enumerate((heat.cast for heat in poured if heat.turn == 0), 1)
    )
    day = replace(shop, jobs=tuple(in_planned_order(jobs)), casts=casts)
    size = f"{len(poured)} heats in {casting_hours(day):.0f} h"
    return replace(day, name=f"Generated melt shop {seed}: {size} (synthetic)")


def _moves(shop: Scenario, heat: _Heat, name: str, shift_s: float) -> Iterator[Job]:
    line, stops = heat.cast.line, heat.stops
    emptied_s = heat.needed_s + heat.cast.pour_s
    tipping = _Stop(line.slag, emptied_s + shop.ideal_s(line.caster, line.slag), usual.TIPPING_S)
    route, after = [*stops, tipping, _Stop(line.car, inf, usual.CAR_S)], None
    for number in range(1, len(route)):
        origin, stop, empty = route[number - 1], route[number], number >= len(stops)
        job = Job(
            f"{name}-E{number - len(stops) + 1}" if empty else f"{name}-{number}",
            origin.station,
            stop.station,
            origin.start_s + origin.dwell_s + shift_s,
            dwell_s=stop.dwell_s,
            after=after,
            heat=name,
            load_t=usual.EMPTY_LADLE_T if empty else usual.FULL_LADLE_T,
            empty=empty,
        )
        yield job
        after = job.id
