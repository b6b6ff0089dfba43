"""The languages, and their translations for code that must not load Qt."""

import locale
import os
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Final

from cranegui.kit.bundled import RESOURCES

#: Each under its own name, which is never translated.
LANGUAGES: Final = {"en": "English", "zh": "简体中文"}
LOCALES: Final = {"zh": "zh_CN"}


def linguist_file(language: str, ending: str) -> Path:
    return RESOURCES / "translations" / f"cranegui_{LOCALES[language]}{ending}"


def console_language() -> str:
    names = [os.environ.get(name) for name in ("LC_ALL", "LC_MESSAGES", "LANG")]
    with suppress(ValueError):
        names.append(locale.getlocale()[0])
    name = next(filter(None, names), "").lower()
    return "zh" if name.startswith(("zh", "chinese")) else "en"


@cache
def translations(language: str) -> dict[str, str]:
    """The finished ones, from the Qt Linguist source that the window's file is compiled from."""
    if language not in LOCALES:
        return {}
    from xml.etree import ElementTree

    return {
        message.findtext("source", ""): text.text
        for message in ElementTree.parse(linguist_file(language, ".ts")).iter("message")
        if (text := message.find("translation")) is not None and text.text and not text.get("type")
    }
