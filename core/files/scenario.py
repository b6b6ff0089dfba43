"""Scenario files in TOML."""

import re
import tomllib
import unicodedata
from os import PathLike
from pathlib import Path
from typing import Final

from core.errors import InputError, Problem, named, shown
from core.files.disk import read_bytes
from core.files.encoding import decode
from core.model.document import Document, from_document
from core.model.scenario import Scenario
from core.text import say

MAX_NESTING: Final = 20

_QUOTED: Final = re.compile(
    r'"""(?:[^"\\]++|\\.|"(?!""))*+"{0,5}|"(?:[^"\\\n]++|\\.)*+"?'
    r"|'''(?:[^']++|'(?!''))*+'{0,5}|'[^'\n]*+'?|#[^\n]*+",
    re.DOTALL,
)
_DOTTED: Final = re.compile(rf"\.(?:[\w \t-]*+\.){{{MAX_NESTING}}}")
_LOOKALIKES: Final = {
    "“": '"',
    "”": '"',
    "‘": "'",
    "’": "'",
    "【": "[",
    "】": "]",
    "。": ".",
    "、": ",",
    "−": "-",
    "–": "-",
}


def load_scenario(path: str | PathLike[str]) -> Scenario:
    """Read a scenario, or raise an InputError that lists everything wrong with it."""
    data = read_bytes(Path(path))
    with named(path):
        return parse_scenario(decode(data))


def parse_scenario(text: str) -> Scenario:
    return from_document(parse_document(text))


def parse_document(text: str) -> Document:
    """The tables of a TOML text, not yet held to a scenario's rules."""
    _refuse_nesting(text)
    try:
        return tomllib.loads(text)
    except ValueError as error:
        cause = say("this is not valid TOML: {cause}.", cause=str(error)[:200])
        raise InputError(_lookalikes(text) or cause) from None


def comments_in(text: str) -> list[str]:
    found = _QUOTED.findall(text) if "#" in text else []
    return [piece.rstrip() for piece in found if piece.startswith("#")]


def _structure(text: str) -> str:
    """The text without its strings and comments, on the same lines."""
    return _QUOTED.sub(lambda quoted: "\n" * quoted[0].count("\n"), text)


def _refuse_nesting(text: str) -> None:
    """The parser's time grows with the square of a dotted key, and its stack with brackets."""
    bare, depth = _structure(text), 0
    deep = _DOTTED.search(bare)
    for bracket in re.finditer(r"[][{}]", bare):
        depth += 1 if bracket[0] in "[{" else -1
        if depth < 0:
            break  # the parser stops here
        if depth > MAX_NESTING:
            deep = bracket
            break
    if deep:
        rule = say(
            "line {line} is nested more than {most} levels deep. Close the brackets before it, "
            "or remove the extra brackets or dots.",
            line=bare.count("\n", 0, deep.start()) + 1,
            most=MAX_NESTING,
        )
        raise InputError(rule)


def _lookalikes(text: str) -> list[Problem]:
    """Signs that an input method or a word processor put in place of TOML's own."""
    problems = []
    for line in re.finditer(r"(?m)^[^\n\x80-\U0010ffff]*+[^\n].*", bare := _structure(text)):
        for sign in dict.fromkeys(line[0]):
            plain = _LOOKALIKES.get(sign) or unicodedata.normalize("NFKC", sign)
            if sign.isascii() or not (plain.isascii() or not sign.isprintable()):
                continue
            number, code = bare.count("\n", 0, line.start()) + 1, f"U+{ord(sign):04X}"
            if sign.isprintable():
                rule = say(
                    "line {line} has the full-width or typographic sign {sign}. Type {plain} "
                    "instead, with the keyboard set to English.",
                    line=number,
                    sign=shown(sign),
                    plain=plain,
                )
            else:
                rule = say(
                    "line {line} has a no-break, full-width or invisible space ({code}). "
                    "Replace it with an ordinary space.",
                    line=number,
                    code=code,
                )
            problems.append(Problem(rule))
        if len(problems) >= 100:
            break
    return problems
