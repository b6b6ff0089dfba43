"""JSON files that say what they are, and in which format."""

import json
from typing import TypeVar

import msgspec
from msgspec import Struct

from core.errors import InputError, newer_format
from core.files.encoding import decode
from core.text import say


class Stamped(Struct, frozen=True, kw_only=True, tag_field="kind"):
    """A subclass gives its `tag`, and overrides `format` once its layout has changed."""

    format: int = 1


class _Heading(Struct):
    kind: object = None
    format: int = 0


S = TypeVar("S", bound=Stamped)


def parse_stamped(data: bytes, *kinds: type[S]) -> S:
    """Raises an InputError that says whether the file is foreign, newer or damaged."""
    foreign = say("this is not one of cranegui's training files. Move it elsewhere.")
    try:
        text = _text(data)
        if text.strip("\0 \r\n")[:1] not in ("{", "") and '"cranegui ' not in text:
            raise InputError(foreign)
        heading = msgspec.json.decode(text, type=_Heading)
        kind = next((k for k in kinds if k.__struct_config__.tag == heading.kind), None)
        if kind is None or heading.format < 1:
            raise InputError(foreign)
        known = next(f.default for f in msgspec.structs.fields(kind) if f.name == "format")
        if heading.format > known:
            raise InputError(newer_format(heading.format, known))
        return msgspec.json.decode(text, type=kind)
    except (ValueError, RecursionError, msgspec.MsgspecError) as error:
        fault = say(
            "the file is damaged or only partly written ({cause}). Use another copy.",
            cause=str(error)[:200],
        )
        raise InputError(fault) from None


def _text(data: bytes) -> str:
    """Notepad may have saved it again. A code page is guessed only if it is not Unicode."""
    try:
        return data.decode(json.detect_encoding(data))
    except UnicodeDecodeError:
        # A file that was cut inside a character is in no code page either.
        return decode(data) if data.rstrip().endswith(b"}") else data.decode(errors="replace")
