"""The error that carries everything wrong with a user's input."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from difflib import get_close_matches

from msgspec import Struct

from core.text import Text, say


class Problem(Struct, frozen=True):
    """One broken rule. `where` locates it in a scenario, such as ("jobs", 3, "to")."""

    text: Text
    where: tuple[str | int, ...] = ()


class InputError(Exception):
    """Input that cannot be used, with every problem found in it."""

    def __init__(self, problems: Text | Iterable[Problem], source: str = "") -> None:
        self.problems = (Problem(problems),) if isinstance(problems, Text) else tuple(problems)
        self.source = source
        super().__init__(self.problems, source)

    def render(self, translate: Callable[[str], str] = str) -> str:
        lines = [problem.text.render(translate) for problem in self.problems]
        if len(lines) == 1:
            return f"{self.source}: {lines[0]}" if self.source else lines[0]
        heading = say("{count} problems", count=len(lines)).render(translate)
        return "\n- ".join([f"{self.source}: {heading}" if self.source else heading, *lines])

    def __str__(self) -> str:
        return self.render()


@contextmanager
def named(source: object) -> Iterator[None]:
    """Put a file's name on any InputError from the block."""
    try:
        yield
    except InputError as error:
        raise InputError(error.problems, str(source)) from None


def shown(value: object) -> str:
    """A user's value, short enough to quote in a message."""
    if isinstance(value, int) and value.bit_length() > 128:
        return "…"
    text = f'"{value}"' if isinstance(value, str) else str(value)
    text = "".join(c if c.isprintable() else "?" for c in text[:61])
    return text if len(text) <= 60 else text[:57] + "…"


def newer_format(number: int, known: int) -> Text:
    return say(
        "format = {number} is newer than this program reads ({known}). Update cranegui.",
        number=shown(number),
        known=known,
    )


def choices(name: str, valid: Iterable[str]) -> Text:
    """The remedy for an unknown name: the nearest valid one, or else the list."""
    names = {str(v).casefold(): v for v in valid}
    if len(names) <= 500 and (near := get_close_matches(name[:80].casefold(), names, 1, 0.6)):
        return say('Did you mean "{name}"?', name=names[near[0]])
    if not names:
        return say("None is defined.")
    listed = list(names.values())
    return say("Use one of: {names}.", names=", ".join(listed[:15] + ["…"] * (len(listed) > 15)))
