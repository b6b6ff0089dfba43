"""From starting the process to the first painted frame, against a bare pyqtgraph window."""

import compileall
import statistics
import subprocess
import sys
import time

from tests.bays import ROOT
from tests.benchmarks.figures import Figure

#: Reports once the event loop has finished the first painting of a plot, and ends at once.
WATCH = """
import os, pyqtgraph
from PySide6.QtCore import QTimer
paint = pyqtgraph.GraphicsView.paintEvent
def painted(self, event):
    paint(self, event)
    QTimer.singleShot(0, lambda: (print(flush=True), os._exit(0)))
pyqtgraph.GraphicsView.paintEvent = painted
"""
BARE = "app = pyqtgraph.mkQApp(); w = pyqtgraph.plot([1, 3, 2]); app.exec()"
OURS = "from cranegui.cli import main; main([])"


def first_frame_s(program):
    started = time.perf_counter()
    with subprocess.Popen([sys.executable, "-c", WATCH + program], stdout=subprocess.PIPE) as run:
        assert run.stdout.readline()
        return time.perf_counter() - started


def measure():
    # Both start from bytecode, as after any first start, even where Python is told to write none.
    for package in ("core", "cranegui"):
        compileall.compile_dir(ROOT / package, quiet=1)
    pairs = [(first_frame_s(BARE), first_frame_s(OURS)) for _ in range(9)]
    bare_s, ours_s = map(statistics.median, zip(*pairs, strict=True))
    yield Figure("bare pyqtgraph window (median of 9)", bare_s, "s")
    yield Figure("cranegui", ours_s, "s")
    yield Figure("ratio", ours_s / bare_s, "×", at_most=2)
