"""Finding out, before Qt aborts the process, that Linux lacks a library or a display.

The check loads the very libraries that Qt is about to load, so it costs next to nothing and sees
what Qt will see, in a bundle too. Only after a failure does it ask `ldd` for the whole list.
"""

import ctypes
import os
import platform
import re
import shlex
import shutil
import subprocess
import sys
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path
from typing import Final

from core.errors import InputError
from core.text import Text, say

#: The package that holds each library: (apt, pacman). dnf and zypper find it by the library's name.
_PACKAGES: Final = {
    "libEGL": ("libegl1", "libglvnd"),
    "libGL": ("libgl1", "libglvnd"),
    "libOpenGL": ("libopengl0", "libglvnd"),
    "libX11": ("libx11-6", "libx11"),
    "libX11-xcb": ("libx11-xcb1", "libx11"),
    "libdbus-1": ("libdbus-1-3", "dbus"),
    "libfontconfig": ("libfontconfig1", "fontconfig"),
    "libfreetype": ("libfreetype6", "freetype2"),
    "libglib-2.0": ("libglib2.0-0", "glib2"),
    "libgthread-2.0": ("libglib2.0-0", "glib2"),
    "libstdc++": ("libstdc++6", "gcc-libs"),
    "libwayland-client": ("libwayland-client0", "wayland"),
    "libwayland-cursor": ("libwayland-cursor0", "wayland"),
    "libxcb": ("libxcb1", "libxcb"),
    "libxcb-cursor": ("libxcb-cursor0", "xcb-util-cursor"),
    "libxcb-icccm": ("libxcb-icccm4", "xcb-util-wm"),
    "libxcb-image": ("libxcb-image0", "xcb-util-image"),
    "libxcb-keysyms": ("libxcb-keysyms1", "xcb-util-keysyms"),
    "libxcb-randr": ("libxcb-randr0", "libxcb"),
    "libxcb-render": ("libxcb-render0", "libxcb"),
    "libxcb-render-util": ("libxcb-render-util0", "xcb-util-renderutil"),
    "libxcb-shape": ("libxcb-shape0", "libxcb"),
    "libxcb-shm": ("libxcb-shm0", "libxcb"),
    "libxcb-sync": ("libxcb-sync1", "libxcb"),
    "libxcb-util": ("libxcb-util1", "xcb-util"),
    "libxcb-xfixes": ("libxcb-xfixes0", "libxcb"),
    "libxcb-xkb": ("libxcb-xkb1", "libxcb"),
    "libxkbcommon": ("libxkbcommon0", "libxkbcommon"),
    "libxkbcommon-x11": ("libxkbcommon-x11-0", "libxkbcommon-x11"),
    "libz": ("zlib1g", "zlib"),
    "libzstd": ("libzstd1", "zstd"),
}
#: By the names that os-release gives in ID and ID_LIKE.
_MANAGERS: Final = {
    "debian": "apt",
    "ubuntu": "apt",
    "fedora": "dnf",
    "rhel": "dnf",
    "arch": "pacman",
    "suse": "zypper",
    "opensuse": "zypper",
}


def require_window() -> None:
    """Raise an InputError with the remedy unless Qt can open a window here."""
    if sys.platform == "linux":
        _require(platforms(os.environ))


def require_offscreen() -> None:
    """Raise an InputError with the remedy unless Qt can draw without a display."""
    if sys.platform == "linux":
        _require(["offscreen"])


def platforms(environment: Mapping[str, str]) -> list[str]:
    """The platform plugins that Qt will try, in its order."""
    asked = environment.get("QT_QPA_PLATFORM", "").split(";")
    if names := [name.partition(":")[0].lower() for name in asked if name]:
        return names
    wayland = environment.get("WAYLAND_DISPLAY") or environment.get("XDG_SESSION_TYPE") == "wayland"
    return ["wayland", "xcb"] if wayland else ["xcb"]


def install_command(libraries: Sequence[str], manager: str | None) -> str | None:
    """The shell command that installs these libraries, if it is known for all of them."""
    if manager in ("dnf", "zypper"):
        wanted = shlex.join(f"{library}()(64bit)" for library in libraries)
        return f"sudo {manager} install {wanted}"
    stems = [library.partition(".so")[0] for library in libraries]
    if manager is None or not all(stem in _PACKAGES for stem in stems):
        return None
    wanted = shlex.join(sorted({_PACKAGES[stem][manager == "pacman"] for stem in stems}))
    if manager == "pacman":
        return f"sudo pacman -S --needed {wanted}"
    return f"sudo apt-get update && sudo apt-get install {wanted}"


