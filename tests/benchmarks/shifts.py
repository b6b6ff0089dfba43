"""The synthetic shifts that the benchmarks share."""

import os

from core import load_scenario
from core.model.trouble import random_events
from core.study.generate import generate

#: Lookahead was tuned on seeds below 10,000 only.
FIRST_SEED = 900_000


def held_out(each=50):
    """30-job shifts in four groups."""
    groups, seed = {}, FIRST_SEED
    for load, hours in (("ordinary", 10), ("busy", 5)):
        for mood, per_hour in (("calm", 0), ("disturbed", 1)):
            shifts = groups[f"{load}, {mood}"] = []
            for _ in range(each):
                shift = generate(seed := seed + 1, 30, 2, hours)
                shifts.append(shift.with_events(*random_events(shift, seed, per_hour)))
    return groups


def overloaded():
    """The scenario that CRANEGUI_OVERLOADED names, or a shift at three times a busy shop's pace."""
    path = os.environ.get("CRANEGUI_OVERLOADED")
    return load_scenario(path) if path else generate(FIRST_SEED, jobs=60, hours=3.3)
