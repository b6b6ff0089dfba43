"""Scenario files in TOML."""

import tomllib
from os import PathLike
from pathlib import Path

from core.errors import InputError
from core.files.disk import read_bytes
from core.files.encoding import decode
from core.model.document import from_document
from core.model.scenario import Scenario
from core.text import say


def load_scenario(path: str | PathLike[str]) -> Scenario:
    """Read a scenario, or raise an InputError that lists everything wrong with it."""
    data = read_bytes(Path(path))
    try:
        return parse_scenario(decode(data))
    except InputError as error:
        raise InputError(error.problems, str(path)) from None


def parse_scenario(text: str) -> Scenario:
    try:
        document = tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(say("this is not valid TOML: {cause}.", cause=str(error))) from None
    return from_document(document)
