"""`cranegui licences`: other people's work in the program."""

from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from textwrap import fill, indent

from core.text import say
from cranegui.cli import console, options
from cranegui.kit.licences import Part, parts, preface


def configure(parser: ArgumentParser) -> None:
    purpose = options.explain(say("leave out the licence texts"))
    parser.add_argument("--brief", action="store_true", help=purpose)


def run(arguments: Namespace) -> int:
    console.write(written(parts(), arguments.brief))
    return 0


def written(found: Sequence[Part], brief: bool = False) -> str:
    pieces = [fill(console.render(preface()), 78)]
    pieces += [f"{part.title}\n{indent(console.render(part.terms), '  ')}" for part in found]
    if not brief:
        pieces += [f"{'=' * 78}\n{part.title}\n{'=' * 78}\n\n{part.text}" for part in found]
    return "\n\n".join(pieces) + "\n"
