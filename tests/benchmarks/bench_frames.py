"""Frames that the window paints while it plays the reference shift and the melt shop at 600×."""

from tests.bays import example
from tests.benchmarks.screen import frame_figures, opened, play, wait_until

_SIZES = ((1366, 768), (1920, 1080))
#: From here on, all three casters of the melt shop are at work.
_BUSY_S = 9000


def measure():
    for size in _SIZES:
        with opened(example(), size) as program:
            play(program.link, 600)
            bay = program.window.page_of("simulate").run_view.bay
            yield from frame_figures(f"600× at {size[0]}×{size[1]}", bay, 15)
    for size in _SIZES:
        yield from _melt_shop(size)


def _melt_shop(size):
    with opened(example("melt-shop"), size) as program:
        link, page = program.link, program.window.page_of("simulate")
        for name, chart in (("paths", page.chart), ("Gantt", page.gantt), ("day", page.gantt)):
            page.run_view.tabs.setCurrentWidget(chart)
            link.seek(2 * _BUSY_S if name == "day" else _BUSY_S)
            wait_until(lambda: link.caught_up and link.snapshot.settled)
            if name == "day":
                chart.show_span(0, link.snapshot.history.end_s)
            play(link, 600)
            title = f"Melt shop, {name}, {size[0]}×{size[1]}"
            yield from frame_figures(title, page.run_view.bay, 10)
