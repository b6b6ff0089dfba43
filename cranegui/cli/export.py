"""`cranegui export`: write a run's results, charts or report, by the file's ending."""

from argparse import ArgumentParser, Namespace

from core.errors import InputError
from core.files.disk import replacing
from core.files.opening import open_session
from core.insight.causes import DEFAULT_COOLING
from core.live.story import story_of
from core.text import say
from cranegui import qt_check
from cranegui.cli import console, options
from cranegui.exporting.formats import CHARTS, FORMATS, TABLES, Order, ending_of


def configure(parser: ArgumentParser) -> None:
    source = options.explain(say("a recording (.cranerec), or a scenario to simulate"))
    parser.add_argument("recording", metavar="RECORDING", type=options.file_name, help=source)
    purpose = say("the file to write: {names}", names=", ".join(FORMATS))
    options.add_output(parser, "FILE", purpose, required=True)
    for option, names, purpose in (
        ("--table", TABLES, say("what a .csv file holds (default: jobs)")),
        ("--chart", CHARTS, say("what a picture shows (default: paths)")),
    ):
        read = options.one_of(option, names)
        parser.add_argument(
            option, metavar="|".join(names), type=read, help=options.explain(purpose)
        )
    purpose = say("°C lost in a minute of delay (default: {rate})", rate=DEFAULT_COOLING)
    parser.add_argument(
        "--cooling",
        metavar="RATE",
        type=options.number("--cooling", 0, 20),
        default=DEFAULT_COOLING,
        help=options.explain(purpose),
    )


def run(arguments: Namespace) -> int:
    ending = ending_of(arguments.out)
    form = FORMATS[ending]
    for choice in ("table", "chart"):
        if getattr(arguments, choice) and form.choice != choice:
            names = ", ".join(end for end, other in FORMATS.items() if other.choice == choice)
            text = say("this option is only for {names}. Leave it out.", names=names)
            raise InputError(text, f"--{choice}")
    options.refuse_overwriting(arguments.out, arguments.recording)
    branch = open_session(arguments.recording).branch
    if form.needs_qt:
        qt_check.require_offscreen()
    table, chart = arguments.table or TABLES[0], arguments.chart or CHARTS[0]
    with replacing(arguments.out) as scratch:
        order = Order(story_of(branch.completed()), ending, table, chart, arguments.cooling)
        scratch.write_bytes(form.make(order))
    console.show(say("Saved as {name}.", name=str(arguments.out)))
    return 0
