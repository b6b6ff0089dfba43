"""The table of figures on which the tour and the race end."""

from core.live.setbacks import in_minutes
from core.text import Text, literal, say

#: A row of headings, then rows of a label and its figures.
Summary = tuple[tuple[Text, ...], ...]


def count(number: int) -> Text:
    return literal(str(number))


def minutes(seconds: float) -> Text:
    return say("{count} min", count=in_minutes(seconds))
