"""`cranegui [FILE]`: open the window."""

from argparse import ArgumentParser, Namespace
from typing import Final

from core.text import say
from cranegui.cli import options
from cranegui.kit import bundled

_SLOWEST: Final = 1
_FASTEST: Final = 3600


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "file",
        metavar="FILE",
        nargs="?",
        type=options.file_name,
        help=options.explain(
            say("the scenario, lesson or recording to open (default: the reference shift)")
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
    from core.opening import open_file
    from cranegui.kit import qt_check

    opened = open_file(arguments.file or bundled.DEFAULT_SCENARIO)
    qt_check.require_window()

    from cranegui.shell.application import launch

    return launch(opened, arguments.file, arguments.speed, arguments.lang, arguments.present)
