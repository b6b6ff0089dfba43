"""Casting lost on 100 generated days that were not used for tuning, half of them disturbed."""

from core import simulate
from core.model.trouble import random_events
from core.study.melt_shop import generate_day
from core.study.statistics import mean_of
from core.workers import share
from tests.benchmarks.figures import Figure
from tests.benchmarks.shifts import FIRST_SEED
from tests.no_waiting import loss_without_waiting

DAYS = 100
GROUPS = {"all": slice(None), "calm": slice(0, None, 2), "disturbed": slice(1, None, 2)}


def losses(_, number):
    day = generate_day(FIRST_SEED + number)
    day = day.with_events(*random_events(day, FIRST_SEED + number, number % 2))
    plants = {name: simulate(day, name).plant for name in ("nearest", "heuristic", "lookahead")}
    found = {name: (plant.lost_s, plant.breaks) for name, plant in plants.items()}
    return found | {"no waiting": loss_without_waiting(day)}


def with_interval(name, values, unit):
    mean = mean_of(values)
    return Figure(f"{name} [{mean.low:.2f}, {mean.high:.2f}]", mean.value, unit)


def measure():
    every = share(losses, None, range(DAYS))
    for group, part in GROUPS.items():
        lost = {name: [day[name][0] / 60 for day in every[part]] for name in every[0]}
        for name, minutes in lost.items():
            yield with_interval(f"{group}, {name}: lost a day", minutes, "min")
            yield with_interval("  breaks a day", [day[name][1] for day in every[part]], "")
        saved = [a - b for a, b in zip(lost["nearest"], lost["lookahead"], strict=True)]
        yield with_interval(f"{group}: lookahead saves over nearest", saved, "min")
        ratio = sum(lost["lookahead"]) / sum(lost["nearest"])
        yield Figure(
            f"{group}: lookahead over nearest", ratio, "×", 0.5 if group == "all" else None
        )
