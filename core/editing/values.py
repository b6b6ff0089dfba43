"""Reading and writing the values of a document, any of which may be missing or of a wrong type."""

import re
from collections.abc import Collection, Container
from itertools import count
from math import isfinite
from typing import Any

from core.model.job import id_key


def is_number(value: object) -> bool:
    return type(value) in (int, float) and isfinite(value) and abs(value) < 1e12  # type: ignore[arg-type]


def number_in(value: Any, default: float = 0.0) -> float:
    return float(value) if is_number(value) else default


def name_in(value: object) -> str:
    """An id as a scenario would read it, or "" if it is none."""
    return str(value).strip() if isinstance(value, str) or is_number(value) else ""


def names_in(value: object) -> list[str]:
    return [name_in(item) for item in value] if isinstance(value, list) else []


def whole(value: float) -> float:
    """So that a file has 60, not 60.0."""
    return int(value) if value % 1 == 0 else value


def free_name(wanted: str, taken: Container[str]) -> str:
    names = (f"{wanted}.{number}" if number > 1 else wanted for number in count(1))
    return next(name for name in names if name not in taken)


def next_name(names: Collection[str], first: str, taken: Container[str] = ()) -> str:
    """The name after the last numbered one, such as H10 after H09, or else `first`."""
    numbered = [name for name in names if re.search(r"[0-9]", name)]
    last = max(numbered, key=id_key, default=first)
    match = re.fullmatch(r"(.*?)([0-9]{1,18})([^0-9]*)", last, re.DOTALL)
    assert match is not None
    head, digits, tail = match.groups()
    later = (f"{head}{number:0{len(digits)}}{tail}" for number in count(int(digits)))
    return next(name for name in later if name not in names and name not in taken)
