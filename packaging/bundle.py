"""Build the desktop bundle for this system: a folder that needs no Python, and its archive."""

import argparse
import platform
import shutil
import struct
import subprocess
import sys
import tarfile
import tempfile
from importlib.metadata import version
from pathlib import Path

from core.errors import InputError
from core.files.disk import patiently
from cranegui.kit import qt_check
from cranegui.kit.bundled import ICON

HERE = Path(__file__).resolve().parent
NOTICES = "third-party-licences.txt"
#: By platform: the system's name, and the ending and size in pixels of its icon.
SYSTEMS = {
    "linux": ("linux", ".png", 256),
    "win32": ("windows", ".ico", 256),
    "darwin": ("macos", ".icns", 512),
}


def draw_icon(path: Path, size_px: int) -> None:
    if path.suffix != ".ico":
        path.write_bytes(_icon(size_px, path.suffix[1:]))
        return
    # Qt writes one size to a file, and Windows shrinks a large icon badly.
    pictures = {side: _icon(side, "png") for side in (size_px, 64, 48, 40, 32, 24, 20, 16)}
    head, place = struct.pack("<3H", 0, 1, len(pictures)), 6 + 16 * len(pictures)
    for side, picture in pictures.items():
        head += struct.pack("<4B2H2I", side % 256, side % 256, 0, 0, 1, 32, len(picture), place)
        place += len(picture)
    path.write_bytes(head + b"".join(pictures.values()))


def _icon(size_px: int, kind: str) -> bytes:
    from PySide6.QtCore import QBuffer, QSize
    from PySide6.QtGui import QImageReader, QImageWriter

    reader, file = QImageReader(str(ICON)), QBuffer()
    reader.setScaledSize(QSize(size_px, size_px))
    if not QImageWriter(file, kind.encode()).write(reader.read()):
        raise OSError(f"Qt could not turn {ICON.name} into {kind}.")
    return bytes(file.data().data())


def freeze(work: Path, icon: Path) -> Path:
    """Run PyInstaller, and return a folder that holds the program and nothing else."""
    command = [sys.executable, "-P", "-m", "PyInstaller", "--log-level=WARN"]
    command += [f"--workpath={work / 'steps'}", f"--distpath={work / 'made'}"]
    subprocess.run([*command, HERE / "cranegui.spec", "--", icon], check=True)
    if sys.platform == "darwin":
        shutil.rmtree(work / "made" / "cranegui")  # cranegui.app has its own copy
        return work / "made"
    return work / "made" / "cranegui"


def add_menu_entry(folder: Path, icon: Path) -> None:
    shutil.copyfile(icon, folder / "cranegui.png")
    shutil.copyfile(HERE / "cranegui.desktop", folder / "_internal" / "cranegui.desktop")
    shutil.copyfile(HERE / "add-to-menu.sh", folder / "add-to-menu.sh")
    (folder / "add-to-menu.sh").chmod(0o755)


def pack(folder: Path, as_zip: bool) -> Path:
    """An archive beside the folder. Only tar keeps the links and modes that Unix needs."""
    if as_zip:
        return Path(shutil.make_archive(str(folder), "zip", folder.parent, folder.name))

    def unowned(member: tarfile.TarInfo) -> tarfile.TarInfo:
        member.uid, member.gid, member.uname, member.gname = 0, 0, "", ""
        return member

    path = folder.with_name(f"{folder.name}.tar.gz")
    with tarfile.open(path, "w:gz", compresslevel=6) as archive:
        archive.add(folder, folder.name, filter=unowned)
    return path


def build(out: Path) -> list[Path]:
    qt_check.require_offscreen()
    system, icon_ending, icon_px = SYSTEMS[sys.platform]
    name = f"cranegui-{version('cranegui')}-{system}-{platform.machine().lower()}"
    out.mkdir(parents=True, exist_ok=True)
    # Beside the result, so that an earlier bundle gives way only to a finished one.
    with tempfile.TemporaryDirectory(prefix=".building-", dir=out) as scratch:
        work = Path(scratch)
        icon = work / f"cranegui{icon_ending}"
        draw_icon(icon, icon_px)
        folder = patiently(freeze(work, icon).rename, work / name)
        if sys.platform != "darwin":  # where it stays inside the app
            (folder / "_internal" / NOTICES).rename(folder / NOTICES)
        if sys.platform == "linux":
            add_menu_entry(folder, icon)
        elif sys.platform == "win32":
            shutil.copyfile(icon, folder / "_internal" / icon.name)  # for the installer
        archive = pack(folder, as_zip=sys.platform == "win32")
        if (out / name).exists():
            (out / name).rename(work / "earlier")
        return [patiently(made.replace, out / made.name) for made in (folder, archive)]


def main() -> None:
    parser = argparse.ArgumentParser(prog="start.py bundle", description=__doc__)
    parser.add_argument(
        "folder",
        metavar="FOLDER",
        nargs="?",
        type=Path,
        default=HERE.parent / ".bundle",
        help="where to put them (default: .bundle in the checkout)",
    )
    out = parser.parse_args().folder.resolve()
    print("Building the bundle. This takes a minute or two.", file=sys.stderr)
    try:
        print(*build(out), sep="\n")
    except subprocess.CalledProcessError:
        sys.exit("The bundle could not be built; PyInstaller's reason is above.")
    except (InputError, OSError) as error:
        sys.exit(f"The bundle could not be built: {error}")
    except KeyboardInterrupt:
        sys.exit(130)


if __name__ == "__main__":
    main()
