"""`cranegui [FILE]`: open the window."""

from argparse import ArgumentParser, Namespace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Final

from core.errors import InputError
from core.text import say
from cranegui.cli import console, options

if TYPE_CHECKING:
    from core.live.session import Session
    from core.training.lesson import Lesson

_SLOWEST: Final = 1
_FASTEST: Final = 3600


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "file",
        metavar="FILE",
        nargs="?",
        type=options.file_name,
        help=options.explain(
            say("the scenario, lesson, recording or plan to open (default: an example)")
        ),
    )
    speed = say("times real time, from {least} to {most}", least=_SLOWEST, most=_FASTEST)
    parser.add_argument(
        "--speed",
        metavar="N",
        type=options.number("--speed", _SLOWEST, _FASTEST),
        help=options.explain(speed),
    )
    purpose = say("go full screen; with no file, loop the guided tour")
    parser.add_argument("--present", action="store_true", help=options.explain(purpose))


def run(arguments: Namespace) -> int:
    # Every command line loads this module, so what only the window needs is imported here.
    from cranegui.kit import qt_check
    from cranegui.kit.error_log import logging_faults

    with logging_faults():
        path = arguments.file
        opened = _opened(path) if path else None
        qt_check.require_window()

        from cranegui.shell.application import begin, launch

        choices = arguments.speed, arguments.lang, arguments.present
        return launch(partial(begin, opened, path, *choices))


def _opened(path: Path) -> "Session | Lesson | Path":
    """The path stays one if it is for the window to import, or to say what is wrong with it."""
    from core.opening import open_file
    from core.tables import TABLE_ENDINGS

    try:
        return open_file(path)
    except InputError:
        if console.is_there() and (path.suffix.lower() not in TABLE_ENDINGS or not path.is_file()):
            raise
        return path
