"""Bounded reads and all-or-nothing writes, with failures put in the user's terms."""

import os
import shutil
import time
import uuid
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Final, ParamSpec, TypeVar

from core.errors import InputError
from core.text import say

P = ParamSpec("P")
T = TypeVar("T")

MAX_FILE_BYTES: Final = 20 * 1024 * 1024
_PAUSES_S: Final = (0.02, 0.05, 0.1, 0.2, 0.4, 0.6, 0.6)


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
    target = path
    with suppress(OSError):  # Windows cannot resolve a name on some virtual and network drives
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
        with patiently(lambda: scratch.open("rb+")) as file:
            os.fsync(file.fileno())
        with suppress(OSError):
            shutil.copymode(target, scratch)
        try:
            patiently(scratch.replace, target)
        except PermissionError as error:
            text = say(
                "the file cannot be replaced, probably because it is open in Excel or another "
                "program. Nothing was changed. Close it there, or choose another name."
            )
            raise InputError(text, str(path)) from error
    except OSError as error:
        text = say(
            "the file cannot be written ({cause}). Nothing was changed. Check that the folder "
            "exists and has room, and that the file is not open in another program.",
            cause=_cause(error),
        )
        raise InputError(text, str(path)) from error
    finally:
        with suppress(OSError):
            patiently(scratch.unlink)


def patiently(change: Callable[P, T], *arguments: P.args, **options: P.kwargs) -> T:
    """Make a change to a file that a virus scanner or an indexer may hold for a moment.

    Windows lets nobody replace, rename or delete a file while another program has it open.
    """
    for pause_s in _PAUSES_S:
        with suppress(PermissionError):
            return change(*arguments, **options)
        time.sleep(pause_s)
    return change(*arguments, **options)


def write_bytes(path: Path, data: bytes) -> None:
    with replacing(path) as scratch:
        scratch.write_bytes(data)


def _cause(error: Exception) -> str:
    return getattr(error, "strerror", None) or str(error)
