"""`cranegui study`: the comparison over many random disturbances."""

from argparse import ArgumentParser, Namespace

from core.errors import InputError
from core.files.scenario import load_scenario
from core.model.schedulers import POLICIES, STRATEGIES
from core.model.trouble import DEFAULT_PER_HOUR, MOST_PER_HOUR
from core.study.compare import SCHEDULERS
from core.study.study import MOST_RUNS, Design, study
from core.study.sweep import PARAMETERS, read_values
from core.study.tables import study_notes, study_sheet, sweep_answers
from core.text import say
from core.workers import MOST_WORKERS
from cranegui.cli import console, options, results
from cranegui.cli.tables import show_progress, show_sheet


def configure(parser: ArgumentParser) -> None:
    options.add_scenario(parser)
    options.add_whole(parser, "--runs", 1, MOST_RUNS, say("how many disturbed shifts"), 100)
    options.add_seed(parser)
    parser.add_argument(
        "--intensity",
        metavar="N",
        type=options.number("--intensity", 0, MOST_PER_HOUR),
        default=DEFAULT_PER_HOUR,
        help=options.explain(say("disturbances an hour (default: 1)")),
    )
    for option, valid, purpose in (
        ("--policy", POLICIES, say("only this policy; may be repeated")),
        ("--strategy", STRATEGIES, say("only this strategy")),
    ):
        kind, purpose_text = options.one_of(option, valid), options.explain(purpose)
        parser.add_argument(
            option, metavar="|".join(valid), type=kind, action="append", help=purpose_text
        )
    parser.add_argument(
        "--sweep",
        metavar="|".join(PARAMETERS),
        type=options.one_of("--sweep", PARAMETERS),
        help=options.explain(say("a parameter to vary")),
    )
    parser.add_argument(
        "--values", metavar="A,B,C", help=options.explain(say("the values of that parameter"))
    )
    options.add_whole(parser, "--workers", 1, MOST_WORKERS, say("processes (default: one a core)"))
    options.add_output(parser, "FILE.json", say("save the figures"))


def run(arguments: Namespace) -> int:
    options.refuse_overwriting(arguments.out, arguments.scenario)
    values: tuple[float, ...] = ()
    if arguments.sweep is not None:
        given = arguments.values
        values = PARAMETERS[arguments.sweep].usual if given is None else read_values(given)
    elif arguments.values is not None:
        raise InputError(say("--values needs --sweep, to say what they are values of."))
    policies, strategies = arguments.policy or POLICIES, arguments.strategy or STRATEGIES
    schedulers = tuple(s for s in SCHEDULERS if s.policy in policies and s.strategy in strategies)
    design = Design(
        arguments.runs, arguments.seed, arguments.intensity, schedulers, arguments.sweep, values
    )
    scenario = load_scenario(arguments.scenario)
    with results.saving(arguments.out) as save:
        done = study(scenario, design, arguments.workers, show_progress)
        save(done)
    show_sheet(study_sheet(done))
    for note in (*sweep_answers(done), *study_notes(done)):
        console.show(note)
    return 0
