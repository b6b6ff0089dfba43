"""A zip of parts, found by their relationships and however their names are spelled."""

import io
import posixpath
import zipfile
from collections.abc import Iterator
from typing import NamedTuple
from urllib.parse import unquote

from core.tables.formats.grid import MAX_UNPACKED_BYTES, damaged, locked, too_big
from core.tables.formats.markup import CHUNK, Attributes, Walker


class Link(NamedTuple):
    kind: str
    part: str


def _key(name: str) -> str:
    return posixpath.normpath("/" + unquote(name).replace("\\", "/").lower()).lstrip("/")


class Package:
    def __init__(self, data: bytes) -> None:
        self._archive = zipfile.ZipFile(io.BytesIO(data))
        self.parts = {_key(member.filename): member for member in self._archive.infolist()}
        self._unpacked = 0

    def chunks(self, part: str) -> Iterator[bytes]:
        member = self.parts[part]
        if member.flag_bits & 1:
            raise locked()
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise damaged()  # zipfile unpacks the others without a bound
        # Counted at each reading, since many sheets may name one part.
        self._unpacked += member.file_size
        if self._unpacked > MAX_UNPACKED_BYTES:
            raise too_big()
        with self._archive.open(member) as file:
            yield file.read(CHUNK).lstrip() if part.endswith(".xml") else file.read(CHUNK)
            while chunk := file.read(CHUNK):
                yield chunk

    def start(self, part: str) -> bytes:
        return next(self.chunks(part)) if part in self.parts else b""

    def links(self, part: str = "") -> dict[str, Link]:
        folder, name = posixpath.split(part)
        reader = _Links(self, folder)
        if (listing := _key(f"{folder}/_rels/{name}.rels")) in self.parts:
            reader.walk(self.chunks(listing))
        return reader.links

    def related(self, links: dict[str, Link], kind: str, usual: str) -> str:
        """The part of a kind, or the one with the usual name where no link leads to it."""
        linked = [link.part for link in links.values() if link.kind == kind]
        named = [part for part in self.parts if posixpath.basename(part) == usual]
        return next((part for part in linked + named if part in self.parts), "")


class _Links(Walker):
    def __init__(self, package: Package, folder: str) -> None:
        super().__init__()
        self.package, self.folder = package, folder
        self.links: dict[str, Link] = {}

    def opened(self, tag: str, values: Attributes) -> None:
        if tag == "Relationship":
            target = values.get("Target", "")
            near, rooted = _key(f"{self.folder}/{target}"), _key(target)
            order = (rooted, near) if target.startswith(("/", "\\")) else (near, rooted)
            part = next((part for part in order if part in self.package.parts), near)
            kind = values.get("Type", "").rpartition("/")[2].lower()
            self.links[values.get("Id", "")] = Link(kind, part)
