"""Putting sentences into the user's language."""

from collections.abc import Callable
from functools import cache
from typing import Final

from PySide6.QtCore import QCoreApplication

from core.text import Text

CONTEXT: Final = "cranegui"


@cache
def translate(template: str) -> str:
    return QCoreApplication.translate(CONTEXT, template)


def render(text: Text, clock: Callable[[float], str] | None = None) -> str:
    return text.render(translate, clock)


def tr(template: str, /, **values: str | float | Text) -> str:
    """A translated sentence. The template must be a literal, as for `core.text.say`."""
    return render(Text(template, values)) if values else translate(template)
