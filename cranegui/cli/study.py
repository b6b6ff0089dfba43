"""`cranegui study`: a question, or the comparison, over many random disturbances."""

from argparse import ArgumentParser, Namespace
from contextlib import nullcontext

from core.errors import InputError
from core.files.disk import replacing
from core.files.scenario import load_scenario
from core.model.scenario import Scenario
from core.model.schedulers import POLICIES, STRATEGIES
from core.model.trouble import DEFAULT_PER_HOUR, MOST_PER_HOUR
from core.study.answers import Findings, Prices
from core.study.compare import SCHEDULERS
from core.study.study import MOST_RUNS, Design, study
from core.study.sweep import PARAMETERS, read_values
from core.text import say
from core.workers import MOST_WORKERS
from cranegui.cli import console, options, question
from cranegui.cli.tables import show_progress, show_sheet
from cranegui.export.study_files import study_file
from cranegui.kit import qt_check

_USUAL_RUNS = 100


def configure(parser: ArgumentParser) -> None:
    options.add_scenario(parser)
    purpose = say("how many disturbed shifts (default: 100, or fewer for a slow question)")
    options.add_whole(parser, "--runs", 1, MOST_RUNS, purpose)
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
    question.configure(parser)
    options.add_output(parser, "FILE", say("save the study as .xlsx, .pdf or .json"))


def run(arguments: Namespace) -> int:
    options.refuse_overwriting(out := arguments.out, arguments.scenario)
    question.refuse_strays(arguments)
    scenario = load_scenario(arguments.scenario)
    design = _design(arguments, scenario)
    prices = Prices(arguments.tonnes or 0.0, arguments.price or 0.0, arguments.currency or "")
    if out and out.suffix.lower() == ".pdf":
        qt_check.require_offscreen()
        from cranegui.export.rendering import start_qt

        start_qt(console.language)
    # A path that cannot be written fails before the work.
    with replacing(out) if out else nullcontext() as scratch:
        done = study(scenario, design, arguments.workers, show_progress)
        findings = Findings(scenario, done, prices)
        if scratch:
            scratch.write_bytes(study_file(findings, out.suffix, console.translate))
    if design.question is None:
        show_sheet(findings.verdicts())
        notes = [*findings.answers(), *findings.verdict_notes()]
    else:
        console.show(findings.answers()[0])
        show_sheet(findings.sheet())
        notes = findings.notes()
    for note in notes:
        console.show(note)
    return 0


def _design(arguments: Namespace, scenario: Scenario) -> Design:
    if arguments.question is not None:
        return question.design_of(arguments, scenario)
    values: tuple[float, ...] = ()
    if arguments.sweep is not None:
        given = arguments.values
        values = PARAMETERS[arguments.sweep].usual if given is None else read_values(given)
    elif arguments.values is not None:
        raise InputError(say("--values needs --sweep, to say what they are values of."))
    policies, strategies = arguments.policy or POLICIES, arguments.strategy or STRATEGIES
    schedulers = tuple(s for s in SCHEDULERS if s.policy in policies and s.strategy in strategies)
    runs = arguments.runs or _USUAL_RUNS
    return Design(runs, arguments.seed, arguments.intensity, schedulers, arguments.sweep, values)
