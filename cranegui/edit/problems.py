"""A draft's problems, and what a change took with it, in the editor's own terms."""

import re
from collections.abc import Iterator, Sequence

from core.editing.cells import unreadable
from core.editing.columns import FIELDS
from core.editing.values import name_in
from core.errors import Problem
from core.model.document import Document
from core.model.validation import Where, item_name
from core.text import say
from cranegui.kit.language import render, tr


def located(document: Document, problems: Sequence[Problem]) -> Iterator[tuple[Where, str]]:
    """Each problem's place and message. A file's advice on digits would mislead in a cell."""
    titles = {field.key: render(field.title) for own in FIELDS.values() for field in own}
    titles |= {
        "reach_m": tr("Reach"),
        "delay_base": tr("Growth of delay"),
        "behind_cap_s": tr("Growth stops at"),
    }
    for problem in problems:
        text, field = problem.text, None
        match problem.where:
            case (str() as section, int() as row, key) if section in FIELDS:
                table = document[section][row]
                field = next((field for field in FIELDS[section] if field.key == key), None)
                item = item_name(section, row, table.get("id"))
                if field and (rule := unreadable(field, table.get(field.key))):
                    text = say("{item}: {rule}", item=item, rule=rule)
                elif field and field.key not in table:
                    rule = say("{key} is missing. Add it.", key=field.title)
                    text = say("{item}: {rule}", item=item, rule=rule)
        words = render(text)
        if field is not None:
            words = words.replace(f"{field.key} = ", f"{titles[field.key]} = ", 1)
        if field is not None or problem.where[:1] == ("objective",):
            # Keys in the remedy. What the user wrote is in quotes, and stays.
            keys = r'"[^"]*"|\b[a-z]+(?:_[a-z]+)+\b'
            words = re.sub(keys, lambda it: titles.get(it[0], it[0]), words, flags=re.ASCII)
        yield problem.where, words


def lost_with(before: Document, after: Document, section: str) -> str:
    """Tells of the casts and events that went with a change to another section."""
    notes = []
    if section != "casts" and len(after["casts"]) < len(before["casts"]):
        kept = {name_in(cast.get("id")) for cast in after["casts"]}
        gone = [name for cast in before["casts"] if (name := name_in(cast.get("id"))) not in kept]
        names = ", ".join(gone[:8] + ["…"] * (len(gone) > 8))
        notes.append(tr("Removed, since no heat is left in it: cast {names}.", names=names))
    if section != "events" and (count := len(before["events"]) - len(after["events"])) > 0:
        notes.append(tr("Events removed, since they no longer apply: {count}.", count=count))
    return " ".join(notes)
