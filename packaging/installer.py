"""Make the Windows installer from a Windows bundle's folder. It needs NSIS 3, on any system."""

import argparse
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterable
from pathlib import Path, PureWindowsPath
from typing import Final

SCRIPT: Final = Path(__file__).resolve().with_name("installer.nsi")
ENCODER: Final = "_internal/imageio_ffmpeg/binaries/ffmpeg-*"


def compiler() -> str:
    usual = Path(os.environ.get("PROGRAMFILES(X86)", ""), "NSIS")  # NSIS does not join the PATH
    found = shutil.which("makensis") or shutil.which("makensis", path=usual)
    return found or sys.exit("NSIS is not installed. On Debian, its package is called nsis.")


def file_lists(bundle: Path) -> str:
    """Macros that name every file, so that uninstalling removes no file of the user's."""

    def inside(path: Path) -> str:
        return "$INSTDIR\\" + str(PureWindowsPath(path.relative_to(bundle))).replace("$", "$$")

    def copied(files: Iterable[Path]) -> list[str]:
        return [f'SetOutPath "{inside(file.parent)}"\nFile "{file}"' for file in files]

    everything, encoder = sorted(bundle.rglob("*")), list(bundle.glob(ENCODER))
    # Backwards, a folder comes after what it holds.
    removed = [f'{"RMDir" if p.is_dir() else "Delete"} "{inside(p)}"' for p in everything[::-1]]
    macros = {
        "CopyProgram": copied(p for p in everything if p.is_file() and p not in encoder),
        "CopyEncoder": copied(encoder),
        "RemoveFiles": removed,
    }
    return "".join(
        "\n".join([f"!macro {name}", *lines, "!macroend\n"]) for name, lines in macros.items()
    )


def build(bundle: Path) -> Path:
    records = list(bundle.glob("_internal/cranegui-*.dist-info"))
    if not records or not (bundle / "cranegui.exe").is_file():
        sys.exit(f'{bundle} is no Windows bundle. Build one on Windows with "start.py bundle".')
    version = records[0].stem.partition("-")[2]
    result = bundle.with_name(f"cranegui-{version}-setup.exe")
    # Beside the result, so that an earlier installer gives way only to a finished one.
    with tempfile.TemporaryDirectory(prefix=".building-", dir=bundle.parent) as scratch:
        lists, made = Path(scratch, "files.nsh"), Path(scratch, result.name)
        lists.write_text(file_lists(bundle), "utf-8-sig")
        values = {
            "VERSION": version,
            "DIGITS": ".".join(re.findall(r"\d+", version)[:3]) + ".0",
            "ICON": bundle / "_internal" / "cranegui.ico",
            "LISTS": lists,
            "RESULT": made,
        }
        defined = [f"-D{name}={value}" for name, value in values.items()]
        defined += ["-DENCODER"] * any(bundle.glob(ENCODER))
        command = [compiler(), "-V2", "-WX", "-INPUTCHARSET", "UTF8", *defined, str(SCRIPT)]
        # Outside Windows, makensis cannot read Chinese in a path without a UTF-8 locale.
        if subprocess.run(command, env=os.environ | {"LC_ALL": "C.UTF-8"}).returncode:
            sys.exit("The installer could not be made; NSIS's reason is above.")
        return made.replace(result)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("bundle", metavar="FOLDER", type=Path, help="it holds cranegui.exe")
    print(build(parser.parse_args().bundle.resolve()))


if __name__ == "__main__":
    main()
