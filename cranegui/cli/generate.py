"""`cranegui generate`: a plausible random shift."""

from argparse import ArgumentParser, Namespace

from core.files.scenario_text import save_scenario
from core.model.scenario import MAX_CRANES, MAX_JOBS
from core.study.generate import BUSY_PACE, MOST_HOURS, generate
from core.text import say
from cranegui.cli import console, options


def configure(parser: ArgumentParser) -> None:
    options.add_seed(parser)
    options.add_whole(
        parser, "--jobs", 1, MAX_JOBS, say("moves (default: 30, or to fit the hours)")
    )
    options.add_whole(parser, "--cranes", 1, MAX_CRANES, say("cranes, on a bay to match"), 2)
    parser.add_argument(
        "--hours",
        metavar="N",
        type=options.number("--hours", 0.1, MOST_HOURS),
        help=options.explain(say("the length of the shift (default: to fit the jobs)")),
    )
    options.add_output(parser, "SCENARIO", say("the scenario to write"), required=True)


def run(arguments: Namespace) -> int:
    scenario = generate(arguments.seed, arguments.jobs, arguments.cranes, arguments.hours)
    save_scenario(scenario, arguments.out)
    console.show(say("Saved as {name}.", name=str(arguments.out)))
    if (
        arguments.hours
        and len(scenario.jobs) > 1.5 * BUSY_PACE * arguments.hours * arguments.cranes
    ):
        console.show(say("That is more than a real shop taps in the time, so ladles will queue."))
    return 0
