"""Scrolling through 20,000 jobs, a page every frame."""

from PySide6.QtCore import Qt, QTimer

from core.study.generate import generate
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
        window.page_of("edit").tabs.setCurrentIndex(1)
        wait(3)
        yield from scrolled("editor's job table", window.page_of("edit").grids["jobs"])