def package_manager(release: Mapping[str, str]) -> str | None:
    """The package manager of the distribution that an os-release file describes."""
    family = f"{release.get('ID', '')} {release.get('ID_LIKE', '')}".split()
    known = (_MANAGERS[name] for name in family if name in _MANAGERS)
    present = (name for name in ("apt", "dnf", "zypper", "pacman") if shutil.which(name))
    return next(known, None) or next(present, None)


def qt_folder() -> Path | None:
    """Qt's own files in the wheel or bundle. A distribution's PySide6 has none, and needs none."""
    spec = find_spec("PySide6")
    folders = (Path(place, "Qt") for place in (spec and spec.submodule_search_locations) or ())
    return next((qt for qt in folders if (qt / "plugins" / "platforms").is_dir()), None)


def _require(names: Iterable[str]) -> None:
    qt = qt_folder()
    if qt is None:
        return
    faults = []
    for name in names:
        fault = _plugin_fault(qt, name)
        if fault is None:
            return
        faults.append(fault)
    # Of several ways that fail, one that has a display is the one worth mending.
    raise InputError(next((fault for fault in faults if fault != _no_display()), faults[0]))


def _plugin_fault(qt: Path, name: str) -> Text | None:
    wayland = name.startswith("wayland")
    if (name == "xcb" and not os.environ.get("DISPLAY")) or (wayland and not _has_wayland()):
        return _no_display()
    plugins = qt / "plugins" / "platforms"
    # Before Qt 6.10 the Wayland plugin is called "wayland-generic".
    files = ["libqwayland.so", "libqwayland-generic.so"] if wayland else [f"libq{name}.so"]
    found = [plugins / file for file in files if (plugins / file).is_file()]
    if not found and not {"QT_PLUGIN_PATH", "QT_QPA_PLATFORM_PLUGIN_PATH"} & os.environ.keys():
        return say('Qt has no platform "{name}". Unset QT_QPA_PLATFORM.', name=name)
    fault = _library_fault([*found, *(qt / "lib").glob("libQt6Widgets.so.6")])
    if fault is None and name == "xcb" and not _x_server_answers():
        return say(
            'the display "{display}" does not answer. Check the DISPLAY variable, or start '
            "cranegui from the desktop.",
            display=os.environ["DISPLAY"],
        )
    return fault


def _no_display() -> Text:
    return say(
        "there is no display to open the window on. Start cranegui from the desktop or through "
        '"ssh -X", or use "cranegui run", which needs no window.'
    )


def _has_wayland() -> bool:
    socket = Path(
        os.environ.get("XDG_RUNTIME_DIR", ""), os.environ.get("WAYLAND_DISPLAY") or "wayland-0"
    )
    with suppress(OSError):
        return "WAYLAND_SOCKET" in os.environ or socket.is_socket()
    return False


def _x_server_answers() -> bool:
    xcb = ctypes.CDLL("libxcb.so.1")
    xcb.xcb_connect.restype = ctypes.c_void_p
    # Left open: a bare X server resets when its last client leaves, and would turn Qt away.
    connection = ctypes.c_void_p(xcb.xcb_connect(None, None))
    return not xcb.xcb_connection_has_error(connection)


def _library_fault(files: Sequence[Path]) -> Text | None:
    try:
        for file in files:
            ctypes.CDLL(str(file))
    except OSError as error:
        cause = str(error)
    else:
        return None
    missing = _unresolved(files) or re.findall(r"^(\S+): cannot open shared object", cause)
    if not missing:
        return say("Qt cannot be loaded on this system ({cause}).", cause=cause)
    release: Mapping[str, str] = {}
    with suppress(OSError):
        release = platform.freedesktop_os_release()
    libraries = ", ".join(missing)
    command = install_command(missing, package_manager(release))
    if command is None:
        return say(
            "Qt needs system libraries that are missing: {libraries}. Install the packages that "
            "hold them.",
            libraries=libraries,
        )
    if sys.platform == "linux" and os.geteuid() == 0:
        command = command.replace("sudo ", "")  # where one is root, sudo is often absent
    return say(
        "Qt needs system libraries that are missing: {libraries}. Install them with:\n\n"
        "    {command}\n",
        libraries=libraries,
        command=command,
    )


def _unresolved(files: Sequence[Path]) -> list[str]:
    """Every missing library. The loader itself names only the first."""
    try:
        listing = subprocess.run(
            ["ldd", *files], capture_output=True, env={**os.environ, "LC_ALL": "C"}, timeout=30
        ).stdout.decode(errors="replace")
    except (OSError, subprocess.TimeoutExpired):
        return []
    return sorted(set(re.findall(r"(\S+) => not found", listing)))
