"""Who a trainee is: a name, and an employee number since names repeat."""

import unicodedata
from typing import Final

from msgspec import Struct

from core.errors import InputError
from core.text import say

LONGEST_NAME: Final = 80
LONGEST_NUMBER: Final = 40


class Person(Struct, frozen=True):
    name: str
    number: str = ""

    @property
    def key(self) -> str:
        """The same for every spelling of one person. A name never equals someone's number."""
        number = folded(self.number)
        return f"number:{number}" if number else f"name:{folded(self.name)}"

    @property
    def label(self) -> str:
        return f"{self.name} ({self.number})" if self.number else self.name

    def tidied(self) -> "Person":
        return Person(tidy_name(self.name), tidy_number(self.number))


def folded(text: str) -> str:
    """Without the differences of case, spacing and width that keyboards make."""
    plain = unicodedata.normalize("NFKC", text).casefold()
    return " ".join(unicodedata.normalize("NFKC", plain).split())


def tidy_name(name: str) -> str:
    name = " ".join(unicodedata.normalize("NFC", name).split())
    if not 0 < len(name) <= LONGEST_NAME or not _is_legible(name):
        raise InputError(say("A name has 1 to {most} characters.", most=LONGEST_NAME))
    return name


def tidy_number(number: str) -> str:
    number = " ".join(unicodedata.normalize("NFKC", number).split())
    if len(number) > LONGEST_NUMBER or not _is_legible(number):
        text = say("An employee number has at most {most} characters.", most=LONGEST_NUMBER)
        raise InputError(text)
    return number


def _is_legible(text: str) -> bool:
    """Rare characters of Chinese names may be private, or newer than this Python knows."""
    return all(c.isprintable() or unicodedata.category(c) in ("Co", "Cn") for c in text)
