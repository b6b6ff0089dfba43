"""Frames that the window paints while it plays the reference shift at 600×."""

from tests.bays import example
from tests.benchmarks.screen import frame_figures, opened, play


def measure():
    for size in ((1366, 768), (1920, 1080)):
        with opened(example(), size) as program:
            play(program.link, 600)
            bay = program.window.page_of("simulate").run_view.bay
            yield from frame_figures(f"600× at {size[0]}×{size[1]}", bay, 15)
