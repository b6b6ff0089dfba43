"""Writing scenarios as TOML: afresh, one row a line, or into the text that they were read from."""

import tomllib
from contextlib import suppress
from difflib import SequenceMatcher
from pathlib import Path
from typing import Any, Final

from core.errors import InputError
from core.files.disk import MAX_FILE_BYTES, write_bytes
from core.files.scenario import comments_in
from core.model.document import Document, from_document, to_document, with_format
from core.model.scenario import Scenario
from core.text import say

#: tomlkit needs some seconds for this much. A longer file keeps its comments, but at its top.
_MOST_EDITED_IN_PLACE: Final = 300_000


def _tomlkit() -> Any:
    import tomlkit  # slow to import, and the window needs it only to save

    return tomlkit


def save_scenario(scenario: Scenario, path: Path) -> None:
    save_document(to_document(scenario), path)


def save_document(document: Document, path: Path, original: str = "") -> str:
    """Write a document, keeping the comments of the `original` text. Returns the new text."""
    text = document_text(document, original)
    data = text.encode(errors="replace")
    if len(data) > MAX_FILE_BYTES:
        rule = say("the file is over the limit of {most} MB. Split it.", most=MAX_FILE_BYTES >> 20)
        raise InputError(rule, str(path))
    write_bytes(path, data)
    return text


def document_text(document: Document, original: str = "") -> str:
    document, comments, text = with_format(document), comments_in(original), None
    if comments and len(original) <= _MOST_EDITED_IN_PLACE:
        # The edit is trusted only if it reads back right; any failure just costs the layout.
        with suppress(Exception):
            edited = _tomlkit().parse(original)
            _update(edited, _meaning(tomllib.loads(original)), document)
            edited["format"] = document["format"]
            if _meaning(tomllib.loads(edited.as_string())) == _meaning(document):
                text = edited.as_string()
    text = _fresh_text(document) if text is None else text
    kept = set(comments_in(text))
    return "".join(f"{comment}\n" for comment in comments if comment not in kept) + text


def _meaning(document: Document) -> Document:
    """The document without what only repeats a default or spells a value another way."""
    try:
        return to_document(from_document(document))
    except InputError:
        return document


def _update(table: Any, old: Document, new: Document) -> None:
    """Make in `table` only the changes that lead from `old` to `new`."""
    for key in old.keys() - new.keys():
        if isinstance(old[key], dict):
            _update(table[key], old[key], {})
        else:
            table.pop(key, None)
    for key, value in new.items():
        before = old.get(key)
        if value == before or (key not in table and value in ([], {})):
            continue
        if isinstance(value, dict) and key in table:
            _update(table[key], before or {}, value)
        elif key != "rail_m" and isinstance(table.get(key), list) and _is_rows(value):
            _update_rows(table[key], before or [], value)
        else:
            table[key] = _tomlkit().value(_lines(value) if _is_rows(value) else inline(value))


def _is_rows(value: object) -> bool:
    return isinstance(value, list) and all(isinstance(row, dict) for row in value)


def _update_rows(rows: Any, old: list[Document], new: list[Document]) -> None:
    keys = [[str(row.get("id", row)) for row in version] for version in (old, new)]
    for _, first, last, new_first, new_last in reversed(
        SequenceMatcher(None, keys[0], keys[1], autojunk=False).get_opcodes()
    ):
        paired = min(last - first, new_last - new_first)
        for step in range(paired):
            _update(rows[first + step], old[first + step], new[new_first + step])
        for place in reversed(range(first + paired, last)):
            del rows[place]
        for place, row in enumerate(new[new_first + paired : new_last], first + paired):
            rows.insert(
                place,
                row if isinstance(rows, _tomlkit().items.AoT) else _tomlkit().value(inline(row)),
            )


def _fresh_text(document: Document) -> str:
    lines = [
        f"\n{_key(key)} = {_lines(value)}" if _is_rows(value) else f"{_key(key)} = {inline(value)}"
        for key, value in sorted(document.items(), key=lambda item: _is_rows(item[1]))
        if value not in ([], {})
    ]
    return "\n".join(lines) + "\n"


def _lines(rows: list[Document]) -> str:
    return "\n".join(["[", *(f"  {inline(row)}," for row in rows), "]"])


def _key(key: str) -> str:
    return key if key.isascii() and key.isidentifier() else inline(key)


def inline(value: object) -> str:
    """A value on one line. A whole tomlkit document of 20,000 rows would take far longer."""
    if isinstance(value, dict):
        return "{ " + ", ".join(f"{_key(key)} = {inline(v)}" for key, v in value.items()) + " }"
    if isinstance(value, list):
        return "[" + ", ".join(map(inline, value)) + "]"
    if type(value) in (int, float):
        return repr(value)
    # tomlkit writes the escape character as \e, which only TOML 1.1 reads.
    parts = _tomlkit().item(value).as_string().split("\\\\")
    return "\\\\".join(part.replace("\\e", "\\u001b") for part in parts)
