"""Writing scenarios as TOML, one row a line."""

from pathlib import Path

import tomlkit

from core.errors import InputError
from core.files.disk import MAX_FILE_BYTES, write_bytes
from core.model.document import to_document
from core.model.scenario import Scenario
from core.text import say


def save_scenario(scenario: Scenario, path: Path) -> None:
    data = scenario_text(scenario).encode()
    if len(data) > MAX_FILE_BYTES:
        text = say("the file is over the limit of {most} MB. Split it.", most=MAX_FILE_BYTES >> 20)
        raise InputError(text, str(path))
    write_bytes(path, data)


def scenario_text(scenario: Scenario) -> str:
    lines = []
    for key, value in to_document(scenario).items():
        if not isinstance(value, list):
            lines.append(f"{key} = {inline(value)}")
        elif value:
            lines += ["", f"{key} = [", *(f"  {inline(row)}," for row in value), "]"]
    return "\n".join(lines) + "\n"


def inline(value: object) -> str:
    """A value on one line. A whole tomlkit document of 20,000 rows would take far longer."""
    if isinstance(value, dict):
        return "{ " + ", ".join(f"{key} = {inline(item)}" for key, item in value.items()) + " }"
    if isinstance(value, list):
        return "[" + ", ".join(map(inline, value)) + "]"
    if isinstance(value, int | float):
        return repr(value)
    # tomlkit writes the escape character as \e, which only TOML 1.1 reads.
    parts = tomlkit.item(value).as_string().split("\\\\")
    return "\\\\".join(part.replace("\\e", "\\u001b") for part in parts)
