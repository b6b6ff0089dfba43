"""Presentation mode at full screen: the race's frames, and memory over 20 loops of the tour."""

import psutil

from cranegui.views.workspace import Presentation
from tests.bays import example
from tests.benchmarks.figures import Figure
from tests.benchmarks.screen import frame_figures, opened, wait, wait_until


def measure():
    with opened(example("melt-shop"), (1920, 1080)) as program:
        window, page = program.window, program.window.page_of("present")
        window.offer(Presentation("race"))
        wait(1)
        name = f"race at {window.width()}×{window.height()}"
        yield from frame_figures(name, page.race.above.bay, 15)
        window.offer(Presentation("tour"))
        page.guide.go_to(1)
        wait_until(lambda: page.guide.chapter is not None)
        yield from frame_figures("tour, following a heat", page.run_view.bay, 20)

        page.guide.pace, races, resident_mb = 60, [], {}
        page.guide.race_reached.connect(lambda: races.append(None))
        window.offer(Presentation("loop"))
        for loops in (5, 10, 20):
            wait_until(lambda loops=loops: len(races) >= loops)
            resident_mb[loops] = psutil.Process().memory_info().rss / 1e6
            yield Figure(
                f"memory after {loops} loops, played 60× as fast", resident_mb[loops], "MB", 300
            )
        yield Figure("growth from loop 5 to loop 20", resident_mb[20] - resident_mb[5], "MB", 10)
