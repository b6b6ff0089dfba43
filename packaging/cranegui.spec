"""What goes into the desktop bundle. bundle.py gives this to PyInstaller, with the icon's path."""

import re
import runpy
import sys
from importlib.metadata import version
from pathlib import Path

import msgspec
from PyInstaller.building.api import COLLECT, EXE, PYZ
from PyInstaller.building.build_main import Analysis
from PyInstaller.building.osx import BUNDLE
from PyInstaller.config import CONF
from PyInstaller.depend.bindepend import get_imports
from PyInstaller.utils.hooks import collect_data_files, copy_metadata

from cranegui.cli.licences import written
from cranegui.kit import licences

ROOT = Path(CONF["specpath"]).parent
ICON = None if sys.platform == "linux" else sys.argv[1]

# The program draws with the first four; pyqtgraph imports the OpenGL ones whether used or not.
QT_MODULES = ["QtCore", "QtGui", "QtWidgets", "QtSvg", "QtOpenGL", "QtOpenGLWidgets"]
UNUSED_MODULES = [
    *(f"PySide6.Qt{name}" for name in ("DBus", "Network", "PrintSupport", "Test", "UiTools")),
    *("PyQt5", "PyQt6", "PySide2", "tkinter", "readline", "pyqtgraph.examples", "pyqtgraph.opengl"),
    *("ssl", "_ssl"),  # nothing is sent anywhere
    # Development tools, which optional imports in the libraries would draw in.
    *("hypothesis", "mypy", "psutil", "pygments", "pytest", "rich", "setuptools"),
]
UNUSED_FILES = re.compile(
    r"""
    /plugins/(egldeviceintegrations|generic|networkinformation|tls|xcbglintegrations)/
    | /plugins/wayland-graphics-integration
    | /plugins/platforms/(lib)?q(eglfs|linuxfb|minimal|vkkhrdisplay|vnc|direct2d)
    | /plugins/imageformats/(?!(lib)?qsvg\.)
    | /plugins/styles/  # the window always uses Fusion
    | ^qtawesome/fonts/(?!materialdesignicons6)
    | ^pyqtgraph/(colors/maps|icons/peegee)/
    | ^(?!cranegui-)[^/]*\.dist-info/  # their licences are collected below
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


def notices(entries):
    """The licences of all that ships, as two more files: for the program, and for people."""
    finder = runpy.run_path(str(ROOT / "packaging" / "notices.py"))
    work = Path(CONF["workpath"])
    files = {
        Path(place).as_posix(): Path(origin)
        for place, origin, kind in entries
        if kind != "SYMLINK" and origin != "-" and not Path(origin).is_relative_to(work)
    }
    try:
        parts = finder["collect"](files)
    except finder["MissingLicence"] as error:
        sys.exit(str(error))
    (work / "parts").write_bytes(msgspec.json.encode(parts))
    (work / "texts").write_text(written(parts), "utf-8-sig")
    return [
        (f"cranegui/kit/{licences.COLLECTED.name}", str(work / "parts"), "DATA"),
        ("third-party-licences.txt", str(work / "texts"), "DATA"),
    ]


def details(name):
    """What Windows shows among a program's properties."""
    if sys.platform != "win32":
        return None
    from PyInstaller.utils.win32 import versioninfo as info

    number = version("cranegui")
    digits = [*map(int, re.match(r"(\d+)\.(\d+)\.(\d+)", number).groups()), 0]
    texts = dict.fromkeys(("ProductName", "FileDescription"), "cranegui")
    texts |= {"FileVersion": number, "ProductVersion": number, "OriginalFilename": f"{name}.exe"}
    table = info.StringTable("040904B0", [info.StringStruct(*pair) for pair in texts.items()])
    language = info.VarFileInfo([info.VarStruct("Translation", [0x409, 0x4B0])])
    fixed = info.FixedFileInfo(filevers=digits, prodvers=digits)
    return info.VSVersionInfo(fixed, [info.StringFileInfo([table]), language])


found = Analysis(
    [str(ROOT / "cranegui" / "__main__.py")],
    pathex=[str(ROOT)],
    hiddenimports=[*own_modules(), *(f"PySide6.{name}" for name in QT_MODULES)],
    excludes=UNUSED_MODULES,
    datas=[
        (str(ROOT / "resources"), "cranegui/resources"),
        (str(ROOT / "docs"), "cranegui/docs"),
        *copy_metadata("cranegui"),  # for its version
        *collect_data_files("qtawesome", includes=["fonts/materialdesignicons6*"]),
    ],
)
binaries = pruned(found.binaries)
gone = {Path(entry[0]).name for entry in set(found.binaries) - set(binaries)}
# PyInstaller lists its links to libraries among the data.
datas = [entry for entry in found.datas if not unused(entry) and Path(entry[0]).name not in gone]
datas += notices([*found.scripts, *found.pure, *binaries, *datas])

# Only on Windows is a program either for a console or for double-clicking, and never both.
consoles = {"cranegui": sys.platform == "linux"}
if sys.platform == "win32":
    consoles["cranegui-console"] = True
code, common = PYZ(found.pure), {"exclude_binaries": True, "icon": ICON}
programs = [
    EXE(code, found.scripts, name=name, console=console, version=details(name), **common)
    for name, console in consoles.items()
]
folder = COLLECT(*programs, binaries, datas, name="cranegui")
if sys.platform == "darwin":
    BUNDLE(folder, name="cranegui.app", icon=ICON, version=version("cranegui"))
