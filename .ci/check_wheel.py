"""check_wheel.py WHEEL: it holds the two packages, the resources and the manual, and no more."""

import subprocess
import sys
from pathlib import Path
from zipfile import ZipFile

ROOT = Path(__file__).resolve().parents[1]
PLACES = {"cranegui": "", "core": "", "resources": "cranegui/", "docs": "cranegui/"}


def main(wheel: str) -> None:
    listing = ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard", *PLACES]
    files = subprocess.check_output(listing, cwd=ROOT, encoding="utf-8").split("\0")
    wanted = {PLACES[name.split("/")[0]] + name for name in files if (ROOT / name).is_file()}
    with ZipFile(wheel) as archive:
        held = {name for name in archive.namelist() if ".dist-info/" not in name}
    if held != wanted:
        sys.exit(f"Missing: {sorted(wanted - held)}\nUnwanted: {sorted(held - wanted)}")
    print(f"The wheel holds the right {len(held)} files.")


if __name__ == "__main__":
    main(sys.argv[1])
