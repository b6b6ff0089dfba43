"""A folder on a network drive, which may go away at any moment and is never made anew."""

import time
from contextlib import suppress
from pathlib import Path
from typing import Final

import msgspec

from core.errors import InputError
from core.files.disk import patiently, read_bytes, write_bytes
from core.files.stamped import Stamped
from core.text import say

COURSE_FILE: Final = "class.json"
ATTEMPTS: Final = "attempts"
STARTS: Final = "starts"
DELETED: Final = "deleted"
WORKING: Final = "working"
#: Older than this by any computer's clock, a file that should be short-lived was left by a crash.
LEFT_OVER_S: Final = 3 * 24 * 3600
_SYSTEM_FILES: Final = ("thumbs.db", "desktop.ini")


class Away(InputError):
    """The class folder cannot be reached just now."""


class Share:
    def __init__(self, path: Path) -> None:
        self.path = path

    def away(self) -> Away:
        text = say(
            "the class folder cannot be reached, or holds no class. Check the network and the "
            "folder's name. Attempts wait on this computer meanwhile."
        )
        return Away(text, str(self.path))

    def top(self) -> list[str]:
        """An empty folder is away too: that is how a drive looks when it is not mounted."""
        with suppress(OSError, ValueError):
            if COURSE_FILE in (names := [path.name for path in self.path.iterdir()]):
                return names
        raise self.away()

    def names(self, part: str) -> list[str]:
        """The files of a subfolder, but for hidden ones and those still being written."""
        if part not in self.top():
            return []
        try:
            names = [path.name for path in (self.path / part).iterdir()]
        except OSError as error:
            raise self.away() from error
        return sorted(n for n in names if n[0] != "." and n.lower() not in _SYSTEM_FILES)

    def read(self, part: str, name: str, limit: int) -> bytes:
        """Of a file that was listed a moment ago."""
        try:
            return read_bytes(self.path / part / name, limit)
        except InputError as error:
            if isinstance(error.__context__, FileNotFoundError):
                raise self.away() from error
            raise

    def put(self, part: str, name: str, content: Stamped) -> None:
        """Written under a temporary name and renamed, so it is whole or absent."""
        if part not in self.top():  # copying a class may drop its empty subfolders
            with suppress(OSError):
                (self.path / part).mkdir()
        try:
            write_bytes(self.path / part / name, msgspec.json.encode(content))
        except InputError as error:
            if isinstance(error.__cause__, FileNotFoundError):
                raise self.away() from error
            self.top()
            raise

    def remove(self, part: str, name: str) -> None:
        try:
            patiently((self.path / part / name).unlink, missing_ok=True)
        except OSError as error:
            text = say("the file cannot be deleted ({cause}).", cause=error.strerror or str(error))
            raise InputError(text, str(self.path / part / name)) from error

    def sweep(self, part: str) -> None:
        """Remove the temporary files of writers that were killed."""
        with suppress(OSError):
            for path in (self.path / part).glob(".*.partial.*"):
                if time.time() - path.stat().st_mtime > LEFT_OVER_S:
                    path.unlink()
