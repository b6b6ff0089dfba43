"""Files that are no tables, told by their content so that the refusal says what they are."""

import re
import zlib
from contextlib import suppress
from typing import Final

from core.errors import InputError
from core.live.recording import GZIP_MARK
from core.text import Text, say

_PICTURE: Final = re.compile(
    rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|BM....\0{4}|RIFF....WEBP", re.DOTALL
)


def stranger(kind: Text) -> InputError:
    return InputError(
        say("this is {kind}, not a table. Choose an Excel workbook or a CSV file.", kind=kind)
    )


def document() -> InputError:
    return InputError(
        say("this is a document or a presentation, such as Word's. Copy its table into Excel.")
    )


def archive() -> InputError:
    return InputError(say("this is a zip or other archive. Unpack it, and choose the table in it."))


def own_file() -> InputError:
    return InputError(say("this is a scenario or a recording, not a table. Use File > Open."))


def refuse_by_bytes(data: bytes) -> None:
    if data[:1024].lstrip().startswith(b"%PDF-"):
        raise stranger(say("a PDF file"))
    if _PICTURE.match(data):
        raise stranger(say("a picture"))
    if data.startswith(b"{\\rtf"):
        raise document()
    if data.startswith(GZIP_MARK):
        with suppress(zlib.error):
            if zlib.decompressobj(wbits=31).decompress(data, 1) == b"{":
                raise own_file()
        raise archive()
    if data.startswith(b"SQLite format 3"):
        raise stranger(say("a database"))
    if data.startswith((b"Rar!\x1a", b"7z\xbc\xaf", b"\xfd7zXZ", b"PK\x05\x06")):
        raise archive()


def refuse_by_text(text: str) -> None:
    start = text[:20_000].lstrip()
    if re.match(
        r'(\[\s*+)*+\{\s*+("[^"\n]*+"\s*+:|\})|\[\s*+(\[\s*+["\d\[]|\]\s*+$|"|\d+,)', start
    ):
        raise stranger(say("a JSON file"))
    if re.search(
        r"(?m)^(format *= *\d+ *(#.*)?$|\[\[(stations|cranes)\]\]|stations *= *\[)", start
    ):
        raise own_file()
