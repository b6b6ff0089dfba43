"""From a user's action to the painting of its answer, in a run of 300 jobs. A frame is 1/60 s."""

import random
import time

import numpy as np

from core.model.events import CraneDown
from core.study.generate import generate
from tests.benchmarks.figures import Figure
from tests.benchmarks.screen import opened, wait, wait_until


def frames_until_shown(link, act):
    """The frame timer hands a snapshot to the views, and they paint before the next wait ends."""
    started = time.perf_counter()
    act()
    wait_until(lambda: link.caught_up)
    wait(0)
    return (time.perf_counter() - started) * 60


def measure():
    rng = random.Random(1)
    with opened(generate(1, jobs=300, hours=50)) as program:
        link = program.link
        wait_until(lambda: link.snapshot.settled)
        seeks, plans = [], []
        for _ in range(100):
            time_s = rng.uniform(0, link.snapshot.history.end_s)
            seeks.append(frames_until_shown(link, lambda time_s=time_s: link.seek(time_s)))
            wait(rng.uniform(0.02, 0.04))
        for _ in range(30):
            link.seek(rng.uniform(0, link.snapshot.history.end_s * 0.95))
            wait(rng.uniform(0.05, 0.07))
            plans.append(frames_until_shown(link, lambda: link.inject(CraneDown(0, "1", 600))))
            moment = link.snapshot.moment
            assert moment.plan.at_s == moment.time_s
            wait_until(lambda: link.snapshot.settled)
    yield Figure("seek, median of 100", np.median(seeks), "frames")
    yield Figure("seek, slowest", max(seeks), "frames", at_most=3)
    yield Figure("disturbance to new plan, median of 30", np.median(plans), "frames")
    yield Figure("disturbance to new plan, slowest", max(plans), "frames", at_most=6)
