"""`cranegui run`: simulate a scenario without a window."""

from argparse import ArgumentParser, Namespace
from contextlib import ExitStack

from core.errors import InputError
from core.files.disk import replacing
from core.files.scenario import load_scenario
from core.live.recording import pack
from core.live.session import Session
from core.model.schedulers import DEFAULT_POLICY, POLICIES, STRATEGIES
from core.simulation.outcome import result_of, simulate
from core.text import say
from cranegui.cli import options, results


def configure(parser: ArgumentParser) -> None:
    options.add_scenario(parser)
    for option, valid, default, purpose in (
        ("--policy", POLICIES, DEFAULT_POLICY, say("how cranes are chosen")),
        ("--strategy", STRATEGIES, "rolling", say("when jobs are scheduled")),
    ):
        parser.add_argument(
            option,
            metavar="|".join(valid),
            type=options.one_of(option, valid),
            default=default,
            help=options.explain(say("{purpose} (default: {name})", purpose=purpose, name=default)),
        )
    results.add_out(parser)
    options.add_output(parser, "FILE", say("save a recording of the run"), "--record")


def run(arguments: Namespace) -> int:
    out, record = arguments.out, arguments.record
    for output in (out, record):
        options.refuse_overwriting(output, arguments.scenario)
    if out and record and out.resolve() == record.resolve():
        raise InputError(say("--out and --record name the same file. Give each its own."))
    scenario = load_scenario(arguments.scenario)
    # Both files are written, or neither.
    with ExitStack() as files:
        save = files.enter_context(results.saving(out))
        if record is None:
            result = simulate(scenario, arguments.policy, arguments.strategy)
        else:
            session = Session.begin(scenario, arguments.policy, arguments.strategy)
            result = result_of(session.branch.completed())
            files.enter_context(replacing(record)).write_bytes(pack(session))
        save(result)
    return results.report(scenario, result)
