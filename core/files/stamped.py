"""JSON files that say what they are, and in which format."""

import json
from typing import TypeVar

import msgspec
from msgspec import Struct

from core.errors import InputError, newer_format
from core.text import say


class Stamped(Struct, frozen=True, kw_only=True, tag_field="kind"):
    """A subclass gives its `tag`, and overrides `format` once its layout has changed."""

    format: int = 1


class _Heading(Struct):
    kind: str
    format: int


S = TypeVar("S", bound=Stamped)


def parse_stamped(data: bytes, *kinds: type[S]) -> S:
    """Raises an InputError that says whether the file is foreign, newer or damaged."""
    foreign = say("this is not one of cranegui's training files. Move it elsewhere.")
    try:
        text = data.decode(json.detect_encoding(data))  # Notepad may have saved it again
        if text.strip("\0 \r\n")[:1] not in ("{", ""):
            raise InputError(foreign)
        try:
            heading = msgspec.json.decode(text, type=_Heading)
        except msgspec.ValidationError:
            raise InputError(foreign) from None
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
