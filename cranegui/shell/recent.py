"""The files that the user has had open."""

from pathlib import Path
from typing import Final

from cranegui.kit import settings

_MOST: Final = 8


def recent_files() -> list[Path]:
    return [Path(line) for line in settings.recall("recent", "").splitlines()]


def note_recent(path: Path) -> None:
    paths = dict.fromkeys([path.absolute(), *recent_files()])
    settings.remember("recent", "\n".join(map(str, list(paths)[:_MOST])))
