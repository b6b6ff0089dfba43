"""The argument parser, and the arguments that several commands share."""

import argparse
import unicodedata
from collections.abc import Callable, Collection, Sequence
from contextlib import suppress
from difflib import get_close_matches
from pathlib import Path
from typing import NoReturn

from core.errors import InputError, choices, shown
from core.model.scenario import Scenario
from core.text import Text, say
from cranegui.cli import console


class Parser(argparse.ArgumentParser):
    """Reports a bad command line as an InputError, like any other bad input."""

    def __init__(self, program: str, description: Text, helps: bool = True) -> None:
        super().__init__(
            program,
            description=console.render(description),
            formatter_class=argparse.RawDescriptionHelpFormatter,
            add_help=False,
            # An abbreviation that works today would break when an option is added.
            allow_abbrev=False,
        )
        self._positionals.title = console.render(say("Files"))
        self._optionals.title = console.render(say("Options"))
        if helps:
            self.add_argument("-h", "--help", action="help", help=explain(say("show this help")))

    def add_version(self) -> None:
        self.add_argument(
            "--version", action=_ShowVersion, nargs=0, help=explain(say("show the version"))
        )

    def read(self, words: Sequence[str]) -> argparse.Namespace:
        arguments, extra = self.parse_known_args(words)
        if not extra:
            return arguments
        word = next((word.partition("=")[0] for word in extra if word.startswith("-")), None)
        if word is None:
            text = say(
                "{word} is one argument too many. Put a file name that has spaces in quotes. "
                'See "{program} --help".',
                word=shown(extra[0]),
                program=self.prog,
            )
            raise InputError(text)
        known = [name for action in self._actions for name in action.option_strings]
        near = get_close_matches(word[:80].lower(), known, 1, 0.7)
        remedy = choices(word, near) if near else say('See "{program} --help".', program=self.prog)
        raise InputError(
            say("there is no option {word}. {remedy}", word=shown(word), remedy=remedy)
        )

    def error(self, message: str) -> NoReturn:
        raise InputError(say('{cause}. See "{program} --help".', cause=message, program=self.prog))

    def print_help(self, file: object = None) -> None:
        console.write(self.format_help())


class _ShowVersion(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: object, **__: object) -> None:
        from importlib.metadata import version  # slow to import, and needed only here

        console.write(f"cranegui {version('cranegui')}\n")
        parser.exit()


def explain(text: Text) -> str:
    """An option's help. argparse would take a percent sign for a placeholder."""
    return console.render(text).replace("%", "%%")


def add_scenario(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "scenario", metavar="SCENARIO", type=file_name, help=explain(say("a scenario (.toml)"))
    )


def add_recording(parser: argparse.ArgumentParser) -> None:
    purpose = explain(say("a recording (.cranerec)"))
    parser.add_argument("recording", metavar="RECORDING", type=file_name, help=purpose)


def add_output(
    parser: argparse.ArgumentParser,
    name: str,
    purpose: Text,
    option: str = "--out",
    required: bool = False,
) -> None:
    parser.add_argument(
        option, metavar=name, type=file_name, required=required, help=explain(purpose)
    )


def add_whole(
    parser: argparse.ArgumentParser,
    option: str,
    least: int,
    most: int,
    purpose: Text,
    default: int | None = None,
) -> None:
    def read(word: str) -> int:
        with suppress(ValueError):
            if least <= (value := int(word)) <= most:
                return value
        text = say(
            "{word} cannot be used. Give a whole number from {least} to {most}.",
            word=shown(word),
            least=str(least),
            most=str(most),
        )
        raise InputError(text, option)

    if default is not None:
        purpose = say("{purpose} (default: {name})", purpose=purpose, name=default)
    parser.add_argument(option, metavar="N", type=read, default=default, help=explain(purpose))


def add_seed(parser: argparse.ArgumentParser) -> None:
    add_whole(parser, "--seed", 0, 2**63 - 1, say("the same seed gives the same draws"), 1)


def file_name(word: str) -> Path:
    if not word.strip():
        raise InputError(say("a file name is empty. Give the name of a file."))
    # Windows shells leave "~" to the program.
    with suppress(RuntimeError):
        if word.startswith(("~/", "~\\")):
            return Path(word).expanduser()
    return Path(word)


def one_of(option: str, valid: Collection[str]) -> Callable[[str], str]:
    """An argument type for a name from a list, in any letter case."""

    def read(word: str) -> str:
        name = unicodedata.normalize("NFKC", word).strip().lower()
        if name not in valid:
            remedy = choices(name, valid)
            text = say("{word} is unknown. {remedy}", word=shown(word), remedy=remedy)
            raise InputError(text, option)
        return name

    return read


def number(option: str, least: float, most: float) -> Callable[[str], float]:
    """An argument type for a number within limits."""

    def read(word: str) -> float:
        with suppress(ValueError):
            if least <= (value := float(word)) <= most:
                return value
        text = say(
            "{word} cannot be used. Give a number from {least} to {most}.",
            word=shown(word),
            least=least,
            most=most,
        )
        raise InputError(text, option)

    return read


def workers_for(scenario: Scenario) -> int | None:
    """None is one a core. For a short shift, starting them would take longer than it saves."""
    return None if len(scenario.jobs) >= 50 else 0


def refuse_overwriting(output: Path | None, *inputs: Path) -> None:
    """Refuse an output file that is one of the inputs, under whatever name or link."""
    for source in inputs:
        with suppress(OSError, ValueError):
            if output is not None and output.samefile(source):
                text = say("this is the input file, which would be lost. Choose another name.")
                raise InputError(text, str(output))
