import multiprocessing
import os
import time
from functools import partial

import pytest
from PySide6.QtWidgets import QMessageBox, QWidget

from core.workers import tell
from cranegui.export.pictures import require
from cranegui.export.saving import Saving


def half_written(then, path):
    path.write_bytes(b"half")
    tell(1, 2)
    then()


@pytest.fixture
def window(qtbot):
    qtbot.addWidget(window := QWidget())
    window.show()
    return window


@pytest.fixture
def old(tmp_path):
    """An older file, which must be all that there is afterwards."""
    (path := tmp_path / "a.pdf").write_bytes(b"old")
    before = set(multiprocessing.active_children())
    yield path
    assert (list(tmp_path.iterdir()), path.read_bytes()) == ([path], b"old")
    assert set(multiprocessing.active_children()) <= before


@pytest.mark.parametrize("how", ["cancel", "close the window", "cancel at once"])
def test_an_export_that_is_stopped_leaves_nothing(qtbot, window, old, how):
    saving = Saving(window, old, partial(half_written, partial(time.sleep, 600)))
    if how != "cancel at once":
        qtbot.waitUntil(lambda: saving.progress.bar.value() == 1, timeout=60_000)
    with qtbot.waitSignal(saving.rejected):
        window.close() if how == "close the window" else saving.progress.cancel.click()


@pytest.mark.parametrize(
    ("fault", "message"),
    [
        (partial(require, False), "could not be drawn"),
        (partial(os.fsync, 9999), "cannot be written"),
        (partial(os._exit, 1), "ended unexpectedly"),
    ],
)
def test_an_export_that_fails_says_why(qtbot, window, old, fault, message):
    Saving(window, old, partial(half_written, fault))
    qtbot.waitUntil(lambda: window.findChild(QMessageBox) is not None, timeout=60_000)
    assert message in window.findChild(QMessageBox).text()
