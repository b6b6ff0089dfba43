"""A draft's problems in the editor's own terms."""

from collections.abc import Iterator, Sequence

from core.editing.cells import FIELDS, unreadable
from core.errors import Problem
from core.model.document import Document
from core.model.validation import Where, item_name
from core.text import say
from cranegui.kit.language import render


def located(document: Document, problems: Sequence[Problem]) -> Iterator[tuple[Where, str]]:
    """Each problem's place and message. A file's advice on digits would mislead in a cell."""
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
            words = words.replace(f"{field.key} = ", f"{render(field.title)} = ", 1)
        yield problem.where, words
