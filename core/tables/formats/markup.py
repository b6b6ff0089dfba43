"""XML read as a stream, without entities, deep nesting or endless tags."""

from collections.abc import Iterable
from typing import Final
from xml.parsers import expat

from core.tables.formats.grid import MAX_DEPTH, damaged, too_big
from core.tables.sheet import MAX_CELLS

CHUNK: Final = 1 << 20
Attributes = dict[str, str]


class Walker:
    """Subclasses are told of each element, by its name without the prefix."""

    def __init__(self) -> None:
        self.text = ""  # what was read since a subclass last emptied this
        self.listening = False
        self._depth = self._elements = 0

    def opened(self, tag: str, values: Attributes) -> None:
        pass

    def closed(self, tag: str) -> None:
        pass

    def walk(self, chunks: Iterable[bytes] | Iterable[str]) -> None:
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = self._open, self._close
        parser.CharacterDataHandler = self.hear
        parser.StartDoctypeDeclHandler = self._doctype
        place = stalled = 0
        for chunk in chunks:
            parser.Parse(chunk)
            # The parser reads an unfinished tag again with each chunk. A newer one puts that off,
            # and gives -1 for its place meanwhile.
            stalled = stalled + 1 if parser.CurrentByteIndex <= place else 0
            place = max(place, parser.CurrentByteIndex)
            if stalled > 4:
                raise damaged()
        parser.Parse(b"", True)

    def hear(self, text: str) -> None:
        if self.listening:
            self.text += text
            if len(self.text) > CHUNK:
                raise too_big()

    def _doctype(self, *_: object) -> None:
        raise damaged()

    def _open(self, tag: str, values: Attributes) -> None:
        self._depth += 1
        self._elements += 1
        if self._depth > MAX_DEPTH:
            raise damaged()
        if self._elements > 4 * MAX_CELLS:
            raise too_big()
        self.opened(tag.rpartition(":")[2], values)

    def _close(self, tag: str) -> None:
        self._depth -= 1
        self.closed(tag.rpartition(":")[2])


def chunked(text: str) -> Iterable[str]:
    return (text[at : at + CHUNK] for at in range(0, len(text), CHUNK))


def bare(values: Attributes) -> Attributes:
    """Attributes without their prefixes. Of two with one name, the first holds."""
    return {key.rpartition(":")[2]: value for key, value in reversed(values.items())}


def true(value: str | None) -> bool:
    return value in ("1", "true", "True", "TRUE")
