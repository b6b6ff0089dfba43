"""The user's remembered choices, in one INI file."""

from typing import Final, TypeVar

from PySide6.QtCore import QSettings

from core.files.places import data_folder

FORMAT: Final = 1
_KEPT: Final = ("format", "language", "recent", "prices/", "cooling", "trainee")

T = TypeVar("T")


def _file() -> QSettings:
    return QSettings(str(data_folder() / "settings.ini"), QSettings.Format.IniFormat)


def recall(key: str, default: T) -> T:
    """A remembered value of the default's type. One that is damaged gives the default."""
    try:
        value = _file().value(key, default, type(default))
    except (TypeError, ValueError):
        return default
    return value if isinstance(value, type(default)) else default


def remember(key: str, value: object) -> None:
    file = _file()
    file.setValue("format", FORMAT)
    file.setValue(key, value)


def reset() -> None:
    """Forget the layout and all choices, but not the language, recent files or what was typed."""
    file = _file()
    for key in file.allKeys():
        if not key.startswith(_KEPT):
            file.remove(key)
