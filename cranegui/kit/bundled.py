"""Where the files that ship with the program are."""

from pathlib import Path
from typing import Final

_PACKAGE: Final = Path(__file__).resolve().parents[1]


def _shipped(name: str) -> Path:
    """A folder that travels inside the installed package, and lies beside it in a checkout."""
    inside = _PACKAGE / name
    return inside if inside.is_dir() else _PACKAGE.parent / name


RESOURCES: Final = _shipped("resources")
MANUAL: Final = _shipped("docs")
ICON: Final = RESOURCES / "icon.svg"
DEFAULT_SCENARIO: Final = RESOURCES / "scenarios" / "reference.toml"
