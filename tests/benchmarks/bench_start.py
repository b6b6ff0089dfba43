"""From starting the process to the first painted frame, against a bare pyqtgraph window.

Each start of cranegui is a new user's first: no settings, and the melt shop in the hall.
"""

import compileall
import os
import statistics
import subprocess
import sys
import tempfile
import time

from tests.bays import ROOT
from tests.benchmarks.figures import Figure

#: Reports once the event loop has finished painting all that is awaited, and ends at once.
WATCH = """
import os, pyqtgraph
from PySide6.QtCore import QTimer
awaited = set()
def watch(kind, shows=lambda widget: True):
    paint = kind.paintEvent
    def painted(self, event):
        paint(self, event)
        if shows(self):
            awaited.discard(kind)
        if not awaited:
            QTimer.singleShot(0, lambda: (print(flush=True), os._exit(0)))
    kind.paintEvent = painted
    awaited.add(kind)
watch(pyqtgraph.GraphicsView)
"""
BARE = "app = pyqtgraph.mkQApp(); w = pyqtgraph.plot([1, 3, 2]); app.exec()"
OURS = """
from cranegui.cli import main
from cranegui.views.bay_view import BayView
watch(BayView, lambda bay: bay.spots)  # an empty bay does not count
main([])
"""


def first_frame_s(program):
    command = [sys.executable, "-c", WATCH + program]
    with tempfile.TemporaryDirectory() as home:
        variables, started = os.environ | {"CRANEGUI_HOME": home}, time.perf_counter()
        with subprocess.Popen(command, stdout=subprocess.PIPE, env=variables) as run:
            assert run.stdout.readline()
            return time.perf_counter() - started


def measure():
    # Both start from bytecode, as after any first start, even where Python is told to write none.
    for package in ("core", "cranegui"):
        compileall.compile_dir(ROOT / package, quiet=1)
    pairs = [(first_frame_s(BARE), first_frame_s(OURS)) for _ in range(9)]
    bare_s, ours_s = map(statistics.median, zip(*pairs, strict=True))
    yield Figure("bare pyqtgraph window (median of 9)", bare_s, "s")
    yield Figure("cranegui's first start", ours_s, "s")
    yield Figure("ratio", ours_s / bare_s, "×", at_most=2)
