"""`cranegui replay`: give a recorded run's result again, from its recorded motion."""

from argparse import ArgumentParser, Namespace

from core.live.recording import load_recording
from core.simulation.outcome import result_of
from cranegui.cli import options, results


def configure(parser: ArgumentParser) -> None:
    options.add_recording(parser)
    results.add_out(parser)


def run(arguments: Namespace) -> int:
    options.refuse_overwriting(arguments.out, arguments.recording)
    recorded = load_recording(arguments.recording).branch.completed()
    result = result_of(recorded)
    with results.saving(arguments.out) as save:
        save(result)
    return results.report(recorded.scenario, result)
