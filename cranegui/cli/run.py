"""`cranegui run`: simulate a scenario without a window."""

from argparse import ArgumentParser, Namespace

from core.files.scenario import load_scenario
from core.model.scenario import POLICIES, STRATEGIES
from core.simulation.outcome import simulate
from core.text import say
from cranegui.cli import options, results


def configure(parser: ArgumentParser) -> None:
    options.add_scenario(parser)
    for option, valid, default, purpose in (
        ("--policy", POLICIES, "heuristic", say("how cranes are chosen")),
        ("--strategy", STRATEGIES, "rolling", say("when jobs are scheduled")),
    ):
        parser.add_argument(
            option,
            metavar="|".join(valid),
            type=options.one_of(option, valid),
            default=default,
            help=options.explain(say("{purpose} (default: {name})", purpose=purpose, name=default)),
        )
    parser.add_argument(
        "--out",
        metavar="RESULT.json",
        type=options.file_name,
        help=options.explain(say("save every job's times and every crane's path")),
    )


def run(arguments: Namespace) -> int:
    options.refuse_overwriting(arguments.out, arguments.scenario)
    scenario = load_scenario(arguments.scenario)
    result = simulate(scenario, arguments.policy, arguments.strategy)
    if arguments.out is not None:
        results.save(result, arguments.out)
    return results.report(scenario, result)
