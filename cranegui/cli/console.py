"""All that the command line prints passes through here, whatever the console can take."""

import errno
import os
import re
import sys
from contextlib import suppress
from typing import Final, TextIO

from core.errors import InputError
from core.text import Ladles, Text, say
from cranegui.kit.translations import console_language, translations

# A user's names must not be able to move the cursor or recolour the terminal.
_CONTROLS: Final = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")
# Windows reports a closed pipe as EINVAL.
_READER_GONE: Final = (errno.EPIPE, errno.EINVAL)
_ERROR_BOX: Final = 0x10010  # MB_ICONERROR | MB_SETFOREGROUND


language = console_language()


def translate(template: str) -> str:
    return translations(language).get(template, template)


def render(message: Text | InputError, ladles: Ladles | None = None) -> str:
    """The one place where the command line's sentences become words."""
    if isinstance(message, InputError):
        return message.render(translate)
    return message.render(translate, ladles=ladles)


def show(message: Text, indent: int = 0, ladles: Ladles | None = None) -> None:
    write(f"{'  ' * indent}{render(message, ladles)}\n")


def write(words: str) -> None:
    """Print finished words. A reader that has left, as `head` does, is not an error."""
    try:
        _send(words, sys.stdout)
    except OSError as error:
        if error.errno not in _READER_GONE:
            cause = error.strerror or str(error)
            raise InputError(say("the output cannot be written ({cause}).", cause=cause)) from error


def complain(message: Text | InputError) -> None:
    with suppress(OSError):
        _send(f"cranegui: {render(message)}\n", sys.stderr)


def is_there() -> bool:
    """False in a program that was started by a double-click on Windows."""
    return sys.stderr is not None


def alert(message: Text | InputError) -> None:
    """Windows' own message box, which works even if Qt does not."""
    if sys.platform == "win32":
        import ctypes

        ctypes.windll.user32.MessageBoxW(None, render(message), "cranegui", _ERROR_BOX)


def _send(words: str, stream: TextIO | None) -> None:
    if stream is None:  # a program started without a console
        return
    encoding = stream.encoding or "utf-8"
    words = _CONTROLS.sub("?", words).encode(encoding, "backslashreplace").decode(encoding)
    try:
        stream.write(words)
        stream.flush()
    except OSError:
        # Python flushes again at exit, and would report the same failure there.
        with open(os.devnull, "wb") as nowhere:  # noqa: PTH123
            os.dup2(nowhere.fileno(), stream.fileno())
        raise
