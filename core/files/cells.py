"""Keeping a user's text from being run as a formula by a spreadsheet."""

import re
from typing import Final

_FORMULA: Final = re.compile(r"'*\s*[=+\-@＝＋－＠]")
_NUMBER: Final = re.compile(r"[+-]\d[\d,.]*( [^\W\d]+| %| °C)?")


def inert(text: str) -> str:
    """Text for a CSV file or the clipboard, where only a leading apostrophe marks it as text."""
    return f"'{text}" if _FORMULA.match(text) and not _NUMBER.fullmatch(text) else text


def revived(text: str) -> str:
    """The text that `inert` was given."""
    return text[1:] if text.startswith("'") and inert(text[1:]) == text else text
