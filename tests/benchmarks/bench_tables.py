"""Scrolling through 20,000 jobs and 4,000 heats, a page every frame."""

from PySide6.QtCore import Qt, QTimer

from core.study.generate import generate
from core.study.melt_shop import generate_day
from tests.benchmarks.screen import frame_figures, opened, wait, wait_until


def scrolled(name, table):
    bar, timer = table.verticalScrollBar(), QTimer(interval=16, timerType=Qt.TimerType.PreciseTimer)
    timer.timeout.connect(lambda: bar.setValue(bar.value() + 37))
    timer.start()
    yield from frame_figures(name, table.viewport(), 5, at_least=50)
    timer.stop()


def measure():
    with opened(generate(1, 20_000)) as program:
        window = program.window
        yield from scrolled(
            "job table while the shift is simulated ahead", window.page_of("simulate").jobs
        )
        wait_until(lambda: program.link.snapshot.settled)
        yield from scrolled("job table", window.page_of("simulate").jobs)
        window.go_to("edit")
        window.page_of("edit").show_tab("jobs")
        wait(3)
        yield from scrolled("editor's job table", window.page_of("edit").grids["jobs"])
    with opened(generate_day(1, 4000)) as program:
        heats = program.window.page_of("simulate").heats
        yield from scrolled("table of heats while the day is simulated ahead", heats.table)
