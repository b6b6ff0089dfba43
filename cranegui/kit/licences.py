"""Other people's work in this copy of the program, with its licences."""

import re
import sys
import sysconfig
from collections.abc import Iterable, Iterator
from importlib import metadata
from pathlib import Path, PurePath
from typing import Final

import msgspec

from core.text import Text, say
from cranegui.kit.bundled import RESOURCES

#: The bundle's build leaves here what it found in the bundle. Elsewhere the packages are asked.
COLLECTED: Final = Path(__file__).with_name("licences.json")
PYTHON: Final = "python"

_TEXTS: Final = RESOURCES / "licences"
_NOTICE_FILE: Final = re.compile(r"(LICEN[CS]E|COPYING|NOTICE)[\w-]*(\.(txt|md|rst|[A-Z]+))?")
_SOURCE_LABELS: Final = ("source", "source code", "repository", "github", "homepage")
_RULE: Final = "-" * 78


class Part(msgspec.Struct, frozen=True):
    name: str
    version: str
    licence: str
    source: str
    text: str

    @property
    def title(self) -> str:
        return f"{self.name} {self.version}".strip()

    @property
    def terms(self) -> Text:
        return say("Licence: {name}\nSource: {place}", name=self.licence, place=self.source)


class Listed(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    """An entry of licences.toml."""

    name: str
    package: str
    licence: str
    source: str
    texts: tuple[str, ...] = ()
    files: str = ""
    tells: str = ""

    def holds(self, place: str) -> bool:
        return bool(self.files and re.search(self.files, place))

    def part(self) -> Part:
        version = "" if self.files else metadata.version(self.package)
        text = joined(_TEXTS / name for name in self.texts)
        text = text or _of_package(metadata.distribution(self.package)).text
        return Part(self.name, version, self.licence, self.source.format(version=version), text)


def preface() -> Text:
    return say(
        "cranegui uses the work of others, listed here with its licences. Qt and PySide6 are used "
        "under the GNU LGPL 3: they are separate files, which you may replace with your own "
        "builds. FFmpeg, the optional video encoder, is a separate program under the GNU GPL."
    )


def parts() -> list[Part]:
    if COLLECTED.exists():
        return msgspec.json.decode(COLLECTED.read_bytes(), type=list[Part])
    packages = {key(package.name): package for package in _needed("cranegui", "video")}
    places = [file.as_posix() for package in packages.values() for file in package.files or ()]
    in_packages = [entry for entry in listed() if entry.package != PYTHON]
    return gathered(packages.values(), places, in_packages)


def gathered(
    packages: Iterable[metadata.Distribution], places: list[str], entries: Iterable[Listed]
) -> list[Part]:
    """Python, these packages, and the entries that are in them or among the files at `places`."""
    found = {key(package.name): _of_package(package) for package in packages} | {PYTHON: _python()}
    found |= {
        key(entry.name): entry.part()
        for entry in entries
        if (any(map(entry.holds, places)) if entry.files else key(entry.package) in found)
    }
    return [found[name] for name in sorted(found)]


def listed() -> list[Listed]:
    table = Path(__file__).with_suffix(".toml").read_bytes()
    return msgspec.toml.decode(table, type=dict[str, list[Listed]])["part"]


def key(name: str) -> str:
    return re.sub(r"[-_.]+", "-", name).lower()


def joined(files: Iterable[Path]) -> str:
    texts = (file.read_text("utf-8", "replace").replace("\f", "").strip("\n") for file in files)
    return f"\n\n{_RULE}\n\n".join(dict.fromkeys(texts))


def _needed(name: str, extra: str = "") -> Iterator[metadata.Distribution]:
    """The installed packages that a package needs, directly or not."""
    for need in metadata.requires(name) or ():
        wanted = re.search(r"""extra == ["'](\w+)""", need)
        if "extra ==" not in need or (wanted and wanted[1] == extra):
            for package in metadata.distributions(name=re.split(r"[^\w.-]", need)[0]):
                yield package
                yield from _needed(package.name)


def _of_package(package: metadata.Distribution) -> Part:
    about = package.metadata.json
    notices = (Path(str(file.locate())) for file in package.files or () if _is_notice(file))
    pairs = (entry.partition(",") for entry in about.get("project_url", ()))
    links = {label.lower(): link.strip() for label, _, link in pairs}
    source = next((links[label] for label in _SOURCE_LABELS if label in links), None)
    kinds = [c.rpartition(" :: ")[2] for c in about.get("classifier", ()) if c[:7] == "License"]
    # The old "License" field may hold a whole text, so it comes last.
    licence = about.get("license_expression") or ", ".join(kinds) or about.get("license", "")
    return Part(
        package.name,
        package.version,
        str(licence).partition("\n")[0],
        source or str(about.get("home_page", "")),
        joined(file for file in notices if file.is_file()),
    )


def _is_notice(file: PurePath) -> bool:
    in_record = file.parts[0].endswith(".dist-info") and "licenses" in file.parts[1:]
    return in_record or bool(_NOTICE_FILE.fullmatch(file.name))


def _python() -> Part:
    folders = (sys.base_prefix, sysconfig.get_path("stdlib"))
    text = joined(file for folder in folders for file in Path(folder).glob("LICENSE.txt"))
    version = sys.version.split()[0]
    return Part("Python", version, "PSF-2.0", "https://www.python.org/downloads/source/", text)
