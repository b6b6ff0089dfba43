"""What a computer remembers of a class in its own data folder."""

import hashlib
import os
from contextlib import suppress
from pathlib import Path
from typing import TypeVar

import msgspec

from core.errors import InputError
from core.files.disk import read_bytes, write_bytes
from core.files.places import data_folder
from core.files.stamped import Stamped, parse_stamped

S = TypeVar("S", bound=Stamped)


def memory_of(folder: Path) -> Path:
    """Worked out without touching the folder, which may be away."""
    name = os.fsencode(os.path.normcase(folder.absolute()))
    return data_folder() / "classes" / hashlib.sha256(name).hexdigest()[:16]


def save(path: Path, content: Stamped) -> None:
    with suppress(OSError):  # writing says what is wrong
        path.parent.mkdir(parents=True, exist_ok=True)
    write_bytes(path, msgspec.json.encode(content))


def recall(path: Path, kind: type[S]) -> S | None:
    try:
        return parse_stamped(read_bytes(path, 200 << 20), kind)
    except InputError:
        return None


def remember(path: Path, content: Stamped) -> None:
    """A copy that cannot be kept is no reason to stop."""
    if recall(path, type(content)) != content:
        with suppress(InputError):
            save(path, content)
