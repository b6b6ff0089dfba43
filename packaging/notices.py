"""Find out whose each file of the bundle is, and collect the licences. None may be missing."""

import re
import subprocess
import sys
from collections.abc import Iterable, Mapping
from contextlib import suppress
from importlib import metadata
from pathlib import Path
from typing import Final

from msgspec.structs import replace

from cranegui.kit.licences import Part, gathered, joined, key, listed

ROOT: Final = Path(__file__).resolve().parents[1]
OURS: Final = [ROOT / name for name in ("core", "cranegui", "resources", "docs")]
#: A package's own licence does not speak for a font or a program that it carries.
CARRIED: Final = re.compile(r"(?i)\.(ttf|ttc|otf|woff2?|exe)$|/binaries/[^/]+-")


class MissingLicence(Exception):
    pass


def collect(files: Mapping[str, Path]) -> list[Part]:
    """`files` gives the origin of what lies at each place in the bundle."""
    entries, owners = listed(), _owners()
    packages: dict[str, metadata.Distribution] = {}
    of_system: dict[str, Part] = {}
    unknown = []
    for place, origin in files.items():
        path = origin.resolve()
        is_listed = any(entry.holds(place) for entry in entries)
        if CARRIED.search(place) and not is_listed:
            unknown.append(place)
        elif package := owners.get(path):
            packages[key(package.name)] = package
        elif is_listed or any(map(path.is_relative_to, OURS)) or _is_pythons(path):
            continue
        elif part := _of_system(origin):
            of_system[part.name] = part
        else:
            unknown.append(f"{place} (from {origin})")
    packages.pop("cranegui", None)
    found = gathered(packages.values(), list(files), entries)
    builds = {
        entry.name: _ask(str(origin), entry.tells) + "\n"
        for entry in entries
        for place, origin in files.items()
        if entry.tells and entry.holds(place)
    }
    found = [replace(part, text=builds.get(part.name, "") + part.text) for part in found]
    found += [of_system[name] for name in sorted(of_system)]
    unknown += [part.title for part in found if not (part.text and part.source)]
    if unknown:
        raise MissingLicence(
            "No licence text or source is known for:\n  " + "\n  ".join(unknown) + "\n"
            "Add it to cranegui/kit/licences.toml, or leave it out in packaging/cranegui.spec."
        )
    return found


def _owners() -> dict[Path, metadata.Distribution]:
    owners: dict[Path, metadata.Distribution] = {}
    for package in metadata.distributions():
        home = Path(str(package.locate_file(""))).resolve()
        owners |= {home / file: package for file in package.files or ()}
    return owners


def _is_pythons(path: Path) -> bool:
    """Python may be installed in /usr, where much is not its own."""
    base, library = Path(sys.base_prefix).resolve(), Path(re.__file__).resolve().parents[1]
    is_own = any(map(path.is_relative_to, (library, base / "DLLs"))) or path.parent == base
    return is_own and not {"site-packages", "dist-packages"} & set(path.parts)


def _of_system(path: Path) -> Part | None:
    """A Linux library, with the notice of the package that installed it."""
    # dpkg may know a file by its name from before /lib became a link to /usr/lib.
    for name in {str(path), str(path.resolve()), str(path.resolve()).removeprefix("/usr")}:
        if package := _ask("dpkg-query", "--search", name).partition(":")[0]:
            shape = "${source:Package} ${source:Version}\n"
            source, version = _ask("dpkg-query", "--show", "-f", shape, package).split()[:2]
            notice = Path("/usr/share/doc", package, "copyright")
            named = re.findall(r"/usr/share/common-licenses/[\w.-]*\w", _texts([notice]))
            text, way = _texts([notice, *map(Path, named)]), f"apt-get source {source}={version}"
            return Part(package, version, "see its text", way, text)
    shape = "%{NAME}\n%{VERSION}\n%{LICENSE}\n%{SOURCERPM}"
    if about := _ask("rpm", "--query", "--file", "--queryformat", shape, str(path)):
        package, version, licence, source = about.splitlines()[:4]
        files = _ask("rpm", "--query", "--licensefiles", package).splitlines()
        return Part(package, version, licence, source, _texts(map(Path, files)))
    return None


def _texts(files: Iterable[Path]) -> str:
    return joined(file for file in files if file.is_file())


def _ask(*command: str) -> str:
    with suppress(OSError, subprocess.CalledProcessError):
        return subprocess.check_output(command, text=True, stderr=subprocess.DEVNULL)
    return ""
