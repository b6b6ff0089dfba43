"""Keeping a document's mentions of a station, crane or job right when it is renamed or removed.

These replace rows in the document's lists, and never alter a row.
"""

from collections.abc import Collection, Mapping
from typing import Final

from core.editing.values import name_in, names_in
from core.model.document import Document

#: The keys, in a job, cast or event, that name a thing of each section.
_KEYS: Final = {
    "stations": ("from", "to", "station"),
    "cranes": ("crane", "cranes"),
    "jobs": ("after", "job", "jobs"),
}
_MENTIONING: Final = ("jobs", "casts", "events")


def follow(document: Document, section: str, names: Mapping[str, str]) -> None:
    """Give each mention its new name. All change at once, so names may be exchanged."""

    def renamed(value: object) -> object:
        if isinstance(value, list):
            return [renamed(item) for item in value]
        return names.get(name_in(value), value)

    for rows in (document.get(other, []) for other in _MENTIONING):
        for place, row in enumerate(rows):
            for key in _KEYS.get(section, ()):
                if key in row and (value := renamed(row[key])) != row[key]:
                    rows[place] = {**rows[place], key: value}


def forget(document: Document, section: str, names: Collection[str]) -> None:
    """Drop the mentions, and the events and casts that are nothing without them.

    A move to or from a removed station stays, as a problem: only the user knows where it should go.
    """
    if names and section in _KEYS:
        for other in _MENTIONING:
            rows = (_without(row, other, _KEYS[section], names) for row in document[other])
            document[other] = [row for row in rows if row is not None]


def _without(
    row: Document, section: str, keys: tuple[str, ...], names: Collection[str]
) -> Document | None:
    for key in keys:
        if key not in row:
            continue
        named = names_in(row[key]) or [name_in(row[key])]
        kept = [name for name in named if name not in names]
        if len(kept) == len(named):
            continue
        if section == "events" and row.get("kind") != "add_job":
            return None
        if kept:
            row = {**row, key: kept}
        elif section == "casts":
            return None
        elif key in ("after", "cranes"):
            row = {other: value for other, value in row.items() if other != key}
    return row


def job_ids(document: Document) -> set[str]:
    """Those that events add as well."""
    return {name_in(row.get("id")) for row in (*document["jobs"], *document["events"])} - {""}
