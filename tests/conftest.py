"""Keeps every test away from the screen and from the user's own data."""

import os
import sys
import threading
from pathlib import Path

import pytest

from core import InputError
from cranegui.kit.qt_check import require_offscreen

os.environ["QT_QPA_PLATFORM"] = "offscreen"
if sys.platform == "win32":  # where the offscreen platform finds no fonts by itself
    os.environ.setdefault("QT_QPA_FONTDIR", str(Path(os.environ["WINDIR"], "Fonts")))
try:
    require_offscreen()
except InputError as error:
    raise pytest.UsageError(str(error)) from None


@pytest.fixture(autouse=True)
def home(tmp_path_factory, monkeypatch):
    folder = tmp_path_factory.mktemp("home")
    monkeypatch.setenv("CRANEGUI_HOME", str(folder))
    return folder


@pytest.fixture(autouse=True)
def no_leaked_engine():
    yield
    assert [thread for thread in threading.enumerate() if thread.name == "engine"] == []
