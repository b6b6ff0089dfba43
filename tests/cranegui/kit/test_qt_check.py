"""The check of Qt's libraries and display, against the real loader and a real X server."""

import os
import shutil
import subprocess
import sys

import pytest

from cranegui.kit import qt_check
from tests.bays import ROOT

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="only Linux is checked")
CHECK = """
import sys
from pathlib import Path
from core import InputError
from cranegui.kit import qt_check
if sys.argv[1:]:
    qt_check.qt_folder = lambda: Path(sys.argv[1])
try:
    qt_check.require_window()
except InputError as error:
    print(error)
"""


def desktop(**variables):
    chosen = ("DISPLAY", "WAYLAND_DISPLAY", "WAYLAND_SOCKET", "XDG_SESSION_TYPE", "QT_QPA_PLATFORM")
    return {name: value for name, value in os.environ.items() if name not in chosen} | variables


def complaint(*qt, **variables):
    """What a new process says; this one has Qt's libraries loaded already."""
    command = [sys.executable, "-c", CHECK, *qt]
    return subprocess.check_output(command, cwd=ROOT, env=desktop(**variables), text=True)


@pytest.fixture
def needy_qt(tmp_path):
    """Qt with an X11 plugin that asks for two libraries in versions that no system has."""
    real, plugins = qt_check.qt_folder(), tmp_path / "plugins" / "platforms"
    plugins.mkdir(parents=True)
    (tmp_path / "lib").symlink_to(real / "lib")
    shutil.copy(real / "plugins/platforms/libqoffscreen.so", plugins)
    plugin = (real / "plugins/platforms/libqxcb.so").read_bytes()
    for library in (b"libxcb-cursor.so.0", b"libxcb-icccm.so.4"):
        plugin = plugin.replace(library, library[:-1] + b"9")
    (plugins / "libqxcb.so").write_bytes(plugin)
    return tmp_path


@on_linux
def test_every_missing_library_is_named_with_the_command(needy_qt):
    said = complaint(needy_qt, DISPLAY="unused")
    assert "libxcb-cursor.so.9" in said
    assert "libxcb-icccm.so.9" in said
    if shutil.which("apt"):
        assert "apt-get install libxcb-cursor0 libxcb-icccm4" in said


@on_linux
def test_the_first_missing_library_is_named_without_ldd(needy_qt):
    assert "are missing: libxcb-" in complaint(needy_qt, DISPLAY="unused", PATH="")


@on_linux
@pytest.mark.parametrize("asked", ["offscreen", "xcb;offscreen"])
def test_a_plugin_that_will_not_be_used_may_lack_libraries(needy_qt, asked):
    assert complaint(needy_qt, QT_QPA_PLATFORM=asked, DISPLAY="unused") == ""


@on_linux
@pytest.mark.parametrize(
    ("variables", "message"),
    [
        ({}, "there is no display"),
        ({"WAYLAND_DISPLAY": "no-such-socket"}, "there is no display"),
        ({"QT_QPA_PLATFORM": "windows"}, 'no platform "windows"'),
    ],
)
def test_the_program_explains_instead_of_aborting(variables, message):
    command = [sys.executable, "-m", "cranegui"]
    done = subprocess.run(command, cwd=ROOT, env=desktop(**variables), capture_output=True)
    assert done.returncode == 2
    assert message in done.stderr.decode()


@pytest.mark.skipif(not shutil.which("Xvfb"), reason="needs Xvfb")
def test_a_live_display_passes_and_a_bad_one_does_not():
    command = ["Xvfb", "-displayfd", "1", "-nolisten", "tcp"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            assert complaint(DISPLAY=f":{int(server.stdout.readline())}") == ""
        finally:
            server.terminate()
    assert 'the display "nonsense" does not answer' in complaint(DISPLAY="nonsense")


@pytest.mark.parametrize(
    ("variables", "plugins"),
    [
        ({}, ["xcb"]),
        ({"WAYLAND_DISPLAY": "wayland-0"}, ["wayland", "xcb"]),
        ({"XDG_SESSION_TYPE": "wayland", "QT_QPA_PLATFORM": "xcb"}, ["xcb"]),
        ({"QT_QPA_PLATFORM": "offscreen:configfile=a.json;xcb"}, ["offscreen", "xcb"]),
    ],
)
def test_plugins_are_tried_in_qts_order(variables, plugins):
    assert qt_check.platforms(variables) == plugins


@pytest.mark.parametrize(
    ("release", "ending"),
    [
        ({"ID": "linuxmint", "ID_LIKE": "ubuntu debian"}, "sudo apt-get install libxcb-cursor0"),
        ({"ID": "manjaro", "ID_LIKE": "arch"}, "sudo pacman -S --needed xcb-util-cursor"),
        ({"ID": "fedora"}, "sudo dnf install 'libxcb-cursor.so.0()(64bit)'"),
        ({"ID_LIKE": "suse opensuse"}, "sudo zypper install 'libxcb-cursor.so.0()(64bit)'"),
    ],
)
def test_each_distribution_gets_its_own_command(release, ending):
    manager = qt_check.package_manager(release)
    assert qt_check.install_command(["libxcb-cursor.so.0"], manager).endswith(ending)


def test_no_command_is_made_up_for_an_unknown_library():
    assert qt_check.install_command(["libEGL.so.1", "libunknown.so.1"], "apt") is None
