"""Presentation mode at full screen: the race's frames, and memory over 50 loops of the tour."""

import psutil

from core.live.tour import CHAPTERS
from cranegui.views.workspace import Presentation
from tests.bays import example
from tests.benchmarks.figures import Figure
from tests.benchmarks.screen import frame_figures, opened, wait, wait_until


def measure():
    with opened(example()) as program:
        window, page = program.window, program.window.page_of("present")
        window.offer(Presentation("race"))
        wait(1)
        name = f"race at {window.width()}×{window.height()}"
        yield from frame_figures(name, page.race.above.bay, 15)
        window.offer(Presentation("tour"))
        yield from frame_figures("tour", page.run_view.bay, 10)

        page.guide.pace, chapters, resident_mb = 60, [], {}
        page.guide.changed.connect(lambda: chapters.append(None))
        window.offer(Presentation("loop"))
        for loops in (5, 25, 50):
            wait_until(lambda loops=loops: len(chapters) > loops * len(CHAPTERS))
            resident_mb[loops] = psutil.Process().memory_info().rss / 1e6
            yield Figure(
                f"memory after {loops} loops, played 60× as fast", resident_mb[loops], "MB", 300
            )
        yield Figure("growth from loop 5 to loop 50", resident_mb[50] - resident_mb[5], "MB", 10)
