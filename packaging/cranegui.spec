"""What goes into the desktop bundle. bundle.py gives this to PyInstaller, with the icon's path."""

import re
import sys
from importlib.metadata import version
from pathlib import Path

from PyInstaller.building.api import COLLECT, EXE, PYZ
from PyInstaller.building.build_main import Analysis
from PyInstaller.building.osx import BUNDLE
from PyInstaller.config import CONF
from PyInstaller.depend.bindepend import get_imports
from PyInstaller.utils.hooks import collect_data_files, copy_metadata

ROOT = Path(CONF["specpath"]).parent
ICON = None if sys.platform == "linux" else sys.argv[1]

# The program draws with the first four; pyqtgraph imports the OpenGL ones whether used or not.
QT_MODULES = ["QtCore", "QtGui", "QtWidgets", "QtSvg", "QtOpenGL", "QtOpenGLWidgets"]
UNUSED_MODULES = [
    *(f"PySide6.Qt{name}" for name in ("DBus", "Network", "PrintSupport", "Test", "UiTools")),
    *("PyQt5", "PyQt6", "PySide2", "tkinter", "readline", "pyqtgraph.examples", "pyqtgraph.opengl"),
    # Development tools, which optional imports in the libraries would draw in.
    *("hypothesis", "mypy", "psutil", "pygments", "pytest", "rich", "setuptools"),
]
UNUSED_FILES = re.compile(
    r"""
    /plugins/(egldeviceintegrations|generic|networkinformation|tls|xcbglintegrations)/
    | /plugins/wayland-graphics-integration
    | /plugins/platforms/(lib)?q(eglfs|linuxfb|minimal|vkkhrdisplay|vnc|direct2d)
    | /plugins/imageformats/(?!(lib)?qsvg\.)
    | qgtk3 | virtualkeyboard | opengl32sw
    | ^PySide6/.*translations/(?!qtbase_zh_CN\.qm)
    | ^cranegui-.*/(direct_url\.json|RECORD)$  # they name the folder it was built in
    # Every Linux desktop has these, and its font settings and drivers need its own versions.
    | ^lib(fontconfig|freetype|png16|brotli\w+|stdc\+\+|gcc_s|mvec)\.so
    """,
    re.VERBOSE,
)


def own_modules():
    """All of them, since commands and workspaces are imported by name when first wanted."""
    files = (file for package in ("core", "cranegui") for file in (ROOT / package).rglob("*.py"))
    paths = (file.relative_to(ROOT).with_suffix("") for file in files)
    return [".".join(path.parts) for path in paths if not path.name.startswith("__")]


def unused(entry):
    return bool(UNUSED_FILES.search(Path(entry[0]).as_posix()))


def pruned(binaries):
    """Without the unused ones, and without the libraries that only they would load."""
    needs = {Path(place).name: set() for place, _, _ in binaries}
    for place, source, kind in binaries:
        if kind != "SYMLINK":
            needs[Path(place).name] |= {Path(name).name for name, _ in get_imports(source)}

    def reached(names):
        while more := {need for name in names for need in needs.get(name, ())} - names:
            names = names | more
        return names

    dropped = {Path(entry[0]).name for entry in binaries if unused(entry)}
    needs_of_dropped = reached(dropped)
    # An extension module is loaded by Python, so it stays even if no library names it.
    modules = {Path(place).name for place, _, kind in binaries if kind == "EXTENSION"}
    needs.update(dict.fromkeys(dropped, ()))
    kept = reached((needs.keys() - needs_of_dropped) | modules) - dropped
    return [entry for entry in binaries if Path(entry[0]).name in kept]


found = Analysis(
    [str(ROOT / "cranegui" / "__main__.py")],
    pathex=[str(ROOT)],
    hiddenimports=[*own_modules(), *(f"PySide6.{name}" for name in QT_MODULES)],
    excludes=UNUSED_MODULES,
    datas=[
        (str(ROOT / "resources"), "cranegui/resources"),
        (str(ROOT / "docs"), "cranegui/docs"),
        # The version, and the libraries' licences.
        *copy_metadata("cranegui", recursive=True),
        *copy_metadata("imageio-ffmpeg"),
        *collect_data_files("qtawesome", includes=["fonts/materialdesignicons6*"]),
    ],
)
binaries = pruned(found.binaries)
gone = {Path(entry[0]).name for entry in set(found.binaries) - set(binaries)}
# PyInstaller lists its links to libraries among the data.
datas = [entry for entry in found.datas if not unused(entry) and Path(entry[0]).name not in gone]

# Only on Windows is a program either for a console or for double-clicking, and never both.
consoles = {"cranegui": sys.platform == "linux"}
if sys.platform == "win32":
    consoles["cranegui-console"] = True
code = PYZ(found.pure)
programs = [
    EXE(code, found.scripts, exclude_binaries=True, name=name, console=console, icon=ICON)
    for name, console in consoles.items()
]
folder = COLLECT(*programs, binaries, datas, name="cranegui")
if sys.platform == "darwin":
    BUNDLE(folder, name="cranegui.app", icon=ICON, version=version("cranegui"))
