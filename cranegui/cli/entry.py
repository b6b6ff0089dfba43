"""Choosing the command, and turning every failure into a message and an exit status."""

import os
import re
from collections.abc import Sequence
from typing import Final

from core.errors import InputError, choices, shown
from core.text import Text, say
from cranegui.cli import commands, console, options, window
from cranegui.cli.options import Parser
from cranegui.kit.translations import LANGUAGES, console_language

_FAULT: Final = 1
_BAD_INPUT: Final = 2


def dispatch(words: Sequence[str]) -> int:
    # A command may be in a script that nobody watches, where a message box would wait for ever.
    alerts = not console.is_there() and commands.COMMANDS.keys().isdisjoint(words)
    try:
        return _carry_out(words)
    except InputError as error:
        (console.alert if alerts else console.complain)(error)
        return _BAD_INPUT
    except Exception as error:
        if os.environ.get("CRANEGUI_DEBUG"):
            raise
        cause = f"{type(error).__name__}: {error}"
        if alerts:
            console.alert(_cannot_go_on(cause))
        text = say(
            "an internal fault stopped the program ({cause}). "
            "Set CRANEGUI_DEBUG=1 and run it again for the details to report.",
            cause=cause,
        )
        console.complain(text)
        return _FAULT


def _cannot_go_on(cause: str) -> Text:
    from cranegui.kit.error_log import log_path

    return say(
        "cranegui cannot go on ({cause}).\n\nYour files are unchanged. If this happens again, "
        "install cranegui anew. The details are in {file}, which stays on this computer.",
        cause=cause[:400],
        file=str(log_path()),
    )


def _carry_out(words: Sequence[str]) -> int:
    words, language = _take_language(words)
    console.language = language or console_language()
    first = words[0] if words else ""
    command: commands.Command
    if first in commands.COMMANDS:
        command, words = commands.load(first), words[1:]
        parser = Parser(f"cranegui {first}", commands.COMMANDS[first])
    elif re.fullmatch(r"\w+", first) and not os.path.lexists(first):
        remedy = choices(first, commands.COMMANDS)
        text = say(
            "{word} is neither a command nor a file. {remedy}", word=shown(first), remedy=remedy
        )
        raise InputError(text)
    else:
        command, parser = window, _main_parser()
    command.configure(parser)
    purpose = options.explain(say("the language (default: the system's)"))
    parser.add_argument("--lang", metavar="|".join(LANGUAGES), default=language, help=purpose)
    return command.run(parser.read(words))


def _take_language(words: Sequence[str]) -> tuple[list[str], str | None]:
    """It is read first and from anywhere, since even the help and the errors depend on it."""
    parser = Parser("cranegui", say("the language (default: the system's)"), helps=False)
    parser.add_argument("--lang", type=options.one_of("--lang", LANGUAGES))
    arguments, rest = parser.parse_known_args(words)
    return rest, arguments.lang


def _main_parser() -> Parser:
    parser = Parser(
        "cranegui", say("Simulate overhead cranes that share one rail in a steelmaking bay.")
    )
    parser.usage = "cranegui [FILE] [options]\n       cranegui COMMAND ..."
    parser.epilog = "\n".join(
        [
            console.render(say("commands:")),
            *(f"  {name:<10}{console.render(text)}" for name, text in commands.COMMANDS.items()),
            "",
            console.render(say("With no command, the window opens and plays.")),
            console.render(say('For the options of a command, use "cranegui COMMAND --help".')),
        ]
    )
    parser.add_version()
    return parser
