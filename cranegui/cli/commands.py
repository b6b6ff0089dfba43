"""The table of commands.

A command is a module of this package, named as the command, with `configure(parser)` and
`run(arguments) -> int`. It is imported only when called, so a heavy one slows no other.
"""

from argparse import ArgumentParser, Namespace
from importlib import import_module
from typing import Final, Protocol, cast

from core.text import Text, say

COMMANDS: Final[dict[str, Text]] = {
    "run": say("Simulate a scenario without a window and print its score."),
    "check": say("Validate a scenario, listing every problem."),
    "replay": say("Give a recorded run's result again."),
    "compare": say("Compare every policy under both strategies."),
    "study": say("Compare them over many random disturbances."),
    "generate": say("Write a plausible random shift."),
    "import": say("Put the jobs of an Excel or CSV table into a bay."),
    "export": say("Write a recording's results, charts, report or video."),
    "review": say("Work out what each decision of a recording cost."),
    "records": say("List the training attempts of this computer or of a class."),
    "licences": say("Show the licences of the libraries and fonts in the program."),
}


class Command(Protocol):
    def configure(self, parser: ArgumentParser) -> None: ...

    def run(self, arguments: Namespace) -> int: ...


def load(name: str) -> Command:
    module = "import_table" if name == "import" else name
    return cast(Command, import_module(f"cranegui.cli.{module}"))
