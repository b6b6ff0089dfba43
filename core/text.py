"""Sentences kept as template and values, so that they can be shown in any language later."""

import re
import unicodedata
from collections.abc import Callable
from functools import lru_cache

from msgspec import Struct

_FIELD = re.compile(r"\{(\w+)\}")
_JOB_FIELDS = re.compile(r"\b[Jj]obs? \{(\w+)\}(?: and \{(\w+)\})?")

#: Gives the words for a job's ladle, or None to leave it as "job 7".
Ladles = Callable[[str], "Text | None"]


class Text(Struct, frozen=True, array_like=True):
    """A sentence. Numbers named `*_s` are durations, and `*_at` are times of the shift."""

    template: str
    values: "dict[str, str | int | float | Text]"

    def render(
        self,
        translate: Callable[[str], str] = str,
        clock: Callable[[float], str] | None = None,
        ladles: Ladles | None = None,
    ) -> str:
        """With `ladles`, each "job {…}" of the template becomes, say, "heat H07"."""
        template, values = translate(self.template), self.values
        for field in _job_fields(self.template) if ladles else ():
            if ladles and (ladle := ladles(str(values.get(field)))):
                noun = rf"(?:(?i:{re.escape(translate('Job'))})s? ?)?(?=\{{{field}\}})"
                opening = re.search(rf"Jobs? \{{{field}\}}", self.template)
                template, words = re.sub(noun, "", template), ladle.render(translate)
                values = {**values, field: words[:1].upper() + words[1:] if opening else words}

        def fill(match: re.Match[str]) -> str:
            name = match[1]
            value = values.get(name, match[0])
            if isinstance(value, Text):
                return value.render(translate, clock, ladles)
            if isinstance(value, str):
                return value
            if name.endswith("_s"):
                return duration(value).render(translate)
            if name.endswith("_at"):
                return (clock or elapsed)(value)
            return f"{value:.10g}"

        return _FIELD.sub(fill, template)

    def __str__(self) -> str:
        return self.render()


@lru_cache(maxsize=2048)
def _job_fields(template: str) -> tuple[str, ...]:
    return tuple(name for names in _JOB_FIELDS.findall(template) for name in names if name)


def say(template: str, /, **values: "str | float | Text") -> Text:
    """Make a sentence. The template must be a literal: that is what marks it for translation."""
    return Text(template, values)


def literal(text: str) -> Text:
    """A user's own words, which are never translated."""
    return Text("{words}", {"words": text})


def duration(seconds: float) -> Text:
    if abs(seconds) < 59.5:
        return say("{count} s", count=round(seconds))
    if abs(seconds) < 3 * 3600:
        return say("{count} min", count=round(seconds / 60, 1))
    return say("{count} h", count=round(seconds / 3600, 1))


def columns_wide(text: str) -> int:
    """In a terminal or a spreadsheet, where a Chinese character takes two columns."""
    if text.isascii():
        return len(text)
    return sum(2 if unicodedata.east_asian_width(c) in "WF" else 1 for c in text)


def elapsed(seconds: float) -> str:
    minutes, second = divmod(int(seconds + 1e-3), 60)
    return f"{minutes // 60}:{minutes % 60:02}:{second:02}"
