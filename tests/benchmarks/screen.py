"""The real window on a real screen, and the frames that it paints."""

import gc
import time
from contextlib import contextmanager
from itertools import pairwise

import numpy as np
from PySide6.QtCore import QEvent, QEventLoop, QObject, QTimer
from PySide6.QtWidgets import QApplication

from core.live.session import Session
from cranegui.shell.application import Program
from tests.benchmarks.figures import Figure


def wait(seconds):
    loop = QEventLoop()
    QTimer.singleShot(round(seconds * 1000), loop.quit)
    loop.exec()


def wait_until(condition):
    while not condition():
        wait(0.001)


@contextmanager
def opened(scenario, size=(1366, 768)):
    app = QApplication.instance() or QApplication([])
    program = Program(Session.begin(scenario))
    program.window.resize(*size)
    program.window.show()
    gc.freeze()
    wait(0.5)
    yield program
    program.close()
    program.window.deleteLater()
    app.sendPostedEvents(None, QEvent.Type.DeferredDelete)


class Paints(QObject):
    """Notes the time of each painting of a widget."""

    def __init__(self, widget):
        super().__init__(widget)
        self.times = []
        widget.installEventFilter(self)

    def eventFilter(self, watched, event):
        if event.type() == QEvent.Type.Paint:
            self.times.append(time.perf_counter())
        return False


def frame_figures(name, widget, seconds, at_least=60):
    paints = Paints(widget)
    wait(seconds)
    gaps_ms = np.array([b - a for a, b in pairwise(paints.times)]) * 1000
    yield Figure(f"{name}: frames a second", 1000 / gaps_ms.mean(), "fps", at_least=at_least)
    yield Figure(f"{name}: 99th percentile between frames", np.percentile(gaps_ms, 99), "ms")


def play(link, speed):
    link.send(lambda player: player.set_speed(speed))
    link.send(lambda player: player.play())
