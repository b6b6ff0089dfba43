"""Bounded reads and all-or-nothing writes, with failures put in the user's terms."""

import os
import shutil
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Final

from core.errors import InputError
from core.text import say

MAX_FILE_BYTES: Final = 20 * 1024 * 1024


def read_bytes(path: Path, limit: int = MAX_FILE_BYTES) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except FileNotFoundError:
        raise InputError(say("there is no such file. Check the name."), str(path)) from None
    except (OSError, ValueError) as error:
        text = say("the file cannot be read ({cause}).", cause=_cause(error))
        raise InputError(text, str(path)) from error
    if len(data) > limit:
        text = say("the file is over the limit of {most} MB. Split it.", most=limit >> 20)
        raise InputError(text, str(path))
    return data


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield a scratch path that replaces `path` once the block has written it whole."""
    target = Path(os.path.realpath(path))
    scratch = target.parent / f".{uuid.uuid4().hex[:12]}.partial{target.suffix}"
    try:
        if path.exists() and not path.is_file():
            # A device or pipe must be written to, not replaced; a folder fails here. It is asked
            # by its given name, as /dev/stdout resolves to a name that a pipe does not have.
            yield path
            return
        if target.exists() and not os.access(target, os.W_OK):
            raise PermissionError(13, os.strerror(13))
        scratch.touch()
        yield scratch
        with scratch.open("rb+") as file:
            os.fsync(file.fileno())
        with suppress(OSError):
            shutil.copymode(target, scratch)
        scratch.replace(target)
    except OSError as error:
        text = say(
            "the file cannot be written ({cause}). Nothing was changed. Check that the folder "
            "exists and has room, and that the file is not open in another program.",
            cause=_cause(error),
        )
        raise InputError(text, str(path)) from error
    finally:
        with suppress(OSError):
            scratch.unlink()


def write_bytes(path: Path, data: bytes) -> None:
    with replacing(path) as scratch:
        scratch.write_bytes(data)


def _cause(error: Exception) -> str:
    return getattr(error, "strerror", None) or str(error)
