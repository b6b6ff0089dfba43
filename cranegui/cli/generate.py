"""`cranegui generate`: a plausible random shift."""

from argparse import ArgumentParser, Namespace

from core.errors import InputError
from core.files.scenario_text import save_scenario
from core.model.scenario import MAX_CRANES, MAX_JOBS, Scenario
from core.study.generate import BUSY_PACE, MOST_HOURS, generate
from core.study.melt_shop import MOST_HEATS, casting_hours, generate_day
from core.text import Text, say
from cranegui.cli import console, options


def configure(parser: ArgumentParser) -> None:
    options.add_seed(parser)
    parser.add_argument(
        "--casts",
        action="store_true",
        help=options.explain(say("a melt shop with heats, casts and empty ladles (8 hours of it)")),
    )
    options.add_whole(parser, "--heats", 1, MOST_HEATS, say("heats, which implies --casts"))
    options.add_whole(
        parser, "--jobs", 1, MAX_JOBS, say("moves (default: 30, or to fit the hours)")
    )
    options.add_whole(
        parser,
        "--cranes",
        1,
        MAX_CRANES,
        say("cranes, on a bay to match (default: 2, or 3 with casts)"),
    )
    parser.add_argument(
        "--hours",
        metavar="N",
        type=options.number("--hours", 0.1, MOST_HOURS),
        help=options.explain(say("the length of the shift (default: to fit the jobs)")),
    )
    options.add_output(parser, "SCENARIO", say("the scenario to write"), required=True)


def run(arguments: Namespace) -> int:
    scenario, remark = (_day if arguments.casts or arguments.heats else _shift)(arguments)
    save_scenario(scenario, arguments.out)
    console.show(say("Saved as {name}.", name=str(arguments.out)))
    if remark is not None:
        console.show(remark)
    return 0


def _shift(arguments: Namespace) -> tuple[Scenario, Text | None]:
    cranes, hours = arguments.cranes or 2, arguments.hours
    shift = generate(arguments.seed, arguments.jobs, cranes, hours)
    if hours and len(shift.jobs) > 1.5 * BUSY_PACE * hours * cranes:
        return shift, say("That is more than a real shop taps in the time, so ladles will queue.")
    return shift, None


def _day(arguments: Namespace) -> tuple[Scenario, Text]:
    heats, jobs = arguments.heats, arguments.jobs
    if heats and jobs:
        raise InputError(say("--heats and --jobs both set the size of the day. Give one of them."))
    day = generate_day(arguments.seed, heats, arguments.cranes or 3, arguments.hours, jobs)
    # Whole heats and the casters' pace may keep the day from the size that was asked for.
    return day, say(
        "Heats: {heats}. Casts: {casts}. Moves: {jobs}. Hours of casting: {hours}.",
        heats=len(day.turns),
        casts=len(day.casts),
        jobs=len(day.jobs),
        hours=round(casting_hours(day), 1),
    )
