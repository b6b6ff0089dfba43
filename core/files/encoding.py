"""Turning a text file's bytes into text, however Windows saved it."""

import codecs

from charset_normalizer import from_bytes

from core.errors import InputError
from core.text import say

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def decode(data: bytes) -> str:
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    try:
        text = data.decode(marked or "utf-8")
    except UnicodeDecodeError:
        guess = None if marked else from_bytes(data, cp_isolation=["gb18030", "cp1252"]).best()
        text = "\0" if guess is None else str(guess)
    if "\0" in text:
        raise InputError(say("this is not a text file in a known encoding. Save it as UTF-8."))
    return text.replace("\r\n", "\n").replace("\r", "\n")
